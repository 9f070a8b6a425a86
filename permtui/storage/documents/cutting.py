"""Cutting a long text at some of its line breaks, and after a change cutting only what has changed.

If of the pieces a, b, c, d and e only c changes, just b, c and d are looked at: a cut beside the change may have come
or gone. a and e stay the very same strings, which a dictionary finds again at once.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from itertools import accumulate

_BLOCK = 1 << 16


class Cutter:
    def __init__(self, line_break: re.Pattern[str]) -> None:
        """The pattern matches one line break, and may look ahead as far as the end of the next line."""
        self._line_break = line_break
        self._text = ""
        self._pieces = [""]

    def cut(self, text: str) -> list[str]:
        old, pieces = self._text, self._pieces
        most = min(len(old), len(text))
        head = _alike(most, lambda start, end: old[start:end] == text[start:end])
        tail = _alike(most - head, lambda start, end: old[-end : -start or None] == text[-end : -start or None])
        starts = [0, *accumulate(len(piece) + 1 for piece in pieces)]
        first = max(0, bisect_right(starts, head) - 2)
        after = min(len(pieces), bisect_left(starts, len(old) - tail) + 1)
        changed = text[starts[first] : starts[after] - 1 + len(text) - len(old)]
        # The line break that ends it is there for the pattern to look ahead at.
        middle = self._line_break.split(changed + "\n" if after < len(pieces) else changed)
        if after < len(pieces):
            middle[-1] = middle[-1][:-1]
        self._text, self._pieces = text, [*pieces[:first], *middle, *pieces[after:]]
        return self._pieces


def _alike(most: int, is_alike: Callable[[int, int], bool]) -> int:
    """Return how far two texts are alike, in whole blocks."""
    start = 0
    while start + _BLOCK <= most and is_alike(start, start + _BLOCK):
        start += _BLOCK
    return start
