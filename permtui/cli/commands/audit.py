"""permtui audit."""

import json
import sys
from collections.abc import Iterator

import click

from permtui.cli.options import with_data
from permtui.cli.output import Printer, progress_line, refuse_if_unreadable
from permtui.insight.audit import Audit
from permtui.insight.audit import audit as find_holders
from permtui.model.contexts import as_mapping
from permtui.present.as_json.answers import cause_json
from permtui.present.audit import audit_rows
from permtui.workspace.workspace import Workspace


@click.command()
@with_data()
def audit(workspace: Workspace, as_json: bool) -> int:
    """List who holds a dangerous power, in any context and by any route."""
    engine = workspace.engine
    refuse_if_unreadable(engine.faults)
    with progress_line(engine.data.players.count) as progress:
        found = find_holders(engine, progress)
    refuse_if_unreadable(found.faults)
    if as_json:
        sys.stdout.writelines(_as_json(found))
    else:
        Printer().rows(audit_rows(engine.data, found))
    return 0


def _as_json(found: Audit) -> Iterator[str]:
    """In pieces, since thousands of players may share one cause."""
    yield f'{{"checked": {found.checked}, "findings": ['
    comma = ""
    for held, holders in found.findings:
        shared = {
            "power": held.power,
            "contexts": as_mapping(held.contexts),
            "cause": cause_json(held.cause),
            "abilities": list(dict.fromkeys(ability.does for ability in held.abilities)),
            "implied": held.implied,
        }
        rest = json.dumps(shared)[1:]
        for record in holders:
            name = json.dumps(record.name or record.identifier)
            yield f'{comma}{{"subject": {json.dumps(record.id)}, "name": {name}, {rest}'
            comma = ", "
    yield "]}\n"


command = audit
