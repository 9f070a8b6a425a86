"""The nodes that plugins hand out while they run, as their profiles tell it."""

from collections.abc import Iterator
from typing import NamedTuple

from permtui.model.descriptions import Declaration
from permtui.model.entries import Entry, permission_entry
from permtui.model.plugins import Plugins
from permtui.model.profiles import GivenNodes, first_part


class Registered(NamedTuple):
    """These are the defaults and children that plugins register for nodes with the same first part."""

    defaults: dict[str, tuple[str, str]]
    """Each node's default and plugin. A node that ends in a dot stands for any last part."""
    children: dict[str, tuple[str, ...]]


class RegisteredNodes:
    """The nodes that plugins register from their code. A profile is read only once one of its nodes is asked."""

    def __init__(self, plugins: Plugins) -> None:
        self._plugins = plugins
        self._by_first_part: dict[str, Registered] = {}

    def get(self, permission: str) -> Declaration | None:
        if not (defaults := self._beside(permission).defaults):
            return None
        by_placeholder = None if permission.endswith("*") else defaults.get(permission.rpartition(".")[0] + ".")
        found = defaults.get(permission) or by_placeholder
        return Declaration(permission, found[0], {}, found[1]) if found else None

    def children_of(self, permission: str) -> tuple[str, ...]:
        return self._beside(permission).children.get(permission, ())

    def parents_of(self, permission: str) -> list[str]:
        return [parent for parent, children in self._beside(permission).children.items() if permission in children]

    def _beside(self, permission: str) -> Registered:
        first = first_part(permission)
        if first not in self._by_first_part:
            found = Registered({}, {})
            for plugin, profile in self._plugins.profiles(first):
                if not plugin.missing:
                    title = f"{plugin.name} {plugin.version}".strip()
                    found.defaults.update(
                        {node.partition("<")[0]: (one, title) for node, one in profile.defaults.items()}
                    )
                    found.children.update(profile.children)
            self._by_first_part[first] = found
        return self._by_first_part[first]


def attached_to_everyone(plugins: Plugins) -> tuple[Entry, ...]:
    """Return the nodes that plugins attach to every player. LuckPerms keeps them as the player's transient nodes."""
    lists = (given for plugin, profile in plugins.profiles("gives:") if not plugin.missing for given in profile.gives)
    return tuple({entry.key: entry for given in lists if not given.to for entry in entries_of(plugins, given)}.values())


def entries_of(plugins: Plugins, given: GivenNodes) -> Iterator[Entry]:
    """Yield the listed nodes. One with a minus in front is denied."""
    for setting in plugins.settings(given.setting.file).find(given.setting.key):
        for item in setting.values:
            if node := (item.text or "").strip():
                entry = permission_entry(node.removeprefix("-"), not node.startswith("-"))
                yield entry._replace(file=item.place.file, line=item.place.line)
