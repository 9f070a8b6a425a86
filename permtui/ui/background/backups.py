"""Keeping the backups up to date while the explorer is open, and asking them for the why panel."""

from collections.abc import Callable
from functools import partial

from permtui.model.dataset import Dataset
from permtui.present.lines import Row
from permtui.rules.explanation import Question
from permtui.ui.jobs import Checkpoint, Jobs
from permtui.workspace.workspace import Workspace

BACKUP_SECONDS = 10
"""A burst of changes, such as an import, makes one backup and not one for each file."""


class BackupWatch:
    def __init__(
        self, workspace: Workspace, jobs: Jobs, changed: Callable[[], object], failed: Callable[[str], object]
    ) -> None:
        """`failed` is given the warning after each attempt at a backup, which is empty if it worked."""
        self._workspace, self._jobs, self._changed, self._failed = workspace, jobs, changed, failed
        self._backed_up: Dataset | None = None
        self._asked: tuple[Question, Dataset] | None = None
        self._rows: list[Row] = []

    def back_up(self) -> None:
        """Back up the groups and tracks in the background, if they have changed."""
        if self._backed_up is not self._workspace.stored.data:
            self._backed_up = self._workspace.stored.data
            self._jobs.start("backup", self._back_up, self._failed)

    def changed_since(self, question: Question) -> list[Row]:
        """Return what is known so far of why a denial was a grant in a backup. The answer never waits for it."""
        asked = (question, self._workspace.stored.data)
        if asked != self._asked:
            # The same question keeps its rows meanwhile, or they would flicker on a busy server.
            self._rows = self._rows if self._asked and self._asked[0] == question else []
            self._asked = asked
            self._jobs.start("changed since", partial(self._ask_backups, question), self._found)
        return self._rows

    def _back_up(self, checkpoint: Checkpoint) -> str:
        checkpoint()
        return self._workspace.back_up_if_changed()

    def _ask_backups(self, question: Question, checkpoint: Checkpoint) -> list[Row]:
        checkpoint()
        from permtui.present.backups import changed_since_rows
        from permtui.workspace.restoring import changed_since

        return changed_since_rows(self._workspace.stored.data, changed_since(self._workspace, question))

    def _found(self, rows: list[Row]) -> None:
        if rows != self._rows:
            self._rows = rows
            self._changed()
