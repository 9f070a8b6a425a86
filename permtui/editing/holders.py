"""Finding everyone whom an edit to the whole server must reach, the players who are not in memory included."""

from collections.abc import Callable
from typing import NamedTuple

from permtui.model.dataset import Dataset
from permtui.model.directory import NodeFilter
from permtui.model.entries import Entry
from permtui.model.problems import Problem, Scope
from permtui.model.subjects import Record
from permtui.support.progress import Progress, reporting


class FoundHolders(NamedTuple):
    found: list[tuple[Record, list[Entry]]]
    """Each subject comes with its stored entries that match."""
    faults: list[Problem]
    """The unreadable files that may hold more."""


def holders_of(
    data: Dataset, wanted: NodeFilter, matches: Callable[[Entry], bool], progress: Progress | None = None
) -> FoundHolders:
    """Find the subjects with a matching entry.

    A database narrows its search by `wanted`. Those who store its primary group come even with no match.
    """
    holders = FoundHolders([], [p for p in data.problems if p.scope in (Scope.EVERYTHING, Scope.USERS)])
    primary_group = wanted.or_primary_group or None
    for record in reporting(data.holding(wanted), progress):
        if record.fault:
            holders.faults.append(record.fault)
        elif (entries := list(filter(matches, record.persistent))) or record.primary_group == primary_group:
            holders.found.append((record, entries))
    return holders
