"""Shorthand: `{a,b}`, `(a|b)`, `{1-9}` and `{a-f}`, several to a key."""

import re
from functools import lru_cache

from permtui.model import limits
from permtui.model.entries import java_int


class _TooManyError(Exception):
    pass


def expands_to(node: str, key: str) -> bool:
    """Return whether the shorthand stands for the key. Most keys fail before the first bracket, with no expanding."""
    return key.startswith(_fixed_start(node)) and key in expansions(node)


@lru_cache(maxsize=1024)
def expansions(node: str) -> frozenset[str]:
    """Return the lower-cased keys that the shorthand stands for. Past LuckPerms' limits there are none, as there."""
    results = {node}
    try:
        while (wider := _expand_each_once(results)) is not None:
            results = wider
    except _TooManyError:
        return frozenset()
    return frozenset(result.lower() for result in results if result != node)


@lru_cache(maxsize=8192)
def _fixed_start(node: str) -> str:
    return re.split(r"[{(]", node, maxsplit=1)[0].lower()


def _expand_each_once(keys: set[str]) -> set[str] | None:
    results: set[str] = set()
    changed = False
    for key in keys:
        opening, closing = _first_of(key, "{("), _first_of(key, "})")
        if opening == -1 or closing < opening:
            results.add(key)
        else:
            changed = True
            results.update(key[:opening] + part + key[closing + 1 :] for part in _parts(key[opening + 1 : closing]))
        if len(results) > limits.SHORTHAND_RESULTS:
            raise _TooManyError
    return results if changed else None


def _first_of(key: str, brackets: str) -> int:
    """Return the index of the first bracket, or -1. A brace anywhere beats a parenthesis, as in LuckPerms."""
    found = key.find(brackets[0])
    return found if found != -1 else key.find(brackets[1])


def _parts(group: str) -> list[str]:
    start, _, end = group.partition("-")
    low, high = java_int(start), java_int(end)
    if low is not None and high is not None:
        return [str(number) for number in _between(low, high)]
    if len(group) == 3 and group[1] == "-":
        return [chr(code) for code in _between(ord(group[0]), ord(group[2]))]
    parts = re.split(r"[,|]", group)
    return parts if len(parts) == 1 else [part for part in parts if part]


def _between(one: int, other: int) -> range:
    if abs(one - other) > limits.SHORTHAND_RANGE:
        raise _TooManyError
    return range(min(one, other), max(one, other) + 1)
