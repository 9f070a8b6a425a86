"""The hidden files that say what a save under way is to do, for whoever must finish it."""

import json
import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.storage.saving.durable import write_like

# No name ends like a store's files, or LuckPerms would try to load it.
PREPARING = ".permtui-preparing"
COMMITTED = ".permtui-committed"
UNSETTLED = ".permtui-unsettled"
"""Lists the files that a save could not finish, since someone had changed them. Each has its rival beside it."""
_NEW = ".permtui-new"
_UNSAVED = ".permtui-unsaved"
_DATA_SUFFIXES = (".yml", ".yaml", ".json")


class FileStep(NamedTuple):
    """A step replaces or deletes one file.

    Paths are text here: with 10,000 files, making `Path`s costs more than writing them.
    """

    path: str
    target: str
    before: str
    delete: bool

    @classmethod
    def of(cls, path: str, before: str, delete: bool) -> "FileStep":
        """Make the step for a path.

        A write goes through a symbolic link; a deletion takes the link and leaves what it points to.
        """
        return cls(path, os.path.realpath(path) if not delete and os.path.islink(path) else path, before, delete)

    @property
    def folder(self) -> str:
        return self.target.rpartition(os.sep)[0] or os.sep

    @property
    def new(self) -> str:
        return self._beside(_NEW)

    @property
    def unsaved(self) -> str:
        return self._beside(_UNSAVED)

    def _beside(self, ending: str) -> str:
        folder, _, name = self.target.rpartition(os.sep)
        return f"{folder}{os.sep}.{name}{ending}"


def journal_of(folder: Path, steps: Iterable[FileStep]) -> bytes:
    inside = f"{folder}{os.sep}"
    files = [
        {
            "path": step.path[len(inside) :] if step.path.startswith(inside) else os.path.relpath(step.path, folder),
            "before": step.before,
            "delete": step.delete,
        }
        for step in steps
    ]
    return json.dumps({"format": 1, "files": files}).encode()


def read_journal(folder: Path, name: str) -> list[FileStep]:
    content = read_bytes(folder / name)
    if content is None:
        return []
    try:
        files = [(Path(f["path"]), str(f["before"]), bool(f["delete"])) for f in json.loads(content)["files"]]
    except (ValueError, KeyError, TypeError):
        if name == PREPARING:
            return []  # cut short while the journal itself was being written
        files = [(Path(".."), "", False)]
    # The server's user can write the journal and root may act on it, so it may name only data files in here.
    if any(
        path.is_absolute() or ".." in path.parts or path.suffix.lower() not in _DATA_SUFFIXES for path, _, _ in files
    ):
        raise DataError("This record of an unfinished save is damaged. Check the data, then delete it.", name)
    return [FileStep.of(str(folder / path), before, delete) for path, before, delete in files]


def replace_journal(folder: Path, name: str, content: bytes) -> None:
    write_like(folder / f"{name}{_NEW}", content, folder)
    os.replace(folder / f"{name}{_NEW}", folder / name)
