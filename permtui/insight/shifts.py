"""How one subject's answers change, and in which of the contexts tried."""

from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import and_, or_
from typing import NamedTuple, TypeAlias

from permtui.insight.answers import Value, Values
from permtui.model.contexts import Contexts


class Shift(NamedTuple):
    before: Value
    after: Value
    where: tuple[Contexts, ...]
    """The contexts tried in which the answer changes so."""
    elsewhere: tuple[Contexts, ...]
    """The other contexts tried."""


Shifts: TypeAlias = dict[Shift, int]
"""Each with the bits of the topics that change so."""

Changes: TypeAlias = dict[tuple[Value, Value], int]
"""In one set of contexts: the topics by their answers before and after."""


def changes_between(before: Values, after: Values) -> Changes:
    changes = {}
    for was, topics in before.items():
        if topics != after.get(was):
            for now, having in after.items():
                if now != was and (both := topics & having):
                    changes[was, now] = both
    return changes


def shifts_of(contexts: tuple[Contexts, ...], changes: Sequence[Changes]) -> Shifts:
    """`changes` has one for each of the contexts."""
    shifts = {}
    for change in {change: None for one in changes for change in one}:
        topics = [one.get(change, 0) for one in changes]
        if everywhere := reduce(and_, topics):
            shifts[Shift(*change, contexts, ())] = everywhere
        if partly := reduce(or_, topics) ^ everywhere:
            parts: list[tuple[tuple[bool, ...], int]] = [((), partly)]
            for here in topics:
                parts = [
                    ((*holds, side), some)
                    for holds, bits in parts
                    for side, some in ((True, bits & here), (False, bits & ~here))
                    if some
                ]
            shifts.update({Shift(*change, *_sides(contexts, holds)): bits for holds, bits in parts})
    return shifts


def overlaid(shared: Shifts, own: Shifts, topics: int) -> Shifts:
    """`own` for these topics, and `shared` for the rest."""
    shifts = {}
    for shift, bits in shared.items():
        if kept := bits ^ replaced if (replaced := bits & topics) else bits:
            shifts[shift] = kept
    for shift, bits in own.items():
        shifts[shift] = shifts.get(shift, 0) | bits
    return shifts


@lru_cache(maxsize=4096)
def _sides(contexts: tuple[Contexts, ...], holds: tuple[bool, ...]) -> tuple[tuple[Contexts, ...], ...]:
    return tuple(tuple(c for c, h in zip(contexts, holds, strict=True) if h is side) for side in (True, False))
