"""The one table: columns, a count, a filter, sorting, folding by plugin and marks. Only visible rows are made."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import chain
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar, cast

from textual.binding import Binding, BindingType

from permtui.present.columns import Column
from permtui.present.lines import WORKING, Line, Row
from permtui.support.text import counted
from permtui.ui.jobs import HasJobs
from permtui.ui.widgets.arrangement import Arrangement, Fold, Sort
from permtui.ui.widgets.columns import ColumnWidths, joined
from permtui.ui.widgets.filtering import FilterableRows
from permtui.ui.widgets.fitting import fitted, laid_out
from permtui.ui.widgets.painted import Picture
from permtui.ui.widgets.rows import LazyRows

if TYPE_CHECKING:
    from permtui.present.lists.listing import Listing

T = TypeVar("T")
_QUICK = 1_500
"""More items than this are indexed and sorted off the screen's thread."""


class Table(FilterableRows, Generic[T]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(">", "sort", "Sort by the next column", id="sort", show=False),
        Binding("<", "reverse", "Reverse the order", id="reverse", show=False),
        Binding("B", "fold", "Fold the list by plugin, or stop", id="by-plugin", show=False),
    ]

    def __init__(
        self,
        columns: Sequence[Column[T]],
        noun: str = "row",
        plural: str = "",
        *,
        empty: str = "Nothing to list.",
        identity: Callable[[T], Hashable] = lambda item: item,
        plugin: Callable[[T], str] | None = None,
        stands_for: Callable[[T], object] | None = None,
        text: Callable[[T], str] | None = None,
        search: Callable[[str], object] | None = None,
        id: str | None = None,
    ) -> None:
        """
        `identity` keeps the cursor and the marks on an item when the items are loaded anew.
        `plugin` lets it fold. `stands_for` lets it mark, and gives what `picking.picked` is to make of an item.
        An item that stands for None takes no mark, since no edit would reach it.
        `text` is what the filter looks in, if not the cells. With `search`, the owner does the filtering, and loads.
        """
        super().__init__(id=id)
        self.columns = columns
        self.report: Sequence[Column[T]] = ()
        """The columns of CSV and Markdown, if not those on the screen."""
        self.empty = empty
        self.stands_for = stands_for
        self.sort: Sort | None = None
        self.folding = self.folds_start_open = False
        self.is_loaded = False
        self.preface: Sequence[Row] = ()
        """Lines above the titles, as far as there is room."""
        self.title_role = ""
        """With one, the first title stands out, and shows even over an empty list."""
        self._is_waiting = True
        self._nouns = (noun, plural)
        self._identity, self._plugin, self._text, self._search = identity, plugin, text, search
        self._arrangement = Arrangement[T]((), columns, plugin, text)
        self._listed = self._arrangement.items
        self._order: Sequence[int] = ()
        self._lines_up: Sequence[int | Fold] = ()
        self._opened: dict[str, bool] = {}
        self._widths = ColumnWidths(columns, self._listed)
        self.rows = [WORKING]

    @property
    def items(self) -> Sequence[T]:
        return self._arrangement.items

    @property
    def shown(self) -> list[T]:
        """The items that the filter leaves, in their order."""
        return list(map(self._listed.__getitem__, self._order))

    @property
    def target(self) -> object:
        line = self._line_at(self.cursor)
        return self._listed[line] if isinstance(line, int) else line

    @property
    def current(self) -> T | None:
        line = self._line_at(self.cursor)
        return self._listed[line] if isinstance(line, int) else None

    @property
    def chosen(self) -> list[T]:
        """Return the marked items, or else the one under the cursor."""
        return list(self.marks.values()) or ([] if (item := self.current) is None else [item])

    @property
    def is_searched(self) -> bool:
        """Return whether typing loads other items."""
        return self._search is not None

    @property
    def can_fold(self) -> bool:
        return self._plugin is not None

    @property
    def tally(self) -> str:
        if not self.is_loaded:
            return ""
        part = f"{len(self._order):,} of " if len(self._order) < len(self._listed) else ""
        return part + counted(len(self._listed), *self._nouns) + (f" · {len(self.marks):,} marked" * bool(self.marks))

    @property
    def heading_lines(self) -> int:
        return len(self._preface_lines()) + self.filter.is_shown + self._is_titled

    @property
    def lines_wanted(self) -> int:
        return len(self.preface) + self.filter.is_shown + self._is_titled + len(self.rows)

    def set_preface(self, rows: Sequence[Row]) -> None:
        if rows != self.preface:
            self.preface = rows
            self.redraw()

    def load(self, items: Sequence[T], keep_place: bool = True, columns: Sequence[Column[T]] | None = None) -> None:
        self._is_waiting = False
        if columns is not None:
            self.columns = columns
            self.sort = self.sort if self.sort and self.sort.column < len(columns) else None
        self._arrangement = arrangement = Arrangement(items, self.columns, self._plugin, self._text)
        if self.marks:
            marks = self.marks
            self.marks = {key: item for item in items if (key := self._identity(item)) in marks}
        self._arrange(keep_place)
        if len(items) > _QUICK and not self._search:
            self._in_background("index", lambda: arrangement.prepare(".", None, False), lambda: None)

    def load_listing(self, listing: "Listing[T]", keep_place: bool = True) -> None:
        self._nouns, self.empty, self.report = (listing.noun, listing.plural), listing.empty, listing.report_columns
        self._identity, self._plugin, self._text = listing.identity, listing.fold, listing.text
        self.stands_for = listing.stands_for
        self.folding = listing.fold is not None and (self.folding or (listing.starts_folded and not self.items))
        self.load(listing.items, keep_place, listing.columns)

    def reset(self) -> None:
        """Forget the filter, the marks and the order, before the table lists something else."""
        self.filter.clear()
        self.marks.clear()

    def wait(self) -> None:
        self._order = self._lines_up = ()
        self.is_loaded, self._is_waiting = False, True
        self.show([WORKING], 0, 0)

    def select(self, wanted: Callable[[T], bool]) -> bool:
        """Put the cursor on the first such item, even if a filter or a fold hides it."""
        at = next((at for at, item in enumerate(self._listed) if wanted(item)), None)
        if at is not None and at not in self._lines_up:
            self.filter.clear()
            self._opened[self._plugin(self._listed[at]) if self._plugin else ""] = True
            self._arrange(keep_place=False)
        if at is None or at not in self._lines_up:
            return False
        self.move_to(self._lines_up.index(at), context=2)
        return True

    def set_filter(self, text: str) -> None:
        self.filter.text = text
        if self._search:
            with self.drawn_once():
                self._search(text)
        else:
            self._arrange(keep_place=not text)

    def markable(self, index: int) -> Iterable[tuple[Hashable, object]]:
        if self.stands_for is None or (line := self._line_at(index)) is None:
            return ()
        items = map(self._listed.__getitem__, (line,) if isinstance(line, int) else line.members)
        return [(self._identity(item), item) for item in items if self.stands_for(item) is not None]

    def draw(self, width: int, height: int) -> Picture:
        self.settle_top(height - self.heading_lines)
        head = [*self._preface_lines(), *([self.filter.line()] if self.filter.is_shown else [])]
        in_view = [self._listed[line] for line in self._lines_up[self.top : self.top + height] if isinstance(line, int)]
        widths, titles = self._widths, self._titles()
        widths.fit(in_view, titles, width - 1 - len(self._margin()))
        if self._is_titled and titles:
            cells = [[(text, "dim" if at else self.title_role or "dim")] for at, text in enumerate(titles)]
            head.append(
                [(self._margin(), ""), *joined(widths.columns, widths.given, cells)] if self._order else cells[0]
            )
        return [
            *((fitted(line, width), self.ground) for line in head),
            *super().draw(width, max(0, height - len(head))),
        ]

    def action_sort(self) -> None:
        start = self.sort.column + 1 if self.sort else 0
        following = next((at for at, width in enumerate(self._widths.given) if width and at >= start), None)
        self.sort = None if following is None else Sort(following)
        self._arrange(keep_place=False)

    def action_reverse(self) -> None:
        self.sort = Sort(self.sort.column, not self.sort.reverse) if self.sort else Sort(0, True)
        self._arrange(keep_place=False)

    def action_fold(self) -> None:
        if self._plugin:
            self.folding = not self.folding
            self._arrange(keep_place=not self.folding)

    def action_choose(self) -> None:
        if isinstance(fold := self.target, Fold):
            self._set_open(fold.plugin, fold.closed)
        else:
            super().action_choose()

    def action_sideways(self, direction: int) -> None:
        line = self._line_at(self.cursor) if self.folding and not self.filter.text else None
        if isinstance(line, Fold) and line.closed == (direction > 0):
            self._set_open(line.plugin, line.closed)
        elif isinstance(line, int) and direction < 0 and self._plugin and (name := self._plugin(self._listed[line])):
            self._set_open(name, False)
        else:
            super().action_sideways(direction)

    def on_unmount(self) -> None:
        """Drop the items now. A closed screen is left to the garbage collector, which is slow over 50,000."""
        self._arrangement = Arrangement[T]((), self.columns, None, None)
        self.rows = self._listed = self._order = self._lines_up = ()

    @property
    def _is_titled(self) -> bool:
        """Return whether the columns' titles show. A lone column under a preface needs no title."""
        return bool(self.title_role or (self._order and self._widths.titles > bool(self.preface)))

    def _preface_lines(self) -> list[Line]:
        width, height = self.size
        kept_for_rows = min(len(self.rows) + 1, height * 2 // 3 if self.has_focus else height // 2)
        room, width = max(0, height - kept_for_rows), max(1, width - 1)
        lines = [line for row in self.preface for line in self._lines(row, width)]
        if len(lines) > room:  # one line each, so that none breaks off in mid-sentence without a sign
            lines = [line for row in self.preface for line in self._lines(row._replace(wrap=None), width)]
        if lines and self.title_role and len(lines) + len(self.rows) + 2 <= height:
            lines.append([])
        return lines[:room]

    def _line_at(self, index: int) -> int | Fold | None:
        return self._lines_up[index] if 0 <= index < len(self._lines_up) else None

    def _is_open(self, plugin: str) -> bool:
        return bool(self.filter.text) or self._opened.get(plugin, self.folds_start_open)

    def _set_open(self, plugin: str, is_open: bool) -> None:
        self._opened[plugin] = is_open
        self._arrange(keep_place=True)
        headings = (at for at, line in enumerate(self._lines_up) if isinstance(line, Fold) and line.plugin == plugin)
        self.move_to(next(headings, 0))

    def _in_background(self, name: str, work: Callable[[], None], done: Callable[[], None]) -> None:
        jobs = cast(HasJobs, self.app).jobs
        jobs.start(f"{name} {id(self)}", lambda _: work(), lambda _: done(), awaited=name == "arrange")

    def _sentence_rows(self, sentence: str) -> list[Row]:
        row = Row([(sentence, "dim")], wrap=0)
        lines = laid_out(row, self.size.width - 1) if self.size.width > 1 else []
        return [Row(line) for line in lines] if len(lines) > 1 else [row._replace(wrap=None)]

    def _arrange(self, keep_place: bool) -> None:
        if self._is_waiting:  # or a filter or a sort would show the last items, or claim that there are none
            self.redraw()
            return
        arrangement, typed = self._arrangement, "" if self._search else self.filter.text.strip()
        request = (typed, self.sort, self.folding)
        if len(arrangement.items) > _QUICK and not arrangement.is_ready(*request):
            self._in_background("arrange", lambda: arrangement.prepare(*request), lambda: self._arrange(keep_place))
            self.redraw()
            return
        was, height_on_screen = self.current if keep_place else None, self.cursor - self.top
        if (
            self._listed is not arrangement.items
            or not arrangement.items
            or self._widths.columns is not self.columns
            or not self.is_loaded
        ):
            self._listed, self.is_loaded = arrangement.items, True
            self._widths = ColumnWidths(self.columns, self._listed)
        self._order = self._lines_up = arrangement.matching(typed, self.sort)
        if self.folding:
            self._lines_up = arrangement.folded(self._order, self._is_open)
        nothing = "Nothing matches. Esc clears the filter." if typed and self._listed else self.empty
        rows = LazyRows(len(self._lines_up), self._row) if self._lines_up else self._sentence_rows(nothing)
        if was is not None and (index := self._index_of(self._identity(was))) is not None:
            self.show(rows, index, max(0, index - height_on_screen))
        else:
            first = int(self.folding and bool(typed) and isinstance(self._line_at(0), Fold))
            self.show(rows, *((None, None) if keep_place else (first, 0)))
        self.post_message(self.Changed(self))

    def _index_of(self, key: Hashable) -> int | None:
        lines, items = self._lines_up, self._listed
        for index in chain([self.cursor] if 0 <= self.cursor < len(lines) else [], range(len(lines))):
            if isinstance(line := lines[index], int) and self._identity(items[line]) == key:
                return index
        return None

    def _titles(self) -> list[str]:
        arrows = {self.sort.column: "↑" if self.sort.reverse else "↓"} if self.sort else {}
        return [column.title + arrows.get(at, "") for at, column in enumerate(self._widths.columns)]

    def _margin(self, marked: bool = False) -> str:
        return ("● " if marked else "  ") if self.marks or self.folding else ""

    def _row(self, index: int) -> Row:
        line = self._lines_up[index]
        if isinstance(line, Fold):
            marked = sum(key in self.marks for key, _ in self.markable(index)) if self.marks else 0
            count = f" ({len(line.members):,}{f', {marked:,} marked' if marked else ''})"
            return Row([("▸ " if line.closed else "▾ ", "dim"), (line.plugin, "bold"), (count, "dim")], line)
        item = self._listed[line]
        margin = self._margin(bool(self.marks) and self._identity(item) in self.marks)
        columns, widths = self._widths.columns, self._widths.given
        cells: list[Line] = [c.line(item) if width else [] for c, width in zip(columns, widths, strict=True)]
        return Row([(margin, "accent bold"), *joined(columns, widths, cells)], item)
