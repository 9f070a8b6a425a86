"""Who would be left naming a group that is not there, because the store has moved on since an edit was made."""

from collections.abc import Iterator, Sequence

from permtui.insight.wording import name_of
from permtui.model.changes import (
    Change,
    EntryChange,
    SubjectChange,
    TrackChange,
    apply_changes,
    changed_tracks,
    split_tracks,
)
from permtui.model.dataset import Dataset
from permtui.model.directory import NodeFilter
from permtui.model.entries import Kind, Layer
from permtui.model.errors import DataError
from permtui.model.subjects import collection_of, identifier_of
from permtui.support.pacing import paced
from permtui.support.text import listed

_MOST_NAMES = 5


def dangling_warnings(data: Dataset, changes: Sequence[Change]) -> list[str]:
    """Warn of whoever the changes leave with a group that is not there. `data` is the store before them."""
    exists = {c.subject: c.after for c in changes if isinstance(c, SubjectChange)}
    left: dict[str, list[str]] = {}
    warnings = []
    for group, holder in _new_links(changes):
        if _can_be_missing(data, group) and not exists.get(group, _is_there(data, group)):
            left.setdefault(group, []).append(holder)
    for group in (group for group, stays in exists.items() if not stays and _can_be_missing(data, group)):
        try:
            left.setdefault(group, []).extend(remaining_holders(data, group, changes))
        except DataError as error:
            warnings.append(f"Whether anyone else has {name_of(data, group)} as a parent is not known. {error}")
    # Only this has the name of a player who is stored anew.
    after = apply_changes(data, changes) if any(left.values()) else data
    for group, holders in left.items():
        if holders:
            names = [holder_name(after, holder) for holder in dict.fromkeys(holders)]
            missing = f"{name_of(data, group)}, a group that is not there"
            warnings.append(f"This leaves {listed(names, most=_MOST_NAMES)} with {missing}.")
    return warnings


def _new_links(changes: Sequence[Change]) -> Iterator[tuple[str, str]]:
    """Yield each group that the changes give, with the subject or the track that gets it."""
    for change in changes:
        if isinstance(change, TrackChange):
            added = (name for name in change.after or () if name not in (change.before or ()))
            yield from ((f"group:{name}", change.subject) for name in added)
        elif isinstance(change, EntryChange) and change.layer is Layer.PERSISTENT:
            yield from ((e.key, change.subject) for e in change.after if e.kind is Kind.PARENT and e.value)


def remaining_holders(data: Dataset, group: str, changes: Sequence[Change], negated_too: bool = False) -> Iterator[str]:
    """Yield the subjects and tracks whose link to the group the changes leave alone."""
    tracks, others = split_tracks(changes)
    touched = {(c.subject, c.slot) for c in others if isinstance(c, EntryChange) and c.slot.key == group}
    deleted = {change.subject for change in others if isinstance(change, SubjectChange) and not change.after}
    for record in paced(data.holding(NodeFilter(("group.", identifier_of(group))))):
        links = (e for e in record.persistent if e.key == group and e.kind is Kind.PARENT and (e.value or negated_too))
        if record.id not in deleted and any((record.id, link.slot) not in touched for link in links):
            yield record.id
    after = changed_tracks(data.tracks, tracks)
    yield from (f"track:{name}" for name, groups in after.items() if identifier_of(group) in groups)


def _can_be_missing(data: Dataset, subject: str) -> bool:
    return collection_of(subject) == "group" and not data.always_exists(subject)


def _is_there(data: Dataset, group: str) -> bool:
    return data.find(group) is not None


def holder_name(data: Dataset, holder: str) -> str:
    return f"the track {identifier_of(holder)}" if collection_of(holder) == "track" else name_of(data, holder)
