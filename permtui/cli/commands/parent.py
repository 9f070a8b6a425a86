"""permtui parent."""

from typing import Any

import click

from permtui.cli.editing import edit_options, expiry_options, no_expiry, parent_argument
from permtui.cli.options import stacked, subject_argument
from permtui.cli.saving import carry_out
from permtui.model.contexts import Contexts
from permtui.model.times import Expiry
from permtui.workspace.workspace import Workspace


@click.group()
def parent() -> None:
    """Add, remove or set a parent."""


@parent.command("add")
@stacked(subject_argument, parent_argument, expiry_options, edit_options)
def add_parent(workspace: Workspace, subject: str, parent: str, contexts: Contexts, expiry: Expiry, **how: Any) -> None:
    """Make SUBJECT inherit from PARENT. A bare name means a group."""
    carry_out(workspace, subject, lambda editor: editor.add_parent(parent, contexts, expiry), **how)


@parent.command("remove")
@stacked(subject_argument, parent_argument, expiry_options, edit_options)
def remove_parent(
    workspace: Workspace, subject: str, parent: str, contexts: Contexts, expiry: Expiry, **how: Any
) -> None:
    """Remove PARENT from SUBJECT, in exactly the contexts given."""
    no_expiry(expiry)
    carry_out(workspace, subject, lambda editor: editor.remove_parent(parent, contexts), **how)


@parent.command("set")
@stacked(subject_argument, parent_argument, edit_options)
def set_parent(workspace: Workspace, subject: str, parent: str, contexts: Contexts, **how: Any) -> None:
    """Make PARENT the only one in exactly the contexts given, and a player's primary group."""
    carry_out(workspace, subject, lambda editor: editor.set_parent(parent, contexts), **how)


command = parent
