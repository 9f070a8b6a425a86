"""permtui undo."""

import click

from permtui.cli.editing import save_options
from permtui.cli.output import progress_line
from permtui.cli.saving import ReviewPrinter
from permtui.model.errors import SaveError
from permtui.workspace.review import review_undo
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace


@click.command("undo")
@save_options
def command(workspace: Workspace, dry_run: bool, commands: bool, force: bool, as_json: bool) -> None:
    """Take back the last save. With --force, even where the same entry has been changed since."""
    with progress_line(workspace.data.players.count) as progress:
        review = review_undo(workspace, commands, progress)
    try:
        ReviewPrinter(workspace, review, as_json).carry_out(dry_run, commands, force, overwrites=force)
    except ConflictError as error:
        raise SaveError(f"{error} With --force, undo goes ahead.") from None
