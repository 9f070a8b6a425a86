"""From changes to the rows that a save deletes, updates and inserts, whichever database holds them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from enum import IntEnum
from typing import NamedTuple, Protocol, TypeAlias

from permtui.model.changes import (
    Change,
    TrackChange,
    by_subject,
    changed_record,
    differences,
    same_entries,
    split_tracks,
    surplus,
)
from permtui.model.conflicts import conflicts
from permtui.model.errors import NotSavedError
from permtui.model.subjects import Record, default_user, identifier_of
from permtui.storage.luckperms.sql.action_log import action_rows
from permtui.storage.luckperms.sql.rows import Row, row_values, track_text
from permtui.storage.source import FileBackup, Preview, TooLongError
from permtui.support.pacing import paced
from permtui.support.progress import PROGRESS_STEP, StepProgress
from permtui.support.text import shortened

_ROWS_A_STEP = 2_000
_FEWEST_STAGES = 4
"""Even a save to one subject has this many stages."""
_USUAL = (("server", "global"), ("world", "global"), ("expiry", 0), ("contexts", "{}"))


class Tables(Protocol):
    """This is a database's content at one moment. Tables are named without their prefix."""

    def groups(self) -> Mapping[str, Record]: ...

    def users(self, uuids: Collection[str]) -> Mapping[str, Record]: ...

    def primary_groups(self, uuids: Collection[str]) -> Mapping[str, str]:
        """Return the primary groups of those who have a row in `players`, exactly as they stand there."""

    def tracks(self) -> Mapping[str, tuple[str, ...]]: ...

    def width(self, table: str, column: str) -> int | None: ...


class Verb(IntEnum):
    """The verbs are in the order in which they are carried out."""

    DELETE = 1
    UPDATE = 2
    INSERT = 3


class Batch(NamedTuple):
    """A batch is the rows that one statement takes. A deletion or an update finds each by its first column."""

    verb: Verb
    table: str
    columns: tuple[str, ...]


Values: TypeAlias = tuple[str | bool | int, ...]


