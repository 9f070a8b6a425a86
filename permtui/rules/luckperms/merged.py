"""All nodes along a walk, seen as the one map that LuckPerms merges them into.

The map is never built: a few look-ups along the walk cost less than merging it for each player.
    Pip       kit.daily = false in world=end
    vip       kit.daily = true, kit.* = true
    default   kit.* = false
Outside the end, `get("kit.daily")` passes over Pip's node and finds vip's, and `get("kit.*")` never reaches default.
"""

from collections.abc import Callable, Iterator

from permtui.model.subjects import Record
from permtui.rules.holdings import Held, Situation, Visit
from permtui.rules.luckperms.shorthand import expands_to


class Merged:
    __slots__ = ("_applies", "_shorthands", "_walk", "has_patterns", "record", "situation", "visits")

    def __init__(
        self,
        record: Record,
        walk: list[Visit],
        applies: Callable[[Held, Situation], bool],
        situation: Situation,
        shorthand: bool,
    ) -> None:
        self.record = record
        self.visits = walk
        self._walk = [visit.holdings for visit in walk]
        self._applies = applies
        self.situation = situation
        self._shorthands: list[Held] = []
        self.has_patterns = False
        for holdings in self._walk:
            if holdings.patterns:
                self.has_patterns = True
            if shorthand and holdings.shorthands:
                self._shorthands += holdings.shorthands

    def get(self, key: str) -> Held | None:
        """Return the first node with this key; failing that, the first shorthand that expands to it."""
        for holdings in self._walk:
            if key in holdings.nodes:
                for held in holdings.nodes[key]:
                    if self._applies(held, self.situation):
                        return held
        for held in self._shorthands:
            if expands_to(held.entry.node, key) and self._applies(held, self.situation):
                return held
        return None

    def options(self, key: str) -> list[Held]:
        applies, situation = self._applies, self.situation
        return [
            held for one in self._walk if key in one.options for held in one.options[key] if applies(held, situation)
        ]

    def patterns(self) -> Iterator[Held]:
        seen = set()
        for holdings in self._walk:
            for held in holdings.patterns:
                if held.entry.key not in seen and self._applies(held, self.situation):
                    seen.add(held.entry.key)
                    yield held
