"""Stored nodes that are a slip of the fingers away from one that a plugin knows, or that several groups hold."""

from collections import Counter

from permtui.insight.known_nodes import known_nodes, nodes_in_profile
from permtui.insight.similar_names import SlipIndex
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.plugins import Plugin
from permtui.support.pacing import paced

_WELL_KNOWN = 3
"""A key that this many groups hold is taken to be spelt right, unless a plugin knows better."""
_SHORTEST_PART = 6


class Misspellings:
    """This finds the known node that a stored one is a likely misspelling of."""

    def __init__(self, data: Dataset) -> None:
        self._data = data
        self._known = known_nodes(data)
        self._holders = Counter(
            key
            for record in paced(data.records.values(), 4)
            for key in {entry.key for entry in record.persistent if entry.kind is Kind.PERMISSION}
        )
        self._of_plugins = SlipIndex(self._known.of_plugins)
        self._of_groups = SlipIndex(key for key, holders in self._holders.items() if holders >= _WELL_KNOWN)
        self._profiled: dict[str, set[str]] = {}
        self._meant: dict[str, str | None] = {}

    def meant_by(self, key: str) -> str | None:
        if key not in self._meant:
            near = []
            if not (self._known.knows(key) or self._data.descriptions.find(key) or self._is_in_a_profile(key)):
                near = self._of_plugins.meant_by(key, _SHORTEST_PART)
                near += self._of_groups.meant_by(key, _SHORTEST_PART) if self._holders[key] < 2 else []
            # Plugins are fond of pairs such as warp and warps.
            self._meant[key] = next((node for node in near if _singular(node) != _singular(key)), None)
        return self._meant[key]

    def _is_in_a_profile(self, key: str) -> bool:
        """Return whether the profile named like the node's first part has it, though that plugin's jar is not here."""
        root = key.partition(".")[0]
        if root not in self._profiled:
            profile = self._data.plugins.profile(Plugin(root, ""))
            self._profiled[root] = nodes_in_profile(profile) if profile else set()
        return key in self._profiled[root]


def _singular(key: str) -> str:
    return key.replace("s.", ".").rstrip("s")
