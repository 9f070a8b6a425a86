"""A few fields, checked on every key."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import ClassVar, Generic, NamedTuple, TypeAlias, TypeVar

from textual import on
from textual.binding import Binding, BindingType
from textual.widgets import Input

from permtui.insight.vocabulary import Words
from permtui.model.errors import PermtuiError
from permtui.present.lines import Row, say
from permtui.ui.dialogs.dialog import Choice, Dialog
from permtui.ui.widgets.bars import Bar
from permtui.ui.widgets.field import Completions, Field
from permtui.ui.widgets.fitting import laid_out
from permtui.ui.widgets.rows import Rows

T = TypeVar("T")
Values: TypeAlias = dict[str, str]
"""What is typed, by each field's label."""
Instead: TypeAlias = tuple[str, Callable[[], object]]
"""What a related form is for, and what opens it."""

_LEAST_MESSAGE_LINES = 4
_EDGE_LINES = 4
"""The frame's two, the candidates and the keys."""


class Ask(NamedTuple):
    label: str
    value: str = ""
    placeholder: str = ""
    words: Sequence[str] | Completions = ()
    several: bool = False
    listing: Callable[[str, str, int], list[Row]] | None = None
    """Rows to pick from in place of the preview, given what was typed, the one picked and the width."""
    take_list: Callable[[str, Values], object] | None = None
    """What becomes of several pasted lines. It may refuse by raising; the form is left to it."""


class Form(Dialog, Generic[T]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "app.focus_next", "Next field"),
        Binding("shift+tab", "app.focus_previous", "Previous field"),
    ]
    DEFAULT_CSS = """
    Form Field { margin: 0 1 0 14; }
    Form #candidates { margin-left: 13; margin-right: 1; }
    """
    closing_label = "cancel"

    def __init__(
        self,
        heading: str,
        asks: Sequence[Ask],
        make: Callable[[Values], T],
        preview: Callable[[T], list[Row]],
        accept: Callable[[T], object],
        verb: str = "apply",
        instead: Instead | None = None,
    ) -> None:
        """`make` refuses with a reason by raising."""
        self._asks = {Field(ask.value, ask.placeholder, cache(partial(_words, ask)), ask.several): ask for ask in asks}
        self.fields = {ask.label: field for field, ask in self._asks.items()}
        self.message = Rows(wraps=True)
        self.message.can_focus = False
        self._candidates = Bar("candidates")
        super().__init__(heading, *self.fields.values(), self._candidates, self.message)
        self.frame.labels = list(self.fields)
        self._make, self._preview, self._accept = make, preview, accept
        self.add_class("-small")
        self._message_lines = _LEAST_MESSAGE_LINES
        self.frame.styles.height = len(asks) + self._message_lines + _EDGE_LINES
        tab = [Choice("Tab", "next field", self.focus_next)] if len(asks) > 1 else []
        other = [Choice("Ctrl+N", instead[0], partial(self.leave_and, instead[1]))] if instead else []
        self.offer(Choice("Enter", verb, self._submit), *other, *tab)

    def on_mount(self) -> None:
        self.set_focus(next(iter(self._asks)))
        self._check()

    def on_descendant_focus(self) -> None:
        self._check()

    def key_pagedown(self) -> None:
        self.message.action_page(1)

    def key_pageup(self) -> None:
        self.message.action_page(-1)

    @on(Field.Stepped)
    def _step(self, event: Field.Stepped) -> None:
        (self.focus_next if event.direction > 0 else self.focus_previous)()

    @on(Field.PastedList)
    def _pasted(self, event: Field.PastedList) -> None:
        if take_list := self._asks[event.field].take_list:
            event.stop()
            try:
                take_list(event.text, self._values())
            except PermtuiError as error:
                self._refuse(error)

    @on(Input.Submitted)
    def _submitted(self) -> None:
        self.action_pick("Enter")

    @on(Input.Changed)
    def _check(self) -> None:
        """Preview the edit. While typing, a refusal is only what is still missing; it turns red on Enter."""
        field = self.focused if isinstance(self.focused, Field) else None
        listing = self._asks[field].listing if field else None
        listed = listing(field.cycled_from or field.value, field.value, self._width) if field and listing else []
        self._candidates.show(field.completion_hints() if field and not listed else [])
        try:
            rows = self._preview(self._make(self._values()))
        except PermtuiError as error:
            rows = [] if listed else [say(str(error), "dim")]
        # The list yields to the preview, which may hold a guess that must be seen.
        listed = listed[: max(0, self._room - self._height_of(rows) - 1)]
        self._show([*listed, Row([]), *rows] if listed else rows)

    def _submit(self) -> None:
        try:
            made = self._make(self._values())
        except PermtuiError as error:
            self._refuse(error)
        else:
            self.leave_and(partial(self._accept, made))

    def _refuse(self, error: PermtuiError) -> None:
        self._show([Row([("✗ ", "denied bold"), (str(error), "denied")], wrap=2)])

    def _show(self, rows: Sequence[Row]) -> None:
        """Show rows below the fields. The form only grows, or it would jump at every key."""
        needed = min(self._room, self._height_of(rows))
        if needed > self._message_lines:
            self._message_lines = needed
            self.frame.styles.height = len(self._asks) + needed + _EDGE_LINES
        self.message.show(rows, 0, 0)

    def _height_of(self, rows: Sequence[Row]) -> int:
        return sum(len(laid_out(row, self._width)) for row in rows[: self._room])

    @property
    def _room(self) -> int:
        return max(1, self.app.size.height - 2 - len(self._asks) - _EDGE_LINES)

    def _values(self) -> Values:
        return {label: field.value for label, field in self.fields.items()}

    @property
    def _width(self) -> int:
        return max(1, min(80, self.app.size.width) - 4)


def _words(ask: Ask) -> Completions:
    return Words(ask.words) if isinstance(ask.words, Sequence) and not isinstance(ask.words, Words) else ask.words
