"""The most that an edit can touch, told without asking anyone.

Denying kite.* on vip reaches vip's descendants, and the topics below kite. A new parent or weight for vip reaches the
same subjects, but reorders their groups, and so any topic may change.
"""

from permtui.insight.coverage import Coverage
from permtui.insight.impact.scope import surroundings, uses_auto_op
from permtui.insight.impact.topic_bits import TopicBits
from permtui.insight.inheritance import descendants_of, links_of
from permtui.model.changes import surplus
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.luckperms.look_up import AUTO_OP


class EditReach:
    def __init__(self, before: Engine, after: Engine, changed: frozenset[str], coverage: Coverage) -> None:
        self.before, self.after, self.coverage = before, after, coverage
        self.edited = {s: differing_entries(before.data.record(s), after.data.record(s)) for s in changed}
        """The entries that only one side has, by subject."""
        self._subjects = descendants_of(before.data, set(changed)) | descendants_of(after.data, set(changed))
        self._reaches_defaults = any(subject.startswith("defaults:") for subject in self._subjects)
        self.only_records_differ = surroundings(before) == surroundings(after)
        self.reorders = not self.only_records_differ or any(map(self._is_reordered, changed))
        """Whether someone may now go through other groups, or through the same in another order."""
        self.touches_everything = not self.only_records_differ or (self._reaches_defaults and self.reorders)
        auto_op = frozenset({AUTO_OP} if uses_auto_op([before, after]) else ())
        named = frozenset[Topic]().union(*(coverage.of(entry) for some in self.edited.values() for entry in some))
        self.topics = coverage.topics if self.reorders or named & auto_op else named | auto_op
        self.bits = TopicBits(self.topics, coverage)
        self.edited_bits = {subject: self.bits.covered_by(entries) for subject, entries in self.edited.items()}
        self.auto_op_bit = self.bits.of(auto_op)
        """This is the bit of the node that makes an operator, which can change any answer."""

    def includes(self, record: Record) -> bool:
        if self.touches_everything or self._reaches_defaults or record.id in self._subjects:
            return True
        return any(link.key in self._subjects for link in links_of(self.before.ruleset.as_loaded(record)))

    def _is_reordered(self, subject: str) -> bool:
        old, new = self.before.data.find(subject), self.after.data.find(subject)
        if old is None or new is None or old.primary_group != new.primary_group:
            return True
        return any(entry.kind in (Kind.PARENT, Kind.WEIGHT) for entry in self.edited[subject])


def moved_subjects(was: list[str], now: list[str]) -> set[str]:
    """Return the subjects without which the two walks are the same."""
    place = {subject: position for position, subject in enumerate(now)}
    moved = set(was).symmetric_difference(now)
    common = [subject for subject in was if subject not in moved]
    fewest = min(_out_of_step(common, place, 1), _out_of_step(common[::-1], place, -1), key=len)
    return moved.union(fewest)


def _out_of_step(subjects: list[str], place: dict[str, int], direction: int) -> list[str]:
    late, last = [], -len(place)
    for subject in subjects:
        if direction * place[subject] < last:
            late.append(subject)
        else:
            last = direction * place[subject]
    return late


def differing_entries(old: Record, new: Record) -> list[Entry]:
    """Return the entries that only one record has, or all if the order of the rest changed, which can break ties."""
    entries = []
    for layer in Layer:
        was, now = old.layer(layer), new.layer(layer)
        only = [*surplus(was, now), *surplus(now, was)]
        gone = {entry.meaning for entry in only}
        kept = [[(e.meaning, e.node, e.dropped) for e in side if e.meaning not in gone] for side in (was, now)]
        entries += only if kept[0] == kept[1] else [*was, *now]
    return entries
