"""Driving the explorer with Pilot. Tests wait for its jobs, never for a length of time."""

import asyncio
import time
from contextlib import asynccontextmanager

from permtui.ui.app import PermtuiApp
from permtui.workspace.opening import Launch, Opener
from tests.support.waiting import PATIENCE_SECONDS


def make_app(location="", ascii_only=False, **launch):
    opener = Opener(Launch(str(location), **launch))
    opener.begin()
    return PermtuiApp(opener, ascii_only), opener


class Driver:
    def __init__(self, pilot):
        self.pilot = pilot
        self.app = pilot.app

    @property
    def view(self):
        return self.app.explorer

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def text(self):
        return "\n".join(self.lines)

    @property
    def words(self):
        """What the top screen's lists and notice say, without the breaks that wrapping makes."""
        screen = self.app.screen
        rows = [row for widget in screen.query("Rows") if widget.display for row in widget.rows]
        return "\n".join([*("".join(text for text, _ in row.line) for row in rows), screen.notice.text])

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.until(lambda: self.app.key_order.idle)
        await self.settle()

    async def type(self, text):
        await self.press(*text)

    async def settle(self):
        await self.until(
            lambda: (
                self.app.jobs.idle
                and not (self.view and (self.view.is_catching_up or not self.view.background_tasks.has_started))
            )
        )
        await self.pilot.pause()

    async def watching(self):
        await self.until(lambda: self.view.background_tasks.is_watching)
        await self.settle()

    async def sees(self, text):
        await self.until(lambda: text in self.text or text in self.words)

    async def until(self, condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition() and self.app.is_running:
            assert time.monotonic() < deadline, self.text
            await asyncio.sleep(0.01)


@asynccontextmanager
async def explorer(location="", size=(120, 40), **launch):
    app, opener = make_app(location, **launch)
    try:
        async with app.run_test(size=size) as pilot:
            driver = Driver(pilot)
            await driver.until(lambda: app.explorer or len(app.screen_stack) > 1)
            await driver.settle()
            yield driver
    finally:
        opener.close()
