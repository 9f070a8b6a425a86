"""Sending to a server's console, and testing one. Every command goes through here, and so past every guard."""

import re
import secrets
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.storage.luckperms.commands import UnquotableError, command_line
from permtui.support.text import printable, shortened
from permtui.workspace.live.route import Route
from permtui.workspace.live.sent_log import note_sending
from permtui.workspace.live.server import LiveServer, server_of
from permtui.workspace.saving.saver import READ_ONLY
from permtui.workspace.workspace import Workspace

_OBEYED_IN_QUOTES = re.compile(r'`|\$[({\[]|![^ ="]|\\"')
"""What a shell would run or splice in even between double quotes."""
LOG_SECONDS = 5.0
_LOGS = ("logs/latest.log", "proxy.log.0")
_MOST_BYTES = 4_000_000


class Link:
    """A link is an open connection to one server's console. It logs each line before it sends it."""

    def __init__(self, server: LiveServer, setting: ConsoleSetting | None, label: str, state: Path) -> None:
        """`label` is LuckPerms' command on this platform, and `state` the folder for the list of sent commands."""
        self._server = server
        self._setting = setting
        self._label = label
        self._state = state
        self._console = server.console(setting)
        self.via = self._console.kind.label
        self.sent: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._console.close()

    def line(self, words: Sequence[str]) -> str:
        """Make a line of the words. It raises ConsoleError for what this console cannot carry as one harmless line."""
        console, shown = self._console, shortened(printable(" ".join([self._label, *words])), 120)
        try:
            line = command_line(self._label, words, quote_all=console.may_reach_shell)
        except UnquotableError:
            raise ConsoleError(f"This cannot be quoted safely for {self.via}: {shown}") from None
        if console.may_reach_shell and _OBEYED_IN_QUOTES.search(line):
            raise ConsoleError(
                f"A shell could take part of this for a command, so it is not sent by {self.via}: {shown}"
            )
        if len(line.encode()) > console.most_bytes:
            raise ConsoleError(f"{self.via} takes {console.most_bytes:,} bytes at most, and this is longer: {shown}")
        return line

    def prepare(self) -> None:
        """Reach the console, and send nothing."""
        self._server.check_running(self._setting)
        self._console.prepare()

    def send(self, words: Sequence[str], subject: str = "") -> None:
        line = self.line(words)
        self.prepare()
        note_sending(self._state, line, self.via, subject)
        self.sent.append(line)
        self._console.send(line)


def open_link(workspace: Workspace, route: Route) -> Link:
    if route.server is None or route.console is None:
        raise ConsoleError(route.no_console)
    return Link(route.server, route.setting, workspace.data.lp_label, workspace.state)


def try_console(workspace: Workspace, setting: ConsoleSetting | None) -> str:
    """Test a console with a command that changes nothing, and return what that proved. Raises ConsoleError.

    LuckPerms is asked about a group with a made-up name. When that name turns up in this folder's log, the console
    works, and leads to this folder's server.
    """
    if workspace.read_only:
        raise ConsoleError(READ_ONLY)
    server = server_of(workspace.source)
    with Link(server, setting, workspace.data.lp_label, workspace.state) as link:
        link.prepare()
        if setting is None or setting.kind is ConsoleKind.RCON:
            return "RCON answers, and takes the password."
        name, logs = f"permtui-test-{secrets.token_hex(4)}", [server.folder / log for log in _LOGS]
        sizes = {log: log.stat().st_size for log in logs if log.is_file()}
        link.send(["group", name, "info"])
    if setting.is_rcon:
        return f"RCON took `{link.sent[0]}`. It loses LuckPerms' answers, so only a save shows whose server that is."
    if not sizes:
        return f"{link.via} took `{link.sent[0]}`, but there is no log to find the answer in. Look at the console."
    deadline = time.monotonic() + LOG_SECONDS
    while not any(name.encode() in _since(log, size) for log, size in sizes.items()):
        if time.monotonic() > deadline:
            doubt = "Is it another server's console?"
            raise ConsoleError(f"{link.via} took `{link.sent[0]}`, but this server's log shows no answer. {doubt}")
        time.sleep(0.05)
    return f"{link.via} works: LuckPerms answered in this server's log."


def _since(log: Path, start: int) -> bytes:
    try:
        with log.open("rb") as file:
            file.seek(start)
            return file.read(_MOST_BYTES)
    except OSError:
        return b""
