"""A single line with clickable parts, some of which yield where it is narrow."""

from collections.abc import Sequence
from typing import NamedTuple

from textual import events

from permtui.present.lines import Line, cleaned
from permtui.ui.widgets.fitting import fitted, width_of
from permtui.ui.widgets.painted import Painted, Picture


class Part(NamedTuple):
    line: Line
    action: str = ""
    """What a click on it runs."""
    rank: int = 0
    """Where not all fit, the highest ranks go first. Rank 0 always stays."""
    short: Line | None = None
    """Tried in its place before it is left out."""


class Parts:
    """This lays out the parts at the left end of a line, and those at the right."""

    def __init__(self) -> None:
        self._left: Sequence[Part] = ()
        self._right: Sequence[Part] = ()
        self._given: object = None
        self._clicks: list[tuple[int, int, str]] = []

    def replace(self, left: Sequence[Part], right: Sequence[Part] = ()) -> bool:
        """Take new parts, and return whether they differ from the last."""
        given, self._given = self._given, (list(left), list(right))
        if given == self._given:
            return False
        self._left, self._right = ([part._replace(line=cleaned(part.line)) for part in side] for side in (left, right))
        return True

    def action_at(self, x: int) -> str:
        return next((action for start, end, action in self._clicks if start <= x < end), "")

    def arranged(self, width: int, filler: tuple[str, str] = (" ", ""), offset: int = 0) -> Line:
        left, right = list(self._left), list(self._right)
        excess = sum(width_of(part.line) for part in (*left, *right)) - width
        while excess > 0:
            last = max((*left, *right), key=lambda part: part.rank)
            if not last.rank:
                break
            excess -= width_of(last.line) - width_of(last.short or [])
            side = left if last in left else right
            side[(at := side.index(last)) : at + 1] = (
                [Part(last.short, last.action, last.rank - 1)] if last.short else []
            )
        room = max(0, width - sum(width_of(part.line) for part in right))
        self._clicks = []
        for parts, x in ((left, offset), (right, offset + room)):
            for part in parts:
                self._clicks += [(x, x + width_of(part.line), part.action)] if part.action else []
                x += width_of(part.line)
        line = [span for part in left for span in part.line]
        gap = room - width_of(line)
        line = [*line, (filler[0] * gap, filler[1])] if gap >= 0 else fitted(line, room)
        return fitted([*line, *(span for part in right for span in part.line)], width)


class Bar(Painted):
    DEFAULT_CSS = "Bar { height: 1; }"

    def __init__(self, id: str | None = None, ground: str = "background") -> None:
        super().__init__(id=id)
        self.ground = ground
        self._parts = Parts()

    def show(self, left: Sequence[Part], right: Sequence[Part] = ()) -> None:
        if self._parts.replace(left, right):
            self.redraw()

    def draw(self, width: int, height: int) -> Picture:
        return [(self._parts.arranged(width), self.ground)]

    async def on_click(self, event: events.Click) -> None:
        if action := self._parts.action_at(event.x):
            await self.screen.run_action(action)


def title(text: str, role: str = "bold") -> Part:
    return Part([(f" {text} ", role)])


def key_hint(key: str, label: str, action: str = "", rank: int = 0) -> Part:
    return Part([(f" {key}", "accent bold"), (f" {label} ", "")], action, rank)
