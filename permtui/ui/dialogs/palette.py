"""Dialogs about the explorer itself: the help, the palette of commands, and the themes."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.present.columns import Column
from permtui.present.lines import Line, Row, say
from permtui.ui.commands import COMMANDS, LIST_KEYS, SECTIONS, KeyCommand, commands_for_focus
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

_FOR_THIS_PANE = 12
_USEFUL_ANYWHERE = (
    "find",
    "why",
    "denials",
    "problems",
    "search",
    "matrix",
    "save",
    "undo",
    "next-pane",
    "overview",
    "palette",
    "quit",
)


class Palette(TableDialog[KeyCommand]):
    """Typing filters the commands, and Enter runs one. Those that cannot run now are dim, and say why."""

    def __init__(self, view: ExplorerView, heading: str = "Commands") -> None:
        self._view = view
        # Asked now, while the panes still have the focus.
        self._reasons = {command.id: command.why_not(view) for command in COMMANDS.values()}
        table = Table(self._columns(), "command", empty="No command is called that.", search=self._search)
        super().__init__(heading, table, typing=True)

    def on_mount(self) -> None:
        self._search("")

    def choices(self, item: KeyCommand | None) -> Sequence[Choice]:
        if item is None or not item.run:
            return []
        return [Choice("Enter", "run", partial(self.leave_and, partial(self.base.run_command, item.id)))]

    def about(self, item: KeyCommand) -> Sequence[Row]:
        reason = self._reasons.get(item.id)
        return [say(f"Not now: {reason}", "warning") if reason else say(f"Its name in config.yml is {item.id}.", "dim")]

    def _columns(self) -> list[Column[KeyCommand]]:
        return [
            Column("key", self._keys, whole=True),
            Column("does", self._does, whole=True),
            Column("id", lambda command: command.id, "dim", rank=1),
        ]

    def _commands(self) -> list[KeyCommand]:
        return [command for command in COMMANDS.values() if command.id != "palette"]

    def _keys(self, command: KeyCommand) -> Line:
        keys = " ".join(self._view.base.keymap.shown(command.id)[:2])
        return [(keys, "dim" if self._reasons.get(command.id) else "accent bold")]

    def _does(self, command: KeyCommand) -> Line:
        return [(command.help, "dim" if self._reasons.get(command.id) else "")]

    def _search(self, typed: str) -> None:
        """List the commands that match. The one with that key comes first, and then those named for it."""
        keymap, name = self._view.base.keymap, "-".join(typed.lower().split())
        keyed = [command for command in self._commands() if typed.strip() in keymap.shown(command.id)]
        found = [command for command in self._commands() if command.matches(typed) and command not in keyed]
        found.sort(key=lambda command: (command.id != name, not command.id.startswith(name), name not in command.id))
        self.table.load([*keyed, *found], keep_place=False)


class Help(Palette):
    """The help opens on the dozen keys that matter in the focused pane, with all the others below them."""

    def __init__(self, view: ExplorerView) -> None:
        anywhere = [COMMANDS[id] for id in _USEFUL_ANYWHERE if not COMMANDS[id].why_not(view)]
        likeliest = list(dict.fromkeys(command.id for command in (*commands_for_focus(view), *anywhere)))
        self._sections = dict.fromkeys(likeliest[:_FOR_THIS_PANE], "This pane")
        for section, commands in {**SECTIONS, "Lists": tuple(LIST_KEYS.values())}.items():
            self._sections |= {command.id: section for command in commands if command.id not in self._sections}
        super().__init__(view, "Keys, this pane's first")

    def _columns(self) -> list[Column[KeyCommand]]:
        return [*super()._columns()[:2], Column("for", self._section, rank=1)]

    def _commands(self) -> list[KeyCommand]:
        commands = COMMANDS | LIST_KEYS
        return [commands[id] for id in self._sections]

    def _section(self, command: KeyCommand) -> Line:
        section = self._sections[command.id]
        return [(section.lower(), "accent" if section == "This pane" else "dim")]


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
