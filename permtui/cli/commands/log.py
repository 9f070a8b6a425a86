"""permtui log."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, with_data
from permtui.cli.output import note
from permtui.model.errors import UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.present.lists.history import history_listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.server.action_log import MOST_ACTIONS, history_of
from permtui.workspace.workspace import Workspace


@click.command("log")
@click.argument("subject", required=False, shell_complete=complete("subject"))
@click.option("--last", type=click.IntRange(1), default=MOST_ACTIONS, metavar="N", help="Only the newest N actions.")
@with_data()
@with_format
def command(workspace: Workspace, subject: str | None, last: int, form: OutputFormat) -> None:
    """List who changed what, newest first: on the whole server, or on a SUBJECT or a track."""
    actions = history_of(workspace, _meant(workspace, subject) if subject else None, last + 1)
    if len(actions) > last == MOST_ACTIONS:
        note(f"These are the newest {last:,}. --last N gives more.")
    print_listing(history_listing(workspace.data, actions[:last]), form)


def _meant(workspace: Workspace, text: str) -> str:
    """Return the id that the text names. A track has a history too, and so has a group that is gone."""
    try:
        return resolve_subject(workspace.data, text)
    except UnknownSubjectError as error:
        name = text.strip().lower()
        for subject in () if error.candidates else [name] if ":" in name else [f"track:{name}", f"group:{name}"]:
            if subject.removeprefix("track:") in workspace.data.tracks or history_of(workspace, subject, 1):
                return subject
        raise
