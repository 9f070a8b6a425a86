"""permtui test."""

from pathlib import Path

import click

from permtui.cli.options import (
    with_data,
)
from permtui.cli.output import Printer, print_json, refuse_if_unreadable
from permtui.insight.expectations import Result, run_expectations
from permtui.insight.hints.causes import hints_for
from permtui.model.errors import InputError
from permtui.present.as_json import Json
from permtui.present.as_json.answers import answer_json, cause_json
from permtui.present.problems import result_line
from permtui.present.why import explanation_rows
from permtui.storage.native.expectations import load_expectations
from permtui.support.text import counted
from permtui.workspace.workspace import Workspace


@click.command("test")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@with_data()
def command(workspace: Workspace, file: Path | None, as_json: bool) -> int:
    """Run the checks in FILE, by default the data's expectations.yml."""
    engine = workspace.engine
    results = run_expectations(engine, load_expectations(file or workspace.source.expectations_path), steps=True)
    refuse_if_unreadable([doubt for result in results for doubt in result.doubts])
    failures = [result for result in results if not result.holds]
    if as_json:
        listed = [
            {
                "line": result.expectation.line,
                "expect": "granted" if result.expectation.granted else "denied",
                **(answer_json(e, hints_for(engine, e)) if (e := result.explanation) else _without_a_node(result)),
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


def _without_a_node(result: Result) -> Json:
    if result.verdict is None:
        return {"error": result.error}
    asked = {"subject": result.expectation.subject, "permission": result.expectation.permission}
    return asked | {"granted": result.verdict.granted, "cause": cause_json(result.verdict.cause)}
