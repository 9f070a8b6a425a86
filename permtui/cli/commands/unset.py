"""permtui unset."""

from collections.abc import Sequence
from typing import Any

import click

from permtui.cli.editing import no_expiry
from permtui.cli.permission_edits import LIST_HELP, named_permissions, permission_arguments
from permtui.cli.saving import carry_out
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.times import Expiry
from permtui.workspace.workspace import Workspace


@click.command("unset", help=f"Remove each PERMISSION from SUBJECT, in exactly the contexts given.\n\n{LIST_HELP}")
@permission_arguments
def command(
    workspace: Workspace, subject: str, typed: Sequence[str], contexts: Contexts, expiry: Expiry, **how: Any
) -> None:
    no_expiry(expiry)
    subject = resolve_subject(workspace.data, subject)
    held = {entry.key for entry in workspace.data.record(subject).persistent}
    nodes = named_permissions(workspace, typed, grants=False, held=held).nodes
    carry_out(workspace, subject, lambda editor: editor.unset_permissions(nodes, contexts), **how)
