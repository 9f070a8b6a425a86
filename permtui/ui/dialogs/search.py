"""Every stored entry anywhere, searched as it is typed."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import islice

from permtui.insight.search import Found, Query, SearchIndex, find_entries, in_order, parse_query
from permtui.model.contexts import show_contexts
from permtui.model.entries import Kind, Layer
from permtui.model.errors import InputError, PermtuiError
from permtui.model.permissions import plugin_of
from permtui.model.problems import Problem, Scope
from permtui.present.columns import Column
from permtui.present.entries import short_place
from permtui.present.lines import Held, Jump, Row, say
from permtui.present.search import expiry_cell, found_sentence, node_cell
from permtui.support.text import listed
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Breathe
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

THIS_WEEK = "expires:7d"
_HOW = "Narrow it: is:denied  is:granted  world=nether  expires:7d  is:expired"
_MOST_FETCHED = 2_000
"""Of the entries of players who are not in memory."""


class Search(TableDialog[Found]):
    def __init__(self, view: ExplorerView, typed: str, remember: Callable[[str], object]) -> None:
        """`remember` is told what was typed if the admin leaves for one of the entries, and so may come back."""
        columns: list[Column[Found]] = [
            Column("who", self._holder),
            Column("node", lambda found: node_cell(found.entry, self._now), key=lambda found: found.entry.node.lower()),
            Column("contexts", lambda f: show_contexts(f.entry.contexts) if f.entry.contexts else "", "accent"),
            Column("runs out", lambda f: expiry_cell(f.entry, self._now), key=lambda found: found.entry.expiry),
            Column("file", lambda found: short_place(found.record.place(found.entry)), "dim", rank=1),
        ]
        table = Table(
            columns,
            "entry",
            "entries",
            empty="No stored entry matches.",
            identity=_identity,
            plugin=lambda found: plugin_of(found.entry.node),
            stands_for=lambda found: Held(found.record.id, Layer.PERSISTENT, found.entry),
            search=self._typed,
        )
        table.filter.text, table.filter.placeholder = typed, "part of a node, or a pattern with *"
        super().__init__("Search", table, typing=True)
        self._view = view
        self._remember = remember
        self._index: SearchIndex | None = None
        self._noted: list[Row] = []

    def on_mount(self) -> None:
        self._note([])
        self.data_changed()

    def on_unmount(self) -> None:
        self.base.jobs.cancel(self._fetching)
        self._index = None

    def data_changed(self) -> None:
        data, earlier = self._view.workspace.data, self._index
        if earlier is None or earlier.data is not data:
            self.work_out(lambda _: SearchIndex(data, earlier), self._indexed)

    def choices(self, item: Found | None) -> Sequence[Choice]:
        if self.table.filter.typing:
            return [Choice("Enter", "go to it", partial(self._go_to, item))] if item else []
        week = Choice("t", "all times" if THIS_WEEK in self.table.filter.text else "this week", self._toggle_week)
        if item is None:
            return [week, self.command("undo", "undo")]
        why = Choice(self.base.keymap.first("why"), "why", partial(self._explain, item))
        edits = (("unset", "remove"), ("marked", "more"), ("undo", "undo"), ("edit", "edit"), ("move", "move"))
        return [
            Choice("Enter", "go to it", partial(self._go_to, item)),
            week,
            *(self.command(*edit) for edit in (*edits, ("grant", "grant"), ("deny", "deny"))),
            why,
        ]

    def about(self, item: Found) -> Sequence[Row]:
        return [say(found_sentence(item, self._now), "dim")]

    @property
    def _now(self) -> float:
        return self._view.workspace.engine.now

    @property
    def _fetching(self) -> str:
        return f"search {id(self)}"

    def _holder(self, found: Found) -> str:
        record = found.record
        if not self._view.workspace.data.origin.is_luckperms:
            return record.title
        return f"group {record.short_title}" if record.collection == "group" else record.short_title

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
            self._note([say(str(error), "warning")])
            return
        if index := self._index:
            found = index.matching(query)
            self.table.load(found, keep_place)
            if index.data.players.complete:
                self._note(self._unread(index.faults))
            else:
                self._note([say("Searching the players…", "dim")])
                work = partial(_with_players, index, query, found)
                self.base.jobs.start(self._fetching, work, self._fetched, self._failed)

    def _fetched(self, result: tuple[list[Found], list[Problem], bool]) -> None:
        found, faults, is_whole = result
        self.table.load(found, keep_place=self.table.cursor > 0)
        cut = f"Only the first {_MOST_FETCHED:,} of the players' entries are listed. permtui search lists all."
        self._note([*self._unread(faults), *([] if is_whole else [say(cut, "warning")])])

    def _failed(self, error: PermtuiError) -> None:
        self._note([say(f"The players cannot be searched. {error}", "denied")])

    def _unread(self, faults: Sequence[Problem]) -> list[Row]:
        whole = (p for p in self._view.workspace.data.problems if p.scope in (Scope.EVERYTHING, Scope.USERS))
        files = listed(dict.fromkeys(fault.file or "The store" for fault in (*whole, *faults)), most=3)
        return [say(f"{files} cannot be read, and may hold more.", "warning")] if files else []

    def _note(self, rows: list[Row]) -> None:
        rows = rows or [say(_HOW, "dim")]
        if rows != self._noted:
            self._noted = rows
            self.set_notes(rows)

    def _toggle_week(self) -> None:
        words = self.table.filter.text.split()
        others = [word for word in words if not word.startswith("expires:")]
        self.table.set_filter(" ".join(others if THIS_WEEK in words else [*others, THIS_WEEK]))

    def _go_to(self, found: Found) -> None:
        self._remember(self.table.filter.text)
        self.leave_and(partial(self._view.jump, Jump(found.record.id, Layer.PERSISTENT, found.entry.meaning)))

    def _explain(self, found: Found) -> None:
        entry = found.entry
        topic = f"option:{entry.key}" if entry.is_option else entry.key if entry.kind is Kind.PERMISSION else entry.node
        self._remember(self.table.filter.text)
        self.leave_and(partial(self._view.explain, found.record.id, topic, show_contexts(entry.contexts)))


def _identity(found: Found) -> Hashable:
    """Without the value, so that the cursor stays on an entry that is flipped."""
    record, entry = found
    return record.id, entry.node, entry.contexts, entry.expiry, entry.dropped


def _with_players(
    index: SearchIndex, query: Query, found: Sequence[Found], breathe: Breathe
) -> tuple[list[Found], list[Problem], bool]:
    """For players who are not in memory: a database finds them on its own side."""
    breathe()
    data, faults = index.data, index.faults
    players = (record for record in data.players.holding(query.for_a_database()) if record.id not in data.records)
    fetched = list(islice(find_entries(players, query, faults, breathe), _MOST_FETCHED + 1))
    return in_order([*found, *fetched[:_MOST_FETCHED]], query), faults, len(fetched) <= _MOST_FETCHED
