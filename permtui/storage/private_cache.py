"""Where permtui keeps what it can work out again: in a folder that only this account can read."""

import os
import stat
from pathlib import Path

from permtui.support.user_folders import user_folder


def cache_folder(name: str) -> Path | None:
    """None if there can be none. Root with another's HOME has none, since its files there would lock that user out."""
    base = user_folder("XDG_CACHE_HOME", ".cache")
    folder = base / "permtui" / name
    try:
        nearest = next(path for path in (folder, *folder.parents) if path.exists()).stat()
        is_shared = nearest.st_mode & stat.S_ISVTX  # such as /tmp
        if not base.is_absolute() or (nearest.st_uid != os.geteuid() and not is_shared):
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
