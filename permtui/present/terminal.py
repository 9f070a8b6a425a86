"""What the terminal can show."""

import os
import sys


def is_utf8_locale() -> bool:
    """Return whether the terminal takes UTF-8.

    Python turns the C locale into a UTF-8 one for itself, which says nothing.
    """
    for name in ("LC_ALL", "LC_CTYPE", "LANG"):
        value = os.environ.get(name, "")
        set_by_python = name == "LC_CTYPE" and sys.flags.utf8_mode and value in ("C.UTF-8", "C.utf8", "UTF-8")
        if value and not (set_by_python and "PYTHONUTF8" not in os.environ):
            return "utf8" in value.lower().replace("-", "")
    return False
