"""The detail pane: the overview, a track, a plugin, or one subject's Data, Effective and Inheritance tabs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from textual import on
from textual.message import Message

from permtui.insight.effective import EffectiveValue, effective
from permtui.insight.membership import Member
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.entries import Kind, Layer
from permtui.model.permissions import Topic
from permtui.model.subjects import HeldEntry, Record
from permtui.present.lines import Jump, Line, Row, say
from permtui.rules.engine import Engine
from permtui.support.text import counted
from permtui.ui.jobs import Jobs
from permtui.ui.panes.data_rows import Selection, data_columns, layer_items, nearest_entry, warning_rows
from permtui.ui.panes.effective_rows import effective_table
from permtui.ui.panes.inheritance_rows import ancestor_rows, member_columns, member_table, members_with_heading
from permtui.ui.widgets.bars import Part, title
from permtui.ui.widgets.frame import Frame
from permtui.ui.widgets.rows import Rows
from permtui.ui.widgets.table import Table

TABS = ("data", "effective", "inheritance")
_FOLD_FROM = 60
_NARROW = 11
_WIDE_FOR_TWO_TABLES = 120
_DIVIDER = ("│ ", "border")


class Shown(NamedTuple):
    engine: Engine
    stored: Engine
    subject: str
    contexts: Contexts
    op: bool | None
    layer: Layer


class DetailPane(Frame):
    DEFAULT_CSS = "DetailPane > #transient { dock: right; margin-left: 2; width: 11; }"

    @dataclass(eq=False, repr=False)
    class Asked(Message):
        """An entry was opened, to be explained."""

        topic: Topic

    def __init__(self, jobs: Jobs, key_for: Callable[[str], str], is_luckperms: bool) -> None:
        self.page = Rows("page")
        """For the overview and tracks."""
        self.entries = {layer: self._layer_table(layer) for layer in Layer}
        self.effective = effective_table(is_luckperms)
        self.effective.folding = True
        self.ancestry = Rows("inheritance")
        self.members = member_table()
        self._lists: list[Rows] = [self.page, *self.entries.values(), self.effective, self.ancestry, self.members]
        super().__init__(*self._lists, id="detail")
        self.late = (self.effective, self.ancestry, self.members)
        self.tab = TABS[0]
        self._jobs = jobs
        self._key_for = key_for
        self._shown: Shown | None = None
        self._page_shown = self.page
        self._is_split = self._has_members = False
        self._transient_width = _NARROW
        self._summary: list[Row] = []
        self._set_visible()

    @property
    def visible_lists(self) -> list[Rows]:
        """The lists on show, in the order that Tab goes through them."""
        if self._shown is None:
            return [self._page_shown]
        lists: dict[str, list[Rows]] = {
            "data": [self.entries[layer] for layer in self._layers],
            "effective": [self.effective],
            "inheritance": [self.ancestry, self.members] if self._has_members else [self.ancestry],
        }
        return lists[self.tab]

    @property
    def current_list(self) -> Rows:
        return self.visible_lists[0]

    @property
    def selection(self) -> object:
        """Return what the cursor is on, while this pane has the focus."""
        target = next((rows.target for rows in self.visible_lists if rows is self.screen.focused), None)
        return None if isinstance(target, Selection) and target.removed else target

    def show_page(self, heading: str, rows: list[Row], cursor: int | None, top: int | None) -> None:
        self.page.show(rows, cursor, top)
        self.show_list(heading, self.page)

    def show_list(self, heading: str, rows: Rows) -> None:
        """Fill the pane with one list, which is added to it on its first showing."""
        if rows not in self._lists:
            self._lists.append(rows)
            self.mount(rows)
        self._jobs.cancel("detail")
        self._shown, self._page_shown = None, rows
        self._set_visible()
        self.set_title([title(heading)])
        self._show_tally()

    def show(self, shown: Shown, summary: list[Row], mended: list[int]) -> None:
        """Show a subject.

        `summary` goes above the entries, and `mended` are the lines whose problems the unsaved edits mend.
        """
        before, self._shown = self._shown, shown
        self._summary = [*warning_rows(shown.engine.data.record(shown.subject), mended), *summary]
        if before and self.tab == "data":
            before = before._replace(contexts=shown.contexts, op=shown.op)
        if before != shown:
            self._fill(same_subject=before is not None and before.subject == shown.subject)
        else:
            self.entries[Layer.PERSISTENT].set_preface(self._summary)

    def switch_to(self, tab: str) -> None:
        if tab != self.tab:
            self.tab = tab
            self._fill(same_subject=False)

    def reveal(self, jump: Jump) -> Rows:
        """Put the cursor on the entry, and return its list."""
        self.switch_to("data")
        table = self.entries[Layer.TRANSIENT if jump.layer == Layer.TRANSIENT else Layer.PERSISTENT]
        record = self._shown.engine.data.record(jump.subject) if self._shown else None
        found = nearest_entry(table.items, jump.meaning, jump.line - record.offset if record and jump.line else 0)
        table.select(lambda item: item is found)
        return table if table.can_focus and table.display else self.current_list

    def backdrop(self, width: int) -> list[Line]:
        left = width - self._transient_width - len(_DIVIDER[0])
        if not self.entries[Layer.TRANSIENT].display or left < 0:
            return super().backdrop(width)
        return [[(" " * left, ""), _DIVIDER, (" " * self._transient_width, "")]]

    def on_resize(self) -> None:
        self._divide()

    def on_descendant_focus(self) -> None:
        self._show_tally()

    @on(Table.Changed)
    def _show_tally(self) -> None:
        tables = [rows for rows in self.visible_lists if isinstance(rows, Table)]
        tally = next((table.tally for table in sorted(tables, key=lambda table: not table.has_focus)), "")
        if len(tables) > 1 and not any(table.marks or table.filter.text for table in tables):
            tally = counted(sum(len(table.items) for table in tables), "entry", "entries")  # of both layers
        self.set_foot([], [title(tally, "dim")] if tally else [])

    @on(Rows.Chosen)
    def _chosen(self, event: Rows.Chosen) -> None:
        target = event.target
        if isinstance(target, Member):
            event.target = Jump(target.record.id)
        elif isinstance(target, Selection) and target.entry.kind is Kind.PARENT:
            event.target = Jump(target.entry.key)
        elif isinstance(target, Selection):
            self.post_message(self.Asked(Topic(target.entry.key, target.entry.is_option)))
        elif isinstance(target, EffectiveValue):
            self.post_message(self.Asked(target.topic))

    @on(Rows.Sideways)
    def _sideways(self, event: Rows.Sideways) -> None:
        if self.tab == "data" and self._focus_neighbour(event.rows, event.direction):
            event.stop()

    @on(Rows.Overran)
    def _overran(self, event: Rows.Overran) -> None:
        if self.tab == "inheritance":
            self._focus_neighbour(event.rows, event.direction)

    @property
    def _layers(self) -> list[Layer]:
        return list(Layer) if self._is_split else [Layer.PERSISTENT]

    def _focus_neighbour(self, rows: Rows, direction: int) -> bool:
        lists = [one for one in self.visible_lists if one.can_focus]
        at = lists.index(rows) + direction if rows in lists else -1
        if found := 0 <= at < len(lists):
            self.screen.set_focus(lists[at], scroll_visible=False)
        return found

    def _layer_table(self, layer: Layer) -> Table[Selection]:
        def held(item: Selection) -> HeldEntry | None:
            is_stored = self._shown and not (item.implied or item.removed)
            return HeldEntry(self._shown.subject, item.entry, layer) if self._shown and is_stored else None

        return Table(
            [], "entry", "entries", identity=lambda i: i.identity, plugin=lambda i: i.plugin, stands_for=held, id=layer
        )

    def _divide(self) -> None:
        """Share the width between the two layers. The transient layer takes nearly half, unless it is empty."""
        transient, whole = self.entries[Layer.TRANSIENT], self.size.width
        width = max(1, whole * 9 // 20 - len(_DIVIDER[0])) if transient.can_focus and whole else _NARROW
        if width != self._transient_width:
            self._transient_width = transient.styles.width = width
        self.redraw()

    def _set_visible(self) -> None:
        visible = self.visible_lists
        left_behind = self.is_attached and self.screen.focused in self._lists and self.screen.focused not in visible
        for rows in self._lists:
            if rows.display != (rows in visible):
                rows.display = rows in visible
        if left_behind:
            self.screen.set_focus(self.current_list, scroll_visible=False)
        self._divide()

    def _fill(self, same_subject: bool) -> None:
        if self._shown is None:
            return
        shown, data = self._shown, self._shown.engine.data
        record = data.record(shown.subject)
        self._jobs.cancel("detail")
        self._show_title(record, data.origin.is_luckperms)
        self._is_split = not data.origin.is_luckperms or bool(record.transient) or shown.layer is Layer.TRANSIENT
        self._has_members = not data.is_player(record.id)
        for rows in self._lists:
            if isinstance(rows, Table) and not same_subject:
                rows.reset()
        if self.tab == "data":
            for layer in self._layers:
                self._fill_layer(shown, record, layer, same_subject)
        elif self.tab == "effective":
            self._fill_effective(shown, same_subject)
        else:
            self._fill_inheritance(shown, same_subject)
        self._set_visible()
        self._show_tally()

    def _fill_layer(self, shown: Shown, record: Record, layer: Layer, same_subject: bool) -> None:
        table = self.entries[layer]
        items = layer_items(shown.engine, record, shown.stored.data.record(record.id), layer)
        heading = layer.title() if self._is_split else "Own entries"
        if layer is Layer.TRANSIENT:
            if not items and table.has_focus:
                self.screen.set_focus(self.current_list)
            table.can_focus, table.empty = bool(items), "none"
        else:
            table.empty = f"Nothing is stored. {self._key_for('add-permission')} adds a permission."
            if record.collection == "role-template":
                table.empty = f"None: {self._key_for('copy-template')} copies a template."
            heading += "" if record.stored or not items else " (nothing stored yet)"
            table.preface = self._summary
        table.title_role = "bold underline" if self._is_split and shown.layer is layer else "bold"
        narrow = self._is_split and self.app.size.width < _WIDE_FOR_TWO_TABLES
        table.report = data_columns(shown.engine, record, "entry", narrow=False)
        table.load(items, same_subject, data_columns(shown.engine, record, heading, narrow))

    def _fill_effective(self, shown: Shown, same_subject: bool) -> None:
        engine, _, subject, contexts, op, _ = shown
        table = self.effective

        def found(holdings: list[EffectiveValue]) -> None:
            table.folds_start_open = len(holdings) <= _FOLD_FROM
            table.load(holdings, same_subject)

        where = " ".join(sorted(show_contexts(contexts).split(" "), key=lambda word: not word.startswith("world=")))
        table.preface = [Row([("in ", "dim"), (where, "accent")])] if contexts else []
        if not same_subject:
            table.wait()
        self._jobs.start("detail", lambda pace: effective(engine, subject, contexts, op, pace), found, awaited=True)

    def _fill_inheritance(self, shown: Shown, same_subject: bool) -> None:
        engine, table = shown.engine, self.members
        rows = ancestor_rows(engine, shown.subject, shown.contexts)
        self.ancestry.styles.height = len(rows) if self._has_members else "1fr"
        self.ancestry.styles.max_height = "50%" if self._has_members else "100%"
        self.ancestry.show(rows, *((None, None) if same_subject else (0, 0)))

        def found(result: tuple[list[Member], list[Row]]) -> None:
            table.preface = result[1]
            table.load(result[0], same_subject, member_columns(engine))

        if self._has_members:
            if not same_subject:
                table.preface = [say("Direct members", "bold")]
                table.wait()
            self._jobs.start("detail", lambda pace: members_with_heading(engine, shown.subject, pace), found)

    def _show_title(self, record: Record, is_luckperms: bool) -> None:
        tabs = []
        for tab in TABS:
            key, action = (f" {self._key_for(f'{tab}-tab')} ", "dim"), f"run('{tab}-tab')"
            if tab == self.tab:
                tabs.append(Part([key, (tab.title(), "accent bold underline"), (" ", "")], action))
            else:
                tabs.append(Part([key, (f"{tab.title()} ", "dim")], action, 2, [key, (f"{tab.title()[:3]} ", "dim")]))
        named_by_uuid = len(record.identifier) == 36 and record.name
        uuid = [Part([(f"{record.identifier} ", "dim")], rank=4)] if named_by_uuid else []
        noun = {"user": "player", "group": "group"}.get(record.collection) if is_luckperms else None
        names = [Part([(f" {noun}", "dim")], rank=3), title(record.short_title)] if noun else [title(record.title)]
        self.set_title([*names, *uuid], tabs)
