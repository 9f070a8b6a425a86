"""Where permtui keeps what it can work out again: in a folder that only this account can read."""

import json
import os
import stat
from pathlib import Path
from typing import Any

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.support.user_folders import user_folder


def cache_folder(name: str) -> Path | None:
    return private_folder(user_folder("XDG_CACHE_HOME", ".cache") / "permtui" / name)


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
