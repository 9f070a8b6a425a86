"""From changes to one file's new text: splice, read the result back, and compare."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol, TypeVar

from permtui.model.changes import (
    Change,
    EntryChange,
    OrderChange,
    TrackChange,
    by_subject,
    changed_record,
    changed_tracks,
    differences,
    reordering,
    same_entries,
)
from permtui.model.conflicts import conflicts
from permtui.model.errors import DataError
from permtui.model.subjects import Record
from permtui.storage.documents.splicing import SpliceError
from permtui.storage.saving.rewriting import Revision

T = TypeVar("T")


class RecordFile(Protocol):
    """A record file reads and rewrites the subjects at one path, in its own format."""

    @property
    def path(self) -> Path: ...

    def read(self, text: str) -> Mapping[str, Record]: ...

    def blank(self, subject: str) -> Record:
        """Return what the subject holds while it is not stored."""

    def rewrites(
        self, text: str, revisions: Sequence[Revision], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]:
        """Yield ways to make the text hold the new records, gentlest first. None stands for deleting the file."""


class TracksFile(Protocol):
    @property
    def path(self) -> Path: ...

    def read(self, text: str) -> Mapping[str, tuple[str, ...]]: ...

    def rewrites(
        self, text: str, changes: Sequence[TrackChange], ascii_only: bool
    ) -> Iterator[Callable[[], str | None]]: ...


class FileEdit(NamedTuple):
    applied: list[Change]
    conflicts: list[Change]
    revisions: list[Revision]
    rewrite: Callable[[bool], str | None]
    """Gives the new text, in ASCII if asked, or raises `SpliceError`."""


def edit_records(file: RecordFile, text: str | None, changes: Sequence[Change]) -> FileEdit:
    records = {} if text is None else file.read(text)
    applied: list[Change] = []
    clashing: list[Change] = []
    revisions = []
    for subject, own in by_subject(changes).items():
        blank = file.blank(subject)
        old = records.get(subject) or blank
        new = changed_record(old, own)
        clashing += conflicts(old, own)
        different = differences(old, new, blank)
        if any(isinstance(change, OrderChange) for change in own):
            different += reordering(old, new, different)
        if different:
            applied += _with_partners(different, own)
            revisions.append(Revision(old, new))

    def rewrite(ascii_only: bool) -> str | None:
        merged = {**records, **{new.id: new for _, new in revisions}}
        wanted = {subject: record for subject, record in merged.items() if record.stored}

        def is_right(found: Mapping[str, Record]) -> bool:
            return found.keys() == wanted.keys() and all(_says_the_same(found[s], wanted[s]) for s in wanted)

        return _first_right(file.rewrites(text or "", revisions, ascii_only), file.read, is_right)

    return FileEdit(applied, clashing, revisions, rewrite)


def edit_tracks(file: TracksFile, text: str | None, changes: Sequence[TrackChange]) -> FileEdit:
    tracks = {} if text is None else file.read(text)
    present = (change._replace(before=tracks.get(change.name)) for change in changes)
    applied = [change for change in present if not change.is_void]

    def rewrite(ascii_only: bool) -> str | None:
        wanted = changed_tracks(tracks, applied)
        return _first_right(file.rewrites(text or "", applied, ascii_only), file.read, lambda found: found == wanted)

    return FileEdit([*applied], [c for c in changes if c.conflicts_with(tracks.get(c.name))], [], rewrite)


def _first_right(
    rewrites: Iterable[Callable[[], str | None]],
    read: Callable[[str], Mapping[str, T]],
    is_right: Callable[[Mapping[str, T]], bool],
) -> str | None:
    reason = ""
    for rewrite in rewrites:
        try:
            result = rewrite()
            if is_right({} if result is None else read(result)):
                return result
        except SpliceError as error:
            reason = reason or str(error)
        except DataError:
            continue
    raise SpliceError(reason or "the result would not read back as intended")


def _says_the_same(found: Record, wanted: Record) -> bool:
    same = found.persistent is wanted.persistent or same_entries(found.persistent, wanted.persistent)
    return same and (found.name.lower(), found.primary_group) == (wanted.name.lower(), wanted.primary_group)


def _with_partners(applied: list[Change], asked: Sequence[Change]) -> list[Change]:
    """Mark the parents that swapped places, so that undo can swap them back."""
    partners = {c.slot: c.partner for c in asked if isinstance(c, EntryChange) and c.partner}
    if not partners:
        return applied
    return [c._replace(partner=partners.get(c.slot, "")) if isinstance(c, EntryChange) else c for c in applied]
