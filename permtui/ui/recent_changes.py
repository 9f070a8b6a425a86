"""The newest lines of the action log, for the overview. They are read once there is room to show them."""

from collections.abc import Callable, Sequence

from permtui.model.actions import Action
from permtui.model.dataset import Dataset
from permtui.ui.jobs import Breathe, Jobs
from permtui.workspace.workspace import Workspace

_MOST = 5


class RecentChanges:
    def __init__(self, workspace: Workspace, jobs: Jobs, changed: Callable[[], object]) -> None:
        self.actions: Sequence[Action] = ()
        self._workspace, self._jobs, self._changed = workspace, jobs, changed
        self._read_for: Dataset | None = None

    def renew(self) -> None:
        if self._read_for is not self._workspace.stored.data:
            self._read_for = self._workspace.stored.data
            self._jobs.start("recent changes", self._read, self._take)

    def _read(self, breathe: Breathe) -> list[Action]:
        breathe()
        from permtui.workspace.server.action_log import history_of

        return history_of(self._workspace, None, _MOST)

    def _take(self, actions: list[Action]) -> None:
        if actions != self.actions:
            self.actions = actions
            self._changed()
