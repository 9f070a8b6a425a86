"""Finding the node that a mistyped one was meant to be."""

import re
from collections.abc import Iterable, Iterator

from permtui.support.pacing import paced

_CROWD = 16
_LONGEST_PART = 64


def is_slip(one: str, other: str, shortest: int = 4) -> bool:
    """Return whether two keys differ by one letter or by a separator, in a part long enough to tell."""
    if one == other or abs(len(one) - len(other)) > 1:
        return False
    if bare(one) == bare(other) and _squeezed(one) == _squeezed(other):
        return True
    ours, theirs = one.split("."), other.split(".")
    differing = [(a, b) for a, b in zip(ours, theirs, strict=False) if a != b]
    if len(ours) != len(theirs) or len(differing) != 1:
        return False
    a, b = differing[0]
    if re.sub(r"\d", "", a) == re.sub(r"\d", "", b) or "*" in a + b:
        return False
    if a[1:] == b[1:] and len(a) < 6:
        return False  # kick and nick
    while a[:1] == b[:1]:
        a, b = a[1:], b[1:]
    size = max(map(len, differing[0]))
    swapped = a[:2] == b[1::-1] and a[2:] == b[2:]
    return (size >= 3 and swapped) or (size >= shortest and (a[1:] == b or a == b[1:] or a[1:] == b[1:]))


def halves(key: str) -> tuple[str, str]:
    """Return the key's two halves.

    Any key that is a slip away, once bare, starts with the one or ends with the other.
    """
    key = bare(key)
    return key[: len(key) // 2], key[len(key) // 2 + 1 :]


def bare(key: str) -> str:
    return key.replace(".", "").replace("_", "").replace("-", "").replace(",", "")


def _squeezed(key: str) -> str:
    return re.sub(r"(?<!\d)[._,-]|[._,-](?!\d)", "", key)


class SlipIndex:
    """Finds the nodes that are a slip away from a key, without looking at all of them.

    A slip is another separator, or lies in one part. So `a.b` is filed under `ab`, `?.b` and `a.?`.
    A heading with many nodes, such as `shop.item.?`, is indexed again by that part with one letter left out.
    """

    def __init__(self, nodes: Iterable[str]) -> None:
        self._filed: dict[str, list[str]] = {}
        self._crowded: dict[tuple[str, int], dict[str, list[str]]] = {}
        for node in paced(nodes, 64):
            for heading in (bare(node), *_headings(node)):
                self._filed.setdefault(heading, []).append(node)

    def meant_by(self, key: str, shortest: int = 4) -> list[str]:
        near = set(self._filed.get(bare(key), ()))
        for at, heading in enumerate(_headings(key)):
            near.update(self._under(heading, at, key))
        return sorted(node for node in near if is_slip(key, node, shortest))

    def _under(self, heading: str, at: int, key: str) -> Iterable[str]:
        nodes = self._filed.get(heading, [])
        if len(nodes) <= _CROWD:
            return nodes
        if (index := self._crowded.get((heading, at))) is None:
            index = {}
            for node in paced(nodes, 64):
                for spelling in _spellings(node, at):
                    index.setdefault(spelling, []).append(node)
            self._crowded[heading, at] = index
        return (node for spelling in _spellings(key, at) for node in index.get(spelling, ()))


def _headings(node: str) -> Iterator[str]:
    parts = node.split(".")
    for at in range(min(len(parts), 16)):
        yield ".".join([*parts[:at], "?", *parts[at + 1 :]])


def _spellings(node: str, at: int) -> set[str]:
    """Return one part of a node, whole and without each letter. Two parts that are a slip apart share one of these."""
    part = "".join(node.split(".")[at : at + 1])[: _LONGEST_PART + 1]
    return {(part[:cut] + part[cut + 1 :])[:_LONGEST_PART] for cut in range(len(part) + 1)}
