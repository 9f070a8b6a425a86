"""A scrolling list with a cursor. It draws only what is visible, so 50,000 rows cost what 20 do."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import ClassVar, overload

from textual import events
from textual.binding import Binding, BindingType
from textual.message import Message

from permtui.present.lines import Line, Row
from permtui.ui.widgets.fitting import laid_out
from permtui.ui.widgets.painted import Painted, Picture

_WHEEL_LINES = 3
_MOST_REMEMBERED = 2_000


class Rows(Painted, can_focus=True):
    """This is a list of rows, whose cursor stops only on those that have a target."""

    DEFAULT_CSS = "Rows { height: 1fr; }"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up,k", "step(-1)", "Move up", id="up", show=False),
        Binding("down,j", "step(1)", "Move down", id="down", show=False),
        Binding("left,h", "sideways(-1)", "Fold, or go left", id="left", show=False),
        Binding("right,l", "sideways(1)", "Unfold, or go right", id="right", show=False),
        Binding("pageup", "page(-1)", "Page up", id="page-up", show=False),
        Binding("pagedown", "page(1)", "Page down", id="page-down", show=False),
        Binding("home", "edge(-1)", "Go to the top", id="top", show=False),
        Binding("end,G", "edge(1)", "Go to the bottom", id="bottom", show=False),
        Binding("enter", "choose", "Open or explain the row under the cursor", id="choose", show=False),
    ]

    @dataclass(eq=False, repr=False)
    class Moved(Message):
        """The cursor is on another row."""

        rows: "Rows"

    @dataclass(eq=False, repr=False)
    class Chosen(Message):
        """A row was opened, with Enter or a click."""

        rows: "Rows"
        target: object

    @dataclass(eq=False, repr=False)
    class Sideways(Message):
        """Left or Right was pressed."""

        rows: "Rows"
        direction: int

    @dataclass(eq=False, repr=False)
    class Overran(Message):
        """The cursor was asked to step beyond the first or last row."""

        rows: "Rows"
        direction: int

    def __init__(self, id: str | None = None, wraps: bool = False, marks_place: bool = False) -> None:
        """`marks_place` keeps the cursor visible without the focus."""
        super().__init__(id=id)
        self.rows: Sequence[Row] = ()
        self.cursor = -1
        self.top = 0
        self.follows_typing = False
        """A field above it has the focus and steers it, so its cursor shows as if it had."""
        self._wraps = wraps
        self._marks_place = marks_place
        self._wrapped: tuple[int, list[tuple[int, Line]], list[int]] | None = None
        self._wants_reveal = False
        self._laid_out: dict[Hashable, list[Line]] = {}

    @property
    def target(self) -> object:
        return self.rows[self.cursor].target if 0 <= self.cursor < len(self.rows) else None

    @property
    def heading_lines(self) -> int:
        """The number of lines at the top that do not scroll."""
        return 0

    @property
    def _height(self) -> int:
        return max(0, self.size.height - self.heading_lines)

    def show(self, rows: Sequence[Row], cursor: int | None = None, top: int | None = None) -> None:
        """Show the rows. The cursor and the scroll position stay, unless they are given."""
        self.rows, self._wrapped = rows, None
        wanted = min(max(0, self.cursor if cursor is None else cursor), len(rows) - 1)
        self.cursor = next((i for step in (1, -1) if (i := self._selectable(wanted, step)) != -1), -1)
        self.top = self.top if top is None else top
        self.redraw()

    def lines_needed(self, rows: Sequence[Row], width: int) -> int:
        return sum(len(self._lines(row, max(1, width))) for row in rows)

    def move_to(self, index: int, context: int = 0) -> None:
        """Move the cursor, keeping `context` lines in sight around the row."""
        self.cursor = index
        self._wants_reveal = not self._height
        if not self._wants_reveal:
            self._reveal(context)
        self.redraw()

    def settle_top(self, height: int) -> None:
        if self._wants_reveal:
            self._wants_reveal = False
            self._reveal(2)
        self.top = max(0, min(self.top, self._line_count() - height))

    def draw(self, width: int, height: int) -> Picture:
        self.settle_top(height)
        total = self._line_count()
        size = max(1, height * height // total) if total > height else 0
        thumb = (height - size) * self.top // (total - height) if size else 0
        picture: Picture = []
        wrapped = self._layout()[0] if self._wraps else None
        for y, number in enumerate(range(self.top, min(total, self.top + height))):
            index, line = wrapped[number] if wrapped else (number, self._lines(self.rows[number], width - 1)[0])
            ground = "background"
            if index == self.cursor and (self.has_focus or self.follows_typing):
                ground = "selection"
            elif index == self.cursor and self._marks_place:
                ground, line = "panel", [(text, f"{roles} bold marked") for text, roles in line]
            picture.append(([*line, ("┃" if thumb <= y < thumb + size else " ", "dim")], ground))
        return picture

    def action_step(self, direction: int) -> None:
        """Move the cursor by one row.

        Text between the rows that can be chosen is scrolled through, never jumped over.
        """
        following = self._selectable(self.cursor + direction, direction)
        near = following != -1 and self.top - 1 <= self._span(following)[0] <= self.top + self._height
        if near or (following != -1 and not self._wraps):
            self._go(following)
        else:
            self._scroll(direction)
            if following == -1:
                self.post_message(self.Overran(self, direction))

    def action_page(self, direction: int) -> None:
        height = max(1, self._height - 1)
        line = (
            max(0, min(self._line_count() - 1, self._span(max(0, self.cursor))[0] + direction * height))
            if self.rows
            else -1
        )
        self._scroll(direction * height)
        index = self._selectable(self._row_at(line), direction) if self.rows else -1
        if index != -1 and self.top <= self._span(index)[0] < self.top + self._height:
            self._go(index)

    def action_edge(self, direction: int) -> None:
        self._go(self._selectable(len(self.rows) - 1 if direction > 0 else 0, -direction))
        self._scroll(direction * self._line_count())

    def action_sideways(self, direction: int) -> None:
        self.post_message(self.Sideways(self, direction))

    def action_choose(self) -> None:
        self.post_message(self.Chosen(self, self.target))

    def on_click(self, event: events.Click) -> None:
        line = self.top + event.y - self.heading_lines
        if self.top <= line < self._line_count() and self.rows[index := self._row_at(line)].target is not None:
            again = index == self.cursor
            self._go(index)
            if again and event.chain > 1:
                self.action_choose()

    def on_mouse_scroll_down(self) -> None:
        self._scroll(_WHEEL_LINES)

    def on_mouse_scroll_up(self) -> None:
        self._scroll(-_WHEEL_LINES)

    def watch_has_focus(self, _has_focus: bool) -> None:
        self.redraw()

    def on_resize(self) -> None:
        if self.cursor != -1 and (self.has_focus or self._marks_place) and not self._wraps:
            self.move_to(self.cursor)

    def _go(self, index: int) -> None:
        if index != -1:
            moved = index != self.cursor
            self.move_to(index)
            if moved:
                self.post_message(self.Moved(self))

    def _scroll(self, lines: int) -> None:
        self.top = max(0, self.top + lines)
        self.redraw()

    def _reveal(self, context: int) -> None:
        if 0 <= self.cursor < len(self.rows):
            first, end = self._span(self.cursor)
            context = min(context, (self._height - 1) // 2)
            self.top = max(0, min(max(self.top, end + context - self._height), first - context))

    def _selectable(self, start: int, step: int) -> int:
        indexes = range(start, len(self.rows) if step > 0 else -1, step) if 0 <= start < len(self.rows) else ()
        return next((index for index in indexes if self.rows[index].target is not None), -1)

    def _lines(self, row: Row, width: int) -> list[Line]:
        """Return the row's lines, which are kept, since most rows are the same as at the last key."""
        key = (width, tuple(row.line), tuple(row.right or ()), row[3:])
        lines = self._laid_out.get(key)
        if lines is None:
            if len(self._laid_out) > _MOST_REMEMBERED:
                self._laid_out.clear()
            lines = self._laid_out[key] = laid_out(row, width)
        return lines

    def _line_count(self) -> int:
        return len(self._layout()[0]) if self._wraps else len(self.rows)

    def _row_at(self, line: int) -> int:
        return self._layout()[0][line][0] if self._wraps else line

    def _span(self, index: int) -> tuple[int, int]:
        starts = self._layout()[1] if self._wraps else None
        return (starts[index], starts[index + 1]) if starts else (index, index + 1)

    def _layout(self) -> tuple[list[tuple[int, Line]], list[int]]:
        """Return each wrapped line with its row, and each row's first line."""
        width = max(1, self.size.width - 1)
        if self._wrapped is None or self._wrapped[0] != width:
            lines: list[tuple[int, Line]] = []
            starts = []
            for index, row in enumerate(self.rows):
                starts.append(len(lines))
                lines += ((index, line) for line in self._lines(row, width))
            self._wrapped = (width, lines, [*starts, len(lines)])
        return self._wrapped[1], self._wrapped[2]


class LazyRows(Sequence[Row]):
    def __init__(self, length: int, row_at: Callable[[int], Row]) -> None:
        self._indexes = range(length)
        self._row_at = row_at

    def __len__(self) -> int:
        return len(self._indexes)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | Sequence[Row]:
        if isinstance(index, slice):
            return list(map(self._row_at, self._indexes[index]))
        return self._row_at(self._indexes[index])
