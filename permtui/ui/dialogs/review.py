"""The review of a save or an undo: its cautions, changes, route, impact and diff. The save runs with it open."""

import math
import time
from collections.abc import Callable, Sequence
from functools import partial

from textual import events

from permtui.model.changes import Change
from permtui.model.entries import Layer
from permtui.model.errors import PermtuiError
from permtui.present.edits import edit_rows
from permtui.present.entries import change_rows, worth_showing
from permtui.present.lines import WORKING, Row, say
from permtui.present.saves import caution_row, detail_rows, review_impact_rows, route_rows, warning_row
from permtui.storage.console.base import ConsoleError
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.jobs import Checkpoint
from permtui.ui.sharing import copy_text, write_beside
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.bars import key_hint
from permtui.workspace.live.saving import PartlySavedError, SaveResult
from permtui.workspace.live.waiting import waiting
from permtui.workspace.records.pending import PendingEdit, revised
from permtui.workspace.review import Caution, CautionKind, Review, commit, review_undo, review_unsaved

_MOST_ROWS = 3_000
_MOST_UNDONE = 200
_MOST_EFFECTS = 4
_PROGRESS_SECONDS = 0.25
_IMPACT_SECONDS = 1.0
_BAR_CELLS = 20
_FORCE_KEY = "F"


