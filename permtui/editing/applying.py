"""The difference between two sets of data, as one edit. Applying, restoring, reverting and `run` all end here."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from permtui.editing.editor import Edit
from permtui.editing.rewriting import Rewriter, detached, is_plain_parent
from permtui.insight.diff import in_effect, unshadowed
from permtui.insight.wording import name_of
from permtui.model.changes import (
    Change,
    PrimaryGroupChange,
    SubjectChange,
    TrackChange,
    changes_between,
    differences,
    is_default_parent,
    reordering,
)
from permtui.model.copies import Copy, Part, part_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer, Slot
from permtui.model.errors import InputError, UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.model.problems import Scope
from permtui.model.subjects import DEFAULT_GROUP, Record, check_file_name, collection_of, identifier_of
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress, reporting
from permtui.support.text import listed

_WAY_OUT = "Mend or delete that first."


class Comparer:
    """A comparer works out the changes that make a subject load as another record does.

    Unlike those of `insight/diff.py`, they can be saved: each starts from all that its slot stores, loaded or not.
    """

    def __init__(self, engine: Engine) -> None:
        self._data = engine.data
        self._now = engine.now
        self._rewriter = Rewriter(engine)

    def changes(self, old: Record, new: Record) -> list[Change]:
        """Return nothing if the two load the same. A `new` that is not stored deletes the subject."""
        if (old.persistent, old.primary_group, old.stored) == (new.persistent, new.primary_group, new.stored):
            return []
        changes = self._content_changes(old, new)
        return changes if self._data.origin.is_luckperms else [*changes, *reordering(old, new, changes)]

    def _content_changes(self, old: Record, new: Record) -> list[Change]:
        data = self._data
        have, want = unshadowed(self._rewriter.in_effect(old)), unshadowed(self._rewriter.in_effect(new))
        changes = changes_between(old.id, Layer.PERSISTENT, have.persistent, want.persistent)
        moves = have.primary_group != want.primary_group or any(c.slot.family == Kind.PARENT for c in changes)
        if not changes and not moves and (old.stored == new.stored or data.always_exists(old.id)):
            return []
        is_player = data.is_player(old.id)
        is_plain = is_player and want.primary_group == "default" and all(map(is_default_parent, want.persistent))
        if is_plain or not (new.stored or data.always_exists(old.id)):
            return differences(old, blank := data.blank(old.id), blank)
        if moves:  # the default group, which the server only assumed, may now have to be written down
            written = unshadowed(in_effect(old, self._now))
            changes = changes_between(old.id, Layer.PERSISTENT, written.persistent, want.persistent)
        stored: dict[Slot, list[Entry]] = {}
        for entry in old.persistent:
            stored.setdefault(entry.slot, []).append(entry)
        found: list[Change] = [
            change._replace(before=tuple(stored.get(change.slot, ())), after=tuple(map(detached, change.after)))
            for change in changes
        ]
        if not old.stored:
            check_file_name(old.collection)
            check_file_name(old.identifier)
            found.insert(0, SubjectChange(old.id, False, True, new.name or old.name, old.primary_group))
        # Even an unchanged primary group is named where the player is not in it, or the save would choose another.
        is_held = any(entry.key == f"group:{want.primary_group}" for entry in filter(is_plain_parent, want.persistent))
        if is_player and moves and (old.primary_group != want.primary_group or not is_held):
            found.append(PrimaryGroupChange(old.id, old.primary_group, want.primary_group))
        return found


def changes_to(engine: Engine, records: Iterable[Record], tracks: Mapping[str, tuple[str, ...] | None]) -> list[Change]:
    """Return the changes that leave the data with these records and tracks. None deletes a track."""
    data, comparer = engine.data, Comparer(engine)
    changes = [c for new in paced(records) for c in comparer.changes(_readable(data.record(new.id)), new)]
    return changes + _track_changes(data, tracks)


def apply_copy(
    engine: Engine,
    copy: Copy,
    label: str,
    subjects: Sequence[str] = (),
    players: bool = False,
    prune: bool = False,
    progress: Progress | None = None,
) -> Edit:
    """Make the data equal to the copy: the named subjects and tracks, or else all, with the players only if asked."""
    data = engine.data
    parts = set(map(part_of, subjects)) or {Part.GROUPS, Part.OTHERS, *([Part.PLAYERS] if players else [])}
    check_readable(copy.data, Part.PLAYERS in parts)
    check_readable(data, Part.PLAYERS in parts)
    if subjects:
        return _apply_named(engine, copy, label, subjects, prune).warning(_emptied(data, copy, subjects))
    pruned = copy.whole & parts if prune else frozenset()
    ours = {record.id: record for record in _stored(data, parts & copy.whole)}
    comparer = Comparer(engine)
    changes: list[Change] = []
    for new in reporting(_stored(copy.data, parts), progress):
        is_listed = part_of(new.id) in copy.whole
        old = ours.pop(new.id) if new.id in ours else data.blank(new.id) if is_listed else data.record(new.id)
        changes += comparer.changes(_readable(old), _readable(new, copy))
    for old in paced(ours.values()):
        if part_of(old.id) in pruned:
            changes += comparer.changes(_readable(old), data.blank(old.id))
    gone = dict.fromkeys(data.tracks) if Part.GROUPS in pruned else {}
    edit = Edit(label, (*changes, *_track_changes(data, {**gone, **copy.data.tracks})))
    return edit.warning(_emptied(data, copy, dict.fromkeys(change.subject for change in edit.changes)))


def named_subjects(names: Iterable[str], *datasets: Dataset) -> list[str]:
    """Return the id of each subject or track, from the first set of data that has it. A group goes before a track."""

    def named(name: str) -> str:
        track = name.strip().lower().removeprefix("track:")
        is_track = any(track in data.tracks for data in datasets)
        failure = UnknownSubjectError(f'No track is called "{track}".')
        for data in () if name.strip().lower().startswith("track:") else datasets:
            try:
                return resolve_subject(data, name)
            except UnknownSubjectError as error:
                failure = error
        if is_track and not failure.candidates:
            return f"track:{track}"
        raise failure

    return list(dict.fromkeys(map(named, names)))


def check_prunable(data: Dataset, copy: Copy) -> None:
    """Refuse to prune by a copy with no groups, as a wrong path or a new server has, or with one that is misnamed."""

    def has_groups(one: Dataset) -> bool:
        return any(group.persistent or group.id != DEFAULT_GROUP for group in _stored(one, {Part.GROUPS}))

    ours = {group.id for group in _stored(data, {Part.GROUPS})}
    unloaded = next((p for p in copy.data.problems if p.subject in ours and not copy.data.is_stored(p.subject)), None)
    if unloaded:
        cause = f"In {copy.name}, {unloaded} So {identifier_of(unloaded.subject)} would go."
    elif Part.GROUPS in copy.whole and has_groups(data) and not has_groups(copy.data):
        cause = f"There are no groups in {copy.name}, so every group here would go."
    else:
        return
    error = InputError(f"{cause} Nothing was saved.")
    error.add_note("If you are sure, run it again with --force.")
    raise error


def has_players(copy: Copy) -> bool:
    return any(_stored(copy.data, {Part.PLAYERS}))


def check_readable(data: Dataset, with_players: bool) -> None:
    """Raise if a file that cannot be read may hold groups or tracks, or players where they are wanted."""
    scopes = (Scope.EVERYTHING, Scope.TRACKS, *([Scope.USERS] if with_players else []))
    for problem in data.problems:
        if problem.scope in scopes:
            raise problem.as_error(_WAY_OUT)
    for record in data.records.values():
        if with_players or record.collection != "user":
            _readable(record)


def _apply_named(engine: Engine, copy: Copy, label: str, subjects: Sequence[str], prune: bool) -> Edit:
    for subject in subjects:
        # LuckPerms stores nothing for a player who has only the default group.
        is_plain_player = engine.data.is_player(subject) and copy.data.find(subject) is not None
        if not copy.data.is_stored(subject) and not (copy.speaks_for(subject) and (prune or is_plain_player)):
            way_out = " With --prune it is deleted here." if copy.speaks_for(subject) else ""
            raise InputError(f"{name_of(engine.data, subject)} is not in {copy.name}.{way_out}")
    tracks = {identifier_of(s): copy.data.tracks.get(identifier_of(s)) for s in subjects if collection_of(s) == "track"}
    records = [_readable(copy.data.record(subject), copy) for subject in subjects if collection_of(subject) != "track"]
    names = listed([*(record.short_title for record in records), *(f"the track {name}" for name in tracks)])
    return Edit(f"{label}: {names}", tuple(changes_to(engine, records, tracks)))


def _emptied(data: Dataset, copy: Copy, subjects: Iterable[str]) -> str:
    """Warn of groups and tracks that are there but hold nothing, which is how a file that was cut short loads."""

    def is_empty(one: Dataset, subject: str) -> bool:
        is_track = collection_of(subject) == "track"
        return not (one.tracks.get(identifier_of(subject)) if is_track else one.record(subject).persistent)

    there = (s for s in subjects if part_of(s) is Part.GROUPS and copy.data.is_stored(s))
    names = listed(name_of(data, s) for s in there if is_empty(copy.data, s) and not is_empty(data, s))
    return names and f"This empties {names}, for which {copy.name} holds nothing."


def _stored(data: Dataset, parts: set[Part]) -> Iterator[Record]:
    records = data.everyone() if Part.PLAYERS in parts else data.records.values()
    return (record for record in records if record.stored and part_of(record.id) in parts)


def _track_changes(data: Dataset, tracks: Mapping[str, tuple[str, ...] | None]) -> list[Change]:
    changes = [TrackChange(name, data.tracks.get(name), groups) for name, groups in tracks.items()]
    for change in changes:
        if change.before is None:
            check_file_name(change.name)
    return [change for change in changes if not change.is_void]


def _readable(record: Record, copy: Copy | None = None) -> Record:
    if record.fault:
        error = record.fault.as_error(_WAY_OUT)
        if copy:
            error.add_note(f"That file is in {copy.name}.")
        raise error
    return record
