"""A server's console in tmux or screen.

Once the server has stopped, its terminal is a shell. So before every line, the server's own process must be found
in the foreground of that very terminal.
"""

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from permtui.storage.console.base import Console, ConsoleError, ConsoleKind, run_program
from permtui.support import processes
from permtui.support.processes import Process

_CLEAR_LINE = "\x15"
"""Ctrl+U, so that a command which someone left half typed does not become the start of ours."""
_RELAYS = ("sudo", "su", "runuser")
"""These can give their command a terminal of its own, and pass on all that is typed."""


class Pane(NamedTuple):
    id: str
    terminal: int
    session: str


class Terminal(Console):
    may_reach_shell = True

    def __init__(self, session: str, server: Callable[[], Process]) -> None:
        self._session = session
        self._server = server

    def _not_there(self) -> ConsoleError:
        where = f'the {self.kind} session "{self._session}"'
        return ConsoleError(f"The server is not in the foreground of {where}, so permtui types nothing there.")


class Tmux(Terminal):
    kind = ConsoleKind.TMUX
    most_bytes = 4_000

    def __init__(self, session: str, socket: str, server: Callable[[], Process]) -> None:
        super().__init__(session, server)
        self._socket = socket
        self._pane = ""

    def prepare(self) -> None:
        panes = [pane for pane in tmux_panes(self._socket) if pane.session == self._session]
        if not panes:
            raise ConsoleError(f'tmux has no session "{self._session}".')
        terminals = terminals_of(self._server())
        self._pane = next((pane.id for pane in panes if pane.terminal in terminals), "")
        if not self._pane:
            raise self._not_there()

    def send(self, line: str) -> None:
        """Paste the line.

        A paste reaches this pane alone, even in copy mode or with synchronised panes, and tmux parses none of it.
        """
        buffer = f"permtui-{os.getpid()}"
        paste = ["load-buffer", "-b", buffer, "-", ";", "paste-buffer", "-d", "-b", buffer, "-t", self._pane]
        run_program([*_tmux(self._socket), *paste], f"{_CLEAR_LINE}{line}\n")


class Screen(Terminal):
    kind = ConsoleKind.SCREEN
    most_bytes = 360
    """screen takes about 750 bytes at once, and escapes can double a line."""

    def __init__(self, session: str, server: Callable[[], Process]) -> None:
        super().__init__(session, server)
        self._full_name = ""

    def prepare(self) -> None:
        server = self._server()
        found = screen_session_of(server)
        if not found or self._session not in (found.name, f"{found.pid}.{found.name}"):
            raise self._not_there()
        windows = {child.terminal for child in processes.all_processes() if child.parent == found.pid} - {0}
        if len(windows) > 1:
            raise ConsoleError(
                f'The screen session "{self._session}" has several windows, and screen does not tell which would get'
                " the keys. Give the server a session of its own."
            )
        if not windows & terminals_of(server):
            raise self._not_there()
        self._full_name = f"{found.pid}.{found.name}"

    def send(self, line: str) -> None:
        escaped = re.sub(r"[\\^$]", r"\\\g<0>", line)
        run_program(["screen", "-S", self._full_name, "-X", "stuff", f"{_CLEAR_LINE}{escaped}\r"])


class ScreenSession(NamedTuple):
    pid: int
    name: str


def server_process(folder: Path, pid: int) -> Process:
    """Find the process that holds the lock, or where there is no lock, the one Java that runs in the folder."""
    found = list(filter(None, [processes.process(pid)])) if pid else processes.javas_in(folder)
    if len(found) != 1:
        raise ConsoleError("The server's process cannot be found, so its terminal may be a shell by now.")
    return found[0]


def terminals_of(server: Process) -> set[int]:
    """Return the terminals whose keys reach the process."""
    terminals: set[int] = set()
    for each in processes.lineage(server):
        if each.terminal not in terminals:
            if not (each.terminal and each.in_foreground) or (terminals and each.name not in _RELAYS):
                break
            terminals.add(each.terminal)
    return terminals


def tmux_panes(socket: str = "") -> list[Pane]:
    listing = run_program([*_tmux(socket), "list-panes", "-a", "-F", "#{pane_id} #{pane_tty} #{session_name}"])
    rows = (line.split(" ", 2) for line in listing.splitlines())
    return [Pane(row[0], _device(row[1]), row[2]) for row in rows if len(row) == 3]


def screen_session_of(server: Process) -> ScreenSession | None:
    """Return the nearest screen session above the server, if it is this account's."""
    above = next((each for each in processes.lineage(server) if each.name.lower() == "screen"), None)
    if above is None:
        return None
    listing = run_program(["screen", "-ls"], check=False)  # older versions end a listing with a failing status
    named = re.search(rf"^\t{above.pid}\.([^\t\r\n]+)", listing, re.MULTILINE)
    return ScreenSession(above.pid, named[1]) if named else None


def _tmux(socket: str) -> list[str]:
    return ["tmux", "-u", *(["-S", socket] if socket else [])]


def _device(path: str) -> int:
    try:
        return os.stat(path).st_rdev
    except OSError:
        return -1
