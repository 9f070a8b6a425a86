"""The pinned checks."""

from collections.abc import Callable

from permtui.insight.expectations import Result
from permtui.model.contexts import show_contexts
from permtui.model.expectations import Expectation
from permtui.model.lookup import resolve_subject
from permtui.present.lines import Row, say
from permtui.present.problems import result_line
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.view import ExplorerView


class Pins(ListDialog):
    def __init__(self, view: ExplorerView, unpin: Callable[[Expectation], object]) -> None:
        super().__init__("Pinned checks", snug=True)
        self._view = view
        self._unpin = unpin

    def on_mount(self) -> None:
        self.data_changed()

    def data_changed(self) -> None:
        results = sorted(self._view.pin_results, key=lambda result: result.holds)
        empty = say(f"None yet. Ask about a permission, and {self._view.key('pin')} pins the answer.", "dim")
        self.show([Row(result_line(result), result, wrap=2) for result in results] or [empty])
        self.offer(
            *([Choice("Enter", "explain", self._explain), Choice("unset", "unpin", self._remove)] if results else [])
        )

    def _explain(self) -> None:
        if isinstance(result := self.rows.target, Result) and not result.error:
            pin, view = result.expectation, self._view
            self.action_close()
            view.player_location.assume_last_place(False)
            subject = resolve_subject(view.workspace.data, pin.subject)
            view.explain(subject, pin.permission, show_contexts(pin.contexts), pin.op)

    def _remove(self) -> None:
        if isinstance(result := self.rows.target, Result):
            self._unpin(result.expectation)
