"""Unsaved edits, written down as they are made so that they outlive a dropped link or a kill."""

import fcntl
import os
import time
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import islice
from pathlib import Path

from permtui.model.changes import Change
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.storage.source import Source
from permtui.support.private_files import open_private, write_privately
from permtui.workspace.records import codec
from permtui.workspace.records.pending import PendingEdit, followed_by
from permtui.workspace.records.store_folders import StoreFolders


class Drafts:
    """Drafts are the files of unsaved edits. Each explorer locks its own, so a free one has lost its owner."""

    def __init__(self, folders: StoreFolders) -> None:
        self.handed_over: frozenset[Change] = frozenset()
        """The changes whose commands the admin was given to paste."""
        self._folders = folders
        self._own: tuple[Path, int] | None = None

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
                path = self._folders.unsaved / f"{time.time_ns()}-{os.getpid()}.json"
                self._own = path, _lock(path)
            write_privately(self._own[0], dumped or self.dump(edits))
        elif self._own is not None:
            _delete(self._own[0])
            self.close()

    def adopt_orphans(
        self, held: Sequence[PendingEdit], source: Source, data: Dataset
    ) -> tuple[tuple[PendingEdit, ...], list[str]]:
        """Take over the edits that explorers which are gone made to these stores, and say what stays behind."""
        edits, warnings, adopted = tuple(held), [], []
        paths = (path for folder in self._folders.all() for path in (folder / "unsaved").glob("[0-9]*.json"))
        with ExitStack() as locks:
            for path in sorted(paths, key=lambda path: path.name):
                try:
                    locks.callback(os.close, _lock(path))
                    found = self._read(path, source, data) if path.exists() else []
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
        """Unlock the file, which stays for the next explorer on its store."""
        if self._own is not None:
            os.close(self._own[1])
            self._own = None

    def _read(self, path: Path, source: Source, data: Dataset) -> list[PendingEdit] | None:
        """Return the file's edits, or None if they are another store's."""
        changes, document = codec.load(path)
        if document["format"] == 1:
            from permtui.workspace.records.format_1 import old_edits

            return old_edits(path, changes, source, data, self._folders)
        with codec.reading(path):
            rest = iter(changes)
            edits = [PendingEdit(str(label), tuple(islice(rest, count))) for label, count in document["edits"]]
            if next(rest, None):
                raise ValueError
            if not self._folders.are_open(document["stores"]):
                return None
            self.handed_over |= {changes[place] for place in document.get("waiting", ())}
            return edits


def _joined(earlier: tuple[PendingEdit, ...], later: Sequence[PendingEdit]) -> tuple[PendingEdit, ...]:
    if not earlier:
        return tuple(later)
    for edit in later:
        earlier = followed_by(earlier, edit)
    return earlier


def _lock(draft: Path) -> int:
    """Lock a draft, or raise BlockingIOError while its explorer lives."""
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
