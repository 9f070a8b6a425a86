"""permtui compare."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import as_of_option, complete, contexts_option, subject_argument, typed_contexts, with_data
from permtui.cli.output import refuse_if_unreadable
from permtui.insight import effective
from permtui.insight.commands.resolving import find_command
from permtui.insight.sender import Sender
from permtui.insight.verdicts import limit_differences, verdict_differences
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import Topic, as_asked, is_command, is_for_the_game, parse_topic
from permtui.model.places import split_point
from permtui.present.lists.compare import compare_listing
from permtui.present.lists.reports import OutputFormat
from permtui.rules.engine import Engine
from permtui.workspace.workspace import Workspace


@click.command("compare")
@subject_argument
@click.argument("other", required=False, shell_complete=complete("subject"))
@click.argument("permission", required=False, shell_complete=complete("question"))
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
    form: OutputFormat,
) -> int:
    """Show where the answers for SUBJECT and OTHER differ, or only for PERMISSION.

    That is a node, 'plugin.*', a /command, limit:homes, or an action, perhaps with a point: 'action:build 212 64 -40'.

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
        differences = _of_command(engine, sides, permission)
    elif permission and is_for_the_game(permission):
        differences = verdict_differences(engine, *sides, permission)
    elif permission:
        topic = parse_topic(as_asked(permission) if data.origin.is_luckperms else permission)
        differences = effective.compare_below(engine, *sides, topic)
    else:
        differences = [*limit_differences(engine, *sides), *effective.compare(engine, *sides)]
    print_listing(compare_listing(data, *sides, differences, permission), form)
    return int(bool(differences))


def _of_command(engine: Engine, sides: tuple[effective.Side, effective.Side], text: str) -> list[effective.Difference]:
    """Return the nodes that differ, after the verdict itself where something else than a node gives it."""
    senders = (Sender(engine, engine.data.record(side.subject), side.contexts) for side in sides)
    commands = (find_command(engine.data, split_point(text)[0], sender=sender) for sender in senders)
    nodes = dict.fromkeys(node for command in commands for node in command.every_node)
    found = [one for node in nodes for one in effective.compare_below(engine, *sides, Topic(node))]
    verdicts = verdict_differences(engine, *sides, text)
    causes = [side.cause for verdict in verdicts for side in (verdict.one, verdict.other) if side]
    return [*verdicts, *found] if not found or any(not cause.node for cause in causes) else found
