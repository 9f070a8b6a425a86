"""The live list of problems."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from permtui.editing.editor import Edit
from permtui.editing.repairs import harmless, repair_verb, repairs
from permtui.insight.audit import power_warnings
from permtui.insight.lint.problems import lint_everyone
from permtui.model.changes import apply_changes
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.problems import Place, Problem, Severity
from permtui.present.lines import Jump, say
from permtui.present.lists.problems import ProblemRow, problems_listing
from permtui.rules.engine import Engine
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Checkpoint
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.arrangement import Fold
from permtui.ui.widgets.table import Table

_ROOM_FOR_FILE = 110


class Problems(TableDialog[ProblemRow]):
    def __init__(
        self,
        view: ExplorerView,
        stage: Callable[[Edit], object],
        open_editor: Callable[[Place], object],
        at: Problem | None = None,
    ) -> None:
        self._view = view
        self._stage = stage
        self._open_editor = open_editor
        self._at = at
        self._shown: list[Problem] | None = None
        super().__init__("Problems", Table([]))

    def on_mount(self) -> None:
        self.data_changed()

    def data_changed(self) -> None:
        state, workspace = self._view.state, self._view.workspace
        if state.problems is self._shown:
            return
        self._shown = state.problems
        notes = sum(problem.severity is Severity.INFO for problem in state.problems)
        counts = [counted(len(state.problems) - notes, "problem"), *([counted(notes, "note")] if notes else [])]
        self.heading = ", ".join([*counts, *([f"{len(state.mended):,} mended"] if state.mended else [])])
        listing = problems_listing(state.problems, state.mended, shows_file=self.app.size.width >= _ROOM_FOR_FILE)
        unread = [] if workspace.data.players.complete else [say("Not all players are loaded.", "dim")]
        self.table.folding |= listing.starts_folded
        self.show_listing(replace(listing, notes=unread))
        if at := self._at:
            self._at = None
            self.table.select(lambda one: one.problem == at)

    def set_heading(self, heading: str, note: str = "") -> None:
        """Set the heading. It has the counts, so the table's own adds only what is filtered or marked."""
        super().set_heading(heading, note if self.table.filter.text or self.table.marks else "")

    def choices(self, item: ProblemRow | None) -> Sequence[Choice]:
        chosen = self._chosen_problems()
        verbs = {verb for problem in chosen if (verb := repair_verb(problem))}
        verb = next(iter(verbs)) if len(verbs) == 1 else "mend"
        what = "those nodes" if verb == "deny" else "it" if len(chosen) == 1 else "them"
        mending = Choice("fix", f"{verb} {what}", partial(self._mend, chosen))
        return [
            *([Choice("Enter", "go there", partial(self._go, item.problem))] if item else []),
            *([mending] if verbs else []),
            *([self.command("marked", "edit the marked")] if self.table.marks else []),
            *([Choice("a", "tidy all", self._tidy)] if self._shown else []),
            *([Choice("editor", "$EDITOR", partial(self._open_editor, item.problem.place))] if item else []),
            *([self.command("undo", "undo")] if self._view.state.mended else []),
        ]

    def _chosen_problems(self) -> list[Problem]:
        table = self.table
        chosen = table.chosen
        if not chosen and isinstance(fold := table.target, Fold):
            chosen = [one for one in table.shown if one.heading == fold.plugin]
        return [one.problem for one in chosen if not one.is_mended]

    def _go(self, problem: Problem) -> None:
        view = self._view
        if problem.gap:
            self.leave_and(partial(view.go_to_track, problem.gap.track))
        elif problem.subject and (record := view.workspace.data.find(problem.subject)):
            layer = Layer.PERSISTENT if problem.file == record.file else Layer.TRANSIENT
            meaning = problem.mend.remove[0].meaning if problem.mend and problem.mend.remove else None
            jump = Jump(problem.subject, layer, None if problem.line else meaning, problem.line)
            self.leave_and(partial(view.jump, jump))
        else:
            raise InputError(f"That is not in any group or player. {self._view.key('editor')} opens the file.")

    def _mend(self, problems: Sequence[Problem]) -> None:
        engine = self._view.workspace.engine

        def work(checkpoint: Checkpoint) -> Edit:
            edit = repairs(engine, problems)
            after = engine.over(apply_changes(engine.data, edit.changes))
            if dangers := power_warnings(engine, after, {change.subject for change in edit.changes}, checkpoint):
                raise InputError(f"Not mended. {dangers[0]} If that is meant, edit the entry yourself.")
            if not edit.changes:
                raise InputError(
                    f"Its entries are right now. Saving clears it, and {self._view.key('editor')} opens the file."
                )
            return edit

        self.work_out(work, partial(self._mended, engine))

    def _tidy(self) -> None:
        engine = self._view.workspace.engine

        def work(checkpoint: Checkpoint) -> Edit:
            # The list may be an edit behind, and a proof holds only for the data that it was made on.
            edit = repairs(engine, harmless(engine, lint_everyone(engine, checkpoint)))
            if not edit.changes:
                raise InputError(f"Each repair that is left could change an answer. {self._view.key('fix')} mends one.")
            return edit._replace(label=f"{edit.label}, which changes no answer")

        self.work_out(work, partial(self._mended, engine))

    def _mended(self, engine: Engine, edit: Edit) -> None:
        if engine is not self._view.workspace.engine:
            raise InputError("The data changed meanwhile. Press that again.")
        self.table.clear_marks()
        self._stage(edit)
