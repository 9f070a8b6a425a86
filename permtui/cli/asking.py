"""check, option get and describe."""

import json
import sys
import time
from collections.abc import Iterable
from typing import BinaryIO

import click

from permtui.cli.options import complete, contexts_option, permission_argument, subject_argument, with_data
from permtui.cli.output import Printer, print_json, progress_line, refuse_if_unreadable, warn
from permtui.insight.hints import hints_for
from permtui.model.contexts import Contexts, from_mapping
from permtui.model.errors import InputError, PermtuiError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import Topic, parse_topic, topic_of
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.text import did_you_mean, printable
from permtui.present import as_json as to_json
from permtui.present.lines import Row, mark
from permtui.present.why import description_line, explanation_rows
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question
from permtui.workspace.workspace import Workspace

_BATCH_KEYS = ("subject", "permission", "option", "contexts", "op")


@click.command()
@click.argument("subject", required=False, shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("permission"))
@contexts_option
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
    op: bool | None,
    fix: bool,
    batch: BinaryIO | None,
    explain: bool,
    as_json: bool,
) -> int:
    """Say whether SUBJECT has PERMISSION, and why."""
    engine = workspace.engine
    if batch and not subject:
        return _run_batch(engine, batch, explain, contexts, op)
    if batch or subject is None or permission is None:
        raise click.UsageError("Give a SUBJECT and a PERMISSION, or --batch.")
    explanation = _explained(engine, subject, parse_topic(permission), contexts, op)
    hints = hints_for(engine, explanation)
    result = to_json.answer(explanation, hints)
    rows = explanation_rows(explanation, hints)
    if fix:
        from permtui.insight.fixes import fixes_for
        from permtui.present.reports import fix_rows

        with progress_line(engine.data.players.count) as progress:
            fixes = fixes_for(engine, explanation, progress)
        result["fixes"] = list(map(to_json.fix, fixes))
        rows += [
            Row([]),
            Row([(f"To {'deny' if explanation.granted else 'grant'} it", "bold")]),
            *fix_rows(fixes, not explanation.granted),
        ]
    if as_json:
        print_json(result)
    else:
        Printer().rows(rows)
    return 1 if explanation.value is None or explanation.value is False else 0


@click.command("get")
@subject_argument
@click.argument("key")
@contexts_option
@with_data()
def get_option(workspace: Workspace, subject: str, key: str, contexts: Contexts, as_json: bool) -> int:
    """Print an option's value. `check SUBJECT option:KEY` explains it."""
    explanation = _explained(workspace.engine, subject, topic_of(key, is_option=True), contexts, None)
    if as_json:
        print_json(to_json.answer(explanation, hints_for(workspace.engine, explanation)))
    elif isinstance(explanation.value, str):
        sys.stdout.write(printable(explanation.value) + "\n")
    else:
        click.echo(printable(f"{explanation.question.topic.key} is not set for {explanation.title}."), err=True)
    return int(explanation.value is None)


@click.command()
@permission_argument
@with_data()
def describe(workspace: Workspace, permission: str, as_json: bool) -> int:
    """Show what the plugins say of PERMISSION."""
    data, key = workspace.data, topic_of(permission).key
    found, declared = data.descriptions.find(key), data.declarations.get(key)
    if found is None:
        refuse_if_unreadable(
            [problem for problem in data.problems if problem.scope in (Scope.DEFAULTS, Scope.DECLARATIONS)]
        )
    if as_json:
        bukkit = {"default": declared.default, "children": dict(declared.children)} if declared else {}
        print_json(
            {
                "permission": key,
                **(to_json.description(found) if found else {"id": None, "description": None}),
                **bukkit,
            }
        )
    elif found is None:
        click.echo(
            printable(f"No plugin describes {key}.{did_you_mean(key, (d.id for d in data.descriptions), 3)}"), err=True
        )
    else:
        printer = Printer()
        printer.line([(found.id, "bold"), (f"  {found.file}:{found.line}", "accent")])
        printer.line(description_line(found))
        if declared:
            printer.text(f"default: {declared.default}")
            printer.rows(
                Row([("child: ", "dim"), mark(value), (f" {child}", "")]) for child, value in declared.children.items()
            )
    return int(found is None)


def _explained(engine: Engine, subject: str, topic: Topic, contexts: Contexts, op: bool | None) -> Explanation:
    explanation = engine.explain(Question(resolve_subject(engine.data, subject), topic, contexts, op))
    refuse_if_unreadable(explanation.doubts)
    walked = [engine.data.record(holder) for holder in dict.fromkeys(step.holder for step in explanation.steps)]
    _warn_of([*engine.data.problems, *(p for record in walked for p in (record.fault, *record.problems) if p)])
    return explanation


def _warn_of(problems: Iterable[Problem]) -> None:
    """What the server misreads or permtui cannot read is never passed over, even where this answer stands."""
    grave = [p for p in problems if p.severity is Severity.ERROR or p.kind == "unreadable" or not p.subject]
    for problem in grave[:5]:
        warn(problem)
    if len(grave) > 5:
        warn(f"and {len(grave) - 5} more: permtui lint lists them.")


def _run_batch(engine: Engine, lines: BinaryIO, explain: bool, contexts: Contexts, op: bool | None) -> int:
    _warn_of(engine.data.problems)
    subjects: dict[str, str] = {}
    status = 0
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            engine = engine.over(engine.data, time.time()) if engine.outdated else engine
            explanation = engine.explain(_question(engine, line, subjects, contexts, op), steps=explain)
            refuse_if_unreadable(explanation.doubts)
            print_json(to_json.answer(explanation, hints_for(engine, explanation) if explain else None))
        except PermtuiError as error:
            print_json({"error": f"line {number}: {error}"})
            status = 2
        sys.stdout.flush()  # a program may wait for each answer before it asks the next
    return status


def _question(engine: Engine, line: bytes, subjects: dict[str, str], contexts: Contexts, op: bool | None) -> Question:
    try:
        asked = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"This is not valid JSON: {getattr(error, 'msg', 'it is not UTF-8, or too deep')}.") from None
    if not isinstance(asked, dict):
        raise InputError('Each line is an object, such as {"subject": "user:alice", "permission": "a.b"}.')
    for key in asked:
        if key not in _BATCH_KEYS and (advice := did_you_mean(key, _BATCH_KEYS)):
            raise InputError(f'There is no field "{key}".{advice}')
    subject, key = asked.get("subject"), asked.get("option" if "option" in asked else "permission")
    if not isinstance(subject, str) or not isinstance(key, str) or {"option", "permission"} <= asked.keys():
        raise InputError('A line needs a "subject", and a "permission" or an "option", as text.')
    if not isinstance(asked.get("contexts") or {}, dict) or not isinstance(asked.get("op", op), bool | None):
        raise InputError('"contexts" is an object, such as {"world": ["nether"]}, and "op" is true or false.')
    if subject not in subjects:
        subjects[subject] = resolve_subject(engine.data, subject)
    typed = from_mapping(asked["contexts"]) if asked.get("contexts") else contexts
    return Question(subjects[subject], topic_of(key, "option" in asked), typed, asked.get("op", op))
