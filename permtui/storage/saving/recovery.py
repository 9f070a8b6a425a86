"""Settling an interrupted save before anything is read."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from permtui.model.errors import SaveError
from permtui.model.problems import Problem, Scope, Severity
from permtui.storage.saving import atomic
from permtui.storage.saving.journal import COMMITTED, UNSETTLED


class Recovery:
    """This yields the problems that interrupted saves have left in a folder. Each pass over it looks afresh."""

    def __init__(self, folder: Path, read_only: bool) -> None:
        self._folder = folder
        self._read_only = read_only

    def __iter__(self) -> Iterator[Problem]:
        folder = self._folder
        if atomic.needs_recovery(folder) and not self.recover(wait=False):
            message = "A save was cut short. Open the data once with write access, and permtui will finish it."
            yield Problem("unreadable", Severity.ERROR, message, str(folder / COMMITTED), scope=Scope.EVERYTHING)
        if os.path.lexists(folder / UNSETTLED):
            unsettled = atomic.unsettled(folder)
            if not unsettled and not self._read_only:
                with suppress(OSError, SaveError), atomic.taking_turns(folder, patience=0):
                    atomic.tidy_settled(folder)
            yield from map(_half_made, unsettled)

    def recover(self, wait: bool) -> bool:
        """Finish an interrupted save. Return False if a committed one remains that no one is finishing."""
        try:
            with atomic.taking_turns(self._folder) if wait else atomic.taking_turns(self._folder, patience=0):
                if not self._read_only:
                    atomic.recover(self._folder)
        except SaveError:
            if wait:
                raise
            return True  # whoever has the turn is in the middle of that save
        except OSError:
            pass
        return not (self._folder / COMMITTED).exists()


def recover_on_open(folder: Path, read_only: bool) -> Recovery:
    recovery = Recovery(folder, read_only)
    if atomic.needs_recovery(folder):
        recovery.recover(wait=True)
    return recovery


def _half_made(left: atomic.Unsettled) -> Problem:
    finish = "delete this file" if left.delete else f"move {left.rival.name}, which is beside it, over it"
    message = (
        "A save was cut short, and someone changed this file before it could be finished, so the save is half made. "
        f"To finish it, {finish}. To keep the file as it is, delete {left.rival.name}. Or take the save back with undo."
    )
    return Problem("conflict", Severity.ERROR, message, str(left.path))
