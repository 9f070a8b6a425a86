"""permtui option."""

import sys
from typing import Any

import click

from permtui.cli.editing import edit_options, expiry_options, no_expiry
from permtui.cli.explaining import explained
from permtui.cli.options import contexts_option, stacked, subject_argument, with_data
from permtui.cli.output import print_json
from permtui.cli.saving import carry_out
from permtui.insight.hints.causes import hints_for
from permtui.model.contexts import Contexts
from permtui.model.permissions import topic_of
from permtui.model.times import Expiry
from permtui.present.as_json.answers import answer_json
from permtui.support.text import printable
from permtui.workspace.workspace import Workspace


@click.command("get")
@subject_argument
@click.argument("key")
@contexts_option
@with_data()
def get_option(workspace: Workspace, subject: str, key: str, contexts: Contexts, as_json: bool) -> int:
    """Print an option's value. `check SUBJECT option:KEY` explains it."""
    explanation = explained(workspace.engine, subject, topic_of(key, is_option=True), contexts, None)
    if as_json:
        print_json(answer_json(explanation, hints_for(workspace.engine, explanation)))
    elif isinstance(explanation.value, str):
        sys.stdout.write(printable(explanation.value) + "\n")
    else:
        click.echo(printable(f"{explanation.question.topic.key} is not set for {explanation.title}."), err=True)
    return int(explanation.value is None)


@click.group(commands=[get_option])
def option() -> None:
    """Get, set or unset an option, such as a prefix or a weight."""


@option.command("set")
@stacked(subject_argument, click.argument("key"), click.argument("value"), expiry_options)
@click.option("--priority", type=click.IntRange(-(2**31), 2**31 - 1), help="On LuckPerms: of a prefix or a suffix.")
@edit_options
def set_option(
    workspace: Workspace,
    subject: str,
    key: str,
    value: str,
    contexts: Contexts,
    expiry: Expiry,
    priority: int | None,
    **how: Any,
) -> None:
    """Set the option KEY to VALUE on SUBJECT."""
    carry_out(workspace, subject, lambda editor: editor.set_option(key, value, contexts, expiry, priority), **how)


@option.command("unset")
@stacked(subject_argument, click.argument("key"), expiry_options, edit_options)
def unset_option(workspace: Workspace, subject: str, key: str, contexts: Contexts, expiry: Expiry, **how: Any) -> None:
    """Remove the option KEY from SUBJECT, in exactly the contexts given."""
    no_expiry(expiry)
    carry_out(workspace, subject, lambda editor: editor.unset_option(key, contexts), **how)


command = option
