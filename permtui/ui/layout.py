"""The three panes on one screen, kept in step with the workspace and with each other."""

import time
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from textual.app import ComposeResult
from textual.geometry import Region
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from permtui.insight.expectations import Result, run_expectations
from permtui.insight.vocabulary import Vocabulary
from permtui.model.errors import InputError
from permtui.model.subjects import Record
from permtui.present.lines import Jump
from permtui.present.why import short_answer
from permtui.rules.explanation import Explanation
from permtui.support.text import printable
from permtui.ui.background.action_log import RecentChanges
from permtui.ui.background.log_watch import LogWatch
from permtui.ui.base import BaseApp, BaseScreen
from permtui.ui.panes.answering import Answering
from permtui.ui.panes.data_rows import Selection
from permtui.ui.panes.detail import DetailPane
from permtui.ui.panes.header import Status, header_parts
from permtui.ui.panes.pages import Pages
from permtui.ui.panes.subjects import SubjectsPane
from permtui.ui.panes.suggesting import Suggester, as_typed
from permtui.ui.player_location import PlayerLocation
from permtui.ui.state import Focus, Noticed, ViewState, Visited
from permtui.ui.widgets.bars import Bar
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.rows import Rows
from permtui.ui.widgets.table import Table
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.insight.plugin_pages import Installed

_MOST_NOTICES = 20
SMALLEST_FOR_THREE = (80, 22)
_BARS = 2


class Sizes(NamedTuple):
    single: bool
    """Only the focused pane shows."""
    tree: int
    right: int
    why: int
    """The most that the why panel may take. It takes less if it needs less."""
    page: tuple[int, int]
    """Inside the detail pane, with the why panel closed."""


