"""A pane's frame. With a real border, a new title or colour would repaint all that is inside it."""

from collections.abc import Iterable, Sequence

from textual import events
from textual.app import ComposeResult
from textual.geometry import Region
from textual.widget import Widget

from permtui.present.lines import Line
from permtui.ui.widgets.bars import Part, Parts
from permtui.ui.widgets.fitting import fitted
from permtui.ui.widgets.painted import Painted, Picture


class Frame(Painted):
    """A frame draws its edges, title and labels itself, since each further widget would slow every frame."""

    DEFAULT_CSS = "Frame { layout: vertical; overflow: hidden; padding: 1 1 1 2; }"

    def __init__(self, *content: Widget, id: str | None = None) -> None:
        super().__init__(id=id)
        self.active = False
        self.labels: Sequence[str] = ()
        """For the first lines, whose widgets leave a margin for them."""
        self._title, self._foot = Parts(), Parts()
        self._content = content
        self.late: Sequence[Widget] = ()
        """Those of the content that start hidden. Each would slow the first frame, so they wait for `mount_late`."""

    def compose(self) -> ComposeResult:
        yield from (widget for widget in self._content if widget not in self.late)

    def mount_late(self) -> None:
        late, self.late = self.late, ()
        for widget in late:
            self.mount(widget, before=self._content.index(widget))

    def set_title(self, left: Sequence[Part], right: Sequence[Part] = ()) -> None:
        if self._title.replace(left, right):
            self.redraw()

    def set_foot(self, left: Sequence[Part], right: Sequence[Part] = ()) -> None:
        if self._foot.replace(left, right):
            self.redraw()

    def set_active(self, active: bool) -> None:
        if active != self.active:
            self.active = active
            self.redraw()

    def backdrop(self, width: int) -> list[Line]:
        """Return the lines that lie behind the content. The last is repeated."""
        return [*(fitted([(label, "dim")], width) for label in self.labels), [(" " * width, "")]]

    def draw(self, width: int, height: int) -> Picture:
        role, span = "accent bold" if self.active else "border", max(0, width - 2)
        padding = self.styles.padding
        left = ("│".ljust(padding.left), role)
        inside = [[left, *line, ("│", role)] for line in self.backdrop(max(0, width - padding.width))]
        lines = [
            [("╭", role), *self._title.arranged(span, ("─", role), 1), ("╮", role)],
            *(inside + inside[-1:] * height)[: max(0, height - 2)],
            [("╰", role), *self._foot.arranged(span, ("─", role), 1), ("╯", role)],
        ]
        return [(line if width > padding.width else fitted(line, width), self.ground) for line in lines]

    def changed_parts(self, line: Region, was: Picture, now: Picture) -> Iterable[Region]:
        if was and now and len(now[0][0]) > 2 and was[0][0][1:-1] == now[0][0][1:-1]:
            return Region(0, line.y, self.styles.padding.left, 1), Region(line.width - 1, line.y, 1, 1)
        return (line,)

    async def on_click(self, event: events.Click) -> None:
        x, y = event.screen_offset - self.region.offset
        edge = {0: self._title, self.region.height - 1: self._foot}.get(y)
        if edge and (action := edge.action_at(x)):
            await self.screen.run_action(action)
