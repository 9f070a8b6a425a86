"""The why pane: what is asked along its top, the contexts along its bottom, and the answer between them."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from textual import events

from permtui.present.lines import Row
from permtui.rules.explanation import Explanation
from permtui.ui.widgets.bars import Part, title
from permtui.ui.widgets.field import Completions, Field
from permtui.ui.widgets.frame import Frame
from permtui.ui.widgets.rows import Rows

if TYPE_CHECKING:
    from permtui.insight.hints.hint import Hint

EDGES = 2
_MARGINS = 4


class WhyPane(Frame):
    DEFAULT_CSS = """
    WhyPane { height: 2; padding: 0 1 0 2; layers: base fields; }
    WhyPane > Rows { margin: 1 0; }
    WhyPane > Field { layer: fields; }
    WhyPane > #permission { dock: top; margin-left: 6; }
    WhyPane > #contexts { dock: bottom; margin-left: 3; }
    """

    def __init__(self, prompt: str, topics: Callable[[], Completions], contexts: Callable[[], Completions]) -> None:
        self.permission = Field("", prompt, topics, id="permission")
        self.contexts = Field("", "contexts, such as world=nether", contexts, several=True, id="contexts")
        self.rows = Rows("chain", wraps=True)
        super().__init__(self.rows, self.permission, self.contexts, id="why")
        self.late = (self.permission, self.contexts)
        self.explanation: Explanation | None = None
        self.hints: Sequence[Hint] = ()
        self.earlier = ""
        """The verdict that this question had before the data changed."""
        self._room = (0, 0)
        self._lines = 0
        self._fills = False
        self._versions: Sequence[Sequence[Row]] = ([],)
        self.open_field(None)

    def open_field(self, field: object) -> None:
        """Show this field and hide the other. A field covers its edge of the frame, so it shows only while typed in."""
        for one in (self.permission, self.contexts):
            if one.display != (one is field):
                one.display = one is field

    def show(self, *versions: Sequence[Row], keep_place: bool = False) -> None:
        """Show the first version that fits, or else the last."""
        self._versions = versions
        width, most = self._room
        for rows in versions:
            if (needed := self.rows.lines_needed(rows, width - _MARGINS)) <= most - EDGES:
                break
        # It does not shrink from one key to the next, or the screen would jump and be sent again each time.
        self._lines = min(max(needed, self._lines if rows else 0), max(0, most - EDGES))
        self._set_height()
        self.rows.show(rows, *((None, None) if keep_place else (0, 0)))

    def set_room(self, width: int, most: int, fills: bool) -> None:
        """Set the panel's width and its greatest height. With `fills` it takes all of that."""
        if (width, most, fills) != (*self._room, self._fills):
            self._room, self._fills, self._lines = (width, most), fills, 0
            self.show(*self._versions, keep_place=True)

    def fit_anew(self) -> None:
        self._lines = 0

    def set_edges(self, asked: Part, toggles: Sequence[Part], contexts: Sequence[Part]) -> None:
        self.set_title([Part(title("Why").line, "run('why')"), Part([("─", "border")]), asked], toggles)
        self.set_foot(contexts)

    def on_descendant_blur(self, event: events.DescendantBlur) -> None:
        if self.screen.focused is not None:
            self.open_field(self.screen.focused)

    def _set_height(self) -> None:
        height = self._room[1] if self._fills else self._lines + EDGES
        if self.styles.height is None or self.styles.height.value != height:
            self.styles.height = height
        if self.rows.display != (height > EDGES):
            self.rows.display = height > EDGES  # it is never less than a line high, and would cover the bottom edge
