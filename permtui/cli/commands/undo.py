"""permtui undo."""

import click

from permtui.cli.editing import save_options
from permtui.cli.output import warn
from permtui.cli.save_progress import save_progress
from permtui.cli.saving import Report
from permtui.model.errors import SaveError
from permtui.model.times import show_time
from permtui.workspace.live.saving import undo_prospect, undo_save
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace


@click.command()
@click.option("--force", is_flag=True, help="Go ahead even where the same entry has been changed since.")
@save_options
def undo(workspace: Workspace, dry_run: bool, commands: bool, force: bool, as_json: bool) -> None:
    """Take back the last save."""
    when, prospect = undo_prospect(workspace, commands)
    outcome, plan = prospect.outcome, prospect.plan
    report = Report(workspace, f"Take back the save of {show_time(when)}", outcome.applied, as_json)
    report.warn((), dry_run)
    if dry_run:
        report.dry_run(prospect)
        return
    try:
        # Commands that are only printed would overwrite the other change just the same.
        if plan and outcome.conflicts and not force:
            raise ConflictError(outcome.conflicts, outcome.cause)
        if plan and commands:
            for warning in outcome.warnings:
                warn(warning)
            report.commands(plan.lines)
            return
        with report.failures(), save_progress() as progress:
            saved = undo_save(workspace, outcome.conflicts if force else (), progress)
    except ConflictError as error:
        raise SaveError(f"{error} With --force, undo goes ahead.") from None
    report.saved(saved.warning(*outcome.warnings))


command = undo
