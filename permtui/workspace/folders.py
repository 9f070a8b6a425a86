"""Where permtui keeps its own files: always outside the data."""

import hashlib
import os
import re
from pathlib import Path

from permtui.support.user_folders import state_folder


def state_folder_for(identity: str, within: Path | None = None) -> Path:
    """Return the folder for one data set's or one store's unsaved edits and history."""
    readable = re.sub(r"[^\w.-]+", "-", identity, flags=re.ASCII).strip("-.")[-40:]
    return (within or state_folder()) / f"{readable}-{hashlib.sha256(os.fsencode(identity)).hexdigest()[:12]}"


def bundled(name: str) -> Path:
    """Return the folder `themes` or `demo-data`, which is inside an installed package and beside a checkout's."""
    package = Path(__file__).parent.parent
    return package / "bundled" / name if (package / "bundled").is_dir() else package.parent / name