class ReviewDialog(ListDialog):
    """This dialog shows a review, keeps it current, and commits it. A subclass says what is reviewed."""

    closing_label = "back"
    verb = "save"

    def __init__(
        self, view: ExplorerView, changed: Callable[[], object], saved: Callable[[SaveResult], object]
    ) -> None:
        super().__init__("Review")
        self.view = view
        self.workspace = view.workspace
        self.review: Review | None = None
        self.is_saving = False
        self._changed = changed
        self._saved = saved
        self._as_commands = view.workspace.read_only and view.workspace.data.origin.is_luckperms
        self._reviewed_for: object = None
        self._failure: list[Row] = []
        self._no_review: list[Row] = []
        self._impact: list[Row] = []
        self._detail: list[Row] = []
        self._shown_at: dict[Caution, float] = {}
        self._enter_at = math.inf
        self._waiting_enter: float | None = None
        self._wants_stop = False

    def make_review(self, checkpoint: Checkpoint) -> Review:
        """Work the review out. This runs in the background."""
        raise NotImplementedError

    def heading(self) -> str:
        raise NotImplementedError

    def change_rows(self) -> list[Row]:
        """Return the rows that list what would be saved."""
        raise NotImplementedError

    def own_choices(self) -> list[Choice]:
        """Return the keys that only this kind of review has."""
        return []

    def handed_over(self) -> None:
        """Take note that the admin has been given the commands to paste."""

    @property
    def has_work(self) -> bool:
        return True

    def on_mount(self) -> None:
        self.start_review()

    def on_screen_resume(self) -> None:
        """Review again, since the console may have been set up meanwhile."""
        if self.review and not self.is_saving:
            self.start_review()

    def on_unmount(self) -> None:
        self.base.jobs.cancel("impact")

    def on_key(self, event: events.Key) -> None:
        if event.key == "enter":
            self._enter_at = event.time

    def data_changed(self) -> None:
        if self._reviewed_for is not self.workspace.engine and not self.is_saving:
            self.start_review()

    def action_close(self) -> None:
        if not self.is_saving:
            super().action_close()

    def start_review(self) -> None:
        def work(checkpoint: Checkpoint) -> tuple[Review, list[Row]]:
            review = self.make_review(checkpoint)
            return review, detail_rows(review.dry_run, _MOST_ROWS)

        self._reviewed_for = self.workspace.engine
        self.review, self._no_review = None, []
        self._impact = self._detail = [WORKING]
        self.base.jobs.cancel("impact")
        self.base.jobs.cancel(self._job)
        if self.has_work:
            self.base.jobs.start(self._job, work, self._show_review, self.show_no_review, awaited=True)
        self.redraw()

    def redraw(self, top: int | None = None) -> None:
        if self.is_saving:
            return
        review = self.review
        self.set_heading(self.heading())
        rows = [*self._failure, *self._no_review]
        if review:
            # Among many, the one that F overrules must not be below the fold.
            rows += map(caution_row, sorted(review.cautions, key=lambda caution: not caution.needs_force))
            rows += route_rows(review.dry_run, self.workspace.data.origin.store) if review.changes else []
        rows += self.change_rows()
        if self.has_work and not self._no_review and (review is None or review.changes):
            rows += [Row([]), say("Impact", "bold"), *self._impact, Row([]), *self._detail]
        # Rows come and go above the cursor, and x must still drop what it pointed at.
        target = self.rows.target
        cursor = next((index for index, row in enumerate(rows) if target is not None and row.target == target), None)
        self.show(rows, cursor, top)
        self._offer_choices()

    def _show_review(self, found: tuple[Review, list[Row]]) -> None:
        self.review, self._detail = found
        review = self.review
        new = [caution for caution in review.cautions if caution not in self._shown_at]
        self._shown_at |= dict.fromkeys(new, time.monotonic())
        self.redraw(top=0 if new else None)
        self.base.jobs.start("impact", partial(self._assess, review), self._show_impact, awaited=True)
        if self._waiting_enter is not None:
            self._enter_at, self._waiting_enter = self._waiting_enter, None
            self.action_pick("Enter")

    def show_no_review(self, error: PermtuiError) -> None:
        self._no_review, self._waiting_enter = [warning_row(str(error), "denied")], None
        self.redraw()

    def _assess(self, review: Review, checkpoint: Checkpoint) -> list[Row]:
        jobs, due = self.view.base.jobs, time.monotonic() + _IMPACT_SECONDS

        def show(done: int) -> None:
            if self.review is review and self.is_attached:
                self._show_impact([say(f"Working it out… {done:,} players so far.", "dim")])

        def progress(done: int) -> None:
            nonlocal due
            checkpoint()
            if done and time.monotonic() > due:
                due = time.monotonic() + _IMPACT_SECONDS
                jobs.deliver(partial(show, done))

        return review_impact_rows(review, review.impact(progress))

    def _show_impact(self, rows: list[Row]) -> None:
        self._impact = rows
        self.redraw()

    def _offer_choices(self) -> None:
        """Offer the keys, most needed first, since a narrow terminal hides the last."""
        review, sharing, choices = self.review, self._sharing_choices(), []
        if self.has_work and (review is None or review.dry_run.can_go):
            choices.append(self._saving_choice())
        elif sharing:
            choices.append(sharing[0]._replace(key="Enter", label="copy the commands"))
        route = review.dry_run.route if review else None
        if route and (route.needs_pasting or (self._failure and route.sends) or route.doubt):
            choices.append(self.command("console", "console"))
        choices += self.own_choices()
        if route and self.workspace.data.origin.is_luckperms and not route.unwritable:
            choices.append(Choice("c", "diff" if self._as_commands else "lp commands", self._toggle_commands))
        self.offer(*choices, *sharing)

    @property
    def _needs_force(self) -> bool:
        return bool(self.review and any(caution.needs_force for caution in self.review.cautions))

    def _saving_choice(self) -> Choice:
        review = self.review
        if self._needs_force:
            return Choice(_FORCE_KEY, f"{self.verb} at that risk", self._save)
        if review and review.texts(CautionKind.CONFLICT):
            label = f"{self.verb} over theirs"
        elif review and review.texts(CautionKind.POWER, CautionKind.PIN):
            label = f"{self.verb} anyway"
        else:
            label = "try again" if self._failure or self._no_review else self.verb
        return Choice("Enter", label, self._save)

    def _sharing_choices(self) -> list[Choice]:
        plan = self.review.dry_run.plan if self.review else None
        if plan is None:
            return []
        return [
            Choice("copy", "copy", partial(self._share, partial(copy_text, self.app), plan.lines)),
            Choice("w", "write to a file", partial(self._share, partial(write_beside, "lp-commands"), plan.lines)),
        ]

    def _share(self, share: Callable[[Sequence[str]], str], lines: Sequence[str]) -> None:
        said = share(lines)
        self.handed_over()
        self.base.say(said)

    def _toggle_commands(self) -> None:
        self._as_commands = not self._as_commands
        self.start_review()

    def _save(self) -> None:
        """Commit the review, unless it has a caution that came onto the screen after Enter was typed."""
        typed_at, self._enter_at = math.inf if self._needs_force else self._enter_at, math.inf
        if self._no_review:
            self.start_review()
        if self.review is None:
            self._waiting_enter = min(typed_at, time.monotonic())
            return
        seen = [caution for caution in self.review.cautions if self._shown_at[caution] < typed_at]
        if len(seen) == len(self.review.cautions) and not self.is_saving:
            self._start_saving(self.review, seen)

    def _start_saving(self, review: Review, seen: Sequence[Caution]) -> None:
        self.is_saving, self._wants_stop = True, False
        route = review.dry_run.route
        console = route.console if route.sends else None
        doing = f"Sending through {console.label}" if console else "Saving"
        self.offer(*([Choice("x", "stop", self._stop)] if console else []))
        self.keys.show([key_hint("x", "stop", "pick('x')")] if console else [])  # Esc does nothing meanwhile
        self.set_heading(f"{doing}…")
        jobs, due = self.base.jobs, time.monotonic() + _PROGRESS_SECONDS

        def progress(done: int, total: int) -> None:
            nonlocal due
            if self._wants_stop:
                raise ConsoleError("You stopped it.")
            if time.monotonic() > due:
                due = time.monotonic() + _PROGRESS_SECONDS
                jobs.deliver(partial(self._show_progress, doing, done, total))

        jobs.cancel("impact")
        jobs.start("save", lambda _: commit(self.workspace, review, seen, progress), self._done, self._failed)

    def _stop(self) -> None:
        self._wants_stop = True
        self.base.say("Stopping, once the store shows what has been sent.")

    def _show_progress(self, doing: str, done: int, total: int) -> None:
        if self.is_saving:
            cells = _BAR_CELLS * min(done, total) // max(1, total)
            self.set_heading(f"{doing} {'█' * cells}{'░' * (_BAR_CELLS - cells)} {done:,} of {total:,}")

    def _done(self, result: SaveResult) -> None:
        self.is_saving = False
        self.leave_and(partial(self._saved, result))

    def _failed(self, error: PermtuiError) -> None:
        self.is_saving = False
        applied = error.saved.outcome.applied if isinstance(error, PartlySavedError) else []
        kept = " Your edits are kept." if self.workspace.unsaved and not applied else ""
        self._failure = [Row([("✗ ", "denied bold"), (f"{error}{kept}", "denied")], wrap=2)]
        if applied:
            effects = [row._replace(target=None) for row in change_rows(self.workspace.data, applied, _MOST_EFFECTS)]
            self._failure += [Row([]), say("Took effect", "bold"), *effects, Row([]), say("Still to do", "bold")]
        self._changed()
        self.notice.dismiss()
        self.start_review()
        self.rows.show(self.rows.rows, top=0)


