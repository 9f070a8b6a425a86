"""server.properties, read as Java's `Properties.load` reads it."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes

FILE_NAME = "server.properties"
MOST_BYTES = 1_000_000

_BLANKS = " \t\f"
_PAIR = re.compile(r"((?:[^\\=: \t\f]|\\.)*+)[ \t\f]*[=:]?[ \t\f]*(.*)", re.DOTALL)
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|(.))", re.DOTALL)
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}


class Properties:
    """These are the settings of server.properties. One is a password, so no repr or message shows a value."""

    def __init__(self, values: Mapping[str, str]) -> None:
        self._values = values

    def text(self, key: str, default: str = "") -> str:
        return self._values.get(key, default)

    def flag(self, key: str, default: bool = False) -> bool:
        """Return a boolean setting. As in Java, whatever is not `true` is false."""
        return self._values[key].lower() == "true" if key in self._values else default

    def number(self, key: str, default: int) -> int:
        """Return a number, or like the server the default if it cannot be read."""
        text = self.text(key)
        return int(text) if re.fullmatch(r"[+-]?[0-9]{1,10}", text) else default

    @property
    def level_name(self) -> str:
        return self.text("level-name", "world")


def read_properties(server: Path) -> Properties:
    """Read server.properties. A missing file counts as empty."""
    try:
        return parse_properties(read_bytes(server / FILE_NAME) or b"")
    except DataError as error:
        raise DataError(error.cause, FILE_NAME, error.line) from None


def parse_properties(content: bytes) -> Properties:
    return Properties({key: value for _, key, value in numbered_pairs(content)})


def numbered_pairs(content: bytes) -> Iterator[tuple[int, str, str]]:
    """Yield the line, key and value of each setting."""
    if len(content) > MOST_BYTES:
        raise DataError(f"The file is larger than the limit of {MOST_BYTES:,} bytes.")
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError:
        text = content.decode("latin-1")
    for number, line in _joined_lines(text):
        if pair := _PAIR.match(line):
            yield number, _unescaped(pair[1], number), _unescaped(pair[2], number)


def _joined_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield the lines without comments. One that ends in an odd number of backslashes goes on in the next."""
    parts: list[str] = []
    for number, whole in enumerate(re.split(r"\r\n|\r|\n", text + "\n"), 1):
        line = whole.lstrip(_BLANKS)
        if not parts and line[:1] in ("", "#", "!"):
            continue
        goes_on = (len(line) - len(line.rstrip("\\"))) % 2
        parts.append(line[:-1] if goes_on else line)
        if not goes_on:
            yield number, "".join(parts)
            parts = []


def _unescaped(text: str, line: int) -> str:
    def meant(escape: re.Match[str]) -> str:
        if escape[2] == "u":
            raise DataError("A \\u is not followed by four hex digits. Write a backslash as \\\\.", line=line)
        return chr(int(escape[1], 16)) if escape[1] else _CONTROLS.get(escape[2], escape[2])

    # Java writes a character beyond U+FFFF as two escapes.
    return _ESCAPE.sub(meant, text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
