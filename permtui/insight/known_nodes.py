"""Every node that the server, its plugins and the groups know, and how each came to be known."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from enum import StrEnum
from itertools import takewhile
from typing import NamedTuple
from weakref import WeakKeyDictionary

from permtui.insight.coverage import named_topics
from permtui.model.dataset import Dataset
from permtui.model.directory import LoadedDirectory
from permtui.model.permissions import stems
from permtui.model.plugins import Plugin, PluginCommand, Plugins, bare_name
from permtui.model.profiles import Profile, filled
from permtui.support.pacing import lazy, paced

# These belong to the game, the server or LuckPerms, whichever jars are there.
_OWN_PREFIXES = {"bukkit", "craftbukkit", "spigot", "paper", "purpur", "minecraft", "command", "luckperms", "sponge"}
_OWN_PREFIXES |= {"nukkit", "bungeecord", "velocity", "hytale", "forge", "neoforge", "group", "spark"}
_SHORTEST_NAME = 4


class NodeBasis(StrEnum):
    DECLARED = "declared"
    KNOWN = "known"
    """By a platform's or a plugin's fixed rule."""
    CODE = "code"
    HELD = "held"
    """Only a group names it."""


class KnownNode(NamedTuple):
    node: str
    """A stem, such as `essentials.kits.`, ends in a dot."""
    plugin: str
    basis: NodeBasis
    description: str = ""


class KnownNodes:
    def __init__(self, data: Dataset, listed: bool, complete: bool) -> None:
        # A copy, or `_KEPT` would keep its own key alive. It needs no players, and must not keep old ones in memory.
        self._data = replace(data, players=LoadedDirectory({}), plugins=data.plugins if listed else Plugins())
        self.listed = listed
        """Whether the nodes of the plugins' commands are among them."""
        self.complete = complete
        """Whether the nodes in the jars' code are among them."""

    def get(self, node: str) -> KnownNode | None:
        return self._with_held.get(node)

    def below(self, prefix: str) -> list[KnownNode]:
        """Return the node itself and all under it, sorted. An empty prefix gives every node."""
        prefix = prefix.lower().removesuffix("*").removesuffix(".")
        rest = self.names[bisect_left(self.names, prefix) :]
        starting = takewhile(lambda node: node.startswith(prefix), rest)
        return [self._with_held[n] for n in starting if not prefix or n[len(prefix) : len(prefix) + 1] in ("", ".")]

    def knows(self, node: str) -> bool:
        """Return whether a plugin or the server names the node, or a stem above it.

        A wildcard needs a node below it.
        """
        node = node.lower()
        if node in self._of_plugins or self.stem_above(node):
            return True
        return node.endswith(".*") and node[:-2] in self._branches

    def stem_above(self, node: str) -> KnownNode | None:
        """Return `essentials.kits.` for `essentials.kits.daily`.

        A bare prefix would cover every typo, so it is no stem.
        """
        above = (f"{stem}." for stem in stems(node) if "." in stem)
        return next(filter(None, map(self._of_plugins.get, above)), None)

    def has_plugin_for(self, node: str) -> bool:
        """Return False only if every jar was read, and none knows or is named like the node's first part."""
        first = node.lower().partition(".")[0]
        if first in _OWN_PREFIXES or first in self._branches or first in self._of_plugins or not self._saw_every_jar:
            return True
        return any(_is_named_like(plugin, bare_name(first)) for plugin in self._data.plugins.files.plugins)

    @lazy
    def names(self) -> list[str]:
        return sorted(self._with_held)

    @lazy
    def of_plugins(self) -> list[str]:
        """Return the plugins' nodes, sorted, without stems and without those that are merely held."""
        return sorted(node for node in self._of_plugins if not node.endswith("."))

    @lazy
    def _of_plugins(self) -> dict[str, KnownNode]:
        found: dict[str, KnownNode] = {}
        for known in paced(self._surest_first()):
            first = found.setdefault(known.node, known)
            if known.description and not first.description:
                found[known.node] = first._replace(description=known.description)
        return found

    @lazy
    def _with_held(self) -> dict[str, KnownNode]:
        held = (topic.key for topic in named_topics(self._data.records.values()) if not topic.is_option)
        return {**{node: KnownNode(node, "", NodeBasis.HELD) for node in held}, **self._of_plugins}

    @lazy
    def _branches(self) -> set[str]:
        return {stem for node in paced(self._of_plugins) for stem in stems(node)}

    @lazy
    def _saw_every_jar(self) -> bool:
        plugins = self._data.plugins
        if not self.complete or any(".jar" in fault.file for fault in plugins.files.faults):
            return False
        installed = plugins.files.plugins
        lacks_a_jar = not installed or any(plugin.enabled_in for plugin in installed)
        return not lacks_a_jar and not any(code.fault for code in plugins.scan().values())

    def _surest_first(self) -> Iterator[KnownNode]:
        data = self._data
        plugins = data.plugins.files.plugins
        names = {plugin.jar: plugin.name for plugin in plugins}
        for found in data.descriptions:
            node = found.id.lower() if found.stem == found.id else f"{found.stem.lower()}."
            owner = names.get(found.file.partition("!")[0], found.owner)
            yield KnownNode(node, owner, NodeBasis.KNOWN if found.built_in else NodeBasis.DECLARED, found.text)
        for plugin in plugins:
            yield from _listed_by(plugin, data.plugins.profile(plugin))
        for declaration in data.declarations.values():
            basis = NodeBasis.DECLARED if declaration.line else NodeBasis.KNOWN
            yield from (KnownNode(child, declaration.owner, basis) for child in declaration.children)
        code = data.plugins.scan() if self.complete else {}
        for plugin in plugins:
            if plugin.jar in code:
                yield from (KnownNode(node, plugin.name, NodeBasis.CODE) for node in code[plugin.jar].nodes)


