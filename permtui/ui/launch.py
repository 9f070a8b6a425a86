"""Starting the explorer, and leaving nothing behind however it ends."""

import os
import signal
from concurrent.futures import wait
from contextlib import suppress

from permtui.model.errors import PermtuiError
from permtui.present.lines import is_utf8_locale
from permtui.support.tuning import tune_for_frames
from permtui.workspace.opening import Launch, Opener

_FILES_OPEN_IN_SECONDS = 0.15


def run_explorer(launch: Launch) -> int:
    # A key's echo and its answer can be two frames. At Textual's usual 60 a second the answer would wait 16 ms.
    os.environ.setdefault("TEXTUAL_FPS", "1000")
    opener = Opener(launch)
    opener.begin()
    # Two threads that both read files pass the interpreter to and fro, so files open first. A slow store goes on.
    wait([opener.result], _FILES_OPEN_IN_SECONDS)
    from permtui.ui.app import PermtuiApp

    def hang_up(*_: object) -> None:
        """Exit at once. Unsaved edits are on disk already, and there is no terminal left to restore."""
        with suppress(Exception):
            opener.discard_demo()
        os._exit(128 + signal.SIGHUP)

    try:
        app = PermtuiApp(opener, not is_utf8_locale(), terminal_lost=hang_up)
        signal.signal(signal.SIGHUP, hang_up)
        signal.signal(signal.SIGTERM, lambda *_: app.jobs.deliver(lambda: app.exit(128 + signal.SIGTERM)))
        tune_for_frames()
        status = app.run()
    finally:
        opener.close()
    if isinstance(app.failure, PermtuiError):
        raise app.failure
    if app.failure:
        from permtui.workspace.crashes import crash_report

        raise PermtuiError(crash_report(app.failure))
    return status or 0
