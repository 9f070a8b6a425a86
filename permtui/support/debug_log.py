"""The debug log, which is written only if PERMTUI_DEBUG is set.

It tells what permtui did and how long that took. It must be safe to hand over, so it takes no text from the data,
the keyboard or the server's log: only numbers, members of enums, and names that stand in the code.
"""

import os
import time
from contextlib import suppress
from enum import Enum
from pathlib import Path

from permtui.support.private_files import open_private
from permtui.support.user_folders import state_folder

VARIABLE = "PERMTUI_DEBUG"
_MOST_BYTES = 2_000_000


def debug_log_path() -> Path | None:
    """Return where the log is written, or None if it is off."""
    is_on = os.environ.get(VARIABLE, "") not in ("", "0")
    return state_folder() / "debug.log" if is_on else None


def debug(event: str, **facts: float | Enum | type | None) -> None:
    """Add a line to the log. `event` must not be made from data."""
    if path := debug_log_path():
        shown = "".join(f" {name}={_shown(fact)}" for name, fact in facts.items())
        now = time.time()
        line = (
            f"{time.strftime('%F %T', time.localtime(now))}.{int(now % 1 * 1000):03} [{os.getpid()}] {event}{shown}\n"
        )
        with suppress(OSError), open(open_private(path), "ab") as file:
            file.write(line.encode())
            if file.tell() > _MOST_BYTES:
                path.replace(path.with_suffix(".old"))


def _shown(fact: object) -> str:
    if isinstance(fact, Enum):
        return fact.name.lower()
    if isinstance(fact, type):
        return fact.__name__
    return str(round(fact, 3) if isinstance(fact, float) else fact) if isinstance(fact, int | float | None) else "?"
