"""Changes as JSON, for unsaved edits and the history. Users keep these files, so every form must stay readable.

Format 1 has changes to entries and subjects. Format 2 adds tracks, primary groups, labels and the stores' names.
Format 3 adds changes of order. Only a file that has one is marked so, and an older permtui reads the others.
"""

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from permtui.model.changes import (
    Change,
    EntryChange,
    OrderChange,
    Original,
    PrimaryGroupChange,
    SubjectChange,
    TrackChange,
)
from permtui.model.contexts import contexts_of
from permtui.model.entries import Entry, Kind, Layer, Slot
from permtui.model.errors import DataError

FORMAT = 2
_READABLE = (1, 2, 3)


def dump(changes: Iterable[Change], **more: object) -> bytes:
    written = [_from_change(change) for change in changes]
    document = {"format": 3 if any("order" in change for change in written) else FORMAT, **more, "changes": written}
    return json.dumps(document, check_circular=False).encode()


def load(path: Path) -> tuple[list[Change], dict[str, Any]]:
    """Return a file's changes, and its whole document."""
    with reading(path):
        document = json.loads(path.read_bytes())
        if document["format"] not in _READABLE:
            raise DataError("This was written by a newer permtui. Upgrade to read it.", str(path))
        return [_to_change(change) for change in document["changes"]], document


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn whatever a damaged file can cause into an error that names it."""
    try:
        yield
    except OSError as error:
        raise DataError(f"{error.strerror}.", str(path)) from None
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, OverflowError, RecursionError):
        raise DataError("This file of permtui's is damaged. Delete it to go on without it.", str(path)) from None


def inflated(packed: bytes) -> bytes:
    """Unpack zlib, raising what `reading` takes for damage."""
    try:
        return zlib.decompress(packed)
    except zlib.error as error:
        raise ValueError from error


def _from_change(change: Change) -> dict[str, object]:
    if isinstance(change, SubjectChange):
        stored: dict[str, object] = {"stored": [change.before, change.after]}
        if change.original and change.original.entries is not None:
            stored["original"] = [change.original.subject, [_from_entry(entry) for entry in change.original.entries]]
        return {"subject": change.subject, **stored, "name": change.name, "primary_group": change.primary_group}
    if isinstance(change, OrderChange):
        return {"subject": change.subject, "order": [change.before, change.after]}
    if isinstance(change, TrackChange):
        return {"track": change.name, "groups": [change.before, change.after]}
    if isinstance(change, PrimaryGroupChange):
        return {"subject": change.subject, "primary_group": [change.before, change.after]}
    saved: dict[str, object] = {
        "subject": change.subject,
        "before": [_from_entry(entry) for entry in change.before],
        "after": [_from_entry(entry) for entry in change.after],
    }
    if change.partner:
        saved["partner"] = change.partner
    return saved


def _to_change(saved: Mapping[str, Any]) -> Change:
    if "stored" in saved:
        before, after = map(bool, saved["stored"])
        about = str(saved["name"]), str(saved["primary_group"])
        noted = saved.get("original")
        original = Original(noted[0].lower(), tuple(map(_to_entry, noted[1]))) if noted else None
        return SubjectChange(saved["subject"].lower(), before, after, *about, original)
    if "order" in saved:
        first, then = (tuple(Slot(str(f), str(k), contexts_of(c), False) for f, k, c, _ in s) for s in saved["order"])
        return OrderChange(saved["subject"].lower(), first, then)
    if "track" in saved:
        listed, to_list = (None if side is None else tuple(map(str.lower, side)) for side in saved["groups"])
        return TrackChange(saved["track"].lower(), listed, to_list)
    if "primary_group" in saved:
        old, new = map(str.lower, saved["primary_group"])
        return PrimaryGroupChange(saved["subject"].lower(), old, new)
    was, now = (tuple(map(_to_entry, saved[side])) for side in ("before", "after"))
    partner = saved.get("partner", "").lower()
    return EntryChange(saved["subject"].lower(), Layer.PERSISTENT, (*was, *now)[0].slot, was, now, partner)


def _from_entry(entry: Entry) -> dict[str, object]:
    return {
        "kind": entry.kind,
        "key": entry.key,
        "node": entry.node,
        "value": entry.value,
        "contexts": entry.contexts,
        "expiry": entry.expiry,
        "text": entry.text,
        "priority": entry.priority,
    }


def _to_entry(saved: Mapping[str, Any]) -> Entry:
    head = (Kind(saved["kind"]), saved["key"].lower(), str(saved["node"]), bool(saved["value"]))
    return Entry(
        *head, contexts_of(saved["contexts"]), int(saved["expiry"]), 0, str(saved["text"]), int(saved["priority"])
    )
