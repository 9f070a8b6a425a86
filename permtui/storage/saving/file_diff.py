"""What a save does to one file, as a unified diff."""

import difflib
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import overload

from permtui.storage.documents.decoding import decode

_CONTEXT_LINES = 3
_LONG = 2_000
_IN_STEP = 2 * _CONTEXT_LINES + 1


class FileDiff(Sequence[str]):
    """A diff is worked out when first read, since a save may touch 10,000 files and a screen shows a few."""

    def __init__(self, name: str, before: bytes | None, after: bytes | None) -> None:
        self._name = name
        self._before = before
        self._after = after

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        return self._lines[index]

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    @cached_property
    def _lines(self) -> list[str]:
        name, before, after = self._name, self._before, self._after
        old, new = (decode(content or b"").text.splitlines() for content in (before, after))
        lines = [f"--- {'/dev/null' if before is None else name}", f"+++ {'/dev/null' if after is None else name}"]
        for a, b, c, d in _differing_stretches(old, new):
            lines += _hunks(old[a:b], new[c:d], a, c)
        return lines


def _differing_stretches(old: list[str], new: list[str]) -> Iterator[tuple[int, int, int, int]]:
    """Find the stretches that differ, each with its context.

    difflib is far too slow for a whole file of 50,000 players.
    """
    a = c = 0
    while True:
        while a < len(old) and c < len(new) and old[a] == new[c]:
            a, c = a + 1, c + 1
        if (a, c) == (len(old), len(new)):
            return
        lead = min(a, c, _CONTEXT_LINES)
        b, d = (len(old) > _LONG and _back_in_step(old, new, a, c)) or _before_common_end(old, new, a, c)
        yield a - lead, b + _CONTEXT_LINES, c - lead, d + _CONTEXT_LINES
        a, c = b, d


def _back_in_step(old: list[str], new: list[str], a: int, c: int) -> tuple[int, int] | None:
    """Find the nearest place from which the two agree for long enough to end a hunk."""
    seen: tuple[dict[tuple[str, ...], int], ...] = ({}, {})
    for skipped in range(max(len(old) - a, len(new) - c)):
        one, other = tuple(old[a + skipped : a + skipped + _IN_STEP]), tuple(new[c + skipped : c + skipped + _IN_STEP])
        seen[0].setdefault(one, a + skipped)
        seen[1].setdefault(other, c + skipped)
        if len(one) == _IN_STEP and one in seen[1]:
            return a + skipped, seen[1][one]
        if len(other) == _IN_STEP and other in seen[0]:
            return seen[0][other], c + skipped
    return None


def _before_common_end(old: list[str], new: list[str], a: int, c: int) -> tuple[int, int]:
    b, d = len(old), len(new)
    while b > a and d > c and old[b - 1] == new[d - 1]:
        b, d = b - 1, d - 1
    return b, d


def _hunks(old: list[str], new: list[str], old_start: int, new_start: int) -> Iterator[str]:
    for hunk in difflib.SequenceMatcher(None, old, new, len(old) > _LONG).get_grouped_opcodes(_CONTEXT_LINES):
        first, last = hunk[0], hunk[-1]
        ranges = [(first[1] + old_start, last[2] - first[1]), (first[3] + new_start, last[4] - first[3])]
        yield "@@ -{} +{} @@".format(*(f"{start + bool(size)},{size}" for start, size in ranges))
        for tag, a, b, c, d in hunk:
            if tag == "equal":
                yield from (" " + line for line in old[a:b])
            else:
                yield from ("-" + line for line in old[a:b])
                yield from ("+" + line for line in new[c:d])
