"""permtui group."""

from typing import Any

import click

from permtui.cli.editing import group_argument, not_empty, save_options
from permtui.cli.options import complete, stacked
from permtui.cli.output import progress_line
from permtui.cli.saving import carry_out_edit
from permtui.editing import groups
from permtui.editing.editor import Edit
from permtui.editing.new_ranks import NewRank, create_rank
from permtui.model.errors import InputError
from permtui.rules.engine import Engine
from permtui.workspace.workspace import Workspace


@click.group("group")
def command() -> None:
    """Create, clone, rename or delete a group."""


@command.command()
@click.argument("group")
@click.option("--display-name", default="", metavar="TEXT", help="Shown in place of its name.")
@click.option("--weight", default="", metavar="N", help="The heavier group is asked first.")
@click.option("--parent", default="", metavar="GROUP", shell_complete=complete("group"), help="One to inherit from.")
@click.option(
    "--above",
    callback=not_empty,
    metavar="LOWER",
    shell_complete=complete("group"),
    help="Make it the next rank after LOWER: its parent, its weight, its place on the track, and who inherits from it.",
)
@click.option("--track", default="", shell_complete=complete("track"), help="With --above, if LOWER is on several.")
@click.option("--prefix", default="", metavar="TEXT", help="Its prefix in chat.")
@click.option("--priority", type=click.IntRange(-(2**31), 2**31 - 1), help="Default: one that suits its place.")
@save_options
def create(workspace: Workspace, group: str, **options: Any) -> None:
    """Create GROUP."""
    rank = NewRank(group, *map(options.pop, NewRank._fields[1:]))
    carry_out_edit(workspace, lambda engine: create_rank(engine, rank), **options)


@command.command()
@stacked(group_argument, click.argument("new"), save_options)
def clone(workspace: Workspace, group: str, new: str, **how: Any) -> None:
    """Create NEW with GROUP's entries, but not its members."""
    carry_out_edit(workspace, lambda e: groups.clone_group(e, groups.existing_group(e, group), new), **how)


@command.command()
@stacked(group_argument, click.argument("new"))
@save_options
def rename(workspace: Workspace, group: str, new: str, **how: Any) -> None:
    """Rename GROUP to NEW, in its members, tracks and primary groups too. With --force, even if an answer changes."""

    def make(engine: Engine) -> Edit:
        try:
            with progress_line(engine.data.players.count) as progress:
                return groups.rename_group(engine, groups.existing_group(engine, group), new, progress)
        except groups.AnswersWouldChangeError as error:
            if how["force"] or how["dry_run"]:
                return error.edit
            raise InputError(f"{error} --force renames it all the same.") from None

    carry_out_edit(workspace, make, **how)


@command.command()
@group_argument
@click.option(
    "--move-to", default="", metavar="OTHER", shell_complete=complete("group"), help="Give its members this group."
)
@save_options
def delete(workspace: Workspace, group: str, move_to: str, **how: Any) -> None:
    """Delete GROUP, and take it from its members and tracks."""

    def make(engine: Engine) -> Edit:
        with progress_line(engine.data.players.count) as progress:
            return groups.delete_group(engine, groups.existing_group(engine, group), move_to, progress)

    carry_out_edit(workspace, make, **how)
