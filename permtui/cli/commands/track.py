"""permtui track."""

from collections.abc import Sequence
from typing import Any

import click

from permtui.cli.editing import group_argument, save_options
from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, stacked, with_data
from permtui.cli.saving import carry_out_edit
from permtui.editing import tracks
from permtui.present.columns import Column
from permtui.present.lists.listing import Listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.workspace import Workspace

track_argument = click.argument("track", shell_complete=complete("track"))
position_argument = click.argument("position", type=int)


@click.group("track")
def command() -> None:
    """List or change LuckPerms' tracks. No player changes."""


@command.command("list")
@with_data()
@with_format
def list_tracks(workspace: Workspace, form: OutputFormat) -> None:
    """Print each track's groups, the lowest first."""
    data = workspace.data
    tracks.check_tracks_readable(data)
    names = sorted(data.tracks)

    def path(name: str) -> str:
        return tracks.path([one if tracks.is_group(data, one) else f"{one} (missing)" for one in data.tracks[name]])

    listing = Listing(
        names,
        [Column("track", str, "bold"), Column("groups", path)],
        "track",
        empty="There are no tracks.",
        as_json=lambda: {"tracks": [{"name": name, "groups": list(data.tracks[name])} for name in names]},
    )
    print_listing(listing, form)


@command.command()
@stacked(click.argument("track"), click.argument("groups", nargs=-1, shell_complete=complete("group")), save_options)
def create(workspace: Workspace, track: str, groups: Sequence[str], **how: Any) -> None:
    """Create TRACK, empty or with GROUPS, the lowest first."""
    carry_out_edit(workspace, lambda engine: tracks.create_track(engine.data, track, groups), **how)


@command.command()
@stacked(track_argument, save_options)
def delete(workspace: Workspace, track: str, **how: Any) -> None:
    """Delete TRACK. Its groups stay."""
    carry_out_edit(workspace, lambda engine: tracks.delete_track(engine.data, track), **how)


@command.command()
@stacked(track_argument, click.argument("new"), save_options)
def rename(workspace: Workspace, track: str, new: str, **how: Any) -> None:
    """Give TRACK the name NEW."""
    carry_out_edit(workspace, lambda engine: tracks.rename_track(engine.data, track, new), **how)


@command.command()
@stacked(track_argument, group_argument, save_options)
def append(workspace: Workspace, track: str, group: str, **how: Any) -> None:
    """Put GROUP at the top of TRACK."""
    carry_out_edit(workspace, lambda engine: tracks.insert_group(engine.data, track, group), **how)


@command.command()
@stacked(track_argument, group_argument, position_argument, save_options)
def insert(workspace: Workspace, track: str, group: str, position: int, **how: Any) -> None:
    """Put GROUP on TRACK at POSITION, where 1 is the lowest."""
    carry_out_edit(workspace, lambda engine: tracks.insert_group(engine.data, track, group, position), **how)


@command.command()
@stacked(track_argument, group_argument, position_argument, save_options)
def move(workspace: Workspace, track: str, group: str, position: int, **how: Any) -> None:
    """Move GROUP to another POSITION on TRACK."""
    carry_out_edit(workspace, lambda engine: tracks.move_group(engine.data, track, group, position), **how)


@command.command()
@stacked(track_argument, group_argument, save_options)
def remove(workspace: Workspace, track: str, group: str, **how: Any) -> None:
    """Take GROUP off TRACK."""
    carry_out_edit(workspace, lambda engine: tracks.remove_group(engine.data, track, group), **how)
