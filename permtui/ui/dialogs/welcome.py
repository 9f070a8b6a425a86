"""What opens in place of the explorer, where there is no data or there are several servers."""

import os
from collections.abc import Callable, Sequence
from functools import partial

from permtui.model.errors import NoDataError, ServersBelowError
from permtui.present.columns import Column
from permtui.present.lines import Row, say
from permtui.ui.dialogs.dialog import Choice, ListDialog
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.widgets.table import Table


class Welcome(ListDialog):
    closing_label = "quit"

    def __init__(self, error: NoDataError, open_demo: Callable[[str], None]) -> None:
        super().__init__("No permission data here", snug=True)
        self._error = error
        self.offer(
            Choice("Enter", "try the demo", partial(open_demo, "sponge")),
            Choice("p", "its Paper server", partial(open_demo, "paper")),
        )

    def on_mount(self) -> None:
        places = [Row([(" · ", "dim"), (place.strip(), "")], wrap=3) for place in self._error.cause.split("\n")[1:]]
        advice = "Run permtui in your server's folder, or give it the path. permtui init makes a new data folder."
        self.show([say(f"In {self._error.file}, permtui looked for:"), *places, Row([]), say(advice)])

    def action_close(self) -> None:
        self.app.exit(2)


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
