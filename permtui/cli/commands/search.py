"""permtui search."""

from dataclasses import replace

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, contexts_option, with_data
from permtui.cli.output import note, progress_line
from permtui.insight.search import expired, expiring, find_entries, in_order, text_query
from permtui.insight.wording import counted_holders
from permtui.model.contexts import Contexts
from permtui.model.errors import InputError
from permtui.model.problems import Scope
from permtui.present.lists.reports import OutputFormat
from permtui.present.lists.search import NO_MATCH, search_listing
from permtui.support.text import counted
from permtui.workspace.workspace import Workspace


@click.command("search")
@click.argument("text", default="", shell_complete=complete("permission"))
@click.option("--granted/--denied", "value", default=None, help="Only entries that are true, or false.")
@click.option("--expiring", "within", metavar="7d", help="Only entries that run out within this time, or by a date.")
@click.option("--expired", "has_expired", is_flag=True, help="Only entries that have run out.")
@contexts_option
@with_data()
@with_format
def command(
    workspace: Workspace,
    text: str,
    value: bool | None,
    within: str | None,
    has_expired: bool,
    contexts: Contexts,
    form: OutputFormat,
) -> int:
    """List the stored entries whose node holds TEXT, on any subject.

    With a *, TEXT is a pattern for the whole node. -c keeps the entries that name that context.
    """
    data, now = workspace.data, workspace.engine.now
    if has_expired and within is not None:
        raise InputError("Give either --expiring or --expired.")
    expires = expired(now) if has_expired else None if within is None else expiring(within, now)
    contexts = data.as_stored(contexts)
    query = text_query(text)._replace(value=value, contexts=contexts, expires=expires)
    faults = [problem for problem in data.problems if problem.scope in (Scope.EVERYTHING, Scope.USERS)]
    with progress_line(data.players.count) as progress:
        found = in_order(find_entries(data.holding(query.for_a_database()), query, faults, progress), query)
    print_listing(replace(search_listing(data, found, now), faults=faults, empty=""), form)
    if form is not OutputFormat.JSON:
        holders = counted_holders(data, {one.record.id for one in found})
        note(f"{counted(len(found), 'entry', 'entries')} on {holders}." if found else NO_MATCH)
    return int(not found)
