"""One open data set: what is stored, with the unsaved edits laid over it."""

import os
import threading
import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.changes import Change, SubjectChange, apply_changes
from permtui.model.dataset import Dataset, Rules
from permtui.model.entries import Layer
from permtui.model.errors import DataError, InputError, SaveError
from permtui.model.expectations import Expectation
from permtui.model.platforms import Platform
from permtui.model.problems import Scope, unreadable
from permtui.rules.calculators import installed_calculators
from permtui.rules.engine import Engine
from permtui.storage.opening import open_source
from permtui.storage.source import Source
from permtui.support.debug_log import debug
from permtui.support.pacing import lazy
from permtui.support.progress import StepProgress
from permtui.support.text import counted, listed
from permtui.workspace.records.agreement import Agreement, agreeing
from permtui.workspace.records.drafts import Drafts
from permtui.workspace.records.pending import Pending, PendingEdit, PendingState, followed_by, revised, save_label
from permtui.workspace.records.player_names import teach_names
from permtui.workspace.records.store_folders import StoreFolders
from permtui.workspace.saving.recent_saves import RecentSaves

if TYPE_CHECKING:
    from permtui.model.copies import Copy
    from permtui.workspace.records.backups import Backups
    from permtui.workspace.saving.plans import Outcome
    from permtui.workspace.saving.saver import Saver


class Prepared(NamedTuple):
    """This is an edit with all that staging it takes worked out."""

    edit: PendingEdit
    made_over: Engine
    follows: tuple[PendingEdit, ...]
    pending: PendingState
    stored: Engine
    engine: Engine
    draft: bytes


