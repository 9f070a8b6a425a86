"""One answer under examination: what every kind of hint looks at, and how it proves a suspicion."""

from collections.abc import Iterator
from functools import cached_property

from permtui.insight.hints.entry_index import entry_index_of
from permtui.insight.hints.hint import Remedy
from permtui.insight.known_nodes import KnownNodes, known_nodes
from permtui.insight.wording import label_of, name_of
from permtui.model.contexts import Pair
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.problems import Mend
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Fate, Match, Question, Step

MOST_TRIALS = 24


class Inquiry:
    def __init__(self, engine: Engine, explanation: Explanation, wait: bool) -> None:
        self.engine = engine
        self.data = engine.data
        self.explanation = explanation
        self.question = explanation.question
        self.topic = explanation.question.topic
        self.wait = wait
        """Whether it may wait for the plugins' jars to be read."""
        self.records = [engine.data.record(holder) for holder in dict.fromkeys(s.holder for s in explanation.steps)]
        self.indexes = [entry_index_of(record, engine.rules) for record in self.records]
        self._trials = 0

    @cached_property
    def active(self) -> set[Pair]:
        return {(context.key, context.value) for context in self.explanation.contexts}

    @cached_property
    def known(self) -> KnownNodes:
        return known_nodes(self.data, self.wait)

    def name(self, subject: str) -> str:
        return name_of(self.data, subject)

    def with_fate(self, fate: Fate) -> Iterator[tuple[Step, Match]]:
        for step in self.explanation.steps:
            yield from ((step, match) for match in (*step.entries, *step.skipped_parents) if match.fate is fate)

    def respelling(self, subject: str, layer: Layer, old: Entry | None, new: Entry) -> Remedy:
        was = f"Change {label_of(self.data, old)} to" if old else "Add"
        meant = new.node if new.is_option else label_of(self.data, new)
        label = f"{was} {meant}{'' if new.value else ' = false'} on {self.name(subject)}"
        return Remedy(subject, layer, Mend((old,) if old else (), (new,)), label)

    def could_matter(self, mend: Mend) -> bool:
        """Tell quickly whether the change could alter the answer, and so is worth trying."""
        covers = self.engine.ruleset.covers
        return any(e.kind in (Kind.PARENT, Kind.WEIGHT) or covers(e, self.topic) for e in (*mend.remove, *mend.add))

    def would_change(self, remedy: Remedy, question: Question | None = None) -> bool:
        """Make the change, and ask again. `question` stands in for the one that was asked."""
        self._trials += 1
        if self._trials > MOST_TRIALS:
            return False
        record = self.data.record(remedy.subject)
        going = {entry.meaning for entry in remedy.mend.remove}
        entries = (*(e for e in record.layer(remedy.layer) if e.meaning not in going), *remedy.mend.add)
        other = self.engine.over(self.data.with_records({record.id: record.with_layer(remedy.layer, entries)}))
        return self.differs(other.answer(question or self.question))

    def differs(self, value: bool | str | None) -> bool:
        """Return whether a player would notice the difference. Denied and not set are the same to them."""
        current = self.explanation.value
        return value != current if self.topic.is_option else bool(value) != bool(current)
