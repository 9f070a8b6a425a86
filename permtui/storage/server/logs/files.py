"""The log's files: the one being written, followed as it grows and rolls, and the rolled ones."""

import gzip
import os
import re
import stat
import time
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.storage.file_cache import os_failure

_CURRENT = ("logs/latest.log", "proxy.log.0", "logs/server.log")
_ROLLED = re.compile(r"(\d{4}-\d\d-\d\d)-(\d{1,9})\.log(?:\.gz)?")
_ROLLED_BY_PROXY = re.compile(r"proxy\.log\.([1-9]\d{0,8})")
_BLOCK = 256 * 1024
_START_BYTES = 256
_BEST_PACKING = 1_032


def current_log(server: Path) -> Path:
    return next((server / name for name in _CURRENT if os.path.exists(server / name)), server / _CURRENT[0])


def rolled_logs(current: Path) -> list[Path]:
    """Return the old logs, the oldest first. A packed one may be unfinished, so its plain twin is preferred."""
    logs: dict[tuple[str, int], Path] = {}
    with suppress(OSError):
        for name in sorted(os.listdir(current.parent)):
            if dated := _ROLLED.fullmatch(name):
                logs.setdefault((dated[1], int(dated[2])), current.parent / name)
            elif numbered := _ROLLED_BY_PROXY.fullmatch(name):
                logs["", -int(numbered[1])] = current.parent / name
    return [logs[key] for key in sorted(logs) if logs[key] != current]


def day_of(path: Path) -> time.struct_time:
    """Return the day of a log's lines: the one in its name, or else that of its last change."""
    with suppress(ValueError):
        if dated := _ROLLED.fullmatch(path.name):
            return time.strptime(f"{dated[1]} 12", "%Y-%m-%d %H")
    with suppress(OSError, OverflowError, ValueError):
        return time.localtime(os.stat(path).st_mtime)
    return time.localtime()


def whole_log(path: Path) -> Iterator[bytes]:
    """Yield every line of a log that is no longer written, packed or not."""
    try:
        with _opened(path) as file:
            is_packed = os.pread(file.fileno(), 2, 0) == b"\x1f\x8b"
            most = limits.UNPACKED_LOG_BYTES
            room = min(most, limits.RECENT_LOG_BYTES) if _stated_size(file, is_packed) > most else most
            cutter, size = _LineCutter(), 0
            stream = gzip.GzipFile(fileobj=file) if is_packed else file
            while block := stream.read1(_BLOCK):  # type: ignore[union-attr]
                if (size := size + len(block)) > room:
                    cause = f"It is over the limit of {most // limits.MEGABYTE} MB, or damaged."
                    raise DataError(f"{cause} Only its first {room // limits.MEGABYTE} MB are read.")
                yield from cutter.lines(block)
            yield cutter.rest()
    except (gzip.BadGzipFile, zlib.error, EOFError):
        raise DataError("This is not a sound gzip file, and is read only up to the damage.") from None
    except OSError as error:
        raise os_failure(error) from None


def _stated_size(file: BinaryIO, is_packed: bool) -> int:
    """Return a log's size without unpacking it. A gzip file states it at its end, where a torn one has anything."""
    size = os.fstat(file.fileno()).st_size
    if not is_packed:
        return size
    return min(int.from_bytes(os.pread(file.fileno(), 4, max(0, size - 4)), "little"), size * _BEST_PACKING)


class GrowingLog:
    """A growing log is read in turns: `new_lines` gives the whole lines written since the last call."""

    def __init__(self, path: Path, last_bytes: int | None) -> None:
        """Start with the file's `last_bytes`, or with all of it."""
        self.path = path
        self.skipped_bytes = 0
        self._last_bytes = last_bytes
        self._file: BinaryIO | None = None
        self._start = b""
        self._cutter = _LineCutter()

    def new_lines(self) -> Iterator[bytes]:
        try:
            if self._file:
                if self._was_emptied(self._file):
                    self._begin(self._file)
                yield from self._read_on(self._file)
                # What was written just before a roll is still to be had from the old file, so that came first.
                if not self._was_replaced(self._file):
                    return
                yield self._cutter.rest()
                self.close()
            if os.path.lexists(self.path):
                self._file = _opened(self.path)
                self._begin(self._file)
                yield from self._read_on(self._file)
        except OSError as error:
            raise os_failure(error) from None

    def unfinished_line(self) -> bytes:
        return self._cutter.rest()

    def close(self) -> None:
        if self._file:
            self._file.close()
            self._file = None

    def _begin(self, file: BinaryIO) -> None:
        size = os.fstat(file.fileno()).st_size
        skipped = max(0, size - self._last_bytes) if self._last_bytes else 0
        file.seek(skipped)
        self.skipped_bytes = max(self.skipped_bytes, skipped)
        self._start, self._cutter = b"", _LineCutter(in_mid_line=bool(skipped))

    def _read_on(self, file: BinaryIO) -> Iterator[bytes]:
        if len(self._start) < _START_BYTES:
            self._start = os.pread(file.fileno(), _START_BYTES, 0)
        while block := file.read(_BLOCK):
            yield from self._cutter.lines(block)

    def _was_emptied(self, file: BinaryIO) -> bool:
        """Return whether the file was emptied. If it has grown again since, its start differs."""
        shrunk = os.fstat(file.fileno()).st_size < file.tell()
        return shrunk or os.pread(file.fileno(), len(self._start), 0) != self._start

    def _was_replaced(self, file: BinaryIO) -> bool:
        try:
            return not os.path.samestat(os.stat(self.path), os.fstat(file.fileno()))
        except FileNotFoundError:
            return False  # the next one is not there yet


class _LineCutter:
    """The cutter splits at line feeds only, since a player can type other breaks. It shortens overlong lines."""

    def __init__(self, in_mid_line: bool = False) -> None:
        self._rest = b"\0\0" if in_mid_line else b""  # so that the end of a chat line cannot pass for a whole one

    def lines(self, block: bytes) -> list[bytes]:
        *lines, rest = (self._rest + block).split(b"\n")
        self._rest = rest[: limits.LOG_LINE_LENGTH]
        return [line[: limits.LOG_LINE_LENGTH] for line in lines]

    def rest(self) -> bytes:
        rest, self._rest = self._rest, b""
        return rest


def _opened(path: Path) -> BinaryIO:
    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)  # or a named pipe would wait for ever
    if not stat.S_ISREG(os.fstat(descriptor).st_mode):
        os.close(descriptor)
        raise DataError("This is not a regular file.")
    if os.pread(descriptor, 2, 0) in (b"\xff\xfe", b"\xfe\xff"):
        os.close(descriptor)
        raise DataError("This is UTF-16, which no server writes. Save it as UTF-8.")
    if b"\r[" in (start := os.pread(descriptor, limits.LOG_LINE_LENGTH, 0)) and b"\n" not in start:
        os.close(descriptor)
        raise DataError("Its lines end in carriage returns alone, which no server writes. Save it with line feeds.")
    return open(descriptor, "rb")
