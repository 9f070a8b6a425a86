"""Whether a folder's server runs, told from the files that Java keeps locked and open.

The kernel is only asked who holds a lock. Taking one, even for an instant, could keep a server from starting.

A lock that is gone proves nothing. A process loses its locks on a file when it closes any descriptor of it, which is
what a backup plugin does inside the server. So a server counts as stopped only if the file is known to be closed too.
"""

import fcntl
import os
import re
import signal
import struct
import sys
from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.server.worlds import level_folder
from permtui.support import processes

_LINUX = sys.platform == "linux"
_FLOCK = struct.Struct("hhqqi4x" if _LINUX else "qqihh8x")
_UNLOCKED_SESSION_BYTES = 8
"""Before 1.16, Minecraft wrote the time into session.lock and did not lock it."""
_NO_SIGN = "No file here shows whether the server runs."
_MOUNTS = Path("/proc/self/mounts")
_SHARED_MOUNT = re.compile(r"nfs|cifs|smb|9p|virtiofs|vboxsf|ceph|lustre|gfs2|ocfs2|afs|fuse(?!blk|\.fuse-overlayfs)")
_MOUNT_HIDING_LOCKS = re.compile(
    r"fuse\.(?:sshfs|rclone|curlftpfs)|nfs.*\b(?:nolock|local_lock=(?:all|posix))\b|cifs.*nobrl"
)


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
    is_in_use: bool = False
    """Whether some program is known to have one of the files locked or open for writing."""


def lock_holder(path: Path) -> int | None:
    """Return the id of the process that locks the file, 0 if it has none here, or None. May raise OSError.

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


def is_open_for_writing(path: Path) -> bool | None:
    """Return whether any process has the file open for writing, or None if the kernel cannot say.

    Linux refuses a read lease on such a file, whichever account or container has it open. Only the file's owner and
    root may ask. A lease cannot make another program's `open` fail: that just waits until the lease is dropped.
    """
    if sys.platform != "linux" or _SHARED_MOUNT.match(_mount_of(os.path.realpath(path))):
        return None
    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    try:
        # An `open` just now would send SIGIO, which ends a process. SIGURG is ignored.
        fcntl.fcntl(descriptor, fcntl.F_SETSIG, signal.SIGURG)
        fcntl.fcntl(descriptor, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        fcntl.fcntl(descriptor, fcntl.F_SETLEASE, fcntl.F_UNLCK)
    except OSError as error:
        return True if isinstance(error, BlockingIOError) else None
    finally:
        os.close(descriptor)
    return False


def is_in_use(path: Path) -> bool:
    """Return whether the file is known to be locked, or open for writing."""
    return lock_holder(path) is not None or bool(is_open_for_writing(path))


def was_closed_cleanly(h2_file: Path) -> bool:
    """Return whether H2 has marked the file as closed. It removes the mark on opening, and H2 1.4 never leaves one."""
    with h2_file.open("rb") as content:
        return b",clean:1," in content.readline(512)


def server_state(server: Path | None, h2_files: Sequence[Path] = ()) -> ServerState:
    """Tell whether the server runs. `h2_files` are those that LuckPerms is set to use, not those left behind."""
    states = []
    for path in (*h2_files, *_session_locks(server)):
        try:
            state = _state_by(path, server, is_h2=path in h2_files)
        except (FileNotFoundError, NotADirectoryError):
            continue
        except OSError as error:
            state = ServerState(doubt=f"The lock on {path.name} cannot be looked at: {error.strerror}.")
        if state.running is Running.YES:
            return state
        states.append(state)
    # An H2 file comes first and speaks for itself: the world may have been renamed since the server started.
    telling = [state for state in states if state.is_in_use] or states
    return telling[0] if telling else ServerState(doubt=_NO_SIGN)


def _state_by(path: Path, server: Path | None, is_h2: bool) -> ServerState:
    """Return what this one file shows of the server."""
    pid = lock_holder(path)
    is_open = pid is not None or is_open_for_writing(path)
    if pid is None and is_open is not False:
        pid = processes.writer_of(path)
    if pid is not None:
        if server is None or _is_own(path, server, pid):
            return ServerState(Running.YES, pid, is_in_use=True)
        doubt = f"{path.name} is in use, but it is linked to another folder, whose server that may be."
        return ServerState(doubt=doubt, is_in_use=True)
    if is_open:
        doubt = f"A program that permtui cannot see has {path.name} open for writing, as a running server does."
        return ServerState(doubt=doubt, is_in_use=True)
    if _MOUNT_HIDING_LOCKS.match(_mount_of(os.path.realpath(path))):
        return ServerState(doubt=f"{path.name} lies on another machine, and this mount does not show who has it open.")
    if not is_h2 and path.stat().st_size == _UNLOCKED_SESSION_BYTES:
        return ServerState(doubt=_NO_SIGN)
    if is_open is False or (is_h2 and was_closed_cleanly(path)):
        return ServerState(Running.NO)
    cause = "but a backup plugin can make a running server lose its lock"
    return ServerState(doubt=f"{path.name} is not locked, {cause}, and permtui cannot see here who has the file open.")


def _session_locks(server: Path | None) -> list[Path]:
    if server is None:
        return []
    try:
        level = level_folder(server)
    except DataError:
        level = server / "world"
    return [] if "\0" in str(level) else [level / "session.lock"]


def _is_own(path: Path, server: Path, pid: int) -> bool:
    """Return whether the process is this server's. A backup made of links shares the live server's locks."""
    real = path.resolve()
    is_inside = real.is_relative_to(server.resolve())
    if is_inside and (path.stat().st_nlink == 1 or str(real) in (processes.open_files(pid) or ())):
        return True
    try:
        return os.path.samefile(f"/proc/{pid}/cwd", server)
    except OSError:
        return False


@cache
def _mount_of(path: str) -> str:
    """Return the type and the options of the file system that holds the path."""
    try:
        mounts = [line.split() for line in _MOUNTS.read_text(errors="surrogateescape").splitlines()]
    except OSError:
        return ""
    kinds = {point.replace("\\040", " "): f"{kind} {options}" for _, point, kind, options, *_ in mounts}
    nearest = max((point for point in kinds if Path(path).is_relative_to(point)), key=len, default="")
    return kinds.get(nearest, "")
