"""Dumps kept between runs, so that an unchanged file needs no Java.

One is served only for the very bytes that it was made from, which their SHA-256 tells. Times and sizes are not asked.
"""

import hashlib
import json
import os
import time
import zlib
from contextlib import suppress
from pathlib import Path

from permtui.storage.luckperms.h2.dumps import PARTS, Texts
from permtui.storage.private_cache import cache_folder

_FORMAT = 1
_KEPT_SECONDS = 30 * 24 * 3600
_WRITING_SECONDS = 60


class DumpCache:
    """Holds the last dump of each part of one file."""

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
        """A cache that cannot be written only costs time."""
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
