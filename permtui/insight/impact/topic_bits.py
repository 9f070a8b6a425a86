"""Sets of topics as the bits of an integer. A wildcard can touch thousands for each of 50,000 players.

With the topics numbered [kite.fly, kite.buy, lamp.use], the entry kite.* matches 0b011.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property

from permtui.insight.coverage import Coverage
from permtui.model.entries import Entry
from permtui.model.permissions import Topic

_WORTH_KEEPING = 30


class TopicBits:
    """This gives each topic a bit on first use, so those that are met first make short integers, which are quick."""

    def __init__(self, possible: frozenset[Topic], coverage: Coverage) -> None:
        """Give each `possible` topic a bit. Any other is left out of every set."""
        self.topics: list[Topic] = []
        self._possible = possible
        self._positions: dict[Topic, int] = {}
        self._coverage = coverage
        self._covered: dict[frozenset[Topic], int] = {}

    def of(self, topics: Iterable[Topic]) -> int:
        bits = 0
        for topic in self._possible.intersection(topics):
            position = self._positions.setdefault(topic, len(self.topics))
            if position == len(self.topics):
                self.topics.append(topic)
            bits |= 1 << position
        return bits

    @cached_property
    def all(self) -> int:
        return self.of(self._possible)

    def covered_by(self, entries: Iterable[Entry]) -> int:
        bits = 0
        lone: list[Topic] = []
        for entry in entries:
            topics = self._coverage.of(entry)
            if len(topics) < _WORTH_KEEPING:
                lone += topics  # a long integer kept for each would take memory quadratic in their number
            elif (known := self._covered.get(topics)) is None:
                bits |= self._covered.setdefault(topics, self.of(topics))
            else:
                bits |= known
        return bits | self.of(lone) if lone else bits


def positions(bits: int) -> Iterator[int]:
    """Yield the positions of the bits that are set, the highest first."""
    while bits:
        position = bits.bit_length() - 1
        yield position
        bits ^= 1 << position
