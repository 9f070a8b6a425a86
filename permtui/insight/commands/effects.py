"""What the plugins add to an answer beside its nodes: their switches and limits, and the player's state."""

from collections.abc import Iterator

from permtui.insight.commands.allowances import installed_limits, limit_gates
from permtui.insight.commands.command import Command
from permtui.insight.commands.switches import switch_caveats, switch_gates
from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.sender import Sender
from permtui.model.plugins import Plugin, Plugins
from permtui.model.problems import Place
from permtui.model.settings import Flag
from permtui.rules.luckperms.handed_out import entries_of
from permtui.support.text import listed

_FIRM = (Says.REFUSES, Says.UNKNOWN)


def node_gates(sender: Sender, node: str) -> Iterator[Gate]:
    """Yield what bears on a node. None of it refuses, since a node's answer is LuckPerms'."""
    yield from switch_gates(sender, [node], is_command=False)
    yield from limit_gates(sender, [node], is_command=False)
    yield from _handed_to_some(sender, node)


def command_gates(sender: Sender, command: Command, has_nodes: bool) -> Iterator[Gate]:
    """Yield what bears on a command. A player who lacks its nodes does not get as far as its switches and limits."""
    from permtui.insight.commands.labels import LOGIC, installed_logic

    plugins = sender.engine.data.plugins
    yield from _loading_gates(plugins, command)
    yield from command.gates
    for logic in installed_logic(plugins):
        yield from (gate for gate in logic.gates(sender, command) if has_nodes or gate.says is Says.REFUSES)
    nodes = command.every_node
    yield from (gate for gate in switch_gates(sender, nodes, is_command=True) if has_nodes or gate.says in _FIRM)
    if has_nodes:
        spends = all(LOGIC[call.logic].spends(sender, command) for call in command.calls)
        yield from limit_gates(sender, nodes, is_command=True, counts=spends)
    for node in () if has_nodes else nodes:
        yield from _handed_to_some(sender, node)


def caveats(plugins: Plugins, command: Command) -> list[str]:
    """Return what a list of those who hold the command's nodes leaves out."""
    from permtui.insight.commands.labels import installed_logic

    nodes = command.every_node
    spent = (name for name, limit in installed_limits(plugins).items() if not set(nodes).isdisjoint(limit.spent_by))
    return [
        *(gate.text for gate in _loading_gates(plugins, command)),
        *switch_caveats(plugins, nodes),
        *(caveat for logic in installed_logic(plugins) for caveat in logic.caveats(plugins, command)),
        *(f"Each player is also held to limit:{name}." for name in spent),
    ]


def _handed_to_some(sender: Sender, node: str) -> Iterator[Gate]:
    """Yield a gate for each plugin that may give the sender this node, by a rank that permtui cannot read."""
    data = sender.engine.data
    if sender.holds(node):
        return
    attaches = data.settings.on(Flag.ATTACHMENTS)
    covering = sender.engine.ruleset.reach(node)
    for plugin, profile in data.plugins.profiles("gives:"):
        found = {
            given.to or "every player": Place(entry.file, entry.line)
            for given in profile.gives
            for entry in entries_of(data.plugins, given)
            if entry.value and entry.key in covering and (given.to or not sender.uuid or not attaches)
        }
        if found:
            place = next(iter(found.values()))
            gives = f"{plugin.name} gives {node} to {listed(found, most=3)} as it runs"
            text = f"{gives}." if attaches else f"{gives}, but LuckPerms has {Flag.ATTACHMENTS}: false."
            yield Gate("handed-out", Says.UNKNOWN if attaches else Says.SOMETIMES, text, plugin.name, place=place)


def _loading_gates(plugins: Plugins, command: Command) -> Iterator[Gate]:
    """Yield a gate for each of the command's plugins that lacks a dependency, or its own jar."""
    for plugin in {call.plugin.name: call.plugin for call in command.calls}.values():
        if plugin.missing:
            yield _not_loaded(plugins, plugin)
        elif plugin.enabled_in:
            text = f"{plugin.name} ran at the last start, but its jar is not here, so its defaults are unknown."
            yield Gate("no-jar", Says.UNKNOWN, text, plugin.name, place=plugin.enabled_in)


def _not_loaded(plugins: Plugins, plugin: Plugin) -> Gate:
    """Return a refusal, or only a doubt where the missing plugin has a folder: copies often lack large jars."""
    missing = listed(plugin.missing)
    cures = (Cure(f"Install {missing}, and restart the server"),)
    gate = Gate("not-loaded", Says.REFUSES, "", "", plugin.name, Place(plugin.file), cures)
    if plugins.may_be_loaded(plugin):
        text = f"{plugin.name} is not loaded without {missing}, of which there is a folder but no jar."
        return gate._replace(says=Says.UNKNOWN, text=text)
    return gate._replace(text=f"{plugin.name} is not loaded, as it depends on {missing}, which the server lacks.")
