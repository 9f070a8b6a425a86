"""Edits as small values: each says what one slot, or one subject's existence, was and is to be."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer, Slot
from permtui.model.subjects import Record


class EntryChange(NamedTuple):
    subject: str
    layer: Layer
    slot: Slot
    before: tuple[Entry, ...]
    after: tuple[Entry, ...]

    @property
    def target(self) -> object:
        return (self.subject, self.layer, self.slot)

    @property
    def is_void(self) -> bool:
        return same_entries(self.before, self.after)

    def inverted(self) -> "EntryChange":
        return self._replace(before=self.after, after=self.before)


class SubjectChange(NamedTuple):
    """A subject comes to be stored, or ceases to be."""

    subject: str
    before: bool
    after: bool
    name: str = ""
    primary_group: str = ""

    @property
    def layer(self) -> Layer:
        return Layer.PERSISTENT

    @property
    def target(self) -> object:
        return self.subject

    @property
    def is_void(self) -> bool:
        return self.before == self.after

    def inverted(self) -> "SubjectChange":
        return self._replace(before=self.after, after=self.before)


Change: TypeAlias = EntryChange | SubjectChange


def same_entries(one: Iterable[Entry], other: Iterable[Entry]) -> bool:
    return Counter(entry.meaning for entry in one) == Counter(entry.meaning for entry in other)


def in_slot(entries: Iterable[Entry], slot: Slot) -> tuple[Entry, ...]:
    return tuple(entry for entry in entries if entry.key == slot.key and entry.slot == slot)


def surplus(entries: Iterable[Entry], over: Iterable[Entry]) -> list[Entry]:
    """Those of `entries` that `over` has no equal for. Of two equal ones, the later is the surplus."""
    spare = Counter(entry.meaning for entry in over)
    extra = []
    for entry in entries:
        spare[entry.meaning] -= 1
        if spare[entry.meaning] < 0:
            extra.append(entry)
    return extra


def changes_between(subject: str, layer: Layer, old: Iterable[Entry], new: Iterable[Entry]) -> list[EntryChange]:
    slots: dict[Slot, tuple[list[Entry], list[Entry]]] = {}
    for side, entries in enumerate((old, new)):
        for entry in entries:
            slots.setdefault(entry.slot, ([], []))[side].append(entry)
    changes = (EntryChange(subject, layer, slot, tuple(was), tuple(now)) for slot, (was, now) in slots.items())
    return [change for change in changes if not change.is_void]


def differences(old: Record, new: Record, blank: Record) -> list[Change]:
    """The persistent changes from one record to the other. One that is not stored holds what `blank` does."""
    old_entries, new_entries = (record.persistent if record.stored else blank.persistent for record in (old, new))
    changes: list[Change] = [*changes_between(old.id, Layer.PERSISTENT, old_entries, new_entries)]
    if old.stored != new.stored:
        kept = old if old.stored else new
        changes.insert(0, SubjectChange(old.id, old.stored, new.stored, kept.name, kept.primary_group))
    return changes


def combined(changes: Iterable[Change]) -> tuple[Change, ...]:
    """The net effect: one change for each target, from its first `before` to its last `after`."""
    net: dict[object, Change] = {}
    for change in changes:
        first = net.get(change.target)
        # One target is only ever changed in one way, so the two are of the same type.
        net[change.target] = change._replace(before=first.before) if first else change  # type: ignore[arg-type]
    return tuple(change for change in net.values() if not change.is_void)


def by_subject(changes: Iterable[Change]) -> dict[str, list[Change]]:
    grouped: dict[str, list[Change]] = {}
    for change in changes:
        grouped.setdefault(change.subject, []).append(change)
    return grouped


def apply_changes(data: Dataset, changes: Iterable[Change]) -> Dataset:
    changed: dict[str, Record | None] = {}
    for subject, own in by_subject(changes).items():
        record = changed_record(data.record(subject), own)
        deleted = any(isinstance(change, SubjectChange) and not change.after for change in own)
        if not deleted:
            changed[subject] = record
        elif data.always_exists(subject) or record.transient:
            changed[subject] = data.blank(subject)._replace(name=record.name, transient=record.transient)
        else:
            changed[subject] = None
    return data.with_records(changed) if changed else data


def changed_record(record: Record, changes: Sequence[Change]) -> Record:
    """`stored` then says whether anything is to be kept for the subject."""
    deleted = False
    for change in changes:
        if isinstance(change, EntryChange):
            entries = _filled(record.layer(change.layer), change)
            stored = record.stored or (change.layer is Layer.PERSISTENT and entries != record.persistent)
            record = record.with_layer(change.layer, entries)._replace(stored=stored)
        elif not change.after:
            deleted = True
        elif not record.stored:
            name, primary_group = change.name or record.name, change.primary_group or record.primary_group
            record = record._replace(stored=True, name=name, primary_group=primary_group)
    return record._replace(stored=False, persistent=()) if deleted else record


def conflicts(record: Record, changes: Sequence[Change]) -> list[Change]:
    """The changes whose target someone else has touched since they were made."""
    clashing: list[Change] = []
    for change in changes:
        if isinstance(change, EntryChange):
            current = in_slot(record.layer(change.layer), change.slot)
            if not same_entries(current, change.before) and not same_entries(current, change.after):
                clashing.append(change)
        elif not change.after and record.stored:
            entry_changes = [other for other in changes if isinstance(other, EntryChange)]
            if any(not _is_default_parent(entry) for entry in changed_record(record, entry_changes).persistent):
                clashing.append(change)
    return clashing


def _is_default_parent(entry: Entry) -> bool:
    return entry.kind is Kind.PARENT and entry.key == "group:default" and not entry.contexts and not entry.expiry


def _filled(entries: tuple[Entry, ...], change: EntryChange) -> tuple[Entry, ...]:
    """Keep what stays, put new entries in the places of those that go, and append the rest, as a save does."""
    current = in_slot(entries, change.slot)
    arriving = surplus(change.after, current)
    staying = Counter(entry.meaning for entry in change.after)
    result = []
    for entry in entries:
        if entry not in current:
            result.append(entry)
        elif staying[entry.meaning] > 0:
            staying[entry.meaning] -= 1
            result.append(entry._replace(dropped=entry.dropped and len(change.after) > 1))
        elif arriving:
            result.append(_marked(arriving.pop(0))._replace(line=entry.line, file=entry.file))
    return (*result, *map(_marked, arriving))


def _marked(entry: Entry) -> Entry:
    return entry._replace(unsaved=True, dropped=False, line=0, file="")
