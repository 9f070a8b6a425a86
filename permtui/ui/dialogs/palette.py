"""Every command, found by its name, its description or the admin's other words for it."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.present.columns import Column
from permtui.ui.commands import COMMANDS, Command, Keymap
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.widgets.table import Table


class Palette(TableDialog[Command]):
    def __init__(self, keymap: Keymap, run: Callable[[str], None]) -> None:
        columns: list[Column[Command]] = [
            Column("key", lambda command: "".join(keymap.shown(command.id)[:1]), "accent", whole=True),
            Column("does", lambda command: command.help, whole=True),
            Column("id", lambda command: command.id, "dim", rank=1),
        ]
        table = Table(columns, "command", empty="No command is called that.", search=self._search)
        super().__init__("Commands", table, typing=True)
        self._run = run

    def on_mount(self) -> None:
        self._search("")

    def choices(self, item: Command | None) -> Sequence[Choice]:
        return [Choice("Enter", "run", partial(self.leave_and, partial(self._run, item.id)))] if item else []

    def _search(self, typed: str) -> None:
        """Those named for it come first."""
        words = typed.lower().split()
        found = [
            command
            for command in COMMANDS.values()
            if command.id != "palette"
            and all(word in f"{command.id} {command.help} {command.words}".lower() for word in words)
        ]
        name = "-".join(words)
        found.sort(key=lambda command: (command.id != name, not command.id.startswith(name), name not in command.id))
        self.table.load(found, keep_place=False)
