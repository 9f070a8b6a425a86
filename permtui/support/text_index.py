"""Finding which of many short texts hold a part, within a keystroke."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate, compress, repeat
from operator import contains

from permtui.support.pacing import paced

_BREAK = "\0"
_SPARSE = 25
"""With one find in this many texts or more, going through them all is quicker than leaping from find to find."""


class TextIndex:
    """An index finds the texts that hold a word. It joins them, since visiting 50,000 separate strings is slow."""

    def __init__(self, texts: Iterable[str]) -> None:
        texts = [text.replace(_BREAK, " ") for text in paced(texts)]
        self._whole = _BREAK.join(texts)
        self._starts = array("q", accumulate((len(text) + 1 for text in paced(texts, 2_000)), initial=0))
        self._texts = self._whole.split(_BREAK) if texts else []  # made anew, they lie side by side

    def holding(self, part: str, start: int = 0, stop: int | None = None) -> Iterator[int]:
        """Return the positions of the texts that hold it, in order."""
        stop = len(self._texts) if stop is None else stop
        end, found, number = self._starts[stop], 0, start
        while number < stop and _BREAK not in part:
            if found > _SPARSE and found * _SPARSE > number - start:
                yield from compress(range(number, stop), map(contains, self._texts[number:stop], repeat(part)))
                return
            at = self._whole.find(part, self._starts[number], end)
            if at == -1:
                return
            number = bisect_right(self._starts, at)
            found += 1
            yield number - 1
