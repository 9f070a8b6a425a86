"""Who is affected by each change, as stretches of one list. A copy for each of thousands would not fit in memory.

If the rows are [900 vips], [3 admins] and [49,000 others], and the first and the last lose kite.fly, then its edges
are (0, 1, 2, 3): it starts at row 0, stops at 1, starts again at 2 and stops at 3.
"""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import accumulate, chain
from typing import TypeVar

from permtui.insight.impact.topic_bits import positions
from permtui.insight.inheritance import links_of
from permtui.model.subjects import Record
from permtui.support.pacing import paced

K = TypeVar("K", bound=Hashable)


class SubjectRows:
    """This holds subjects in rows. Those of one row are affected alike."""

    def __init__(self, rows: Sequence[list[Record]]) -> None:
        self.rows = rows
        self.before = [0, *accumulate(map(len, rows))]
        self._outside: dict[str, list[int]] = {}
        self._parents: list[set[str]] = []

    def rows_outside(self, parent: str) -> list[int]:
        """Return the rows whose subjects lack this parent. A row's subjects all have the same parents."""
        if parent not in self._outside:
            self._parents = self._parents or [{link.key for link in links_of(row[0])} for row in self.rows]
            self._outside[parent] = [number for number, parents in enumerate(self._parents) if parent not in parents]
        return self._outside[parent]


class AffectedSubjects:
    def __init__(self, table: SubjectRows, edges: tuple[int, ...]) -> None:
        """Take the rows at which the set starts and stops, in turn."""
        self._table = table
        self._starts, self._ends = edges[::2], edges[1::2]
        before = table.before.__getitem__
        self._size = sum(map(before, self._ends)) - sum(map(before, self._starts))
        self.first = table.rows[edges[0]][0]

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Record]:
        for start, end in zip(self._starts, self._ends, strict=True):
            yield from chain.from_iterable(self._table.rows[start:end])

    def all_have(self, parent: str) -> bool:
        outside = self._table.rows_outside(parent)
        stretches = zip(self._starts, self._ends, strict=True)
        return all(bisect_left(outside, start) == bisect_left(outside, end) for start, end in stretches)


def edges_of(rows: Sequence[Mapping[K, int]]) -> dict[tuple[K, int], tuple[int, ...]]:
    """Return, for each key and bit, the rows at which it starts and stops.

    Neighbours differ little, so these are few.
    """
    edges: dict[K, dict[int, list[int]]] = {}
    last: Mapping[K, int] = {}
    for number, row in enumerate(paced([*rows, {}], 4)):
        for key in row.keys() | last.keys():
            if (bits := row.get(key, 0)) != (earlier := last.get(key, 0)):
                of_key = edges.setdefault(key, {})
                for position in positions(bits ^ earlier):
                    of_key.setdefault(position, []).append(number)
        last = row
    return {(key, position): tuple(found) for key, of_key in edges.items() for position, found in of_key.items()}
