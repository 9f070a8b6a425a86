"""Keys that arrive in a burst, as over a slow link, take effect one after the other.

Textual sends each key to whatever has the focus as it arrives. Typed ahead, the letters after `w` would
reach the tree as commands, where `g`, `d` and `x` are edits.
"""

import asyncio
import time
from collections import deque
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from textual import events
from textual.app import App

_BURST_SECONDS = 0.06
_PATIENCE_SECONDS = 0.5


class KeyOrder:
    def __init__(self, app: App[Any], dispatch: Callable[[events.Event], Awaitable[None]]) -> None:
        self._app = app
        self._dispatch = dispatch
        self._waiting: deque[events.Event] = deque()
        self._task: asyncio.Task[None] | None = None
        self._last = 0.0

    @property
    def idle(self) -> bool:
        return not self._waiting

    async def take(self, event: events.Event) -> None:
        if (
            not self._waiting
            and time.monotonic() - self._last > _BURST_SECONDS
            and not self._app.screen.message_queue_size
        ):
            await self._send(event)
            return
        self._waiting.append(event)
        if len(self._waiting) == 1:
            self._task = asyncio.create_task(self._work_off())

    async def _work_off(self) -> None:
        while self._waiting and self._app.is_running and self._app.screen_stack:
            # The first pass follows the last key up to its binding, and the second what that set off.
            for _ in range(2):
                await self._pass_through()
            if self._app.screen_stack:
                await self._send(self._waiting[0])
            self._waiting.popleft()

    async def _send(self, event: events.Event) -> None:
        await self._dispatch(event)
        self._last = time.monotonic()

    async def _pass_through(self) -> None:
        """Wait until the focused widget, and then each one above it, has dealt with what it has been sent."""
        if not self._app.screen_stack:
            return
        for node in (self._app.focused or self._app.screen).ancestors_with_self:
            reached = asyncio.Event()
            if node.call_later(reached.set):
                with suppress(TimeoutError):  # it may close first
                    await asyncio.wait_for(reached.wait(), _PATIENCE_SECONDS)