def _sizes_for(width: int, height: int, zoomed: bool, detail_has_focus: bool) -> Sizes:
    single = zoomed or width < SMALLEST_FOR_THREE[0] or height < SMALLEST_FOR_THREE[1]
    tree = width if single else min(36, max(23, width * 27 // 100))
    right, room = width if single else width - tree, max(2, height - _BARS)
    why = room if single else room * 3 // 8 if detail_has_focus else room - max(6, room * 3 // 10)
    return Sizes(single, tree, right, why, (max(1, right - 4), room - (2 if single else 4)))


class Layout(BaseScreen[None]):
    AUTO_FOCUS = "#tree"
    DEFAULT_CSS = """
    #header { split: top; }
    #footer { split: bottom; }
    #subjects { split: left; }
    #detail { height: 1fr; }
    """

    def __init__(self, app: BaseApp, workspace: Workspace, state: ViewState) -> None:
        super().__init__()
        self.workspace = workspace
        self.state = state
        self.status = Status()
        self.pin_results: list[Result] = []
        self.zoomed = self.single = False
        self.followed: Widget | None = None
        """The focused widget that the panes are in step with."""
        self.is_catching_up = False
        """The tree has moved on, and the other panes have yet to follow."""
        self.log_watch = LogWatch(workspace, app.jobs, self.show_news)
        self.player_location = PlayerLocation(workspace)
        self.subjects = SubjectsPane(workspace.engine)
        self.detail = DetailPane(app.jobs, app.keymap.first, workspace.data.origin.is_luckperms)
        recent = RecentChanges(workspace, app.jobs, self.show_news)
        self.pages = Pages(
            self.detail, workspace, state, self.player_location, self.log_watch, recent, app.keymap, app.jobs
        )
        self.answering = Answering(workspace, state, self.player_location, app.keymap.first)
        self.why = self.answering.pane
        self.header, self.footer = Bar("header", "panel"), Bar("footer", "panel")

    def compose(self) -> ComposeResult:
        yield from (self.header, self.footer, self.subjects, self.detail, self.why, self.notice)

    def render_lines(self, crop: Region) -> list[Strip]:
        """Draw nothing, since the panes cover all of the screen."""
        return []

    @property
    def vocabulary(self) -> Vocabulary:
        return self.answering.suggester.vocabulary

    @vocabulary.setter
    def vocabulary(self, vocabulary: Vocabulary) -> None:
        self.answering.suggester = Suggester(vocabulary, self.workspace.data.origin.is_luckperms)

    @property
    def record(self) -> Record:
        if not self.state.subject:
            raise InputError("Pick a group or a player first.")
        return self.workspace.data.record(self.state.subject)

    @property
    def track(self) -> str:
        """The track that is selected in the tree, if any."""
        return "" if self.state.subject else self.state.track

    @property
    def explanation(self) -> Explanation | None:
        return self.why.explanation

    @property
    def shows_answer(self) -> bool:
        return self.why.display

    @property
    def cursor(self) -> object:
        if self.detail.active:
            return self.detail.selection
        return self.focused.target if isinstance(self.focused, Rows) else None

    @property
    def focus_kind(self) -> Focus:
        rows, state, detail = self.focused, self.state, self.detail
        if isinstance(rows, Table) and rows.filter.typing:
            return Focus.FILTER
        if state.plugin and detail.active:
            return Focus.PLUGIN
        if isinstance(rows, MarkableRows) and rows.marks:
            kinds = {detail.effective: Focus.EFFECTIVE} | dict.fromkeys(detail.entries.values(), Focus.MARKED_ENTRIES)
            return next((kind for one, kind in kinds.items() if one is rows), Focus.MARKED_SUBJECTS)
        if rows is detail.page:
            return Focus.DENIAL if state.peek and state.peek.text else Focus.TRACK if state.track else Focus.PAGE
        if detail.active:
            tabs = {detail.effective: Focus.EFFECTIVE, detail.members: Focus.MEMBERS, detail.ancestry: Focus.ANCESTORS}
            return next((kind for one, kind in tabs.items() if one is rows), Focus.ENTRIES)
        if state.action:
            return Focus.ACTION
        if self.explanation and self.explanation.question.topic.is_option:
            return Focus.OPTION
        if self.explanation:
            return Focus.ANSWER if self.why.active else Focus.BESIDE_ANSWER
        if rows is self.why.rows and isinstance(self.why.rows.target, str):
            return Focus.CHOICES
        if not state.shows_subject:
            return Focus.TRACK if state.track else Focus.OVERVIEW
        return Focus.PLAYER if state.subject.startswith("user:") else Focus.GROUP

    @property
    def in_dialog(self) -> bool:
        return self.app.screen is not self

    def key(self, command: str) -> str:
        return self.base.keymap.first(command)

    def say(self, text: str, role: str = "") -> None:
        self.base.say(text, role)

    def open(self, dialog: Screen[Any]) -> None:
        self.app.push_screen(dialog)

    def refresh_data(self) -> bool:
        """Show the workspace as it is now. Returns whether the verdict changed."""
        self.load_data()
        if self.state.track and self.state.track not in self.workspace.data.tracks:
            self.go_to_overview()
        return self.refresh_answer()

    def load_data(self) -> None:
        """Bring the tree, the pins and the header up to date with the workspace."""
        workspace, engine = self.workspace, self.workspace.engine
        self.subjects.load(engine, {change.subject for change in workspace.changes})
        self.pin_results = run_expectations(engine, [*engine.data.expectations, *self.state.loose_pins], wait=False)
        self.answering.pinned = [result.explanation.question for result in self.pin_results if result.explanation]
        self.update_status(failing_pins=sum(not result.holds for result in self.pin_results))

    def refresh_answer(self) -> bool:
        self.is_catching_up = False
        self.pages.refresh()
        if self.state.overview and self.status.notices:
            self.update_status(notices=0)
        if self.focused in self.detail.visible_lists:
            self.state.subject, self.state.peek = self.pages.peek()
        if self.why.active:
            self.state.asked_about = self.state.subject
        flipped = self.answering.refresh(typing=self.focused is self.why.permission)
        self.show_footer()
        return flipped

    def catch_up(self) -> None:
        """Bring the panes up to the tree's cursor, or a key could act on a row of the subject just left."""
        if self.is_catching_up:
            self.refresh_answer()

    def show_news(self) -> None:
        """Show what has been worked out in the background."""
        self.subjects.count_members(self.pages.headcount)
        self.update_status()
        self.refresh_answer()

    def set_failure(self, work: str, text: str) -> None:
        """Show a failure of background work in the header and on the overview, until it is set to nothing."""
        if text != self.state.failures.get(work, ""):
            self.state.failures.pop(work, None)
            if text:
                self.state.failures[work] = text
                self.base.say(text, "denied")
            self.show_news()

    def keep_notices(self, texts: Sequence[str]) -> None:
        """Show messages from the background. The next key clears them, so the overview keeps them too."""
        texts = [text for text in texts if text not in self.state.failures.values()]
        if texts:
            self.state.notices = (*(Noticed(time.time(), text) for text in texts), *self.state.notices)[:_MOST_NOTICES]
            self.base.say(" ".join(texts), "warning")
            self.update_status(notices=self.status.notices + len(texts))
            self.refresh_answer()

    def show_footer(self) -> None:
        """Overridden by `Explorer`."""

    def point_out_change(self) -> None:
        if explanation := self.why.explanation:
            self.base.say(f"The answer changed from {self.why.earlier} to {short_answer(explanation)}.")

    def update_status(self, **changes: Any) -> None:
        self.status = self.status._replace(**changes, denials=self.log_watch.unseen)
        self.header.show(*header_parts(self.workspace, self.state, self.status))

    def announce_change(self) -> None:
        """Tell the open dialogs that the data or its problems are new."""
        for screen in self.app.screen_stack:
            if isinstance(screen, BaseScreen):
                screen.data_changed()

    def turn_to(self, subject: str = "", track: str = "", plugin: str = "") -> None:
        """Choose the page to show, which without any of these is the overview. Nothing is drawn yet."""
        state = self.state
        state.subject, state.track, state.plugin, state.peek = subject, track, plugin, None
        state.overview = not (subject or track or plugin)

    def go_to(self, subject: str) -> None:
        self.turn_to(subject)
        self.subjects.select(subject)
        self.refresh_answer()

    def go_to_track(self, track: str) -> None:
        self.turn_to(track=track)
        self.subjects.select_track(track)
        self.refresh_answer()

    def go_to_plugin(self, plugin: str) -> None:
        self.turn_to(plugin=plugin)
        self.subjects.select_plugin(plugin)
        self.refresh_answer()

    def list_plugins(self, installed: "Sequence[Installed]") -> None:
        self.pages.plugins = {printable(one.plugin.name): one for one in installed}
        self.subjects.list_plugins(
            self.pages.plugins, [name for name, one in self.pages.plugins.items() if one.trouble]
        )
        if self.state.plugin and self.state.plugin not in self.pages.plugins:
            self.go_to_overview()
        elif self.state.plugin:
            self.refresh_answer()

    def go_to_overview(self) -> None:
        self.go_to("")

    def ask(self, permission: str, contexts: str | None = None) -> None:
        self.set_question(permission, contexts)
        self.state.asked_about = self.state.subject
        self.refresh_answer()

    def explain(self, subject: str, text: str, contexts: str | None = None, op: bool | None = None) -> None:
        """Go to the subject, and open the why panel on a node or a command."""
        self._leave_for(subject)
        self.set_question(text, contexts)
        self.state.op, self.state.asked_about = op, subject
        self.go_to(subject)
        self.focus_on(self.why.rows if self.why.rows.rows else self.detail.current_list)

    def jump(self, jump: Jump, focus: Widget | None = None) -> None:
        """Go to a subject or one of its entries, remembering the way back."""
        self._leave_for(jump.subject)
        self.go_to(jump.subject)
        self.focus_on(focus or (self.detail.reveal(jump) if jump.layer or jump.line else self.detail.current_list))

    def _leave_for(self, subject: str) -> None:
        data, state = self.workspace.data, self.state
        if not data.exists(subject):
            raise InputError(f"{subject} does not exist. {self.key('new-subject')} creates it.")
        selected = self.detail.selection
        here = Jump(
            state.subject, *((selected.layer, selected.entry.meaning) if isinstance(selected, Selection) else ())
        )
        focus = (self.focused and self.focused.id) or "tree"
        state.trail.append(
            Visited(here, focus, state.overview, state.track, state.plugin, (state.permission, state.contexts))
        )

    def jump_back(self) -> None:
        jump, widget_id, overview, track, plugin, typed = self.state.trail.pop()
        if overview or plugin:
            self.set_question(*typed)
        if track in self.workspace.data.tracks:
            self.go_to_track(track)
        elif plugin in self.pages.plugins:
            self.go_to_plugin(plugin)
        else:
            self.go_to("" if overview or track or plugin else jump.subject)
        widget = self.detail.reveal(jump) if jump.layer else self.query_one(f"#{widget_id}")
        self.focus_on(widget if widget in self.focus_order() else self.detail.current_list)

    def focus_on(self, widget: Widget) -> None:
        """Move the focus at once, so that keys already typed go where they were meant to."""
        self.why.open_field(widget)
        self._activate(widget)
        self.set_focus(widget, scroll_visible=False)
        self.follow_focus()

    def follow_focus(self) -> None:
        self.followed = self.focused
        if self.focused is not None:
            self._activate(self.focused)
        if self.subjects.active:
            self.state.peek = None
            self.state.subject = self.state.subject if self.state.shows_subject else ""
        self.pages.is_steered |= self.focused is self.detail.page
        self.refresh_answer()

    def focus_order(self) -> list[Widget]:
        lists = [rows for rows in self.detail.visible_lists if rows.can_focus]
        answer = [self.why.rows] if self.why.rows.rows else []
        return [self.subjects.rows, *lists, self.why.permission, self.why.contexts, *answer]

    def fit_to_terminal(self) -> bool:
        """Share the terminal among the panes, and return whether the page's size has changed."""
        sizes = _sizes_for(*self.app.size, self.zoomed, self.detail.active)
        self.single = sizes.single
        for pane in (self.subjects, self.detail, self.why):
            if pane.display != (pane.active or not sizes.single):
                pane.display = not pane.display
        if self.subjects.styles.width is None or self.subjects.styles.width.value != sizes.tree:
            self.subjects.styles.width = sizes.tree
        self.subjects.set_width(sizes.tree)
        is_new = self.pages.size != sizes.page
        self.pages.size, self.answering.width = sizes.page, sizes.page[0]
        self.why.set_room(sizes.right, sizes.why, fills=sizes.single)
        return is_new

    def set_question(self, permission: str, contexts: str | None) -> None:
        """Put the question into its fields, without drawing the answer yet."""
        text = as_typed(permission, self.workspace.data.origin.is_luckperms)
        self.state.permission = self.why.permission.value = printable(text)
        if contexts is not None:
            self.state.contexts = self.why.contexts.value = printable(contexts)
        self.why.fit_anew()

    def _activate(self, widget: Widget) -> None:
        for pane in (self.subjects, self.detail, self.why):
            pane.set_active(pane in widget.ancestors)
        self.fit_to_terminal()
