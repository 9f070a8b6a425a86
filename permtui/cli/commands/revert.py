"""permtui revert."""

from typing import Any

import click

from permtui.cli.editing import save_options
from permtui.cli.saving import carry_out_edit
from permtui.model.times import parse_past
from permtui.workspace.restoring import reverting_edit
from permtui.workspace.workspace import Workspace


@click.command("revert")
@click.option("--by", "name", required=True, metavar="NAME", help="The admin, as permtui log names them.")
@click.option("--since", metavar="2d", help="Only what they did in this long, or since this date and time.")
@save_options
def command(workspace: Workspace, name: str, since: str | None, **how: Any) -> None:
    """Take back what one admin did, from LuckPerms' action log and the backups.

    What others have changed since stays. Each line that cannot be taken back whole is listed.
    Hand edits, imports and bulk updates are never logged: use permtui restore for those.
    """
    start = 0 if since is None else parse_past(since).start
    carry_out_edit(workspace, lambda engine: reverting_edit(workspace, engine, name, start), **how)
