"""What every screen of the explorer can count on: the colours, the keys, the jobs and a place for messages."""

from collections.abc import Sequence
from typing import TypeVar, cast

from textual import events
from textual.app import App
from textual.filter import LineFilter
from textual.screen import Screen

from permtui.model.errors import PermtuiError
from permtui.ui.colours import AsciiFilter, Colours
from permtui.ui.jobs import Deliver, Jobs
from permtui.ui.key_order import KeyOrder
from permtui.ui.keymap import Keymap
from permtui.ui.widgets.field import Field
from permtui.ui.widgets.notice import Notice
from permtui.workspace.preferences import ThemeFile

T = TypeVar("T")


class BaseApp(App[int], inherit_bindings=False):
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False

    def __init__(self, theme: ThemeFile, keymap: Keymap, ascii_only: bool) -> None:
        self.colours = Colours(theme)
        super().__init__(ansi_color=True if self.colours.is_plain else None)
        self.animation_level = "none"
        # Textual would mount two widgets on every screen for these, which the explorer never uses.
        self._disable_tooltips = self._disable_notifications = True
        self.keymap = keymap
        self.jobs = Jobs(self, lambda error: self.say(str(error), "denied"))
        self.key_order = KeyOrder(self, self._handle_typing)
        self._ascii = [AsciiFilter()] if ascii_only else []
        # Assigning the first theme would have all the CSS parsed twice.
        self.set_reactive(App.theme, self._registered_theme())
        self.stylesheet.set_variables(self.get_css_variables())

    def use_theme(self, theme: ThemeFile) -> None:
        self.colours = Colours(theme)
        self.ansi_color = self.colours.is_plain
        self.theme = self._registered_theme()

    def _registered_theme(self) -> str:
        theme = self.colours.textual_theme()
        self.register_theme(theme)
        return theme.name

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._ascii]

    def say(self, text: str, role: str = "") -> None:
        for notice in self.screen.query(Notice):
            notice.say(text, role)

    def run_command(self, command: str) -> None:
        """Run one of the explorer's commands, even from a dialog over it."""
        for screen in list(self.screen_stack):
            if isinstance(screen, BaseScreen):
                screen.action_run(command)

    def why_not(self, command: str) -> str | None:
        """Return the reason why one of the explorer's commands cannot run now, or None if it can."""
        reasons = (screen.why_not(command) for screen in self.screen_stack if isinstance(screen, BaseScreen))
        return next(filter(None, reasons), None)

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.Paste) and not event.is_forwarded:
            self.jobs.note_key()
            await self.key_order.take(event)
        else:
            await super().on_event(event)

    async def _handle_typing(self, event: events.Event) -> None:
        if isinstance(self.screen, BaseScreen):
            self.screen.notice.dismiss()
        await super().on_event(event)

    def on_field_pasted_list(self, message: Field.PastedList) -> None:
        message.field.take_list(message.text)

    def on_deliver(self, message: Deliver) -> None:
        try:
            message.call()
        except PermtuiError as error:
            self.say(str(error), "denied")


class BaseScreen(Screen[T], inherit_bindings=False):
    DEFAULT_CSS = """
    BaseScreen { layers: base notice; overflow: hidden; background: $permtui-background; color: $permtui-text; }
    """

    def __init__(self) -> None:
        super().__init__()
        self.notice = Notice()

    @property
    def base(self) -> BaseApp:
        return cast(BaseApp, self.app)

    def action_run(self, command: str) -> None:
        """Overridden by `Explorer`, which alone has commands."""

    def why_not(self, command: str) -> str | None:
        """Overridden by `Explorer`."""
        return None

    def data_changed(self) -> None:
        """Show the new data and its problems. A dialog that lists data overrides this."""
