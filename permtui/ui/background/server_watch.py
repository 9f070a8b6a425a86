"""Keeping the header true to the game server: whether it runs, the way that edits go, and what waits for it."""

import weakref
from collections.abc import Callable
from typing import TYPE_CHECKING

from permtui.support.text import listed
from permtui.ui.base import BaseApp, BaseScreen
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.workspace.live.route import Route
    from permtui.workspace.live.verbose import Verbose

_LOOK_SECONDS = 2


class ServerWatch:
    def __init__(
        self, workspace: Workspace, app: BaseApp, update_status: Callable[..., object], reloaded: Callable[[], object]
    ) -> None:
        self.verbose: Verbose | None = None
        self._workspace, self._app, self._update_status = workspace, app, update_status
        self._waiting = 0
        self._reloaded = reloaded
        self._route: Route | None = None
        self._compared: Callable[[], object] = lambda: None

    def start(self) -> None:
        """Look at the server now and at intervals, since no file changes when its lock is taken or let go."""
        self.look()
        if self._workspace.data.origin.is_luckperms:
            self._app.set_interval(_LOOK_SECONDS, self.look)

    def stop(self) -> None:
        if self.verbose:
            self.verbose.stop()

    def look(self) -> None:
        workspace = self._workspace
        self.count_waiting()

        def find(_: object) -> "tuple[Route, list[str]]":
            from permtui.workspace.live.route import route_of
            from permtui.workspace.live.waiting import clear_if_shown

            # For a bulk edit it takes seconds to tell whether it has arrived, so only new data is asked.
            is_news, self._compared = workspace.stored is not self._compared(), weakref.ref(workspace.stored)
            return route_of(workspace), [edit.label for edit in clear_if_shown(workspace)] if is_news else []

        self._app.jobs.refresh("route", find, self._show)

    def show_status(self) -> None:
        self._update_status(verbose=self.verbose.name if self.verbose else "")

    def count_waiting(self) -> None:
        count = 0
        if self._workspace.handed_over:
            from permtui.workspace.live.waiting import waiting

            count = len(waiting(self._workspace))
        if count != self._waiting:
            self._waiting = count
            self._update_status(waiting=count)

    def _show(self, found: "tuple[Route, list[str]]") -> None:
        route, arrived = found
        if arrived:
            self._reloaded()
            self._app.say(f"The server has taken your commands: {listed(arrived, most=3)}.")
        if self.verbose and route.is_stopped:
            ended, self.verbose = self.verbose, None
            self._app.jobs.start("verbose ended", lambda _: ended.stop(), lambda _: self.show_status())
        if route == self._route:
            return
        is_first, self._route = self._route is None, route
        is_off = bool(route.refusal) and not (route.sends or route.needs_pasting)
        self._update_status(route=route.words, needs_pasting=route.needs_pasting, cannot_save="read-only" * is_off)
        if is_first and not (isinstance(self._app.screen, BaseScreen) and self._app.screen.notice.text):
            if route.needs_pasting:
                key = self._app.keymap.first("console")
                self._app.say(f"Edits come out as commands to paste. {key} says why, and what would help.")
            elif is_off:
                also = ", and edits come out as lp commands" if self._workspace.data.origin.is_luckperms else ""
                self._app.say(f"Saving is off. {route.refusal} What-ifs work{also}.")
