"""A widget that draws its own lines, and repaints only those that changed. Over SSH every byte counts."""

from typing import Protocol, TypeAlias, cast

from rich.segment import Segment
from textual.color import TRANSPARENT
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from permtui.present.lines import Line
from permtui.ui.palette import Palette

Picture: TypeAlias = list[tuple[Line, str]]
"""Each visible line, already the widget's width, with its ground."""


class _HasPalette(Protocol):
    palette: Palette


class Painted(Widget):
    ALLOW_SELECT = False
    ground = "background"

    def __init__(self, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._picture: Picture = []
        self._drawn_for = (0, 0)

    def draw(self, width: int, height: int) -> Picture:
        raise NotImplementedError

    def redraw(self) -> None:
        width, height = self._drawn_for = self.size
        before, self._picture = self._picture, self.draw(width, height) if width and height else []
        for y in range(height):
            if before[y : y + 1] != self._picture[y : y + 1]:
                self.refresh(Region(0, y, width, 1))

    def render_lines(self, crop: Region) -> list[Strip]:
        """There is no border or padding to add, so Textual's own pass over each line, which is slow, is skipped."""
        width, _ = size = self.size
        if self._drawn_for != size:
            self._drawn_for, self._picture = size, self.draw(*size)
        palette, filters = cast(_HasPalette, self.app).palette, self.app.get_line_filters()
        strips = []
        for y in crop.line_range:
            line, ground = self._picture[y] if y < len(self._picture) else ([(" " * width, "")], self.ground)
            segments = list(
                Segment.simplify(Segment(text, palette.style(roles, ground)) for text, roles in line if text)
            )
            for line_filter in filters:
                segments = line_filter.apply(segments, TRANSPARENT)
            strip = Strip(segments, width)
            strips.append(strip if crop.width == width else strip.crop(crop.x, crop.right))
        return strips
