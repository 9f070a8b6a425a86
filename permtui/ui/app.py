"""The application: from opening the data to the explorer, or to a way forward when there is none."""

import os
from collections.abc import Callable
from concurrent.futures import wait
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from permtui.model.errors import DataError, NoDataError, PermtuiError, ServersBelowError
from permtui.ui.base import BaseApp, BaseScreen
from permtui.ui.colours import NO_COLOUR
from permtui.ui.commands import DEFAULT_KEYS
from permtui.ui.explorer import Explorer
from permtui.ui.keymap import Keymap, is_key
from permtui.ui.state import ViewState
from permtui.ui.widgets.bars import Bar, title
from permtui.workspace.opening import Opener
from permtui.workspace.preferences import Preferences, ThemeFile, read_preferences, read_theme

_WORTH_WAITING_SECONDS = 0.4


class PermtuiApp(BaseApp):
    def __init__(
        self, opener: Opener, ascii_only: bool = False, terminal_lost: Callable[[], None] | None = None
    ) -> None:
        self._complaints: list[str] = []
        preferences = self._preferences()
        theme = NO_COLOUR if "NO_COLOR" in os.environ else self._theme(opener.launch.theme, preferences.theme)
        super().__init__(
            theme,
            Keymap(DEFAULT_KEYS, preferences.keys),
            ascii_only if preferences.ascii is None else preferences.ascii,
        )
        self.failure: BaseException | None = None
        self.explorer: Explorer | None = None
        self._opener = opener
        self._terminal_lost = terminal_lost

    def get_default_screen(self) -> BaseScreen[None]:
        """Return the explorer if the data opens at once, since a screen to wait on would only delay it."""
        result = self._opener.result
        return (
            self._explorer() if wait([result], _WORTH_WAITING_SECONDS).done and not result.exception() else _Waiting()
        )

    def on_mount(self) -> None:
        self.set_keymap(self.keymap.changes())
        if self._terminal_lost:
            self.set_interval(1, self._check_terminal)
        if self.explorer is None:
            self._wait_for_data()

    def on_unmount(self) -> None:
        self.jobs.stop.set()
        if self.explorer:
            self.explorer.background_tasks.stop()

    def _handle_exception(self, error: Exception) -> None:
        """Exit, and keep the error for the crash report.

        Textual has no public hook for this, and its own report prints local variables, which can hold a password.
        """
        if self.is_headless:
            super()._handle_exception(error)
        else:
            self.failure = self.failure or error
            self.exit(2)

    def _wait_for_data(self) -> None:
        self.jobs.start("open", lambda _: wait([self._opener.result]), lambda _: self._opened())

    def _opened(self) -> None:
        error, is_chosen = self._opener.result.exception(), len(self.screen_stack) > 1
        show: Callable[[BaseScreen[None]], object] = self.switch_screen if is_chosen else self.push_screen
        if error is None:
            show(self._explorer())
        elif is_chosen and isinstance(error, PermtuiError):
            self.say(str(error), "denied")  # there are others to choose
        elif isinstance(error, ServersBelowError):
            from permtui.ui.dialogs.welcome import ServerChoice

            show(ServerChoice(error, self._open_server))
        elif isinstance(error, NoDataError):
            from permtui.ui.dialogs.welcome import Welcome

            show(Welcome(error, self._open_demo))
        else:
            self.failure = error
            self.exit(2)

    def _explorer(self) -> Explorer:
        workspace, launch = self._opener.result.result()
        workspace.warnings += self._complaints
        state = ViewState(launch.subject, launch.permission, launch.contexts, launch.op)
        self.explorer = Explorer(self, workspace, state, launch.poll, bool(launch.demo))
        return self.explorer

    def _open_demo(self, name: str) -> None:
        if self.jobs.idle:
            self._opener.begin(name)
            self._wait_for_data()

    def _open_server(self, location: str) -> None:
        if self.jobs.idle:
            self._opener.begin(location=location)
            self._wait_for_data()

    def _check_terminal(self) -> None:
        """Exit if the terminal is gone.

        A terminal can vanish without a SIGHUP, and reading from it would then spin for ever.
        """
        if self._terminal_lost and not os.isatty(0):
            self._terminal_lost()

    def _preferences(self) -> Preferences:
        try:
            return read_preferences(list(DEFAULT_KEYS), is_key)
        except DataError as error:
            self._complaints.append(f"{error} The default keys and theme are in use.")
            return Preferences()

    def _theme(self, asked: str, remembered: str) -> ThemeFile:
        term = os.environ.get("TERM", "256")
        has_many_colours = os.environ.get("COLORTERM") or any(
            sign in term for sign in ("256", "direct", "kitty", "alacritty")
        )
        usual = "dark" if has_many_colours else "ansi"
        try:
            return read_theme(asked.lower() or remembered or usual)
        except PermtuiError as error:
            self._complaints.append(f"{error} The default theme is in use.")
            return read_theme(usual, bundled_only=True)


class _Waiting(BaseScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,ctrl+c,ctrl+q", "app.quit", "Quit")]

    def compose(self) -> ComposeResult:
        yield Bar(ground="panel")

    def on_screen_resume(self) -> None:
        self.query_one(Bar).show([title("permtui", "accent bold"), title("Opening the data… q quits.", "")])

    def on_screen_suspend(self) -> None:
        self.query_one(Bar).show([title("permtui", "accent bold")])
