"""Guessing a running server's console from its process, for the admin to confirm."""

import re
import shlex
from contextlib import suppress
from pathlib import Path

from permtui.storage.console import terminals
from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting, run_program
from permtui.support import processes

_CONTAINER = re.compile(r"(docker|libpod)[-/]([0-9a-f]{12})[0-9a-f]{52}")


def likely_consoles(folder: Path, pid: int) -> list[ConsoleSetting]:
    try:
        server = terminals.server_process(folder, pid)
    except ConsoleError:
        return []
    found = []
    with suppress(ConsoleError):
        own = terminals.terminals_of(server)
        panes = terminals.tmux_panes() if own else []
        found += [ConsoleSetting(ConsoleKind.TMUX, pane.session) for pane in panes if pane.terminal in own][:1]
    with suppress(ConsoleError):
        if session := terminals.screen_session_of(server):
            found.append(ConsoleSetting(ConsoleKind.SCREEN, session.name))
    source = processes.standard_input(server.pid)
    with suppress(OSError):
        if source.startswith("/") and Path(source).is_fifo():
            found.append(ConsoleSetting(ConsoleKind.FIFO, source))
    if container := _CONTAINER.search(processes.control_groups(server.pid)):
        with suppress(ConsoleError):
            found.append(_in_container("docker" if container[1] == "docker" else "podman", container[2]))
    return found


def _in_container(program: str, container_id: str) -> ConsoleSetting:
    """Return the route of the common image, by the container's name: its id changes whenever it is recreated."""
    name = run_program([program, "inspect", "--format", "{{.Name}}", container_id]).strip().removeprefix("/")
    return ConsoleSetting(ConsoleKind.COMMAND, shlex.join([program, "exec", name, "rcon-cli"]))
