"""Taking changes to the stores that hold their subjects, and taking a save back."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from permtui.model.changes import Change, SubjectChange
from permtui.model.conflicts import clashing
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError, SaveError
from permtui.storage.saving.atomic import CommitHooks
from permtui.storage.source import Backup, OvertakenError, Plan, Progress, Source, UnfinishedSaveError, Unwritable
from permtui.support.garbage import uncollected
from permtui.support.text import listed
from permtui.workspace.records.store_folders import StoreFolders
from permtui.workspace.records.undo_log import History, PastSave
from permtui.workspace.saving import evidence
from permtui.workspace.saving.consequences import completed
from permtui.workspace.saving.deletions import deletion_words, gone_subjects, renamed_from_nothing
from permtui.workspace.saving.plans import Outcome, commit, outcome_of, planned
from permtui.workspace.saving.reverts import RecentSaves

__all__ = ["ConflictError", "Outcome", "Saver"]

_ATTEMPTS = 12
_PAUSE_SECONDS = 0.2


class ConflictError(SaveError):
    def __init__(self, changes: Sequence[Change], cause: str = "") -> None:
        subjects = listed(dict.fromkeys(change.subject for change in changes))
        cause = cause or f"Someone else has changed the same entry of {subjects} meanwhile."
        super().__init__(f"{cause} Nothing was saved.")
        self.changes = list(changes)


class Saver:
    def __init__(self, source: Source, folders: StoreFolders, read_only: bool, stored: Callable[[], Dataset]) -> None:
        self.recent = RecentSaves(source, folders)
        self.is_sending = False
        """Whether a save is being made by console commands."""
        self._source = source
        self._folders = folders
        self._history = History(folders)
        self._read_only = read_only
        self._stored = stored
        self._shown = ""

    def refusal(self, subjects: Sequence[str]) -> str:
        """Why changes to these subjects cannot be saved; nothing if they can."""
        return "permtui was started with --read-only." if self._read_only else self.store_refusal(subjects)

    def store_refusal(self, subjects: Sequence[str]) -> str:
        writers = (self._source.writer(subject) for subject in dict.fromkeys(subjects))
        return next((writer.reason for writer in writers if isinstance(writer, Unwritable)), "")

    def save(
        self,
        changes: Sequence[Change],
        overwrite: Sequence[Change] = (),
        dry_run: bool = False,
        progress: Progress | None = None,
        label: str = "",
    ) -> Outcome:
        """`overwrite` lists the conflicts that the admin has seen and wants to win."""

        def with_revivals(outcome: Outcome) -> Outcome:
            return outcome._replace(conflicts=[*outcome.conflicts, *renamed_from_nothing(self._stored(), changes)])

        def make(plans: Sequence[Plan], outcome: Outcome) -> Outcome:
            conflicts = with_revivals(outcome).conflicts
            if not set(overwrite).issuperset(conflicts):
                raise ConflictError(conflicts, self.deleted_since(changes, "Saving would create it anew."))
            return self._recorded(plans, outcome, label) if outcome.applied else outcome

        with uncollected():
            outcome = self._carry_out(completed(self._stored(), changes), {}, None if dry_run else make, progress)
        if not dry_run:
            return outcome
        return with_revivals(outcome).warning(self.deleted_since(changes, "Saving creates it anew."))

    @contextmanager
    def recording_outside(self, intended: Sequence[Change], label: str = "") -> Iterator[list[Change]]:
        """For a save made by console commands. Add to the list what the store then shows."""
        applied: list[Change] = []
        self._shown = ""
        with self._history.recording(intended, label, via_console=True) as recording:
            recording.write(intended, {})
            self.is_sending = True
            try:
                yield applied
            finally:
                self.is_sending = False
                self.recent.supersede(applied)
                if applied:
                    with suppress(SaveError):
                        recording.write(applied, {})
                    recording.confirm()
                else:
                    recording.withdraw()

    def past_saves(self) -> Iterator[PastSave]:
        """Those that undo can reach, newest first. A record that cannot be read is passed over."""
        for path in self._readable_paths():
            with suppress(DataError):
                if self._is_ours(past := self._history.read(path)):
                    yield past

    def settle_history(self) -> None:
        """Find out whether the saves that were cut short were made, while the store still shows it."""
        for path in self._readable_paths():
            with suppress(DataError):
                if path.suffix == ".pending" and self._is_ours(past := self._history.read(path)):
                    made = evidence.was_made(self._source, self._stored(), past)
                    if made is not None and not self._read_only:
                        (self._history.confirm if made else self._history.forget)(past)

    def last_save(self) -> tuple[PastSave, list[Change]]:
        """The save that undo would take back, and the changes that do so."""
        self.settle_history()
        paths = self._history.paths()
        past = next(filter(self._is_ours, map(self._history.read, paths)), None)
        if past is None:
            others = " Those in the history were made to another store, or cannot be traced to this one."
            raise SaveError(f"There is no save to take back.{others if paths else ''}")
        changes = [change.inverted() for change in past.changes]
        # A subject that the save made, and that has been given more since, stays.
        made = {change.subject for change in changes if isinstance(change, SubjectChange)}
        found = clashing(self._stored(), [change for change in changes if change.subject in made])
        staying = {change for change in found if isinstance(change, SubjectChange) and not change.after}
        return past, [change for change in changes if change not in staying] if staying else changes

    def undoable(
        self, past: PastSave, changes: Sequence[Change], overwrite: Sequence[Change] | None
    ) -> tuple[list[Change], list[Change], str]:
        """The changes that an undo makes, the conflicts that no store can see, and the reason for those.

        Changes to a subject that someone has deleted are left out. Unless `overwrite` is None, as for a dry run,
        this raises for a conflict that is not in it, and for any save but the one that the dry run showed.
        """
        shown, self._shown = self._shown, past.path.stem if overwrite is None else ""
        if overwrite is not None and shown not in ("", past.path.stem):
            raise SaveError("Another permtui has saved or undone something meanwhile. Nothing was taken back.")
        gone = set(gone_subjects(self._stored(), changes))
        doubts = [change for change in changes if not past.certain or change.subject in gone]
        doubts += renamed_from_nothing(self._stored(), changes)
        cause = self.deleted_since(changes, "Undo leaves it so.")
        if doubts and not cause:
            cause = "permtui was stopped during this save, and cannot tell whether it or someone else made the change."
        if overwrite is not None and not set(overwrite).issuperset(doubts):
            raise ConflictError(doubts, cause)
        return [change for change in changes if change.subject not in gone], doubts, cause

    def undo(
        self, overwrite: Sequence[Change] = (), dry_run: bool = False, progress: Progress | None = None
    ) -> Outcome:
        past, asked = self.last_save()
        changes, doubts, cause = self.undoable(past, asked, None if dry_run else overwrite)

        def make(plans: Sequence[Plan], outcome: Outcome) -> Outcome:
            if not set(overwrite).issuperset(outcome.conflicts):
                raise ConflictError(outcome.conflicts)
            return commit(plans, outcome, CommitHooks(after=lambda: self.forget(past)))

        with uncollected():
            outcome = self._carry_out(changes, past.backups, None if dry_run else make, progress)
        conflicts = list(dict.fromkeys([*outcome.conflicts, *doubts]))
        return outcome._replace(conflicts=conflicts, cause=cause).warning(cause)

    def forget(self, past: PastSave) -> None:
        self._shown = ""
        self._history.forget(past)
        self.recent.supersede(past.changes)

    def deleted_since(self, changes: Sequence[Change], consequence: str) -> str:
        """Words on the subjects that the changes count on, and that are gone; nothing if there are none."""
        return deletion_words(self._stored(), changes, consequence)

    def _carry_out(
        self,
        changes: Sequence[Change],
        backups: dict[str, Backup],
        make: Callable[[Sequence[Plan], Outcome], Outcome] | None,
        progress: Progress | None,
    ) -> Outcome:
        """Without `make`, a dry run."""
        if make and self._read_only:
            raise SaveError(f"{self.refusal([])} Nothing was saved.")
        for attempt in range(_ATTEMPTS):
            time.sleep(_PAUSE_SECONDS if attempt else 0)
            if self._source.stores() != self._folders.stores:
                raise SaveError("The server's config has just named another store. Nothing was saved.")
            with suppress(OvertakenError), planned(self._source, changes, backups, bool(make), progress) as plans:
                return make(plans, outcome_of(plans)) if make else outcome_of(plans)
        raise SaveError("The files keep changing while permtui saves. Nothing was saved; try again.")

    def _recorded(self, plans: Sequence[Plan], outcome: Outcome, label: str) -> Outcome:
        self._shown = ""
        backups = {name: backup for plan in plans for name, backup in plan.backups.items()}
        with self._history.recording(outcome.applied, label) as recording:
            hooks = CommitHooks(lambda: recording.write(outcome.applied, backups), recording.confirm)
            try:
                outcome = commit(plans, outcome, hooks)
            except UnfinishedSaveError:
                raise
            except Exception:
                recording.withdraw()
                raise
        self.recent.supersede(outcome.applied)
        if backups and self._stored().origin.is_luckperms:
            self.recent.watch(outcome.applied)
        return outcome

    def _readable_paths(self) -> list[Path]:
        """A history out of reach must not stop a question. Saving and undoing say what is wrong with it."""
        with suppress(DataError):
            return self._history.paths()
        return []

    def _is_ours(self, past: PastSave) -> bool:
        if past.stores is not None:
            return self._folders.are_open(past.stores)
        return not self._folders.is_shared(past.path.parent.parent) or evidence.was_saved_here(self._source, past)
