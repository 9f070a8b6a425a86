"""Dialogs that answer one question: fixes, a comparison and the pinned checks."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.insight.editing import Edit
from permtui.insight.effective import compare
from permtui.insight.expectations import Result
from permtui.insight.fixes import Fix, fixes_for
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.expectations import Expectation
from permtui.model.permissions import Topic
from permtui.model.text import counted
from permtui.present.lines import WORKING, Jump, Row, say
from permtui.present.reports import difference_rows, fix_rows, result_line
from permtui.rules.explanation import Explanation
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.view import ExplorerView


class Fixes(ListDialog):
    def __init__(self, view: ExplorerView, explanation: Explanation, stage: Callable[[Edit], object]) -> None:
        verb = "deny" if explanation.granted else "grant"
        super().__init__(f"To {verb} {explanation.question.topic} for {explanation.title}", snug=True)
        self._engine = view.workspace.engine
        self._explanation = explanation
        self._stage = stage
        self._taken_early = False

    def on_mount(self) -> None:
        self.show([WORKING])
        self.offer(Choice("Enter", "apply", self._take))
        self.work_out(partial(fixes_for, self._engine, self._explanation), self._found)

    def _found(self, fixes: list[Fix]) -> None:
        self.show(fix_rows(fixes, not self._explanation.granted), 0, 0)
        if self._taken_early:
            self._take()

    def _take(self) -> None:
        if isinstance(fix := self.rows.target, Fix):
            self.leave_and(partial(self._stage, fix.edit))
        else:
            self._taken_early = WORKING in self.rows.rows


class Comparison(ListDialog):
    def __init__(self, view: ExplorerView, other: str, contexts: Contexts) -> None:
        engine, subject = view.workspace.engine, view.state.subject
        self._titles = [engine.data.record(one).title for one in (subject, other)]
        super().__init__(" and ".join(self._titles))
        asked = view.why.explanation.question.topic if view.why.explanation else None
        self._compare = partial(compare, engine, subject, other, contexts, asked)
        self._view = view

    def on_mount(self) -> None:
        self.show([WORKING])
        self.work_out(lambda _: difference_rows(self._compare(), *self._titles), self._found)

    def _found(self, rows: Sequence[Row]) -> None:
        self.show(rows, 0, 0)
        self.set_heading(" and ".join(self._titles), counted(len(rows) // 3, "difference"))
        self.offer(Choice("Enter", "explain", self._explain))

    def _explain(self) -> None:
        if isinstance(topic := self.rows.target, Topic):
            self.leave_and(partial(self._view.ask, str(topic)))


class Pins(ListDialog):
    def __init__(self, view: ExplorerView, unpin: Callable[[Expectation], object]) -> None:
        super().__init__("Pinned checks", snug=True)
        self._view = view
        self._unpin = unpin

    def on_mount(self) -> None:
        self.data_changed()

    def data_changed(self) -> None:
        results = sorted(self._view.pin_results, key=lambda result: result.holds)
        empty = say(f"None yet. Ask a question, then {self._view.key('pin')} pins its answer.", "dim")
        self.show([Row(result_line(result), result, wrap=2) for result in results] or [empty])
        self.offer(
            *([Choice("Enter", "explain", self._explain), Choice("x", "unpin", self._remove)] if results else [])
        )

    def _explain(self) -> None:
        if isinstance(result := self.rows.target, Result) and result.explanation:
            question, view = result.explanation.question, self._view
            self.action_close()
            view.state.op = question.op
            view.ask(question.topic.key, show_contexts(question.contexts))
            view.jump(Jump(question.subject), view.why.rows)

    def _remove(self) -> None:
        if isinstance(result := self.rows.target, Result):
            self._unpin(result.expectation)
