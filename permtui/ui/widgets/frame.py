"""A pane's frame. With a real border, a new title or colour would repaint all that is inside it."""

from textual.app import ComposeResult
from textual.widget import Widget

from permtui.ui.widgets.bars import Bar
from permtui.ui.widgets.painted import Painted, Picture


class _TitleBar(Bar):
    role = "border"

    def draw(self, width: int, height: int) -> Picture:
        return [
            ([("╭", self.role), *self._arranged(max(0, width - 2), ("─", self.role), 1), ("╮", self.role)], self.ground)
        ]


class _Edge(Painted):
    role = "border"

    def draw(self, width: int, height: int) -> Picture:
        text = f"╰{'─' * (width - 2)}╯" if self.has_class("bottom") else "│".ljust(width)
        return [([(text, self.role)], self.ground)] * height


class Frame(Widget):
    DEFAULT_CSS = """
    Frame { layout: vertical; overflow: hidden; }
    Frame > .top { dock: top; }
    Frame > .bottom { dock: bottom; height: 1; }
    Frame > .left { dock: left; width: 2; height: 100%; }
    Frame > .right { dock: right; width: 1; height: 100%; }
    """

    def __init__(self, *content: Widget, id: str | None = None) -> None:
        super().__init__(id=id)
        self.title_bar = _TitleBar().add_class("top")
        self.active = False
        # The top and the bottom come last, and so cover the ends of the sides.
        self._edges: list[_Edge | _TitleBar] = [
            *(_Edge(classes=side) for side in ("left", "right", "bottom")),
            self.title_bar,
        ]
        self._content = content

    def compose(self) -> ComposeResult:
        yield from self._content
        yield from self._edges

    def set_active(self, active: bool) -> None:
        self.active = active
        for edge in self._edges:
            edge.role = "accent bold" if active else "border"
            edge.redraw()
