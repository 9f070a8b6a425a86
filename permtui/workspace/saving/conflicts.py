"""Edits that count on something which someone else has changed since, beyond the entries that they set.

An edit that moves something adds it in one place and removes it from another. If someone has revoked it meanwhile, the
removal finds nothing to object to, and the addition would bring it back. A clone does not touch its original at all.
"""

import time
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from permtui.insight.wording import entry_name, name_of
from permtui.model.changes import (
    Change,
    EntryChange,
    Original,
    SubjectChange,
    TrackChange,
    by_subject,
    is_default_parent,
    split_tracks,
    surplus,
)
from permtui.model.conflicts import clashing, is_gone
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.errors import DataError
from permtui.support.text import listed
from permtui.workspace.records.agreement import agreeing
from permtui.workspace.saving.dangling import holder_name, remaining_holders

_DELETED = "has been deleted since, or its file is missing."
_MOST_CAUSES = 3


class Conflicts(NamedTuple):
    changes: list[Change]
    cause: str = ""
    """Empty if it is only that someone has changed the same entry."""
    needs_force: bool = False
    """Whether going on would undo someone's change in a place that the edit does not show."""


def conflicts_in(data: Dataset, changes: Sequence[Change]) -> Conflicts:
    """Find every conflict between the changes and the data."""
    return conflicts_beside(data, changes, clashing(data, changes), agreeing(data, changes))


def conflicts_beside(
    data: Dataset, changes: Sequence[Change], clashes: Sequence[Change], already_made: Iterable[Change]
) -> Conflicts:
    """Add the conflicts that no store can see to the `clashes` that a store has found in its present content."""
    causes = {new: f"{old} {_DELETED} This brings it back as {new.subject}." for new, old in _revivals(data, changes)}
    causes = causes or dict(_outdated_copies(data, changes))
    if not causes:
        moved = outdated_moves(changes, already_made, clashes)
        causes = {addition: _move_cause(data, removal, addition) for removal, addition in moved}
    words = list(dict.fromkeys(causes.values()))[:_MOST_CAUSES]
    return Conflicts(list(dict.fromkeys([*clashes, *causes])), " ".join(words), bool(causes))


def gone_subjects(data: Dataset, changes: Sequence[Change]) -> list[str]:
    """List the subjects that the changes edit, and that someone has deleted."""
    subjects = by_subject(split_tracks(changes)[1])
    return [s for s, own in subjects.items() if not data.is_player(s) and is_gone(data.record(s), own)]


def deletion_warning(data: Dataset, changes: Sequence[Change], consequence: str) -> str:
    gone = gone_subjects(data, changes)
    return f"{listed(gone)} {_DELETED} {consequence}" if gone else ""


def outdated_moves(
    changes: Sequence[Change], already_made: Iterable[Change], clashes: Collection[Change] = ()
) -> Iterator[tuple[Change, Change]]:
    """Yield each removal whose entry someone else has touched, with an addition that would carry that entry on."""
    made = dict.fromkeys(already_made)
    # One removal stands for all that took the same thing: it is enough to show the conflict.
    removals = {thing: change for change in (*made, *clashes) for thing in _things_added(change.inverted())}
    for change in changes if removals else ():
        if change not in made:
            found = (removals.get(thing) for thing in _things_added(change))
            yield from ((removal, change) for removal in found if removal and removal != change)


def with_originals(stored: Dataset, unsaved: Sequence[Change], changes: Sequence[Change]) -> tuple[Change, ...]:
    """Note on each rename and clone what the store holds for its original just now."""

    def noted(creation: SubjectChange, subject: str) -> SubjectChange:
        earlier = (c.original for c in unsaved if isinstance(c, SubjectChange) and c.subject == subject and c.original)
        held = tuple(e._replace(file="", line=0) for e in stored.record(subject).persistent if not e.dropped)
        return creation._replace(original=next(earlier, Original(subject, held)))

    return tuple(noted(c, c.original.subject) if isinstance(c, SubjectChange) and c.original else c for c in changes)


def _things_added(change: Change) -> Iterator[object]:
    """Yield what a change adds, in a form that stays equal wherever it is moved to."""
    if isinstance(change, TrackChange) and change.before is None and change.after:
        yield change.after
    elif isinstance(change, EntryChange):
        is_player, now = change.subject.startswith("user:"), time.time()
        for entry in surplus(change.after, change.before):
            # LuckPerms itself removes what has expired, and gives and takes `default`.
            if not entry.has_expired(now) and not (is_player and is_default_parent(entry)):
                yield (entry.kind, entry.key, entry.value, entry.text, entry.priority)
                if entry.kind is Kind.PARENT:
                    yield (change.subject, entry.value, entry.contexts, entry.expiry)


def _move_cause(data: Dataset, removal: Change, addition: Change) -> str:
    if not (isinstance(removal, EntryChange) and isinstance(addition, EntryChange)):
        return f"Someone has changed or deleted {removal.subject} since, and {addition.subject} would not show that."
    old, new = (entry_name(data, entries[0]) for entries in (removal.before, addition.after))
    holder, receiver = name_of(data, removal.subject), name_of(data, addition.subject)
    return f"Someone has removed or changed {old} on {holder} since, but this still gives {receiver} {new}."


def _outdated_copies(data: Dataset, changes: Sequence[Change]) -> Iterator[tuple[Change, str]]:
    """Yield the renames and clones whose original has changed, each with the cause."""
    whole, now = [change for change in changes if isinstance(change, SubjectChange)], time.time()
    deleted = {change.subject for change in whole if not change.after}
    for creation in whole:
        original = creation.original
        if not creation.after or original is None or original.entries is None:
            continue
        old, new = name_of(data, original.subject), name_of(data, creation.subject)
        held = [entry for entry in data.record(original.subject).persistent if not entry.dropped]
        differing = (*surplus(held, original.entries), *surplus(original.entries, held))
        labels = [entry_name(data, entry) for entry in differing if not entry.has_expired(now)]
        if original.subject in deleted and not labels:
            with suppress(DataError):  # the review warns that the members cannot be read
                holders = remaining_holders(data, original.subject, changes, negated_too=True)
                labels = [f"{holder_name(data, holder)} now names it" for holder in holders]
        if labels:
            what = listed(dict.fromkeys(labels), most=3)
            yield creation, f"{old} has changed since, and {new} would miss that: {what}. Make the edit again."


def _revivals(data: Dataset, changes: Sequence[Change]) -> list[tuple[Change, str]]:
    """List the creations that would bring a deleted subject back under another name, each with that subject."""
    whole = [c for c in changes if isinstance(c, SubjectChange) and not data.always_exists(c.subject)]
    absent = [change for change in whole if not data.record(change.subject).stored]
    if len({change.after for change in absent}) < 2:
        return []
    own = by_subject(change for change in changes if isinstance(change, EntryChange))
    slots = {c.subject: {e.slot for e in own.get(c.subject, ()) if isinstance(e, EntryChange)} for c in absent}
    return [
        (new, old.subject)
        for new in absent
        for old in absent
        if new.after and not old.after and slots[old.subject] <= slots[new.subject]
    ]
