"""Every stored entry anywhere, searched as it is typed."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from permtui.insight.search import FoundEntry, Query, SearchIndex, find_entries, in_order, parse_query
from permtui.model.contexts import show_contexts
from permtui.model.entries import Kind, Layer
from permtui.model.errors import InputError, PermtuiError
from permtui.model.problems import Problem, Scope
from permtui.present.lines import Jump, Row, say
from permtui.present.lists.search import search_listing
from permtui.support.text import listed
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Checkpoint
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

THIS_WEEK = "expires:7d"
_HOW = [say("Narrow it: is:denied  is:granted  world=nether  expires:7d  is:expired", "dim")]
_MOST_FETCHED = 2_000
"""Of the entries of players who are not in memory."""


class Search(TableDialog[FoundEntry]):
    def __init__(self, view: ExplorerView, typed: str, remember: Callable[[str], object]) -> None:
        """`remember` is told what was typed if the admin leaves for one of the entries, and so may come back."""
        table: Table[FoundEntry] = Table([], search=self._typed)
        table.filter.text, table.filter.placeholder = typed, "part of a node, or a pattern with *"
        super().__init__("Search", table, typing=True)
        self._view = view
        self._remember = remember
        self._index: SearchIndex | None = None

    def on_mount(self) -> None:
        self.set_notes(_HOW)
        self.data_changed()

    def on_unmount(self) -> None:
        self.base.jobs.cancel(self._fetching)
        self._index = None

    def data_changed(self) -> None:
        data, earlier = self._view.workspace.data, self._index
        if earlier is None or earlier.data is not data:
            self.work_out(lambda _: SearchIndex(data, earlier), self._indexed)

    def choices(self, item: FoundEntry | None) -> Sequence[Choice]:
        if self.table.filter.typing:
            return [Choice("Enter", "go to it", partial(self._go_to, item))] if item else []
        week = Choice("t", "all times" if THIS_WEEK in self.table.filter.text else "this week", self._toggle_week)
        if item is None:
            return [week, self.command("undo", "undo")]
        why = Choice("why", "why", partial(self._explain, item))
        edits = (("unset", "remove"), ("marked", "more"), ("undo", "undo"), ("edit", "edit"), ("move", "move"))
        return [
            Choice("Enter", "go to it", partial(self._go_to, item)),
            week,
            *(self.command(*edit) for edit in (*edits, ("grant", "grant"), ("deny", "deny"))),
            why,
        ]

    @property
    def _now(self) -> float:
        return self._view.workspace.engine.now

    @property
    def _fetching(self) -> str:
        return f"search {id(self)}"

    def _indexed(self, index: SearchIndex) -> None:
        is_first, self._index = self._index is None, index
        self._search(keep_place=not is_first)

    def _typed(self, _: str) -> None:
        self._search(keep_place=False)

    def _search(self, keep_place: bool) -> None:
        self.base.jobs.cancel(self._fetching)
        try:
            query = parse_query(self.table.filter.text, self._now)
        except InputError as error:
            self.set_notes([say(str(error), "warning")])
            return
        if index := self._index:
            found = index.matching(query)
            if index.data.players.complete:
                self._show(found, keep_place, self._unread(index.faults))
            else:
                self._show(found, keep_place, [say("Searching the players…", "dim")])
                work = partial(_with_players, index, query, found)
                self.base.jobs.start(self._fetching, work, self._fetched, self._failed)

    def _fetched(self, result: tuple[list[FoundEntry], list[Problem], bool]) -> None:
        found, faults, is_whole = result
        cut = f"Only the first {_MOST_FETCHED:,} of the players' entries are listed. permtui search lists all."
        self._show(found, self.table.cursor > 0, [*self._unread(faults), *([] if is_whole else [say(cut, "warning")])])

    def _failed(self, error: PermtuiError) -> None:
        self.set_notes([say(f"The players cannot be searched. {error}", "denied")])

    def _unread(self, faults: Sequence[Problem]) -> list[Row]:
        whole = (p for p in self._view.workspace.data.problems if p.scope in (Scope.EVERYTHING, Scope.USERS))
        files = listed(dict.fromkeys(fault.file or "The store" for fault in (*whole, *faults)), most=3)
        return [say(f"{files} cannot be read, and may hold more.", "warning")] if files else []

    def _show(self, found: Sequence[FoundEntry], keep_place: bool, notes: Sequence[Row]) -> None:
        listing = search_listing(self._view.workspace.data, found, self._now)
        self.show_listing(replace(listing, notes=notes or _HOW), keep_place)

    def _toggle_week(self) -> None:
        words = self.table.filter.text.split()
        others = [word for word in words if not word.startswith("expires:")]
        self.table.set_filter(" ".join(others if THIS_WEEK in words else [*others, THIS_WEEK]))

    def _go_to(self, found: FoundEntry) -> None:
        self._remember(self.table.filter.text)
        self.leave_and(partial(self._view.jump, Jump(found.record.id, Layer.PERSISTENT, found.entry.meaning)))

    def _explain(self, found: FoundEntry) -> None:
        entry = found.entry
        topic = f"option:{entry.key}" if entry.is_option else entry.key if entry.kind is Kind.PERMISSION else entry.node
        self._remember(self.table.filter.text)
        self.leave_and(partial(self._view.explain, found.record.id, topic, show_contexts(entry.contexts)))


def _with_players(
    index: SearchIndex, query: Query, found: Sequence[FoundEntry], checkpoint: Checkpoint
) -> tuple[list[FoundEntry], list[Problem], bool]:
    """Add the entries of players who are not in memory, which a database finds on its own side."""
    checkpoint()
    data, faults = index.data, index.faults
    players = (record for record in data.players.holding(query.for_a_database()) if record.id not in data.records)
    fetched = list(islice(find_entries(players, query, faults, checkpoint), _MOST_FETCHED + 1))
    return in_order([*found, *fetched[:_MOST_FETCHED]], query), faults, len(fetched) <= _MOST_FETCHED
