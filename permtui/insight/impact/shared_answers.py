"""Many answers for many subjects, from few questions.

An answer rests only on the subjects along the walk who hold a matching entry, and on their order. If only vip and
default have an entry for kite.fly, then [vip, fisher, default] and [donor, vip, default] are both the sequence
(vip, default), and the rules are asked once for the two.
Contexts are tried one by one only where such an entry names one.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple, TypeAlias

from permtui.insight.impact.topic_bits import TopicBits, positions
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.holdings import Situation
from permtui.support.pacing import paced

Value: TypeAlias = bool | str | None
"""A value is an option's text, or whether a permission is granted."""

Values: TypeAlias = dict[tuple[Value, ...], int]
"""The answers in each of some situations, with the topics that have just those."""

_WEIGHT = Topic("weight", True)


class _Holder(NamedTuple):
    name: Hashable
    """None for the subject who is asked about, whose entries are shared with no one."""
    matched: int
    by_context: int
    """These are the matched topics whose entries name a context."""


class _Known:
    """This holds the bits of the topics that have been asked, and their answers."""

    __slots__ = ("asked", "values")

    def __init__(self) -> None:
        self.asked = 0
        self.values: Values = {}


class _Sequence(_Known):
    """This holds what one sequence of holders answers in any context, and the longer sequences that start with it."""

    __slots__ = ("by_context", "longer")

    def __init__(self) -> None:
        self.asked, self.values = 0, {}
        self.longer: dict[Hashable, _Sequence] = {}
        self.by_context: dict[Hashable, _Known] = {}

    def then(self, name: Hashable) -> "_Sequence":
        longer = self.longer.get(name)
        if longer is None:
            longer = _Sequence()
            if name is not None:
                self.longer[name] = longer
        return longer

    def known_in(self, situations: Hashable) -> _Known:
        return self.by_context.get(situations) or self.by_context.setdefault(situations, _Known())


class SharedAnswers:
    def __init__(self, engine: Engine, bits: TopicBits, auto_op_bit: int, alike: "SharedAnswers | None" = None) -> None:
        """Take over the answers of `alike`, which differs only in some subjects' records."""
        self.engine = engine
        self._bits = bits
        self._auto_op_bit = auto_op_bit
        self._weight_bit = bits.of([_WEIGHT])
        self._alike = alike
        self._holders: dict[str, _Holder] = {}
        self._roots: dict[Hashable, _Sequence] = alike._roots if alike else {}

    def matched_by(self, subject: str) -> int:
        return self._holder_of(subject).matched

    def of(self, record: Record, walk: list[str], topics: int, situations: Sequence[Situation]) -> Values:
        """Return the record's answers in each situation. Its chain must be `walk` in all of them."""
        parts = [(self._root(record), topics)]
        by_context = 0
        own = self._holder(self.engine.ruleset.as_loaded(record), None)
        for subject in walk:
            holder = own if subject == record.id else self._holders.get(subject) or self._holder_of(subject)
            if matched := holder.matched & topics:
                by_context |= holder.by_context & matched
                parts = _split(parts, holder.name, matched)
        plain = topics ^ by_context
        anywhere = [(sequence, some) for sequence, bits in parts if (some := bits & plain)] if by_context else parts
        everywhere = self._recall(record, situations[:1], anywhere)
        found = {answer * len(situations): bits for answer, bits in everywhere.items()}
        if by_context:
            key = tuple([situation.active for situation in situations])
            wanted = [(sequence.known_in(key), some) for sequence, bits in parts if (some := bits & by_context)]
            for answer, bits in self._recall(record, situations, wanted).items():
                found[answer] = found.get(answer, 0) | bits
        return found

    def _recall(self, record: Record, situations: Sequence[Situation], wanted: Sequence[tuple[_Known, int]]) -> Values:
        new = [
            (known, at) for known, bits in wanted if (unasked := bits ^ bits & known.asked) for at in positions(unasked)
        ]
        if new:
            topics = [self._bits.topics[position] for _, position in new]
            answers = zip(*[self._asked(record, topics, situation) for situation in situations], strict=True)
            for (known, position), answer in zip(new, answers, strict=True):
                known.asked |= (bit := 1 << position)
                known.values[answer] = known.values.get(answer, 0) | bit
        found: Values = {}
        for known, bits in wanted:
            for answer, having in known.values.items():
                if having := having & bits:
                    found[answer] = found.get(answer, 0) | having
        return found

    def _asked(self, record: Record, topics: list[Topic], situation: Situation) -> list[Value]:
        decide = self.engine.ruleset.decide
        return [
            decision.value if (decision := decide(record, topic, situation)) else None if topic.is_option else False
            for topic in paced(topics, 128)
        ]

    def _root(self, record: Record) -> _Sequence:
        """Return where the record's look-up starts. All users share a start, and so do all groups."""
        kind = record.collection if record.id.startswith(("user:", "group:")) else record.id
        key = (kind, record.id in self.engine.data.operators)
        return self._roots.get(key) or self._roots.setdefault(key, _Sequence())

    def _holder_of(self, subject: str) -> _Holder:
        holder = self._holders.get(subject)
        if holder is None:
            data, alike = self.engine.data, self._alike
            if alike and alike.engine.data.find(subject) is data.find(subject):
                holder = alike._holder_of(subject)
            else:
                holder = self._holder(data.record(subject), object())
            self._holders[subject] = holder
        return holder

    def _holder(self, record: Record, name: Hashable) -> _Holder:
        """Describe one subject of a chain by the topics that it matches. One that can make an operator matches all."""
        bits, entries = self._bits, record.persistent + record.transient
        matched = bits.covered_by(entries)
        by_context = bits.covered_by([entry for entry in entries if entry.contexts]) if matched else 0
        if self._weight_bit and self.engine.ruleset.weight(record) is not None:
            matched |= self._weight_bit
        operator = self._auto_op_bit
        return _Holder(
            name, bits.all if matched & operator else matched, bits.all if by_context & operator else by_context
        )


def _split(parts: list[tuple[_Sequence, int]], name: Hashable, matched: int) -> list[tuple[_Sequence, int]]:
    split = []
    for part in parts:
        if both := part[1] & matched:
            sequence, bits = part
            split.append((sequence.then(name), both))
            if both != bits:
                split.append((sequence, bits ^ both))
        else:
            split.append(part)
    return split
