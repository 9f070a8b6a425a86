"""Replacing several files so that, even after a kill or a full disk, all are replaced or none.

New contents go to hidden files beside their targets. A journal then commits the save, and renames carry it out.
Whoever finds a journal left behind finishes the renames, or removes the hidden files if it was never committed.
"""

import errno
import fcntl
import hashlib
import os
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import NotSavedError
from permtui.storage.file_cache import read_bytes, signature
from permtui.storage.saving import access
from permtui.storage.saving.durable import disk_syncer, make_folders, sync_folder, write_like, write_new
from permtui.storage.saving.journal import (
    COMMITTED,
    PREPARING,
    UNSETTLED,
    FileStep,
    journal_of,
    read_journal,
    replace_journal,
)
from permtui.storage.source import OvertakenError, UnfinishedSaveError
from permtui.support.progress import StepProgress

_LOCK_SECONDS = 60
_FEW_FILES = 32
_PROGRESS_STEP = 128
_turns: set[tuple[int, int, int, int]] = set()


class Replacement(NamedTuple):
    path: Path
    before: bytes | None
    after: bytes | None
    """None deletes the file."""


class CommitHooks(NamedTuple):
    before: Callable[[], None] = lambda: None
    """Runs once the files are written, and only their renaming is left. To raise is to call the save off."""
    after: Callable[[], None] = lambda: None
    """Runs as soon as the save is sure to be made."""


NO_HOOKS = CommitHooks()


def digest(content: bytes | None) -> str:
    return "" if content is None else hashlib.sha256(content).hexdigest()


@contextmanager
def taking_turns(folder: Path, patience: float = _LOCK_SECONDS) -> Iterator[None]:
    """Lock the folder itself: that leaves no file behind, and works between different users.

    A thread that has the turn may take it again, as one save to files and to an H2 file beside them does.
    """
    descriptor = os.open(folder, os.O_RDONLY)
    with ExitStack() as stack:
        stack.callback(os.close, descriptor)
        status = os.fstat(descriptor)
        turn = (os.getpid(), threading.get_ident(), status.st_dev, status.st_ino)
        if turn not in _turns:
            deadline = time.monotonic() + patience
            while not _try_lock(descriptor):
                if time.monotonic() > deadline:
                    cause = f"Another permtui has been saving in {folder} for over a minute."
                    raise NotSavedError(cause)
                time.sleep(0.02)
            _turns.add(turn)
            stack.callback(_turns.remove, turn)
        yield


def replace_all(
    folder: Path,
    replacements: Sequence[Replacement],
    stamp: int = 0,
    hooks: CommitHooks = NO_HOOKS,
    progress: StepProgress | None = None,
) -> None:
    """Call it while taking turns on the folder.

    `stamp` becomes the files' time of modification, in nanoseconds: the sign that this very save wrote them.
    """
    steps = [FileStep.of(str(path), digest(before), after is None) for path, before, after in replacements]
    made_folders: list[Path] = []
    try:
        write_like(folder / PREPARING, journal_of(folder, steps), folder)
        _prepare(steps, replacements, stamp, made_folders, progress)
        if any(read_bytes(step.path) != wanted.before for step, wanted in zip(steps, replacements, strict=True)):
            raise OvertakenError
        hooks.before()
        os.rename(folder / PREPARING, folder / COMMITTED)
    except BaseException:
        _call_off(folder)
        for made in reversed(made_folders):
            with suppress(OSError):
                made.rmdir()
        raise
    try:
        sync_folder(folder)
        hooks.after()
        _finish(folder, steps)
    except OSError as error:
        cause = f"{error.filename or folder}: {error.strerror}."
        raise UnfinishedSaveError(f"{cause} The save is committed, and permtui will finish it when it can.") from None


