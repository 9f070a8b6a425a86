"""Ways through the graph of parents. None recurses, and each visits a subject once."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from permtui.rules.holdings import Holdings, Visit

ParentsOf: TypeAlias = Callable[[Holdings], Sequence[Holdings]]
Branch: TypeAlias = dict[str, Visit]
"""One parent of a root and all above it, by id, in the order of the walk."""


def depth_first(
    root: Holdings, parents_of: ParentsOf, seen: set[str], post_order: bool = False, depth: int = 0
) -> list[Visit]:
    if root.record.id in seen:
        return []
    seen.add(root.record.id)
    start = Visit(root, depth)
    visits = [] if post_order else [start]
    stack: list[tuple[Visit, Iterator[Holdings]]] = [(start, iter(parents_of(root)))]
    while stack:
        current, parents = stack[-1]
        for parent in parents:
            if parent.record.id not in seen:
                break
        else:
            stack.pop()
            if post_order:
                visits.append(current)
            continue
        seen.add(parent.record.id)
        visit = _above(current, parent)
        stack.append((visit, iter(parents_of(parent))))
        if not post_order:
            visits.append(visit)
    return visits


def joined(branches: Iterable[Branch]) -> Branch:
    """What going depth first through each in turn visits. All above a subject who was seen has been seen too."""
    visits: Branch = {}
    for branch in branches:
        visits = visits | branch | visits if visits else branch
    return visits


def breadth_first(root: Holdings, parents_of: ParentsOf) -> list[Visit]:
    seen = {root.record.id}
    visits = [Visit(root)]
    for current in visits:
        for parent in parents_of(current.holdings):
            if parent.record.id not in seen:
                seen.add(parent.record.id)
                visits.append(_above(current, parent))
    return visits


def _above(current: Visit, parent: Holdings) -> Visit:
    return Visit(parent, current.depth + 1, current.holdings.record.id if current.depth else "")
