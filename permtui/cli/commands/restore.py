"""permtui restore."""

from typing import Any

import click

from permtui.cli.editing import save_options
from permtui.cli.options import complete
from permtui.cli.output import note, progress_line
from permtui.cli.saving import carry_out_edit
from permtui.editing.applying import check_prunable
from permtui.editing.editor import Edit
from permtui.rules.engine import Engine
from permtui.workspace.restoring import find_backup, restoring_edit
from permtui.workspace.workspace import Workspace


@click.command("restore")
@click.argument("when")
@click.argument("subjects", nargs=-1, metavar="[SUBJECT]...", shell_complete=complete("subject"))
@save_options
def command(workspace: Workspace, when: str, subjects: tuple[str, ...], **how: Any) -> None:
    """Make the data what a backup holds: all of it, or only each SUBJECT or track:NAME.

    \b
    WHEN is one of
      latest               the newest backup that differs from the present data
      2d                   the newest that is at least that old
      "2030-01-31 18:00"   the newest made by then; a date or a weekday stands for the end of that day
    """
    with progress_line(workspace.data.players.count) as progress:
        found = find_backup(workspace, when, subjects, progress)
    note(f"From {found.copy.name}.")

    def make(engine: Engine) -> Edit:
        if not (subjects or how["force"]):
            check_prunable(engine.data, found.copy)
        with progress_line(engine.data.players.count) as progress:
            return restoring_edit(engine, found, progress)

    carry_out_edit(workspace, make, **how)
