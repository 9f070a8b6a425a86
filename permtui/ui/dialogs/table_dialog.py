"""A dialog around the table."""

from collections.abc import Callable, Sequence
from typing import ClassVar, Generic, TypeVar

from textual import on
from textual.binding import Binding, BindingType

from permtui.present.lines import Row, say
from permtui.present.lists.listing import Listing
from permtui.ui.dialogs.dialog import Choice, Dialog
from permtui.ui.jobs import Checkpoint
from permtui.ui.widgets.arrangement import Fold
from permtui.ui.widgets.bars import Part, key_hint
from permtui.ui.widgets.fitting import laid_out
from permtui.ui.widgets.rows import Rows
from permtui.ui.widgets.table import Table

T = TypeVar("T")
_ABOUT_LINES = 4
_CHROME_LINES = 4
"""The edges, the keys and a gap above them."""


class TableDialog(Dialog, Generic[T]):
    """A subclass fills the table, and says in `choices` and `about` what goes with the row under the cursor."""

    AUTO_FOCUS = "Table"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "back", "Clear the filter or the marks, or close")]
    DEFAULT_CSS = "TableDialog #notes, TableDialog #about { height: 0; }"

    def __init__(self, heading: str, table: Table[T], typing: bool = False) -> None:
        """With `typing`, it opens on the filter, and Enter there chooses the row. An arrow key or Tab leaves it."""
        self.table = table
        self.heading = heading
        self.listing: Listing[T] | None = None
        self._shown_notes: Sequence[Row] = ()
        self._notes, self._about = Rows("notes", wraps=True), Rows("about", wraps=True)
        self._notes.can_focus = self._about.can_focus = False
        self._opens_typing = table.filter.typing = table.filter.enter_chooses = typing
        self._about_lines = self._lines = 0
        super().__init__(heading, self._notes, table, self._about)

    def choices(self, item: T | None) -> Sequence[Choice]:
        return ()

    def about(self, item: T) -> Sequence[Row]:
        """Return what does not fit on the row, which is shown wrapped below the table."""
        return self.listing.about(item) if self.listing and self.listing.about else ()

    def show_listing(self, listing: Listing[T], keep_place: bool = True) -> None:
        self.listing = listing
        faults = [say(f"! This list may be wrong: {fault}", "denied") for fault in listing.faults[:3]]
        self.set_notes([*faults, *listing.notes])
        self.table.load_listing(listing, keep_place)

    def fill(self, work: Callable[[Checkpoint], Sequence[T]]) -> None:
        """Work the items out in the background, and show them."""
        self.work_out(work, self.table.load)

    def set_notes(self, rows: Sequence[Row]) -> None:
        """Show sentences above the table."""
        if rows != self._shown_notes:
            self._shown_notes = rows
            self._notes.styles.height = min(self._height_of(rows), self.app.size.height // 3)
            self._notes.show(rows, 0, 0)
        self._fit()

    def on_mount(self) -> None:
        self.follow_cursor()

    def action_back(self) -> None:
        if not (self.table.clear_marks() if self._opens_typing else self.table.back_out()):
            self.action_close()

    @on(Rows.Moved)
    @on(Table.Changed)
    def follow_cursor(self) -> None:
        table, item = self.table, self.table.current
        self.set_heading(self.heading, table.tally)
        self.offer(*self.choices(item), more=self._table_hints())
        rows = [] if item is None else self.about(item)
        # It only grows, or the table would jump at every step.
        needed = min(self._height_of(rows), max(_ABOUT_LINES, self.app.size.height // 5)) + 1 if rows else 0
        if needed > self._about_lines:
            self._about_lines = self._about.styles.height = needed
        self._fit()
        self._about.show([Row([("─" * self._width, "border")]), *rows] if self._about_lines else [], 0, 0)

    @on(Rows.Chosen)
    def _chosen(self) -> None:
        self.action_pick("Enter")

    def current_choices(self) -> Sequence[Choice]:
        return [*self.choices(self.table.current), *([self.command("export", "export")] if self.table.report else [])]

    def _fit(self) -> None:
        """Make the dialog as tall as its rows need. One that searches stays full, since each key changes them."""
        notes = self._notes.styles.height
        needed = self.table.lines_wanted + int(notes.value if notes else 0) + self._about_lines + _CHROME_LINES
        if not self.table.is_searched and needed > self._lines:
            self._lines = needed
            self.frame.styles.height = needed

    def _table_hints(self) -> list[Part]:
        table, key = self.table, self.base.keymap.first
        if table.filter.typing:
            return [key_hint("↓" if self._opens_typing else "Enter", "to the list", rank=1)]
        if table.is_loaded and not (table.items or table.is_searched):
            return []
        fold = table.target if isinstance(table.target, Fold) else None
        return [
            *([key_hint("Enter", "unfold" if fold.closed else "fold", rank=0)] if fold else []),
            key_hint(key("find"), "filter", rank=3),
            *([key_hint(key("mark"), "mark", rank=6)] if table.stands_for else []),
            key_hint(key("sort"), "sort", rank=8),
            *([key_hint(key("by-plugin"), "fold", rank=9)] if table.can_fold else []),
            *([key_hint(key("export"), "export", rank=7)] if table.report else []),
        ]

    @property
    def _width(self) -> int:
        return max(1, min(120, self.app.size.width) - 4)

    def _height_of(self, rows: Sequence[Row]) -> int:
        return sum(len(laid_out(row, self._width)) for row in rows[:20])
