"""permtui compare."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import as_of_option, complete, contexts_option, subject_argument, typed_contexts, with_data
from permtui.cli.output import refuse_if_unreadable
from permtui.insight import effective
from permtui.insight.commands.resolving import resolve_command
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import Topic, as_asked, is_command, parse_topic
from permtui.present.lists.compare import compare_listing
from permtui.present.lists.reports import Format
from permtui.workspace.workspace import Workspace


@click.command("compare")
@subject_argument
@click.argument("other", required=False, shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("permission"))
@contexts_option
@click.option(
    "--against",
    multiple=True,
    metavar="K=V",
    callback=typed_contexts,
    help="A context for the second side alone, such as another world or server; repeatable.",
)
@as_of_option
@with_data()
@with_format
def command(
    workspace: Workspace,
    subject: str,
    other: str | None,
    permission: str | None,
    contexts: Contexts,
    against: Contexts,
    form: Format,
) -> int:
    """Show where the answers for SUBJECT and OTHER differ, or only for PERMISSION: a node, a /command or 'plugin.*'.

    With --against and no OTHER, SUBJECT is compared with itself in that place.
    """
    engine, data = workspace.engine, workspace.data
    if other is None and not against:
        raise click.UsageError("Name OTHER, or another place with --against, such as --against world=nether.")
    ids = [resolve_subject(data, name) for name in (subject, subject if other is None else other)]
    refuse_if_unreadable([*engine.faults, *(record.fault for record in map(data.record, ids) if record.fault)])
    one = effective.Side(ids[0], contexts)
    sides = (one, one.changed(ids[1], against))
    if permission and is_command(permission):
        nodes = [node for need in resolve_command(data, permission).needs for node in need.nodes]
        differences = [found for node in nodes for found in effective.compare_below(engine, *sides, Topic(node))]
    elif permission:
        topic = parse_topic(as_asked(permission) if data.origin.is_luckperms else permission)
        differences = effective.compare_below(engine, *sides, topic)
    else:
        differences = effective.compare(engine, *sides)
    print_listing(compare_listing(data, *sides, differences, permission), form)
    return int(bool(differences))
