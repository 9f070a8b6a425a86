"""Every command that permtui has sent to a server's console, with its time."""

import fcntl
import json
import os
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from permtui.storage.console.base import ConsoleError
from permtui.support.private_files import open_private
from permtui.workspace.workspace import Workspace

MOST_BYTES = 10_000_000
"""A file of this size is set aside, in the place of the one before it."""
_NAMES = ("sent.jsonl", "sent.old.jsonl")


class Sent(NamedTuple):
    time: int
    line: str
    via: str
    subject: str
    """Empty for a command such as `lp sync`."""


def note_sending(state: Path, line: str, via: str, subject: str) -> None:
    """Add a line to the log. Call it before the line is sent, so that none goes unlisted."""
    path, older = (state / name for name in _NAMES)
    entry = json.dumps(Sent(int(time.time()), line, via, subject)._asdict())
    try:
        if path.exists() and path.stat().st_size > MOST_BYTES:
            path.replace(older)
        with open(open_private(path), "a") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            file.seek(0, os.SEEK_END)
            file.write(f"{entry}\n")
    except OSError as error:
        raise ConsoleError(f"The list of sent commands, {path}, cannot be written: {error.strerror}.") from None


def sent_commands(workspace: Workspace) -> list[Sent]:
    """List the sent commands, newest first. A line that a full disk cut short is passed over."""
    found = []
    for name in _NAMES:
        with suppress(OSError):
            for line in reversed((workspace.state / name).read_bytes().splitlines()):
                with suppress(ValueError, KeyError, TypeError, OverflowError):
                    entry = json.loads(line)
                    found.append(Sent(int(entry["time"]), *(str(entry[key]) for key in Sent._fields[1:])))
    return found
