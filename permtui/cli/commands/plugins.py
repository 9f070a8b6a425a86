"""permtui plugins."""

from contextlib import closing

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import contexts_option, with_data
from permtui.cli.output import Printer, refuse_if_unreadable
from permtui.insight.activity import Activity
from permtui.insight.plugin_pages import PluginPage, plugin_named
from permtui.model import limits
from permtui.model.contexts import Contexts
from permtui.present.lines import Row, say
from permtui.present.lists.plugins import page_listing, plugins_listing
from permtui.present.lists.reports import OutputFormat
from permtui.workspace.server.log import ServerLog
from permtui.workspace.workspace import Workspace


@click.command("plugins")
@click.argument("name", required=False)
@contexts_option
@with_data()
@with_format
def command(workspace: Workspace, name: str | None, contexts: Contexts, form: OutputFormat) -> None:
    """List the plugins, or the commands and nodes of the one called NAME, with the lowest rank that has each."""
    if name is None:
        print_listing(plugins_listing(workspace.data), form)
        return
    installed = plugin_named(workspace.data, name)
    # The page of a broken plugin says so itself.
    refuse_if_unreadable([fault for fault in workspace.engine.faults if str(fault) not in installed.trouble])
    listing = page_listing(PluginPage(workspace.engine, installed, contexts, _recent_activity(workspace)))
    if form is OutputFormat.TEXT:
        Printer().rows([say(installed.title, "bold"), *listing.notes, Row([])])
    print_listing(listing, form)


def _recent_activity(workspace: Workspace) -> Activity | None:
    if workspace.source.server is None:
        return None
    with closing(ServerLog(workspace.source.server, last_bytes=limits.RECENT_LOG_BYTES)) as log:
        log.read_on()
        return log.activity
