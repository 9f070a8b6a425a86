"""The list of who changed what, with the backups among it, and the list of what has changed since one of them.

The history can be widened from an entry to its holder and to the server.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from permtui.editing.editor import Edit
from permtui.insight.blame import actions_on
from permtui.model.actions import Action
from permtui.model.changes import Change
from permtui.model.copies import Copy
from permtui.model.entries import Entry
from permtui.present.backups import backup_contents, backup_time, since_listing
from permtui.present.lines import say
from permtui.present.lists.history import history_listing
from permtui.present.lists.listing import Listing
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.listing import ListingDialog
from permtui.ui.dialogs.waiting import Waiting
from permtui.ui.view import ExplorerView
from permtui.workspace.records.backups import Backup, Reason
from permtui.workspace.restoring import ChosenBackup, part_restored, read_backup, restoring_edit
from permtui.workspace.server.action_log import MOST_ACTIONS, history_of


class HistoryScope(NamedTuple):
    title: str
    subject: str | None = None
    entry: Entry | None = None


class HistoryList(ListingDialog[Action]):
    def __init__(self, view: ExplorerView, scopes: Sequence[HistoryScope]) -> None:
        """The widest scope comes first, and the list opens on the last."""
        self._scopes, self._at = scopes, len(scopes) - 1
        self._backups: dict[Action, Backup] = {}
        super().__init__(view, f"History of {scopes[-1].title}", self._read)

    def choices(self, item: Action | None) -> Sequence[Choice]:
        wider = (self._at - 1) % len(self._scopes)
        other = Choice("history", f"of {self._scopes[wider].title}", partial(self._turn_to, wider))
        backup = self._backups.get(item) if item else None
        since = [Choice("Enter", "what changed since", partial(self._open_backup, backup))] if backup else []
        back_up = [] if self._view.workspace.past else [Choice("n", "back up now", self._back_up)]
        return [*(since or super().choices(item)), *([other] if wider != self._at else []), *back_up]

    def _read(self, engine: Engine, _: Progress) -> Listing[Action]:
        scope, workspace = self._scopes[self._at], self._view.workspace
        actions = history_of(workspace, scope.subject)
        shown = actions_on(scope.entry, actions, engine.data.tracks) if scope.entry else actions
        backups = [] if scope.entry else workspace.backups.that_may_hold(scope.subject)
        self._backups = {Action(int(b.time), "backup", "", b.path.name, backup_contents(b)): b for b in backups}
        before_edits = {line for line, backup in self._backups.items() if backup.reason is Reason.EDIT}
        shown = sorted([*self._backups, *shown], key=lambda action: (-action.time, action in before_edits))
        cut = say(f"The newest {MOST_ACTIONS:,} are read. permtui log --last N gives more.", "dim")
        listing = history_listing(engine.data, shown, is_of_one=bool(scope.subject))
        return replace(listing, noun="line" if backups else listing.noun, notes=[cut] * (len(actions) == MOST_ACTIONS))

    def _open_backup(self, backup: Backup) -> None:
        self._view.open(ChangesSince(self._view, backup, self._scopes[self._at]))

    def _back_up(self) -> None:
        workspace = self._view.workspace

        def done(_: Backup) -> None:
            self.reload()
            self._view.say("Everything is backed up" + (", but the unsaved edits." if workspace.unsaved else "."))

        self._view.open(Waiting("Back up everything", partial(workspace.backups.make, workspace.stored, ()), done))

    def _turn_to(self, at: int) -> None:
        self._at, self.heading = at, f"History of {self._scopes[at].title}"
        self.table.reset()
        self.table.wait()
        self.reload()


class ChangesSince(ListingDialog[Change]):
    """A row that is restored becomes an unsaved edit, and so leaves the list."""

    def __init__(self, view: ExplorerView, backup: Backup, scope: HistoryScope) -> None:
        self._backup, self._subjects = backup, [scope.subject] if scope.subject else []
        self._copy: Copy | None = None
        self._restoring = Edit("", ())
        of = f" to {scope.title}" if scope.subject else ""
        super().__init__(view, f"Changes{of} since the backup of {backup_time(backup)}", self._read)

    def choices(self, item: Change | None) -> Sequence[Choice]:
        chosen = list(self.table.marks.values()) or ([item] if item else [])
        label = "restore the marked" if self.table.marks else "restore"
        return [Choice("Enter", label, partial(self._restore, self._copy, chosen))] if self._copy and chosen else []

    def _read(self, engine: Engine, progress: Progress) -> Listing[Change]:
        copy = self._copy = self._copy or read_backup(self._view.workspace, self._backup, self._players(engine))
        if not all(map(copy.speaks_for, self._subjects)):
            return replace(since_listing(engine.data, Edit("", ())), empty="That is not in this backup.")
        self._restoring = restoring_edit(engine, ChosenBackup(self._backup, copy, self._subjects), progress)
        return since_listing(engine.data, self._restoring)

    def _players(self, engine: Engine) -> list[str] | None:
        """Return the players to read: for one subject no others, since they are most of a backup."""
        return list(filter(engine.data.is_player, self._subjects)) if self._subjects else None

    def _restore(self, copy: Copy, chosen: Sequence[Change]) -> None:
        self._view.stage(part_restored(self._view.workspace.data, copy, self._restoring, chosen), self.reload)
