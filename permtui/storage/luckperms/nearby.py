"""What can be opened when the place that was named cannot: the servers below a folder, the exports beside a store."""

import os
from collections import deque
from contextlib import suppress
from pathlib import Path

from permtui.model.errors import DataError
from permtui.model.times import show_time
from permtui.storage.file_cache import is_stray, signature
from permtui.storage.luckperms.layout import Layout, layout_of_server
from permtui.support.text import listed

_DEEPEST = 3
_MOST_FOLDERS = 2_000
"""The folder may be someone's home, or the root of the disk."""
_MOST_EXPORTS = 3


def servers_below(top: Path) -> dict[str, str]:
    """Return each server's platform, by its path from `top`."""
    found = {}
    waiting = deque((folder, 1) for folder in _subfolders(top))
    for _ in range(_MOST_FOLDERS):
        if not waiting:
            break
        folder, depth = waiting.popleft()
        with suppress(OSError):
            if layout := layout_of_server(folder):
                found[str(folder.relative_to(top))] = layout.platform.traits.label
            elif depth < _DEEPEST and len(waiting) < _MOST_FOLDERS:
                waiting += ((below, depth + 1) for below in _subfolders(folder))
    return dict(sorted(found.items()))


def naming_exports(error: DataError, layout: Layout) -> DataError:
    """Return the error of a store that cannot be opened, with the exports in LuckPerms' folder, newest first."""
    paths = () if layout.url or layout.store else layout.data.glob("*.json.gz")
    written = {path: found[0] // 10**9 for path in paths if (found := signature(path))}
    if not written:
        return error
    newest = sorted(written, key=lambda path: (-written[path], path))
    exports = listed((f"{_as_typed(path)} ({show_time(written[path])})" for path in newest), "or", _MOST_EXPORTS + 1)
    cause = f"{error.cause} An export shows the data as it was then: open {exports} by its path."
    return DataError(cause, error.file, error.line)


def _subfolders(folder: Path) -> list[Path]:
    try:
        with os.scandir(folder) as entries:
            return sorted(Path(entry) for entry in entries if not is_stray(entry.name) and entry.is_dir())
    except OSError:
        return []


def _as_typed(path: Path) -> Path:
    here = Path.cwd()
    return path.relative_to(here) if path.is_relative_to(here) else path
