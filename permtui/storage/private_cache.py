"""Where permtui keeps what it can work out again: in a folder that only this account can read."""

import json
import os
import stat
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes, signature
from permtui.support.user_folders import user_folder
from permtui.version import __version__

T = TypeVar("T")

MOST_FILES = 2_000
SMALLEST_BYTES = 2 * 1024
"""Less than this is read as quickly as its cache would be."""


def cache_folder(name: str) -> Path | None:
    return private_folder(user_folder("XDG_CACHE_HOME", ".cache") / "permtui" / name)


def cached(
    folder: str,
    name: Path,
    files: Sequence[Path],
    how: object,
    read: Callable[[], T],
    as_json: Callable[[T], object],
    from_json: Callable[[Any], T],
) -> T:
    """Return what `read` makes of the files, kept under `name` until they change.

    `how` stands for whatever else the result depends on. A result for which `as_json` gives None is not kept.
    """
    now = [signature(file) for file in files]
    if sum(one[2] for one in now if one) < SMALLEST_BYTES or not (place := cache_folder(folder)):
        return read()
    file, key = place / file_name_for(name), repr((__version__, how, list(map(str, files)), now))
    with suppress(TypeError, ValueError, KeyError, AttributeError):  # a damaged cache is read anew
        if (kept := read_json(file))["key"] == key:
            return from_json(kept["value"])
    found = read()
    is_settled = [signature(file) for file in files] == now  # not while one is being uploaded
    if is_settled and (value := as_json(found)) is not None:
        with suppress(OSError):
            write_json(file, {"key": key, "value": value})
            _drop_oldest(place)
    return found


def _drop_oldest(folder: Path) -> None:
    kept = list(os.scandir(folder))
    if len(kept) > MOST_FILES:
        for old in sorted(kept, key=lambda entry: entry.stat().st_mtime)[: MOST_FILES // 4]:
            os.unlink(old)


def private_folder(folder: Path) -> Path | None:
    """Make the folder, or return None. Root makes none in another's HOME, as its files would lock that user out."""
    try:
        nearest = next(path for path in (folder, *folder.parents) if path.exists()).stat()
        is_shared = nearest.st_mode & stat.S_ISVTX  # such as /tmp
        if not folder.is_absolute() or (nearest.st_uid != os.geteuid() and not is_shared):
            return None
        for own in (folder.parent, folder):
            own.mkdir(mode=0o700, parents=True, exist_ok=True)
            status = own.stat()
            if status.st_uid != os.geteuid():
                return None
            if status.st_mode & 0o077:
                own.chmod(0o700)
    except (OSError, StopIteration):
        return None
    return folder


def file_name_for(path: Path) -> str:
    """Return a name for the file in which something about the path is kept."""
    import hashlib

    return f"{hashlib.sha256(os.fsencode(path.absolute())).hexdigest()[:32]}.json"


def read_json(file: Path) -> dict[str, Any]:
    """Return what `write_json` wrote. A file that is missing or damaged counts as empty."""
    try:
        kept = json.loads(read_bytes(file) or b"{}")
    except (DataError, ValueError, RecursionError):
        return {}
    return kept if isinstance(kept, dict) else {}


def write_json(file: Path, content: dict[str, Any]) -> None:
    """Replace the file in one step, so that no reader sees half of it."""
    import tempfile

    with tempfile.NamedTemporaryFile("w", dir=file.parent, delete=False) as new:
        json.dump(content, new)
    os.replace(new.name, file)
