"""An H2 file, read through the cache or else by Java. Java never opens the file itself."""

import hashlib
import json
import os
import stat
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from permtui.model.errors import DataError
from permtui.storage.file_cache import os_failure, signature_of
from permtui.storage.luckperms.h2.dumps import PARTS, Texts, dump
from permtui.storage.luckperms.h2.java import Java, find_driver, version_for
from permtui.storage.luckperms.snapshots import EXPORT_ROUTE
from permtui.storage.private_cache import cache_folder

_FORMAT = 1
_KEPT_SECONDS = 30 * 24 * 3600
_WRITING_SECONDS = 60
_COPY_ATTEMPTS = 8
_BLOCK = 1 << 18


class DumpCache:
    """The last dump of each part of one file is kept between runs, so that an unchanged file needs no Java.

    One is served only for the very bytes that it was made from, which their SHA-256 tells.
    """

    def __init__(self, file: Path, prefix: str) -> None:
        self._name = hashlib.sha256(repr((os.path.realpath(file), prefix)).encode()).hexdigest()[:32]

    def has(self, part: str) -> bool:
        return bool((path := self._path(part)) and path.exists())

    def get(self, part: str, digest: str) -> Texts | None:
        if path := self._path(part):
            with suppress(OSError, ValueError, TypeError, OverflowError, MemoryError), path.open("rb") as file:
                key, sizes, checksums = json.loads(file.readline(4096))
                if key == _key(part, digest):
                    texts = {table: file.read(size) for table, size in zip(PARTS[part], sizes, strict=True)}
                    return texts if checksums == list(map(zlib.crc32, texts.values())) else None
        return None

    def put(self, part: str, digest: str, texts: Texts) -> None:
        """Keep a dump. A cache that cannot be written only costs time."""
        path = self._path(part)
        if path is None:
            return
        header = [_key(part, digest), list(map(len, texts.values())), list(map(zlib.crc32, texts.values()))]
        new = path.with_name(f"{path.name}.{os.urandom(6).hex()}")
        with suppress(OSError):
            try:
                with open(os.open(new, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as file:
                    file.writelines([json.dumps(header).encode(), b"\n", *texts.values()])
                os.replace(new, path)
            finally:
                new.unlink(missing_ok=True)

    def remove_outdated(self) -> None:
        """Remove old dumps of any file, and the half-written ones of a permtui that was killed."""
        folder = cache_folder("h2")
        with suppress(OSError):
            for path in folder.iterdir() if folder else ():
                if time.time() - path.stat().st_mtime > (_WRITING_SECONDS if path.suffix else _KEPT_SECONDS):
                    path.unlink()

    def _path(self, part: str) -> Path | None:
        folder = cache_folder("h2")
        return folder / f"{self._name}-{part}" if folder else None


def _key(part: str, digest: str) -> str:
    return f"{_FORMAT} {digest} {dict(PARTS[part])}"


class Dump(NamedTuple):
    digest: str
    """Of the file's bytes."""
    texts: Texts


class H2File:
    """Any thread may read the file. Java is started when it is first needed, and stays until `rest` or `close`."""

    def __init__(self, path: Path, data_folder: Path, prefix: str) -> None:
        self.path = path
        self.prefix = prefix
        self.cache = DumpCache(path, prefix)
        self._data_folder = data_folder
        self._java: Java | None = None
        self._last_used = 0.0
        self._turn = threading.Lock()

    @property
    def has_java(self) -> bool:
        return self._java is not None

    def digest(self) -> str:
        with _opened(self.path) as file:
            return _digest(file)

    def version(self) -> str:
        with _opened(self.path) as file:
            return version_for(file.read(512))

    def require_driver(self) -> None:
        if not self.has_java:
            find_driver(self._data_folder, self.version())

    def read(self, part: str, digest: str = "") -> Dump:
        """Read a part as it is now. `digest` is the file's, if the caller has just taken it."""
        if self.cache.has(part):
            digest = digest or self.digest()
            if texts := self.cache.get(part, digest):
                return Dump(digest, texts)
        return self.read_anew(part)

    def read_anew(self, part: str) -> Dump:
        with self.java() as java:
            digest = copy_at_rest(self.path, java.copy)
            try:
                texts = dump(java, self.prefix, part)
            except DataError as error:
                raise DataError(_advised(error.cause)) from None
        self.cache.put(part, digest, texts)
        return Dump(digest, texts)

    @contextmanager
    def java(self) -> Iterator[Java]:
        with self._turn:
            version = self.version()
            try:
                if self._java and not (self._java.is_alive and self._java.version == version):
                    self._end_java()
                self._java = self._java or Java(find_driver(self._data_folder, version), version)
                yield self._java
                self._java.remove_files()
            except BaseException as error:
                self._end_java()  # it may still have the copy open
                if isinstance(error, OSError):
                    raise DataError(f"Working on a copy failed. {os_failure(error, error.filename or '')}") from None
                raise
            finally:
                self._last_used = time.monotonic()

    def rest(self, idle_seconds: float) -> None:
        """End Java if it has had no work for so long."""
        if self._java and time.monotonic() - self._last_used > idle_seconds and self._turn.acquire(blocking=False):
            self._end_java()
            self._turn.release()

    def close(self) -> None:
        if java := self._java:
            java.kill()  # or another thread's reading would be waited for
        with self._turn:
            self._end_java()

    def _end_java(self) -> None:
        java, self._java = self._java, None
        if java:
            java.close()


def copy_at_rest(path: Path, copy: Path) -> str:
    """Copy the file, again if the server wrote meanwhile, and return the digest.

    H2 recovers a torn copy as after a crash.
    """
    for _ in range(_COPY_ATTEMPTS):
        with _opened(path) as file, copy.open("wb") as out:
            before = signature_of(os.fstat(file.fileno()))
            digest = _digest(file, out)
            if signature_of(os.fstat(file.fileno())) == before:
                break
    return digest


def _advised(cause: str) -> str:
    if "database is empty" in cause:
        return "H2 finds no tables in this. It is empty, or cut short."
    return f"{cause} {'Is the table prefix right?' if 'says: Table ' in cause else EXPORT_ROUTE}"


def _opened(path: Path) -> BinaryIO:
    try:
        descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    except FileNotFoundError:
        raise DataError("The h2 store should be here, but there is no such file.") from None
    except OSError as error:
        raise os_failure(error) from None
    if not stat.S_ISREG(os.fstat(descriptor).st_mode):
        os.close(descriptor)
        raise DataError("This is not a regular file.")
    return open(descriptor, "rb", buffering=0)


def _digest(file: BinaryIO, copy: BinaryIO | None = None) -> str:
    digest = hashlib.sha256()
    while block := _next_block(file):
        digest.update(block)
        if copy:
            copy.write(block)
    return digest.hexdigest()


def _next_block(file: BinaryIO) -> bytes:
    try:
        return file.read(_BLOCK)
    except OSError as error:
        raise os_failure(error) from None
