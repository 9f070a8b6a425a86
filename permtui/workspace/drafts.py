"""Unsaved edits, written down as they are made so that they outlive a dropped link or a kill."""

import fcntl
import os
import time
from collections.abc import Sequence
from pathlib import Path

from permtui.model.changes import Change, combined
from permtui.model.entries import Layer
from permtui.model.errors import DataError
from permtui.workspace import codec
from permtui.workspace.folders import write_privately


class Drafts:
    """Each explorer has its own file, and holds a lock beside it. A file whose lock is free has lost its owner."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._path = folder / f"{time.time_ns()}-{os.getpid()}.json"
        self._lock: int | None = None

    def keep(self, changes: Sequence[Change]) -> None:
        """Transient changes are never written anywhere."""
        lasting = [change for change in changes if change.layer is Layer.PERSISTENT]
        if lasting:
            if self._lock is None:
                self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
                self._lock = _locked(self._path)
            write_privately(self._path, codec.dump(lasting))
        elif self._lock is not None:
            self._path.unlink(missing_ok=True)
            self._path.with_suffix(".lock").unlink(missing_ok=True)
            self.close()

    def adopt_orphans(self) -> tuple[tuple[Change, ...], list[str]]:
        """Take over the edits of explorers that are gone. Also returns a warning for each unreadable file."""
        changes: list[Change] = []
        warnings = []
        locks = {}
        try:
            for path in sorted(self._folder.glob("[0-9]*.json")):
                if (lock := _locked(path)) is None:
                    continue
                try:
                    changes += codec.load(path)[0] if path.exists() else []
                    locks[path] = lock
                except DataError as error:
                    warnings.append(f"Some unsaved edits cannot be restored. {error}")
                    os.close(lock)
            adopted = combined(changes)
            self.keep(adopted)
            for path in locks:
                path.unlink(missing_ok=True)
                path.with_suffix(".lock").unlink(missing_ok=True)
        finally:
            for lock in locks.values():
                os.close(lock)
        return adopted, warnings

    def close(self) -> None:
        if self._lock is not None:
            os.close(self._lock)
            self._lock = None


def _locked(draft: Path) -> int | None:
    descriptor = os.open(draft.with_suffix(".lock"), os.O_RDWR | os.O_CREAT, 0o600)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(descriptor)
        return None
    return descriptor
