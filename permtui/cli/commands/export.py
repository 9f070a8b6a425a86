"""permtui export."""

import os

import click

from permtui.cli.editing import not_empty
from permtui.cli.options import with_data
from permtui.cli.output import Printer, print_json, progress_line, warn
from permtui.support.text import counted, listed
from permtui.workspace.copies import export
from permtui.workspace.workspace import Workspace


@click.command("export")
@click.argument("path", type=click.Path(readable=False), callback=not_empty)
@click.option("--no-players", is_flag=True, help="Only the groups and tracks.")
@with_data()
def command(workspace: Workspace, path: str, no_players: bool, as_json: bool) -> None:
    """Write the data to a file that /lp import reads, or to a folder for git.

    \b
    NAME.json.gz   what /lp import reads
    NAME.json      the same, unpacked
    FOLDER/        LuckPerms' YAML layout, in a stable order

    Only an earlier export is ever overwritten.
    """
    with progress_line(workspace.data.players.count) as progress:
        done = export(workspace.stored, path, not no_players, progress)
    for warning in done.warnings:
        warn(warning)
    if as_json:
        print_json({"path": path, "groups": done.groups, "tracks": done.tracks, "players": done.players})
        return
    counts = [counted(done.groups, "group"), counted(done.tracks, "track")]
    counts += [] if no_players else [counted(done.players, "player")]
    Printer().text(f"Exported {listed(counts)} to {path}.")
    if path.endswith(".json.gz"):
        # Without --replace LuckPerms merges, and so leaves every new player in default as well.
        Printer().text(f"From LuckPerms' folder, /lp import {os.path.basename(path)} --replace loads it.", "dim")
