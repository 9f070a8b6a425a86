"""What follows from an edit though no one asked for it, spelt out as changes so that every store does the same."""

import time
from collections.abc import Iterator, Sequence

from permtui.model.changes import (
    Change,
    EntryChange,
    PrimaryGroupChange,
    SubjectChange,
    by_subject,
    changed_record,
    combined,
    creates,
    deletes,
    in_slot,
    is_default_parent,
    split_tracks,
)
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer, parent_entry
from permtui.model.subjects import DEFAULT_GROUP, Record, identifier_of
from permtui.rules.luckperms.order import in_order

_DEFAULT = identifier_of(DEFAULT_GROUP)
_DEFAULT_PARENT = parent_entry(DEFAULT_GROUP)


def completed(data: Dataset, changes: Sequence[Change]) -> tuple[Change, ...]:
    """Return all that a save of these changes does to the data."""
    settled = with_parents_settled(data, changes)
    more = [
        change
        for subject, own in by_subject(split_tracks(settled)[1]).items()
        if (change := _creation_or_deletion(data, subject, own))
    ]
    return (*(change for change in more if change.after), *settled, *(change for change in more if not change.after))


def with_parents_settled(data: Dataset, changes: Sequence[Change]) -> tuple[Change, ...]:
    """Add `default` and the primary group that LuckPerms would give the players whose parents change."""
    more: list[Change] = []
    for subject, own in by_subject(changes).items():
        if any(map(_moves_parent, own)) and data.is_player(subject) and not deletes(own):
            more += _settled(data.record(subject), own, data.settings.primary_group_mode == "stored")
    return combined([*changes, *more]) if more else tuple(changes)


def _settled(old: Record, changes: Sequence[Change], must_hold_primary: bool) -> Iterator[Change]:
    new = changed_record(old, changes)
    was, now, primary = _plain_parents(old), _plain_parents(new), new.primary_group
    if not now:
        slot = _DEFAULT_PARENT.slot
        yield EntryChange(old.id, Layer.PERSISTENT, slot, in_slot(new.persistent, slot), (_DEFAULT_PARENT,))
        primary = _DEFAULT
    elif primary and primary not in now and not any(isinstance(change, PrimaryGroupChange) for change in changes):
        successors = [group for group in now if group not in was] if primary in was else []
        if successors or must_hold_primary:
            primary = (successors or now)[0]
    if primary != new.primary_group:
        yield PrimaryGroupChange(old.id, new.primary_group, primary)


def _creation_or_deletion(data: Dataset, subject: str, changes: Sequence[Change]) -> SubjectChange | None:
    old = data.record(subject)
    if old.fault or creates(changes) or deletes(changes):
        return None
    if old.stored:
        # A player with several entries cannot be left with `default` alone by fewer changes than that.
        if data.is_player(subject) and len(old.persistent) <= len(changes) + 1 and _left_plain(old, changes):
            return SubjectChange(subject, True, False, old.name, old.primary_group)
        return None
    # A player keeps the name that only the server's caches had. A subject that is gone is not brought back.
    is_known = data.exists(subject)
    if is_known and changed_record(old, changes).stored:
        return SubjectChange(subject, False, True, old.name, old.primary_group)
    return None


def _left_plain(old: Record, changes: Sequence[Change]) -> bool:
    """Return whether the changes leave a player in `default` with nothing else.

    LuckPerms keeps nothing for such a player. A file with text that it cannot read is not ours to delete.
    """
    if old.problems or any(isinstance(change, EntryChange) and not _only_default(change.after) for change in changes):
        return False
    new = changed_record(old, changes)
    has_changed = (new.persistent, new.primary_group) != (old.persistent, old.primary_group)
    return has_changed and _only_default(new.persistent) and new.primary_group in ("", _DEFAULT)


def _only_default(entries: Sequence[Entry]) -> bool:
    return all(map(is_default_parent, entries))


def _moves_parent(change: Change) -> bool:
    return isinstance(change, EntryChange) and change.slot.family == Kind.PARENT and change.layer is Layer.PERSISTENT


def _plain_parents(record: Record) -> list[str]:
    """List the groups that a player is in everywhere, in LuckPerms' order."""
    now = time.time()
    parents = [
        entry
        for entry in record.persistent
        if entry.kind is Kind.PARENT and entry.value and not (entry.contexts or entry.dropped or entry.has_expired(now))
    ]
    return [identifier_of(entry.key) for entry in (in_order(parents) if len(parents) > 1 else parents)]
