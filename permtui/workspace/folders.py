"""Where permtui keeps its own files: always outside the data."""

import hashlib
import os
import re
from pathlib import Path


def config_folder() -> Path:
    return _base("XDG_CONFIG_HOME", ".config") / "permtui"


def state_folder() -> Path:
    return _base("XDG_STATE_HOME", ".local/state") / "permtui"


def state_folder_for(identity: str) -> Path:
    """The folder for one data set's unsaved edits and history."""
    readable = re.sub(r"[^\w.-]+", "-", identity, flags=re.ASCII).strip("-.")[-40:]
    return state_folder() / f"{readable}-{hashlib.sha256(os.fsencode(identity)).hexdigest()[:12]}"


def bundled(name: str) -> Path:
    """`themes` or `demo-data`: inside the package when installed from a wheel, beside it in a checkout."""
    package = Path(__file__).parent.parent
    return package / "bundled" / name if (package / "bundled").is_dir() else package.parent / name


def write_privately(path: Path, content: bytes) -> None:
    """Replace a file of permtui's own, whole and durably."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    new = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with open(os.open(new, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        os.replace(new, path)
    finally:
        new.unlink(missing_ok=True)


def _base(variable: str, fallback: str) -> Path:
    named = os.environ.get(variable, "")
    return Path(named) if os.path.isabs(named) else Path(os.path.expanduser("~")) / fallback
