"""Edits as small values: each says what one thing was, and what it is to be."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from permtui.model.contexts import keys_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer, Slot
from permtui.model.subjects import DEFAULT_GROUP, Record


class EntryChange(NamedTuple):
    subject: str
    layer: Layer
    slot: Slot
    before: tuple[Entry, ...]
    after: tuple[Entry, ...]
    partner: str = ""
    """The parent that this one swaps places with. In permtui's own format, the order of parents decides answers."""

    @property
    def target(self) -> object:
        return (self.subject, self.layer, self.slot)

    @property
    def is_void(self) -> bool:
        return same_entries(self.before, self.after)

    def inverted(self) -> "EntryChange":
        return self._replace(before=self.after, after=self.before)


class Original(NamedTuple):
    """The subject that a rename or a clone takes its entries from."""

    subject: str
    entries: tuple[Entry, ...] | None = None
    """What the store held for it when the edit was staged. None for an edit that is saved at once."""


class SubjectChange(NamedTuple):
    """This change creates a stored subject, or deletes one."""

    subject: str
    before: bool
    after: bool
    name: str = ""
    primary_group: str = ""
    original: Original | None = None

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
        return self._replace(before=self.after, after=self.before, original=None)


class PrimaryGroupChange(NamedTuple):
    """This changes a player's stored primary group, which goes by its bare name in lower case."""

    subject: str
    before: str
    after: str

    @property
    def layer(self) -> Layer:
        return Layer.PERSISTENT

    @property
    def target(self) -> object:
        return (self.subject, "primary group")

    @property
    def is_void(self) -> bool:
        return self.before == self.after

    def inverted(self) -> "PrimaryGroupChange":
        return self._replace(before=self.after, after=self.before)


class TrackChange(NamedTuple):
    """This changes a track's groups, which go by their bare names in lower case. None stands for no such track."""

    name: str
    before: tuple[str, ...] | None
    after: tuple[str, ...] | None

    @property
    def subject(self) -> str:
        """Return an id like a subject's, by which the track's store is found."""
        return f"track:{self.name}"

    @property
    def layer(self) -> Layer:
        return Layer.PERSISTENT

    @property
    def target(self) -> object:
        return (self.name, "track")

    @property
    def is_void(self) -> bool:
        return self.before == self.after

    def inverted(self) -> "TrackChange":
        return self._replace(before=self.after, after=self.before)

    def conflicts_with(self, current: tuple[str, ...] | None) -> bool:
        return current not in (self.before, self.after)


class OrderChange(NamedTuple):
    """An order change rearranges a subject's parents and options, since in permtui's own format the first wins a tie.

    Each side is as `tie_order` gives it.
    """

    subject: str
    before: tuple[Slot, ...]
    after: tuple[Slot, ...]

    @property
    def layer(self) -> Layer:
        return Layer.PERSISTENT

    @property
    def target(self) -> object:
        return (self.subject, "order")

    @property
    def is_void(self) -> bool:
        return self.before == self.after

    def inverted(self) -> "OrderChange":
        return self._replace(before=self.after, after=self.before)


Change: TypeAlias = EntryChange | SubjectChange | PrimaryGroupChange | TrackChange | OrderChange


def tie_order(entries: Iterable[Entry]) -> tuple[Slot, ...]:
    """Return the parents and options in an order that differs only where the written order can break a tie."""
    slots = dict.fromkeys(entry.slot for entry in entries if entry.kind is not Kind.PERMISSION)
    return tuple(sorted(slots, key=lambda s: ("" if s.family == Kind.PARENT else s.key, -len(keys_of(s.contexts)))))


def reordering(old: Record, new: Record, changes: Sequence[Change]) -> list[OrderChange]:
    """Return the change of order that is still needed, after these changes, for `old` to break ties as `new` does."""
    wanted = tie_order(new.persistent)
    is_right = tie_order(changed_record(old, changes).persistent) == wanted
    return [] if is_right else [OrderChange(old.id, tie_order(old.persistent), wanted)]


