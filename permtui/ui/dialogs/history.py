"""The list of who changed what, which can be widened from an entry to its holder and to the server."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from permtui.insight.blame import actions_on
from permtui.model.actions import Action
from permtui.model.entries import Entry
from permtui.present.lines import say
from permtui.present.lists.history import history_listing
from permtui.present.lists.listing import Listing
from permtui.rules.engine import Engine
from permtui.support.progress import Progress
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.listing import ListingDialog
from permtui.ui.view import ExplorerView
from permtui.workspace.server.action_log import MOST_ACTIONS, history_of


class Scope(NamedTuple):
    title: str
    subject: str | None = None
    entry: Entry | None = None


class HistoryList(ListingDialog[Action]):
    def __init__(self, view: ExplorerView, scopes: Sequence[Scope]) -> None:
        """The widest scope comes first, and the list opens on the last."""
        self._scopes, self._at = scopes, len(scopes) - 1
        super().__init__(view, f"History of {scopes[-1].title}", self._read)

    def choices(self, item: Action | None) -> Sequence[Choice]:
        wider = (self._at - 1) % len(self._scopes)
        other = Choice("history", f"of {self._scopes[wider].title}", partial(self._turn_to, wider))
        return [*super().choices(item), *([other] if wider != self._at else [])]

    def _read(self, engine: Engine, _: Progress) -> Listing[Action]:
        scope = self._scopes[self._at]
        actions = history_of(self._view.workspace, scope.subject)
        shown = actions_on(scope.entry, actions, engine.data.tracks) if scope.entry else actions
        cut = say(f"The newest {MOST_ACTIONS:,} are read. permtui log --last N gives more.", "dim")
        listing = history_listing(engine.data, shown, is_of_one=bool(scope.subject))
        return replace(listing, notes=[cut] if len(actions) == MOST_ACTIONS else [])

    def _turn_to(self, at: int) -> None:
        self._at, self.heading = at, f"History of {self._scopes[at].title}"
        self.table.reset()
        self.table.wait()
        self.reload()
