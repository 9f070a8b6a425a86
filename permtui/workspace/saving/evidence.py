"""What the stores themselves show about permtui's records: whether a save was made, and to which store."""

import os
import time
from collections.abc import Sequence
from pathlib import Path

from permtui.model.actions import Action
from permtui.model.changes import Change, EntryChange, split_tracks, surplus
from permtui.model.conflicts import clashing
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.model.problems import Scope
from permtui.model.subjects import identifier_of
from permtui.storage.file_cache import read_bytes, signature
from permtui.storage.opening import open_source
from permtui.storage.saving import atomic
from permtui.storage.source import Source, Unwritable
from permtui.support.actor import ACTOR_PREFIX
from permtui.workspace.records.undo_log import PastSave, as_stored
from permtui.workspace.saving.agreement import LASTING_SECONDS, agreeing, is_missing, reaches, says_the_same

_MOST_ACTIONS = 5_000
_LOG_SLACK_SECONDS = 120
"""A save's rows in the action log get their time as it is planned, a little before the history's."""


def file_of(source: Source, subject: str) -> Path | None:
    """Return the file that a save to this subject writes, if it is kept in one."""
    from permtui.storage.saving.file_writer import FileWriter

    writer = source.writer(subject)
    able = writer.previewer if isinstance(writer, Unwritable) else writer
    return able.path_of(subject) if isinstance(able, FileWriter) else None


def was_made(source: Source, data: Dataset, past: PastSave) -> bool | None:
    """Return whether an interrupted save was written, or None if that is unknown."""
    files = {path: backup for path, backup in past.backups.items() if os.path.isabs(path)}
    if any(backup.stamp and atomic.bears_stamp(path, backup.stamp) for path, backup in files.items()):
        return True
    shown = list(agreeing(data, past.changes))
    if not shown:
        return None if any(problem.scope for problem in data.problems) else False
    if past.via_console:
        return None
    if in_database := [change for change in shown if file_of(source, change.subject) is None]:
        change = in_database[0]
        if not _logs_in_the_same_store(source, change):
            return None
        last = next(
            (action for action in source.actions(change.subject, _MOST_ACTIONS) if mentions(action, change)), None
        )
        return last is not None and _is_by(last, change, past)
    if any(backup.stamp and backup.digest_after for backup in files.values()):
        return False
    return all(atomic.digest(read_bytes(path)) == backup.digest_after for path, backup in files.items()) or None


def shown_so_far(data: Dataset, past: PastSave) -> tuple[list[Change], bool] | None:
    """Return what the store shows of a save through a slow console, and whether that is all that was sent.

    Returns None while the store cannot be read.
    """
    if any(problem.scope is Scope.EVERYTHING for problem in data.problems):
        return None
    if any(data.record(change.subject).fault for change in split_tracks(past.awaited)[1]):
        return None
    meant, late = {change.target: change for change in past.changes}, {change.subject for change in past.awaited}
    now = as_stored(data, [change for change in past.changes if change.subject in late])
    shown = [c for c in agreeing(data, now) if _is_on_the_way(c, meant[c.target])]
    arrived = {change.target for change in shown if reaches(change, meant[change.target])}
    earlier = [change for change in past.changes if change.subject not in late]
    return [*earlier, *shown], all(change.target in arrived for change in past.awaited)


def _is_on_the_way(effect: Change, meant: Change) -> bool:
    """Return whether the slot holds only what it held or was meant to hold, and so nothing of someone else's."""
    if not (isinstance(effect, EntryChange) and isinstance(meant, EntryChange)):
        return True
    return all(any(says_the_same(held, own) for own in (*meant.before, *meant.after)) for held in effect.after)


def was_saved_here(source: Source, past: PastSave) -> bool:
    """Return whether a save in format 1, which names no store, was made to this one.

    Its backups name the files, and a database logged it.
    """
    places = {change.subject: file_of(source, change.subject) for change in past.changes}
    if {os.path.realpath(path) for path in places.values() if path} != set(map(os.path.realpath, past.packed_files)):
        return False
    in_database = [change for change in past.changes if places[change.subject] is None]
    if not in_database:
        return True
    change = next((change for change in in_database if isinstance(change, EntryChange)), in_database[0])
    if _logs_in_the_same_store(source, change) and source.actions(None, 1):
        actions = source.actions(change.subject, _MOST_ACTIONS)
        return any(mentions(action, change) and _is_by(action, change, past) for action in actions)
    return source.rivals(past.time) == []


def were_made_here(source: Source, data: Dataset, changes: Sequence[Change], written: float) -> bool | None:
    """Return whether unsaved edits in format 1 are this store's, or None if they fit several.

    Old edits go to the only store that they fit.
    """
    rivals = source.rivals(written)
    if rivals == []:
        return True
    elsewhere = [None] if rivals is None else [_fit_elsewhere(path, changes) for path in rivals]
    if _fit(data, changes):
        return all(fits is False for fits in elsewhere) or None
    return False if any(elsewhere) else None


def long_agreed(source: Source, data: Dataset, changes: Sequence[Change], last: PastSave | None) -> set[Change]:
    """Find the restored changes that are stored for good: the last save made them, or their file is not new."""
    saved = {change.target for change in last.changes} if last else set()

    def is_settled(subject: str) -> bool:
        file = file_of(source, subject)
        status = signature(file) if file else None
        is_old = file is None or (status is not None and time.time() - status[0] / 1e9 > LASTING_SECONDS)
        return is_old and not is_missing(data, subject)

    return {change for change in agreeing(data, changes) if change.target in saved or is_settled(change.subject)}


def _fit(data: Dataset, changes: Sequence[Change]) -> bool:
    undone = [change.inverted() for change in changes]
    return len(list(agreeing(data, undone))) == len(changes) and not clashing(data, changes)


def _fit_elsewhere(store: Path, changes: Sequence[Change]) -> bool | None:
    try:
        rival = open_source(str(store), None, None, read_only=True)
        try:
            return _fit(rival.read(), changes)
        finally:
            rival.close()
    except DataError:
        return None


def _logs_in_the_same_store(source: Source, change: Change) -> bool:
    stores = source.stores()
    return stores.log == stores.holding(change.subject)


def mentions(action: Action, change: Change) -> bool:
    """Return whether an action on the change's subject names what it changes."""
    if not isinstance(change, EntryChange):
        return True
    words = action.description.lower().split()
    entries = (*change.before, *change.after)
    if any(entry.is_option or " " in entry.node for entry in entries):
        return any(entry.key.lower() in action.description.lower() for entry in entries)
    return any(word in words for entry in entries for word in (entry.node.lower(), identifier_of(entry.key)))


def _is_by(action: Action, change: Change, past: PastSave) -> bool:
    if not action.actor.startswith(ACTOR_PREFIX) or not -_LOG_SLACK_SECONDS <= action.time - past.time <= 1:
        return False
    if not isinstance(change, EntryChange):
        return True
    removes = "".join(action.description.split()[1:2]).startswith(("unset", "remove"))
    return removes != bool(surplus(change.after, change.before))
