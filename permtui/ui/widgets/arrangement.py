"""Which of a table's items show, and in what order. It works on their numbers, so that 50,000 are quick."""

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, TypeVar

from permtui.present.columns import Column
from permtui.support.pacing import lazy, paced
from permtui.support.text_index import TextIndex

T = TypeVar("T")


class Sort(NamedTuple):
    column: int
    reverse: bool = False


class Fold(NamedTuple):
    """A fold is the heading of one plugin's rows."""

    plugin: str
    members: Sequence[int]
    closed: bool


class Arrangement(Generic[T]):
    def __init__(
        self,
        items: Sequence[T],
        columns: Sequence[Column[T]],
        plugin: Callable[[T], str] | None,
        text: Callable[[T], str] | None,
    ) -> None:
        self.items = items
        self._columns = columns
        self._plugin = plugin
        self._text = text or (lambda item: " ".join([column.text(item) for column in columns]))
        self._orders: dict[int, list[int]] = {}

    def is_ready(self, typed: str, sort: Sort | None, folding: bool) -> bool:
        made = vars(self)
        is_sorted = sort is None or sort.column in self._orders
        return is_sorted and (not typed or "_texts" in made) and (not folding or "_plugins" in made)

    def prepare(self, typed: str, sort: Sort | None, folding: bool) -> None:
        """Do the slow part ahead, in a thread."""
        self.matching(typed, sort)
        _ = self._plugins if folding else None

    def matching(self, typed: str, sort: Sort | None) -> Sequence[int]:
        """Return the items that hold every word."""
        order: Sequence[int] = range(len(self.items)) if sort is None else self._order(sort.column)
        if found := [list(self._texts.holding(word)) for word in typed.lower().split()]:
            if sort is None and len(found) == 1:
                return found[0]
            if min(map(len, found)) < len(order):
                kept = set(found[0]).intersection(*found[1:])
                order = sorted(kept) if sort is None else list(filter(kept.__contains__, order))
        return order[::-1] if sort and sort.reverse else order

    def folded(self, order: Sequence[int], is_open: Callable[[str], bool]) -> list[int | Fold]:
        """Put the items under a heading for each plugin, after those of no plugin."""
        plugins = self._plugins
        members: dict[str, list[int]] = {}
        for at in order:
            members.setdefault(plugins[at], []).append(at)
        lines: list[int | Fold] = [*members.pop("", ())]
        for plugin in sorted(members):
            closed = not is_open(plugin)
            lines += [Fold(plugin, members[plugin], closed), *(() if closed else members[plugin])]
        return lines

    def _order(self, column: int) -> list[int]:
        if column not in self._orders:
            keys = list(map(self._columns[column].sort_key, paced(self.items)))
            self._orders[column] = sorted(range(len(keys)), key=keys.__getitem__)
        return self._orders[column]

    @lazy
    def _texts(self) -> TextIndex:
        return TextIndex(self._text(item).lower() for item in self.items)

    @lazy
    def _plugins(self) -> list[str]:
        return list(map(self._plugin, paced(self.items))) if self._plugin else [""] * len(self.items)
