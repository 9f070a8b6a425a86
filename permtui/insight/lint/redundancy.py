"""Entries whose removal changes no answer, for anyone, in any context, now or later.

Only what can be proven simply is reported: another entry that always holds says the same,
and nothing anywhere in the data says otherwise about the key or any key above or below it.
"""

from collections.abc import Iterable

from permtui.insight.inheritance import links_of
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import FALLBACK, ROOT_WILDCARDS, is_pattern, is_shorthand, is_wildcard, stems
from permtui.model.registered.luckperms import READ_EXACTLY
from permtui.model.settings import GLOBAL_FLAGS, Flag
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.luckperms.shorthand import expansions
from permtui.support.pacing import paced

_MOST_ANCESTORS = 60


class Redundancy:
    def __init__(self, engine: Engine, entries: Iterable[Entry]) -> None:
        """Index `entries`, which must be those of every subject."""
        self._data = data = engine.data
        self._is_sponge = engine.rules is Rules.SPONGE
        self._possible = self._is_sponge or all(data.settings.on(flag) for flag in GLOBAL_FLAGS)
        self._keys: dict[bool, set[str]] = {True: set(), False: set()}
        self._above: dict[bool, set[str]] = {True: set(), False: set()}
        self._patterns: set[bool] = set()
        self._declared = {*data.declarations, *(c for d in data.declarations.values() for c in d.children)}
        self._parents: dict[str, list[str]] = {}
        self._lasting: dict[str, dict[str, Entry]] = {}
        for value, node in paced({(entry.value, entry.node) for entry in entries if entry.kind is Kind.PERMISSION}):
            if is_pattern(node.lower()):
                self._patterns.add(value)
            for key in (node.lower(), *(expansions(node) if is_shorthand(node) else ())):
                self._keys[value].add(key)
                self._above[value].update(stems(key))

    def covering(self, record: Record) -> Iterable[tuple[Entry, Record, Entry]]:
        """Yield each redundant entry, with the holder and the entry that make it so."""
        holders = self._always_inherited(record) if self._possible else []
        for entry in record.persistent if holders else ():
            if entry.kind is Kind.PERMISSION and not entry.expiry and not entry.dropped and not is_shorthand(entry.key):
                sources = (
                    (holder, self._lasting_on(holder).get(key)) for key in self._stand_ins(entry) for holder in holders
                )
                for holder, other in sources:
                    is_itself = holder is record and other is not None and other.meaning == entry.meaning
                    if other and other.value == entry.value and not is_itself:
                        yield entry, holder, other
                        break

    def _stand_ins(self, entry: Entry) -> list[str]:
        """Return the keys that would give the same answers in the entry's place."""
        key, opposite = entry.key, not entry.value
        if key in self._keys[opposite] or key in READ_EXACTLY:
            return []
        stem = key.removesuffix(".*")
        family = {*stems(key), *(f"{above}.*" for above in stems(key)), f"{key}.*", *ROOT_WILDCARDS, FALLBACK}
        unopposed = stem not in self._above[opposite] and self._keys[opposite].isdisjoint(family)
        if self._is_sponge:
            return [key, *stems(key)] if unopposed and "*" not in key else []
        settings = self._data.settings
        # Plugins read numbered nodes by listing them, which no wildcard does for them.
        is_listed = key.rpartition(".")[2].isdigit()
        is_plain = not (is_listed or is_pattern(key) or key in self._declared or key in ROOT_WILDCARDS)
        by_wildcard = (
            settings.on(Flag.WILDCARDS) and not settings.on(Flag.NEGATIONS_FIRST) and opposite not in self._patterns
        )
        bundled = is_wildcard(key) and self._declared
        if unopposed and is_plain and by_wildcard and not bundled:
            return [key, *(f"{above}.*" for above in stems(key) if f"{above}.*" != key)]
        return [key]

    def _always_inherited(self, record: Record) -> list[Record]:
        """Return the record and the ancestors that it has everywhere and for good, or nothing if a cycle leads back."""
        if not self._is_sponge and record.collection not in ("user", "group"):
            return []
        found = {record.id: record}
        queue = [record]
        for current in queue:
            for subject in self._lasting_parents(current):
                if subject == record.id:
                    return []
                if (
                    subject not in found
                    and len(found) < _MOST_ANCESTORS
                    and (parent := self._data.records.get(subject))
                ):
                    found[subject] = parent
                    queue.append(parent)
        return queue

    def _lasting_parents(self, holder: Record) -> list[str]:
        if holder.id not in self._parents:
            links = () if holder.fault else links_of(holder._replace(transient=()))
            self._parents[holder.id] = [link.key for link in links if _always_holds(link)]
        return self._parents[holder.id]

    def _lasting_on(self, holder: Record) -> dict[str, Entry]:
        if holder.id not in self._lasting:
            lasting = (e for e in holder.persistent if e.kind is Kind.PERMISSION and _always_holds(e))
            self._lasting[holder.id] = {entry.key: entry for entry in lasting}
        return self._lasting[holder.id]


def _always_holds(entry: Entry) -> bool:
    return not (entry.contexts or entry.expiry or entry.dropped)
