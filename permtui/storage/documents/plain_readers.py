"""HOCON and TOML. Their parsers give plain values, so each line is found again by searching the text."""

import re
from typing import NoReturn

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.documents.size import check_size
from permtui.storage.documents.tree import Map, Node, Scalar, Seq
from permtui.storage.documents.yaml_reader import too_deep

_COMMENT_LINE = re.compile(r"^[ \t]*(?:#|//).*", re.MULTILINE)
_QUOTED_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|(?:#|//).*')
_SEARCH_WINDOW = 20_000
_MOST_SUBSTITUTIONS = 16


def parse_hocon(text: str) -> Node | None:
    import hocon

    check_size(text, lines_separate=True)
    bare = _QUOTED_OR_COMMENT.sub("", text)
    if bare.count("${") > _MOST_SUBSTITUTIONS:
        # Each can double the size of the result, and the parser sets no bound.
        raise DataError(f"The file holds more than the limit of {_MOST_SUBSTITUTIONS} substitutions.")
    if not text.strip():
        return None
    try:
        value = hocon.parse(text, env={}, read_file=_refuse_include, package_resolver=_refuse_include).to_object()
    except (hocon.ParseError, hocon.ResolveError, hocon.ConfigError) as error:
        # What follows a colon or stands in quotes is the file's own text, which could be a password.
        cause = re.sub(r"""["'].*|: .*""", "", str(error), flags=re.DOTALL).strip()
        raise DataError(f"This is not valid HOCON: {cause}.", line=getattr(error, "line", 0) or 0) from None
    except (RecursionError, ValueError):
        raise too_deep() from None
    return from_plain(value, text)


def parse_toml(text: str) -> Node | None:
    import tomllib

    check_size(text, lines_separate=True)
    try:
        return from_plain(tomllib.loads(text), text)
    except ValueError as error:
        cause, _, place = str(error).partition(" (at ")
        line = re.match(r"line (\d+)", place)
        raise DataError(f"This is not valid TOML: {cause}.", line=int(line[1]) if line else 0) from None
    except RecursionError:
        raise too_deep() from None


def from_plain(value: object, text: str = "") -> Node:
    """Make a tree of plain values. With no text to search, everything is on line 1."""
    return _Locator(text).node(value, 1)


def _refuse_include(*_: object) -> NoReturn:
    raise DataError('permtui does not follow "include". Put those settings in the file itself.')


class _Locator:
    """A locator finds each value's line.

    Values come in the order written, so each is looked for just after the last.
    """

    def __init__(self, text: str) -> None:
        self._text = _COMMENT_LINE.sub("", text)
        self._position = 0
        self._line = 1

    def node(self, value: object, depth: int) -> Node:
        if depth > limits.NESTING:
            raise too_deep(self._line)
        if isinstance(value, dict):
            mapping = Map(True, self._line)
            mapping.written += ((self._text_node(str(k)), self.node(v, depth + 1)) for k, v in value.items())
            mapping.line = mapping.written[0][0].line if mapping.written else mapping.line
            return mapping
        if isinstance(value, list):
            sequence = Seq(True, self._line)
            sequence.items = [self.node(item, depth + 1) for item in value]
            return sequence
        if value is None or isinstance(value, bool | int | float):
            return Scalar("null" if value is None else str(value).lower(), "", self._line)
        return self._text_node(str(value))

    def _text_node(self, text: str) -> Scalar:
        for spelling in (text, text.replace("\\", "\\\\")) if self._text else ():
            found = self._text.find(spelling, self._position, self._position + _SEARCH_WINDOW)
            if found != -1:
                self._line += self._text.count("\n", self._position, found)
                self._position = found
                break
        return Scalar(text, '"', self._line)
