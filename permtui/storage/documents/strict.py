"""Reading permtui's own files, where a slip is an error and never a guess."""

from collections.abc import Collection, Iterator

from permtui.model.contexts import Contexts, contexts_of
from permtui.model.errors import DataError
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import spelt_boolean
from permtui.storage.documents.tree import Map, Node, Scalar, Seq, is_null, items_of, shape_of
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.support.text import did_you_mean, listed, nearest, shortened


def parse_own(content: bytes) -> Node | None:
    """Parse one of permtui's own files. A file in an unknown code page is read if only its comments show it."""
    decoded = decode(content)
    root = parse_yaml(decoded.text)
    for scalar in _scalars(root) if decoded.guessed_at else ():
        if not decoded.text[scalar.start : scalar.end].isascii():
            cause = "This line is not UTF-8, and its code page cannot be told. Save the file as UTF-8."
            raise DataError(cause, line=scalar.line)
    return root


def _scalars(node: Node | None) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    elif node is not None and not node.alias:
        for child in node.items if isinstance(node, Seq) else (side for pair in node.written for side in pair):
            yield from _scalars(child)


def pairs(node: Node | None, what: str) -> Iterator[tuple[Scalar, Node]]:
    """Yield a map's pairs. No key may come twice, in any case."""
    if node is None or is_null(node):
        return
    if not isinstance(node, Map):
        raise DataError(f'{what} must hold "key: value" lines, but is {shape_of(node)}.', line=node.line)
    first_lines: dict[str, int] = {}
    for key, value in node.pairs:
        name = key.text.strip().lower()
        if not name:
            raise DataError(f"{what} has an empty key.", line=key.line)
        if name in first_lines:
            raise DataError(f'"{key.text}" is already on line {first_lines[name]}. Keep one of them.', line=key.line)
        first_lines[name] = key.line
        yield key, value


def fields(node: Node | None, what: str, allowed: Collection[str], keep_empty: bool = False) -> dict[str, Node]:
    found = {}
    for key, value in pairs(node, what):
        name = key.text.strip().lower()
        if name not in allowed:
            advice = did_you_mean(name, allowed) or f" It takes {listed(allowed, most=9)}."
            raise DataError(f'{what} has no key "{shortened(key.text)}".{advice}', line=key.line)
        if keep_empty or not is_null(value):
            found[name] = value
    return found


def sequence(node: Node | None, what: str) -> list[Node]:
    if node is not None and not is_null(node) and not isinstance(node, Seq):
        raise DataError(f'{what} must be a list, with "- " before each item, but is {shape_of(node)}.', line=node.line)
    return items_of(node)


def text(node: Node | None, what: str) -> str:
    """Return the text as it was typed, so `007` and `no` stay what they are."""
    if node is None:
        return ""
    if not isinstance(node, Scalar):
        advice = "Put it in quotes if it starts with a bracket or has a colon and a space in it."
        raise DataError(f"{what} must be text, but is {shape_of(node)}. {advice}", line=node.line)
    return node.text


def word(node: Node, what: str) -> str:
    if not (found := text(node, what).strip()):
        raise DataError(f"{what} is empty.", line=node.line)
    return found


def boolean(node: Node, what: str) -> bool:
    value = spelt_boolean(node)
    if value is None:
        found = node.text if isinstance(node, Scalar) else ""
        close = nearest(found, ("true", "false"))
        actual = f'"{shortened(found)}"' if found else "empty" if isinstance(node, Scalar) else shape_of(node)
        advice = f" Did you mean {close[0]}?" if close else ""
        raise DataError(f"{what} must be true or false, but is {actual}.{advice}", line=node.line)
    return value


def contexts(node: Node | None, what: str) -> Contexts:
    found = []
    for key, values in pairs(node, what):
        if not items_of(values):
            raise DataError(f'The context "{key.text}" has no value.', line=key.line)
        found += [(key.text.strip(), word(value, f'The context "{key.text}"')) for value in items_of(values)]
    return contexts_of(found)
