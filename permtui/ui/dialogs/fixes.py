"""The suggested fixes for a verdict."""

from collections.abc import Sequence
from functools import partial

from permtui.editing.fixes import Fix, fixes_for
from permtui.insight.commands.command import Command
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts
from permtui.present.columns import Column
from permtui.present.commands import step_row
from permtui.present.fixes import NO_FIX, fix_flag, fix_reach, fix_warnings
from permtui.present.lines import Row, say
from permtui.rules.explanation import Explanation
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table


class Fixes(TableDialog[Fix]):
    def __init__(
        self,
        view: ExplorerView,
        explanation: Explanation,
        command: Command | None = None,
        typed: Contexts | None = None,
    ) -> None:
        engine, question = view.workspace.engine, explanation.question
        self._find = partial(fixes_for, engine, explanation, command=command, typed=typed)
        self._command = command
        self._granting = not explanation.granted
        self._stage = view.stage
        self._taken_early = False
        columns: list[Column[Fix]] = [
            Column("edit", lambda fix: fix.edit.label),
            Column("affects", _affects, "dim", key=lambda fix: fix.others, whole=True),
            Column("", fix_flag, whole=True),
        ]
        table = Table(columns, "fix", "fixes", empty=NO_FIX, identity=lambda fix: fix.edit.label)
        what = f"/{command.label}" if command else question.topic
        verb = "grant" if self._granting else "deny"
        super().__init__(f"To {verb} {what} for {name_of(engine.data, question.subject)}", table)

    def on_mount(self) -> None:
        self.set_notes([step_row(self._command)] if self._command else [])
        self.work_out(self._find, self._found)

    def choices(self, item: Fix | None) -> Sequence[Choice]:
        return [Choice("Enter", "apply", partial(self._take, item))] if item or not self.table.is_loaded else []

    def about(self, item: Fix) -> Sequence[Row]:
        warnings = [say(warning, "warning") for warning in fix_warnings(item, self._granting)]
        return [Row([(f"{item.edit.label}. ", "bold"), (fix_reach(item), "dim")], wrap=0), *warnings]

    def _found(self, fixes: list[Fix]) -> None:
        self.table.load(fixes)
        # An Enter typed ahead takes the first, unless that comes with something to read.
        if self._taken_early and fixes and not fix_warnings(fixes[0], self._granting):
            self._take(fixes[0])

    def _take(self, fix: Fix | None) -> None:
        self._taken_early = fix is None
        if fix:
            self.leave_and(partial(self._stage, fix.edit.warning(*fix.cautions)))


def _affects(fix: Fix) -> str:
    return counted(fix.others, "other") if fix.others else "no one else"
