"""Following the server's log beside the screen, and keeping its denials answered."""

import threading
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from permtui.model import limits
from permtui.support import pacing
from permtui.ui.jobs import Checkpoint, Jobs
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.insight.denials import Denial
    from permtui.model.log_events import CommandUsed
    from permtui.workspace.server.denials import Denials
    from permtui.workspace.server.log import ServerLog

_FIRST_BYTES = limits.MEGABYTE // 4
"""Of a long log, this much is shown while the rest of its recent part is read."""
_LONGEST_WAIT_SECONDS = 1
_NO_LOG_SECONDS = 1


class LogWatch:
    def __init__(self, workspace: Workspace, jobs: Jobs, changed: Callable[[], object]) -> None:
        self.denials: Sequence[Denial] = ()
        """The newest first."""
        self.log: ServerLog | None = None
        self.is_looking_back = False
        self.listeners: list[Callable[[], object]] = [changed]
        self._workspace, self._jobs = workspace, jobs
        self._answers: Denials | None = None
        self._first_read = threading.Event()
        self._looked_at = 0
        self._shown_besides: object = ()

    @property
    def has_read(self) -> bool:
        return self.log is not None

    @property
    def unseen(self) -> int:
        return sum(map(self.is_new, self.denials))

    def is_new(self, denial: "Denial") -> bool:
        """Return whether it is still refused, and was logged since the list was last open."""
        return denial.seen.order > self._looked_at and not (denial.granted or denial.seen.value)

    def mark_seen(self) -> None:
        self._looked_at = max((denial.seen.order for denial in self.denials), default=self._looked_at)
        self._tell()

    def last_commands(self, name: str) -> Sequence["CommandUsed"]:
        return self.log.activity.last_commands(name) if self.log else ()

    def start(self) -> None:
        if self._workspace.source.server and self._workspace.data.origin.is_luckperms:
            self._start_reading(_FIRST_BYTES, awaited=True)
        else:
            self._first_read.set()

    def let_it_read_first(self) -> None:
        """Wait until the log has been read once.

        Beside a long job the first denials would take several times as long.
        """
        self._first_read.wait(_LONGEST_WAIT_SECONDS)

    def look_back(self) -> None:
        """Read all of the log, and the rolled ones."""
        if not self.is_looking_back:
            self.is_looking_back = True
            self._start_reading(None)
            self._tell()

    def refresh(self) -> None:
        """Answer the denials anew."""
        log, answers = self.log, self._answers
        if log and answers:
            self._jobs.refresh("denials", lambda _: answers.answered(log.seen), self._answered, awaited=True)

    def _start_reading(self, last_bytes: int | None, awaited: bool = False) -> None:
        def read(_: Checkpoint) -> "tuple[ServerLog, Denials, list[Denial]]":
            from permtui.workspace.server.denials import Denials
            from permtui.workspace.server.log import ServerLog

            try:
                log = ServerLog(self._workspace.source.server, last_bytes=last_bytes)
                log.read_on()
                answers = self._answers or Denials(self._workspace, here=True, thorough=False)
                is_first = self.log is None  # the checks that were true can wait: few of them are listed
                return log, answers, answers.answered(list(log.activity.refusals.values()) if is_first else log.seen)
            finally:
                self._first_read.set()

        self._jobs.start("log", read, lambda found: self._take(*found), awaited=awaited)

    def _take(self, log: "ServerLog", answers: "Denials", denials: "list[Denial]") -> None:
        self._jobs.cancel("denials")
        self.log, self._answers, self.denials = log, answers, denials
        self.is_looking_back = False
        self._looked_at = log.activity.events if log.everything or self._looked_at else 0
        self._jobs.in_background(lambda: self._follow(log))
        if log.is_cut and log.last_bytes == _FIRST_BYTES:
            self._start_reading(limits.RECENT_LOG_BYTES)
        self.refresh()
        self._tell()

    def _follow(self, log: "ServerLog") -> None:
        from permtui.workspace.server.log import POLL_SECONDS

        pacing.yield_to_keys.set(lambda: self._jobs.yield_to_keys(0.01))
        while self.log is log and not self._jobs.stop.wait(POLL_SECONDS if log.exists else _NO_LOG_SECONDS):
            if log.read_on():
                self._jobs.deliver(self.refresh)
        log.close()

    def _answered(self, denials: "list[Denial]") -> None:
        besides = (self.log.activity.commands_used, list(self.log.damage)) if self.log else ()
        if denials != self.denials or besides != self._shown_besides:
            self.denials, self._shown_besides = denials, besides
            self._tell()

    def _tell(self) -> None:
        for listener in self.listeners:
            listener()
