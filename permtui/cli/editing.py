"""What the subcommands that edit have in common."""

import functools
from collections.abc import Callable
from typing import Any

import click

from permtui.cli.options import complete, contexts_option, stacked, with_data
from permtui.model.errors import InputError
from permtui.model.times import Expiry, parse_expiry_or_extension, parse_extension

dry_run_option = click.option("--dry-run", is_flag=True, help="Print the diff and its impact, and change nothing.")
save_options = stacked(
    dry_run_option,
    click.option("--commands", is_flag=True, help="On LuckPerms: print lp console commands, and change nothing."),
    click.option("--force", is_flag=True, help="Go ahead where permtui would stop because data might be lost."),
    with_data(writes=True),
)
edit_options = stacked(contexts_option, save_options)
parent_argument = click.argument("parent", shell_complete=complete("subject"))
group_argument = click.argument("group", shell_complete=complete("group"))


def expiry_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --for and --extend, and pass the command the `expiry` that they give."""

    @click.option("--for", "duration", metavar="7d", help="On LuckPerms: expire after this long, or on this date.")
    @click.option("--extend", is_flag=True, help="With --for: add that to the time that is left.")
    @functools.wraps(command)
    def with_expiry(*given: Any, duration: str | None, extend: bool, **rest: Any) -> Any:
        # An empty value is most often a shell variable that was not set.
        if duration is not None and not duration.strip():
            raise InputError("--for is empty. Give a duration such as 7d, or leave --for out to mean for ever.")
        if extend and duration is None:
            raise InputError("--extend goes with --for, as in --for 7d --extend.")
        expiry = parse_extension(duration or "") if extend else parse_expiry_or_extension(duration or "")
        return command(*given, expiry=expiry, **rest)

    return with_expiry


def not_empty(_: click.Context, __: click.Parameter, value: str | None) -> str:
    """Refuse an empty value, which is most often a shell variable that was not set."""
    if value is not None and not value.strip():
        raise click.BadParameter("It is empty.")
    return value or ""


def no_expiry(expiry: Expiry) -> None:
    if expiry:
        raise click.UsageError("A removal does not expire. To suspend a permission, deny it with --for.")
