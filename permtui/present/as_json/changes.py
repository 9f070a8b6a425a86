"""Changes and their entries."""

from permtui.model.changes import Change, OrderChange, PrimaryGroupChange, SubjectChange, TrackChange, surplus
from permtui.model.contexts import as_mapping
from permtui.model.entries import Entry
from permtui.present.as_json import Json
from permtui.present.entries import slot_label


def change_json(found: Change) -> Json:
    if isinstance(found, SubjectChange):
        return {"subject": found.subject, "stored": found.after}
    if isinstance(found, PrimaryGroupChange):
        return {"subject": found.subject, "primary_group": found.after, "was": found.before}
    if isinstance(found, OrderChange):
        before, after = (list(map(slot_label, side)) for side in (found.before, found.after))
        return {"subject": found.subject, "order": after, "was": before}
    if isinstance(found, TrackChange):
        was, groups = (None if side is None else list(side) for side in (found.before, found.after))
        return {"subject": found.subject, "groups": groups, "was": was}
    removed, added = surplus(found.before, found.after), surplus(found.after, found.before)
    return {
        "subject": found.subject,
        "layer": found.layer,
        "removed": list(map(entry_json, removed)),
        "added": list(map(entry_json, added)),
    }


def entry_json(entry: Entry) -> Json:
    text = {"option": entry.key, "text": entry.text} if entry.is_option else {}
    return {
        "node": entry.node,
        "value": entry.value,
        **text,
        "contexts": as_mapping(entry.contexts),
        "expiry": entry.expiry or None,
    }
