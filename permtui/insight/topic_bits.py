"""Sets of topics as the bits of an integer. A wildcard can touch thousands for each of 50,000 players."""

from collections.abc import Iterable, Iterator

from permtui.insight.coverage import Coverage
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic

_WORTH_KEEPING = 4


class TopicBits:
    """Only the given topics have a bit. Any other is left out of every set."""

    def __init__(self, topics: Iterable[Topic], coverage: Coverage) -> None:
        self.topics = sorted(topics, key=lambda topic: (not topic.is_option, topic.key))
        self.all = (1 << len(self.topics)) - 1
        self._positions = {topic: position for position, topic in enumerate(self.topics)}
        self._coverage = coverage
        self._covered: dict[tuple[Kind, str], int] = {}

    def of(self, topics: Iterable[Topic]) -> int:
        return sum([1 << self._positions[topic] for topic in self._positions.keys() & topics])

    def covered_by(self, entries: Iterable[Entry]) -> int:
        found = 0
        for entry in entries:
            bits = self._covered.get((entry.kind, entry.node))
            if bits is None:
                topics = self._coverage.of(entry)
                bits = self.of(topics)
                # To keep a long integer for each lone topic would take memory quadratic in their number.
                if not bits or len(topics) >= _WORTH_KEEPING:
                    self._covered[entry.kind, entry.node] = bits
            if bits:
                found |= bits
        return found


def positions(bits: int) -> Iterator[int]:
    """Of the bits that are set, the highest first."""
    while bits:
        position = bits.bit_length() - 1
        yield position
        bits ^= 1 << position
