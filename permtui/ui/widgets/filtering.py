"""A list with a line on which a filter is typed."""

from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType

from permtui.present.lines import Line
from permtui.support.text import printable
from permtui.ui.widgets.marking import MarkableRows

_LONGEST = 300


@dataclass(eq=False, repr=False)
class FilterLine:
    """This is the line that a filter is typed on. It is no widget, since each of those slows the start."""

    text: str = ""
    typing: bool = False
    placeholder: str = "type to filter"
    enter_chooses: bool = False
    """Otherwise Enter only ends the typing."""

    @property
    def is_shown(self) -> bool:
        return self.typing or bool(self.text)

    def clear(self) -> None:
        self.text, self.typing = "", False

    def after(self, key: str, character: str | None) -> str | None:
        """Return the text after this key, or None if the key is not for the filter."""
        if character:
            return (self.text + character)[:_LONGEST]
        erasers = {"backspace": self.text[:-1], "ctrl+u": "", "ctrl+w": self.text.rstrip().rpartition(" ")[0]}
        return erasers.get(key)

    def with_pasted(self, pasted: str) -> str:
        return (self.text + printable(" ".join(pasted.split())))[:_LONGEST]

    def line(self) -> Line:
        cursor = [(" ", "reverse")] if self.typing else []
        return [("/ ", "accent bold"), (self.text, "bold"), *cursor, ("" if self.text else self.placeholder, "dim")]


class FilterableRows(MarkableRows):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("/", "filter", "Filter the list", id="find", show=False),
    ]

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.filter = FilterLine()

    def set_filter(self, text: str) -> None:
        """Put the text on the line, and list what it leaves."""
        raise NotImplementedError

    def back_out(self) -> bool:
        """Clear the filter, or else the marks, as Esc does. Return whether there was either."""
        if not self.filter.is_shown:
            return self.clear_marks()
        self.filter.typing = False
        self.set_filter("")
        return True

    def action_filter(self) -> None:
        self.filter.typing = True
        self.redraw()
        self.post_message(self.Changed(self))

    def on_key(self, event: events.Key) -> None:
        if not self.filter.typing:
            return
        typed = self.filter.after(event.key, event.character if event.is_printable else None)
        if typed is not None:
            event.stop()
            self.set_filter(typed)
        elif event.key != "escape":
            self.filter.typing = False
            if event.key == "tab" or (event.key == "enter" and not self.filter.enter_chooses):
                event.stop()
            self.redraw()
            self.post_message(self.Changed(self))

    def on_paste(self, event: events.Paste) -> None:
        if self.filter.typing:
            event.stop()
            self.set_filter(self.filter.with_pasted(event.text))