class Workspace:
    """A workspace is one open data set. Any thread may read `engine`, which is swapped whole and never changed."""

    def __init__(self, source: Source, rules: Rules | None, read_only: bool, state: Path | None = None) -> None:
        self.source = source
        self.read_only = read_only
        self.uses_console = True
        self.warnings: list[str] = []
        """Things to tell the admin once. Whoever shows them takes them out."""
        self._read = source.read()
        self._failure: DataError | None = None
        self._folders = StoreFolders(source, state)
        self.state = self._folders.shared
        if teach_names(self.state, self._read, source):
            self._read = source.read()
        self._recent = RecentSaves(source, self._folders)
        self.past: tuple[Copy, float] | None = None
        """The backup that is shown in place of the stored data, and the moment at which it is asked."""
        self._drafts = Drafts(self._folders)
        self._restores = False
        self._pending = Pending()
        self._agreement = Agreement()
        self._reading = threading.Lock()
        self._swapping = threading.RLock()
        calculators, self._own_problems = installed_calculators()
        self.stored = self.engine = Engine(self._with_problems(), rules, calculators)
        """`stored` answers without the unsaved edits, and `engine` with them."""
        debug("opened", source=type(source), platform=self._read.settings.platform, records=len(self._read.records))
        if self._folders.has_unsettled_saves():
            self.saver.settle_history()

    @classmethod
    def open(
        cls,
        location: str | Path,
        rules: str | None = None,
        platform: str | None = None,
        session: str | Path | None = None,
        read_only: bool = False,
        state: Path | None = None,
    ) -> "Workspace":
        try:
            chosen = (Rules(rules) if rules else None, Platform(platform) if platform else None)
        except ValueError:
            platforms = listed(Platform, "or", len(Platform))
            raise InputError(f"The rules are sponge or luckperms, and the platform {platforms}.") from None
        source = open_source(str(location), chosen[1], Path(session) if session else None, read_only)
        try:
            return cls(source, chosen[0], read_only, state)
        except BaseException:
            source.close()
            raise

    @lazy
    def saver(self) -> "Saver":
        """The code that saves is imported on first use, since no answer needs it."""
        from permtui.workspace.saving.saver import Saver

        return Saver(self.source, self._folders, self.read_only, lambda: self.stored.data, self._recent)

    @lazy
    def backups(self) -> "Backups":
        from permtui.workspace.records.backups import Backups

        return Backups(self._folders)

    @property
    def data(self) -> Dataset:
        return self.engine.data

    @property
    def changes(self) -> tuple[Change, ...]:
        return self._pending.changes

    @property
    def unsaved(self) -> list[Change]:
        """Return the changes that a save would write."""
        return [change for change in self.changes if change.layer is Layer.PERSISTENT]

    @property
    def edits(self) -> tuple[PendingEdit, ...]:
        """Return `changes` by the step that made them, oldest first."""
        return self._pending.edits

    @property
    def unsaved_edits(self) -> tuple[PendingEdit, ...]:
        return self._pending.unsaved_edits

    @property
    def handed_over(self) -> frozenset[Change]:
        """Return the unsaved changes whose commands the admin was given to paste."""
        return self._drafts.handed_over

    def hand_over(self, changes: Collection[Change]) -> None:
        with self._swapping:
            self._drafts.handed_over = frozenset(changes)
            self._keep_drafts()

    def reload(self, changed: Collection[Path] | None = ()) -> bool:
        """Read the store again, and return whether anything differs.

        If it cannot be read, the last data stays as stale.
        """
        with self._reading:
            before = self._read
            try:
                self._read, self._failure = self.source.read(changed), None
            except DataError as error:
                self._failure = error
            except OSError as error:
                self._failure = DataError(f"{error.strerror}.", str(error.filename))
            has_moved = not self._failure and self.source.stores() != self._folders.stores
            if has_moved:
                self._leave_stores()
            data = self._with_problems()
            if self._read is before and data.problems == self.stored.data.problems and not has_moved:
                return False
            debug("reloaded", records=len(data.records), problems=len(data.problems), failed=bool(self._failure))
            self._swap(self.stored.over(data, self._now()))
            if has_moved and self._restores:
                self.restore_unsaved()
            self._drop_edits_already_stored()
            if self.saver.awaits_console:
                self.saver.settle_history()
        return True

    def load_players(self, progress: StepProgress) -> None:
        self.source.load_players(progress)
        self.reload()

    def keep_time(self) -> bool:
        """Drop what time alone has outdated, such as an expired entry, and return whether there was any."""
        outdated = self.engine.outdated and not self.past
        if outdated:
            self._swap(None)
        if self._recent.is_due and self._reading.acquire(blocking=False):
            try:
                self._swap(self.stored.over(self._with_problems(), self._now()))
            finally:
                self._reading.release()
            outdated = True
        return (self._agreement.is_due and self._drop_edits_already_stored()) or outdated

    def look_back(self, backup: "Copy", moment: float) -> None:
        """Show a backup from now on. Only a workspace that is read-only may."""
        assert self.read_only
        self.past = (backup, moment)
        self._swap(self.stored.over(self._with_problems(), moment))

    def back_up_if_changed(self) -> str:
        """Back up the groups and tracks, if they are not those of the last backup. Return a warning if that fails."""
        return "" if self.read_only else self.backups.keep_up(self.stored)

    def switch_rules(self) -> None:
        with self._swapping:
            other = Rules.SPONGE if self.stored.rules is Rules.LUCKPERMS else Rules.LUCKPERMS
            self._swap(Engine(self.stored.data, other, self.stored.calculators))

    def restore_unsaved(self) -> int:
        """Take up the edits that an earlier explorer left for these stores, and say how many changes there are."""
        self._restores = True
        data, edits = self.stored.data, self.unsaved_edits
        try:
            edits, warnings = self._drafts.adopt_orphans(edits, self.source, data)
        except OSError as error:
            warnings = [f"Unsaved edits cannot be restored: {error.filename}: {error.strerror}."]
        changes = [change for edit in edits for change in edit.changes]
        self.warnings += warnings
        with self._editing():
            what_ifs = revised(self.edits, lambda change: change if change.layer is Layer.TRANSIENT else None)
            self._pending.restart([*edits, *what_ifs])
        if changes:
            from permtui.workspace.saving import conflicts, evidence

            deleted = self.saver.deleted_since(changes, "Saving would create it anew.")
            self.warnings += filter(None, [deleted, conflicts.conflicts_in(data, changes).cause])
            self._drop_stored(evidence.long_in_store(self.source, data, changes, next(self.saver.past_saves(), None)))
            self._drop_edits_already_stored()
        return len(self.changes)

    def stage(self, label: str, changes: Sequence[Change], warnings: Sequence[str] = ()) -> None:
        """Add the changes to the unsaved edits, as one step of undo."""
        with self._swapping:
            self.stage_prepared(self.prepare(label, changes, warnings))

    def prepare(self, label: str, changes: Sequence[Change], warnings: Sequence[str] = ()) -> Prepared:
        """Do the slow part of `stage`, on any thread. It changes nothing."""
        from permtui.workspace.saving.conflicts import with_originals
        from permtui.workspace.saving.consequences import with_parents_settled

        with self._swapping:
            stored, engine, edits = self.stored, self.engine, self.edits
        changes = with_originals(stored.data, [change for edit in edits for change in edit.changes], changes)
        edit = PendingEdit(label, with_parents_settled(engine.data, changes), tuple(warnings))
        pending = PendingState(followed_by(edits, edit), label)
        stored = stored.over(stored.data, self._now())
        after = stored.over(apply_changes(stored.data, pending.changes)) if pending.changes else stored
        return Prepared(edit, engine, edits, pending, stored, after, self._drafts.dump(pending.unsaved_edits))

    def stage_prepared(self, prepared: Prepared) -> None:
        with self._swapping:
            if prepared.made_over is not self.engine or prepared.follows is not self.edits:
                prepared = self.prepare(*prepared.edit)
            self._pending.advance(prepared.pending)
            self._keep_drafts(prepared.draft)
            self.stored, self.engine = prepared.stored, prepared.engine

    def drop(self, label: str, dropped: Collection[Change]) -> None:
        """Drop unsaved changes. With a subject's creation or deletion goes all else that is unsaved of it."""
        whole, named = {change.subject for change in dropped if isinstance(change, SubjectChange)}, set(dropped)

        def kept(change: Change) -> Change | None:
            return None if change in named or (change.subject in whole and change.layer is Layer.PERSISTENT) else change

        with self._editing():
            self._pending.advance(PendingState(revised(self.edits, kept), label))

    def undo(self) -> str | None:
        with self._editing():
            return self._pending.undo()

    def redo(self) -> str | None:
        with self._editing():
            return self._pending.redo()

    def save(
        self, overwrite: Sequence[Change] = (), progress: StepProgress | None = None, force: bool = False
    ) -> "Outcome":
        if any(isinstance(change, SubjectChange) and change.original for change in self.unsaved):
            self.reload(None)  # no store's plan reads the original of a clone, or looks for a group's new members
        with self._reading:
            saving, label = self.unsaved, save_label(self.unsaved_edits)
            outcome = self.saver.save(saving, overwrite, progress=progress, label=label, force=force)
            written, forced = {change.subject for change in outcome.applied}, set(overwrite)
            unwritten = [change for change in saving if change.subject not in written and change not in forced]
            self._take_out(set(saving).difference(unwritten), outcome.applied)
        self.read_back(outcome)
        # What found nothing to change may have met a file that was missing just then.
        data = self.stored.data
        if done := [change for change in agreeing(data, unwritten) if data.is_stored(change.subject)]:
            self.saved_outside(done)
        return outcome

    def saved_outside(self, done: Sequence[Change], applied: Sequence[Change] = ()) -> None:
        """Take `done` out of the unsaved edits. A change that was `applied` in part goes on from there."""
        self._take_out(set(done), applied)
        self._swap(None)

    def arrived(self, changes: Collection[Change]) -> None:
        """Take changes out of the unsaved edits that the store shows, though permtui did not save them."""
        with self._swapping:
            pasted = self.handed_over.intersection(changes)
            if pasted and not self.read_only:
                from permtui.workspace.records.undo_log import UndoLog, record_pasted

                self._recent.supersede(list(pasted))
                try:
                    record_pasted(UndoLog(self._folders), self.stored.data, self.unsaved_edits, pasted)
                except SaveError:
                    self.warnings.append("The history cannot be written, so undo will not find what was pasted.")
            self._take_out(set(changes))
            self._swap(None)

    def undo_save(
        self, overwrite: Sequence[Change] = (), progress: StepProgress | None = None, force: bool = False
    ) -> "Outcome":
        with self._reading:
            outcome = self.saver.undo(overwrite, progress=progress, force=force)
        self.read_back(outcome)
        return outcome

    @property
    def can_pin(self) -> bool:
        return not self.read_only and os.access(self.source.expectations_path.parent, os.W_OK)

    def rewrite_pins(self, remove: Expectation | None, add: Expectation | None) -> None:
        from permtui.storage.native.pinning import rewrite_expectations

        if not self.can_pin:
            raise InputError("expectations.yml cannot be written: saving is off.")
        rewrite_expectations(self.source.expectations_path, remove, add)
        self.reload([self.source.expectations_path])

    def read_back(self, outcome: "Outcome") -> None:
        if not self.reload([self.source.root / preview.title for preview in outcome.previews]):
            self._swap(None)

    def completed(self, changes: Sequence[Change]) -> tuple[Change, ...]:
        """Return the changes with all that follows from them, which is exactly what a save of them would do."""
        from permtui.workspace.saving.consequences import completed

        return completed(self.stored.data, changes)

    def close(self) -> None:
        self._drafts.close()
        self.source.close()

    def _take_out(self, done: Collection[Change], applied: Sequence[Change] = ()) -> None:
        reached = {change.target: change.after for change in applied}

        def rest(change: Change) -> Change | None:
            if change in done:
                return None
            if change.target in reached:
                change = change._replace(before=reached[change.target])  # type: ignore[arg-type]  # of one type
            return None if change.is_void else change

        with self._swapping:
            self._pending.restart(revised(self.edits, rest))
            self._keep_drafts()

    def _drop_edits_already_stored(self) -> bool:
        with self._swapping:
            return not self.saver.is_sending and self._drop_stored(
                self._agreement.lasting(self.stored.data, self.unsaved)
            )

    def _drop_stored(self, agreed: set[Change]) -> bool:
        if agreed:
            from permtui.workspace.saving.conflicts import outdated_moves

            # The removal half of a move must stay, or the save would not notice that it brings the entry back.
            moves = outdated_moves(self.unsaved, agreeing(self.stored.data, self.unsaved))
            agreed = agreed.difference(removal for removal, _ in moves)
        if agreed:
            edits = [edit for edit in self.unsaved_edits if not agreed.isdisjoint(edit.changes)]
            labels = (e.label if agreed.issuperset(e.changes) else f"a part of {e.label}" for e in edits)
            self.warnings.append(f"No longer unsaved, since the store now says the same: {listed(labels, most=3)}.")
            self.arrived(agreed)
        return bool(agreed)

    def _leave_stores(self) -> None:
        """Leave the unsaved edits with their store, when the config has named another."""
        with self._swapping:
            names = self._folders.names(self.unsaved)
            self._folders.stores = self.source.stores()
            if self._folders.are_open(names):
                return
            left = counted(len(self.unsaved_edits), "unsaved edit")
            self.warnings.append(f"The config now names another store. Kept for when the old one is opened: {left}.")
            self._drafts.close()
            self._take_out(set(self.unsaved))

    @contextmanager
    def _editing(self) -> Iterator[None]:
        with self._swapping:
            yield
            self._keep_drafts()
            self._swap(None)

    def _keep_drafts(self, dumped: bytes = b"") -> None:
        try:
            self._drafts.keep(self.unsaved_edits, dumped)
        except OSError as error:
            self.warnings.append(
                f"Unsaved edits would not outlive a crash: {error.filename or 'the disk'}: {error.strerror}."
            )

    def _swap(self, stored: Engine | None) -> None:
        with self._swapping:
            self.stored = stored = stored or self.stored.over(self.stored.data, self._now())
            self.engine = stored.over(apply_changes(stored.data, self.changes)) if self.changes else stored

    def _now(self) -> float:
        return self.past[1] if self.past else time.time()

    def _with_problems(self) -> Dataset:
        """Return what was last read, with the problems that no store knows of."""
        data = self._read
        if self.past:
            backup = self.past[0]
            return replace(backup.laid_over(data), origin=data.origin._replace(store=backup.name.removeprefix("the ")))
        reverted, news = self._recent.reverted(data)
        self.warnings += news
        failed = [unreadable(self._failure, scope=Scope.EVERYTHING, stale=True)] if self._failure else []
        more = (*self._own_problems, *failed, *reverted)
        return replace(data, problems=(*data.problems, *more)) if more else data
