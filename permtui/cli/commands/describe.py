"""permtui describe."""

import click

from permtui.cli.options import complete, with_data
from permtui.cli.output import Printer, print_json, refuse_if_unreadable, warn
from permtui.insight.commands.command import Command
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.known_nodes import KnownNode, NodeBasis, known_nodes
from permtui.model.dataset import Dataset
from permtui.model.permissions import is_command, topic_of
from permtui.model.problems import Scope
from permtui.present.as_json import Json
from permtui.present.as_json.answers import command_json, description_json, known_json
from permtui.present.commands import described_command_rows, known_rows
from permtui.present.lines import Row, mark
from permtui.present.why import description_line
from permtui.support.text import did_you_mean, printable
from permtui.workspace.workspace import Workspace


@click.command("describe")
@click.argument("permission", required=False, default="", shell_complete=complete("permission"))
@with_data()
def command(workspace: Workspace, permission: str, as_json: bool) -> int:
    """Show what the plugins say of PERMISSION or a /COMMAND, and every known node below it."""
    data = workspace.data
    command = resolve_command(data, permission) if is_command(permission) else None
    key = command.node if command else topic_of(permission).key if permission.strip() else ""
    known = known_nodes(data)
    below = known.below(key)
    # That a group holds the very node says nothing about it.
    telling = any(found.node != key or found.basis is not NodeBasis.HELD for found in below)
    is_known = bool(command or data.descriptions.find(key) or telling)
    if not is_known:
        refuse_if_unreadable([p for p in data.problems if p.scope in (Scope.DEFAULTS, Scope.DECLARATIONS)])
    _warn_of_jars(data)
    if as_json:
        print_json(_json(data, key, command, below))
    elif is_known:
        Printer().rows(_rows(data, key, command, below))
    else:
        advice = did_you_mean(key, [*known.of_plugins, *(d.id for d in data.descriptions)], 3)
        stem = known.stem_above(key)
        advice = f" {stem.plugin} has nodes of the form {stem.node}<name>." if stem else advice
        click.echo(printable(f"No plugin describes {key or 'anything'}.{advice}"), err=True)
    return int(not is_known)


def _warn_of_jars(data: Dataset) -> None:
    plugins = data.plugins
    for fault in (*plugins.files.faults, *(code.fault for code in plugins.scan().values())):
        if fault and ".jar" in fault.file:
            warn(f"{fault} Its nodes may be missing here.")


def _json(data: Dataset, key: str, command: Command | None, below: list[KnownNode]) -> Json:
    found, declared = data.descriptions.find(key), data.declarations.get(key)
    return {
        "permission": key,
        **(description_json(found) if found else {"id": None, "description": None}),
        **({"default": declared.default, "children": dict(declared.children)} if declared else {}),
        **({"command": command_json(command)} if command else {}),
        "known": list(map(known_json, below)),
    }


def _rows(data: Dataset, key: str, command: Command | None, below: list[KnownNode]) -> list[Row]:
    found, declared = data.descriptions.find(key), data.declarations.get(key)
    parts = [described_command_rows(command)] if command else []
    if found:
        place = f"  {found.file}:{found.line}" if found.file else ""
        rows = [Row([(found.id, "bold"), (place, "accent")]), Row(description_line(found))]
        if declared:
            rows.append(Row([(f"default: {declared.default}", "")]))
            children = declared.children.items()
            rows += (Row([("child: ", "dim"), mark(value), (f" {child}", "")]) for child, value in children)
        parts.append(rows)
    nodes = [one for known in below if known.node != key or not parts for one in _spelt_out(data, known)]
    parts.append(known_rows([one for one in nodes if not (found and one.node == found.id)]))
    return [row for part in parts if part for row in (Row([]), *part)][1:]


def _spelt_out(data: Dataset, known: KnownNode) -> list[KnownNode]:
    """Return a stem such as `warps.use.` as the templates that it stands for, such as `warps.use.<Warp>`."""
    if not known.node.endswith("."):
        return [known]
    templates = (one for one in data.descriptions if one.id != one.stem and f"{one.stem.lower()}." == known.node)
    found = [known._replace(node=one.id, description=one.text) for one in templates]
    return found or [known._replace(node=f"{known.node}<name>")]
