"""Small helpers for putting data into sentences."""

import re
from collections.abc import Iterable, Sequence

# C0 and C1 controls, line separators, direction overrides and lone surrogates.
_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


def printable(text: str) -> str:
    """Spell out whatever a terminal would obey rather than show."""
    return text if text.isprintable() else re.sub(_UNPRINTABLE, lambda found: ascii(found[0])[1:-1], text)


def nearest(word: str, choices: Iterable[str], most: int = 1) -> list[str]:
    from difflib import get_close_matches

    by_lower = {choice.lower(): choice for choice in choices}
    return [by_lower[match] for match in get_close_matches(word.lower()[:200], by_lower, most)]


def did_you_mean(word: str, choices: Iterable[str], most: int = 1) -> str:
    """Return a sentence that suggests the closest choice, or nothing if none is close."""
    close = nearest(word, choices, most)
    return f" Did you mean {listed(close, 'or')}?" if close else ""


def listed(words: Iterable[str], conjunction: str = "and", most: int = 6) -> str:
    items = list(words)
    if len(items) > most:
        items[most - 1 :] = [f"{len(items) - most + 1:,} more"]
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}" if len(items) > 1 else "".join(items)


def first_few(sentences: Sequence[str], most: int, rest: str) -> list[str]:
    """Return the first `most`, and then one such as "And 7 more like that.". Just one more is kept."""
    more = len(sentences) - most
    return [*sentences[:most], f"And {more:,} {rest}"] if more > 1 else list(sentences)


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def shortened(text: str, width: int = 60) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"
