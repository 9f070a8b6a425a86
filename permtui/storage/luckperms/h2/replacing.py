"""Putting a new H2 file in the old one's place with one rename, and never under a running server.

A server that has the old file open would go on writing to it, and all of that would be lost when it stops.
"""

import os
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import NotSavedError, SaveError
from permtui.storage.saving import access
from permtui.storage.saving.atomic import taking_turns
from permtui.storage.saving.durable import sync_folder
from permtui.storage.server.locks import Running, is_in_use, server_state
from permtui.storage.source import UnfinishedSaveError

_OPEN_TO_LOCK_SECONDS = 0.1
"""Ample for Java to lock a file that it has just opened."""


class Objection(NamedTuple):
    """An objection says why the file cannot be replaced now."""

    reason: str
    needs_force: bool = False
    """Whether it is only a doubt that the server has stopped, which the admin may overrule."""


def objection(file: Path, server: Path | None) -> Objection | None:
    state, target = server_state(server, [file]), os.path.realpath(file)
    if state.running is Running.YES:
        return Objection("The server is running, and H2 is only written while it is stopped.")
    doubt = f"H2 is only written while its server is stopped. {state.doubt}"
    if state.is_in_use:
        return Objection(doubt)
    if not (os.access(target, os.W_OK) and os.access(os.path.dirname(target), os.W_OK)):
        return Objection(f"There is no write access to {file.name} and its folder.")
    with suppress(OSError):
        if cause := access.owner_objection(target, os.stat(target)):
            return Objection(f"{file.name} {cause}.")
    return Objection(doubt, needs_force=True) if state.running is Running.UNKNOWN else None


def side_effects(file: Path) -> list[str]:
    found = []
    with suppress(OSError):
        status = file.stat()
        if status.st_nlink > 1:
            found.append(f"Other hard links to {file.name} keep the old content.")
        if access.changes_owner(status):
            found.append(f"Saved, {file.name} becomes yours; {access.owner_name(status)} keeps access to it.")
    return found


class Replacement:
    """Use it while taking turns on the folder. It clears away what a killed save left there, and then its own."""

    def __init__(self, file: Path) -> None:
        self._target = Path(os.path.realpath(file))
        self.new = self._target.with_name(f".{self._target.name}.permtui-new")
        self._old = self._target.with_name(f".{self._target.name}.permtui-old")

    def __enter__(self) -> "Replacement":
        self._clear()
        return self

    def __exit__(self, *_: object) -> None:
        self._clear()

    def prepare(self, content: Path) -> None:
        descriptor = os.open(self.new, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
        with open(descriptor, "wb") as out, content.open("rb") as source:
            shutil.copyfileobj(source, out)
            out.flush()
            if not access.take_after(descriptor, self._target, access.Folder(self._target.parent)):
                raise NotSavedError(f"{self._target.name}'s owner would lose access to it.")
            os.fsync(descriptor)

    def carry_out(self, check: Callable[[], None]) -> None:
        """Rename the new file over the old one. `check` runs last of all before the rename, and may call it off."""
        check()
        with suppress(OSError):  # some disks have no hard links, and there the old file cannot be put back
            os.link(self._target, self._old)
        os.replace(self.new, self._target)
        try:
            # A server may have opened the old file between the check and the rename. Then it gets its file back.
            time.sleep(_OPEN_TO_LOCK_SECONDS)
            if started := self._old.exists() and is_in_use(self._old):
                os.replace(self._old, self._target)
            sync_folder(self._target.parent)
        except OSError as error:
            cause = os.strerror(error.errno or 0)
            raise UnfinishedSaveError(f"{self._target.name} was replaced, but then: {cause}.") from None
        if started:
            raise NotSavedError("The server started while permtui was saving.")

    def clear_leftovers(self) -> None:
        """Remove what a killed save left beside the file, unless a save is under way."""
        if self.new.exists() or self._old.exists():
            with suppress(OSError, SaveError), taking_turns(self._target.parent, patience=0):
                # A server that started during that save is still writing to the old file.
                if not self._old.exists() or self._old.samefile(self._target) or not is_in_use(self._old):
                    self._clear()

    def _clear(self) -> None:
        for leftover in (self.new, self._old):
            with suppress(OSError):
                leftover.unlink()
