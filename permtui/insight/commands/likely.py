"""Guessing the node of a command that nothing describes, from the names of its plugin's nodes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from permtui.insight.commands.command import Typed
from permtui.insight.known_nodes import nodes_of_plugin
from permtui.model.dataset import Dataset
from permtui.model.plugins import Plugin, PluginCommand, Plugins, bare_name

_COMMAND_PARTS = ("command", "commands", "cmd")
_SIDE_PARTS = ("admin", "bypass", "exempt", "brush")
"""A node under one of these is seldom that of the plain command."""
_PLAIN_PARTS = (*_COMMAND_PARTS, "admin", "user", "player", "member", "core")
_EXCEPTION = re.compile("bypass|exempt|other|notify|silent")
_NAMES_LABELS = re.compile(r"(?:main|base)[-_]?command(?:[-_]?(?:name|label|aliases))?|command[-_]aliases", re.I)
_CONFIGS = ("config.yml", "engine.yml", "config.toml")
_SERVERS_OWN = {"bukkit", "minecraft", "luckperms"}
_MOST_WORDS = 3
_SHORTEST_ALIAS = 4


def nodes_to_guess_from(data: Dataset, plugin: Plugin) -> list[str]:
    """Return the plugin's nodes, without those of other plugins and those that give most of it at once."""
    others = _SERVERS_OWN.union(bare_name(one.name) for one in data.plugins.files.plugins)
    others = {name for name in others if not bare_name(plugin.name).startswith(name)}
    others -= set(map(bare_name, plugin.provides))
    whole = [node for node in nodes_of_plugin(data, plugin) if not node.endswith((".", "*"))]
    own = [node for node in whole if bare_name(node.partition(".")[0]) not in others]
    return [node for node in own if len(_given_by(data, node)) <= max(1, len(own) // 2)]


def likely_node(plugin: Plugin, command: PluginCommand, typed: Typed, nodes: Sequence[str]) -> str | None:
    """Return the node that best spells the command's words, trying the most telling spellings first."""
    for spellings, may_go_on in _spellings(plugin, command, typed, {node.partition(".")[0] for node in nodes}):
        ranks = [rank for node in nodes for words in spellings if (rank := _rank(node, words, may_go_on))]
        if ranks:
            return min(ranks)[-1]
    return None


def unlisted_node(plugin: Plugin, typed: Typed, nodes: Sequence[str]) -> str | None:
    """Return a likely node for a label that no plugin.yml lists, if the plugin may add it as it runs.

    Of a plugin that lists commands, the node must say `command`. If it lists only one, that is a subcommand's node.
    """
    if typed.label.startswith("/") or not typed.label:
        return None
    if plugin.commands:
        names = [parts[2] for node in nodes if len(parts := node.split(".")) > 2 and parts[1] in _COMMAND_PARTS]
        if typed.label not in names or (len(plugin.commands) == 1 and plugin.commands[0].name not in names):
            return None
    return likely_node(plugin, PluginCommand(typed.label), typed, nodes)


def main_command_as(plugins: Plugins, plugin: Plugin, label: str, nodes: Sequence[str]) -> PluginCommand | None:
    """Return the plugin's main command, if the label seems to be its name: by a setting, the nodes or the initials."""
    name = bare_name(plugin.name)
    roots = [root for root, _ in Counter(node.partition(".")[0] for node in nodes).most_common(1)]
    if plugin.commands or not roots:
        return None
    is_its = label in (name, *roots, _initials(plugin)) or label in _labels_in_config(plugins, plugin)
    return PluginCommand(name, (*roots,)) if is_its else None


def nodes_to_pick_from(command: PluginCommand, typed: Typed, nodes: Sequence[str]) -> list[str]:
    """Return the whole nodes: first those that name one of the command's words, and the wildcards last."""
    words = {command.name, typed.label, *typed.arguments[:_MOST_WORDS]}
    whole = (node for node in nodes if not node.endswith("."))
    return sorted(whole, key=lambda node: (node.endswith("*"), words.isdisjoint(node.split(".")[1:])))


def _given_by(data: Dataset, node: str) -> set[str]:
    """Return the node's children, and theirs."""
    found, waiting = set[str](), [node]
    while waiting:
        if declared := data.declarations.get(waiting.pop()):
            waiting += declared.children.keys() - found
            found.update(declared.children)
    return found


def _labels_in_config(plugins: Plugins, plugin: Plugin) -> list[str]:
    roots = [plugins.settings(f"plugins/{plugin.name}/{file}") for file in _CONFIGS]
    settings = (one for root in roots for depth in ("*", "*.*") for one in root.find(depth))
    texts = (text for one in settings if _NAMES_LABELS.fullmatch(one.key) for text in one.texts)
    return re.findall(r"[^\s,/|]+", " ".join(texts).lower())


def _spellings(
    plugin: Plugin, command: PluginCommand, typed: Typed, roots: set[str]
) -> Iterator[tuple[list[str], bool]]:
    """Yield ways in which a node may spell the command, each with whether the node may have more parts after it."""
    names = [command.name, typed.label.rpartition(":")[2]]
    main = [one for one in plugin.commands or (command,) if _is_main(plugin, one)]
    for count in range(min(len(typed.arguments), _MOST_WORDS), 0, -1):
        words = ".".join(typed.arguments[:count])
        yield [f"{name}.{words}" for name in names], True
        if command in main:
            yield [words], True
    yield [command.name, f"{command.name}.use", f"{command.name}.command"], False
    yield names, False
    # Multiverse's /mvcreate is its /mv create, GSit's /glay asks for gsit.lay, and GriefPrevention has /gpreload.
    starts = [*(one.name for one in main), plugin.name[:1].lower(), _initials(plugin)]
    starts += [start for root in roots for start in (root, root[:1])]
    yield [rest for start in starts if len(rest := command.name.removeprefix(start)) > 2], False
    yield [f"{command.name}s", *(alias for alias in command.aliases if len(alias) >= _SHORTEST_ALIAS)], False


def _rank(node: str, words: str, may_go_on: bool) -> tuple[int, int, bool, bool, int, int, str] | None:
    """Rank a node that has the words, the likeliest lowest. For `list`, `list.worlds` beats `anchor.list`."""
    start, found, end = f".{node}.".rpartition(f".{words}.")
    if not found or (end and (not may_go_on or _EXCEPTION.search(end))):
        return None
    before, between = start.split(".")[2:], node.split(".")[1:-1]
    unexplained = sum(part not in _PLAIN_PARTS for part in before) if may_go_on else 0
    is_aside = any(part in _SIDE_PARTS for part in between)
    says_command = bool(between) and between[-1] in _COMMAND_PARTS
    return unexplained, end.count("."), is_aside, not says_command, len(between), len(node), node


def _is_main(plugin: Plugin, command: PluginCommand) -> bool:
    """Return whether its subcommands do the plugin's work: it is listed first, or named like the plugin."""
    labels = (bare_name(label) for label in (command.name, *command.aliases) if len(label) > 2)
    return command in plugin.commands[:1] or any(label in bare_name(plugin.name) for label in labels)


def _initials(plugin: Plugin) -> str:
    return "".join(filter(str.isupper, plugin.name)).lower()
