"""One section of the tree as sorted keys, and searching it."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple, Protocol

from permtui.model.directory import Directory, LoadedDirectory
from permtui.model.subjects import Record
from permtui.support.pacing import lazy, paced
from permtui.support.text import printable
from permtui.support.text_index import TextIndex

_SHORTEST_UUID_PART = 4
_RUNS = (1_500, 12_000)


def key_of(record: Record) -> str:
    """Return a key that sorts by name, and ends in the id."""
    return f"{printable(record.name.lower() or record.identifier)}\0{record.id}"


class Keys(Protocol):
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> str: ...
    def __iter__(self) -> Iterator[str]: ...


class SortedNames:
    def __init__(self, keys: Sequence[str] = ()) -> None:
        """Take keys that are sorted already."""
        self.keys = keys

    def including(self, keys: Iterable[str]) -> "SortedNames":
        own = self.keys
        new = sorted(key for key in keys if (at := bisect_left(own, key)) == len(own) or own[at] != key)
        return SortedNames(sorted([*own, *new])) if new else self

    def matching(self, text: str) -> Keys:
        """Return the names that start with the text, and then the names and ids that hold it."""
        keys, (names, identifiers) = self.keys, self._index
        starting = range(bisect_left(keys, text), bisect_left(keys, text + "\U0010ffff"))

        def others(text_index: TextIndex, part: str) -> list[int]:
            return [*text_index.holding(part, 0, starting.start), *text_index.holding(part, starting.stop)]

        holding = others(names, text)
        if len(text) >= _SHORTEST_UUID_PART:
            by_id = others(identifiers, text) or (others(identifiers, dashed) if (dashed := _dashed(text)) else [])
            holding = sorted({*holding, *by_id}) if by_id else holding
        return _Matches(keys, starting, holding)

    def prepare(self) -> None:
        """Index it now, rather than at the first key."""
        _ = self._index

    @lazy
    def _index(self) -> tuple[TextIndex, TextIndex]:
        names = TextIndex(key.partition("\0")[0] for key in self.keys)
        return names, TextIndex(key.partition("\0")[2].partition(":")[2] for key in self.keys)


class _Matches:
    """These are the keys that match, held by position, since even to copy 50,000 keys would show."""

    def __init__(self, keys: Sequence[str], first: range, then: list[int]) -> None:
        self._keys, self._first, self._then = keys, first, then

    def __len__(self) -> int:
        return len(self._first) + len(self._then)

    def __getitem__(self, index: int, /) -> str:
        return self._keys[self._first[index] if index < len(self._first) else self._then[index - len(self._first)]]

    def __iter__(self) -> Iterator[str]:
        return map(self._keys.__getitem__, chain(self._first, self._then))


class PlayerKeys(NamedTuple):
    """These are the players' sorted keys.

    Sorting 50,000 takes a while, so it is done off the screen's thread and kept while no name changes.
    """

    directory: Directory | None = None
    names: SortedNames = SortedNames()

    def renewed(self, directory: Directory) -> "PlayerKeys":
        if isinstance(directory, LoadedDirectory) and directory.has_same_names(self.directory):
            return self._replace(directory=directory)
        keys = list(map(key_of, paced(directory.at_hand().values())))
        # No other thread runs during a sort, so it is done in short ones, each merging the runs that the last left.
        for size in _RUNS:
            for start in paced(range(0, len(keys), size), 1):
                keys[start : start + size] = sorted(keys[start : start + size])
        keys.sort()
        names = SortedNames(keys)
        names.prepare()
        if isinstance(directory, LoadedDirectory):
            directory.index_names()
        return PlayerKeys(directory, names)


def _dashed(text: str) -> str:
    """Put the dashes into the start of a UUID that was typed without them."""
    parts = (text[:8], text[8:12], text[12:16], text[16:20], text[20:])
    return "-".join(filter(None, parts)) if re.fullmatch("[0-9a-f]{9,32}", text) else ""
