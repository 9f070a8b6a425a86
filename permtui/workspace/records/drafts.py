"""Unsaved edits, written down as they are made so that they outlive a dropped link or a kill."""

import fcntl
import os
import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

from permtui.model.changes import Change, SubjectChange, by_subject
from permtui.model.errors import DataError
from permtui.support.private_files import make_private_folder, open_private, write_privately
from permtui.workspace.records import codec
from permtui.workspace.records.pending import PendingEdit, followed_by
from permtui.workspace.records.store_folders import StoreFolders


class Drafts:
    """Each explorer has its own file, and holds a lock beside it. A file whose lock is free has lost its owner."""

    def __init__(self, folders: StoreFolders) -> None:
        self.handed_over: frozenset[Change] = frozenset()
        """The changes whose commands the admin was given to paste."""
        self._folders = folders
        self._own: tuple[Path, int] | None = None

    @property
    def folder(self) -> Path:
        return self._folders.of(self._folders.stores.group) / "unsaved"

    def dump(self, edits: Sequence[PendingEdit]) -> bytes:
        changes = [change for edit in edits for change in edit.changes]
        labels = [(edit.label, len(edit.changes)) for edit in edits]
        waiting = [place for place, change in enumerate(changes) if self.handed_over and change in self.handed_over]
        marks = {"waiting": waiting} if waiting else {}
        return codec.dump(changes, stores=self._folders.names(changes), edits=labels, **marks)

    def keep(self, edits: Sequence[PendingEdit], dumped: bytes = b"") -> None:
        if self.handed_over:
            self.handed_over = self.handed_over.intersection(change for edit in edits for change in edit.changes)
        if edits:
            if self._own is None:
                path = self.folder / f"{time.time_ns()}-{os.getpid()}.json"
                self._own = path, _lock(path)
            write_privately(self._own[0], dumped or self.dump(edits))
        elif self._own is not None:
            _delete(self._own[0])
            self.close()

    def adopt_orphans(
        self, held: Sequence[PendingEdit], is_ours: Callable[[Sequence[Change], float], bool | None]
    ) -> tuple[tuple[PendingEdit, ...], list[str]]:
        """Take over the edits that explorers which are gone made to these stores, and say what stays behind.

        `is_ours` is asked about changes that name no store, with their time. None stands for no telling.
        """
        edits, warnings, adopted = tuple(held), [], []
        paths = (path for folder in self._folders.all() for path in (folder / "unsaved").glob("[0-9]*.json"))
        with ExitStack() as locks:
            for path in sorted(paths, key=lambda path: path.name):
                try:
                    locks.callback(os.close, _lock(path))
                    found = self._read(path, is_ours) if path.exists() else []
                except BlockingIOError:
                    continue
                except DataError as error:
                    warnings.append(f"Some unsaved edits cannot be restored. {error}")
                    continue
                if found is not None:
                    adopted.append(path)
                    edits = _joined(edits, found)
            self.keep(edits)
            for path in adopted:
                _delete(path)
        return edits, warnings

    def close(self) -> None:
        """The file stays, for the next explorer on its store."""
        if self._own is not None:
            os.close(self._own[1])
            self._own = None

    def _read(self, path: Path, is_ours: Callable[[Sequence[Change], float], bool | None]) -> list[PendingEdit] | None:
        """None if they are another store's."""
        changes, document = codec.load(path)
        with codec.reading(path):
            if document["format"] > 1:
                rest = iter(changes)
                edits = [PendingEdit(str(label), tuple(islice(rest, count))) for label, count in document["edits"]]
                if next(rest, None):
                    raise ValueError
                if not self._folders.are_open(document["stores"]):
                    return None
                self.handed_over |= {changes[place] for place in document.get("waiting", ())}
                return edits
            written = path.stat().st_mtime
        ours = is_ours(changes, written) if self._folders.is_shared(path.parent.parent) else True
        if ours is None:
            make_private_folder(self.folder)
            cause = "An earlier permtui did not note their store, and they fit more than one."
            raise DataError(f"{cause} If they are this store's, move the file into {self.folder}.", str(path))
        return _unlabelled(changes) if ours else None


def _unlabelled(changes: Sequence[Change]) -> list[PendingEdit]:
    """Each change is an edit, but a subject's creation or deletion goes with its entries."""
    edits = []
    for subject, own in by_subject(changes).items():
        together = any(isinstance(change, SubjectChange) for change in own)
        edits += [PendingEdit(f"an edit to {subject}", tuple(s)) for s in ([own] if together else [[c] for c in own])]
    return edits


def _joined(earlier: tuple[PendingEdit, ...], later: Sequence[PendingEdit]) -> tuple[PendingEdit, ...]:
    if not earlier:
        return tuple(later)
    for edit in later:
        earlier = followed_by(earlier, edit)
    return earlier


def _lock(draft: Path) -> int:
    """Raises BlockingIOError while its explorer lives."""
    descriptor = open_private(draft.with_suffix(".lock"))
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        os.close(descriptor)
        raise
    return descriptor


def _delete(draft: Path) -> None:
    draft.unlink(missing_ok=True)
    draft.with_suffix(".lock").unlink(missing_ok=True)
