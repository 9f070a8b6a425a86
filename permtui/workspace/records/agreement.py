"""Finding the changes that are already in the store."""

import time
from collections.abc import Iterator, Sequence

from permtui.model.changes import (
    Change,
    EntryChange,
    OrderChange,
    PrimaryGroupChange,
    by_subject,
    same_entries,
    split_tracks,
    tie_order,
)
from permtui.model.conflicts import entries_by_slot
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, are_twins
from permtui.model.problems import Scope

LASTING_SECONDS = 3.0
MISSING_SECONDS = 30.0
"""For a subject that is not stored at all, as while its file is being uploaded."""
EXPIRY_SLACK_SECONDS = 2
"""LuckPerms turns a time into a duration and back, and the clock may tick in between."""


def says_the_same(one: Entry, other: Entry) -> bool:
    is_close = abs(one.expiry - other.expiry) <= EXPIRY_SLACK_SECONDS
    return is_close and one.value == other.value and are_twins(one, other)


def reaches(effect: Change, meant: Change) -> bool:
    """Return whether what a server's commands did to a target is all that was meant for it."""
    if isinstance(effect, EntryChange) and isinstance(meant, EntryChange):
        arrived = all(any(says_the_same(held, entry) for held in effect.after) for entry in meant.after)
        return arrived and len(effect.after) == len(meant.after)
    return effect.after == meant.after


def agreeing(data: Dataset, changes: Sequence[Change]) -> Iterator[Change]:
    """Yield the changes whose target is already as they would leave it. What cannot be read agrees with nothing."""
    unread = {problem.scope for problem in data.problems}
    if Scope.EVERYTHING in unread:
        return
    tracks, others = split_tracks(changes)
    yield from (c for c in tracks if Scope.TRACKS not in unread and data.tracks.get(c.name) == c.after)
    for subject, own in by_subject(others).items():
        record = data.record(subject)
        if record.fault or (Scope.USERS in unread and record.collection == "user"):
            continue
        held = entries_by_slot(record, own)
        for change in own:
            if isinstance(change, EntryChange):
                agrees = same_entries(held[change.layer, change.slot], change.after)
            elif isinstance(change, OrderChange):
                agrees = tie_order(record.persistent) == change.after
            else:
                agrees = change.after == (
                    record.primary_group if isinstance(change, PrimaryGroupChange) else record.stored
                )
            if agrees:
                yield change


class Agreement:
    """This keeps how long each change has been in the store."""

    def __init__(self) -> None:
        self._since: dict[tuple[Change, bool], float] = {}
        self._due: float | None = None

    @property
    def is_due(self) -> bool:
        return self._due is not None and self._due <= time.monotonic()

    def lasting(self, data: Dataset, changes: Sequence[Change]) -> set[Change]:
        """Call it with each new reading of the store, and whenever it `is_due`."""
        now = time.monotonic()
        found = ((change, not data.is_stored(change.subject)) for change in agreeing(data, changes))
        self._since = {key: self._since.get(key, now) for key in found}
        ends = {
            change: since + (MISSING_SECONDS if missing else LASTING_SECONDS)
            for (change, missing), since in self._since.items()
        }
        self._due = min((end for end in ends.values() if end > now), default=None)
        return {change for change, end in ends.items() if end <= now}
