"""The suggested fixes for a verdict: edits to stage, and cures that lie in another plugin."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from permtui.editing.fixes import Fix, fixes_for_answer, set_for_question, ways_past
from permtui.insight.commands.asking import Answer
from permtui.insight.gates import Cure
from permtui.insight.wording import name_of
from permtui.model.contexts import parse_contexts
from permtui.model.permissions import Topic
from permtui.model.problems import Place
from permtui.present.columns import Column
from permtui.present.commands import step_row
from permtui.present.fixes import BYPASS_WARNING, NO_FIX, cure_rows, fix_flag, fix_label, fix_reach, fix_warnings
from permtui.present.lines import Row, say
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.sharing import copy_text
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

if TYPE_CHECKING:
    from permtui.insight.actions import ActionAnswer


class Fixes(TableDialog[Fix | Cure]):
    def __init__(
        self, view: ExplorerView, answer: "Answer | ActionAnswer", open_editor: Callable[[Place], object]
    ) -> None:
        engine, typed = view.workspace.engine, parse_contexts(view.state.contexts)
        self._view, self._typed, self._open_editor = view, typed, open_editor
        self._taken_early = False
        if isinstance(answer, Answer):
            self._question, self._command = answer.explanation.question, answer.command
            self._find = partial(fixes_for_answer, engine, answer, typed=typed)
            self._granting = not answer.explanation.granted or answer.refusal is not None
        else:
            self._question, self._command = answer.question, None
            self._find = partial(ways_past, engine, answer.question, answer.gates, typed=typed)
            self._granting = True
        columns: list[Column[Fix | Cure]] = [
            Column("fix", fix_label),
            Column("affects", _affects, "dim", key=lambda fix: fix.others if isinstance(fix, Fix) else 0, whole=True),
            Column("", fix_flag, whole=True),
        ]
        empty = NO_FIX if isinstance(answer, Answer) else "Nothing that permtui can read refuses it."
        table = Table(columns, "fix", "fixes", empty=empty, identity=fix_label)
        what = f"/{self._command.label}" if self._command else str(self._question.topic)
        verb = "allow" if not isinstance(answer, Answer) else "grant" if self._granting else "deny"
        if isinstance(answer, Answer) and answer.allowance:
            verb, what, self._granting = "raise", f"the limit of {answer.allowance.limit.name}", True
        super().__init__(f"To {verb} {what} for {name_of(engine.data, self._question.subject)}", table)

    def on_mount(self) -> None:
        self.set_notes([step_row(self._command)] if self._command else [])
        self.work_out(self._find, self._found)

    def choices(self, item: Fix | Cure | None) -> Sequence[Choice]:
        if not isinstance(item, Cure):
            return [Choice("Enter", "apply", partial(self._take, item))] if item or not self.table.is_loaded else []
        if item.node:
            return [Choice("Enter", "apply", partial(self._set_node, item))]
        if item.command:
            return [Choice("Enter", "copy the command", partial(self._copy, item.command))]
        opening = partial(self.leave_and, partial(self._open_editor, item.place))
        return [Choice("Enter", "open the file", opening)] if item.place.file else []

    def about(self, item: Fix | Cure) -> Sequence[Row]:
        if isinstance(item, Cure):
            return cure_rows(item)
        warnings = [say(warning, "warning") for warning in fix_warnings(item, self._granting)]
        return [Row([(f"{item.edit.label}. ", "bold"), (fix_reach(item), "dim")], wrap=0), *warnings]

    def _found(self, fixes: list[Fix | Cure]) -> None:
        self.table.load(fixes)
        # An Enter typed ahead takes the first, unless that comes with something to read.
        first = next(iter(fixes), None)
        if self._taken_early and isinstance(first, Fix) and not fix_warnings(first, self._granting):
            self._take(first)

    def _take(self, fix: Fix | None) -> None:
        self._taken_early = fix is None
        if fix:
            self.leave_and(partial(self._view.stage, fix.edit.warning(*fix.cautions)))

    def _set_node(self, cure: Cure) -> None:
        view, question = self._view, self._question._replace(topic=Topic(cure.node))
        edit = set_for_question(view.workspace.engine, question, cure.value, view.state.layer, self._typed)
        self.leave_and(partial(view.stage, edit.warning(BYPASS_WARNING) if cure.is_bypass else edit))

    def _copy(self, command: str) -> None:
        said = copy_text(self._view.base, command.splitlines())
        self.leave_and(partial(self._view.say, said))


def _affects(fix: Fix | Cure) -> str:
    if isinstance(fix, Cure):
        return ""
    if fix.mends_rank:
        return fix.who_else or "the rank"
    return counted(fix.others, "other") if fix.others else "no one else"
