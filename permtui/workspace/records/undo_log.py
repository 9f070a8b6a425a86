"""Past saves, so that the last can be taken back.

Each is a `.json` file with its changes, and a `.files` beside it with the files as they were. The former is called
`.pending` until the save is sure to be made.
"""

import fcntl
import json
import os
import time
import zlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from permtui.model.changes import Change, EntryChange, by_subject, split_tracks
from permtui.model.conflicts import entries_by_slot
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError, SaveError
from permtui.storage.source import FileBackup
from permtui.support.actor import actor
from permtui.support.private_files import make_private_folder, write_privately
from permtui.workspace.records import codec
from permtui.workspace.records.format_1 import OldSave, old_save
from permtui.workspace.records.pending import PendingEdit, revised, save_label
from permtui.workspace.records.store_folders import StoreFolders

KEPT_SAVES = 200


@dataclass(frozen=True)
class PastSave:
    path: Path
    time: int
    changes: list[Change]
    who: str = ""
    label: str = ""
    via_console: bool = False
    stores: Mapping[str, str] = field(default_factory=dict)
    old: OldSave | None = field(default=None, repr=False)
    awaited: Sequence[Change] = ()
    """Those of the changes whose commands went to a console, and that the store had not shown yet."""

    @property
    def certain(self) -> bool:
        """Return False if the save may not have been made: its process ended midway, or its console was slow."""
        return self.path.suffix == ".json"

    @cached_property
    def backups(self) -> dict[str, FileBackup]:
        if self.old:
            return self.old.backups()
        beside = self.path.with_suffix(".files")
        with codec.reading(beside):
            return _unpacked(beside.read_bytes()) if beside.exists() else {}


class Recording:
    """A recording is one save's place in the history."""

    def __init__(self, folders: StoreFolders, changes: Sequence[Change], label: str, via_console: bool) -> None:
        self.folder = folders.of(folders.stores.holding(changes[0].subject)) / "history"
        self._folders = folders
        self._path = self.folder / f"{time.time_ns()}-{os.getpid()}.pending"
        self._about = {"time": int(time.time()), "who": actor(), "label": label, "console": via_console}

    def write(
        self, changes: Sequence[Change], backups: Mapping[str, FileBackup], awaited: Collection[Change] = ()
    ) -> None:
        """Call it before the save is made, so that there is never a save that cannot be undone."""
        places = [place for place, change in enumerate(changes) if change in awaited] if awaited else []
        about = self._about | ({"awaited": places} if places else {})
        try:
            if backups:
                write_privately(self._path.with_suffix(".files"), _packed(backups))
            write_privately(self._path, codec.dump(changes, **about, stores=self._folders.names(changes)))
        except OSError as error:
            raise _unwritable(self.folder, error) from None

    def confirm(self) -> None:
        _confirm(self._path)
        with suppress(DataError):
            for old in _paths(self.folder)[KEPT_SAVES:]:
                _delete(old)

    def withdraw(self) -> None:
        if not self._path.with_suffix(".json").exists():
            _delete(self._path)


