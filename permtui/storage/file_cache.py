"""Reading files safely, and again only when they change."""

import errno
import os
import stat
import time
from collections.abc import Callable, Collection, Hashable
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, unreadable
from permtui.model.subjects import Record

T = TypeVar("T")
Signature: TypeAlias = tuple[int, int, int, int]

# LuckPerms empties a file before it writes it again, so a file that has only just become empty is not believed.
EMPTY_GRACE_SECONDS = 1.5
HALF_WRITTEN = "The file is empty, and probably being written."

_UNKNOWN: Signature = (0, 0, 0, 0)
_CAUSES = {
    errno.EACCES: "Permission denied. Run permtui as a user who may read it.",
    errno.ELOOP: "This is a loop of symbolic links.",
}


class _JustEmptiedError(DataError):
    """The file is to be read again soon, even if it does not change."""


def signature_of(status: os.stat_result) -> Signature:
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def signature(path: str | Path) -> Signature | None:
    try:
        return signature_of(os.stat(path))
    except OSError:
        return None


def os_failure(error: OSError, file: str = "") -> DataError:
    return DataError(_CAUSES.get(error.errno or 0, f"{error.strerror or error}."), file)


def read_file(path: str | Path) -> tuple[bytes, Signature] | None:
    """Return a file's content and signature, or None if there is no such file."""
    try:
        # Without O_NONBLOCK, opening a named pipe would wait for ever.
        descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        try:
            status = os.fstat(descriptor)
            if not stat.S_ISREG(status.st_mode):
                raise DataError("This is not a regular file.")
            if status.st_size > limits.FILE_BYTES:
                raise DataError(f"The file is larger than the limit of {limits.FILE_BYTES // limits.MEGABYTE} MB.")
            content = os.read(descriptor, status.st_size + 1)
            while len(content) < status.st_size and (more := os.read(descriptor, status.st_size)):
                content += more
            return content, signature_of(status)
        finally:
            os.close(descriptor)
    except (FileNotFoundError, NotADirectoryError):
        if os.path.islink(path):
            raise DataError("This is a symbolic link to a file that does not exist.") from None
        return None
    except OSError as error:
        raise os_failure(error) from None


def read_bytes(path: str | Path) -> bytes | None:
    found = read_file(path)
    return found[0] if found else None


def is_stray(name: str) -> bool:
    """Return whether the name is that of a hidden file, or of a copy that an editor has left."""
    return name.startswith((".", "#", "~"))


def names_in(folder: str | Path) -> list[str]:
    """Return what the folder holds, sorted and without strays. Raises OSError."""
    return sorted(name for name in os.listdir(folder) if not is_stray(name))


class ParsedFiles:
    """Keeps what was made of each file until its signature changes. Unlike `FileCache`, it lets every error through."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Signature | None, Any]] = {}

    def get(self, key: Hashable, now: Signature | None, load: Callable[[], T]) -> T:
        kept = self._kept.get(key)
        if kept is None or kept[0] != now:
            kept = self._kept[key] = (now, load())
        value: T = kept[1]
        return value


class Loaded(NamedTuple, Generic[T]):
    value: T | None
    """None if the file is missing, or has never been readable."""
    fault: Problem | None = None


class FileCache:
    """Each file's parsed content. One that breaks keeps its last good content, with a fault beside it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self._inside = os.path.join(root, "")
        self.version = 0
        """Grows whenever something reads differently from before."""
        self._files: dict[Path, tuple[Signature | None, Loaded[Any]]] = {}
        self._listings: dict[Path, tuple[list[str], Problem | None]] = {}
        self._link_targets: dict[Path, Path] = {}
        self._settles_at = 0.0

    def name(self, path: Path) -> str:
        return "." if path == self.root else str(path).removeprefix(self._inside)

    def expect_changes(self, paths: Collection[Path] | None) -> None:
        """Have these files read again, since a timestamp can be too coarse to show what a watcher has seen."""
        for path in paths or ():
            if path in self._files:
                self._files[path] = (_UNKNOWN, self._files[path][1])
        self._settles_at = 0.0

    @property
    def unsettled(self) -> bool:
        """Return whether an emptied file has now stayed empty for long enough to be believed."""
        return 0 < self._settles_at < time.time()

    def doubt_if_just_emptied(self, file: Signature) -> None:
        if file[2] == 0 and is_recent(file):
            self._settles_at = time.time() + EMPTY_GRACE_SECONDS
            raise _JustEmptiedError(HALF_WRITTEN)

    @property
    def link_folders(self) -> list[Path]:
        return [target.parent for target in list(self._link_targets.values())]

    def get(self, path: Path, parse: Callable[[bytes], T], scope: Scope = Scope.NONE) -> Loaded[T]:
        return self.get_by_path(path, lambda: None if (raw := read_bytes(path)) is None else parse(raw), scope)

    def get_by_path(self, path: Path, load: Callable[[], T | None], scope: Scope = Scope.NONE) -> Loaded[T]:
        now = signature(path)
        before, last = self._files.get(path, (None, Loaded(None)))
        if now is not None and now == before:
            return last
        loaded: Loaded[T]
        try:
            if now and before and last.value is not None:
                self.doubt_if_just_emptied(now)
            loaded = Loaded(load())
        except DataError as error:
            now = _UNKNOWN if isinstance(error, _JustEmptiedError) else now
            loaded = Loaded(last.value, unreadable(error, self.name(path), scope, stale=last.value is not None))
        if path.is_symlink():
            self._link_targets[path] = Path(os.path.realpath(path))
        if now is not None or (loaded.value is None) != (last.value is None) or loaded.fault != last.fault:
            self.version += 1
        self._files[path] = (now, loaded)
        return loaded

    def record(self, path: Path, subject: str, parse: Callable[[bytes], Record]) -> Record | None:
        """Read a file that holds one subject. If it has never been readable, the subject is there but empty."""
        record, fault = self.get(path, parse)
        if fault is None:
            return record
        return (record or Record(subject, file=self.name(path)))._replace(fault=fault._replace(subject=subject))

    def listing(self, folder: Path, problems: list[Problem], scope: Scope) -> list[Path]:
        """Return what the folder holds, without strays.

        If it cannot be listed, add a problem and return what it held.
        """
        last = self._listings.get(folder, ([], None))
        fault = None
        try:
            names = names_in(folder)
        except (FileNotFoundError, NotADirectoryError):
            names = []
        except OSError as error:
            names, fault = last[0], unreadable(os_failure(error), self.name(folder), scope, stale=bool(last[0]))
            problems.append(fault)
        if (names, fault) != last:
            self.version += 1
            for gone in set(last[0]) - set(names):
                self._files.pop(folder / gone, None)
        self._listings[folder] = (names, fault)
        return [folder / name for name in names]


def is_recent(file: Signature) -> bool:
    return abs(time.time() - file[0] / 1e9) < EMPTY_GRACE_SECONDS


def taken(loaded: Loaded[T], problems: list[Problem]) -> T | None:
    """Return the content, and add any fault to the list."""
    if loaded.fault:
        problems.append(loaded.fault)
    return loaded.value
