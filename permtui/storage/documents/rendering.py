"""New values as YAML text that reads the same in versions 1.1 and 1.2."""

import re
from typing import NamedTuple

from permtui.model.subjects import as_uuid
from permtui.storage.documents.tree import Map, Node, Plain, Scalar, Seq

_BARE = re.compile(r"[A-Za-z_][A-Za-z0-9_.+*/@=-]*(?:[: ][A-Za-z0-9_.+*/@=-]+)*")
_RESERVED = frozenset({"y", "n", "yes", "no", "on", "off", "true", "false", "null"})


class Style(NamedTuple):
    """A style is how a file lays itself out."""

    indent: int = 2
    dash_indent: int = 0
    ascii_only: bool = False


def scalar(value: str | bool | int, style: Style, flow: bool = False, quote: str = "") -> str:
    """Write a single value. `quote` is the one to keep, where it can hold the text."""
    if not isinstance(value, str):
        return str(value).lower()
    needs_escapes = not value.isprintable() or (style.ascii_only and not value.isascii())
    if needs_escapes or quote == '"':
        return '"' + "".join(_escaped(character, style) for character in value) + '"'
    bare = (_BARE.fullmatch(value) and value.lower() not in _RESERVED) or as_uuid(value) == value
    if bare and quote != "'" and not (flow and ":" in value):
        return value
    return "'" + value.replace("'", "''") + "'"


def flow(value: Plain, style: Style) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key, style)}: {flow(item, style)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(flow(item, style) for item in value) + "]"
    return scalar(value, style, flow=True)


def block(value: Plain, style: Style) -> list[str]:
    """Return the value's lines, not indented."""
    if not isinstance(value, dict | list):
        return [scalar(value, style)]
    if not value:
        return [flow(value, style)]
    if isinstance(value, dict):
        return [line for key, item in value.items() for line in _pair(key, item, style)]
    items = [block(item, style) for item in value]
    return [("  " if number else "- ") + line for lines in items for number, line in enumerate(lines)]


def nested(value: Plain, style: Style) -> list[str]:
    """Return a collection's lines, as they stand under their key."""
    indent = style.dash_indent if isinstance(value, list) else style.indent
    return [" " * indent + line for line in block(value, style)]


def spelt_out(node: Node, style: Style) -> str:
    """Write a node in flow style, with each alias replaced by what it stands for."""
    if isinstance(node, Map):
        return "{" + ", ".join(f"{spelt_out(k, style)}: {spelt_out(v, style)}" for k, v in node.pairs) + "}"
    if isinstance(node, Seq):
        return "[" + ", ".join(spelt_out(item, style) for item in node.items) + "]"
    assert isinstance(node, Scalar)
    keeps_type = not node.style and re.fullmatch(r"[\w.+~-]*", node.text)
    return (node.text or "null") if keeps_type else scalar(node.text, style, flow=True)


def _pair(key: str, value: Plain, style: Style) -> list[str]:
    if isinstance(value, dict | list) and value:
        return [f"{scalar(key, style)}:", *nested(value, style)]
    return [f"{scalar(key, style)}: {block(value, style)[0]}"]


def _escaped(character: str, style: Style) -> str:
    if character in '"\\':
        return "\\" + character
    if character.isprintable() and (character.isascii() or not style.ascii_only):
        return character
    return f"\\u{ord(character):04x}" if ord(character) <= 0xFFFF else f"\\U{ord(character):08x}"
