"""From a file's bytes to text and back, whatever an editor saved it as."""

import codecs
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from permtui.model import limits
from permtui.model.errors import DataError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# In an unknown code page these bytes are text, but as Latin-1 they would be control characters, which YAML refuses.
_MASK = {code: 0xE000 + code for code in range(0x80, 0xA0)}
_UNMASK = {masked: code for code, masked in _MASK.items()}


class Decoded(NamedTuple):
    text: str
    encoding: str = "utf-8"
    mark: bytes = b""
    guessed_at: int = 0
    """The first line that is not UTF-8, when nothing in the file names its encoding."""

    def encode(self, text: str) -> bytes:
        return self.mark + (text.translate(_UNMASK) if self.encoding == "latin-1" else text).encode(self.encoding)


def decode(content: bytes) -> Decoded:
    mark, encoding = b"", "utf-8"
    if content[:1] in b"\xef\xfe\xff\x00" or content[1:2] == b"\x00":
        mark, encoding = next((found for found in _MARKS if content.startswith(found[0])), (b"", _unmarked(content)))
    body = content[len(mark) :]
    try:
        return Decoded(body.decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        line = body.count(b"\n", 0, error.start) + 1
        if mark or encoding != "utf-8":
            raise DataError(f"This is not valid {encoding.upper()}. Save the file as UTF-8.", line=line) from None
    try:
        return Decoded(body.decode("cp1252"), "cp1252", guessed_at=line)
    except UnicodeDecodeError:
        return Decoded(body.decode("latin-1").translate(_MASK), "latin-1", guessed_at=line)


def utf8_lines(stream: BinaryIO, longest: int) -> Iterator[bytes]:
    """Yield each line as soon as it is whole. PowerShell's `>` writes UTF-16, which is told by its start.

    Of a line that is longer than `longest` bytes, only enough to show that is kept.
    """
    line = stream.readline(longest + 1)
    mark, encoding = next((found for found in _MARKS if line.startswith(found[0])), (b"", _unmarked(line)))
    if encoding != "utf-8":
        rest = stream.read(limits.FILE_BYTES)
        if len(rest) == limits.FILE_BYTES:
            raise DataError(f"The input is UTF-16, and over the limit of {len(rest) // limits.MEGABYTE} MB for that.")
        yield from decode(line + rest).text.encode().splitlines(keepends=True)
        return
    while line:
        yield line if len(line) > longest else line.removeprefix(mark)
        while len(line) > longest and not line.endswith(b"\n"):
            line = stream.readline(longest + 1)
        line, mark = stream.readline(longest + 1), b""


def _unmarked(content: bytes) -> str:
    """Tell the encoding of a file with no byte order mark.

    Text never holds a zero byte, but UTF-16 has one beside each ASCII character.
    """
    if len(content) < 2 or (content[0] == 0) == (content[1] == 0):
        return "utf-8"
    return "utf-16-be" if content[0] == 0 else "utf-16-le"
