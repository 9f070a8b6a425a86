"""Ways through the graph of parents. None recurses, and each visits a subject once."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from permtui.model.contexts import Pair
from permtui.rules.holdings import Holdings, Visit

ParentsOf: TypeAlias = Callable[[Holdings], Sequence[Holdings]]
Branch: TypeAlias = dict[str, Visit]
"""One parent of a root and all above it, by id, in the order of the walk."""

_MOST_VISITS = 400_000
_FEW_PARENTS = 6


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
    """Merge the branches in order, keeping the first visit to each subject, as a depth-first walk would."""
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


class Branches:
    """This puts a player's depth-first walk together from the walks above each of their parents.

    Players combine the same few groups in thousands of ways, so the way up from each group is kept:
        branch of vip       vip, member, default
        branch of builder   builder, default
        [vip, builder]      vip, member, default, builder      the two joined, each group once
    """

    def __init__(self, post_order: bool) -> None:
        self._post_order = post_order
        self._kept: dict[tuple[str, frozenset[Pair]], Branch] = {}
        self._visits = 0

    def walk(self, root: Holdings, parents_of: ParentsOf, active: frozenset[Pair]) -> list[Visit]:
        parents = parents_of(root)
        if len(parents) <= _FEW_PARENTS and root.record.id.startswith("user:"):
            above = joined([self._branch(parent, parents_of, active) for parent in parents])
            if root.record.id not in above:
                return [*above.values(), Visit(root)] if self._post_order else [Visit(root), *above.values()]
        return depth_first(root, parents_of, set(), self._post_order)

    def _branch(self, parent: Holdings, parents_of: ParentsOf, active: frozenset[Pair]) -> Branch:
        key = (parent.record.id, active)
        branch = self._kept.get(key)
        if branch is None:
            visits = depth_first(parent, parents_of, set(), self._post_order, depth=1)
            if self._visits > _MOST_VISITS:
                self._kept.clear()
                self._visits = 0
            self._visits += len(visits)
            branch = self._kept[key] = {visit.holdings.record.id: visit for visit in visits}
        return branch
