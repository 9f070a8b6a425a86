"""Reading the unsaved edits and the history that the first release wrote.

Format 1 has no labels, keeps a save's backups inside its record, and names no store. All the stores of a data folder
shared one state folder, so which store a record belongs to is found out from the stores themselves.
"""

import base64
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from permtui.model.changes import Change, EntryChange, SubjectChange, by_subject
from permtui.model.conflicts import clashing
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.storage.opening import open_source
from permtui.storage.source import FileBackup, Source
from permtui.support.private_files import make_private_folder
from permtui.workspace.records import codec
from permtui.workspace.records.agreement import agreeing
from permtui.workspace.records.pending import PendingEdit
from permtui.workspace.records.store_folders import StoreFolders
from permtui.workspace.records.traces import file_of, is_by, logged_actions


class OldSave(NamedTuple):
    """An old save is what a format 1 record has in place of the stores' names and the file of backups."""

    path: Path
    files: Mapping[str, Any]

    def backups(self) -> dict[str, FileBackup]:
        with codec.reading(self.path):
            return {name: FileBackup(_unpacked(file["before"]), file["after"]) for name, file in self.files.items()}

    def was_saved_to(self, source: Source, folders: StoreFolders, changes: Sequence[Change], saved_at: int) -> bool:
        """Return whether the save went to this store. Its backups name the files, and a database logged it."""
        if not folders.is_shared(self.path.parent.parent):
            return True
        places = {change.subject: file_of(source, change.subject) for change in changes}
        if {os.path.realpath(path) for path in places.values() if path} != set(map(os.path.realpath, self.files)):
            return False
        in_database = [change for change in changes if places[change.subject] is None]
        if not in_database:
            return True
        change = next((change for change in in_database if isinstance(change, EntryChange)), in_database[0])
        if (actions := logged_actions(source, change)) is not None and source.actions(None, 1):
            return any(is_by(action, change, saved_at) for action in actions)
        return source.rivals(saved_at) == []


def old_save(path: Path, document: Mapping[str, Any]) -> OldSave | None:
    """Return None for a record in a later format."""
    return OldSave(path, dict(document["files"])) if document["format"] == 1 else None


def old_edits(
    path: Path, changes: Sequence[Change], source: Source, data: Dataset, folders: StoreFolders
) -> list[PendingEdit] | None:
    """Return a file's unsaved changes as edits, or None if they are another store's."""
    with codec.reading(path):
        written = path.stat().st_mtime
    ours = _were_made_here(source, data, changes, written) if folders.is_shared(path.parent.parent) else True
    if ours is None:
        make_private_folder(folders.unsaved)
        cause = "An earlier permtui did not note their store, and they fit more than one."
        raise DataError(f"{cause} If they are this store's, move the file into {folders.unsaved}.", str(path))
    return _unlabelled(changes) if ours else None


def _unpacked(text: str | None) -> bytes | None:
    return None if text is None else codec.inflated(base64.b64decode(text))


def _were_made_here(source: Source, data: Dataset, changes: Sequence[Change], written: float) -> bool | None:
    """Return whether this is the only store that the old edits fit, or None if they fit several.

    Old edits go to the only store that they fit.
    """
    rivals = source.rivals(written)
    if rivals == []:
        return True
    elsewhere = [None] if rivals is None else [_fit_elsewhere(path, changes) for path in rivals]
    if _fit(data, changes):
        return all(fits is False for fits in elsewhere) or None
    return False if any(elsewhere) else None


def _fit(data: Dataset, changes: Sequence[Change]) -> bool:
    undone = [change.inverted() for change in changes]
    return len(list(agreeing(data, undone))) == len(changes) and not clashing(data, changes)


def _fit_elsewhere(store: Path, changes: Sequence[Change]) -> bool | None:
    try:
        rival = open_source(str(store), None, None, read_only=True)
        try:
            return _fit(rival.read(), changes)
        finally:
            rival.close()
    except DataError:
        return None


def _unlabelled(changes: Sequence[Change]) -> list[PendingEdit]:
    """Make an edit of each change, but one of a subject's creation or deletion and its entries."""
    edits = []
    for subject, own in by_subject(changes).items():
        together = any(isinstance(change, SubjectChange) for change in own)
        edits += [PendingEdit(f"an edit to {subject}", tuple(s)) for s in ([own] if together else [[c] for c in own])]
    return edits
