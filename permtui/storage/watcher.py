"""Noticing that files change: through watchfiles, or by polling where that cannot work."""

import os
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple, TypeAlias

from permtui.storage.file_cache import Signature, is_stray, signature

_TICK_SECONDS = 0.5
_POLL_SECONDS = 0.4
_POLL_SHARE = 0.1
"""Polling slows down to stay within this share of a core."""

_Watched: TypeAlias = dict[Path, int]


class Batch(NamedTuple):
    paths: frozenset[Path] | None
    """None when anything may have changed; empty for a tick, which only shows that time has passed."""
    warning: str = ""


def watch(folders: Callable[[], list[Path]], stop: threading.Event, poll: bool = False) -> Iterator[Batch]:
    """Yield batches of changed paths, until `stop` is set. The first is None, once the watch is in place."""
    warning = ""
    while not stop.is_set():
        watched = _nearest_existing(folders())
        batches = _polled(watched, stop) if poll or not watched else _notified(watched, stop)
        try:
            next(batches, None)
            yield Batch(None, warning)
            warning = ""
            for paths in batches:
                yield Batch(paths)
                # A watch follows an inode, so a folder that is made, removed or replaced needs a new one.
                if _nearest_existing(folders()) != watched:
                    break
        except (OSError, RuntimeError) as error:
            if _nearest_existing(folders()) == watched:
                poll = True
                warning = f"Files cannot be watched ({error}), so permtui polls them instead."


def _nearest_existing(folders: list[Path]) -> _Watched:
    watched = {}
    for folder in folders:
        for candidate in (folder, *folder.parents):
            if os.path.isdir(candidate) and (found := signature(candidate)):
                watched[candidate] = found[3]
                break
    return watched


def _notified(watched: _Watched, stop: threading.Event) -> Iterator[frozenset[Path]]:
    import watchfiles

    batches = watchfiles.watch(
        *watched,
        watch_filter=None,  # the default one drops everything below a folder such as .venv
        debounce=200,
        step=40,
        stop_event=stop,
        rust_timeout=int(_TICK_SECONDS * 1000),
        yield_on_timeout=True,
        force_polling=None,  # it polls by itself on WSL, where changes made from Windows go unreported
        recursive=False,
        ignore_permission_denied=False,
    )
    for batch in batches:
        paths = {Path(path) for _, path in batch}
        yield frozenset(path for path in paths if not is_stray(path.name))
        if any(change is watchfiles.Change.deleted and Path(path) in watched for change, path in batch):
            return  # it may be back already, even on the same inode, but the watch has ended


def _polled(watched: _Watched, stop: threading.Event) -> Iterator[frozenset[Path]]:
    """Yield the changed paths by polling.

    watchfiles can poll too, but by whole seconds, and so misses the second of two quick edits.
    """
    before = _snapshot(watched)
    yield frozenset()
    pause = _POLL_SECONDS
    while not stop.wait(pause):
        started = time.monotonic()
        now = _snapshot(watched)
        pause = max(_POLL_SECONDS, (time.monotonic() - started) / _POLL_SHARE)
        yield frozenset(Path(path) for path, _ in now.items() ^ before.items())
        before = now


def _snapshot(watched: _Watched) -> dict[str, Signature | None]:
    found = {}
    for folder in watched:
        try:
            with os.scandir(folder) as entries:
                found.update(
                    {e.path: None if e.is_dir() else signature(e.path) for e in entries if not is_stray(e.name)}
                )
        except OSError:
            continue
    return found
