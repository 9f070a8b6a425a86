"""Rows that are made only when they are looked at."""

from collections.abc import Callable, Sequence
from typing import overload

from permtui.present.lines import Row


class LazyRows(Sequence[Row]):
    def __init__(self, length: int, row_at: Callable[[int], Row]) -> None:
        self._indexes = range(length)
        self._row_at = row_at

    def __len__(self) -> int:
        return len(self._indexes)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | Sequence[Row]:
        if isinstance(index, slice):
            return list(map(self._row_at, self._indexes[index]))
        return self._row_at(self._indexes[index])
