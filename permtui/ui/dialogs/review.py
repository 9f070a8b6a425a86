"""The review before a save: the powers at stake, the edits, the way that they will go, their impact and their diff."""

import time
from collections.abc import Callable
from functools import partial

from permtui.insight.expectations import broken_by
from permtui.insight.impact.assessment import impact_of
from permtui.model.changes import Change, apply_changes
from permtui.model.entries import Layer
from permtui.model.errors import PermtuiError
from permtui.present.edits import edit_rows
from permtui.present.impact import impact_rows
from permtui.present.lines import WORKING, Row, say
from permtui.present.powers import power_rows
from permtui.present.problems import result_line
from permtui.present.saves import detail_rows, warning_row, way_rows
from permtui.rules.engine import Engine
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.saving_dialog import MOST_ROWS, SavingDialog
from permtui.ui.jobs import Breathe
from permtui.ui.view import ExplorerView
from permtui.workspace.live.saving import Prospect, Saved, save_prospect, save_unsaved
from permtui.workspace.live.waiting import waiting
from permtui.workspace.records.pending import PendingEdit, revised
from permtui.workspace.saving.saver import ConflictError

_PROGRESS_SECONDS = 1.0
_JOBS = ("plan", "powers", "impact")


class Review(SavingDialog):
    def __init__(self, view: ExplorerView, changed: Callable[[], object], saved: Callable[[Saved], object]) -> None:
        super().__init__("Review", view, changed, saved)
        self._as_commands = view.workspace.read_only and view.workspace.data.origin.is_luckperms
        self._conflicts: set[Change] = set()
        self._unfolded: set[str] = set()
        self._powers: list[Row] | None = None
        self._no_plan: list[Row] = []
        self._impact: list[Row] = []
        self._detail: list[Row] = []
        self._broken: list[Row] = []
        self._planned_for: object = None
        self._entered_early = False

    def on_mount(self) -> None:
        self._plan()

    def on_screen_resume(self) -> None:
        """The console may have been set up meanwhile."""
        if self.prospect:
            self._find_way()

    def on_unmount(self) -> None:
        for job in _JOBS:
            self.base.jobs.cancel(job)

    def data_changed(self) -> None:
        if self._planned_for is not self.workspace.engine and not self.is_saving:
            self._plan()

    def after_failure(self, error: PermtuiError) -> None:
        if isinstance(error, ConflictError):
            self._conflicts = set(error.changes)
        if len(self.failure) == 1:
            self.failure = [self.failure[0]._replace(line=[*self.failure[0].line, (" Your edits are kept.", "denied")])]
        self._plan()

    def handed_over(self) -> None:
        self.workspace.hand_over(self.workspace.unsaved)
        self.changed()
        self._render_rows()

    def _plan(self) -> None:
        workspace, jobs = self.workspace, self.base.jobs
        stored, unsaved = workspace.stored, workspace.unsaved
        self._planned_for = workspace.engine
        has_what_ifs = len(unsaved) < len(workspace.changes)
        after = stored.over(apply_changes(stored.data, unsaved)) if has_what_ifs else workspace.engine
        broken = broken_by(stored, after, [*stored.data.expectations, *self.view.state.loose_pins])
        self._broken = [
            Row([("! Breaks a pinned check:", "denied bold"), *result_line(result)[1:]], wrap=2) for result in broken
        ]
        self.prospect, self._powers, self._no_plan = None, None, []
        self._impact = self._detail = [WORKING]
        for job in _JOBS:
            jobs.cancel(job)
        if unsaved:
            subjects = {change.subject for change in unsaved}
            self._find_way()
            powers = partial(power_rows, stored, after, subjects)
            jobs.start("powers", powers, self._show_powers, self._show_powers_unknown, awaited=True)
            jobs.start("impact", partial(self._assess, stored, after, subjects), self._show_impact, awaited=True)
        self._render_rows()

    def _find_way(self) -> None:
        unsaved, as_commands = self.workspace.unsaved, self._as_commands

        def look(_: Breathe) -> tuple[Prospect, list[Row]]:
            prospect = save_prospect(self.workspace, unsaved, as_commands)
            return prospect, detail_rows(prospect, MOST_ROWS)

        self.base.jobs.start("plan", look, self._show_plan, self._show_no_plan)

    def _assess(self, stored: Engine, after: Engine, subjects: set[str], breathe: Breathe) -> list[Row]:
        jobs, plan, due = self.view.base.jobs, self._planned_for, time.monotonic() + _PROGRESS_SECONDS

        def show(done: int) -> None:
            if self._planned_for is plan and self.is_attached:
                self._show_impact([say(f"Working it out… {done:,} players so far.", "dim")])

        def progress(done: int) -> None:
            nonlocal due
            breathe()
            if done and time.monotonic() > due:
                due = time.monotonic() + _PROGRESS_SECONDS
                jobs.deliver(partial(show, done))

        return impact_rows(impact_of(stored, after, subjects, progress))

    def _show_plan(self, found: tuple[Prospect, list[Row]]) -> None:
        self.prospect, self._detail = found
        self._conflicts = set(self.prospect.outcome.conflicts)
        self._render_rows()
        self._go_on_if_entered()

    def _show_no_plan(self, error: PermtuiError) -> None:
        self._no_plan, self._detail, self._entered_early = [warning_row(str(error), "denied")], [], False
        self._render_rows()

    def _show_powers(self, rows: list[Row]) -> None:
        self._powers = rows
        self._render_rows(top=0 if rows else None)
        self._go_on_if_entered()

    def _show_powers_unknown(self, error: PermtuiError) -> None:
        self._show_powers([warning_row(f"Whether this hands out a dangerous power is not known. {error}")])

    def _show_impact(self, rows: list[Row]) -> None:
        self._impact = rows
        self._render_rows()

    def _render_rows(self, top: int | None = None) -> None:
        if self.is_saving:
            return
        workspace, prospect, key = self.workspace, self.prospect, self.view.key
        edits = workspace.unsaved_edits
        what_ifs = revised(workspace.edits, lambda change: change if change.layer is Layer.TRANSIENT else None)
        self.set_heading(f"Review {counted(len(edits), 'unsaved edit')}")
        rows = [*self.failure, *(self._powers or ()), *self._broken, *self._no_plan]
        rows += map(warning_row, prospect.outcome.warnings if prospect else ())
        rows += way_rows(prospect, workspace.data.origin.store) if prospect else []
        rows += edit_rows(workspace, edits, self._conflicts, self._unfolded, waiting(workspace), MOST_ROWS) or [
            say(f"Nothing to save. {key('grant')} grants, and {key('fix')} suggests fixes.", "dim")
        ]
        if what_ifs:
            rows += [Row([]), say("What-ifs, never saved", "bold")]
            rows += edit_rows(workspace, what_ifs, (), self._unfolded, (), MOST_ROWS)
        if edits:
            rows += [Row([]), say("Impact", "bold"), *self._impact, Row([]), *self._detail]
        # Rows come and go above the cursor, and x must still drop what it pointed at.
        target = self.rows.target
        cursor = next((index for index, row in enumerate(rows) if target is not None and row.target == target), None)
        self.show(rows, cursor, top)
        self._offer_choices(bool(edits), any(isinstance(row.target, PendingEdit) for row in rows))

    def _offer_choices(self, has_unsaved: bool, has_folds: bool) -> None:
        """A narrow terminal hides the last of them."""
        prospect, sharing, choices = self.prospect, self.sharing_choices(), []
        if has_unsaved and (prospect is None or prospect.can_go):
            risky = self._broken or self._powers
            verb = "save over theirs" if self._conflicts else "save anyway" if risky else "save"
            choices.append(Choice("Enter", "try again" if self.failure and verb == "save" else verb, self._save))
        elif sharing:
            choices.append(sharing[0]._replace(key="Enter", label="copy the commands"))
        if prospect and (prospect.route.needs_pasting or (self.failure and prospect.route.sends)):
            choices.append(Choice(self.view.key("console"), "console", partial(self.base.run_command, "console")))
        if self.workspace.changes:
            choices.append(Choice("x", "drop edit", self._drop))
        if has_folds:
            choices.append(Choice("o", "open or fold", self._fold))
        if prospect and self.workspace.data.origin.is_luckperms and not prospect.route.unwritable:
            choices.append(Choice("c", "diff" if self._as_commands else "lp commands", self._toggle))
        self.offer(*choices, *sharing)

    def _toggle(self) -> None:
        self._as_commands = not self._as_commands
        self._find_way()

    def _fold(self) -> None:
        target = self.rows.target
        if edit := next((e for e in self.workspace.edits if e == target or target in e.changes), None):
            self._unfolded ^= {edit.label}
            self._render_rows()

    def _drop(self) -> None:
        target = self.rows.target
        if isinstance(target, PendingEdit):
            self.workspace.drop(f"dropping: {target.label}", target.changes)
        elif isinstance(target, Change):
            self.workspace.drop(f"dropping an edit to {target.subject}", [target])
        else:
            return
        self.changed()
        self.failure = []
        self._plan()

    def _save(self) -> None:
        """Only conflicts that are on the screen are overwritten; one found now is shown first."""
        if self._no_plan:
            self._plan()
        self._entered_early = self.prospect is None or self._powers is None
        if not self._entered_early:
            self.start_saving(partial(save_unsaved, self.workspace, list(self._conflicts)))

    def _go_on_if_entered(self) -> None:
        """An Enter that came before the review was whole counts only if nothing has turned up that needs reading."""
        if self._entered_early and self.prospect and self._powers is not None:
            self._entered_early = False
            if not (self._powers or self._conflicts):
                self.action_pick("Enter")
