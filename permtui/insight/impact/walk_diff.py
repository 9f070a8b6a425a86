"""The least that an edit changes: in a record's entries, and in a walk.

From [vip, fisher, default] to [fisher, vip, default], it is enough to say that one of vip and fisher has moved.
"""

from permtui.model.changes import surplus
from permtui.model.entries import Entry, Layer
from permtui.model.subjects import Record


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
