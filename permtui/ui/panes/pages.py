"""Filling the detail pane: with the overview, a track, a plugin or a subject."""

from typing import TYPE_CHECKING

from permtui.insight.effective import EffectiveValue
from permtui.insight.membership import Headcount
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts, in_contexts
from permtui.model.entries import Kind
from permtui.model.errors import InputError
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.present.lines import Jump, Row
from permtui.ui.background.action_log import RecentChanges
from permtui.ui.background.log_watch import LogWatch
from permtui.ui.jobs import Jobs
from permtui.ui.keymap import Keymap
from permtui.ui.panes.data_rows import Selection
from permtui.ui.panes.detail import DetailPane, Shown
from permtui.ui.panes.suggesting import as_typed
from permtui.ui.panes.summary import PlayerFacts, group_rows, player_rows
from permtui.ui.player_location import PlayerLocation
from permtui.ui.state import Noticed, Peek, Refused, ViewState
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.insight.plugin_pages import Installed
    from permtui.ui.panes.plugin_page import PluginTable

_TALL = 24


class Pages:
    def __init__(
        self,
        pane: DetailPane,
        workspace: Workspace,
        state: ViewState,
        player_location: PlayerLocation,
        log: LogWatch,
        recent: RecentChanges,
        keymap: Keymap,
        jobs: Jobs,
    ) -> None:
        self._pane, self._workspace, self._state = pane, workspace, state
        self._location, self._log, self._recent, self._keymap = player_location, log, recent, keymap
        self.headcount: Headcount | None = None
        self.plugins: dict[str, Installed] = {}
        """By name, once the jars have been listed."""
        self.plugin_table: PluginTable | None = None
        self._jobs = jobs
        self.size = (0, 0)
        """Inside the pane, with the why panel closed."""
        self.unfolded = False
        self.is_steered = False
        """Until the admin has gone into the overview, its cursor waits on the latest denial."""
        self._made_from: tuple[object, ...] = ()

    def refresh(self) -> None:
        if self._state.shows_subject:
            self._made_from = ()
            self._show_subject()
        elif self._state.plugin in self.plugins:
            self._made_from = ()
            self._show_plugin()
        else:
            self._show_page()

    def peek(self) -> tuple[str, Peek | None]:
        """Return whom the row under the cursor is about, and what there is to explain of it."""
        target, subject = self._pane.selection, self._state.subject if self._state.shows_subject else ""
        is_luckperms, enter = self._workspace.data.origin.is_luckperms, self._keymap.first("choose")
        if self._state.plugin and self.plugin_table:
            return "", Peek("", note=self.plugin_table.note or " ")
        if isinstance(target, Refused):
            denial = target.denial
            if denial.subject and denial.asked:
                return denial.subject, Peek(denial.asked, denial.where.typed)
            return "", Peek("", note=f"{denial.name}: {denial.reason}")
        if isinstance(target, Selection) and target.entry.kind is not Kind.PARENT:
            topic = Topic(target.entry.key, target.entry.is_option)
            return subject, Peek(as_typed(str(topic), is_luckperms), target.entry.contexts)
        if isinstance(target, EffectiveValue):
            return subject, Peek(as_typed(str(target.topic), is_luckperms))
        if isinstance(target, Problem | Noticed | str):
            return subject, Peek("", note=target.text if isinstance(target, Noticed) else str(target))
        subject = target.subject if isinstance(target, Jump) and not subject else subject
        # Once open the panel stays so, or it would flap as the cursor moves.
        return subject, self._state.peek and Peek("", note=f"{enter} opens {self._name(target)}." if target else " ")

    def _name(self, target: object) -> str:
        subject = (
            target.entry.key if isinstance(target, Selection) else target.subject if isinstance(target, Jump) else ""
        )
        return name_of(self._workspace.data, subject) if subject else "this row"

    def _show_page(self) -> None:
        from permtui.ui.panes.overview import OverviewNews, overview_rows
        from permtui.ui.panes.ranks_rows import track_rows

        state, engine, rows = self._state, self._workspace.engine, self._pane.page
        if state.overview and self.headcount and self.size[1] >= _TALL:
            self._recent.renew()
        failures = tuple(state.failures.values())
        news = OverviewNews(
            self.headcount,
            self._log.denials,
            state.problems,
            state.notices,
            self._recent.actions,
            failures,
            self._no_denials(),
        )
        made_from = (state.track, engine, self.size, self.unfolded, *map(id, news[:-2]), *news[-2:])
        if made_from == self._made_from[:-1]:
            return
        # The news is kept too, so that no other list can take its id.
        is_same_page, self._made_from = made_from[:1] == self._made_from[:1], (*made_from, news)
        if state.track:
            heading = f"track {state.track}"
            listed = track_rows(engine, state.track, self.headcount, self.size[0], self._keymap.first("tracks"))
        else:
            heading, listed = engine.data.origin.name, overview_rows(engine, news, *self.size, self.unfolded)
        targets = [_identity(row.target) for row in listed]
        cursor = None if is_same_page else 0
        if not (self.is_steered or state.track):
            cursor = next((at for at, row in enumerate(listed) if isinstance(row.target, Refused)), 0)
        elif rows.target is not None and _identity(rows.target) in targets and (is_same_page or not state.track):
            cursor = targets.index(_identity(rows.target))
        self._pane.show_page(heading, listed, cursor, None if is_same_page else 0)

    def _show_plugin(self) -> None:
        from permtui.ui.panes.plugin_page import PluginTable

        table = self.plugin_table = self.plugin_table or PluginTable(self._jobs)
        try:
            contexts = self._state.typed_contexts()
        except InputError:
            contexts = ()
        activity = self._log.log.activity if self._log.log else None
        installed = self.plugins[self._state.plugin]
        self._pane.show_list(installed.title + in_contexts(contexts), table)
        table.show_plugin(self._workspace.engine, installed, contexts, activity)

    def _no_denials(self) -> str:
        log = self._log.log
        if log is None or not (log.exists or log.unread_logs):
            return ""
        if log.damage or log.is_no_log:
            return f"a log cannot be read; {self._keymap.first('denials')} says why"
        older = log.unread_logs or log.is_cut
        return f"none; {self._keymap.first('denials')} reads the older logs" if older else "none in the log"

    def _show_subject(self) -> None:
        state, workspace, engine = self._state, self._workspace, self._workspace.engine
        try:
            contexts = self._location.here(state.subject, state.typed_contexts()).contexts
        except InputError:
            contexts = ()
        mended = [problem.line for problem in state.mended if problem.subject == state.subject]
        shown = Shown(engine, workspace.stored, state.subject, contexts, state.op, state.layer)
        self._pane.show(shown, self._summary(contexts), mended)

    def _verbose_line(self, name: str) -> str:
        """Return the player's `lp verbose` command. It is shown with their last commands, and so waits for the log."""
        if not (name and self._log.has_read):
            return ""
        from permtui.workspace.live.verbose import verbose_line

        return verbose_line(self._workspace.data, name)

    def _summary(self, contexts: Contexts) -> list[Row]:
        engine, subject = self._workspace.engine, self._state.subject
        record = engine.data.record(subject)
        if not engine.data.is_player(subject):
            is_rank = engine.data.origin.is_luckperms and record.collection == "group"
            return group_rows(engine, record, self.headcount, self.size[0]) if is_rank else []
        activity = PlayerFacts(
            *self._location.read_place(subject),
            self._log.last_commands(record.name),
            self._verbose_line(record.name),
        )
        return player_rows(engine, record, contexts, self._state.op, activity)


def _identity(target: object) -> object:
    return target.denial.seen.key if isinstance(target, Refused) else target
