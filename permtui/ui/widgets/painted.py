"""A widget that draws its own lines, and repaints only those that changed. Over SSH every byte counts."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Protocol, TypeAlias, cast

from textual.color import TRANSPARENT
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from permtui.present.lines import Line
from permtui.ui.colours import Colours

Picture: TypeAlias = list[tuple[Line, str]]
"""Each visible line, already the widget's width, with its ground."""


class _HasColours(Protocol):
    colours: Colours


class Painted(Widget):
    """A painted widget draws its own lines, padding included."""

    ALLOW_SELECT = False
    ground = "background"

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._picture: Picture = []
        self._drawn_for = (0, 0)
        self._strips: dict[int, Strip] = {}
        self._painted_with: Colours | None = None
        self._held_back = False

    def draw(self, width: int, height: int) -> Picture:
        raise NotImplementedError

    @contextmanager
    def drawn_once(self) -> Iterator[None]:
        """Hold drawing back until several changes in a row are done."""
        self._held_back = True
        try:
            yield
        finally:
            self._held_back = False
            self.redraw()

    def redraw(self) -> None:
        if self._held_back:
            return
        width, height = size = self.region.size
        before, self._picture = self._picture, self.draw(width, height) if width and height else []
        if size != self._drawn_for:
            self._drawn_for, self._strips = size, {}
        regions: list[Region] = []
        for y in range(height):
            if (was := before[y : y + 1]) != (now := self._picture[y : y + 1]):
                self._strips.pop(y, None)
                regions += self.changed_parts(Region(0, y, width, 1), was, now)
        if regions:
            back = -self.content_offset
            self.refresh(*(region.translate(back) for region in regions))

    def changed_parts(self, line: Region, was: Picture, now: Picture) -> Iterable[Region]:
        return (line,)

    def render_lines(self, crop: Region) -> list[Strip]:
        """Return the lines, which are kept, since Textual asks every widget near a change for all of them."""
        size, colours = self.region.size, cast(_HasColours, self.app).colours
        if self._drawn_for != size:
            self._drawn_for, self._picture, self._strips = size, self.draw(*size) if all(size) else [], {}
        if self._painted_with is not colours:
            self._painted_with, self._strips = colours, {}
        kept = self._strips
        strips = [kept[y] if y in kept else self._paint(y, size.width, colours) for y in crop.line_range]
        return strips if crop.width == size.width else [strip.crop(crop.x, crop.right) for strip in strips]

    def _paint(self, y: int, width: int, colours: Colours) -> Strip:
        line, ground = self._picture[y] if y < len(self._picture) else ([(" " * width, "")], self.ground)
        if y and y - 1 in self._strips and self._picture[y : y + 1] == self._picture[y - 1 : y]:
            strip = self._strips[y - 1]
        else:
            segments = colours.segments(line, ground)
            for line_filter in self.app.get_line_filters():
                segments = line_filter.apply(segments, TRANSPARENT)
            strip = Strip(segments, width)
        self._strips[y] = strip
        return strip
