"""Which changes no longer fit, because someone else has touched their target since they were made."""

from collections.abc import Iterable, Sequence

from permtui.model.changes import (
    Change,
    EntryChange,
    PrimaryGroupChange,
    SubjectChange,
    by_subject,
    is_default_parent,
    same_entries,
    split_tracks,
)
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Layer, Slot
from permtui.model.subjects import DEFAULT_GROUP, Record


def clashing(data: Dataset, changes: Sequence[Change]) -> list[Change]:
    """Return the changes whose target someone else has touched since they were made."""
    tracks, others = split_tracks(changes)
    found: list[Change] = [change for change in tracks if change.conflicts_with(data.tracks.get(change.name))]
    return found + [c for subject, own in by_subject(others).items() for c in conflicts(data.record(subject), own)]


def is_gone(record: Record, changes: Sequence[Change]) -> bool:
    """Return whether the changes count on a subject that has been deleted since."""
    # LuckPerms' players and the built-in subjects exist whether or not anything is stored for them.
    lasts = record.stored or record.primary_group or record.id == DEFAULT_GROUP or record.id.startswith("defaults:")
    return not lasts and not any(isinstance(change, SubjectChange) for change in changes)


def conflicts(record: Record, changes: Sequence[Change]) -> list[Change]:
    """Return those of one subject's changes whose target someone else has touched since they were made."""
    held = entries_by_slot(record, changes)
    gone = is_gone(record, changes)
    found: list[Change] = []
    for change in changes:
        if isinstance(change, EntryChange):
            current = held[change.layer, change.slot]
            clashes = not same_entries(current, change.before) and not same_entries(current, change.after)
            clashes = clashes or (gone and change.layer is Layer.PERSISTENT)
        elif isinstance(change, PrimaryGroupChange):
            clashes = record.primary_group not in (change.before, change.after)
        else:
            clashes = isinstance(change, SubjectChange) and record.stored and _holds_more(record, change, changes)
        if clashes:
            found.append(change)
    return found


def entries_by_slot(record: Record, changes: Iterable[Change]) -> dict[tuple[Layer, Slot], list[Entry]]:
    """Return what the record holds in each slot that the changes touch."""
    held: dict[tuple[Layer, Slot], list[Entry]] = {
        (change.layer, change.slot): [] for change in changes if isinstance(change, EntryChange)
    }
    keys = {slot.key for _, slot in held}
    for layer, entries in ((Layer.PERSISTENT, record.persistent), (Layer.TRANSIENT, record.transient)):
        for entry in entries:
            if entry.key in keys and (found := held.get((layer, entry.slot))) is not None:
                found.append(entry)
    return held


def _holds_more(record: Record, change: SubjectChange, changes: Sequence[Change]) -> bool:
    """Return whether a deletion would take entries that it never saw, or a new group be mixed with someone else's."""
    if change.after and (record.collection != "group" or record.id == DEFAULT_GROUP):
        return False
    touched = {other.slot for other in changes if isinstance(other, EntryChange)}
    return any(entry.slot not in touched and not is_default_parent(entry) for entry in record.persistent)
