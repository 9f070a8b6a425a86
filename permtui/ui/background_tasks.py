"""What runs beside the screen: following the files, loading players, lint, and the clock.

What those need is imported once they start, which is after the first answer is on the screen.
"""

import threading
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from permtui.insight.membership import Headcount, headcount
from permtui.insight.vocabulary import Vocabulary
from permtui.model.errors import PermtuiError
from permtui.model.subjects import Record, as_uuid
from permtui.rules.engine import Engine
from permtui.ui.background.action_log import LastChanges
from permtui.ui.background.server_watch import ServerWatch
from permtui.ui.jobs import Checkpoint
from permtui.ui.layout import Layout
from permtui.ui.panes.sorted_names import PlayerKeys

if TYPE_CHECKING:
    from permtui.insight.lint.survey import Survey
    from permtui.insight.plugin_pages import Installed

T = TypeVar("T")
_MOST_FOUND = 200
_PROGRESS_STEPS = 8


class BackgroundTasks:
    def __init__(self, view: Layout, poll: bool) -> None:
        self._view = view
        self._workspace = view.workspace
        self._poll = poll
        self._watcher: threading.Thread | None = None
        self.is_watching = False
        self.server = ServerWatch(view.workspace, view.base, view.update_status, self.reloaded)

    def start(self) -> None:
        from permtui.insight.hints.causes import hints_for
        from permtui.ui.background.backups import BACKUP_SECONDS, BackupWatch

        view, jobs = self._view, self._view.base.jobs
        view.answering.last_change = LastChanges(self._workspace, jobs, view.show_news).rows
        view.answering.find_hints = hints_for
        view.refresh_answer()
        if self._poll:
            view.update_status(following="polling files")
        self._watcher = jobs.in_background(self._follow)
        view.set_interval(1, self._tick)
        backups = BackupWatch(self._workspace, jobs, view.show_news, partial(view.set_failure, "backup"))
        view.answering.changed_since = backups.changed_since
        view.set_interval(BACKUP_SECONDS, backups.back_up)
        backups.back_up()
        if not self._workspace.data.players.complete:
            view.update_status(loading=(0, 1))
            self._start("players", "The players cannot be loaded.", self._load_players, self._players_loaded)
        view.log_watch.start()
        self.server.start()
        self.after_change()

    @property
    def has_started(self) -> bool:
        return self._watcher is not None

    def stop(self) -> None:
        self.server.stop()
        self._view.base.jobs.stop.set()
        if self._watcher:
            self._watcher.join(1)  # watchfiles' own thread must end before Python does

    def after_change(self) -> None:
        """Bring up to date what is too slow to wait for."""
        view, engine = self._view, self._workspace.engine
        view.base.jobs.cancel("prepare")
        self._start("count", "The members cannot be counted.", partial(headcount, engine), self._counted)
        self._start("lint", "The nodes cannot be listed.", partial(self._gather_words, engine), self._words_gathered)
        self._start("plugins", "The plugins cannot be listed.", partial(_installed, engine), view.list_plugins)
        view.log_watch.refresh()
        self.server.count_waiting()
        self._tell_warnings()

    def search(self, typed: str) -> None:
        """Ask a database for the players who are too many to list. While loading, only whole names are quick."""
        view, players = self._view, self._workspace.data.players
        text = typed.strip().lower().removeprefix("user:")
        uuid = as_uuid(text)

        def exactly(checkpoint: Checkpoint) -> list[Record]:
            checkpoint()
            subjects = [f"user:{uuid}"] if uuid else players.named(text, thorough=False)
            return list(filter(None, map(players.fetch, subjects)))

        if not text or players.complete:
            view.base.jobs.cancel("search")
        elif view.status.loading:
            view.base.jobs.start("search", exactly, view.subjects.add_found)
        else:
            found = partial(view.subjects.add_found, all_matches_of=typed)
            view.base.jobs.start("search", lambda _: players.search(uuid or text, _MOST_FOUND), found)

    def reloaded(self, players: PlayerKeys | None = None) -> None:
        view = self._view
        if players and players.directory is self._workspace.data.players:
            view.subjects.players = players
        failing = view.status.failing_pins
        if view.refresh_data():
            view.point_out_change()
        elif view.status.failing_pins > failing:
            view.base.say(f"A pinned check no longer holds. {view.key('pins')} shows it.", "denied")
        self.after_change()

    def sorted_players(self) -> PlayerKeys:
        return self._view.subjects.players.renewed(self._workspace.data.players)

    def _start(self, name: str, if_failed: str, work: Callable[[Checkpoint], T], done: Callable[[T], object]) -> None:
        """Start a job. A failure stays in sight until the same work succeeds."""
        view = self._view

        def succeeded(result: T) -> None:
            view.set_failure(name, "")
            done(result)

        def in_turn(checkpoint: Checkpoint) -> T:
            view.log_watch.let_it_read_first()
            return work(checkpoint)

        view.base.jobs.start(name, in_turn, succeeded, lambda error: view.set_failure(name, f"{if_failed} {error}"))

    def _counted(self, count: Headcount) -> None:
        self._view.pages.headcount = count
        self._view.show_news()

    def _gather_words(self, engine: Engine, checkpoint: Checkpoint) -> Vocabulary:
        from permtui.insight.hints.causes import prepare_hints

        checkpoint()
        prepare_hints(engine)
        vocabulary = Vocabulary(engine)
        vocabulary.prepare()
        return vocabulary

    def _words_gathered(self, vocabulary: Vocabulary) -> None:
        """Take the words for completion, and go on to the jars and then to the problems, which depend on them."""
        view, engine, stored = self._view, self._workspace.engine, self._workspace.stored
        view.vocabulary = vocabulary
        view.refresh_answer()
        if not (plugins := engine.data.plugins).scanned:
            self._start("lint", "The plugins cannot be read.", lambda _: plugins.scan(), lambda _: self.after_change())
        elif engine.faults or not view.status.loading:  # or it would all be done again once the players are in
            self._start("lint", "The data cannot be checked.", partial(_survey, engine, stored), self._surveyed)

    def _surveyed(self, found: "Survey") -> None:
        from permtui.insight.impact.scope import prepare_impact

        view, engine = self._view, self._workspace.engine
        view.state.problems, view.state.mended = found
        view.show_news()
        view.announce_change()
        if engine.data.players.complete:
            view.base.jobs.start("prepare", partial(prepare_impact, engine), lambda _: None)

    def _tell_warnings(self) -> None:
        """Show the workspace's warnings, and take them out one by one, since another thread may be adding one."""
        warnings = self._workspace.warnings
        if told := [warnings.pop(0) for _ in range(len(warnings))]:
            self._view.keep_notices(told)

    def _follow(self) -> None:
        from permtui.workspace import following

        view, jobs = self._view, self._view.base.jobs
        jobs.yield_to_keys()
        try:
            for news in following.follow(self._workspace, jobs.stop, self._poll):
                self.is_watching = True
                if news.polling and not self._poll:
                    jobs.deliver(partial(view.update_status, following="polling files"))
                if news.changed:
                    jobs.deliver(partial(self.reloaded, self.sorted_players()))
        except (PermtuiError, OSError) as error:
            jobs.deliver(partial(view.update_status, following=""))
            jobs.deliver(partial(view.set_failure, "follow", f"Changes no longer show until a restart. {error}"))

    def _load_players(self, checkpoint: Checkpoint) -> PlayerKeys:
        from permtui.workspace import following

        jobs, shown = self._view.base.jobs, 0

        def progress(done: int, total: int) -> None:
            nonlocal shown
            checkpoint()
            if (step := _PROGRESS_STEPS * done // max(1, total)) > shown:
                shown = step
                jobs.deliver(partial(self._view.update_status, loading=(done, total)))

        def failed(error: PermtuiError) -> None:
            text = f"The players cannot be loaded, and permtui keeps trying. {error}"
            jobs.deliver(partial(self._view.set_failure, "players", text))

        following.load_players(self._workspace, jobs.stop, progress, failed)
        return self.sorted_players()

    def _players_loaded(self, players: PlayerKeys) -> None:
        self._view.update_status(loading=None)
        self.reloaded(players)
        if self._view.subjects.finder.display:
            self.search(self._view.subjects.finder.value)

    def _tick(self) -> None:
        if self._workspace.keep_time():
            self.reloaded()
        self._tell_warnings()


def _installed(engine: Engine, checkpoint: Checkpoint) -> "list[Installed]":
    checkpoint()
    from permtui.insight.plugin_pages import installed_plugins

    return installed_plugins(engine.data)


def _survey(engine: Engine, stored: Engine, checkpoint: Checkpoint) -> "Survey":
    from permtui.insight.lint.survey import survey

    return survey(engine, stored, checkpoint)
