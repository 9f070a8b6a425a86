"""JSON with positions, and as lenient as the server's: comments, single quotes and bare words pass.

The standard library decodes each string. It cannot be used for the rest, since it reports no positions.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.documents.size import check_size, too_many
from permtui.storage.documents.tree import Map, Node, Scalar, Seq
from permtui.storage.documents.yaml_reader import too_deep

_TOKEN = re.compile(
    r"""(?:\s+|(?://|\#)[^\r\n]*|/\*.*?\*/)*+
        ("(?:[^"\\]++|\\.)*+" | '(?:[^'\\]++|\\.)*+' | [^\s{}\[\]:,;=\#/\\"'][^\s{}\[\]:,;=\#/\\]* | . | \Z)""",
    re.VERBOSE | re.DOTALL,
)
_PUNCTUATION = frozenset("{}[]:,;=#/\\\"'") | {""}


class _Token(NamedTuple):
    text: str
    line: int
    start: int


def parse_json(text: str) -> Node | None:
    check_size(text)
    tokens = _tokens(without_stutter(text))
    first = next(tokens)
    if not first.text:
        return None
    root = _value(first, tokens, 1)
    if (extra := next(tokens)).text:
        raise _unexpected(extra, "the end of the file")
    return root


def without_stutter(text: str) -> str:
    """Turn `{}{}` into `{}`.

    LuckPerms writes a combined file that has lost its last holder as `{}{}`, and reads that as `{}`.
    """
    return text.replace("{}", "", 1) if text.startswith("{}{}") and not text[4:].strip() else text


def plain_json(text: str) -> Any:
    """Parse strict JSON as plain values, for the files that the game itself writes."""
    check_size(text)
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise invalid_json(error) from None


def _tokens(text: str) -> Iterator[_Token]:
    line, position = 1, 0
    for count, found in enumerate(_TOKEN.finditer(text)):
        start = found.start(1)
        line += text.count("\n", position, start)
        position = start
        if count > 3 * limits.VALUES_PER_DOCUMENT:
            raise too_many(line)
        yield _Token(found[1], line, start)


def _value(token: _Token, tokens: Iterator[_Token], depth: int) -> Node:
    if token.text not in ("{", "["):
        return _scalar(token, "a value")
    if depth > limits.NESTING:
        raise too_deep(token.line)
    node = Map(True, token.line, token.start) if token.text == "{" else Seq(True, token.line, token.start)
    closer = "}" if isinstance(node, Map) else "]"
    token = next(tokens)
    while token.text != closer:
        if isinstance(node, Seq):
            node.items.append(_value(token, tokens, depth + 1))
        else:
            key = _scalar(token, "a key")
            key.style = key.style or '"'
            if (colon := next(tokens)).text not in (":", "="):
                raise _unexpected(colon, '":"')
            node.written.append((key, _value(next(tokens), tokens, depth + 1)))
        token = next(tokens)
        if token.text in (",", ";"):
            token = next(tokens)
            # The server's parser allows a comma at the end of a list, but not of a map.
            if token.text == "}":
                raise _unexpected(token, "a key after the comma")
        elif token.text != closer:
            raise _unexpected(token, f'"," or "{closer}"')
    node.end = token.start + 1
    return node


def _scalar(token: _Token, wanted: str) -> Scalar:
    source, end = token.text, token.start + len(token.text)
    if source in _PUNCTUATION:
        raise _unexpected(token, wanted)
    if source[0] not in "\"'":
        is_literal = source.lower() in ("true", "false", "null") or re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", source)
        return Scalar(source.lower() if is_literal else source, "" if is_literal else '"', token.line, token.start, end)
    inner = source[1:-1]
    if "\\" in inner:
        as_json = re.sub(r"""\\.|\"""", lambda found: {"\\'": "'", '"': '\\"'}.get(found[0], found[0]), inner)
        try:
            inner = json.loads(f'"{as_json}"', strict=False)
        except ValueError:
            raise DataError("This is not valid JSON: a backslash must be doubled.", line=token.line) from None
    return Scalar(inner, '"', token.line, token.start, end)


def _unexpected(token: _Token, wanted: str) -> DataError:
    found = "the file ends" if not token.text else f"found {token.text}" if len(token.text) == 1 else "found a value"
    return DataError(f"This is not valid JSON: expected {wanted}, but {found}.", line=token.line)


def invalid_json(error: Exception) -> DataError:
    """Turn an error of the standard library's parser into one of permtui's."""
    return DataError(f"This is not valid JSON: {getattr(error, 'msg', error)}.", line=getattr(error, "lineno", 0))
