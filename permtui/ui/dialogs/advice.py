"""Dialogs that answer one question: fixes, who can, a comparison and the pinned checks."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.insight.editing import Edit
from permtui.insight.effective import compare
from permtui.insight.expectations import Result
from permtui.insight.fixes import Fix, fixes_for
from permtui.insight.who_can import Grantee, WhoCan
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.expectations import Expectation
from permtui.model.permissions import Topic
from permtui.model.text import counted
from permtui.present.entries import cause_text
from permtui.present.lines import Jump, Row, say
from permtui.present.reports import difference_rows, fix_rows, result_line
from permtui.rules.explanation import Explanation, Question
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.dialogs.picker import Picker
from permtui.ui.jobs import Breathe
from permtui.ui.panes.roster import users_last
from permtui.ui.view import ExplorerView

_WORKING = [say("Working it out…", "dim")]
_MOST_GRANTEES = 60_000


class Fixes(ListDialog):
    def __init__(self, view: ExplorerView, explanation: Explanation, stage: Callable[[Edit], object]) -> None:
        verb = "deny" if explanation.granted else "grant"
        super().__init__(f"To {verb} {explanation.question.topic} for {explanation.title}", snug=True)
        self._engine = view.workspace.engine
        self._explanation = explanation
        self._stage = stage
        self._taken_early = False

    def on_mount(self) -> None:
        self.show(_WORKING)
        self.offer(Choice("Enter", "apply", self._take))
        self.base.jobs.start("advice", partial(fixes_for, self._engine, self._explanation), self._found, awaited=True)

    def on_unmount(self) -> None:
        self.base.jobs.cancel("advice")

    def _found(self, fixes: list[Fix]) -> None:
        self.show(fix_rows(fixes, not self._explanation.granted), 0, 0)
        if self._taken_early:
            self._take()

    def _take(self) -> None:
        if isinstance(fix := self.rows.target, Fix):
            self.leave_and(partial(self._stage, fix.edit))
        else:
            self._taken_early = self.rows.rows is _WORKING


class WhoCanList(Picker):
    def __init__(self, view: ExplorerView, question: Question) -> None:
        self._where = f" in {show_contexts(question.contexts)}" if question.contexts else ""
        super().__init__(f"Who can {question.topic}{self._where}", _WORKING, "explain", self._open)
        self._view = view
        self._question = question

    def on_mount(self) -> None:
        self.base.jobs.start("advice", self._search, self._found, awaited=True)

    def on_unmount(self) -> None:
        self.base.jobs.cancel("advice")

    def _search(self, breathe: Breathe) -> tuple[list[Row], str]:
        search = WhoCan(self._view.workspace.engine, self._question.topic, self._question.contexts, breathe)
        grantees: list[Grantee] = []
        count = 0
        for count, grantee in enumerate(search, 1):
            if count <= _MOST_GRANTEES:
                grantees.append(grantee)
        grantees.sort(key=lambda grantee: users_last(grantee[0]))
        causes = {id(cause): (cause_text(cause), "dim") for cause in {id(c): c for _, c in grantees}.values()}
        rows = [say(f"! Unreliable: {fault}", "denied") for fault in search.faults[:3]]
        rows += [Row([(f"{record.title:<23} ", ""), causes[id(cause)]], record.id) for record, cause in grantees]
        if count > _MOST_GRANTEES:
            rows.append(say(f"… and {count - _MOST_GRANTEES:,} more: permtui who-can lists them all.", "dim"))
        nobody = say(f"No one can. Esc, then {self._view.key('fix')} suggests how to grant it.", "dim")
        return rows or [nobody], f"{count:,} of {counted(search.checked, 'subject')}"

    def _found(self, result: tuple[list[Row], str]) -> None:
        self.set_rows(result[0])
        self.set_heading(f"Who can {self._question.topic}{self._where}", result[1])

    def _open(self, subject: object) -> None:
        self._view.jump(Jump(str(subject)), self._view.why.rows)


class Comparison(ListDialog):
    def __init__(self, view: ExplorerView, other: str, contexts: Contexts) -> None:
        engine, subject = view.workspace.engine, view.state.subject
        self._titles = [engine.data.record(one).title for one in (subject, other)]
        super().__init__(" and ".join(self._titles))
        asked = view.why.explanation.question.topic if view.why.explanation else None
        self._compare = partial(compare, engine, subject, other, contexts, asked)
        self._view = view

    def on_mount(self) -> None:
        self.show(_WORKING)
        self.base.jobs.start("advice", lambda _: difference_rows(self._compare(), *self._titles), self._found)

    def on_unmount(self) -> None:
        self.base.jobs.cancel("advice")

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
