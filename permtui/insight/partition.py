"""Topics, sorted by who has a say in them."""

from collections.abc import Mapping

from permtui.model.permissions import Topic


class Partition:
    """An answer rests only on the subjects who have a say in it, and their order. Walks alike in those share it."""

    def __init__(self, topics: frozenset[Topic], speakers: Mapping[str, frozenset[Topic]]) -> None:
        said_by: dict[Topic, list[str]] = {topic: [] for topic in topics}
        for subject, spoken in speakers.items():
            for topic in spoken:
                said_by[topic].append(subject)
        parts: dict[tuple[str, ...], list[Topic]] = {}
        for topic, subjects in said_by.items():
            parts.setdefault(tuple(subjects), []).append(topic)
        self._parts = list(parts.values())
        self._parts_of: dict[str, list[int]] = {}
        for index, subjects_of_part in enumerate(parts):
            for subject in subjects_of_part:
                self._parts_of.setdefault(subject, []).append(index)
        self._numbers: dict[tuple[int, str], int] = {}
        self._last: tuple[object, list[tuple[int, list[Topic]]]] = (None, [])

    def along(self, walks: tuple[tuple[str, ...], ...]) -> list[tuple[int, list[Topic]]]:
        """Each part, with a number that is the same wherever the walks, cut down to its speakers, are."""
        if self._last[0] != walks:
            cut_down = [""] * len(self._parts)
            for side, walk in enumerate(walks):
                for subject in walk:
                    step = f"{side}{subject}\0"
                    for index in self._parts_of.get(subject, ()):
                        cut_down[index] += step
            numbers = [self._numbers.setdefault(key, len(self._numbers)) for key in enumerate(cut_down)]
            self._last = (walks, list(zip(numbers, self._parts, strict=True)))
        return self._last[1]
