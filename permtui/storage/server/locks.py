"""Whether a folder's server runs, told from the locks that Java holds on its files.

The kernel is only asked who holds a lock. Taking one, even for an instant, could keep a server from starting.
"""

import fcntl
import os
import struct
import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.server.properties import read_properties
from permtui.support.processes import open_files

_LINUX = sys.platform == "linux"
_FLOCK = struct.Struct("hhqqi4x" if _LINUX else "qqihh8x")
_UNLOCKED_SESSION_BYTES = 8
"""Before 1.16, Minecraft wrote the time into session.lock and did not lock it."""


class Running(StrEnum):
    YES = "running"
    NO = "stopped"
    UNKNOWN = ""


class ServerState(NamedTuple):
    running: Running = Running.UNKNOWN
    pid: int = 0
    """Of the running server; 0 where this process cannot see it, as from another container."""
    doubt: str = ""
    """Why it is not known."""


def lock_holder(path: Path) -> int | None:
    """The process that has the file locked, 0 if it has no id here, or None. Raises OSError if that cannot be told.

    Closing a file drops this process's own `lockf` locks on it, so never ask about a file that is locked that way.
    """
    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    try:
        whole_file = (fcntl.F_WRLCK, os.SEEK_SET, 0, 0, 0) if _LINUX else (0, 0, 0, fcntl.F_WRLCK, os.SEEK_SET)
        answer = _FLOCK.unpack(fcntl.fcntl(descriptor, fcntl.F_GETLK, _FLOCK.pack(*whole_file)))
    finally:
        os.close(descriptor)
    kind, pid = (answer[0], answer[4]) if _LINUX else (answer[3], answer[2])
    return None if kind == fcntl.F_UNLCK else max(int(pid), 0)


def server_state(server: Path | None, h2_files: Sequence[Path] = ()) -> ServerState:
    """`h2_files` are those that LuckPerms is set to use. One that it has left behind says nothing."""
    stopped, doubt = False, ""
    for path in (*h2_files, *_session_locks(server)):
        try:
            pid = lock_holder(path)
            if pid is None:
                stopped |= path in h2_files or path.stat().st_size != _UNLOCKED_SESSION_BYTES
            elif server is None or _is_own(path, server, pid):
                return ServerState(Running.YES, pid)
            else:
                doubt = f"{path.name} is locked, but it is linked to another folder, whose server that may be."
        except (FileNotFoundError, NotADirectoryError):
            continue
        except OSError as error:
            doubt = f"The lock on {path.name} cannot be looked at: {error.strerror}."
    if stopped and not doubt:
        return ServerState(Running.NO)
    return ServerState(doubt=doubt or "No file here shows whether the server runs.")


def _session_locks(server: Path | None) -> list[Path]:
    if server is None:
        return []
    try:
        level = read_properties(server).level_name
    except DataError:
        level = "world"
    return [] if "\0" in level else [server / level / "session.lock"]


def _is_own(path: Path, server: Path, pid: int) -> bool:
    """A backup made of links shares the live server's files, and so their locks. Only the process tells them apart."""
    real = path.resolve()
    if real.is_relative_to(server.resolve()) and (path.stat().st_nlink == 1 or str(real) in (open_files(pid) or ())):
        return True
    try:
        return os.path.samefile(f"/proc/{pid}/cwd", server)
    except OSError:
        return False
