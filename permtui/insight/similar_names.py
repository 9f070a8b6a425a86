"""Finding the node or context that a mistyped one was meant to be."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from permtui.model.contexts import Contexts, Pair, as_mapping, contexts_of, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.places import GAME_MODES
from permtui.model.settings import Platform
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


_KEYS = ("server", "world", "gamemode", "dimension-type")
_QUOTES = "“”„‘’«»'`"
_DIMENSION_TYPES = {"normal": "overworld", "nether": "the_nether", "end": "the_end"}


class DeadContext(NamedTuple):
    why: str
    """Follows a colon."""
    meant: Contexts | None = None
    """All of the entry's contexts, put right."""


def dead_context(data: Dataset, contexts: Contexts) -> DeadContext | None:
    static = {(context.key, context.value) for context in data.static_contexts}
    for pair in contexts:
        if pair not in static and (found := _of_pair(data, pair)):
            why, instead = found
            others = [other for other in contexts if other != pair]
            meant = None if instead is None else contexts_of([*others, *instead])
            return DeadContext(why, meant)
    if data.settings.satisfy_mode == "all-values-per-key":
        for key, values in as_mapping(contexts).items():
            if key in ("server", "gamemode") and len(values) > 1 and not static >= {(key, value) for value in values}:
                return DeadContext(f"context-satisfy-mode asks for every {key} at once. Give each its own entry")
    return None


def _of_pair(data: Dataset, pair: Pair) -> tuple[str, list[Pair] | None] | None:
    """Return why the context never holds, and the pairs to put in its place."""
    key, value = pair
    if key in data.settings.disabled_contexts:
        return f"the config lists {key} under disabled-contexts", None
    if key != key.strip("!") or value.startswith("!"):
        left_out = show_contexts([(key.strip("! "), value.lstrip("!= "))])
        cure = f"For everywhere but there, set it with no context, and set the opposite in {left_out}"
        return f'a context has no "not". {cure}', None
    if (unquoted := (key.strip(_QUOTES), value.strip(_QUOTES))) != pair and all(unquoted):
        return "the quotes are read as part of the name", [unquoted]
    if value.startswith("=") and (bare_value := value.lstrip("= ")):
        return 'the second "=" is read as part of the name', [(key, bare_value)]
    if key in _KEYS and re.fullmatch(r"<.*>|\[.*\]|\$[{\w].*|%.*%", value):
        return f"{value} is still a placeholder. Put the real name in its place", None
    if value == "*":
        return f"a context has no wildcards. For every {key}, name none", []
    if "*" in value:
        return f"a context has no wildcards. Name each {key}", None
    if parts := [(key, part.strip()) for part in value.split(",") if "," in value and part.strip()]:
        return f'"{value}" is read as one name. Give each {key} as a value of its own', parts
    if not data.origin.is_luckperms:
        return ("the game calls it world", [("world", value)]) if is_slip(key, "world", 6) else None
    meant = _respelt(data, key, value)
    if meant is None:
        return f"the game modes are {', '.join(GAME_MODES)}", None
    return None if meant == pair else (f"LuckPerms calls it {show_contexts([meant])}", [meant])


def _respelt(data: Dataset, key: str, value: str) -> Pair | None:
    platform = data.settings.platform
    if key not in _KEYS:
        return next((known for known in _KEYS if is_slip(key, known)), key), value
    if key == "gamemode" and value not in GAME_MODES and platform is not Platform.HYTALE:
        modes = (mode for number, mode in enumerate(GAME_MODES) if value == str(number) or is_slip(value, mode))
        return next(((key, mode) for mode in modes), None if platform is Platform.BUKKIT else (key, value))
    if key == "dimension-type":
        return key, _DIMENSION_TYPES.get(value, value.removeprefix("minecraft:"))
    if key == "world" and platform in (Platform.FABRIC, Platform.FORGE):
        return key, value if value in data.settings.world_rewrite.values() else value.removeprefix("minecraft:")
    return key, value
