"""`r=` nodes, matched under a time limit."""

import re
from functools import lru_cache
from math import prod
from typing import TYPE_CHECKING

from permtui.model import limits

if TYPE_CHECKING:
    import regex

# Java refuses these, where the regex module would give them a meaning.
_NOT_JAVA = re.compile(r"(?<!\\)(?<!\\[pxb])\{(?!\d)(?![^\[]*\])|\\p(?!\{\w+=)|\\[gijlmoqy]|\(\?(?:[r&|(#]|\d)")
_REPEAT = re.compile(r"\{(\d+)")
_HASTY_SECONDS = 0.005
_PATIENCE = 5

_slow: set[str] = set()


@lru_cache(maxsize=65536)
def matches(key: str, permission: str) -> bool | None:
    """Return whether the node's pattern matches in full, or None if that could not be told in time."""
    pattern = _compiled(key)
    if isinstance(pattern, str):
        return False
    # Patterns that were slow once get less time, so that a list of many checks stays quick too.
    seconds = _HASTY_SECONDS if key in _slow or len(_slow) > _PATIENCE else limits.PATTERN_SECONDS
    try:
        return pattern.fullmatch(permission, concurrent=False, timeout=seconds) is not None
    except (TimeoutError, MemoryError):
        _slow.add(key)
        return None


def objection(key: str) -> str:
    """Return why the pattern matches nothing, or an empty text if it is sound."""
    pattern = _compiled(key)
    return pattern if isinstance(pattern, str) else ""


@lru_cache(maxsize=4096)
def _compiled(key: str) -> "regex.Pattern[str] | str":
    import regex

    source = key[2:]
    if found := _NOT_JAVA.search(source):
        return f'Java does not accept "{found[0]}" there'
    # The regex module unrolls counted repeats as it compiles, which no timeout covers.
    if prod(max(1, int(count[:9])) for count in _REPEAT.findall(source)) > limits.PATTERN_REPEATS:
        return f"its counted repeats multiply to more than permtui's limit of {limits.PATTERN_REPEATS:,}"
    try:
        return regex.compile(source, regex.VERSION1 | regex.ASCII)
    except (regex.error, RecursionError, OverflowError, ValueError, KeyError) as error:
        return str(error)
