"""The open server's log, read as far as it is written."""

import os
from collections.abc import Iterable
from pathlib import Path

from permtui.insight.activity import Activity, Seen
from permtui.model.errors import DataError
from permtui.model.log_events import CommandUsed, NodeChecked
from permtui.storage.server.learning import SECONDS_AFTER, learn_from_log
from permtui.storage.server.logs.essentials import refusal_wordings
from permtui.storage.server.logs.files import GrowingLog, current_log, day_of, rolled_logs, whole_log
from permtui.storage.server.logs.lines import LineReader
from permtui.storage.server.plugin_folder import PluginFolder
from permtui.support.pacing import paced

POLL_SECONDS = 0.12
"""One stat tells whether the log has grown, on any kind of disk. A watch would fire for each of 400 lines a second."""


class ServerLog:
    def __init__(self, server: Path | None, path: Path | None = None, last_bytes: int | None = None) -> None:
        """Read the end of the server's log, or of `path`. Without `last_bytes`, read it all and the old logs."""
        self.path = path or current_log(server or Path())
        self.last_bytes = last_bytes
        self.everything = last_bytes is None
        self.activity = Activity()
        self.damage: dict[str, str] = {}
        """What is wrong with each log that could not be read to its end."""
        self._server = server
        self._has_text = self._has_checks_to_learn = False
        self._last_command_time = 0
        self._plugins = PluginFolder(server)
        self._reader: LineReader | None = None
        self._growing = GrowingLog(self.path, last_bytes)

    @property
    def name(self) -> str:
        return self._name_of(self.path)

    @property
    def exists(self) -> bool:
        return os.path.lexists(self.path)

    @property
    def is_cut(self) -> bool:
        """Return whether the start of the current log was left out."""
        return self._growing.skipped_bytes > 0

    @property
    def is_no_log(self) -> bool:
        """Return whether the file has lines, but none like a server's. Then no refusal can be found in it."""
        return self._has_text and not (self._reader and self._reader.knows_the_layout)

    @property
    def unread_logs(self) -> int:
        return 0 if self.everything else len(rolled_logs(self.path))

    @property
    def seen(self) -> list[Seen]:
        return [*self.activity.refusals.values(), *self.activity.grants.values()]

    def read_on(self) -> bool:
        """Read what was added, and return whether there is news."""
        before = (self.activity.events, dict(self.damage))
        is_packed = self.path.suffix == ".gz"
        if self._reader is None:
            self._reader = LineReader(refusal_wordings(self._server))
            for path in [*(rolled_logs(self.path) if self.everything else ()), *([self.path] if is_packed else ())]:
                self._read(path, whole_log(path))
        if not is_packed:
            self._read(self.path, self._growing.new_lines())
        if self._has_checks_to_learn and self._server:
            self._has_checks_to_learn = False
            learn_from_log(self._server, self._plugins.read().files.plugins)
        return (self.activity.events, self.damage) != before

    def read_last_line(self) -> None:
        """Read a last line that has no line end, as a pasted log often has."""
        if line := self._growing.unfinished_line():
            self._read(self.path, [line])

    def close(self) -> None:
        self._growing.close()

    def _read(self, path: Path, lines: Iterable[bytes]) -> None:
        assert self._reader
        day = day_of(path)
        try:
            for line in paced(lines, 64):
                if event := self._reader.event(line, day):
                    self.activity.add(event)
                    if isinstance(event, CommandUsed):
                        self._last_command_time = event.time
                    elif isinstance(event, NodeChecked) and event.time - self._last_command_time <= SECONDS_AFTER:
                        self._has_checks_to_learn = True
                self._has_text = self._has_text or bool(line.strip())
        except DataError as error:
            self.damage[self._name_of(path)] = error.cause
            self.activity.forget_last_commands()
        else:
            self.damage.pop(self._name_of(path), None)

    def _name_of(self, path: Path) -> str:
        return str(path.relative_to(self._server) if self._server and path.is_relative_to(self._server) else path)
