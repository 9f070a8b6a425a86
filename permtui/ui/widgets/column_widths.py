"""How wide a table's columns are, without looking at all of its items."""

from collections.abc import Sequence
from itertools import islice
from typing import Generic, TypeVar

from permtui.present.columns import Column
from permtui.ui.widgets.columns import share_out
from permtui.ui.widgets.fitting import width_of

T = TypeVar("T")
_SAMPLED = 30
_SEARCHED_FOR_A_CELL = 200
_WIDEST = 200


class ColumnWidths(Generic[T]):
    """They start from a sample. A cell that is wider makes room once it comes into view."""

    def __init__(self, columns: Sequence[Column[T]], items: Sequence[T]) -> None:
        self.columns = columns
        sample = [items[at] for at in range(0, len(items), 1 + len(items) // _SAMPLED)]
        self._cells: list[int] = []
        for column in columns:
            width = column.width or max((width_of(column.line(item)) for item in sample), default=0)
            if not width and len(sample) < len(items):
                width = next(
                    (len(text) for item in islice(items, _SEARCHED_FOR_A_CELL) if (text := column.text(item))), 0
                )
            self._cells.append(width)
        self.given = [min(width, _WIDEST) for width in self._cells]
        """0 for a column that is left out."""
        self._given_for: object = None

    @property
    def titles(self) -> int:
        """How many columns have both a title and something under it."""
        return sum(bool(column.title and width) for column, width in zip(self.columns, self._cells, strict=True))

    def fit(self, in_view: Sequence[T], titles: Sequence[str], room: int) -> None:
        for at, column in enumerate(self.columns):
            if not column.width:
                self._cells[at] = max([self._cells[at], *(width_of(column.line(item)) for item in in_view)])
        wanted = [
            column.width or (width and min(_WIDEST, max(width, len(title))))
            for column, width, title in zip(self.columns, self._cells, titles, strict=True)
        ]
        if self._given_for != (wanted, room):
            self._given_for, self.given = (wanted, room), share_out(self.columns, wanted, room)
