"""Reporting on a pass over every subject."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias, TypeVar

T = TypeVar("T")

Progress: TypeAlias = Callable[[int], None]
"""Told now and then how many subjects are done. It may raise to stop the work."""
StepProgress: TypeAlias = Callable[[int, int], None]
"""Told how many steps are done, of how many. It may raise too."""

PROGRESS_STEP = 256


def reporting(items: Iterable[T], progress: Progress | None) -> Iterator[T]:
    """Yield the items, and tell `progress` now and then how many are done."""
    for done, item in enumerate(items):
        if progress and done % PROGRESS_STEP == 0:
            progress(done)
        yield item
