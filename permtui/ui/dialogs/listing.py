"""The dialog that shows any listing, works it out in the background and keeps it up to date."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from permtui.insight.commands.command import Command
from permtui.insight.players.who_can import Grantee
from permtui.model.contexts import in_contexts
from permtui.model.errors import InputError
from permtui.model.permissions import is_action
from permtui.model.subjects import collection_of, identifier_of
from permtui.present.lines import Jump
from permtui.present.lists.listing import Listing, Why
from permtui.present.lists.who_can import who_can_listing
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.support.progress import Progress
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

T = TypeVar("T")


class ListingDialog(TableDialog[T]):
    def __init__(
        self,
        view: ExplorerView,
        heading: str,
        load: Callable[[Engine, Progress], Listing[T]],
        *commands: tuple[str, str],
    ) -> None:
        """Each of `commands` is the id of a key's command that acts on a row, and its label here."""
        super().__init__(heading, Table([]))
        self._view, self._load, self._commands = view, load, commands
        self._engine: Engine | None = None

    def on_mount(self) -> None:
        self.reload()

    def data_changed(self) -> None:
        if self._engine is not self._view.workspace.engine:
            self.reload()

    def reload(self) -> None:
        self._engine = self._view.workspace.engine
        self.work_out(partial(self._load, self._engine), self.show_listing)

    def choices(self, item: T | None) -> Sequence[Choice]:
        if item is None or self.listing is None:
            return []
        target = self.listing.opens(item) if self.listing.opens else None
        return [
            *([Choice("Enter", self.listing.enter, partial(self._open, target))] if target else []),
            *(self.command(*command) for command in self._commands),
            *([self.command("marked", "edit the marked")] if self.table.marks else []),
        ]

    def _open(self, target: Jump | Why) -> None:
        view, data = self._view, self._view.workspace.data
        collection, name = collection_of(target.subject), identifier_of(target.subject)
        if collection == "track" and name in data.tracks:
            self.leave_and(partial(view.go_to_track, name))
        elif not data.exists(target.subject):
            raise InputError(f"The {collection} {name} does not exist now.")
        elif isinstance(target, Why):
            self.leave_and(partial(view.explain, *target))
        else:
            self.leave_and(partial(view.jump, target))


def who_can_dialog(view: ExplorerView, question: Question, command: Command | None) -> ListingDialog[Grantee]:
    typed = view.state.permission or str(question.topic)
    empty = f"No one can. Esc, then {view.key('fix')} suggests how to grant it."

    def load(engine: Engine, progress: Progress) -> Listing[Grantee]:
        return replace(
            who_can_listing(engine, question.topic, command, typed, question.contexts, progress), empty=empty
        )

    what = f"can run /{command.label}" if command else f"has {question.topic}"
    what = f"can do {question.topic}" if is_action(question.topic.key) else what
    return ListingDialog(view, f"Who {what}{in_contexts(question.contexts)}", load)
