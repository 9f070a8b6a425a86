"""The folders in which this account keeps programs' files."""

import os
from pathlib import Path


def user_folder(variable: str, fallback: str) -> Path:
    """Return the folder that an XDG variable names, or else its usual place in the home folder."""
    named = os.environ.get(variable, "")
    return Path(named) if os.path.isabs(named) else Path(os.path.expanduser("~")) / fallback


def config_folder() -> Path:
    return user_folder("XDG_CONFIG_HOME", ".config") / "permtui"


def state_folder() -> Path:
    return user_folder("XDG_STATE_HOME", ".local/state") / "permtui"
