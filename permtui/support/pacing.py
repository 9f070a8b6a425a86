"""Letting a long loop yield. Python runs one thread at a time, so background work would slow every key."""

from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from itertools import islice
from typing import Any, Generic, TypeVar

T = TypeVar("T")

yield_to_keys: ContextVar[Callable[[], None] | None] = ContextVar("yield_to_keys", default=None)
"""A thread whose work can wait sets this. It may sleep, but never raises."""


def paced(items: Iterable[T], step: int = 256) -> Iterable[T]:
    """Yield the items, pausing for keys between steps. A step should take well under a millisecond."""
    pause = yield_to_keys.get()
    is_short = isinstance(items, list | tuple) and len(items) < step
    return items if pause is None or is_short else _in_steps(iter(items), step, pause)


def _in_steps(items: Iterator[T], step: int, pause: Callable[[], None]) -> Iterator[T]:
    for first in items:
        pause()
        yield first
        yield from islice(items, step - 1)


class lazy(Generic[T]):
    """This is `cached_property` for work that pauses. Python 3.11's holds one lock for all instances meanwhile."""

    def __init__(self, make: Callable[[Any], T]) -> None:
        self._make = make

    def __get__(self, instance: object, _: type) -> T:
        value: T = vars(instance).setdefault(self._make.__name__, self._make(instance))
        return value
