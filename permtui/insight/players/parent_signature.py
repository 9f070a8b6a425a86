"""Telling which users go through the same groups.

Pip with [vip, kite.fly] and Kit with [vip] have one signature, and Pip has kite.fly besides. Quill, whose vip is
temporary, has another.
"""

from collections.abc import Callable, Hashable, Sequence
from math import inf

from permtui.model.entries import Entry, Kind
from permtui.model.subjects import Record

_PARENT = Kind.PARENT  # a member of an enum is slow to look up


class ParentSignatures:
    """Splits a user into what decides their walk, given as a number, and what they hold themselves."""

    def __init__(self, now: float) -> None:
        self.holds_until = inf
        """When the first of the temporary parents seen runs out."""
        self._now = now
        self._numbers: dict[Hashable, int] = {}

    def of(self, record: Record) -> tuple[int, list[Entry]]:
        return self._split(record.persistent, record.primary_group)

    def narrowed(self, loaded: Record, matters: Callable[[Entry], object]) -> int:
        """Return a signature of only the parents that `matters` picks. The others do not change the order of these.

        The record must be as the server loads it, since any parent can keep the default group from being added.
        """
        links = [entry for entry in loaded.persistent if entry.kind is _PARENT and matters(entry)]
        return self._split(links, loaded.primary_group)[0]

    def _split(self, entries: Sequence[Entry], primary_group: str) -> tuple[int, list[Entry]]:
        signature: list[Hashable] = [primary_group]
        own = []
        for entry in entries:
            if entry.kind is not _PARENT:
                own.append(entry)
            elif entry.contexts or entry.expiry or entry.dropped or not entry.value:
                ending = entry.expiry and self._rank(entry, entries)
                signature.append((entry.key, entry.value, entry.contexts, entry.dropped, ending))
            else:
                signature.append(entry.key)
        return self._numbers.setdefault(tuple(signature), len(self._numbers)), own

    def _rank(self, link: Entry, entries: Sequence[Entry]) -> int:
        """Return the link's place by expiry.

        A walk depends on which parents have run out and which ends first, not on when.
        """
        if link.has_expired(self._now):
            return -1
        self.holds_until = min(self.holds_until, link.expiry)
        return 1 + sum([other.kind is _PARENT for other in entries if 0 < other.expiry < link.expiry])
