"""permtui log."""

import click

from permtui.cli.options import complete, with_data
from permtui.cli.output import Printer, note, print_json
from permtui.model.errors import UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.present.clock import date_text
from permtui.present.history import NOT_LOGGED, action_json, subject_cell
from permtui.workspace.server.action_log import MOST_ACTIONS, history_of
from permtui.workspace.workspace import Workspace


@click.command()
@click.argument("subject", required=False, shell_complete=complete("subject"))
@click.option("--last", type=click.IntRange(1), default=MOST_ACTIONS, metavar="N", help="Only the newest N actions.")
@with_data()
def log(workspace: Workspace, subject: str | None, last: int, as_json: bool) -> None:
    """List who changed what, newest first: on the whole server, or on a SUBJECT or a track."""
    actions = history_of(workspace, _meant(workspace, subject) if subject else None, last + 1)
    if len(actions) > last == MOST_ACTIONS:
        note(f"These are the newest {last:,}. --last N gives more.")
    if as_json:
        print_json({"actions": list(map(action_json, actions[:last]))})
    elif actions:
        Printer().table(
            [
                [(date_text(one.time), "dim")],
                [(one.actor, "")],
                subject_cell(workspace.data, one),
                [(one.description, "")],
            ]
            for one in actions[:last]
        )
    else:
        Printer().text(f"Nothing is logged. {NOT_LOGGED}")


def _meant(workspace: Workspace, text: str) -> str:
    """A track has a history too, and so has a group that is gone."""
    try:
        return resolve_subject(workspace.data, text)
    except UnknownSubjectError as error:
        name = text.strip().lower()
        for subject in () if error.candidates else [name] if ":" in name else [f"track:{name}", f"group:{name}"]:
            if subject.removeprefix("track:") in workspace.data.tracks or history_of(workspace, subject, 1):
                return subject
        raise


command = log
