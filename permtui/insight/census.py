"""Everyone, sorted into cohorts: users with the same parents, who differ only by the entries of their own."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from math import inf
from typing import TypeAlias
from weakref import WeakKeyDictionary

from permtui.insight.coverage import described_topics, named_topics, topics_of
from permtui.model.directory import Directory
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.engine import Engine

Progress: TypeAlias = Callable[[int], None]
"""Told now and then how many subjects are done. It may raise to stop the work."""

PROGRESS_STEP = 256
STAND_IN = "user:\0"


@dataclass(slots=True)
class Cohort:
    stand_in: Record
    """Answers as each member would without the entries of their own."""
    members: list[Record] = field(default_factory=list)
    with_own: list[tuple[Record, tuple[Entry, ...]]] = field(default_factory=list)


@dataclass(slots=True)
class Census:
    cohorts: list[Cohort] = field(default_factory=list)
    topics: set[Topic] = field(default_factory=set)
    faults: list[Problem] = field(default_factory=list)
    holds_until: float = inf


class Shapes:
    """Splits a user into what decides their walk and what they hold themselves."""

    def __init__(self, now: float) -> None:
        self.holds_until = inf
        """When the first of the temporary parents seen runs out."""
        self._now = now
        self._split: dict[int, tuple[tuple[Entry, ...], Hashable, tuple[Entry, ...]]] = {}

    def of(self, record: Record) -> tuple[Hashable, tuple[Entry, ...]]:
        entries = record.persistent
        found = self._split.get(id(entries))
        if found is None:
            if len(self._split) > 20_000:
                self._split.clear()
            links = tuple(
                [
                    (e.key, e.value, e.contexts, e.dropped, e.expiry and self._rank(e, entries))
                    for e in entries
                    if e.kind is Kind.PARENT
                ]
            )
            own = tuple([entry for entry in entries if entry.kind is not Kind.PARENT])
            # The tuple is kept, so that no other can take its id.
            found = self._split[id(entries)] = (entries, links, own)
        return (found[1], record.primary_group), found[2]

    def _rank(self, link: Entry, entries: tuple[Entry, ...]) -> int:
        """A walk depends on which parents have run out and on which of the others ends first, not on when."""
        if link.has_expired(self._now):
            return -1
        self.holds_until = min(self.holds_until, link.expiry)
        return 1 + sum(0 < other.expiry < link.expiry for other in entries if other.kind is Kind.PARENT)


def stand_in_for(record: Record) -> Record:
    parents = tuple(entry for entry in record.persistent if entry.kind is Kind.PARENT)
    return Record(STAND_IN, "", parents, record.primary_group)


def census_of(records: Iterable[Record], now: float, progress: Progress | None = None) -> Census:
    census = Census()
    shapes = Shapes(now)
    cohorts: dict[Hashable, Cohort] = {}
    distinct: dict[str, Entry] = {}
    for done, record in enumerate(records):
        shape, own = shapes.of(record)
        if shape not in cohorts:
            cohorts[shape] = Cohort(stand_in_for(record))
        cohorts[shape].members.append(record)
        if own:
            cohorts[shape].with_own.append((record, own))
            distinct.update({entry.node: entry for entry in own})
        if record.fault:
            census.faults.append(record.fault)
        if progress and done % PROGRESS_STEP == 0:
            progress(done)
    census.holds_until = shapes.holds_until
    census.cohorts = list(cohorts.values())
    census.topics = {topic for entry in distinct.values() for topic in topics_of(entry)}
    return census


_of_directories: WeakKeyDictionary[Directory, Census] = WeakKeyDictionary()


def players_census(engine: Engine, progress: Progress | None = None) -> Census:
    """Taken once for each directory, which an edit or a change to a group leaves as it is."""
    players = engine.data.players
    if players not in _of_directories or _of_directories[players].holds_until < engine.now:
        _of_directories[players] = census_of(players.stream(), engine.now, progress)
    return _of_directories[players]


def known_topics(engine: Engine) -> set[Topic]:
    """All that the descriptions and the subjects other than LuckPerms' players name."""
    return named_topics(engine.data.records.values()) | set(described_topics(engine.data))
