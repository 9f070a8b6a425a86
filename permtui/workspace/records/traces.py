"""The traces that a save leaves in a store: the file that it writes, and its rows in the action log."""

from pathlib import Path

from permtui.model.actions import Action
from permtui.model.changes import Change, EntryChange, surplus
from permtui.model.subjects import identifier_of
from permtui.storage.source import Source, Unwritable
from permtui.support.actor import ACTOR_PREFIX

_MOST_ACTIONS = 5_000
_LOG_SLACK_SECONDS = 120
"""A save's rows in the action log get their time as it is planned, a little before the history's."""


def file_of(source: Source, subject: str) -> Path | None:
    """Return the file that a save to this subject writes, if it is kept in one."""
    from permtui.storage.saving.file_writer import FileWriter

    writer = source.writer(subject)
    able = writer.previewer if isinstance(writer, Unwritable) else writer
    return able.path_of(subject) if isinstance(able, FileWriter) else None


def logged_actions(source: Source, change: Change) -> list[Action] | None:
    """Return the actions that name what the change changes, newest first, or None if another store has the log."""
    stores = source.stores()
    if stores.log != stores.holding(change.subject):
        return None
    return [action for action in source.actions(change.subject, _MOST_ACTIONS) if mentions(action, change)]


def mentions(action: Action, change: Change) -> bool:
    """Return whether an action on the change's subject names what it changes."""
    if not isinstance(change, EntryChange):
        return True
    words = action.description.lower().split()
    entries = (*change.before, *change.after)
    if any(entry.is_option or " " in entry.node for entry in entries):
        return any(entry.key.lower() in action.description.lower() for entry in entries)
    return any(word in words for entry in entries for word in (entry.node.lower(), identifier_of(entry.key)))


def is_by(action: Action, change: Change, saved_at: int) -> bool:
    """Return whether permtui logged the action for this change, in its save at that time."""
    if not action.actor.startswith(ACTOR_PREFIX) or not -_LOG_SLACK_SECONDS <= action.time - saved_at <= 1:
        return False
    if not isinstance(change, EntryChange):
        return True
    removes = "".join(action.description.split()[1:2]).startswith(("unset", "remove"))
    return removes != bool(surplus(change.after, change.before))
