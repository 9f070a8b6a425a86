"""permtui backup."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, with_data
from permtui.cli.output import Printer, note, print_json, progress_line
from permtui.editing.applying import named_subjects
from permtui.present.backups import backup_contents, backup_json, backups_listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.workspace import Workspace


@click.command("backup")
@click.argument("subjects", nargs=-1, metavar="[SUBJECT]...", shell_complete=complete("subject"))
@click.option("--list", "lists", is_flag=True, help="List the backups of this data, newest first, and make none.")
@with_data(backs_up=False)
@with_format
def command(workspace: Workspace, subjects: tuple[str, ...], lists: bool, form: OutputFormat) -> None:
    """Back up everything, or only each SUBJECT or track:NAME.

    A backup is an export in permtui's private folder. permtui restore brings it back, and --as-of asks it.
    """
    if lists:
        if subjects:
            raise click.UsageError("--list takes no SUBJECT.")
        backups = workspace.backups.all()
        print_listing(backups_listing(backups), form)
        if backups and form is not OutputFormat.JSON:
            note(f"They are in {workspace.backups.folder}.")
        return
    if form in (OutputFormat.CSV, OutputFormat.MARKDOWN):
        raise click.UsageError(f"--format {form} goes with --list.")
    with progress_line(workspace.data.players.count) as progress:
        made = workspace.backups.make(workspace.stored, named_subjects(subjects, workspace.data), progress)
    if form is OutputFormat.JSON:
        print_json(backup_json(made))
    else:
        Printer().text(f"Backed up {backup_contents(made)} to {made.path}.")
