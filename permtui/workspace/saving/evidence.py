"""Finding out from the store whether a save that was interrupted, or sent to a slow console, was made."""

import os
import time
from collections.abc import Sequence

from permtui.model.changes import Change, EntryChange, split_tracks
from permtui.model.dataset import Dataset
from permtui.model.problems import Scope
from permtui.storage.file_cache import read_bytes, signature
from permtui.storage.saving import atomic
from permtui.storage.source import Source
from permtui.workspace.records.agreement import LASTING_SECONDS, agreeing, reaches, says_the_same
from permtui.workspace.records.traces import file_of, is_by, logged_actions
from permtui.workspace.records.undo_log import PastSave, as_stored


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
        actions = logged_actions(source, in_database[0])
        return None if actions is None else any(is_by(last, in_database[0], past.time) for last in actions[:1])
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


def long_in_store(source: Source, data: Dataset, changes: Sequence[Change], last: PastSave | None) -> set[Change]:
    """Find the restored changes that are stored for good: the last save made them, or their file is not new."""
    saved = {change.target for change in last.changes} if last else set()

    def is_settled(subject: str) -> bool:
        file = file_of(source, subject)
        status = signature(file) if file else None
        is_old = file is None or (status is not None and time.time() - status[0] / 1e9 > LASTING_SECONDS)
        return is_old and data.is_stored(subject)

    return {change for change in agreeing(data, changes) if change.target in saved or is_settled(change.subject)}