def recover(folder: Path) -> None:
    """Settle a save that was cut short, while taking turns. Files that have changed since are left `unsettled`."""
    _call_off(folder)
    if not os.path.lexists(folder / COMMITTED):
        return
    steps = [step for step in read_journal(folder, COMMITTED) if os.path.lexists(step.new)]
    overtaken = {step for step in steps if _is_overtaken(step)}
    if overtaken:
        replace_journal(folder, UNSETTLED, journal_of(folder, sorted({*_open_steps(folder), *overtaken})))
    for step in overtaken:
        os.replace(step.new, step.unsaved)
    _finish(folder, [step for step in steps if step not in overtaken])


def needs_recovery(folder: Path) -> bool:
    return os.path.lexists(folder / COMMITTED) or os.path.lexists(folder / PREPARING)


class Unsettled(NamedTuple):
    path: Path
    rival: Path
    """Holds what was to be saved."""
    delete: bool


def unsettled(folder: Path) -> list[Unsettled]:
    return [Unsettled(Path(step.path), Path(step.unsaved), step.delete) for step in _open_steps(folder)]


def bears_stamp(path: str, stamp: int) -> bool:
    """Return whether the save with that stamp wrote this file, or the rival that it left beside it."""
    found = (signature(file) for file in (path, FileStep.of(path, "", False).unsaved))
    return any(status is not None and status[0] == stamp for status in found)


def tidy_settled(folder: Path) -> None:
    """Remove the traces of what has been settled, while taking turns."""
    still_open = {step.path for step in _open_steps(folder)}
    for step in read_journal(folder, UNSETTLED):
        if step.path not in still_open:
            Path(step.unsaved).unlink(missing_ok=True)
    if not still_open:
        (folder / UNSETTLED).unlink(missing_ok=True)


def _prepare(
    steps: Sequence[FileStep],
    wanted: Sequence[Replacement],
    stamp: int,
    made: list[Path],
    progress: StepProgress | None,
) -> None:
    folders: dict[str, access.Folder] = {}
    sync_disk = disk_syncer() if len(steps) > _FEW_FILES else None
    for done, (step, (_, before, after)) in enumerate(zip(steps, wanted, strict=True)):
        if progress and done % _PROGRESS_STEP == 0:
            progress(done, len(steps))
        if step.folder not in folders:
            make_folders(Path(step.folder), made)
            folders[step.folder] = access.Folder(step.folder)
        old = None if before is None or after is None else step.path
        write_new(step.new, after or b"", folders[step.folder], old, stamp, sync=sync_disk is None)
    for folder in folders:
        sync_folder(folder, sync_disk)


def _finish(folder: Path, steps: Sequence[FileStep]) -> None:
    for step in steps:
        if step.delete:
            with suppress(FileNotFoundError):
                os.unlink(step.target)
            os.unlink(step.new)
        else:
            os.replace(step.new, step.target)
    for changed in {step.folder for step in steps}:
        sync_folder(changed)
    (folder / COMMITTED).unlink()
    sync_folder(folder)


def _call_off(folder: Path) -> None:
    if not os.path.lexists(folder / PREPARING):
        return
    for step in read_journal(folder, PREPARING):
        with suppress(FileNotFoundError, NotADirectoryError):
            os.unlink(step.new)
    (folder / PREPARING).unlink()


def _is_overtaken(step: FileStep) -> bool:
    now = read_bytes(step.path)
    return digest(now) != step.before and now != (None if step.delete else read_bytes(step.new))


def _open_steps(folder: Path) -> list[FileStep]:
    """List the steps of a half-made save that are not settled.

    One is settled once its rival is gone, or its file holds what was to be saved.
    """
    return [step for step in read_journal(folder, UNSETTLED) if _rival_differs(step)]


def _rival_differs(step: FileStep) -> bool:
    rival = read_bytes(step.unsaved)
    return rival is not None and read_bytes(step.path) != (None if step.delete else rival)


def _try_lock(descriptor: int) -> bool:
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    except OSError as error:
        # NFS cannot lock a folder. There the check just before the commit is all that keeps writers apart.
        if error.errno not in (errno.EBADF, errno.ENOLCK, errno.EOPNOTSUPP):
            raise
    return True
