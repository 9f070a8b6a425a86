"""A one-line text field with completion."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Protocol

from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.message import Message
from textual.reactive import Reactive
from textual.suggester import SuggestionReady
from textual.widgets import Input

from permtui.insight.vocabulary import Words
from permtui.support.text import printable
from permtui.ui.widgets.bars import Part
from permtui.ui.widgets.notice import Notice

_LONGEST = 1_200
_LONGEST_LIST = 200_000


class Completions(Protocol):
    def completions(self, typed: str, /) -> list[str]: ...


class Field(Input):
    """A field is a line to type in. Right takes the faint suggestion, and Up and Down go through the candidates."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "cycle(1)", "Next completion", show=False),
        Binding("up", "cycle(-1)", "Previous completion", show=False),
    ]
    DEFAULT_CSS = """
    Field, Field:focus, Field:ansi:focus {
        height: 1; width: 1fr; padding: 0; border: none;
        color: $permtui-text; background: $permtui-background; background-tint: 0%;
    }
    Field:focus, Field:ansi:focus { background: $permtui-panel; }
    Field > .input--placeholder, Field > .input--suggestion { color: $permtui-dim; }
    Field:ansi > .input--placeholder, Field:ansi > .input--suggestion { text-style: dim; }
    Field:ansi > .input--selection { text-style: underline; }
    """

    # Input lays out the whole screen again on every key, for a width that changes nothing here.
    virtual_size = Reactive(Size(0, 0))

    @dataclass(eq=False, repr=False)
    class Stepped(Message):
        """Up or Down was pressed where there is nothing to complete."""

        direction: int

    @dataclass(eq=False, repr=False)
    class PastedList(Message):
        """Several lines were pasted, and the value is as it was."""

        text: str
        field: "Field"

    def __init__(
        self,
        value: str = "",
        placeholder: str = "",
        words: Callable[[], Completions] = Words,
        several: bool = False,
        id: str | None = None,
    ) -> None:
        """With `several`, only the last word is completed, and a pasted list becomes its words."""
        longest = _LONGEST_LIST if several else _LONGEST
        no_controls = r"[^\x00-\x1f\x7f-\x9f]*"
        super().__init__(printable(value), placeholder, restrict=no_controls, max_length=longest, id=id)
        self.cursor_blink = False  # a blinking cursor would write to the terminal twice a second
        self._words = words
        self._several = several
        self._cycle: list[str] = []
        self._before_cycle = ""

    @property
    def cycled_from(self) -> str | None:
        """Return what was typed, while Up and Down are going through its candidates."""
        return self._before_cycle if self.value in self._cycle else None

    def candidates(self) -> list[str]:
        """Return the whole values that the field could take."""
        if self.value in self._cycle:
            return self._cycle
        head, space, last = self.value.rpartition(" ") if self._several else ("", "", self.value.lstrip())
        return [head + space + word for word in self._words().completions(last) if word.isprintable()]

    def completion_hints(self) -> list[Part]:
        found = self.candidates()
        start = max(0, found.index(self.value) - 1) if self.value in found else 0
        words = [
            (word.rpartition(" ")[2] if self._several else word, word == self.value)
            for word in found[start : start + 8]
        ]
        parts = [
            Part([(f" {word} ", "accent bold" if chosen else "")], rank=rank)
            for rank, (word, chosen) in enumerate(words)
        ]
        return [Part([(" ↓", "accent bold")]), *parts] if parts else []

    def action_cycle(self, direction: int) -> None:
        self._before_cycle = self._before_cycle if self.value in self._cycle else self.value
        self._cycle = found = self.candidates()
        if not found:
            self.post_message(self.Stepped(direction))
            return
        at = found.index(self.value) + direction if self.value in found else min(0, direction)
        self.value = found[at % len(found)]
        self.cursor_position = len(self.value)

    def watch_value(self, value: str) -> None:
        """Update the faint suggestion. Textual's Suggester would start a worker on every key."""
        candidates = self.candidates() if value and self.has_focus else []
        if word := next((word for word in candidates if word.lower().startswith(value.lower())), None):
            self.post_message(SuggestionReady(value, word))

    def on_paste(self, event: events.Paste) -> None:
        """Hand several pasted lines on as a list. Input would keep the first, and say nothing of the rest."""
        event.prevent_default()
        event.stop()
        if len(lines := _lines_of(event.text)) > 1:
            self.post_message(self.PastedList(event.text, self))
        else:
            self._insert(lines[0] if lines else "")

    def take_list(self, pasted: str) -> None:
        """Handle a pasted list that nothing above the field has taken."""
        lines = _lines_of(pasted)
        if self._several:
            space = " " if self.value[: min(self.selection)].strip() else ""
            self._insert(space + " ".join(filter(None, map(_list_item, lines))))
        else:
            self._say(f"This field takes one line, so only the first of the {len(lines):,} was pasted.")
            self._insert(lines[0])

    def _insert(self, text: str) -> None:
        text = printable(text.replace("\t", " "))
        if len(self.value) + len(text) > (self.max_length or 0):
            self._say(f"Nothing was pasted: this field takes {self.max_length:,} characters at most.")
        else:
            self.replace(text, *self.selection)

    def _say(self, text: str) -> None:
        for notice in self.screen.query(Notice):
            notice.say(text, "warning")

    def on_blur(self) -> None:
        self._cycle = []


def _lines_of(text: str) -> list[str]:
    return [line for line in text.splitlines() if line.strip()]


def _list_item(line: str) -> str:
    """Return a pasted line without its comment, or YAML's dash and quotes."""
    item = re.sub(r"^-\s+|(^|\s)#.*", "", line.strip()).strip()
    return item[1:-1] if len(item) > 1 and item[0] == item[-1] and item[0] in "'\"" else item
