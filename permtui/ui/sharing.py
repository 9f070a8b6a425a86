"""Getting text out of the explorer, and a file into an editor."""

import os
import shlex
import shutil
import subprocess
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from textual.app import App, SuspendNotSupported

from permtui.model.errors import InputError, SaveError
from permtui.support.private_files import write_privately
from permtui.support.user_folders import state_folder

_MOST_COPIED_BYTES = 70_000


def copy_text(app: App[Any], lines: Iterable[str]) -> str:
    """Copy to the terminal's clipboard, and to a file too, since a terminal never says whether it took the text."""
    text = "".join(f"{line}\n" for line in lines)
    app.copy_to_clipboard(text)
    return (
        f"Copied. If your terminal does not allow that, it is also in {_written(state_folder() / 'copied.txt', text)}"
    )


def hand_over(app: App[Any], text: str, suffix: str) -> str:
    """Write a report to a file, copy it too unless terminals would drop it for its size, and say what was done."""
    path = _written(state_folder() / f"report-{time.strftime('%Y%m%d-%H%M%S')}.{suffix}", text)
    if len(text.encode(errors="replace")) > _MOST_COPIED_BYTES:
        return f"It is too long to copy, and is in {path}"
    app.copy_to_clipboard(text)
    return f"Copied, and written to {path}"


def write_beside(name: str, lines: Iterable[str]) -> str:
    path = state_folder() / f"{name}-{time.strftime('%Y%m%d-%H%M%S')}.txt"
    return f"Wrote {_written(path, ''.join(f'{line}{os.linesep}' for line in lines))}"


def run_editor(app: App[Any], path: Path, line: int) -> None:
    named = (
        os.environ.get("VISUAL") or os.environ.get("EDITOR") or next(filter(shutil.which, ("editor", "nano", "vi")), "")
    )
    try:
        command = shlex.split(named)
    except ValueError:
        command = []
    if not command or not shutil.which(command[0]):
        raise InputError(f'There is no editor "{named}". Set $EDITOR to one.' if named else "Set $EDITOR to an editor.")
    takes_colon = {"code": ["--goto"], "hx": [], "subl": []}.get(Path(command[0]).name)
    place = [f"+{line or 1}", str(path)] if takes_colon is None else [*takes_colon, f"{path}:{line or 1}"]
    try:
        with app.suspend():
            subprocess.run([*command, *place], check=False)
    except (SuspendNotSupported, OSError) as error:
        raise InputError(f"The editor cannot be started here: {error}") from None


def _written(path: Path, text: str) -> Path:
    try:
        write_privately(path, text.encode(errors="backslashreplace"))
    except OSError as error:
        raise SaveError(f"{path} cannot be written: {error.strerror}.") from None
    return path
