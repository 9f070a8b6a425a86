"""The tree of collections and subjects, and its finder."""

from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass

from textual import on
from textual.message import Message
from textual.widgets import Input

from permtui.insight.membership import Headcount
from permtui.model.subjects import Record, collection_of, identifier_of
from permtui.present.lines import Row
from permtui.rules.engine import Engine
from permtui.ui.panes.sorted_names import Keys, PlayerKeys, SortedNames, key_of
from permtui.ui.panes.tree_rows import (
    OVERVIEW,
    PLUGINS,
    TRACKS,
    Signs,
    Spot,
    TreeRows,
    by_weight,
    matching,
    plugin_key,
    sections_of,
)
from permtui.ui.widgets.bars import title
from permtui.ui.widgets.field import Field
from permtui.ui.widgets.frame import Frame
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.rows import Rows

_OPEN_AT_FIRST = ("user", "group")
_TOO_MANY_TO_OPEN = 30


class Tree(MarkableRows):
    def markable(self, index: int) -> Iterable[tuple[Hashable, object]]:
        subject = self.rows.spot_at(index).subject if isinstance(self.rows, TreeRows) else ""
        return [(subject, subject)] if subject else []


class SubjectsPane(Frame):
    DEFAULT_CSS = "SubjectsPane { padding: 1; }"

    @dataclass(eq=False, repr=False)
    class Selected(Message):
        """The cursor is on a subject, a track or a plugin, or with none of them on the overview."""

        subject: str
        track: str = ""
        plugin: str = ""

    @dataclass(eq=False, repr=False)
    class Searching(Message):
        """The text in the finder has changed."""

        text: str

    class Entered(Message):
        pass

    def __init__(self, engine: Engine) -> None:
        self.finder = Field(placeholder="name or UUID", id="finder")
        self.rows = Tree("tree", marks_place=True)
        super().__init__(self.finder, self.rows, id="subjects")
        self.finder.display, self.late = False, (self.finder,)
        self.players = PlayerKeys()
        self._engine = engine
        self._signs = Signs(marked=self.rows.marks)
        self._found: dict[str, Record] = {}
        self._sections: dict[str, SortedNames] = {}
        self._opened: dict[str, bool] = {}
        self._shown: dict[str, Keys] = {}
        self._before_finding: Spot | None = None
        self._awaits_match = self._stepped = False
        self._searched_for = ""
        self._tree = TreeRows(engine, {}, (), self._signs)
        self._groups: list[str] = []
        self._plugins: list[str] = []
        self.set_title([title("Subjects")])

    def load(self, engine: Engine, edited: Collection[str]) -> None:
        """Show other data, with the cursor on the same subject and on the same line of the screen."""
        self._engine, self._signs = engine, self._signs._replace(edited=edited)
        found = {} if self._lists_everyone() else self._found
        self._sections = sections_of(engine.data, self.players.names, found.values())
        self._sections |= {PLUGINS: SortedNames(self._plugins)} if self._plugins else {}
        self._groups = by_weight(engine, self._sections["group"].keys)
        spot, height_on_screen = self.rows.target, self.rows.cursor - self.rows.top
        self._build()
        index = self._tree.index_of(spot) if isinstance(spot, Spot) else None
        self.rows.show(
            self._tree if len(self._tree) else self._nothing(),
            index,
            None if index is None else max(0, index - height_on_screen),
        )
        if self.finder.display and not self._stepped:
            self._jump_to_best_match()

    def add_found(self, records: Collection[Record], all_matches_of: str = "") -> None:
        """Add players whom the tree does not list yet."""
        self._searched_for = all_matches_of
        self._found.update({record.id: record for record in records if record.collection == "user"})
        self.load(self._engine, self._signs.edited)

    def list_plugins(self, names: Iterable[str], broken: Collection[str]) -> None:
        keys = sorted(set(map(plugin_key, names)))
        if (keys, set(broken)) != (self._plugins, self._signs.broken_plugins or set()):
            self._plugins, self._signs = keys, self._signs._replace(broken_plugins=set(broken))
            self.load(self._engine, self._signs.edited)

    def count_members(self, headcount: Headcount | None) -> None:
        self._set_signs(self._signs._replace(headcount=headcount))

    def set_width(self, width: int) -> None:
        self._set_signs(self._signs._replace(width=width - 3))

    def select_track(self, track: str) -> None:
        self._select_spot(Spot(TRACKS, f"{track}\0{0:04}\0"))

    def select_plugin(self, plugin: str) -> None:
        self._select_spot(Spot(PLUGINS, plugin_key(plugin)))

    def _select_spot(self, spot: Spot) -> None:
        self._opened[spot.section] = True
        self._build()
        self.rows.show(self._tree)
        self.rows.move_to(self._tree.index_of(spot) or 0, context=2)

    def select(self, subject: str) -> None:
        """Put the cursor on the subject, or without one on the overview."""
        if not subject:
            self.rows.move_to(0)
            return
        record, section = self._engine.data.record(subject), collection_of(subject)
        self._opened[section] = True
        if not self._lists_everyone() and section == "user" and self._engine.data.find(subject):
            self.add_found([record])
        else:
            self._build()
        self.rows.show(self._tree)
        if (index := self._tree.index_of(Spot(section, key_of(record)))) is not None:
            self.rows.move_to(index, context=2)

    def first_subject(self) -> str:
        """Return the subject to start on: a user where they are few, or else a group."""
        filled = [names.keys for names in (self._sections["user"], *self._sections.values()) if names.keys]
        keys = next(iter([keys for keys in filled if len(keys) <= _TOO_MANY_TO_OPEN] or filled), [""])
        return Spot("", keys[0]).subject

    def start_finding(self) -> None:
        target = self.rows.target
        self._before_finding = target if isinstance(target, Spot) else None
        self._stepped = False
        self.finder.display = self.rows.follows_typing = True

    def stop_finding(self, keep: bool) -> None:
        if not self.finder.display:
            return
        spot = self.rows.target if keep and self.rows.target else self._before_finding
        self.finder.display = self.rows.follows_typing = False
        self._await_match(False)
        with self.finder.prevent(Input.Changed):
            self.finder.value = ""
        self._build()
        self.rows.show(self._tree)
        if isinstance(spot, Spot) and spot.key and not spot.subject:
            self._select_spot(spot)
        elif isinstance(spot, Spot) and (spot.subject or spot.section == OVERVIEW):
            self.select(spot.subject)
        self._announce()

    def _set_signs(self, signs: Signs) -> None:
        if signs.width != self._signs.width or signs.headcount is not self._signs.headcount:
            self._signs = signs
            self._build()
            self.rows.show(self._tree if len(self._tree) else self._nothing())

    def _announce(self) -> None:
        if isinstance(spot := self.rows.target, Spot) and (spot.key or spot.section == OVERVIEW):
            self.post_message(self.Selected(spot.subject, "" if spot.subject else spot.track, spot.plugin))

    def _jump_to_best_match(self) -> None:
        text = self._sought
        firsts = [Spot(name, keys[0]) for name, keys in self._shown.items() if len(keys)]
        best = min(firsts, key=lambda s: (not s.key.startswith(f"{text}\0"), not s.key.startswith(text)), default=None)
        if best and text and (index := self._tree.index_of(best)) is not None:
            self.rows.move_to(index, context=1)
            self.post_message(self.Selected(best.subject, plugin=best.plugin))
            if self._awaits_match and self._is_sure():
                self._take_match()
        elif self._is_sure():
            self._await_match(False)

    @property
    def _sought(self) -> str:
        return self.finder.value.strip().lower().rpartition(":")[2]

    def _is_sure(self) -> bool:
        """Return whether no player who is still to come could match better than the row under the cursor."""
        spot = self.rows.target
        names = (spot.name, identifier_of(spot.subject)) if isinstance(spot, Spot) and not spot.plugin else ()
        if isinstance(spot, Spot) and (self._stepped or self._sought in names):
            return True
        return not self._sought or self._lists_everyone() or self._searched_for == self.finder.value

    def _await_match(self, waiting: bool) -> None:
        self._awaits_match = waiting
        self.set_title([title("Searching…", "accent") if waiting else title("Subjects")])

    @on(Input.Changed, "#finder")
    def _filter(self, event: Input.Changed) -> None:
        event.stop()
        self._await_match(False)
        self._stepped = False
        self._build()
        with self.rows.drawn_once():
            self.rows.show(self._tree if len(self._tree) else self._nothing(), 0, 0)
            self._jump_to_best_match()
        self.post_message(self.Searching(event.value))

    @on(Input.Submitted, "#finder")
    def _accept(self, event: Input.Submitted) -> None:
        event.stop()
        # Closing before the player has arrived would leave someone else's verdict on screen.
        self._await_match(not self._is_sure())
        if not self._awaits_match:
            self._take_match()

    def _take_match(self) -> None:
        self.screen.set_focus(self.rows)
        self.stop_finding(keep=True)

    @on(Input.Blurred, "#finder")
    def _leave(self) -> None:
        self.stop_finding(keep=True)

    @on(Field.Stepped)
    def _step(self, event: Field.Stepped) -> None:
        event.stop()
        self.rows.action_step(event.direction)
        self._stepped = self.rows.target is not None

    @on(Rows.Moved)
    def _moved(self, event: Rows.Moved) -> None:
        event.stop()
        self._announce()

    @on(Rows.Chosen)
    def _chosen(self, event: Rows.Chosen) -> None:
        event.stop()
        if isinstance(spot := event.target, Spot):
            if spot.key or spot.section == OVERVIEW:
                self._enter()
            else:
                self._set_open(spot.section, not self._is_open(spot.section))

    @on(Rows.Sideways)
    def _sideways(self, event: Rows.Sideways) -> None:
        event.stop()
        if isinstance(spot := self.rows.target, Spot):
            if event.direction > 0 and (spot.key or spot.section == OVERVIEW):
                self._enter()
            else:
                self._set_open(spot.section, event.direction > 0)

    def _enter(self) -> None:
        self._announce()  # the page may be that of a player whom the tree does not list
        self.post_message(self.Entered())

    def _set_open(self, section: str, is_open: bool) -> None:
        self._opened[section] = is_open
        self._build()
        self.rows.show(self._tree)
        self.rows.move_to(self._tree.index_of(Spot(section)) or 0)

    def _is_open(self, section: str) -> bool:
        crowded = (
            section == "user" and section in self._sections and len(self._sections[section].keys) > _TOO_MANY_TO_OPEN
        )
        return self._opened.get(section, section in _OPEN_AT_FIRST and not crowded)

    def _lists_everyone(self) -> bool:
        players = self._engine.data.players
        return players.complete and self.players.directory is players

    def _build(self) -> None:
        text = self.finder.value.strip()
        whole = {OVERVIEW: (), **{name: names.keys for name, names in self._sections.items()}, "group": self._groups}
        self._shown = matching(self._sections, text) if text else dict(whole)
        folded = () if text else {section for section in self._sections if not self._is_open(section)}
        self._tree = TreeRows(self._engine, self._shown, folded, self._signs)

    def _nothing(self) -> list[Row]:
        waiting = not self._engine.data.players.complete
        return [Row([(line, "dim")]) for line in ("No match so far." if waiting else "No match.", "Esc goes back.")]
