"""Searching every stored entry, from a typed query."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from fnmatch import translate
from itertools import accumulate, chain, product
from typing import NamedTuple, overload

from permtui.model import limits
from permtui.model.contexts import Contexts, contexts_of
from permtui.model.dataset import Dataset
from permtui.model.directory import Directory, NodeFilter
from permtui.model.entries import Entry
from permtui.model.errors import InputError
from permtui.model.permissions import is_pattern, too_long
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.model.times import parse_expiry
from permtui.support.pacing import paced
from permtui.support.progress import Progress, reporting
from permtui.support.text import listed
from permtui.support.text_index import TextIndex

_FOREVER = 2**63 - 1
_WORD = re.compile(r'(?:"[^"]*"?|[^\s"])+')
_CONTEXT = re.compile(r"([\w:-]+)=(.*)")
_STATES = ("denied", "granted", "temporary", "expired", "global")


class Query(NamedTuple):
    texts: tuple[str, ...] = ()
    """Each is in lower case, and is a part of the node or, with a `*`, a pattern for all of it."""
    value: bool | None = None
    contexts: Contexts = ()
    """The entry names each of these. An empty value stands for any."""
    without_contexts: bool = False
    expires: tuple[int, int] | None = None
    """The first and the last second at which the entry may run out."""

    @property
    def parts(self) -> tuple[str, ...]:
        """Return the texts that every matching node holds, the longest first."""
        return tuple(sorted({part for text in self.texts for part in text.split("*") if part}, key=len, reverse=True))

    @property
    def is_narrowed(self) -> bool:
        return self != Query(self.texts)

    def for_a_database(self) -> NodeFilter:
        return NodeFilter(self.parts, self.value, self.expires[1] if self.expires else None)

    def node_test(self) -> Callable[[str], object]:
        """Return the test of a node, which must be given in lower case."""
        if len(self.texts) == 1 and "*" not in self.texts[0]:
            return re.compile(re.escape(self.texts[0])).search
        # Only the star is special. fnmatch's translation is safe from runaway backtracking.
        globs = (re.sub(r"[?\[]", r"[\g<0>]", text if "*" in text else f"*{text}*") for text in self.texts)
        return re.compile("".join(f"(?={translate(glob)})" for glob in globs)).match

    def admits(self, entry: Entry) -> bool:
        """Return whether the entry matches in everything but its node."""
        if self.value is not None and entry.value != self.value:
            return False
        if self.expires and not (entry.expiry and self.expires[0] <= entry.expiry <= self.expires[1]):
            return False
        if self.without_contexts and entry.contexts:
            return False
        return not self.contexts or all(
            any(key == named[0] and value in ("", named[1]) for named in entry.contexts) for key, value in self.contexts
        )


def text_query(text: str) -> Query:
    """Return a query for nodes that hold all of the text, spaces included."""
    text = text.strip().lower()
    if len(text) > limits.PERMISSION_LENGTH:
        raise InputError(too_long(text))
    return Query((text,) if text else ())


def expiring(within: str, now: float) -> tuple[int, int]:
    """Return the time from now until a date or the end of a duration, or with neither all time to come."""
    return int(now), parse_expiry(within) or _FOREVER


def expired(now: float) -> tuple[int, int]:
    return -_FOREVER, int(now) - 1


def parse_query(typed: str, now: float) -> Query:
    """Read `shop.* is:denied world=nether expires:7d`. A word that starts with a quote is always part of the node."""
    query = Query()
    for quoted in _WORD.findall(typed.lower()):
        word = quoted.replace('"', "")
        context = None if is_pattern(word) else _CONTEXT.fullmatch(word)
        if quoted.startswith('"') or not (context or word.startswith(("is:", "expires:"))):
            query = query._replace(texts=query.texts + text_query(word).texts)
        elif context:
            query = query._replace(contexts=contexts_of([*query.contexts, (context[1], context[2])]))
        elif word.startswith("expires:"):
            query = query._replace(expires=expiring(word.removeprefix("expires:"), now))
        elif word != "is:":
            query = _in_state(query, word.removeprefix("is:"), now)
    return query


def _in_state(query: Query, start: str, now: float) -> Query:
    """Narrow the query by `is:`. The start of a state will do, as it may still be being typed."""
    match next((state for state in _STATES if state.startswith(start)), None):
        case "denied":
            return query._replace(value=False)
        case "granted":
            return query._replace(value=True)
        case "temporary":
            return query._replace(expires=expiring("", now))
        case "expired":
            return query._replace(expires=expired(now))
        case "global":
            return query._replace(without_contexts=True)
    raise InputError(f'"is:{start}" is not known. Write {listed((f"is:{state}" for state in _STATES), "or")}.')


class FoundEntry(NamedTuple):
    record: Record
    entry: Entry


def stored_entries(record: Record) -> Iterable[Entry]:
    """Return the entries that are really stored. A player with none is taken to be in default, by no entry."""
    return record.persistent if record.stored else [entry for entry in record.persistent if entry.unsaved]


def find_entries(
    records: Iterable[Record], query: Query, faults: list[Problem], progress: Progress | None = None
) -> Iterator[FoundEntry]:
    """Yield the entries that match. `faults` gains the unreadable files, which may hold more."""
    fits = query.node_test()
    for record in reporting(records, progress):
        if record.fault:
            faults.append(record.fault)
        for entry in stored_entries(record):
            if fits(entry.node.lower()) and query.admits(entry):
                yield FoundEntry(record, entry)


def in_order(found: Iterable[FoundEntry], query: Query) -> list[FoundEntry]:
    """Sort groups before players, then by node and name. A search for what runs out is sorted by that time."""
    listed = sorted(
        found, key=lambda one: (_is_on_a_player(one), one.entry.node.lower(), one.record.short_title.lower())
    )
    return by_expiry(listed) if query.expires else listed


def by_expiry(found: Iterable[FoundEntry]) -> list[FoundEntry]:
    return sorted(found, key=lambda one: one.entry.expiry)


def _is_on_a_player(found: FoundEntry) -> bool:
    return found.record.id.startswith("user:")


class _Traits(NamedTuple):
    """A run of entries shares these traits, by which a query can skip all of it."""

    denied: bool
    in_contexts: bool
    temporary: bool

    def may_match(self, query: Query) -> bool:
        if query.value is self.denied or (query.without_contexts and self.in_contexts):
            return False
        return (self.in_contexts or not query.contexts) and (self.temporary or not query.expires)


_ALL_TRAITS = [_Traits(*flags) for flags in product((False, True), repeat=3)]


class _Joined(Sequence[FoundEntry]):
    """Shows several runs as one list. Copying 100,000 entries into a real one would take too long for a key."""

    def __init__(self, runs: Sequence[Sequence[FoundEntry]]) -> None:
        self._runs = runs
        self._starts = list(accumulate(map(len, runs), initial=0))

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[FoundEntry]:
        return chain.from_iterable(self._runs)

    @overload
    def __getitem__(self, index: int) -> FoundEntry: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[FoundEntry]: ...
    def __getitem__(self, index: int | slice) -> FoundEntry | Sequence[FoundEntry]:
        if isinstance(index, slice):
            return list(self)[index]
        index = range(len(self))[index]
        run = bisect_right(self._starts, index) - 1
        return self._runs[run][index - self._starts[run]]


class _Entries:
    """The stored entries of some subjects, indexed for searching."""

    def __init__(self, records: Iterable[Record]) -> None:
        runs: dict[tuple[str, bool, bool, bool], list[FoundEntry]] = {}
        self.faults: list[Problem] = []
        by_name = {f"{record.short_title.lower()} {record.id}": record for record in paced(records)}
        for name in paced(sorted(by_name), 64):
            record = by_name[name]
            self.faults += [record.fault] if record.fault else []
            for entry in stored_entries(record):
                key = (entry.node.lower(), not entry.value, bool(entry.contexts), bool(entry.expiry))
                runs.setdefault(key, []).append(FoundEntry(record, entry))
        keys = sorted(runs)
        self._runs = [runs[key] for key in keys]
        self._nodes = [key[0] for key in keys]
        self._traits = [_ALL_TRAITS.index(_Traits(*key[1:])) for key in paced(keys)]
        self._texts = TextIndex(self._nodes)

    def matching(self, query: Query) -> list[list[FoundEntry]]:
        parts = query.parts
        numbers: Iterable[int] = self._texts.holding(parts[0]) if parts else range(len(self._runs))
        if query.is_narrowed:
            wanted, traits = [one.may_match(query) for one in _ALL_TRAITS], self._traits
            numbers = [number for number in numbers if wanted[traits[number]]]
        if parts and query.texts != parts[:1]:
            fits, nodes = query.node_test(), self._nodes
            numbers = [number for number in numbers if fits(nodes[number])]
        runs = list(map(self._runs.__getitem__, numbers))
        if query.contexts or query.expires:
            return [[found for found in chain.from_iterable(runs) if query.admits(found.entry)]]
        return runs


class _Players(NamedTuple):
    directory: Directory
    overlaid: frozenset[str]
    """These players are left out, since an unsaved edit has put them in `Dataset.records`."""
    entries: _Entries


class SearchIndex:
    def __init__(self, data: Dataset, earlier: "SearchIndex | None" = None) -> None:
        """Index the data.

        The players of an `earlier` index are kept if they are the same, so a group's edit costs little.
        """
        self.data = data
        overlaid = frozenset(subject for subject in data.records if subject.startswith("user:"))
        kept = earlier._players if earlier else None
        if kept is None or kept.directory is not data.players or kept.overlaid != overlaid:
            at_hand = data.players.at_hand() if data.players.complete else {}
            kept = _Players(data.players, overlaid, _Entries(r for r in at_hand.values() if r.id not in overlaid))
        self._players: _Players = kept
        groups = _Entries(record for record in data.records.values() if record.id not in overlaid)
        self._parts = (groups, _Entries(data.records[subject] for subject in overlaid), kept.entries)

    @property
    def faults(self) -> list[Problem]:
        return [fault for part in self._parts for fault in part.faults]

    def matching(self, query: Query) -> Sequence[FoundEntry]:
        """Return the entries that match. The players are left out unless they are all in memory."""
        found = _Joined(list(chain.from_iterable(part.matching(query) for part in self._parts)))
        return by_expiry(found) if query.expires else found