class RowPlan:
    """This is a `Plan` but for its commit, which each kind of database makes in its own way."""

    def __init__(
        self,
        tables: Tables,
        prefix: str,
        changes: Sequence[Change],
        undone: Mapping[str, FileBackup],
        logged: bool,
        progress: StepProgress | None,
    ) -> None:
        self.conflicts: list[Change] = []
        self.applied: list[Change] = []
        self.backups: dict[str, FileBackup] = {}
        self.warnings = [] if logged else ["The action log is in another store, and will not show this."]
        self.is_announced = False
        self._tables = tables
        self._prefix = prefix
        self._undone = undone
        self._logged = logged
        self._progress = progress
        self._batches: dict[Batch, list[Values]] = {}
        self._shown: dict[str, list[tuple[str, Row]]] = {}
        self._wanted: dict[str, Record] = {}
        self._wanted_tracks: dict[str, tuple[str, ...] | None] = {}
        tracks, others = split_tracks(changes)
        subjects = by_subject(others)
        self._half = max(len(subjects), _FEWEST_STAGES)
        self._plan_subjects(subjects)
        self._plan_tracks(tracks)

    @property
    def previews(self) -> list[Preview]:
        return [
            Preview(table, [f"--- {table}", f"+++ {table}", *(sign + _shown(row) for sign, row in rows)])
            for table, rows in self._shown.items()
        ]

    @property
    def subjects(self) -> list[str]:
        """Return the subjects and tracks that the save changes."""
        return [*self._wanted, *(f"track:{name}" for name in self._wanted_tracks)]

    @property
    def written_tables(self) -> set[str]:
        return {batch.table for batch in self._batches}

    def steps(self) -> Iterator[tuple[Batch, list[Values]]]:
        """Yield the rows to write, in order."""
        for batch, rows in sorted(self._batches.items(), key=lambda item: item[0].verb):
            for start in range(0, len(rows), _ROWS_A_STEP):
                yield batch, rows[start : start + _ROWS_A_STEP]

    def length(self, text: str) -> int:
        """Return how much of a column's width the text takes."""
        return len(text)

    def tell_written(self, done: int, total: int) -> None:
        """Report how far the writing is, which is the second half of the progress.

        The listener may raise to call the save off.
        """
        if self._progress:
            self._progress(self._half + self._half * done // total, 2 * self._half)

    def check_read_back(self, tables: Tables) -> None:
        found = _read(tables, self._wanted)
        wrong = [record.title for record in self._wanted.values() if not _is_as(found.get(record.id), record)]
        tracks = tables.tracks() if self._wanted_tracks else {}
        wrong += [f"track:{name}" for name, groups in self._wanted_tracks.items() if tracks.get(name) != groups]
        if wrong:
            raise NotSavedError(f"{wrong[0]} would not read back from the database as intended.")

    def _plan_subjects(self, changes: Mapping[str, Sequence[Change]]) -> None:
        found = _read(self._tables, changes)
        primary_groups = self._tables.primary_groups(_uuids(changes))
        for done, (subject, own) in enumerate(paced(changes.items())):
            if self._progress and done % PROGRESS_STEP == 0:
                self._progress(done, 2 * self._half)
            is_user = subject.startswith("user:")
            blank = default_user(subject) if is_user else Record(subject, stored=False)
            old = found.get(subject, blank)
            if old.fault:
                raise NotSavedError(str(old.fault))
            new = changed_record(old, own)
            if is_user and not new.persistent:
                new = new._replace(stored=False)  # a player is stored by their rows, and by nothing else
            self.conflicts += conflicts(old, own)
            if different := differences(old, new, blank):
                self.applied += different
                self._wanted[subject] = new
                if is_user:
                    self._plan_player(new, primary_groups.get(new.identifier))
                elif old.stored != new.stored:
                    self._add(Verb.INSERT if new.stored else Verb.DELETE, "groups", {"name": new.identifier})
                self._plan_nodes(old, new)
                self._plan_log(subject, new.name if is_user else new.identifier, different)

    def _plan_player(self, player: Record, stored_primary: str | None) -> None:
        uuid, primary = player.identifier, (player.stored and player.primary_group) or "default"
        # Only the backups tell an undo that the row came with the save, and not from the player's joining.
        new_row, name = f"{self._prefix}players/{uuid}", player.name.lower() or "null"
        # One who has joined since has a name in it. One who keeps entries needs it only for a name or a primary group.
        is_as_saved = new_row in self._undone and self._undone[new_row].digest_after == name
        is_needed = player.stored and (name, primary) != ("null", "default")
        if stored_primary is None:
            if player.stored:
                self._add(Verb.INSERT, "players", {"uuid": uuid, "username": name, "primary_group": primary})
                self.backups[new_row] = FileBackup(None, name)
        elif is_as_saved and not is_needed:
            self._add(Verb.DELETE, "players", {"uuid": uuid})
        elif stored_primary.lower() != primary:
            self._show("-", "players", {"uuid": uuid, "primary_group": stored_primary})
            self._add(Verb.UPDATE, "players", {"uuid": uuid, "primary_group": primary})

    def _plan_nodes(self, old: Record, new: Record) -> None:
        table = f"{new.collection}_permissions"
        holder = {"uuid" if new.collection == "user" else "name": new.identifier}
        before, after = (record.persistent if record.stored else () for record in (old, new))
        for entry in surplus(before, after):
            self._add(Verb.DELETE, table, {"id": old.offset + entry.line, **holder, **row_values(entry)})
        for entry in surplus(after, before):
            self._add(Verb.INSERT, table, {**holder, **row_values(entry)})

    def _plan_tracks(self, changes: Sequence[TrackChange]) -> None:
        tracks = self._tables.tracks() if changes else {}
        for change in changes:
            name, old, new = change.name, tracks.get(change.name), change.after
            self.conflicts += [change] if change.conflicts_with(old) else []
            if old == new:
                continue
            self.applied.append(TrackChange(name, old, new))
            self._wanted_tracks[name] = new
            if old is not None and new is not None:
                self._show("-", "tracks", {"name": name, "groups": track_text(old)})
            verb = Verb.INSERT if old is None else Verb.DELETE if new is None else Verb.UPDATE
            self._add(verb, "tracks", {"name": name, "groups": track_text((old if new is None else new) or ())})
            self._plan_log(change.subject, name, self.applied[-1:])

    def _plan_log(self, subject: str, name: str, changes: Sequence[Change]) -> None:
        for row in action_rows(subject, name, changes) if self._logged else ():
            self._batches.setdefault(Batch(Verb.INSERT, "actions", tuple(row)), []).append(tuple(row.values()))

    def _add(self, verb: Verb, table: str, row: Row) -> None:
        self._show("-" if verb is Verb.DELETE else "+", table, row)
        if verb is Verb.DELETE:
            row = dict([next(iter(row.items()))])
        for column, value in row.items():
            if isinstance(value, str) and (width := self._tables.width(table, column)) and self.length(value) > width:
                place = f"{self._prefix}{table}.{column}"
                length = self.length(value)
                raise TooLongError(f'"{shortened(value, 40)}" has {length} characters, and {place} holds {width}.')
        self._batches.setdefault(Batch(verb, table, tuple(row)), []).append(tuple(row.values()))

    def _show(self, sign: str, table: str, row: Row) -> None:
        self._shown.setdefault(self._prefix + table, []).append((sign, row))


def _uuids(subjects: Collection[str]) -> list[str]:
    return [identifier_of(subject) for subject in subjects if subject.startswith("user:")]


def _read(tables: Tables, subjects: Collection[str]) -> dict[str, Record]:
    uuids = _uuids(subjects)
    return {**tables.users(uuids), **(tables.groups() if len(uuids) < len(subjects) else {})}


def _is_as(found: Record | None, wanted: Record) -> bool:
    if not (found and found.stored and wanted.stored):
        return bool(found and found.stored) == wanted.stored
    # A player with no row in `players` has no primary group.
    same_primary = (found.primary_group or "default") == (wanted.primary_group or "default")
    return same_primary and same_entries(found.persistent, wanted.persistent)


def _shown(row: Row) -> str:
    shown = ((column, value) for column, value in row.items() if (column, value) not in _USUAL)
    return "  ".join(f"{column}={str(value).lower() if isinstance(value, bool) else value}" for column, value in shown)
