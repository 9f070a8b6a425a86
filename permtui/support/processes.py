"""What Linux's /proc says of processes: their terminals, their folders and the ports that they listen on."""

import ipaddress
import os
import stat
import struct
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

_PROC = Path("/proc")
_LISTENING = "0A"
_IPV4_IN_IPV6 = bytes(10) + b"\xff\xff"


class Process(NamedTuple):
    pid: int
    name: str
    parent: int
    terminal: int
    """The device number, or 0."""
    in_foreground: bool
    """Whether what is typed into its terminal goes to it."""

    def runs_in(self, folder: Path) -> bool:
        try:
            return os.path.samefile(_PROC / str(self.pid) / "cwd", folder)
        except OSError:
            return False


def process(pid: int) -> Process | None:
    try:
        head, _, rest = (_PROC / str(pid) / "stat").read_text(errors="replace").rpartition(") ")
        state, parent, group, _, terminal, foreground = rest.split()[:6]
    except (OSError, ValueError):
        return None
    is_live = state not in "TtZX"
    return Process(pid, head.partition("(")[2], int(parent), int(terminal), is_live and group == foreground)


def all_processes() -> Iterator[Process]:
    with suppress(OSError):
        yield from filter(None, (process(int(name)) for name in os.listdir(_PROC) if name.isdigit()))


def javas_in(folder: Path) -> list[Process]:
    return [each for each in all_processes() if each.name == "java" and each.runs_in(folder)]


def lineage(start: Process) -> Iterator[Process]:
    """List the process, its parent, and so on."""
    current: Process | None = start
    while current:
        yield current
        current = process(current.parent)


def standard_input(pid: int) -> str:
    try:
        return os.readlink(_PROC / str(pid) / "fd" / "0")
    except OSError:
        return ""


def control_groups(pid: int) -> str:
    try:
        return (_PROC / str(pid) / "cgroup").read_text(errors="replace")
    except OSError:
        return ""


def account(pid: int) -> int | None:
    try:
        return (_PROC / str(pid)).stat().st_uid
    except OSError:
        return None


def listeners(pid: int, host: str, port: int) -> dict[str, int]:
    """List the sockets that listen at that address in the process's network, each with its account."""
    found = {}
    for table in ("tcp", "tcp6"):
        with suppress(OSError):
            for row in map(str.split, (_PROC / str(pid) / "net" / table).read_text().splitlines()[1:]):
                if row[3] == _LISTENING and row[1].endswith(f":{port:04X}") and _answers_at(row[1], host):
                    found[f"socket:[{row[9]}]"] = int(row[7])
    return found


def _answers_at(bound: str, host: str) -> bool:
    """Return whether a socket listens at the address.

    /proc writes an address as 32-bit words in the machine's own byte order.
    """
    digits = bound.partition(":")[0]
    packed = b"".join(struct.pack("=I", int(digits[start : start + 8], 16)) for start in range(0, len(digits), 8))
    address = ipaddress.ip_address(packed.removeprefix(_IPV4_IN_IPV6))
    return address.is_unspecified or address == ipaddress.ip_address(host)


def open_files(pid: int) -> set[str] | None:
    """Return the files that the process has open, or None if it is another account's."""
    folder, found = _PROC / str(pid) / "fd", set()
    try:
        names = os.listdir(folder)
    except OSError:
        return None
    for name in names:
        with suppress(OSError):
            found.add(os.readlink(folder / name))
    return found


def writer_of(path: Path) -> int | None:
    """Return a process that has the file open for writing, of those that this account may look into."""
    name = f"/{path.resolve().name}"  # a process in a container knows the folder by another path
    for each in all_processes():
        with suppress(OSError), os.scandir(_PROC / str(each.pid) / "fd") as descriptors:
            for descriptor in descriptors:
                with suppress(OSError):
                    is_named_so = os.readlink(descriptor).endswith(name)
                    if is_named_so and os.lstat(descriptor).st_mode & stat.S_IWUSR and path.samefile(descriptor):
                        return each.pid
    return None
