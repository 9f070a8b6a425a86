"""Ways through the graph of parents. None recurses, and each visits a subject once."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from permtui.rules.holdings import Holdings, Visit

ParentsOf: TypeAlias = Callable[[Holdings], Sequence[Holdings]]


def depth_first(root: Holdings, parents_of: ParentsOf, seen: set[str], post_order: bool = False) -> list[Visit]:
    if root.record.id in seen:
        return []
    seen.add(root.record.id)
    start = Visit(root)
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
