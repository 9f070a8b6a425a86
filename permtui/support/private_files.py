"""Making permtui's own files and folders: private, and owned by the user whose home they lie in.

`sudo` can leave HOME as it was. What root made there would otherwise lock that user out of their own state.
"""

import os
from pathlib import Path


def make_private_folder(folder: Path) -> None:
    if folder.is_dir():
        return
    make_private_folder(folder.parent)
    folder.mkdir(mode=0o700, exist_ok=True)
    descriptor = os.open(folder, os.O_RDONLY | os.O_NOFOLLOW | os.O_DIRECTORY)
    try:
        _hand_over(descriptor, folder.parent)
    finally:
        os.close(descriptor)


def open_private(path: Path) -> int:
    """Return a descriptor for reading and writing the file, which is made if need be."""
    make_private_folder(path.parent)
    while True:
        try:
            return _create(path)
        except FileExistsError:
            try:
                return os.open(path, os.O_RDWR | os.O_NOFOLLOW)
            except FileNotFoundError:
                continue


def write_privately(path: Path, content: bytes) -> None:
    """Replace a file of permtui's own, whole and durably."""
    make_private_folder(path.parent)
    new = path.with_name(f".{path.name}.{os.urandom(6).hex()}")
    try:
        with open(_create(new), "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        os.replace(new, path)
    finally:
        new.unlink(missing_ok=True)


def _create(path: Path) -> int:
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT | os.O_EXCL, 0o600)
    _hand_over(descriptor, path.parent)
    return descriptor


def _hand_over(descriptor: int, folder: Path) -> None:
    if os.geteuid() == 0 and (owner := folder.stat()).st_uid != 0:
        os.fchown(descriptor, owner.st_uid, owner.st_gid)
