"""What the reviews of a save and of an undo share: it runs with the dialog open, and a failure shows there."""

import time
from collections.abc import Callable, Sequence
from functools import partial

from permtui.model.errors import PermtuiError
from permtui.present.lines import Row, say
from permtui.present.saves import change_rows
from permtui.storage.console.base import ConsoleError
from permtui.storage.source import Progress
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.sharing import copy_text, write_beside
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.bars import key_hint
from permtui.workspace.live.saving import PartlySavedError, Prospect, Saved

MOST_ROWS = 3_000
_MOST_EFFECTS = 4
_PROGRESS_SECONDS = 0.25
_BAR_CELLS = 20


class SavingDialog(ListDialog):
    closing_label = "back"

    def __init__(
        self, heading: str, view: ExplorerView, changed: Callable[[], object], saved: Callable[[Saved], object]
    ) -> None:
        super().__init__(heading)
        self.view = view
        self.workspace = view.workspace
        self.changed = changed
        self.prospect: Prospect | None = None
        self.failure: list[Row] = []
        self.is_saving = False
        self._saved = saved
        self._wants_stop = False

    def action_close(self) -> None:
        if not self.is_saving:
            super().action_close()

    def start_saving(self, save: Callable[[Progress], Saved]) -> None:
        if self.is_saving or self.prospect is None:
            return
        self.is_saving, self._wants_stop = True, False
        console = self.prospect.route.console if self.prospect.route.sends else None
        doing = f"Sending through {console.label}" if console else "Saving"
        self.offer(*([Choice("x", "stop", self._stop)] if console else []))
        self.keys.show([key_hint("x", "stop", "pick('x')")] if console else [])  # Esc does nothing meanwhile
        self.set_heading(f"{doing}…")
        due = time.monotonic() + _PROGRESS_SECONDS

        def progress(done: int, total: int) -> None:
            nonlocal due
            if self._wants_stop:
                raise ConsoleError("You stopped it.")
            if time.monotonic() > due:
                due = time.monotonic() + _PROGRESS_SECONDS
                self.base.jobs.deliver(partial(self._show_progress, doing, done, total))

        self.base.jobs.start("save", lambda _: save(progress), self._done, self._failed)

    def after_failure(self, error: PermtuiError) -> None:
        """Show what is still to do, below `failure`."""
        raise NotImplementedError

    def sharing_choices(self) -> list[Choice]:
        if self.prospect is None or self.prospect.plan is None:
            return []
        lines = self.prospect.plan.lines
        return [
            Choice("y", "copy", partial(self._share, partial(copy_text, self.app), lines)),
            Choice("w", "write to a file", partial(self._share, partial(write_beside, "lp-commands"), lines)),
        ]

    def handed_over(self) -> None:
        """The admin has the commands now."""

    def _share(self, share: Callable[[Sequence[str]], str], lines: Sequence[str]) -> None:
        said = share(lines)
        self.handed_over()
        self.base.say(said)

    def _stop(self) -> None:
        self._wants_stop = True
        self.base.say("Stopping, once the store shows what has been sent.")

    def _show_progress(self, doing: str, done: int, total: int) -> None:
        if self.is_saving:
            cells = _BAR_CELLS * min(done, total) // max(1, total)
            self.set_heading(f"{doing} {'█' * cells}{'░' * (_BAR_CELLS - cells)} {done:,} of {total:,}")

    def _done(self, saved: Saved) -> None:
        self.is_saving = False
        self.leave_and(partial(self._saved, saved))

    def _failed(self, error: PermtuiError) -> None:
        self.is_saving = False
        self.failure = [Row([("✗ ", "denied bold"), (str(error), "denied")], wrap=2)]
        if isinstance(error, PartlySavedError) and (applied := error.saved.outcome.applied):
            effects = [row._replace(target=None) for row in change_rows(self.workspace.data, applied, _MOST_EFFECTS)]
            self.failure += [Row([]), say("Took effect", "bold"), *effects, Row([]), say("Still to do", "bold")]
        self.changed()
        self.notice.dismiss()
        self.after_failure(error)
        self.rows.show(self.rows.rows, top=0)