class UndoLog:
    def __init__(self, folders: StoreFolders) -> None:
        self._folders = folders

    @contextmanager
    def recording(self, changes: Sequence[Change], label: str, via_console: bool = False) -> Iterator[Recording]:
        """Record a save with the folder locked, so that no one takes it for one that was cut short."""
        recording = Recording(self._folders, changes, label, via_console)
        with ExitStack() as stack:
            try:
                make_private_folder(recording.folder)
                stack.enter_context(_locked(recording.folder, fcntl.LOCK_SH))
            except OSError as error:
                raise _unwritable(recording.folder, error) from None
            yield recording

    def paths(self) -> list[Path]:
        """Return the records, newest first, but for saves that are being made just now. Some may be other stores'."""
        found = []
        for folder in self._folders.all():
            listed = _paths(folder / "history")
            if any(path.suffix == ".pending" for path in listed):
                try:
                    with _locked(folder / "history", fcntl.LOCK_EX | fcntl.LOCK_NB):
                        listed = _paths(folder / "history")
                except OSError:
                    listed = [path for path in listed if path.suffix == ".json"]
            found += listed
        return sorted(found, key=lambda path: path.name, reverse=True)

    def read(self, path: Path) -> PastSave:
        changes, document = codec.load(path)
        with codec.reading(path):
            seconds = int(document["time"])
            time.gmtime(seconds)  # raises for one that no date can show
            if old := old_save(path, document):
                return PastSave(path, seconds, changes, actor(), old=old)
            about = str(document["who"]), str(document["label"]), bool(document["console"])
            awaited = [changes[place] for place in document.get("awaited", ())]
            return PastSave(path, seconds, changes, *about, dict(document["stores"]), awaited=awaited)

    def confirm(self, past: PastSave) -> None:
        _confirm(past.path)

    def confirm_as(self, past: PastSave, changes: Sequence[Change]) -> None:
        """Confirm a save through the console with the changes that it has turned out to make."""
        about = {"time": past.time, "who": past.who, "label": past.label, "console": True, "stores": past.stores}
        with suppress(OSError):
            write_privately(past.path, codec.dump(changes, **about))
            _confirm(past.path)

    def forget(self, past: PastSave) -> None:
        _delete(past.path)


def _paths(folder: Path) -> list[Path]:
    try:
        names = sorted((name for name in os.listdir(folder) if name[0].isdigit()), reverse=True)
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise DataError(f"The history cannot be read: {error.strerror}.", str(folder)) from None
    return [folder / name for name in names if name.endswith((".json", ".pending"))]


@contextmanager
def _locked(folder: Path, how: int) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        try:
            fcntl.flock(descriptor, how)
        except BlockingIOError:
            raise
        except OSError:
            pass  # NFS cannot lock a folder
        yield
    finally:
        os.close(descriptor)


def _confirm(path: Path) -> None:
    with suppress(OSError):
        path.rename(path.with_suffix(".json"))


def _delete(path: Path) -> None:
    for file in (path, path.with_suffix(".files")):
        with suppress(OSError):
            file.unlink()


def _unwritable(folder: Path, error: OSError) -> SaveError:
    return SaveError(f"The history in {folder} cannot be written: {error.strerror}. Nothing was saved.")


def _packed(backups: Mapping[str, FileBackup]) -> bytes:
    """Pack the backups by zlib: a line of JSON with each file's name, size, digest and stamp, and then the contents."""
    index = [(name, None if old is None else len(old), *rest) for name, (old, *rest) in backups.items()]
    contents = (backup.before or b"" for backup in backups.values())
    return zlib.compress(b"".join([json.dumps(index).encode(), b"\n", *contents]), 1)


def _unpacked(packed: bytes) -> dict[str, FileBackup]:
    index, _, contents = codec.inflated(packed).partition(b"\n")
    backups, start = {}, 0
    for name, size, digest_after, stamp in json.loads(index):
        backups[name] = FileBackup(None if size is None else contents[start : start + size], digest_after, stamp)
        start += size or 0
    return backups


def record_pasted(history: UndoLog, data: Dataset, edits: Sequence[PendingEdit], pasted: Collection[Change]) -> None:
    """Add to the history the pasted changes that `data` has come to show. Raises SaveError."""
    edits = revised(edits, lambda change: change if change in pasted else None)
    changes = as_stored(data, [change for edit in edits for change in edit.changes])
    if changes:
        with history.recording(changes, save_label(edits), via_console=True) as recording:
            recording.write(changes, {})
            recording.confirm()


def as_stored(data: Dataset, changes: Sequence[Change]) -> list[Change]:
    """Return the changes with the entries that the store now holds in their slots.

    The server may have put an expiry a second off, which undo would take for someone else's change.
    """
    tracks, others = split_tracks(changes)
    stored: list[Change] = []
    for subject, own in by_subject(others).items():
        held = entries_by_slot(data.record(subject), own)
        stored += (c._replace(after=tuple(held[c.layer, c.slot])) if isinstance(c, EntryChange) else c for c in own)
    return [change for change in (*stored, *tracks) if not change.is_void]