class UnsavedReview(ReviewDialog):
    """The review of the unsaved edits, where each can be dropped."""

    def __init__(
        self, view: ExplorerView, changed: Callable[[], object], saved: Callable[[SaveResult], object]
    ) -> None:
        super().__init__(view, changed, saved)
        self._unfolded: set[str] = set()

    @property
    def has_work(self) -> bool:
        return bool(self.workspace.unsaved)

    def make_review(self, checkpoint: Checkpoint) -> Review:
        return review_unsaved(self.workspace, self._as_commands, checkpoint, self.view.state.loose_pins)

    def heading(self) -> str:
        return f"Review {counted(len(self.workspace.unsaved_edits), 'unsaved edit')}"

    def change_rows(self) -> list[Row]:
        workspace, key = self.workspace, self.view.key
        conflicts = set(self.review.dry_run.outcome.conflicts if self.review else ())
        rows = edit_rows(workspace, workspace.unsaved_edits, conflicts, self._unfolded, waiting(workspace), _MOST_ROWS)
        rows = rows or [say(f"Nothing to save. {key('grant')} grants, and {key('fix')} suggests fixes.", "dim")]
        if what_ifs := revised(workspace.edits, lambda change: change if change.layer is Layer.TRANSIENT else None):
            rows += [Row([]), say("What-ifs, never saved", "bold")]
            rows += edit_rows(workspace, what_ifs, (), self._unfolded, (), _MOST_ROWS)
        return rows

    def own_choices(self) -> list[Choice]:
        has_folds = any(isinstance(row.target, PendingEdit) for row in self.rows.rows)
        return [
            *([Choice("unset", "drop edit", self._drop)] if self.workspace.changes else []),
            *([Choice("o", "open or fold", self._fold)] if has_folds else []),
        ]

    def handed_over(self) -> None:
        self.workspace.hand_over(self.workspace.unsaved)
        self._changed()
        self.redraw()

    def _fold(self) -> None:
        target = self.rows.target
        if edit := next((e for e in self.workspace.edits if e == target or target in e.changes), None):
            self._unfolded ^= {edit.label}
            self.redraw()

    def _drop(self) -> None:
        target = self.rows.target
        if isinstance(target, PendingEdit):
            self.workspace.drop(f"dropping: {target.label}", target.changes)
        elif isinstance(target, Change):
            self.workspace.drop(f"dropping an edit to {target.subject}", [target])
        else:
            return
        self._changed()
        self._failure = []
        self.start_review()


class UndoReview(ReviewDialog):
    """The review of taking back the last save."""

    closing_label = "close"
    verb = "take it back"

    def make_review(self, checkpoint: Checkpoint) -> Review:
        return review_undo(self.workspace, self._as_commands, checkpoint, self.view.state.loose_pins)

    def show_no_review(self, error: PermtuiError) -> None:
        if self._failure:
            super().show_no_review(error)
        else:
            self.leave_and(partial(self.base.say, str(error), "denied"))

    def heading(self) -> str:
        return f"{self.review.label}?" if self.review else "Take back the last save?"

    def change_rows(self) -> list[Row]:
        if self.review is None:
            return []
        rows = change_rows(self.workspace.data, worth_showing(self.review.changes), _MOST_UNDONE)
        return [row._replace(target=None) for row in rows] or [say("Its changes are gone already.")]
