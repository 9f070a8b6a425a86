"""The groups as one tree, each under the heaviest group that it inherits from."""

from typing import NamedTuple

from permtui.insight.membership import current_links
from permtui.model.subjects import DEFAULT_GROUP, Record
from permtui.rules.engine import Engine

_DEEPEST = 5


class Rank(NamedTuple):
    record: Record
    branch: str = ""
    """The tree's lines before its name."""
    other_parents: tuple[str, ...] = ()
    """Those that the tree does not show."""


def rank_tree(engine: Engine) -> list[Rank]:
    """Arrange the ranks by inheritance, the lightest first. In a line too long to indent, each names its parent."""
    groups = {group.id: group for group in engine.data.groups()}
    weights = {group: (engine.ruleset.weight(record) or 0, group) for group, record in groups.items()}
    order = sorted(groups, key=lambda group: (group != DEFAULT_GROUP, weights[group]))
    parents = {g: [p for p in current_links(engine, groups[g]) if p in groups and p != g] for g in order}
    below: dict[str, list[str]] = {}
    for group in filter(parents.__getitem__, order):
        below.setdefault(max(parents[group], key=weights.__getitem__), []).append(group)
    ranks: dict[str, Rank] = {}
    # Groups in a cycle hang from no root, so they come last, as roots of their own.
    for root in sorted(order, key=lambda group: bool(parents[group])):
        stack = [(root, "", "", "")]
        while stack:
            group, under, branch, trunk = stack.pop()
            if group in ranks:
                continue
            ranks[group] = Rank(groups[group], branch, tuple(p for p in parents[group] if p != under))
            heirs = [heir for heir in below.get(group, ()) if heir not in ranks]
            for heir in reversed(heirs):
                if len(trunk) >= 2 * _DEEPEST:
                    stack.append((heir, "", trunk + "· ", trunk))
                elif heir == heirs[-1]:
                    stack.append((heir, group, trunk + "└ ", trunk + "  "))
                else:
                    stack.append((heir, group, trunk + "├ ", trunk + "│ "))
    return list(ranks.values())
