"""Who gains and who loses what between two data sets.

The result equals asking each subject each question in its scope, but far fewer are asked. With the groups default,
vip and admin (admin inherits vip, and holds kite.fly itself), denying kite.fly on vip goes:

  1. reach     what the edit can touch (edit_reach.py)      the topic kite.fly; vip and admin
  2. contexts  where to try it (contexts_tried.py)          with none, as no entry for it names one
  3. cohorts   players by their parents (players/census.py) [default]: 49,000, [vip]: 900, [admin]: 3
  4. ask       before and after (before_and_after.py)       [default] is out of reach, [vip] loses it, [admin] keeps it
  5. members   again for each whose own entries match       Pip, a vip with kite.*, is asked alone, and loses it too
"""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property, reduce
from operator import or_

from permtui.insight.coverage import Coverage
from permtui.insight.impact.answer_changes import AnswerChange, AnswerChanges, overlaid
from permtui.insight.impact.before_and_after import BeforeAndAfter
from permtui.insight.impact.contexts_tried import ContextsTried
from permtui.insight.impact.edit_reach import EditReach
from permtui.insight.impact.scope import scope_topics
from permtui.insight.impact.topic_bits import positions
from permtui.insight.inheritance import descendants_of
from permtui.insight.players.census import Cohort, players_census, set_apart
from permtui.insight.players.parent_signature import ParentSignatures
from permtui.model.contexts import Contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress


@dataclass
class Impact:
    changed: frozenset[str]
    topics: frozenset[Topic]
    contexts: tuple[Contexts, ...]
    """Everyone is tried in these. A player is also tried in those that their own entries name."""
    contexts_left_out: int
    faults: list[Problem]
    data: Dataset
    """This is the data as the edit leaves it."""
    numbered: list[Topic]
    """The topic that each bit stands for."""
    engines: tuple[Engine, Engine]
    """The first has the data before the edit, and the second the data after it."""
    affected: list[tuple[AnswerChanges, list[Record]]] = field(default_factory=list)
    """Each row has some changes, and the subjects who undergo just those. No subject is in two rows."""

    @property
    def subjects(self) -> int:
        return sum(len(records) for _, records in self.affected)

    @property
    def nodes(self) -> int:
        return reduce(or_, (bits for changes, _ in self.affected for bits in changes.values()), 0).bit_count()

    def of(self, subject: str) -> set[tuple[Topic, AnswerChange]]:
        own = (changes for changes, records in self.affected if any(record.id == subject for record in records))
        return {(self.numbered[at], change) for change, bits in next(own, {}).items() for at in positions(bits)}


def impact_of(
    before: Engine,
    after: Engine,
    changed: Collection[str],
    progress: Progress | None = None,
    coverage: Coverage | None = None,
) -> Impact:
    """Work out who gains and loses what by an edit to the `changed` subjects. Other players are taken from `after`."""
    changed = frozenset(changed)
    census = players_census(after, progress)
    reach = EditReach(before, after, changed, coverage or scope_topics([before, after], changed, census))
    assessment = _Assessment(reach, progress)
    apart = {*set_apart(before.data), *set_apart(after.data), *changed}
    for subject in sorted(apart, key=lambda subject: (subject not in changed, subject)):
        if before.data.find(subject) or after.data.find(subject):
            assessment.add_alone(before.data.record(subject), after.data.record(subject))
    for cohort in census.cohorts:
        assessment.add_cohort(cohort, apart)
        assessment.players_done += len(cohort.members)
        before.ruleset.forget_walks()
        after.ruleset.forget_walks()
    tried, faults = assessment.contexts, [*after.faults, *census.faults]
    topics, numbered = reach.coverage.topics, reach.bits.topics
    return Impact(
        changed,
        topics,
        tried.for_everyone,
        tried.left_out,
        faults,
        after.data,
        numbered,
        (before, after),
        assessment.affected,
    )


class _Assessment:
    """An assessment goes through the subjects, and asks about as few as it can."""

    def __init__(self, reach: EditReach, progress: Progress | None) -> None:
        self.contexts = ContextsTried(reach)
        self.affected: list[tuple[AnswerChanges, list[Record]]] = []
        self.players_done = 0
        self._reach = reach
        self._progress = progress
        self._asking = BeforeAndAfter(reach, self.contexts)
        self._signatures = ParentSignatures(reach.before.now)
        self._by_signature: dict[tuple[int, tuple[Contexts, ...]], tuple[AnswerChanges, int]] = {}

    def add_alone(self, old: Record, new: Record) -> None:
        if self._reach.includes(old):
            contexts = self.contexts.for_holder_of((*old.persistent, *old.transient, *new.persistent, *new.transient))
            self._add(self._ask(old, new, contexts)[0], [new])

    def add_cohort(self, cohort: Cohort, apart: set[str]) -> None:
        reach = self._reach
        if not reach.includes(cohort.stand_in):
            return
        if reach.after.calculators:  # these may put each member in other contexts
            for record in (record for record in cohort.members if record.id not in apart):
                self.add_alone(record, record)
            return
        contexts = self.contexts.for_holder_of(cohort.stand_in.persistent)
        shared, touched = self._ask_for_cohort(cohort.stand_in, contexts)
        if not touched:
            return
        different = set()
        for record, own in paced(cohort.with_own, 64):
            matched = reach.bits.covered_by(own) & (touched | reach.auto_op_bit)
            if matched and record.id not in apart and self._add_if_different(record, matched, shared, contexts):
                different.add(record.id)
        if shared:
            self._add(shared, [r for r in cohort.members if r.id not in different and r.id not in apart])

    def _add_if_different(
        self, member: Record, matched: int, shared: AnswerChanges, contexts: tuple[Contexts, ...]
    ) -> bool:
        """Add the member alone if their own entries set them apart from their cohort, and return whether so."""
        if matched & self._reach.auto_op_bit or self.contexts.for_holder_of(member.persistent) != contexts:
            self.add_alone(member, member)
            return True
        changes = overlaid(shared, self._ask(member, member, contexts, matched)[0], matched)
        if changes != shared:
            self._add(changes, [member])
        return changes != shared

    def _ask_for_cohort(self, stand_in: Record, contexts: tuple[Contexts, ...]) -> tuple[AnswerChanges, int]:
        """Work out a cohort's changes, once for cohorts that differ only in parents with no matching entry."""
        if self._reach.reorders:
            return self._ask(stand_in, stand_in, contexts)
        loaded = self._reach.before.ruleset.as_loaded(stand_in)
        key = (self._signatures.narrowed(loaded, self._leads_to_a_match), contexts)
        if key not in self._by_signature:
            self._by_signature[key] = self._ask(stand_in, stand_in, contexts)
        return self._by_signature[key]

    def _leads_to_a_match(self, link: Entry) -> bool:
        return link.key in self._inheriting_a_match or bool(self._reach.bits.covered_by([link]))

    @cached_property
    def _inheriting_a_match(self) -> set[str]:
        data = self._reach.before.data
        return descendants_of(data, {*self._reach.edited, *filter(self._asking.matched_by, data.records)})

    def _ask(
        self, old: Record, new: Record, contexts: tuple[Contexts, ...], among: int = -1
    ) -> tuple[AnswerChanges, int]:
        if self._progress:
            self._progress(self.players_done)
        return self._asking.changes(old, new, contexts, among)

    def _add(self, changes: AnswerChanges, records: list[Record]) -> None:
        if changes and records:
            self.affected.append((changes, records))
