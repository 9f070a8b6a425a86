"""The explorer's command line."""

import sys

import click

from permtui.cli.options import as_of_option, complete, contexts_option, demo_options, opening_options
from permtui.model.contexts import Contexts, show_contexts


@click.command("explore")
@click.argument("path", required=False, type=click.Path(readable=False))
@click.option("-d", "--data", envvar="PERMTUI_DATA", default=".", type=click.Path(readable=False), hidden=True)
@demo_options
@click.option("--subject", default="", shell_complete=complete("subject"), help="Start on this subject.")
@click.option("--permission", default="", shell_complete=complete("permission"), help="Start on this question.")
@contexts_option
@click.option("--op/--no-op", default=None, help="Ask as if the player were, or were not, an operator.")
@click.option("--read-only", is_flag=True, help="Turn saving off. What-ifs still work.")
@click.option("--theme", default="", help="dark, light, contrast, ansi, or one of your own.")
@click.option("--poll", is_flag=True, help="Poll for changes, as network and container mounts may need.")
@as_of_option
@opening_options
def command(
    path: str | None,
    data: str,
    demo: bool,
    paper: bool,
    subject: str,
    permission: str,
    contexts: Contexts,
    op: bool | None,
    read_only: bool,
    theme: str,
    poll: bool,
    as_of: str | None,
    rules: str | None,
    platform: str | None,
    session: str | None,
) -> int:
    """Open the explorer on PATH: by default $PERMTUI_DATA, else this folder. The word `explore` is optional."""
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise click.UsageError("The explorer needs a terminal. Over SSH, use ssh -t; in a script, permtui check.")
    from permtui.ui.launch import run_explorer
    from permtui.workspace.opening import Launch

    demo_name = "paper" if paper else "sponge" if demo else ""
    question = (subject, permission, show_contexts(contexts), op)
    launch = Launch(path or data, demo_name, *question, read_only, poll, theme, rules, platform, session)
    return run_explorer(launch if as_of is None else launch._replace(as_of=as_of, read_only=True))
