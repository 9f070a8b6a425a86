"""The sets of contexts in which an impact asks.

Where vip has kite.fly in world=isle, an edit of kite.fly in gamemode=creative is tried with no context, in each of
the two, and in both together. Entries that match none of the edit's topics add no set.
"""

from collections.abc import Collection, Iterable

from permtui.insight.impact.edit_reach import EditReach
from permtui.model.contexts import Contexts, contexts_of, keys_of, ways_to_meet
from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record

MOST_CONTEXTS = 40


class ContextsTried:
    def __init__(self, reach: EditReach) -> None:
        self._reach = reach
        records = {id(r): r for engine in (reach.before, reach.after) for r in engine.data.records.values()}
        entries = [e for record in records.values() for e in (*record.persistent, *record.transient) if e.contexts]
        self._parents_keys = _keys_on_parents(entries)
        edited = _places_of(entry for some in reach.edited.values() for entry in some)
        self._of_the_edit = sorted(edited, key=_fewest_first)[:MOST_CONTEXTS]
        contexts = self._with_the_edits(self._named_by(entries))
        self.for_everyone = tuple(contexts[:MOST_CONTEXTS])
        self.left_out = max(0, len(contexts) - MOST_CONTEXTS)

    def for_holder_of(self, own: Iterable[Entry]) -> tuple[Contexts, ...]:
        if not (named := self._named_by(own)):
            return self.for_everyone
        return tuple(dict.fromkeys([*self.for_everyone, *self._with_the_edits(named)[:MOST_CONTEXTS]]))

    def by_walk(self, contexts: tuple[Contexts, ...], old: Record, new: Record) -> Iterable[Collection[Contexts]]:
        """Group the contexts that lead through the same groups, as they differ only in keys that no parent names."""
        keys = self._parents_keys | _keys_on_parents(old.persistent + new.persistent)
        if not keys:
            return [contexts]
        alike: dict[Contexts, list[Contexts]] = {}
        for one in contexts:
            alike.setdefault(tuple(pair for pair in one if pair[0] in keys), []).append(one)
        return alike.values()

    def _named_by(self, entries: Iterable[Entry]) -> set[Contexts]:
        """Return the contexts of parents, and of entries that match one of the edit's topics."""
        topics, matched = self._reach.topics, self._reach.coverage.of
        return _places_of(e for e in entries if e.contexts and (e.kind is Kind.PARENT or topics & matched(e)))

    def _with_the_edits(self, named: set[Contexts]) -> list[Contexts]:
        singles = [(), *self._of_the_edit, *sorted(named, key=_fewest_first)]
        joined = (contexts_of((*one, *other)) for one in self._of_the_edit for other in singles)
        return list(dict.fromkeys([*singles, *joined]))


def _places_of(entries: Iterable[Entry]) -> set[Contexts]:
    return {way for contexts in {entry.contexts for entry in entries} if contexts for way in ways_to_meet(contexts)}


def _fewest_first(contexts: Contexts) -> tuple[int, Contexts]:
    return len(contexts), contexts


def _keys_on_parents(entries: Iterable[Entry]) -> set[str]:
    return keys_of(
        [pair for entry in entries if entry.contexts and entry.kind is Kind.PARENT for pair in entry.contexts]
    )
