"""permtui audit."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import with_data
from permtui.cli.output import progress_line, refuse_if_unreadable
from permtui.present.lists.audit import audit_listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.workspace import Workspace


@click.command("audit")
@with_data()
@with_format
def command(workspace: Workspace, form: OutputFormat) -> None:
    """List who holds a dangerous power, in any context and by any route."""
    refuse_if_unreadable(workspace.engine.faults)
    with progress_line(workspace.data.players.count) as progress:
        listing = audit_listing(workspace.engine, progress)
    print_listing(listing, form)