_KEPT: WeakKeyDictionary[Dataset, KnownNodes] = WeakKeyDictionary()


def known_nodes(data: Dataset, wait: bool = True) -> KnownNodes:
    """Return the known nodes. Without `wait`, the jars' commands and code count only if they have been read already."""
    listed, complete = wait or data.plugins.listed, wait or data.plugins.scanned
    kept = _KEPT.get(data)
    if kept is None or (listed, complete) > (kept.listed, kept.complete):
        kept = _KEPT[data] = KnownNodes(data, listed, complete)
    return kept


def nodes_of_plugin(data: Dataset, plugin: Plugin) -> list[str]:
    """Return the plugin's nodes, sorted. This reads the jars' code, if that is still to be done."""
    return sorted(
        {*(known.node for known in _listed_by(plugin, data.plugins.profile(plugin))), *data.plugins.code(plugin).nodes}
    )


def _listed_by(plugin: Plugin, profile: Profile | None) -> Iterator[KnownNode]:
    yield from (KnownNode(node, plugin.name, NodeBasis.DECLARED) for node in plugin.permissions)
    for command in plugin.commands:
        about = f"/{command.name}: {command.description}" if command.description else f"/{command.name}"
        yield from (KnownNode(node, plugin.name, NodeBasis.DECLARED, about) for node in command.permissions)
        if node := node_by_profile(profile, command):
            yield KnownNode(node, plugin.name, NodeBasis.KNOWN, about)
    for node, about in _named_in(profile, plugin) if profile else ():
        stem, bracket, _ = node.partition("<")
        if not bracket or (stem.endswith(".") and stem.count(".") > 1):
            yield KnownNode(stem, plugin.name, NodeBasis.KNOWN, about)


def node_by_profile(profile: Profile | None, command: PluginCommand) -> str:
    """Return the node of a command in a plugin.yml, where the profile has one rule for them all."""
    if not (profile and profile.each_command) or command.permissions:
        return ""
    own = (usage.needs[0].nodes[0] for usage in profile.commands if usage.pattern == command.name and usage.needs)
    return next(own, filled(profile.each_command, {"name": command.name}))


def nodes_in_profile(profile: Profile) -> set[str]:
    """Return every node that the profile names, also those that it only has a switch for."""
    return {node for node, _ in _named_in(profile)}.union(*(switch.nodes for switch in profile.switches))


def _named_in(profile: Profile, plugin: Plugin | None = None) -> Iterator[tuple[str, str]]:
    """Yield each node that the profile names, with a few words on it."""
    yield from profile.nodes.items()
    # Where the plugin.yml has every command, one that it lacks belongs to another version.
    listed = {command.name for command in plugin.commands} if plugin and profile.each_command else None
    for usage in profile.commands:
        nodes = [*(node for need in usage.needs for node in need.nodes), *usage.own, *usage.others]
        for text, values in usage.spellings():
            if listed is not None and text.partition(" ")[0] not in listed:
                continue
            about = f"/{text}: {usage.description}" if usage.description else f"Checked by /{text}."
            yield from ((filled(node, values), about) for node in nodes)
    for limit in profile.limits.values():
        nodes = [f"{limit.stem}<number>", *limit.unlimited, *filter(None, [limit.default_tier])]
        yield from ((node, f"Sets the limit of {limit.name}.") for node in nodes)
    yield from ((node, f"Lifts {switch.setting.key}.") for switch in profile.switches for node in switch.bypass)
    yield from ((node, "") for node in profile.defaults)
    yield from ((node, "") for parent, children in profile.children.items() for node in (parent, *children))


def _is_named_like(plugin: Plugin, prefix: str) -> bool:
    """Return whether the plugin is named like the prefix.

    Part of a name will do only if it declares no nodes of its own.
    """
    name = bare_name(plugin.name)
    overlaps = min(len(prefix), len(name)) >= _SHORTEST_NAME and (prefix in name or name in prefix)
    return prefix == name or (overlaps and not plugin.permissions)
