"""Contexts: the `key=value` circumstances under which an entry applies."""

import re
from collections.abc import Collection, Iterable, Mapping, Set
from itertools import islice, product
from typing import NamedTuple, TypeAlias

from permtui.model.errors import InputError

_MOST_WAYS = 40


class Context(NamedTuple):
    key: str
    value: str


Pair: TypeAlias = tuple[str, str]
Contexts: TypeAlias = tuple[Pair, ...]
"""Lower-cased, sorted and distinct, so that equal sets compare equal."""

ContextsLike: TypeAlias = Mapping[str, str | int | bool | Iterable[str]] | Set[Pair] | None

NO_CONTEXT = frozenset({("server", "global"), ("world", "global")})
"""What LuckPerms writes for no server and no world."""

_WORD = re.compile(r'(?:"[^"]*"|[^\s,;"])+')


def contexts_of(pairs: Iterable[Pair]) -> Contexts:
    return tuple(sorted({(key.lower(), value.lower()) for key, value in pairs}))


def without_global(pairs: Iterable[Pair]) -> Contexts:
    return tuple(pair for pair in contexts_of(pairs) if pair not in NO_CONTEXT)


def from_mapping(mapping: ContextsLike) -> Contexts:
    pairs = []
    for key, given in mapping if isinstance(mapping, Set) else (mapping or {}).items():
        several = isinstance(given, Iterable) and not isinstance(given, str | Mapping)
        values: Iterable[object] = given if several else [given]  # type: ignore[assignment]
        for value in values:
            if not (isinstance(key, str) and key.strip() and isinstance(value, str | int) and str(value).strip()):
                raise InputError(f'The context "{key}" needs a name, and text or a list of text as its value.')
            pairs.append((key.strip(), str(value).strip()))
    return contexts_of(pairs)


def as_mapping(contexts: Iterable[Pair]) -> dict[str, list[str]]:
    mapping: dict[str, list[str]] = {}
    for key, value in contexts:
        mapping.setdefault(key, []).append(value)
    return mapping


def parse_contexts(text: str) -> Contexts:
    """Read `world=nether, region=spawn`. `world=nether,end` names two worlds, and quotes keep a space."""
    if text.count('"') % 2:
        raise InputError("A quote in the contexts is not closed.")
    text = re.sub(r"\s*=\s*", "=", text)
    pairs, key = [], ""
    for word in _WORD.finditer(text):
        name, equals, value = word[0].partition("=")
        if equals:
            key = name
        elif key and text[: word.start()].rstrip().endswith(","):
            value = name
        if not key.strip('" ') or not value.strip('" '):
            raise InputError(f'"{word[0]}" is not a context. Write key=value, such as world=nether.')
        pairs.append((key.replace('"', ""), value.replace('"', "")))
    return contexts_of(pairs)


def show_contexts(contexts: Iterable[Pair]) -> str:
    """Write contexts as `parse_contexts` reads them."""
    return " ".join(f"{_quoted(key)}={','.join(map(_quoted, values))}" for key, values in as_mapping(contexts).items())


def in_contexts(contexts: Contexts) -> str:
    """Return ` in world=end` for the end of a sentence, or nothing if there are no contexts."""
    return f" in {show_contexts(contexts)}" if contexts else ""


def lacking(needed: Contexts, active: Collection[Pair], every_value: bool = False) -> Contexts:
    """Return the part of `needed` that keeps an entry from applying. It is empty when the entry applies."""
    if every_value:
        return tuple(pair for pair in needed if pair not in active)
    met = {pair[0] for pair in needed if pair in active}
    return tuple(pair for pair in needed if pair[0] not in met)


def ways_to_meet(needed: Contexts) -> list[Contexts]:
    """Return the smallest sets of contexts that meet `needed`, and last all of it, which a config can ask for."""
    choices = [[(key, value) for value in values] for key, values in as_mapping(needed).items()]
    return list(dict.fromkeys([*islice(product(*choices), _MOST_WAYS), needed]))


def keys_of(contexts: Iterable[Pair]) -> set[str]:
    return {key for key, _ in contexts}


def overlaid(under: Iterable[Pair], over: Contexts) -> Contexts:
    """Return the contexts of both. Where both have a key, only the values in `over` count."""
    keys = keys_of(over)
    return contexts_of([*over, *(pair for pair in under if pair[0] not in keys)])


def _quoted(word: str) -> str:
    return f'"{word}"' if re.search(r"[\s,;]", word) else word
