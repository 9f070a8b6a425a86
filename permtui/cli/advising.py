"""compare, lint, test and diff."""

import sys
from collections import Counter
from pathlib import Path

import click

from permtui.cli.options import (
    Opening,
    complete,
    contexts_option,
    json_option,
    opened,
    opening_options,
    subject_argument,
    with_data,
)
from permtui.cli.output import Printer, print_json, progress_line, refuse_if_unreadable
from permtui.insight import effective
from permtui.insight.diff import differences_between
from permtui.insight.expectations import run_expectations
from permtui.insight.hints import hints_for
from permtui.insight.impact import impact_of
from permtui.insight.lint import lint as find_problems
from permtui.model.contexts import Contexts
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import parse_topic
from permtui.model.problems import Severity
from permtui.model.text import counted
from permtui.present import as_json as to_json
from permtui.present.entries import change_lines
from permtui.present.lines import Row, say
from permtui.present.reports import difference_rows, impact_rows, problem_line, result_line
from permtui.present.why import explanation_rows
from permtui.storage.native.expectations import load_expectations
from permtui.workspace.workspace import Workspace


@click.command()
@subject_argument
@click.argument("other", shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("permission"))
@contexts_option
@with_data()
def compare(
    workspace: Workspace, subject: str, other: str, permission: str | None, contexts: Contexts, as_json: bool
) -> int:
    """Show where the answers for SUBJECT and OTHER differ, or only for PERMISSION."""
    engine = workspace.engine
    ids = [resolve_subject(engine.data, name) for name in (subject, other)]
    records = [engine.data.record(one) for one in ids]
    refuse_if_unreadable([*engine.faults, *(record.fault for record in records if record.fault)])
    topic = parse_topic(permission) if permission else None
    differences = effective.compare(engine, ids[0], ids[1], contexts, topic)
    differences = [difference for difference in differences if topic in (None, difference.topic)]
    if as_json:
        listed = [
            {"option" if d.topic.is_option else "permission": d.topic.key, "answers": list(map(to_json.holding, d[1:]))}
            for d in differences
        ]
        print_json({"subjects": ids, "differences": listed})
    else:
        Printer().rows(difference_rows(differences, records[0].title, records[1].title))
    return int(bool(differences))


@click.command()
@click.option("--severity", type=click.Choice([s.value for s in Severity]), default="info", help="The least to report.")
@with_data()
def lint(workspace: Workspace, severity: str, as_json: bool) -> int:
    """List what is wrong, or probably wrong, in the data."""
    engine = workspace.engine
    with progress_line(engine.data.players.count) as progress:
        records = []
        for record in engine.data.everyone():
            records.append(record)
            if progress:
                progress(len(records))
        wanted = list(Severity)[: list(Severity).index(Severity(severity)) + 1]
        problems = [problem for problem in find_problems(engine, records, True, progress) if problem.severity in wanted]
    if as_json:
        print_json({"problems": list(map(to_json.problem, problems))})
    else:
        printer = Printer()
        printer.rows(Row(problem_line(problem)) for problem in problems)
        counts = Counter(problem.severity for problem in problems)
        summary = ", ".join(counted(number, "note" if s is Severity.INFO else s) for s, number in counts.items())
        printer.text(summary or "No problems.", "bold")
    return int(bool(problems))


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path))
@with_data()
def test(workspace: Workspace, file: Path | None, as_json: bool) -> int:
    """Run the checks in FILE, by default the data's expectations.yml."""
    engine = workspace.engine
    results = run_expectations(engine, load_expectations(file or workspace.source.expectations_path), steps=True)
    refuse_if_unreadable([doubt for result in results if result.explanation for doubt in result.explanation.doubts])
    failures = [result for result in results if not result.holds]
    if as_json:
        listed = [
            {
                "line": result.expectation.line,
                "expect": "granted" if result.expectation.granted else "denied",
                **(to_json.answer(e, hints_for(engine, e)) if (e := result.explanation) else {"error": result.error}),
            }
            for result in failures
        ]
        print_json({"passed": len(results) - len(failures), "failed": len(failures), "failures": listed})
    else:
        printer = Printer()
        for result in results:
            printer.line([*result_line(result), (f"  {result.expectation.file}:{result.expectation.line}", "dim")])
            if result.explanation and not result.holds:
                rows = explanation_rows(result.explanation, hints_for(engine, result.explanation))
                printer.rows(row._replace(line=[("    ", ""), *row.line]) for row in rows if row.line)
        printer.text(f"{len(results) - len(failures)} of {counted(len(results), 'expectation')} hold.", "bold")
    if errors := [f"{r.expectation.file}:{r.expectation.line}: {r.error}" for r in failures if r.error]:
        raise InputError(errors[0])
    return int(bool(failures))


@click.command()
@click.argument("old", type=click.Path(readable=False))
@click.argument("new", type=click.Path(readable=False))
@opening_options
@json_option
def diff(old: str, new: str, rules: str | None, platform: str | None, session: str | None, as_json: bool) -> int:
    """Show the entries that differ between two data sets, and who gains and loses by them."""
    opening = Opening(rules, platform, session)
    with opened(old, False, False, opening) as one, opened(new, False, False, opening) as other:
        with progress_line(other.data.players.count) as progress:
            found = differences_between(one.engine, other.engine, progress)
            refuse_if_unreadable(found.faults)
            impact = impact_of(one.engine, other.engine, found.subjects, progress)
        differs = bool(found.changes or found.others or impact.subjects)
        if as_json:
            changes = list(map(to_json.change, found.changes))
            sys.stdout.writelines(to_json.with_impact({"changes": changes, "other": found.others}, impact))
        elif differs:
            named = ((other.data if other.data.find(c.subject) else one.data, c) for c in found.changes)
            rows = [Row(line) for data, change in named for line in change_lines(data, change)]
            Printer().rows([*rows, *map(say, found.others), Row([]), *impact_rows(impact)])
        else:
            Printer().text("No differences.")
    return int(differs)
