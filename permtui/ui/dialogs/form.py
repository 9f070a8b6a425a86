"""A few fields, checked on every key."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import ClassVar, Generic, NamedTuple, TypeVar

from textual import on
from textual.binding import Binding, BindingType
from textual.widgets import Input

from permtui.insight.vocabulary import Words
from permtui.model.errors import PermtuiError
from permtui.present.lines import Row, say
from permtui.ui.dialogs.dialog import Choice, Dialog
from permtui.ui.widgets.bars import Bar
from permtui.ui.widgets.field import Field
from permtui.ui.widgets.rows import Rows

T = TypeVar("T")
_MESSAGE_LINES = 4


class Ask(NamedTuple):
    label: str
    value: str = ""
    placeholder: str = ""
    words: Sequence[str] = ()
    several: bool = False


class Form(Dialog, Generic[T]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "app.focus_next", "Next field"),
        Binding("shift+tab", "app.focus_previous", "Previous field"),
    ]
    DEFAULT_CSS = """
    Form Field { margin: 0 1 0 12; }
    Form #candidates { margin-left: 11; margin-right: 1; }
    """
    closing_label = "cancel"

    def __init__(
        self,
        heading: str,
        asks: Sequence[Ask],
        make: Callable[[dict[str, str]], T],
        preview: Callable[[T], list[Row]],
        accept: Callable[[T], object],
        verb: str = "apply",
    ) -> None:
        """`make` takes the values by label, and refuses with a reason by raising."""
        self.fields = {
            ask.label: Field(ask.value, ask.placeholder, cache(partial(Words, ask.words)), ask.several) for ask in asks
        }
        self.message = Rows(wraps=True)
        self.message.can_focus = False
        self._candidates = Bar("candidates")
        super().__init__(heading, *self.fields.values(), self._candidates, self.message)
        self.frame.labels = list(self.fields)
        self._make, self._preview, self._accept = make, preview, accept
        self.add_class("-small")
        self.frame.styles.height = len(asks) + _MESSAGE_LINES + 4
        tab = [Choice("Tab", "next field", self.focus_next)] if len(asks) > 1 else []
        self.offer(Choice("Enter", verb, self._submit), *tab)

    def on_mount(self) -> None:
        fields = list(self.fields.values())
        self.set_focus(fields[0])
        self._check()

    def on_descendant_focus(self) -> None:
        self._show_candidates()

    @on(Field.Stepped)
    def _step(self, event: Field.Stepped) -> None:
        (self.focus_next if event.direction > 0 else self.focus_previous)()

    @on(Input.Submitted)
    def _submitted(self) -> None:
        self.action_pick("Enter")

    @on(Input.Changed)
    def _check(self) -> None:
        """While typing, a refusal is only what is still missing; it turns red on Enter."""
        try:
            self.message.show(self._preview(self._made()), 0, 0)
        except PermtuiError as error:
            self.message.show([say(str(error), "dim")], 0, 0)
        self._show_candidates()

    def _submit(self) -> None:
        try:
            made = self._made()
        except PermtuiError as error:
            self.message.show([Row([("✗ ", "denied bold"), (str(error), "denied")], wrap=2)], 0, 0)
        else:
            self.leave_and(partial(self._accept, made))

    def _made(self) -> T:
        return self._make({label: field.value for label, field in self.fields.items()})

    def _show_candidates(self) -> None:
        self._candidates.show(self.focused.completion_hints() if isinstance(self.focused, Field) else [])
