"""permtui check."""

import sys
from typing import TYPE_CHECKING, BinaryIO

import click

from permtui.cli.batch import run_batch
from permtui.cli.explaining import answered
from permtui.cli.here import Here, here_option
from permtui.cli.options import complete, contexts_option, with_data
from permtui.cli.output import Printer, print_json, progress_line
from permtui.insight.commands.asking import Answer
from permtui.insight.hints.causes import hints_for
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import as_asked
from permtui.present.as_json import Json
from permtui.present.as_json.advice import fix_json
from permtui.present.as_json.answers import asked_json
from permtui.present.commands import command_rows, headline_rows
from permtui.present.lines import Row, say
from permtui.present.why import explanation_rows, verdict_row
from permtui.rules.engine import Engine
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.editing.fixes import Fix


@click.command()
@click.argument("subject", required=False, shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("permission"))
@contexts_option
@here_option
@click.option("--op/--no-op", default=None, help="Ask as if the player were, or were not, an operator.")
@click.option("--fix", is_flag=True, help="List the smallest edits that flip the verdict.")
@click.option("--batch", type=click.File("rb"), help="Answer each line of JSON in this file, or - for standard input.")
@click.option("--explain", is_flag=True, help="With --batch: add the steps and the hints.")
@with_data()
def check(
    workspace: Workspace,
    subject: str | None,
    permission: str | None,
    contexts: Contexts,
    here: bool,
    op: bool | None,
    fix: bool,
    batch: BinaryIO | None,
    explain: bool,
    as_json: bool,
) -> int:
    """Say whether SUBJECT has PERMISSION, or may use a /COMMAND, and why."""
    engine = workspace.engine
    if batch and not subject:
        return run_batch(engine, batch, explain, contexts, op, Here(workspace, quiet=True) if here else None)
    if batch or subject is None or permission is None:
        raise click.UsageError("Give a SUBJECT and a PERMISSION or /COMMAND, or --batch.")
    subject = resolve_subject(engine.data, subject)
    asked_in = Here(workspace, quiet=as_json).contexts(subject, contexts) if here else contexts
    text = as_asked(permission) if engine.data.origin.is_luckperms else permission
    answer = answered(engine, subject, text, asked_in, op)
    explanation, printer = answer.explanation, Printer()
    if not as_json:
        printer.rows([*headline_rows(answer, full_paths=True), verdict_row(explanation, full_paths=True)])
        printer.rows(command_rows(answer, full_paths=True))
        sys.stdout.flush()  # a hint about a misspelt node may have to scan the jars
    hints = hints_for(engine, explanation, wait=True)
    if as_json:
        print_json(asked_json(answer, hints) | (_fixes_json(engine, answer, contexts) if fix else {}))
    else:
        printer.rows(explanation_rows(explanation, hints)[1:])
        printer.rows(_fix_rows(engine, answer, contexts) if fix else [])
    if answer.command:
        return int(not answer.granted)
    return 1 if explanation.value is None or explanation.value is False else 0


def _fixes(engine: Engine, answer: Answer, typed: Contexts) -> "list[Fix]":
    from permtui.editing.fixes import fixes_for

    with progress_line(engine.data.players.count) as progress:
        return fixes_for(engine, answer.explanation, progress, answer.command, typed)


def _fixes_json(engine: Engine, answer: Answer, typed: Contexts) -> Json:
    return {"fixes": list(map(fix_json, _fixes(engine, answer, typed)))}


def _fix_rows(engine: Engine, answer: Answer, typed: Contexts) -> list[Row]:
    from permtui.present.fixes import fix_rows

    if answer.explanation.question.topic.is_option:
        return [Row([]), say("--fix is for permissions. permtui option set changes this.", "dim")]
    granting = not answer.explanation.granted
    heading = Row([(f"To {'grant' if granting else 'deny'} it", "bold")])
    return [Row([]), heading, *fix_rows(_fixes(engine, answer, typed), granting)]


command = check
