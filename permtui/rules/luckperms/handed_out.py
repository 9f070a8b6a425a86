"""The nodes that plugins hand out while they run, as their profiles tell it."""

from collections.abc import Iterator

from permtui.model.descriptions import Declaration
from permtui.model.entries import Entry, permission_entry
from permtui.model.plugins import Plugins
from permtui.model.profiles import GivenNodes, first_part


class RegisteredDefaults:
    """The defaults that plugins register from their code. A profile is read only once one of its nodes is asked."""

    def __init__(self, plugins: Plugins) -> None:
        self._plugins = plugins
        self._by_first_part: dict[str, dict[str, tuple[str, str]]] = {}

    def get(self, permission: str) -> Declaration | None:
        first = first_part(permission)
        if first not in self._by_first_part:
            self._by_first_part[first] = {
                # A placeholder, as in `back.into.<world>`, stands for any last part.
                node.partition("<")[0]: (default, f"{plugin.name} {plugin.version}".strip())
                for plugin, profile in self._plugins.profiles(first)
                for node, default in profile.defaults.items()
                if not plugin.missing
            }
        if not (defaults := self._by_first_part[first]) or permission.endswith("*"):
            return None
        found = defaults.get(permission) or defaults.get(permission.rpartition(".")[0] + ".")
        return Declaration(permission, found[0], {}, found[1]) if found else None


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
