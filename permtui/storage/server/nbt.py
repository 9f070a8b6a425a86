"""Minecraft's NBT files. Only a few values are wanted, so long lists and arrays are stepped over.

The libraries for NBT need numpy or a compiler, or are no longer kept, and none bounds what it unpacks.
"""

import struct
import zlib
from typing import TypeAlias

from permtui.model import limits
from permtui.model.errors import DataError

Value: TypeAlias = "int | float | str | tuple[float, ...] | Compound | None"
Compound: TypeAlias = dict[str, Value]

_END, _STRING, _LIST, _COMPOUND, _INT_ARRAY = 0, 8, 9, 10, 11
_NUMBERS = {tag: struct.Struct(f">{code}") for tag, code in enumerate("bhiqfd", 1)}
_ARRAY_ITEM_BYTES = {7: 1, _INT_ARRAY: 4, 12: 8}
_UNSIGNED_SHORT = struct.Struct(">H")
_SHORT = (3, 4)
"""The lengths of a position and of a UUID."""
_DEEPEST = 256
"""Items nest inside items. The game allows 512, which Python's stack does not."""


def read_nbt(content: bytes) -> Compound:
    reader = _Reader(_unpacked(content))
    try:
        if reader.integer(1) != _COMPOUND:
            raise ValueError
        reader.text()
        return reader.compound(1)
    except (ValueError, struct.error):
        raise DataError("This is not a sound NBT file. It may be half written.") from None


def _unpacked(content: bytes) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    stream = zlib.decompressobj(zlib.MAX_WBITS | 16)
    try:
        unpacked = stream.decompress(content, limits.UNPACKED_NBT_BYTES + 1)
    except zlib.error:
        raise DataError("This is not a sound gzip file.") from None
    if len(unpacked) > limits.UNPACKED_NBT_BYTES:
        raise DataError(f"It unpacks to more than the limit of {limits.UNPACKED_NBT_BYTES // limits.MEGABYTE} MB.")
    if not stream.eof:
        raise DataError("The file is cut short. It may be half written.")
    return unpacked


class _Reader:
    def __init__(self, content: bytes) -> None:
        self._content = content
        self._at = 0
        self._values = 0

    def compound(self, depth: int) -> Compound:
        found: Compound = {}
        while (tag := self.integer(1)) != _END:
            name = self.text()
            found[name] = self._value(tag, depth)
        return found

    def integer(self, tag: int) -> int:
        return int(self._number(_NUMBERS[tag]))

    def text(self) -> str:
        return self._take(int(self._number(_UNSIGNED_SHORT))).decode(errors="replace")

    def _value(self, tag: int, depth: int) -> Value:
        self._values += 1
        if depth > _DEEPEST or self._values > limits.VALUES_PER_DOCUMENT:
            raise DataError(f"It holds more than {limits.VALUES_PER_DOCUMENT:,} values, or {_DEEPEST} levels of them.")
        if tag in _NUMBERS:
            return self._number(_NUMBERS[tag])
        if tag == _STRING:
            return self.text()
        if tag == _COMPOUND:
            return self.compound(depth + 1)
        if tag == _LIST:
            item_tag, count = self.integer(1), self.integer(3)
            if item_tag in _NUMBERS and count in _SHORT:
                return tuple(self._number(_NUMBERS[item_tag]) for _ in range(count))
            for _ in range(count):
                self._value(item_tag, depth + 1)
            return None
        if tag not in _ARRAY_ITEM_BYTES:
            raise ValueError
        count = self.integer(3)
        items = self._take(count * _ARRAY_ITEM_BYTES[tag])
        return struct.unpack(f">{count}i", items) if tag == _INT_ARRAY and count in _SHORT else None

    def _number(self, form: struct.Struct) -> int | float:
        number: int | float = form.unpack_from(self._content, self._at)[0]
        self._at += form.size
        return number

    def _take(self, size: int) -> bytes:
        if not 0 <= size <= len(self._content) - self._at:
            raise ValueError
        self._at += size
        return self._content[self._at - size : self._at]
