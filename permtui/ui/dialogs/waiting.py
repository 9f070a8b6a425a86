"""Work that reads every player, with its progress. Closing the dialog stops it."""

from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from permtui.model.errors import PermtuiError
from permtui.present.lines import WORKING, say
from permtui.support.progress import Progress
from permtui.ui.dialogs.dialog import ListDialog
from permtui.ui.jobs import Checkpoint

T = TypeVar("T")
_SECONDS_BETWEEN_COUNTS = 0.2


class Waiting(ListDialog, Generic[T]):
    closing_label = "stop"

    def __init__(self, heading: str, work: Callable[[Progress], T], done: Callable[[T], object]) -> None:
        super().__init__(heading, snug=True)
        self._work, self._done = work, done
        self._read = 0

    def on_mount(self) -> None:
        self.show([WORKING])
        self.set_interval(_SECONDS_BETWEEN_COUNTS, self._show_count)
        self.work_out(self._attempt, self.leave_and)

    def _attempt(self, checkpoint: Checkpoint) -> Callable[[], object]:
        def progress(done: int) -> None:
            self._read = done
            checkpoint()

        try:
            return partial(self._done, self._work(progress))
        except PermtuiError as error:
            return partial(self.base.say, str(error), "denied")

    def _show_count(self) -> None:
        if self._read:
            self.show([say(f"Working it out… {self._read:,} players so far.", "dim")])
