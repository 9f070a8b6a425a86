"""A short list of things to do, each on its own key."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.present.lines import Row, say
from permtui.ui.dialogs.dialog import Choice, ListDialog


class Menu(ListDialog):
    closing_label = "cancel"

    def __init__(self, heading: str, choices: Sequence[Choice], notes: Sequence[Row] = ()) -> None:
        """It closes before a choice runs."""
        super().__init__(heading, snug=True)
        self._menu, self._notes = choices, notes
        self.offer(Choice("Enter", "choose", lambda: self._run(self.rows.target)))

    def on_mount(self) -> None:
        keys = ["".join(keys[:1]) for keys in self.keys_of(self._menu)]
        width = max(map(len, keys)) + 2
        rows = [
            Row([(key.ljust(width), "accent bold"), (choice.label, "")], choice, wrap=width)
            for key, choice in zip(keys, self._menu, strict=True)
        ]
        self.show([*rows, *self._notes])

    def current_choices(self) -> Sequence[Choice]:
        return [*super().current_choices(), *(one._replace(run=partial(self._run, one)) for one in self._menu)]

    def _run(self, choice: object) -> None:
        if isinstance(choice, Choice):
            self.leave_and(choice.run)


def mode_menu(heading: str, stay: str, switch: str, run: Callable[[], object], about: str) -> Menu:
    """Return a menu that guards a mode. It opens on staying and has no letters, so stray typing cannot switch."""
    return Menu(heading, [Choice("", stay, lambda: None), Choice("", switch, run)], [Row([]), say(about, "dim")])
