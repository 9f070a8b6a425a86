"""permtui lint."""

from typing import Any

import click

from permtui.cli.editing import save_options
from permtui.cli.listing import print_listing, with_format
from permtui.cli.output import Printer, progress_line
from permtui.insight.lint.problems import lint_everyone
from permtui.model.problems import Problem, Severity
from permtui.present.lists.problems import problems_listing, tally
from permtui.present.lists.reports import OutputFormat
from permtui.rules.engine import Engine
from permtui.workspace.workspace import Workspace


@click.command("lint")
@click.option("--severity", type=click.Choice([s.value for s in Severity]), default="info", help="The least to report.")
@click.option("--all", "each", is_flag=True, help="List every finding, rather than sum up many of a kind.")
@click.option("--fix", is_flag=True, help="Make all the repairs that provably change no answer.")
@save_options
@with_format
def command(workspace: Workspace, severity: str, each: bool, fix: bool, form: OutputFormat, **how: Any) -> int:
    """List what is wrong, or probably wrong, in the data."""
    if fix:
        if form in (OutputFormat.CSV, OutputFormat.MARKDOWN):
            raise click.UsageError(f"--format {form} is for the list, and does not go with --fix.")
        _repair(workspace, {**how, "as_json": form is OutputFormat.JSON})
        return 0
    if how["dry_run"] or how["commands"]:
        raise click.UsageError("--dry-run and --commands go with --fix.")
    wanted = list(Severity)[: list(Severity).index(Severity(severity)) + 1]
    problems = [problem for problem in _problems(workspace.engine) if problem.severity in wanted]
    listing = problems_listing(problems, each=each)
    print_listing(listing, form)
    if form is OutputFormat.TEXT:
        advice = _advice(workspace, problems, is_summed_up=listing.starts_folded and not each)
        Printer().line([(tally(problems) or "No problems.", "bold"), (advice, "dim")])
    return int(bool(problems))


def _problems(engine: Engine) -> list[Problem]:
    with progress_line(engine.data.players.count) as progress:
        return lint_everyone(engine, progress)


def _advice(workspace: Workspace, problems: list[Problem], is_summed_up: bool) -> str:
    from permtui.editing.repairs import harmless, why_unprovable

    engine = workspace.engine
    mendable = 0 if why_unprovable(engine) else len(harmless(engine, problems))
    advice = [
        *(["--all lists each."] if is_summed_up else []),
        *([f"--fix mends {mendable:,} without changing any answer."] if mendable else []),
    ]
    return ". " + " ".join(advice) if advice else ""


def _repair(workspace: Workspace, how: dict[str, Any]) -> None:
    from permtui.cli.saving import carry_out_edit
    from permtui.editing.editor import Edit
    from permtui.editing.repairs import harmless, repairs

    def make(engine: Engine) -> Edit:
        problems = _problems(engine)
        safe = harmless(engine, problems)
        left = f"{len(problems) - len(safe):,} left, with no repair that is sure to change no answer: lint lists them."
        return repairs(engine, safe).warning(left if len(safe) < len(problems) else "")

    carry_out_edit(workspace, make, **how)
