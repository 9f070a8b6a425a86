"""Who gains and who loses what between two data sets.

Within its scope the result equals asking each subject each question. The work is spared by asking only about
what a change can touch, and by asking once for all whose answers rest on the same groups.
"""

from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from permtui.insight import impact_scope
from permtui.insight.census import STAND_IN, Cohort, Progress, players_census
from permtui.insight.coverage import Coverage
from permtui.insight.graph import descendants_of, links_of
from permtui.insight.impact_scope import AUTO_OP, contexts_that_matter, scope_contexts, surroundings
from permtui.insight.partition import Partition
from permtui.model.changes import surplus
from permtui.model.contexts import Contexts, keys_of
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.engine import Engine

Value: TypeAlias = bool | str | None
"""For a permission, whether it is granted."""

_Walks: TypeAlias = tuple[tuple[str, ...], tuple[str, ...]]
_Found: TypeAlias = frozenset[tuple[Topic, Value, Value]]
_WEIGHT = frozenset({Topic("weight", True)})


class Shift(NamedTuple):
    topic: Topic
    before: Value
    after: Value
    where: tuple[Contexts, ...]
    """The contexts tried in which the answer changes so."""
    elsewhere: tuple[Contexts, ...]
    """The other contexts tried."""


@dataclass
class Impact:
    changed: frozenset[str]
    topics: frozenset[Topic]
    contexts: list[Contexts]
    """Tried for everyone. A player is also tried in those that their own entries name."""
    contexts_left_out: int
    faults: list[Problem]
    shifts: dict[frozenset[Shift], list[Record]] = field(default_factory=dict)
    """The subjects, by all that changes for them."""

    @property
    def subjects(self) -> int:
        return sum(map(len, self.shifts.values()))

    def of(self, subject: str) -> frozenset[Shift]:
        holding = (shifts for shifts, records in self.shifts.items() if any(r.id == subject for r in records))
        return next(holding, frozenset())


def impact_of(
    before: Engine,
    after: Engine,
    changed: Collection[str],
    progress: Progress | None = None,
    coverage: Coverage | None = None,
) -> Impact:
    """`changed` lists the subjects whose records differ. All other players are taken from `after`."""
    census = players_census(after, progress)
    coverage = coverage or impact_scope.scope_topics([before, after], changed, census)
    assessment = _Assessment(before, after, frozenset(changed), coverage)
    apart = {*before.data.records, *after.data.records, *changed, *before.data.operators, *after.data.operators}
    work: list[str | Cohort] = [*sorted(apart), *census.cohorts]
    for done, item in enumerate(work):
        if progress and done % 32 == 0:
            progress(0)
        if isinstance(item, Cohort):
            assessment.add_cohort(item, apart)
        elif before.data.find(item) or after.data.find(item):
            assessment.add_alone(before.data.record(item), after.data.record(item))
    assessment.impact.faults += census.faults
    return assessment.impact


def outcome(engine: Engine, record: Record, topic: Topic, contexts: Contexts) -> Value:
    value = engine.value(record, topic, contexts)
    return value if topic.is_option else bool(value)


