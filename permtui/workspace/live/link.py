"""An open way to a server's console. Every command goes through here, and so past every guard."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from permtui.storage.console.base import ConsoleError, ConsoleSetting
from permtui.storage.luckperms.commands import UnquotableError, command_line
from permtui.support.text import printable, shortened
from permtui.workspace.live.route import Route
from permtui.workspace.live.sent_log import note_sending
from permtui.workspace.live.server import Server
from permtui.workspace.workspace import Workspace

_OBEYED_IN_QUOTES = re.compile(r'`|\$[({\[]|![^ ="]|\\"')
"""What a shell would run or splice in even between double quotes."""


class Link:
    def __init__(self, server: Server, setting: ConsoleSetting | None, label: str, state: Path) -> None:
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
        """Raises ConsoleError for what this console cannot carry as one harmless line."""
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
    return Link(route.server, route.setting, workspace.data.settings.platform.traits.command, workspace.state)
