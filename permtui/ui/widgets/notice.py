"""A message over the bottom of the screen, until the next key."""

from permtui.present.lines import Row
from permtui.ui.widgets.fitting import laid_out
from permtui.ui.widgets.painted import Painted, Picture

_MOST_LINES = 5


class Notice(Painted):
    DEFAULT_CSS = "Notice { dock: bottom; layer: notice; height: 1; display: none; }"
    ground = "panel"
    text = ""
    _role = ""

    def say(self, text: str, role: str = "") -> None:
        self.text, self._role = text, role
        self.styles.height = len(self.draw(self.app.size.width, _MOST_LINES))
        self.display = True
        self.redraw()

    def dismiss(self) -> None:
        if self.text:
            self.text, self.display = "", False

    def on_click(self) -> None:
        self.dismiss()

    def draw(self, width: int, height: int) -> Picture:
        flag = " ! " if self._role in ("denied", "warning") else " ● "
        row = Row([(flag, f"{self._role or 'accent'} bold"), (self.text.replace("\n", " "), self._role)], wrap=3)
        return [(line, self.ground) for line in laid_out(row, width)[:height]]
