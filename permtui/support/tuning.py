"""All tuning of the interpreter. The garbage collector stops every thread, so most of it keeps that off the data."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_MANY_OBJECTS = 10_000
_SLOW_TO_COLLECT = 300_000
_M_MMAP_THRESHOLD = -3
_busy: set[object] = set()


def tune_for_start() -> None:
    """Collect rarely, since nearly all that is made at the start, or by a subcommand, lives until the end."""
    gc.set_threshold(1_000_000)


def tune_for_frames() -> None:
    """Make threads take short turns, or the one that writes a frame, and every key, would wait 5 ms at each step."""
    sys.setswitchinterval(0.0004)


def tune_for_keys() -> None:
    """Keep each pause short, once the explorer's first answer is on the screen."""
    gc.freeze()
    gc.set_threshold(5_000)
    free_large_blocks_at_once()


def tune_for_exit() -> None:
    """Spare Python from going through all the data once more on its way out."""
    gc.freeze()


@contextmanager
def uncollected() -> Iterator[None]:
    """Pause the collector during work that makes many objects and no garbage. Any number of threads may be inside."""
    token = object()
    _busy.add(token)
    gc.disable()
    try:
        yield
    finally:
        _busy.discard(token)
        if not _busy:
            gc.enable()


def freeze_if_many() -> bool:
    """Hide all objects from the collector if many are new, as after reading every player. Return whether it did.

    Call it inside `uncollected`. Frozen garbage stays until `collect(frozen_too=True)`.
    """
    if are_many := gc.get_count()[0] > _MANY_OBJECTS:
        gc.freeze()
    return are_many


def collect(frozen_too: bool) -> None:
    """Free all garbage now. Going through the frozen objects too takes about 0.1 s at 50,000 players."""
    if frozen_too:
        gc.unfreeze()
    gc.collect()
    if frozen_too:
        # Frozen to be counted: `gc.get_objects` would hold tuples that another thread is still building.
        gc.freeze()
        if gc.get_freeze_count() < _SLOW_TO_COLLECT:
            gc.unfreeze()
    _ask_glibc("malloc_trim", 0)  # or it keeps what was freed, for each thread


def free_large_blocks_at_once() -> None:
    """Fix glibc's threshold. Left alone, it rises at the first large block freed, and each thread keeps tens of MB."""
    _ask_glibc("mallopt", _M_MMAP_THRESHOLD, 256 * 1024)


def _ask_glibc(function: str, *arguments: int) -> None:
    with suppress(ImportError, OSError, AttributeError):  # other C libraries lack these, and have no need of them
        import ctypes

        getattr(ctypes.CDLL(None), function)(*arguments)
