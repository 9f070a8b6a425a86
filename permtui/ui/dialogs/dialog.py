"""A frame that opens over the panes, with its own keys along the bottom."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar, NamedTuple, TypeVar

from textual import events, on
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.screen import ModalScreen
from textual.widget import Widget

from permtui.model.errors import PermtuiError
from permtui.present.lines import Row
from permtui.ui.base import BaseScreen
from permtui.ui.commands import LIST_KEYS
from permtui.ui.jobs import Checkpoint
from permtui.ui.keymap import pressed
from permtui.ui.widgets.bars import Bar, Part, key_hint, title
from permtui.ui.widgets.fitting import laid_out
from permtui.ui.widgets.frame import Frame
from permtui.ui.widgets.rows import Rows

T = TypeVar("T")
_OF_WIDGETS = ("Enter", "Tab")
"""These keys reach a choice through the focused list or field."""


class Choice(NamedTuple):
    key: str
    """A command's id, whose keys it then takes; or else a key of the dialog's own, as it is shown."""
    label: str
    run: Callable[[], object]
    is_command: bool = False
    """It runs the explorer's command itself, and so is offered only while that can run."""


class Dialog(BaseScreen[None], ModalScreen[None], inherit_bindings=False):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,ctrl+c", "close", "Close")]
    DEFAULT_CSS = """
    Dialog { background: $permtui-background 65%; align: center middle; }
    Dialog:ansi { background: transparent; }
    Dialog > Frame { width: 100%; max-width: 120; height: 1fr; margin: 1 0; max-height: 100%; }
    Dialog > Frame { background: $permtui-background; }
    Dialog.-small > Frame { max-width: 80; }
    Dialog #keys { margin-right: 1; }
    """
    closing_label = "close"

    def __init__(self, heading: str, *content: Widget) -> None:
        super().__init__()
        self.keys = Bar("keys", "panel")
        self.frame = Frame(*content, self.keys)
        self.frame.set_active(True)
        self.set_heading(heading)
        self._offered: Sequence[Choice] = ()
        self._more: Sequence[Part] = ()

    def compose(self) -> ComposeResult:
        yield self.frame
        yield self.notice

    def set_heading(self, heading: str, note: str = "") -> None:
        self.frame.set_title([title(heading)], [Part([(f" {note} ", "dim")], rank=1)] if note else [])

    def offer(self, *choices: Choice, more: Sequence[Part] = ()) -> None:
        """Show the choices along the bottom, and make their keys work. `more` names keys that are handled elsewhere."""
        self._offered, self._more = choices, more
        if self.is_running:
            self._show_keys()

    def current_choices(self) -> Sequence[Choice]:
        """Override this if the choices follow the cursor, which may be ahead of the last `offer`."""
        return self._offered

    def command(self, command: str, label: str) -> Choice:
        """Return a choice that runs one of the explorer's commands while the dialog stays open."""
        return Choice(command, label, partial(self.base.run_command, command), is_command=True)

    def keys_of(self, choices: Sequence[Choice]) -> list[list[str]]:
        """Return each choice's keys. A key of the dialog's own gives way if the admin gave it to a command here."""
        keymap = self.base.keymap
        commands = [*LIST_KEYS, "find", *(choice.key for choice in choices if choice.key in keymap.keys)]
        taken = {key for command in commands for key in keymap.shown(command) if len(key) == 1}
        own = {choice.key for choice in choices}
        spare = (digit for digit in "1234567890" if digit not in taken | own)
        return [
            keymap.shown(key) if key in keymap.keys else [next(spare, key) if key in taken else key]
            for key, *_ in choices
        ]

    def action_pick(self, key: str) -> None:
        choice = next((choice for choice in self.current_choices() if choice.key == key), None)
        try:
            if choice and self.is_active:
                choice.run()
        except PermtuiError as error:
            self.base.say(str(error), "denied")

    def action_close(self) -> None:
        if self.is_active:
            self.dismiss()

    def work_out(self, work: Callable[[Checkpoint], T], done: Callable[[T], object]) -> None:
        """Run the work in the background, for as long as the dialog is open."""
        self.base.jobs.start(self._job, work, done, awaited=True)

    def on_unmount(self) -> None:
        self.base.jobs.cancel(self._job)

    @property
    def _job(self) -> str:
        return f"dialog {id(self)}"

    def leave_and(self, call: Callable[[], object]) -> None:
        self.action_close()
        call()

    def on_key(self, event: events.Key) -> None:
        key, choices = pressed(event), self.current_choices()
        picked = (
            c for c, keys in zip(choices, self.keys_of(choices), strict=True) if key in keys and key not in _OF_WIDGETS
        )
        if choice := next(picked, None):
            event.stop()
            self.action_pick(choice.key)
        elif key in self.base.keymap.shown("quit") and event.is_printable:
            event.stop()  # or the screen below would get it too, and quit
            self.action_close()

    @on(events.Mount)
    def _show_keys(self) -> None:
        hints, in_list = [], not self.frame.labels
        for rank, (choice, keys) in enumerate(zip(self._offered, self.keys_of(self._offered), strict=True)):
            keys = self.base.keymap.shown("choose") if choice.key == "Enter" and in_list else keys
            if keys and not (choice.is_command and self.base.why_not(choice.key)):
                hints.append(key_hint(keys[0], choice.label, f"pick({choice.key!r})", rank))
        self.keys.show([*hints, *self._more], [key_hint("Esc", self.closing_label, "close")])


class ListDialog(Dialog):
    AUTO_FOCUS = "Rows"

    def __init__(self, heading: str, *above: Widget, wraps: bool = True, snug: bool = False) -> None:
        """It is as tall as its rows need. A `snug` one is narrow too."""
        self.rows = Rows(wraps=wraps)
        super().__init__(heading, *above, self.rows)
        self._widest = 80 if snug else 120
        self._lines = 0
        self.set_class(snug, "-small")
        self.offer()

    def show(self, rows: Sequence[Row], cursor: int | None = None, top: int | None = None) -> None:
        self.rows.show(rows, cursor, top)
        width = max(1, min(self._widest, self.app.size.width) - 4)
        needed = 4 + sum(len(laid_out(row, width)) for row in rows[:100])
        if needed > self._lines:  # it only grows, or it would jump whenever it is worked out anew
            self._lines = self.frame.styles.height = needed

    @on(Rows.Chosen)
    def _chosen(self) -> None:
        self.action_pick("Enter")


class TextDialog(ListDialog):
    def __init__(self, heading: str, rows: Sequence[Row], *choices: Choice, snug: bool = False) -> None:
        """A choice closes the dialog before it runs."""
        super().__init__(heading, snug=snug)
        self._text = rows
        self.offer(*(choice._replace(run=partial(self.leave_and, choice.run)) for choice in choices))

    def on_mount(self) -> None:
        self.show(self._text)
