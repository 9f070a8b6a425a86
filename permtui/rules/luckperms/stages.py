"""The look-up stages that read the merged nodes."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from permtui.model.permissions import ROOT_WILDCARDS, stems
from permtui.model.settings import Flag
from permtui.rules.explanation import Stage
from permtui.rules.holdings import Decision
from permtui.rules.luckperms import patterns
from permtui.rules.luckperms.merged import Merged


class NodeStage(NamedTuple):
    find: Callable[[Merged, str], Decision | None]
    keys: Callable[[str], Sequence[str]]
    """Every key that `find` may look for, given the permission."""
    switch: Flag | None = None

    def is_on(self, flags: Collection[Flag]) -> bool:
        return self.switch is None or self.switch in flags


def exact(nodes: Merged, permission: str) -> Decision | None:
    held = nodes.get(permission)
    return Decision(held.entry.value, Stage.EXACT, held, permission) if held else None


def regex(nodes: Merged, permission: str) -> Decision | None:
    """Find a key `r=<pattern>` that matches the whole permission."""
    if not nodes.has_patterns:
        return None
    found = [held for held in nodes.patterns() if patterns.matches(held.entry.key, permission)]
    return settled([Decision(held.entry.value, Stage.REGEX, held, held.entry.key) for held in found])


def wildcard(nodes: Merged, permission: str) -> Decision | None:
    """Find `a.b.*`, then `a.*`, then `*`. A wildcard never covers its own stem."""
    return _first(nodes, wildcards_over(permission), Stage.WILDCARD)


def parent_node(nodes: Merged, permission: str) -> Decision | None:
    """Find `a.b`, then `a`."""
    return _first(nodes, stems(permission), Stage.PARENT_NODE)


def itself(permission: str) -> tuple[str, ...]:
    return (permission,)


def no_keys(permission: str) -> tuple[str, ...]:
    return ()


@lru_cache(maxsize=8192)
def wildcards_over(permission: str) -> tuple[str, ...]:
    return (*(f"{stem}.*" for stem in stems(permission)), *ROOT_WILDCARDS)


def settled(rivals: list[Decision]) -> Decision | None:
    """Pick one of several equal matches.

    If they disagree, the server goes by hash order: take the denial, and say so.
    """
    if not rivals:
        return None
    if len({rival.value for rival in rivals}) == 1:
        return rivals[0]
    grant = next(rival for rival in rivals if rival.value)
    denial = next(rival for rival in rivals if not rival.value)
    note = f"{grant.key} and {denial.key} disagree. On the server hash order picks one; permtui takes the denial."
    return denial._replace(note=note)


def _first(nodes: Merged, keys: Iterable[str], stage: Stage) -> Decision | None:
    for key in keys:
        if held := nodes.get(key):
            return Decision(held.entry.value, stage, held, key)
    return None
