"""The look-up run backwards: which stored keys could answer for a permission, and at which stage.

The chain, hints, who-can and the impact use it to pass over every other entry. For `kit.daily`, a child of `starter`:
    kit.daily   exact
    starter     children
    kit.*, *    wildcard
Patterns and shorthand have no fixed key, so `found_as` tries those one by one.
"""

from permtui.model.entries import Entry, Kind
from permtui.model.permissions import is_pattern, is_shorthand
from permtui.rules.explanation import Stage
from permtui.rules.luckperms import patterns
from permtui.rules.luckperms.look_up import LookUp
from permtui.rules.luckperms.shorthand import expands_to

_MOST_REMEMBERED = 16_384


class Reach:
    def __init__(self, look_up: LookUp, on_sponge: bool) -> None:
        # A stage that is switched off still counts, last, so that the chain can say why its entry does nothing.
        # Parent nodes are the exception: off Sponge, no one expects `a` to cover `a.b`.
        on = look_up.switched_on
        off = [name for name in look_up.node_stages if name not in on and (on_sponge or name is not Stage.PARENT_NODE)]
        self._stages = [(name, look_up.node_stages[name].keys) for name in (*on, *off)]
        self._remembered: dict[str, dict[str, Stage]] = {}

    def keys(self, permission: str) -> dict[str, Stage]:
        """Return each key with the first stage that looks for it."""
        reach = self._remembered.get(permission)
        if reach is None:
            reach = {}
            for stage, keys_for in self._stages:
                for key in keys_for(permission):
                    reach.setdefault(key, stage)
            if len(self._remembered) > _MOST_REMEMBERED:
                self._remembered.clear()
            self._remembered[permission] = reach
        return reach

    def found_as(self, entry: Entry, permission: str) -> tuple[str, Stage] | None:
        """Return the key under which a stage would find the entry, and that stage."""
        reach = self.keys(permission)
        key = entry.key if entry.kind is Kind.PERMISSION else entry.node.lower()
        if key in reach:
            return key, reach[key]
        if entry.kind is not Kind.PERMISSION:
            return None
        if is_pattern(key):
            return (key, Stage.REGEX) if patterns.matches(key, permission) else None
        if is_shorthand(key):
            return next(((found, reach[found]) for found in reach if expands_to(entry.node, found)), None)
        return None
