"""Sharing out the width of a line between a table's columns."""

from collections.abc import Sequence
from itertools import islice
from typing import Generic, TypeVar

from permtui.present.columns import Column as Column
from permtui.present.lines import Line
from permtui.ui.widgets.fitting import fitted, width_of

T = TypeVar("T")
GAP = 2
_NARROWEST = 14
"""A column that may be left out goes before the others are cut to less than this."""
_SAMPLED = 30
_SEARCHED_FOR_A_CELL = 200
_WIDEST = 200


def share_out(columns: Sequence[Column[T]], wanted: Sequence[int], room: int) -> list[int]:
    """Return each column's width, where 0 leaves it out. The widest are cut first."""
    widths = list(wanted)

    def excess(sizes: Sequence[int]) -> int:
        return sum(size + GAP for size in sizes if size) - GAP - room

    def least(at: int) -> int:
        column, size = columns[at], widths[at]
        return size if column.width or column.whole else min(size, max(_NARROWEST, min(size * 2 // 3, room // 3)))

    for at in sorted((at for at, column in enumerate(columns) if column.rank), key=lambda at: -columns[at].rank):
        if excess([least(other) for other in range(len(columns))]) > 0:
            widths[at] = 0
    yielding = [at for at, column in enumerate(columns) if not (column.width or column.whole)]
    for candidates, floor in ((yielding, _NARROWEST // 2), (range(len(columns)), 1)):
        for _ in range(max(0, excess(widths))):
            widest = max(candidates, key=widths.__getitem__, default=None)
            if widest is None or widths[widest] <= floor:
                break
            widths[widest] -= 1
    return widths


def joined(columns: Sequence[Column[T]], widths: Sequence[int], cells: Sequence[Line]) -> Line:
    """Join the cells into a line. A cell that is too wide runs on into the empty ones beside it."""
    places: list[tuple[Line, int]] = []
    for column, width, cell in zip(columns, widths, cells, strict=True):
        size = width_of(cell)
        if width and not size and places and width_of(places[-1][0]) > places[-1][1]:
            places[-1] = (places[-1][0], places[-1][1] + GAP + width)
        elif width:
            places.append(([(" " * (width - size), ""), *cell] if column.right and size < width else cell, width))
    return [span for cell, width in places for span in ((" " * GAP, ""), *fitted(cell, width))][1:]


def in_columns(columns: Sequence[Column[T]], items: Sequence[T], width: int) -> tuple[Line, list[Line]]:
    """Return the line of titles, and a line for each item."""
    cells = [[column.line(item) for column in columns] for item in items]
    widest = [max((width_of(row[at]) for row in cells), default=0) for at in range(len(columns))]
    wanted = [size and max(size, len(column.title)) for size, column in zip(widest, columns, strict=True)]
    widths = share_out(columns, wanted, width)
    titles = [[(column.title, "dim" if at else "bold")] for at, column in enumerate(columns)]
    return joined(columns, widths, titles), [joined(columns, widths, row) for row in cells]


class ColumnWidths(Generic[T]):
    """The widths of a table's columns start from a sample. A wider cell makes room once it comes into view."""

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
        """Return how many columns have both a title and something under it."""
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