def same_entries(one: Iterable[Entry], other: Iterable[Entry]) -> bool:
    these, those = [entry.meaning for entry in one], [entry.meaning for entry in other]
    return these == those or (len(these) == len(those) and sorted(these) == sorted(those))


def in_slot(entries: Iterable[Entry], slot: Slot) -> tuple[Entry, ...]:
    return tuple(entry for entry in entries if entry.key == slot.key and entry.slot == slot)


def surplus(entries: Iterable[Entry], over: Iterable[Entry]) -> list[Entry]:
    """Return the entries that `over` has no equal for. Of two equal ones, the later is returned."""
    spare = [entry.meaning for entry in over]
    if not spare:
        return list(entries)
    left = Counter(spare)
    extra = []
    for entry in entries:
        left[meaning := entry.meaning] -= 1
        if left[meaning] < 0:
            extra.append(entry)
    return extra


def changes_between(subject: str, layer: Layer, old: Iterable[Entry], new: Iterable[Entry]) -> list[EntryChange]:
    slots: dict[Slot, tuple[list[Entry], list[Entry]]] = {}
    for side, entries in enumerate((old, new)):
        for entry in entries:
            slots.setdefault(entry.slot, ([], []))[side].append(entry)
    changes = (EntryChange(subject, layer, slot, tuple(was), tuple(now)) for slot, (was, now) in slots.items())
    return [change for change in changes if not change.is_void]


def in_place(changes: Sequence[Change]) -> list[Change]:
    """Have each parent that arrives take the place of one that leaves the same subject and contexts, in order."""
    marked = list(changes)
    moving: dict[object, tuple[list[tuple[int, EntryChange]], ...]] = {}
    for index, change in enumerate(changes):
        if (
            isinstance(change, EntryChange)
            and change.slot.family == Kind.PARENT
            and not (change.before and change.after)
        ):
            place = (change.subject, change.layer, change.slot.contexts, change.slot.temporary)
            moving.setdefault(place, ([], []))[bool(change.after)].append((index, change))
    for leaving, arriving in moving.values():
        for (one, old), (other, new) in zip(leaving, arriving, strict=False):
            marked[one], marked[other] = old._replace(partner=new.slot.key), new._replace(partner=old.slot.key)
    return marked


def differences(old: Record, new: Record, blank: Record) -> list[Change]:
    """Return the persistent changes from one record to the other. One that is not stored holds what `blank` does."""
    was, now = (record if record.stored else blank for record in (old, new))
    changes: list[Change] = [*changes_between(old.id, Layer.PERSISTENT, was.persistent, now.persistent)]
    if old.stored != new.stored:
        kept = old if old.stored else new
        changes.insert(0, SubjectChange(old.id, old.stored, new.stored, kept.name, kept.primary_group))
    if was.primary_group != now.primary_group:
        changes.append(PrimaryGroupChange(old.id, was.primary_group, now.primary_group))
    return changes


def combined(changes: Iterable[Change]) -> tuple[Change, ...]:
    """Return the net effect: one change for each target, from its first `before` to its last `after`."""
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


def split_tracks(changes: Iterable[Change]) -> tuple[list[TrackChange], list[Change]]:
    """Return the changes to tracks, and those to subjects."""
    changes = list(changes)
    tracks = [change for change in changes if isinstance(change, TrackChange)]
    return tracks, [change for change in changes if not isinstance(change, TrackChange)] if tracks else changes


def apply_changes(data: Dataset, changes: Iterable[Change]) -> Dataset:
    tracks, others = split_tracks(changes)
    changed: dict[str, Record | None] = {}
    for subject, own in by_subject(others).items():
        record = changed_record(data.record(subject), own)
        if not deletes(own):
            changed[subject] = record
        elif data.always_exists(subject) or record.transient:
            changed[subject] = data.blank(subject)._replace(name=record.name, transient=record.transient)
        else:
            changed[subject] = None
    if tracks:
        data = replace(data, tracks=changed_tracks(data.tracks, tracks))
    return data.with_records(changed) if changed else data


