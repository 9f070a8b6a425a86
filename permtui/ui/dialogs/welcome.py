"""What opens where there is no data."""

from collections.abc import Callable
from functools import partial

from permtui.model.errors import NoDataError
from permtui.present.lines import Row, say
from permtui.ui.dialogs.dialog import Choice, ListDialog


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
