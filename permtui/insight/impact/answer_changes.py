"""How one subject's answers change, and in which of the contexts tried.

Tried with no context and in world=isle, kite.fly may go from (True, True) to (True, False). By context that is
(None, (True, False)), and as one change: from True to False where world=isle, and not elsewhere.
"""

from functools import lru_cache, reduce
from operator import or_, xor
from typing import NamedTuple, TypeAlias

from permtui.insight.impact.shared_answers import Value, Values
from permtui.model.contexts import Contexts


class AnswerChange(NamedTuple):
    before: Value
    after: Value
    where: tuple[Contexts, ...]
    """The contexts tried in which the answer changes so."""
    elsewhere: tuple[Contexts, ...]
    """The other contexts tried."""


AnswerChanges: TypeAlias = dict[AnswerChange, int]
"""This maps each change to the bits of the topics that undergo it."""

_Change: TypeAlias = tuple[Value, Value] | None
ByContext: TypeAlias = dict[tuple[_Change, ...], int]
"""How the answer changes in each of some contexts, with the topics that change just so."""


def compared(before: Values, after: Values) -> ByContext:
    changes: ByContext = {}
    for was, topics in before.items():
        if topics := topics ^ topics & after.get(was, 0):
            for now, having in after.items():
                if both := topics & having:
                    key = _paired(was, now)
                    changes[key] = changes.get(key, 0) | both
    return changes


def followed_by(first: ByContext, first_size: int, second: ByContext, second_size: int) -> ByContext:
    """Join the changes in two lists of contexts of these sizes, as if the lists were one."""
    changing = reduce(or_, [*first.values(), *second.values()], 0)
    sides = [
        {**side, (None,) * size: reduce(xor, side.values(), changing)}.items()
        for side, size in ((first, first_size), (second, second_size))
    ]
    return {head + tail: both for head, some in sides[0] for tail, others in sides[1] if (both := some & others)}


def answer_changes(changes: ByContext, order: tuple[Contexts, ...], tried: tuple[Contexts, ...]) -> AnswerChanges:
    """Reorder the changes from `order`, in which their contexts were gone through, to `tried`, as they are listed."""
    found: AnswerChanges = {}
    for each, topics in changes.items():
        for change in _distinct_in(each, order, tried):
            found[change] = found[change] | topics if change in found else topics
    return found


def overlaid(shared: AnswerChanges, own: AnswerChanges, topics: int) -> AnswerChanges:
    """Return the changes of `own` for these topics, and those of `shared` for the rest."""
    found = {}
    for change, bits in shared.items():
        if kept := bits ^ replaced if (replaced := bits & topics) else bits:
            found[change] = kept
    for change, bits in own.items():
        found[change] = found.get(change, 0) | bits
    return found


@lru_cache(maxsize=4096)
def _paired(before: tuple[Value, ...], after: tuple[Value, ...]) -> tuple[_Change, ...]:
    return tuple(None if was == now else (was, now) for was, now in zip(before, after, strict=True))


@lru_cache(maxsize=4096)
def _distinct_in(
    changes: tuple[_Change, ...], order: tuple[Contexts, ...], tried: tuple[Contexts, ...]
) -> list[AnswerChange]:
    there = dict(zip(order, changes, strict=True))
    return [
        AnswerChange(
            *change, tuple(c for c in tried if there[c] == change), tuple(c for c in tried if there[c] != change)
        )
        for change in dict.fromkeys(changes)
        if change
    ]
