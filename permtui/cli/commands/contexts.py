"""permtui contexts."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, with_data
from permtui.model.lookup import resolve_subject
from permtui.present.lists.contexts import contexts_listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.workspace import Workspace


@click.command("contexts")
@click.argument("subject", required=False, shell_complete=complete("subject"))
@with_data()
@with_format
def command(workspace: Workspace, subject: str | None, form: OutputFormat) -> None:
    """List the contexts that exist, and what makes each active for SUBJECT."""
    print_listing(contexts_listing(workspace.engine, resolve_subject(workspace.data, subject) if subject else ""), form)
