"""The list of who was refused what lately."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from permtui.insight.denials import Denial
from permtui.model.contexts import show_contexts
from permtui.model.subjects import DEFAULT_GROUP
from permtui.present.lines import say
from permtui.present.lists import denials as shown
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table
from permtui.workspace.server.denials import name_from_the_log

_LOOK_BACK = "a"


class DenialList(TableDialog[Denial]):
    def __init__(self, view: ExplorerView) -> None:
        self._view, self._watch = view, view.log_watch
        self._unread = ""
        super().__init__("Refused lately", Table([]))

    def on_mount(self) -> None:
        self._watch.listeners.append(self._show)
        self._show()

    def on_unmount(self) -> None:
        self._watch.listeners.remove(self._show)

    def action_close(self) -> None:
        super().action_close()
        self._watch.mark_seen()

    def choices(self, item: Denial | None) -> Sequence[Choice]:
        why = [Choice("Enter", "why", partial(self.leave_and, partial(open_denial, self._view, item)))] if item else []
        can_look_back = self._unread and not self._watch.is_looking_back
        return [*why, *([Choice(_LOOK_BACK, "older logs", self._watch.look_back)] if can_look_back else [])]

    def _show(self) -> None:
        watch, log = self._watch, self._watch.log
        if log is None:
            return
        unread = self._unread = shown.left_out(log)
        if unread and not (watch.denials or watch.is_looking_back):
            watch.look_back()  # with nothing recent, the admin would ask for it next
            return
        notes = [say(f"! {warning}", "warning") for warning in shown.log_warnings(log)]
        if watch.is_looking_back:
            notes.append(say(f"Reading {unread or log.name}…", "dim"))
        elif unread:
            notes.append(say(f"Not read: {unread}. {_LOOK_BACK} looks back.", "dim"))
        elif not log.exists:
            notes.append(say(f"There is no {log.name}.", "warning"))
        self.set_notes(notes)
        self.heading = f"Refused lately · {watch.unseen:,} new" if watch.unseen else "Refused lately"
        if watch.denials is not self.table.items and (watch.denials or not watch.is_looking_back):
            was_at_top = self.table.top == 0
            self.show_listing(replace(shown.denials_listing(watch.denials, watch.is_new), notes=notes))
            if was_at_top:  # the cursor stays on its row, and new ones come into view above it
                self.table.show(self.table.rows, None, 0)
        self.follow_cursor()


def open_denial(view: ExplorerView, denial: Denial) -> None:
    """Open the why panel on that player, command and place."""
    view.player_location.assume_last_place(True)
    view.explain(denial.subject or DEFAULT_GROUP, denial.asked, show_contexts(denial.where.typed))
    if not denial.subject:
        view.base.say(f"{denial.name}: {denial.reason} This is the answer for the default group.", "warning")
    elif denial.differs or denial.granted is None:
        view.base.say(denial.reason)
    if denial.subject and not view.workspace.data.record(denial.subject).name:
        view.base.jobs.start(
            "name", lambda _: name_from_the_log(view.workspace, denial), lambda _: view.refresh_data(), awaited=True
        )
