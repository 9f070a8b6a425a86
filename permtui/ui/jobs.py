"""Work off the screen's thread. A job only computes; its result is handed back as a message."""

import threading
import time
from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from typing import Protocol, TypeVar

from textual.message import Message
from textual.message_pump import MessagePump

from permtui.model.errors import PermtuiError
from permtui.support import pacing
from permtui.support.debug_log import debug
from permtui.support.tuning import uncollected

T = TypeVar("T")
Checkpoint = Callable[..., None]
"""For a job to call often: it yields while keys are being pressed, and ends a job that is no longer wanted."""

_YIELD_SECONDS = 0.15
_BRIEFLY_SECONDS = 0.02
"""Long enough to paint a key, and shorter than the time between two of a held one."""
_LONGEST_WAIT_SECONDS = 1.0


@dataclass(eq=False, repr=False)
class Deliver(Message):
    """A background job hands the screen something to call."""

    call: Callable[[], object]


class _SupersededError(Exception):
    pass


class Jobs:
    """Jobs run work in threads. Those are daemons, so that quitting never waits for a slow disk or database."""

    def __init__(self, receiver: MessagePump, failed: Callable[[PermtuiError], None]) -> None:
        self.stop = threading.Event()
        self._receiver = receiver
        self._failed = failed
        self._current: dict[str, object] = {}
        self._again: dict[str, Callable[[], None]] = {}
        self._queued: dict[str, Callable[[], None] | None] = {}
        """The names that have a thread, each with the job that it is to run next."""
        self._queueing = threading.Lock()
        self._last_key = 0.0

    @property
    def idle(self) -> bool:
        return not self._current

    def is_running(self, name: str) -> bool:
        return name in self._current

    def note_key(self) -> None:
        self._last_key = time.monotonic()

    def start(
        self,
        name: str,
        work: Callable[[Checkpoint], T],
        done: Callable[[T], object],
        failed: Callable[[PermtuiError], object] | None = None,
        awaited: bool = False,
    ) -> None:
        """Start a job in place of any of the same name. One that the admin is waiting for yields only briefly."""
        self._again.pop(name, None)
        token = self._current[name] = object()

        yield_to_keys = partial(self.yield_to_keys, _BRIEFLY_SECONDS if awaited else _YIELD_SECONDS)

        def checkpoint(*_: int) -> None:
            yield_to_keys()
            if self._current.get(name) is not token or self.stop.is_set():
                raise _SupersededError

        def finish(call: Callable[[], object]) -> None:
            if self._current.get(name) is token:
                del self._current[name]
                if again := self._again.pop(name, None):
                    again()
                call()

        def run() -> None:
            pacing.yield_to_keys.set(yield_to_keys)
            started, failure = time.monotonic(), None
            try:
                with uncollected() if awaited else nullcontext():
                    result = work(checkpoint)
                self.deliver(partial(finish, partial(done, result)))
            except PermtuiError as error:
                failure = type(error)
                self.deliver(partial(finish, partial(failed or self._failed, error)))
            debug(f"job {name.partition(' ')[0]}", seconds=time.monotonic() - started, error=failure)

        with self._queueing:
            has_thread, self._queued[name] = name in self._queued, run
        if not has_thread:
            self.in_background(partial(self._work_off, name))

    def refresh(
        self, name: str, work: Callable[[Checkpoint], T], done: Callable[[T], object], awaited: bool = False
    ) -> None:
        """Start a job, but let one of the same name deliver first, or steady changes would never be shown."""
        start = partial(self.start, name, work, done, awaited=awaited)
        if self.is_running(name):
            self._again[name] = start
        else:
            start()

    def _work_off(self, name: str) -> None:
        """Run the newest job of this name until none is left. One thread a name keeps threads from piling up."""
        while True:
            with self._queueing:
                run, self._queued[name] = self._queued[name], None
                if run is None:
                    del self._queued[name]
                    return
            self._guarded(run)

    def yield_to_keys(self, seconds: float = _YIELD_SECONDS) -> None:
        """Wait while keys are being pressed, since Python runs one thread at a time."""
        deadline = time.monotonic() + _LONGEST_WAIT_SECONDS
        while (now := time.monotonic()) - self._last_key < seconds and now < deadline:
            time.sleep(max(0, min(self._last_key + seconds, deadline) - now))

    def cancel(self, name: str) -> None:
        self._current.pop(name, None)
        self._again.pop(name, None)

    def in_background(self, run: Callable[[], None]) -> threading.Thread:
        thread = threading.Thread(target=self._guarded, args=(run,), daemon=True)
        thread.start()
        return thread

    def _guarded(self, run: Callable[[], None]) -> None:
        try:
            run()
        except _SupersededError:
            pass
        except Exception as error:
            self.deliver(partial(_raise, error))

    def deliver(self, call: Callable[[], object]) -> None:
        """Have the screen's thread make the call. Any thread may ask."""
        if not self.stop.is_set():
            with suppress(RuntimeError):  # the event loop has just closed
                self._receiver.post_message(Deliver(call))


class HasJobs(Protocol):
    jobs: Jobs


def _raise(error: Exception) -> None:
    raise error
