"""The themes to choose from."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.present.columns import Column
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.widgets.table import Table


class Themes(TableDialog[str]):
    def __init__(self, names: Sequence[str], current: str, use: Callable[[str], None]) -> None:
        columns: list[Column[str]] = [Column("", str), Column("", lambda name: "in use" * (name == current), "dim")]
        super().__init__("Themes", Table(columns, "theme", text=str))
        self.add_class("-small")
        self._names, self._use = names, use

    def on_mount(self) -> None:
        self.table.load(self._names)

    def choices(self, item: str | None) -> Sequence[Choice]:
        return [Choice("Enter", "use", partial(self.leave_and, partial(self._use, item)))] if item else []
