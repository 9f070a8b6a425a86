"""What the subcommands that edit have in common."""

import click

from permtui.cli.options import complete, contexts_option, stacked, with_data

dry_run_option = click.option("--dry-run", is_flag=True, help="Print the diff and its impact, and change nothing.")
save_options = stacked(
    dry_run_option,
    click.option("--commands", is_flag=True, help="On LuckPerms: print lp console commands, and change nothing."),
    click.option("--force", is_flag=True, help="Go ahead where permtui would stop because data might be lost."),
    with_data(writes=True),
)
edit_options = stacked(contexts_option, save_options)
duration_option = click.option(
    "--for", "duration", default="", metavar="7d", help="On LuckPerms: expire after this long."
)
parent_argument = click.argument("parent", shell_complete=complete("subject"))
group_argument = click.argument("group", shell_complete=complete("group"))


def no_duration(duration: str) -> None:
    if duration:
        raise click.UsageError("A removal does not expire. To suspend a permission, deny it with --for.")
