"""A column of a table, on the screen or in print."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from permtui.present.lines import Line, cleaned

T = TypeVar("T")


@dataclass(frozen=True)
class Column(Generic[T]):
    """A column says how one cell of each item is drawn, sorted and fitted."""

    title: str
    cell: Callable[[T], str | Line]
    role: str = ""
    """For a cell that is plain text."""
    key: Callable[[T], Any] | None = None
    """What it sorts by, if not by its text."""
    right: bool = False
    rank: int = 0
    """Where not all fit, the highest ranks go first. Rank 0 always stays."""
    width: int = 0
    """Fixed. Without it, a column is as wide as its cells, and one with only empty cells is left out."""
    whole: bool = False
    """The others are cut before this one."""

    def spans(self, item: T) -> Line:
        cell = self.cell(item)
        return [(cell, self.role)] if isinstance(cell, str) else cell

    def line(self, item: T) -> Line:
        return cleaned(self.spans(item))

    def text(self, item: T) -> str:
        cell = self.cell(item)
        return cell if isinstance(cell, str) else "".join([text for text, _ in cell])

    def sort_key(self, item: T) -> Any:
        return self.key(item) if self.key else self.text(item).lower()
