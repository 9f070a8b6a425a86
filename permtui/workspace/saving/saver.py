"""Taking changes to the stores that hold their subjects, and taking a save back."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from permtui.model.changes import Change, SubjectChange
from permtui.model.conflicts import clashing
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError, NotSavedError, SaveError
from permtui.storage.saving.atomic import CommitHooks
from permtui.storage.source import FileBackup, OvertakenError, Plan, Source, UnfinishedSaveError, Unwritable
from permtui.support.progress import StepProgress
from permtui.support.text import listed
from permtui.support.tuning import uncollected
from permtui.workspace.records.store_folders import StoreFolders
from permtui.workspace.records.undo_log import PastSave, UndoLog
from permtui.workspace.saving import evidence
from permtui.workspace.saving.conflicts import Conflicts, conflicts_beside, deletion_warning, gone_subjects
from permtui.workspace.saving.consequences import completed
from permtui.workspace.saving.plans import Outcome, commit_plans, outcome_of, planned
from permtui.workspace.saving.recent_saves import RecentSaves

READ_ONLY = "permtui was started with --read-only."
LATE_SECONDS = 600
"""How long after it was sent a command may still run."""
_STILL_AWAITED = (
    "The last save went to the console, and the store does not show all of it yet. The server may still run it: undo"
    " once it has. Going on now takes back only what shows, and forgets the rest."
)
_ATTEMPTS = 12
_PAUSE_SECONDS = 0.2


class ConflictError(NotSavedError):
    def __init__(self, changes: Sequence[Change], cause: str = "") -> None:
        subjects = listed(dict.fromkeys(change.subject for change in changes))
        super().__init__(cause or f"Someone else has changed the same entry of {subjects} meanwhile.")
        self.changes = list(changes)


@dataclass
class ConsoleSave:
    """This is what has come of a save by console commands so far. Whoever sends them fills it in."""

    applied: list[Change] = field(default_factory=list)
    """What the store shows."""
    awaited: list[Change] = field(default_factory=list)
    """The intended changes whose commands were sent, and that the store does not show yet."""


class Saver:
    """A saver writes changes to their stores, keeps the undo log, and takes saves back."""

    def __init__(
        self, source: Source, folders: StoreFolders, read_only: bool, stored: Callable[[], Dataset], recent: RecentSaves
    ) -> None:
        self.recent = recent
        self.is_sending = False
        """Whether a save is being made by console commands."""
        self.awaits_console = False
        """Whether commands have been sent that the store does not show yet."""
        self._source = source
        self._folders = folders
        self._history = UndoLog(folders)
        self._read_only = read_only
        self._stored = stored
        self._shown = ""

    def unwritable(self, subjects: Sequence[str]) -> Unwritable | None:
        """Return why the stores of these subjects cannot be written, if so. A mere doubt comes last."""
        writers = (self._source.writer(subject) for subject in dict.fromkeys(subjects))
        doubt = None
        for writer in writers:
            if isinstance(writer, Unwritable):
                if writer.forced is None:
                    return writer
                doubt = writer
        return doubt

    def save(
        self,
        changes: Sequence[Change],
        overwrite: Sequence[Change] = (),
        dry_run: bool = False,
        progress: StepProgress | None = None,
        label: str = "",
        force: bool = False,
    ) -> Outcome:
        """Save the changes.

        `overwrite` lists the conflicts that the admin has seen and wants to win. `force` overrules a doubt.
        """

        def make(plans: Sequence[Plan], outcome: Outcome) -> Outcome:
            self.check_overwrites(outcome, changes, overwrite)
            return self._recorded(plans, outcome, label) if outcome.applied else outcome

        with uncollected():
            whole = completed(self._stored(), changes)
            outcome = self._carry_out(whole, {}, None if dry_run else make, force, progress)
        return outcome.warning(self.deleted_since(changes, "Saving creates it anew.")) if dry_run else outcome

    def check_overwrites(self, outcome: Outcome, changes: Sequence[Change], overwrite: Sequence[Change]) -> None:
        """Raise if a save has a conflict that is not in `overwrite`."""
        if not set(overwrite).issuperset(outcome.conflicts):
            cause = outcome.cause or self.deleted_since(changes, "Saving would create it anew.")
            raise ConflictError(outcome.conflicts, cause)

    @contextmanager
    def recording_outside(self, intended: Sequence[Change], label: str = "") -> Iterator[ConsoleSave]:
        """Put a save by console commands in the history. It stays unsettled while any of its commands is awaited."""
        save = ConsoleSave()
        self._shown = ""
        with self._history.recording(intended, label, via_console=True) as recording:
            recording.write(intended, {}, set(intended))
            self.is_sending = True
            try:
                yield save
            finally:
                self.is_sending = False
                self.recent.supersede(save.applied)
                late = {change.subject for change in save.awaited}
                # A late command can bring more than it names, such as a player's record.
                changes = {c.target: c for c in (*save.applied, *(c for c in intended if c.subject in late))}
                if changes:
                    with suppress(SaveError):
                        recording.write(list(changes.values()), {}, set(save.awaited))
                if save.awaited:
                    self.awaits_console = True
                else:
                    (recording.confirm if changes else recording.withdraw)()

    def past_saves(self) -> Iterator[PastSave]:
        """Yield the saves that undo can reach, newest first. A record that cannot be read is passed over."""
        for path in self._readable_paths():
            with suppress(DataError):
                if self._is_ours(past := self._history.read(path)):
                    yield past

    def settle_history(self) -> None:
        """Find out whether the saves that were cut short or sent to a slow console were made."""
        awaits_console = False
        for path in [] if self._read_only else self._readable_paths():
            with suppress(DataError, FileNotFoundError):
                if path.suffix == ".pending" and self._is_ours(past := self._history.read(path)):
                    if past.awaited:
                        awaits_console |= not self._settle_late(past)
                    elif (made := evidence.was_made(self._source, self._stored(), past)) is not None:
                        (self._history.confirm if made else self._history.forget)(past)
        self.awaits_console = awaits_console

    def _settle_late(self, past: PastSave) -> bool:
        """Settle a save once the store shows all that was sent, or the wait is over. Return whether that is so."""
        found = evidence.shown_so_far(self._stored(), past)
        if found is None:
            return False
        shown, is_whole = found
        if not is_whole and time.time() - past.path.stat().st_mtime < LATE_SECONDS:
            return False
        if shown:
            self._history.confirm_as(past, shown)
        else:
            self._history.forget(past)
        return True

    def last_save(self) -> tuple[PastSave, list[Change]]:
        """Return the save that undo would take back, and the changes that do so."""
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
    ) -> tuple[list[Change], Conflicts]:
        """Return the changes that an undo makes, and the conflicts that lie in the history itself.

        Changes to a subject that someone has deleted are left out. Unless `overwrite` is None, as for a dry run,
        this raises for a conflict that is not in it, and for any save but the one that the dry run showed.
        """
        shown, self._shown = self._shown, past.path.stem if overwrite is None else ""
        if overwrite is not None and shown not in ("", past.path.stem):
            raise SaveError("Another permtui has saved or undone something meanwhile. Nothing was taken back.")
        gone = set(gone_subjects(self._stored(), changes))
        doubts = [change for change in changes if not past.certain or change.subject in gone]
        cause = _STILL_AWAITED if past.awaited else self.deleted_since(changes, "Undo leaves it so.")
        if doubts and not cause:
            cause = "permtui was stopped during this save, and cannot tell whether it or someone else made the change."
        if overwrite is not None and not set(overwrite).issuperset(doubts):
            raise ConflictError(doubts, cause)
        return [c for c in changes if c.subject not in gone], Conflicts(doubts, cause, bool(past.awaited))

    def undo(
        self,
        overwrite: Sequence[Change] = (),
        dry_run: bool = False,
        progress: StepProgress | None = None,
        force: bool = False,
    ) -> Outcome:
        past, asked = self.last_save()
        changes, doubts = self.undoable(past, asked, None if dry_run else overwrite)

        def make(plans: Sequence[Plan], outcome: Outcome) -> Outcome:
            self.check_overwrites(outcome, changes, overwrite)
            return commit_plans(plans, outcome, CommitHooks(after=lambda: self.forget(past)))

        with uncollected():
            outcome = self._carry_out(changes, past.backups, None if dry_run else make, force, progress)
        return outcome.with_conflicts(doubts).warning(doubts.cause)

    def forget(self, past: PastSave) -> None:
        self._shown = ""
        self._history.forget(past)
        self.recent.supersede(past.changes)

    def deleted_since(self, changes: Sequence[Change], consequence: str) -> str:
        """Return a warning of the subjects that the changes edit and that are gone, or nothing."""
        return deletion_warning(self._stored(), changes, consequence)

    def _carry_out(
        self,
        changes: Sequence[Change],
        backups: dict[str, FileBackup],
        make: Callable[[Sequence[Plan], Outcome], Outcome] | None,
        force: bool,
        progress: StepProgress | None,
    ) -> Outcome:
        """Plan the changes, and have `make` commit them. Without it, this is a dry run.

        A dry run's plan is never reused: it is made without the store's lock or transaction, and before an
        interrupted save is recovered.
        """
        if make and self._read_only:
            raise NotSavedError(READ_ONLY)
        for attempt in range(_ATTEMPTS):
            time.sleep(_PAUSE_SECONDS if attempt else 0)
            if self._source.stores() != self._folders.stores:
                raise NotSavedError("The server's config has just named another store.")
            with (
                suppress(OvertakenError),
                planned(self._source, changes, backups, bool(make), force, progress) as plans,
            ):
                outcome = outcome_of(plans)
                differing = {change.target for change in outcome.applied}
                made = (change for change in changes if change.target not in differing)
                outcome = outcome.with_conflicts(conflicts_beside(self._stored(), changes, outcome.conflicts, made))
                return make(plans, outcome) if make else outcome
        raise NotSavedError("The files keep changing while permtui saves, so try again.")

    def _recorded(self, plans: Sequence[Plan], outcome: Outcome, label: str) -> Outcome:
        self._shown = ""
        backups = {name: backup for plan in plans for name, backup in plan.backups.items()}
        with self._history.recording(outcome.applied, label) as recording:
            hooks = CommitHooks(lambda: recording.write(outcome.applied, backups), recording.confirm)
            try:
                outcome = commit_plans(plans, outcome, hooks)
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
        """List the history's files, or none if it cannot be read.

        A history out of reach must not stop a question. Saving and undoing say what is wrong with it.
        """
        with suppress(DataError):
            return self._history.paths()
        return []

    def _is_ours(self, past: PastSave) -> bool:
        if past.old:
            return past.old.was_saved_to(self._source, self._folders, past.changes, past.time)
        return self._folders.are_open(past.stores)
