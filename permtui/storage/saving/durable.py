"""Writing new files and folders so that they outlive a power cut."""

import errno
import os
import sys
from collections.abc import Callable
from pathlib import Path

from permtui.model.errors import SaveError
from permtui.storage.saving import access


def write_like(path: Path, content: bytes, model: Path) -> None:
    """Write a new file durably, with the owner and access of `model`: the file being replaced, or else the folder."""
    write_new(str(path), content, access.Folder(path.parent), None if model.is_dir() else str(model), 0, sync=True)


def write_new(path: str, content: bytes, folder: access.Folder, old: str | None, stamp: int, sync: bool) -> None:
    flags, mode = os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600 if old else folder.creation_mode()
    try:
        descriptor = os.open(path, flags, mode)
    except FileExistsError:
        os.unlink(path)
        descriptor = os.open(path, flags, mode)
    try:
        rest = memoryview(content)
        while rest:
            rest = rest[os.write(descriptor, rest) :]
        if stamp:
            os.utime(descriptor, ns=(stamp, stamp))
        if old is None:
            folder.adopt(descriptor)
        elif not access.take_after(descriptor, old, folder):
            raise SaveError(f"{old}: saving would shut its owner out. Run permtui as that owner or as root.")
        if sync:
            os.fsync(descriptor)
    finally:
        os.close(descriptor)


def make_folders(folder: Path, made: list[Path]) -> None:
    if folder.is_dir():
        return
    make_folders(folder.parent, made)
    parent = access.Folder(folder.parent)
    folder.mkdir(parent.creation_mode(is_folder=True))
    made.append(folder)
    descriptor = os.open(folder, os.O_RDONLY | os.O_NOFOLLOW)
    try:
        parent.adopt(descriptor, is_folder=True)
    finally:
        os.close(descriptor)
    sync_folder(folder.parent)


def disk_syncer() -> Callable[[int], None] | None:
    """Return Linux's `syncfs`, which makes thousands of files durable with one wait in place of one each."""
    if sys.platform != "linux":
        return None
    import ctypes

    library = ctypes.CDLL(None, use_errno=True)

    def sync_disk(descriptor: int) -> None:
        if library.syncfs(descriptor):
            raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))

    return sync_disk


def sync_folder(folder: str | Path, sync: Callable[[int], None] | None = None) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        (sync or os.fsync)(descriptor)
    except OSError as error:
        if error.errno != errno.EINVAL:  # some network mounts cannot sync a folder
            raise
    finally:
        os.close(descriptor)
