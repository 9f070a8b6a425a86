"""Which plugins the server enabled when it last started, as its logs show."""

import re
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.model.problems import Place
from permtui.storage.server.logs.files import current_log, rolled_logs, whole_log

_MESSAGE = re.compile(
    rb"\[[^\]]*\] \[Server thread/INFO\]:? (?:\[[^\]]*\]:? ){0,2}"
    rb"(?:(?P<starting>Starting minecraft server)|(?P<done>Done \()"
    rb"|(?P<verb>Enabling|Disabling) (?P<name>[\w.-]+) v(?P<version>\S*))"
)
_MOST_LOGS = 30
"""A log is rolled every night, so this reaches back a month. Each costs up to 2 ms."""
_MOST_LINES_BEFORE_A_START = 500
_MOST_LINES = 20_000


class EnabledPlugin(NamedTuple):
    name: str
    version: str
    place: Place


def enabled_at_last_start(server: Path) -> list[EnabledPlugin]:
    """Return the plugins that were running when the newest complete start was done."""
    current = current_log(server)
    for path in [current, *reversed(rolled_logs(current))][:_MOST_LOGS]:
        with suppress(DataError):  # the list of denials reports a damaged log
            if (found := _enabled_in(path, str(path.relative_to(server)))) is not None:
                return found
    return []


def _enabled_in(path: Path, file: str) -> list[EnabledPlugin] | None:
    """Return None unless the log holds a whole start. A start opens a new log, and no one chats before it ends."""
    enabled: dict[bytes, EnabledPlugin] = {}
    has_started = False
    for number, line in enumerate(islice(whole_log(path), _MOST_LINES), 1):
        if not has_started and number > _MOST_LINES_BEFORE_A_START:
            break
        if not (found := _MESSAGE.match(line)):
            continue
        if not has_started:
            has_started = bool(found["starting"])
        elif found["done"]:
            return list(enabled.values())
        elif found["verb"] == b"Enabling":
            version = found["version"].decode(errors="replace")
            enabled[found["name"]] = EnabledPlugin(found["name"].decode(), version, Place(file, number))
        elif found["verb"]:
            enabled.pop(found["name"], None)
    return None