def changed_tracks(tracks: Mapping[str, tuple[str, ...]], changes: Iterable[TrackChange]) -> dict[str, tuple[str, ...]]:
    merged = {**tracks, **{change.name: change.after for change in changes}}
    return {name: groups for name, groups in merged.items() if groups is not None}


def changed_record(record: Record, changes: Sequence[Change]) -> Record:
    """Return the record with the changes made. Its `stored` says whether anything is to be kept for the subject."""
    slots: dict[Layer, dict[Slot, EntryChange]] = {}
    primary_group = None
    for change in changes:
        if isinstance(change, EntryChange):
            slots.setdefault(change.layer, {})[change.slot] = change
        elif isinstance(change, PrimaryGroupChange):
            primary_group = change.after
        elif isinstance(change, SubjectChange) and change.after and not record.stored:
            name, first_group = change.name or record.name, change.primary_group or record.primary_group
            record = record._replace(stored=True, name=name, primary_group=first_group)
    for layer, wanted in slots.items():
        entries = _filled(record.layer(layer), wanted)
        if layer is Layer.TRANSIENT:
            record = record._replace(transient=entries)
        else:
            record = record._replace(persistent=entries, stored=record.stored or entries != record.persistent)
    for change in changes:
        if isinstance(change, OrderChange):
            record = record._replace(persistent=_in_order(record.persistent, change.after))
    if primary_group is not None and primary_group != record.primary_group:
        record = record._replace(primary_group=primary_group, stored=True)
    return record._replace(stored=False, persistent=()) if deletes(changes) else record


def creates(changes: Iterable[Change]) -> bool:
    return any(isinstance(change, SubjectChange) and change.after for change in changes)


def deletes(changes: Iterable[Change]) -> bool:
    return any(isinstance(change, SubjectChange) and not change.after for change in changes)


def is_default_parent(entry: Entry) -> bool:
    plain = entry.kind is Kind.PARENT and entry.value and not entry.contexts and not entry.expiry
    return plain and entry.key == DEFAULT_GROUP


def _filled(entries: tuple[Entry, ...], wanted: Mapping[Slot, EntryChange]) -> tuple[Entry, ...]:
    """Keep what stays, put new entries in the places of those that go, and append the rest, as a save does."""
    keys = {slot.key for slot in wanted}
    places: dict[Slot, list[int]] = {}
    for index, entry in enumerate(entries):
        if entry.key in keys:
            places.setdefault(entry.slot, []).append(index)
    result: list[Entry | None] = list(entries)
    newcomers: list[tuple[EntryChange, list[Entry]]] = []
    for slot, change in wanted.items():
        indices = places.get(slot, ())
        arriving = surplus(change.after, (entries[index] for index in indices))
        staying = [entry.meaning for entry in change.after]
        for index in indices:
            entry = entries[index]
            if entry.meaning in staying:
                staying.remove(entry.meaning)
                result[index] = entry._replace(dropped=entry.dropped and len(change.after) > 1)
            else:
                result[index] = _marked(arriving.pop(0), entry) if arriving else None
        newcomers.append((change, arriving))
    for change, arriving in newcomers:
        for index in places.get(change.slot._replace(key=change.partner), ()) if change.partner and arriving else ():
            if arriving and result[index] is None:
                result[index] = _marked(arriving.pop(0), entries[index])
        result += map(_marked, arriving)
    return tuple(entry for entry in result if entry)


def _in_order(entries: tuple[Entry, ...], order: Sequence[Slot]) -> tuple[Entry, ...]:
    """Rearrange the entries in these slots among their own places."""
    ranks = {slot: rank for rank, slot in enumerate(order)}
    moving = iter(sorted((entry for entry in entries if entry.slot in ranks), key=lambda entry: ranks[entry.slot]))
    return tuple(next(moving) if entry.slot in ranks else entry for entry in entries)


def _marked(entry: Entry, replaced: Entry | None = None) -> Entry:
    line, file = (replaced.line, replaced.file) if replaced else (0, "")
    return Entry(*entry[:6], line, entry.text, entry.priority, file, unsaved=True)
