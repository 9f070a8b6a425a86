"""What is said when permtui fails in a way that it did not foresee."""

import time
import traceback

from permtui.support.debug_log import VARIABLE, debug, debug_log_path
from permtui.support.private_files import write_privately
from permtui.support.user_folders import state_folder
from permtui.version import __version__


def crash_report(error: BaseException) -> str:
    """Write the stack to a file, and return the message. The error's text could hold a password, so it is left out."""
    stack = "".join(traceback.format_tb(error.__traceback__))
    report = f"permtui {__version__}: {type(error).__name__}\n{stack}"
    path = state_folder() / f"crash-{time.strftime('%Y%m%d-%H%M%S')}.txt"
    try:
        write_privately(path, report.encode(errors="backslashreplace"))
        details = f"Please report it, with {path}."
    except OSError:
        details = f"Please report it:\n{report}"
    debug("crash", error=type(error))
    log = debug_log_path()
    more = f"Add the debug log, {log}." if log else f"If it happens again, set {VARIABLE}=1 for a debug log."
    return f"A bug in permtui stopped it ({type(error).__name__}). Any unsaved edits are kept. {details}\n{more}"
