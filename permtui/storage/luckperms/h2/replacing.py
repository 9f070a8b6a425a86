"""Putting a new H2 file in the old one's place with one rename, and never under a running server.

A server that has the old file open would go on writing to it, and all of that would be lost when it stops.
"""

import os
import re
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from permtui.model.errors import SaveError
from permtui.storage.saving import access
from permtui.storage.saving.durable import sync_folder
from permtui.storage.server.locks import Running, lock_holder, server_state
from permtui.storage.source import UnfinishedSaveError

_OPEN_TO_LOCK_SECONDS = 0.1
"""Ample for Java to lock a file that it has just opened."""
_MOUNTS = Path("/proc/self/mounts")
_HIDING_LOCKS = re.compile(r"fuse\.(?:sshfs|rclone|curlftpfs)|nfs.*\b(?:nolock|local_lock=(?:all|posix))\b|cifs.*nobrl")


def objection(file: Path, server: Path | None) -> str:
    """Why the file cannot be replaced now; nothing if it can."""
    state, target = server_state(server, [file]), os.path.realpath(file)
    if state.running is Running.YES:
        return "The server is running, and H2 is only written while it is stopped."
    if state.running is Running.UNKNOWN:
        return f"H2 is only written while its server is stopped. {state.doubt}"
    if _hides_locks(target):
        return f"{file.name} lies on another machine, and this mount does not show whether a server there has it open."
    if not (os.access(target, os.W_OK) and os.access(os.path.dirname(target), os.W_OK)):
        return f"There is no write access to {file.name} and its folder."
    with suppress(OSError):
        if cause := access.owner_objection(target, os.stat(target)):
            return f"{file.name} {cause}."
    return ""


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
                raise SaveError(f"{self._target.name}'s owner would lose access to it. Nothing was saved.")
            os.fsync(descriptor)

    def carry_out(self, check: Callable[[], None]) -> None:
        """`check` runs last of all before the rename, and may call it off."""
        check()
        with suppress(OSError):  # some disks have no hard links, and there the old file cannot be put back
            os.link(self._target, self._old)
        os.replace(self.new, self._target)
        try:
            # A server may have opened the old file between the check and the rename. Then it gets its file back.
            time.sleep(_OPEN_TO_LOCK_SECONDS)
            if started := self._old.exists() and lock_holder(self._old) is not None:
                os.replace(self._old, self._target)
            sync_folder(self._target.parent)
        except OSError as error:
            cause = os.strerror(error.errno or 0)
            raise UnfinishedSaveError(f"{self._target.name} was replaced, but then: {cause}.") from None
        if started:
            raise SaveError("The server started while permtui was saving. Nothing was saved.")

    def _clear(self) -> None:
        for leftover in (self.new, self._old):
            with suppress(OSError):
                leftover.unlink()


@cache
def _hides_locks(path: str) -> bool:
    try:
        mounts = [line.split() for line in _MOUNTS.read_text(errors="surrogateescape").splitlines()]
    except OSError:
        return False
    kinds = {point.replace("\\040", " "): f"{kind} {options}" for _, point, kind, options, *_ in mounts}
    nearest = max((point for point in kinds if Path(path).is_relative_to(point)), key=len, default="")
    return bool(_HIDING_LOCKS.match(kinds.get(nearest, "")))
