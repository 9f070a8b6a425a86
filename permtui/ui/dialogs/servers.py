"""What opens on a folder above several servers."""

import os
from collections.abc import Callable, Sequence
from functools import partial

from permtui.model.errors import ServersBelowError
from permtui.present.columns import Column
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.widgets.table import Table


class ServerChoice(TableDialog[str]):
    closing_label = "quit"

    def __init__(self, error: ServersBelowError, open_server: Callable[[str], None]) -> None:
        columns: list[Column[str]] = [Column("server", str), Column("platform", error.servers.__getitem__, "dim")]
        super().__init__(f"Servers in {os.path.basename(error.file)}", Table(columns, "server"))
        self._error = error
        self._open = open_server

    def on_mount(self) -> None:
        self.table.load(list(self._error.servers))

    def choices(self, item: str | None) -> Sequence[Choice]:
        return [Choice("Enter", "open", partial(self._open, os.path.join(self._error.file, item)))] if item else []

    def action_close(self) -> None:
        self.app.exit(2)
