"""The list of who changed what."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from permtui.insight.blame import actions_on
from permtui.model.actions import Action
from permtui.model.entries import Entry
from permtui.model.errors import InputError
from permtui.model.subjects import collection_of, identifier_of
from permtui.present.clock import date_text, when_text
from permtui.present.columns import Column
from permtui.present.history import NOT_LOGGED, subject_cell
from permtui.present.lines import Jump, Row, say
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Breathe
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table
from permtui.workspace.server.action_log import MOST_ACTIONS, history_of


class Scope(NamedTuple):
    title: str
    subject: str | None = None
    entry: Entry | None = None


class HistoryList(TableDialog[Action]):
    def __init__(self, view: ExplorerView, scopes: Sequence[Scope]) -> None:
        """The widest scope comes first, and the list opens on the last."""
        self._view, self._scopes, self._at = view, scopes, len(scopes) - 1
        columns: list[Column[Action]] = [
            Column("when", lambda action: when_text(action.time), "dim", key=lambda action: -action.time, whole=True),
            Column("who", lambda action: action.actor),
            Column("on", lambda action: [] if self._scope.subject else subject_cell(view.workspace.data, action)),
            Column("did", lambda action: action.brief),
        ]
        super().__init__("History", Table(columns, "action", empty=f"Nothing is logged. {NOT_LOGGED}"))

    def on_mount(self) -> None:
        self.data_changed()

    def data_changed(self) -> None:
        self.heading = f"History of {self._scope.title}"
        self.work_out(partial(self._read, self._scope), self._show)

    def choices(self, item: Action | None) -> Sequence[Choice]:
        wider = (self._at - 1) % len(self._scopes)
        go = [Choice("Enter", "go there", partial(self._go, item.subject))] if item and item.subject else []
        other = Choice(self._view.key("history"), f"of {self._scopes[wider].title}", partial(self._turn_to, wider))
        return [*go, *([other] if wider != self._at else [])]

    def about(self, item: Action) -> Sequence[Row]:
        on = subject_cell(self._view.workspace.data, item)
        return [
            Row(
                [
                    (f"{date_text(item.time)}, {item.actor}{' on ' if on else ''}", ""),
                    *on,
                    (f": {item.description}", ""),
                ],
                wrap=0,
            )
        ]

    @property
    def _scope(self) -> Scope:
        return self._scopes[self._at]

    def _read(self, scope: Scope, _: Breathe) -> tuple[list[Action], bool]:
        workspace = self._view.workspace
        actions = history_of(workspace, scope.subject)
        shown = actions_on(scope.entry, actions, workspace.data.tracks) if scope.entry else actions
        return shown, len(actions) == MOST_ACTIONS

    def _show(self, found: tuple[list[Action], bool]) -> None:
        actions, is_cut = found
        self.set_notes([say(f"The newest {MOST_ACTIONS:,} are read. permtui log --last N gives more.", "dim")] * is_cut)
        self.table.load(actions)

    def _turn_to(self, at: int) -> None:
        self._at = at
        self.table.reset()
        self.table.wait()
        self.data_changed()

    def _go(self, subject: str) -> None:
        view, name = self._view, identifier_of(subject)
        data = view.workspace.data
        if collection_of(subject) == "track" and name in data.tracks:
            self.leave_and(partial(view.go_to_track, name))
        elif data.exists(subject):
            self.leave_and(partial(view.jump, Jump(subject)))
        else:
            raise InputError(f"The {collection_of(subject)} {name} is gone.")
