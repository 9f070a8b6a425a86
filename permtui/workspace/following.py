"""Keeping a workspace up to date, off the thread that shows it."""

import threading
import time
from collections.abc import Callable, Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.watcher import watch
from permtui.support import pacing, tuning
from permtui.support.progress import StepProgress
from permtui.workspace.workspace import Workspace

_PAINTING_SECONDS = 0.1
_RETRY_SECONDS = 3
_LONGEST_RETRY_SECONDS = 60


class News(NamedTuple):
    changed: bool
    polling: bool
    """Watching has just failed, and polling has taken its place."""


def follow(workspace: Workspace, stop: threading.Event, poll: bool) -> Iterator[News]:
    """Reload on every change until `stop` is set, with a word about twice a second either way."""
    last_failure, reloader = "", _Reloader(workspace)
    for paths, warning in watch(workspace.source.folders, stop, poll):
        if warning:
            workspace.warnings.append(warning)
        try:
            has_news, last_failure = workspace.source.has_news(), ""
        except DataError as error:
            workspace.warnings += [f"Changes cannot be followed. {error}"] if str(error) != last_failure else []
            has_news, last_failure = False, str(error)
        changed = bool(has_news or paths is None or paths) and reloader.reload(paths)
        # A warning from any thread counts as news, or it would wait for the next change to be shown.
        yield News(changed or bool(workspace.warnings), bool(warning))
        reloader.free_old_data(is_quiet=not changed)


class _Reloader:
    """It reloads the workspace, and frees the data that a reload has replaced."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._unfreed = 0
        self._has_frozen = True  # the data of the start is frozen

    def reload(self, paths: Collection[Path] | None) -> bool:
        with tuning.uncollected():
            changed = self._workspace.reload(paths)
            self._has_frozen |= tuning.freeze_if_many()  # or a collection would delay the new verdict
        self._unfreed += changed
        return changed

    def free_old_data(self, is_quiet: bool) -> None:
        """Wait for a quiet moment, by which the screen has let go of it too, unless the changes keep coming."""
        if self._unfreed >= (1 if is_quiet else 2):
            time.sleep(_PAINTING_SECONDS)  # a collection stops every thread
            if pause := pacing.yield_to_keys.get():
                pause()
            tuning.collect(self._has_frozen)
            self._unfreed, self._has_frozen = int(not is_quiet), self._has_frozen and not is_quiet


def load_players(
    workspace: Workspace,
    stop: threading.Event,
    progress: StepProgress,
    failed: Callable[[DataError], object] = lambda _: None,
) -> None:
    """Load those whom the first answer did not need. Each new kind of failure is told, and it is tried again."""
    last_failure, pause = "", _RETRY_SECONDS
    while not stop.is_set():
        try:
            with tuning.uncollected():
                workspace.load_players(progress)
                tuning.freeze_if_many()  # a full collection over 50,000 records would stall the screen
            return
        except DataError as error:
            if str(error) != last_failure:
                last_failure = str(error)
                workspace.reload()  # the store may have a lasting problem to list
                workspace.warnings.append(f"The players cannot be loaded, and permtui keeps trying. {error}")
                failed(error)
        stop.wait(pause)
        pause = min(2 * pause, _LONGEST_RETRY_SECONDS)
