"""permtui check."""

import sys
from typing import TYPE_CHECKING, BinaryIO

import click

from permtui.cli.batch import run_batch
from permtui.cli.explaining import answered, warn_of
from permtui.cli.here import HereOption, at_option, here_option
from permtui.cli.options import as_of_option, complete, contexts_option, with_data
from permtui.cli.output import Printer, print_json, progress_line, refuse_if_unreadable
from permtui.insight.commands.asking import Answer
from permtui.insight.gates import Cure
from permtui.insight.hints.causes import hints_for
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import as_asked, is_action, is_command
from permtui.model.places import Point
from permtui.present.as_json import Json
from permtui.present.as_json.advice import fix_json
from permtui.present.as_json.answers import action_json, asked_json, cure_json
from permtui.present.backups import changed_since_json, changed_since_rows
from permtui.present.commands import command_rows, headline_rows
from permtui.present.gates import action_report
from permtui.present.lines import Row, say
from permtui.present.why import explanation_rows, verdict_row
from permtui.rules.engine import Engine
from permtui.workspace.restoring import changed_since
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.editing.fixes import Fix
    from permtui.insight.actions import ActionAnswer


@click.command("check")
@click.argument("subject", required=False, shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("question"))
@contexts_option
@here_option
@at_option
@click.option("--op/--no-op", default=None, help="Ask as if the player were, or were not, an operator.")
@click.option("--fix", is_flag=True, help="List the smallest edits that flip the verdict.")
@click.option("--batch", type=click.File("rb"), help="Answer each line of JSON in this file, or - for standard input.")
@click.option("--explain", is_flag=True, help="With --batch: add the steps and the hints.")
@as_of_option
@with_data()
def command(
    workspace: Workspace,
    subject: str | None,
    permission: str | None,
    contexts: Contexts,
    here: bool,
    at: Point | None,
    op: bool | None,
    fix: bool,
    batch: BinaryIO | None,
    explain: bool,
    as_json: bool,
) -> int:
    """Say whether SUBJECT has PERMISSION, and why. It may also be a /COMMAND, action:build or limit:homes."""
    engine = workspace.engine
    if batch and not subject:
        return run_batch(engine, batch, explain, contexts, op, HereOption(workspace, quiet=True) if here else None, at)
    if batch or subject is None or permission is None:
        raise click.UsageError("Give a SUBJECT and a PERMISSION or /COMMAND, or --batch.")
    subject = resolve_subject(engine.data, subject)
    if at and not (is_action(permission) or is_command(permission)):
        raise click.UsageError("--at is for an action or a /command. A node is the same at every point.")
    asked_in = contexts
    if here:
        place = HereOption(workspace, quiet=as_json)
        asked_in = place.contexts(subject, contexts)
        at = at or place.point(subject, asked_in)
    if is_action(permission):
        from permtui.insight.actions import ask_action

        return _report_action(ask_action(engine, subject, permission, asked_in, at, op), contexts, fix, as_json)
    text = as_asked(permission) if engine.data.origin.is_luckperms else permission
    answer = answered(engine, subject, text, asked_in, op, at)
    explanation, printer = answer.explanation, Printer()
    if not as_json:
        printer.rows([*headline_rows(answer, full_paths=True), verdict_row(explanation, full_paths=True)])
        printer.rows(command_rows(answer, full_paths=True))
        sys.stdout.flush()  # a hint about a misspelt node may have to scan the jars
    hints = hints_for(engine, explanation, wait=True)
    since = None if answer.granted else changed_since(workspace, explanation.question)
    if as_json:
        fixes = _fixes_json(_fixes(engine, answer, contexts)) if fix else {}
        print_json(asked_json(answer, hints) | changed_since_json(since) | fixes)
    else:
        printer.rows(changed_since_rows(engine.data, since))
        printer.rows(explanation_rows(explanation, hints)[1:])
        printer.rows(_fix_rows(engine, answer, contexts) if fix else [])
    if answer.command or answer.allowance:
        return int(not answer.granted)
    return 1 if explanation.value is None or explanation.value is False else 0


def _report_action(answer: "ActionAnswer", typed: Contexts, fix: bool, as_json: bool) -> int:
    attempt = answer.attempt
    refuse_if_unreadable(answer.doubts)
    warn_of(attempt.engine.data.problems)
    fixes: list[Fix | Cure] = []
    if fix:
        from permtui.editing.fixes import ways_past

        with progress_line(attempt.engine.data.players.count) as progress:
            fixes = ways_past(attempt.engine, answer.question, answer.gates, progress, typed)
    if as_json:
        print_json(action_json(answer) | (_fixes_json(fixes) if fix else {}))
    else:
        Printer().rows([*action_report(answer), *(_fixes_under("To allow it", fixes, True) if fix else ())])
    return int(not answer.granted)


def _fixes(engine: Engine, answer: Answer, typed: Contexts) -> "list[Fix | Cure]":
    from permtui.editing.fixes import fixes_for_answer

    with progress_line(engine.data.players.count) as progress:
        return fixes_for_answer(engine, answer, progress, typed)


def _fixes_json(fixes: "list[Fix | Cure]") -> Json:
    cures = [cure_json(fix) for fix in fixes if isinstance(fix, Cure)]
    return {"fixes": [fix_json(fix) for fix in fixes if not isinstance(fix, Cure)]} | (
        {"cures": cures} if cures else {}
    )


def _fixes_under(heading: str, fixes: "list[Fix | Cure]", granting: bool) -> list[Row]:
    from permtui.present.fixes import fix_rows

    return [Row([]), Row([(heading, "bold")]), *fix_rows(fixes, granting)]


def _fix_rows(engine: Engine, answer: Answer, typed: Contexts) -> list[Row]:
    if answer.explanation.question.topic.is_option:
        return [Row([]), say("--fix is for permissions. permtui option set changes this.", "dim")]
    if answer.allowance:
        return _fixes_under("To raise it", _fixes(engine, answer, typed), True)
    granting = not answer.explanation.granted or not answer.granted
    return _fixes_under(f"To {'grant' if granting else 'deny'} it", _fixes(engine, answer, typed), granting)
