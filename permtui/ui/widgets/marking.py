"""A list whose rows can be marked, for one edit to act on them all."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.message import Message

from permtui.ui.widgets.rows import Rows


class MarkableRows(Rows):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("space", "mark", "Mark the row, or unmark it", id="mark", show=False),
        Binding(".", "mark_range", "Mark every row from the last one marked to this", id="mark-range", show=False),
        Binding("shift+down", "extend(1)", "Mark, going down", id="mark-down", show=False),
        Binding("shift+up", "extend(-1)", "Mark, going up", id="mark-up", show=False),
        Binding("ctrl+a", "mark_all", "Mark every row that the filter leaves, or none", id="mark-all", show=False),
    ]

    @dataclass(eq=False, repr=False)
    class Changed(Message):
        """The list's marks or rows have changed."""

        rows: "MarkableRows"

    def __init__(self, id: str | None = None, marks_place: bool = False) -> None:
        super().__init__(id=id, marks_place=marks_place)
        self.marks: dict[Hashable, Any] = {}
        self._anchor = -1

    def markable(self, index: int) -> Iterable[tuple[Hashable, object]]:
        """Return what marking this row marks, each with the key that it is known by."""
        raise NotImplementedError

    def clear_marks(self) -> bool:
        """Clear the marks, and return whether there were any."""
        if had_marks := bool(self.marks):
            self.marks.clear()
            self._marks_changed()
        self._anchor = -1
        return had_marks

    def back_out(self) -> bool:
        """Do what Esc does before it leaves the list, and return whether there was anything to do."""
        return self.clear_marks()

    def action_mark(self) -> None:
        self._mark([self.cursor], toggle=True)
        self.action_step(1)

    def action_mark_range(self) -> None:
        first, last = sorted((self.cursor, self._anchor if 0 <= self._anchor < len(self.rows) else self.cursor))
        self._mark(range(first, last + 1))

    def action_extend(self, direction: int) -> None:
        start = self.cursor
        self.action_step(direction)
        self._mark([start, self.cursor])

    def action_mark_all(self) -> None:
        self._mark(range(len(self.rows)), toggle=True)

    def _mark(self, indexes: Iterable[int], toggle: bool = False) -> None:
        found = dict(pair for index in indexes if index >= 0 for pair in self.markable(index))
        if toggle and found.keys() <= self.marks.keys():
            for key in found:
                del self.marks[key]
        else:
            self.marks.update(found)
        self._anchor = self.cursor
        self._marks_changed()

    def _marks_changed(self) -> None:
        self.redraw()
        self.post_message(self.Changed(self))
