"""Reading the action log for the why panel and the overview. Neither waits for it."""

from collections.abc import Callable, Sequence

from permtui.model.actions import Action
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Layer
from permtui.model.errors import PermtuiError
from permtui.present.lines import Row, say
from permtui.rules.explanation import Explanation
from permtui.ui.jobs import Checkpoint, Jobs
from permtui.workspace.workspace import Workspace

_MOST_ACTIONS = 1_000
_MOST = 5


class LastChanges:
    def __init__(self, workspace: Workspace, jobs: Jobs, changed: Callable[[], object]) -> None:
        self._workspace, self._jobs, self._changed = workspace, jobs, changed
        self._data = workspace.stored.data
        self._rows: dict[tuple[str, Entry], list[Row]] = {}
        self._actions: dict[str, list[Action]] = {}

    def rows(self, explanation: Explanation) -> list[Row]:
        cause = explanation.cause
        if not (cause and cause.entry and cause.layer == Layer.PERSISTENT) or cause.entry.unsaved:
            return []
        if self._data is not self._workspace.stored.data:
            self._data, self._rows, self._actions = self._workspace.stored.data, {}, {}
        key, rows, actions = (cause.holder, cause.entry), self._rows, self._actions

        def look_up(checkpoint: Checkpoint) -> list[Row]:
            checkpoint()
            return self._look_up(*key, actions)

        def found(result: list[Row]) -> None:
            rows[key] = result
            if result:
                self._changed()

        if key not in rows:
            self._jobs.start("last change", look_up, found, lambda error: found(_unreadable(error)))
        return rows.get(key, [])

    def _look_up(self, holder: str, entry: Entry, actions: dict[str, list[Action]]) -> list[Row]:
        from permtui.insight.blame import last_change
        from permtui.present.lists.history import last_change_row
        from permtui.workspace.server.action_log import history_of

        if holder not in actions:
            actions[holder] = history_of(self._workspace, holder, _MOST_ACTIONS)
        action = last_change(entry, actions[holder], self._data.tracks)
        return [last_change_row(action)] if action else []


def _unreadable(error: PermtuiError) -> list[Row]:
    return [say(f"Who changed it is not known. {error}", "dim")]


class RecentChanges:
    def __init__(self, workspace: Workspace, jobs: Jobs, changed: Callable[[], object]) -> None:
        self.actions: Sequence[Action] = ()
        self._workspace, self._jobs, self._changed = workspace, jobs, changed
        self._read_for: Dataset | None = None

    def renew(self) -> None:
        if self._read_for is not self._workspace.stored.data:
            self._read_for = self._workspace.stored.data
            self._jobs.start("recent changes", self._read, self._take)

    def _read(self, checkpoint: Checkpoint) -> list[Action]:
        checkpoint()
        from permtui.workspace.server.action_log import history_of

        return history_of(self._workspace, None, _MOST)

    def _take(self, actions: list[Action]) -> None:
        if actions != self.actions:
            self.actions = actions
            self._changed()