class _Assessment:
    def __init__(self, before: Engine, after: Engine, changed: frozenset[str], coverage: Coverage) -> None:
        self._engines = engines = (before, after)
        self._coverage = coverage
        self._edited = {s: _differing(before.data.record(s), after.data.record(s)) for s in changed}
        reshaped = {subject for subject in changed if self._is_reshaped(subject)}
        self._reached = descendants_of(before.data, set(changed)) | descendants_of(after.data, set(changed))
        self._reaches_defaults = any(subject.startswith("defaults:") for subject in self._reached)
        self._anything = surroundings(before) != surroundings(after) or (self._reaches_defaults and bool(reshaped))
        self._reshapes = self._anything or bool(reshaped)
        self._op_node = frozenset({AUTO_OP} if impact_scope.uses_auto_op(engines) else ())
        edited = [entry for entries in self._edited.values() for entry in entries]
        direct = self._covered(edited)
        self._possible = coverage.topics if self._reshapes or direct & self._op_node else direct | self._op_node
        shared = [e for engine in engines for r in engine.data.records.values() for e in (*r.persistent, *r.transient)]
        self._link_keys = keys_of(pair for entry in shared if entry.kind is Kind.PARENT for pair in entry.contexts)
        self._edit_contexts = set(
            sorted({entry.contexts for entry in edited if entry.contexts})[: impact_scope.MOST_CONTEXTS]
        )
        contexts = scope_contexts(self._edit_contexts, contexts_that_matter(shared, coverage, self._possible))
        most = impact_scope.MOST_CONTEXTS
        self.impact = Impact(changed, coverage.topics, contexts[:most], max(0, len(contexts) - most), [*after.faults])
        self._held: dict[str, frozenset[Topic]] = {}
        self._touched: dict[Hashable, frozenset[Topic]] = {}
        self._partitions: dict[frozenset[Topic], Partition] = {}
        self._by_walks: dict[tuple[Contexts, _Walks], _Found] = {}
        self._answers: dict[Hashable, dict[int, _Found]] = {}
        self._shifts: dict[tuple[Contexts, ...], dict[Hashable, Shift]] = {}
        self._shift_sets: dict[Hashable, frozenset[Shift]] = {}

    def add_alone(self, old: Record, new: Record) -> None:
        if self._may_change(old):
            contexts = self._contexts_for((*old.persistent, *old.transient, *new.persistent, *new.transient))
            touched = [self._touched_by(self._walks(old, new, one)) for one in contexts]
            self._note(
                contexts, [self._asked(old, new, t, one) for t, one in zip(touched, contexts, strict=True)], [new]
            )

    def add_cohort(self, cohort: Cohort, apart: set[str]) -> None:
        stand_in = cohort.stand_in
        if not self._may_change(stand_in):
            return
        if self._engines[1].calculators:
            for record in (record for record in cohort.members if record.id not in apart):
                self.add_alone(record, record)
            return
        contexts = self._contexts_for(stand_in.persistent)
        walks: dict[Contexts, _Walks] = {}
        shared = [self._shared(stand_in, one, walks) for one in contexts]
        touched = frozenset().union(*{topics for topics, _ in shared}, self._op_node)
        special = set()
        for record, own in cohort.with_own:
            if record.id not in apart and any(not touched.isdisjoint(self._coverage.of(entry)) for entry in own):
                special.add(record.id)
                self._add_member(record, own, stand_in, walks)
        if any(found for _, found in shared):
            members = [record for record in cohort.members if record.id not in special and record.id not in apart]
            self._note(contexts, [found for _, found in shared], members)

    def _add_member(
        self, record: Record, own: tuple[Entry, ...], stand_in: Record, walks: dict[Contexts, _Walks]
    ) -> None:
        """The cohort's answers hold for a member, but for the topics that their own entries speak of."""
        covered = self._covered(own)
        if covered & self._op_node:
            self.add_alone(record, record)
            return
        contexts = self._contexts_for(record.persistent)
        results = []
        for one in contexts:
            topics, found = self._shared(stand_in, one, walks)
            personal = self._asked(record, record, covered & topics, one)
            replaced = frozenset(change for change in found if change[0] in covered)
            results.append(found if personal == replaced else found - replaced | personal)
        self._note(contexts, results, [record])

    def _shared(
        self, stand_in: Record, contexts: Contexts, walks: dict[Contexts, _Walks]
    ) -> tuple[frozenset[Topic], _Found]:
        keys = (
            self._link_keys | keys_of(pair for link in stand_in.persistent for pair in link.contexts)
            if contexts
            else ()
        )
        steering = tuple(pair for pair in contexts if pair[0] in keys)
        if steering not in walks:
            walks[steering] = self._walks(stand_in, stand_in, steering)
        topics = self._touched_by(walks[steering])
        if not topics:
            return topics, frozenset()
        key = (contexts, walks[steering])
        if key not in self._by_walks:
            if topics not in self._partitions:
                self._partitions[topics] = Partition(topics, self._speakers(topics))
            known = self._answers.setdefault((contexts, topics), {})
            parts = self._partitions[topics].along(walks[steering])
            for number, part in parts:
                if number not in known:
                    known[number] = self._asked(stand_in, stand_in, part, contexts)
            self._by_walks[key] = frozenset().union(*[known[number] for number, _ in parts])
        return topics, self._by_walks[key]

    def _speakers(self, topics: frozenset[Topic]) -> dict[str, frozenset[Topic]]:
        """Which of the topics each possible ancestor has a say in. Whoever can make an operator has one in all."""
        subjects = {subject for engine in self._engines for subject in engine.data.records}
        held = ((subject, self._held_by(subject)) for subject in subjects)
        return {subject: topics if own & self._op_node else topics & own for subject, own in held}

    def _asked(self, old: Record, new: Record, topics: Iterable[Topic], contexts: Contexts) -> _Found:
        before, after = self._engines
        answers = ((t, outcome(before, old, t, contexts), outcome(after, new, t, contexts)) for t in topics)
        return frozenset(answer for answer in answers if answer[1] != answer[2])

    def _walks(self, old: Record, new: Record, contexts: Contexts) -> _Walks:
        was = _walk(self._engines[0], old, contexts)
        return was, _walk(self._engines[1], new, contexts) if self._reshapes else was

    def _touched_by(self, walks: _Walks) -> frozenset[Topic]:
        """What the edited entries speak of, and all that is held by a subject who joined, left or moved."""
        if self._anything:
            return self._coverage.topics
        was, now = walks
        moved: set[str] = set()
        if was != now:
            common = set(was) & set(now)
            order = zip((s for s in was if s in common), (s for s in now if s in common), strict=True)
            moved = {subject for a, b in order if a != b for subject in (a, b)} | (set(was) ^ set(now))
        key = (self.impact.changed.intersection((*was, *now)), frozenset(moved))
        if key not in self._touched:
            topics = self._covered(e for s in key[0] for e in self._edited[s]).union(*map(self._held_by, moved))
            self._touched[key] = self._coverage.topics if topics & self._op_node else topics
        return self._touched[key]

    def _contexts_for(self, own: Iterable[Entry]) -> list[Contexts]:
        named = contexts_that_matter(own, self._coverage, self._possible)
        if not named:
            return self.impact.contexts
        more = scope_contexts(self._edit_contexts, named)[: impact_scope.MOST_CONTEXTS]
        return list(dict.fromkeys([*self.impact.contexts, *more]))

    def _note(self, contexts: list[Contexts], results: list[_Found], records: list[Record]) -> None:
        if not records or not any(results):
            return
        key = (tuple(contexts), tuple(results))
        if key not in self._shift_sets:
            everywhere = frozenset.intersection(*results)
            partly = frozenset.union(*results) - everywhere
            holds_in = [(change, (True,) * len(results)) for change in everywhere]
            holds_in += [(change, tuple([change in found for found in results])) for change in partly]
            known = self._shifts.setdefault(key[0], {})
            for change, holds in (pair for pair in holds_in if pair not in known):
                where, elsewhere = (
                    tuple(c for c, h in zip(contexts, holds, strict=True) if h is side) for side in (True, False)
                )
                known[change, holds] = Shift(*change, where, elsewhere)
            self._shift_sets[key] = frozenset(map(known.__getitem__, holds_in))
        self.impact.shifts.setdefault(self._shift_sets[key], []).extend(records)

    def _may_change(self, record: Record) -> bool:
        if self._anything or self._reaches_defaults or record.id in self._reached:
            return True
        return any(link.key in self._reached for link in links_of(self._engines[0].ruleset.as_loaded(record)))

    def _is_reshaped(self, subject: str) -> bool:
        old, new = (engine.data.find(subject) for engine in self._engines)
        if old is None or new is None or old.primary_group != new.primary_group:
            return True
        return any(entry.kind in (Kind.PARENT, Kind.WEIGHT) for entry in self._edited[subject])

    def _covered(self, entries: Iterable[Entry]) -> frozenset[Topic]:
        return frozenset().union(*map(self._coverage.of, entries))

    def _held_by(self, subject: str) -> frozenset[Topic]:
        if subject not in self._held:
            records = [engine.data.record(subject) for engine in self._engines]
            held = self._covered(entry for record in records for entry in (*record.persistent, *record.transient))
            weighs = self._engines[1].ruleset.weight(records[1]) is not None
            self._held[subject] = held | (_WEIGHT & self._coverage.topics) if weighs else held
        return self._held[subject]


def _walk(engine: Engine, record: Record, contexts: Contexts) -> tuple[str, ...]:
    subjects = [visit.holdings.record.id for visit in engine.ruleset.chain(record, engine.situation(record, contexts))]
    return tuple([subject for subject in subjects if subject != STAND_IN])


def _differing(old: Record, new: Record) -> list[Entry]:
    """The entries that only one of the two has. If the rest are in another order, which can break ties, all."""
    entries = []
    for layer in Layer:
        was, now = old.layer(layer), new.layer(layer)
        only = [*surplus(was, now), *surplus(now, was)]
        gone = {entry.meaning for entry in only}
        kept = [[(e.meaning, e.node, e.dropped) for e in side if e.meaning not in gone] for side in (was, now)]
        entries += only if kept[0] == kept[1] else [*was, *now]
    return entries
