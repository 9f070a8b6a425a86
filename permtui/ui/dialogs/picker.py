"""A list narrowed by typing."""

from collections.abc import Callable, Sequence
from functools import partial

from textual import on
from textual.widgets import Input

from permtui.present.lines import Row, plain
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.widgets.field import Field


class Picker(ListDialog):
    AUTO_FOCUS = "Field"
    DEFAULT_CSS = "Picker Field { margin-right: 1; }"

    def __init__(self, heading: str, rows: Sequence[Row], verb: str, pick: Callable[[object], object]) -> None:
        self.field = Field(placeholder="type to narrow the list")
        super().__init__(heading, self.field, wraps=False)
        self._pick = pick
        self._all: Sequence[Row] = ()
        self._texts: list[str] | None = None
        self.set_rows(rows)
        self.offer(Choice("Enter", verb, self._picked))

    def set_rows(self, rows: Sequence[Row]) -> None:
        self._all, self._texts = rows, None
        self._narrow()

    def on_mount(self) -> None:
        self.rows.can_focus = False
        self.rows.follows_typing = True
        self.rows.redraw()

    @on(Input.Changed)
    def _narrow(self) -> None:
        words = self.field.value.lower().split()
        rows = self._all
        if words:
            self._texts = self._texts or [plain([*row.line, *(row.right or [])]).lower() for row in rows]
            rows = [
                row for row, text in zip(rows, self._texts, strict=True) if row.target and all(w in text for w in words)
            ]
        self.show(rows or [Row([("Nothing matches.", "dim")])], 0, 0)

    @on(Field.Stepped)
    def _step(self, event: Field.Stepped) -> None:
        self.rows.action_step(event.direction)

    @on(Input.Submitted)
    def _submitted(self) -> None:
        self.action_pick("Enter")

    def key_pagedown(self) -> None:
        self.rows.action_page(1)

    def key_pageup(self) -> None:
        self.rows.action_page(-1)

    def _picked(self) -> None:
        if self.rows.target is not None:
            self.leave_and(partial(self._pick, self.rows.target))
