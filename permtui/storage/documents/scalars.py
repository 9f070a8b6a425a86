"""What a plain scalar means to the server, which reads YAML 1.1."""

import re

from permtui.storage.documents.tree import Node, Scalar, is_null, items_of


def _cases(*words: str) -> list[str]:
    return [form for word in words for form in (word, word.capitalize(), word.upper())]


_BOOLEANS = dict.fromkeys(_cases("true", "yes", "on"), True) | dict.fromkeys(_cases("false", "no", "off"), False)
_INTEGERS = (
    (re.compile(r"[-+]?(?:0|[1-9][0-9_]{0,99})"), 10),
    (re.compile(r"[-+]?0_*[0-7][0-7_]{0,99}"), 8),
    (re.compile(r"[-+]?0x_*[0-9a-fA-F][0-9a-fA-F_]{0,99}"), 16),
    (re.compile(r"[-+]?0b_*[01][01_]{0,99}"), 2),
)
_BASE_60 = re.compile(r"([-+]?)([1-9][0-9]{0,9}(?::[0-5]?[0-9]){1,9})")
_FLOAT = re.compile(r"[-+]?(?:[0-9][0-9_]*\.[0-9_]*|\.[0-9][0-9_]*|[0-9][0-9_]*(?=[eE]))(?:[eE][-+]?[0-9]+)?")


def typed(scalar: Scalar) -> str | bool | int | float | None:
    text = scalar.text
    if scalar.style:
        return text
    if is_null(scalar):
        return None
    if text[0] not in "0123456789+-.":
        return _BOOLEANS.get(text, text)
    for pattern, base in _INTEGERS:
        if pattern.fullmatch(text):
            return int(text.replace("_", ""), base)
    if sixty := _BASE_60.fullmatch(text):
        total = sum(int(part) * 60**power for power, part in enumerate(reversed(sixty[2].split(":"))))
        return int(-total if sixty[1] == "-" else total)
    return float(text.replace("_", "")) if _FLOAT.fullmatch(text) else text


def java_text(node: Node | None) -> str | None:
    """Return the scalar as Java prints what it read: `yes` is "true" and `010` is "8". None for anything else."""
    value = typed(node) if isinstance(node, Scalar) else None
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float) and value and not 1e-3 <= abs(value) < 1e7:
        digits, _, exponent = f"{value:.14e}".partition("e")
        return f"{float(digits)}E{int(exponent)}" if exponent else "Infinity"
    return None if value is None else str(value)


def java_texts(node: Node | None) -> list[str]:
    """Return `java_text` of each of a list's items, without the empty ones."""
    return [text for item in items_of(node) if (text := java_text(item))]


def java_boolean(node: Node | None) -> bool | None:
    """Return what LuckPerms' file library makes of a flag, or None where it gives up."""
    value = typed(node) if isinstance(node, Scalar) else None
    if isinstance(value, int | float):
        return isinstance(value, float) or bool(value)
    if value in ("true", "t", "yes", "y", "1"):
        return True
    return False if value in ("false", "f", "no", "n", "0") else None


def java_integer(node: Node | None, bits: int) -> int | None:
    value = typed(node) if isinstance(node, Scalar) else None
    whole = isinstance(value, float) and value.is_integer()
    if whole or (isinstance(value, str) and re.fullmatch(r"[-+]?[0-9]{1,20}", value)):
        value = int(value or 0)
    if isinstance(value, int) and not isinstance(value, bool) and -(2 ** (bits - 1)) <= value < 2 ** (bits - 1):
        return value
    return None


def spelt_boolean(node: Node | None) -> bool | None:
    """Read a boolean by any of YAML's words for one, in any case, quoted or not."""
    return _BOOLEANS.get(node.text.strip().lower()) if isinstance(node, Scalar) else None
