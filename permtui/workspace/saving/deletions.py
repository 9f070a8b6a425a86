"""Edits and undos that count on a subject which someone has deleted since."""

from collections.abc import Sequence

from permtui.model.changes import Change, EntryChange, SubjectChange, by_subject, split_tracks
from permtui.model.conflicts import is_gone
from permtui.model.dataset import Dataset
from permtui.support.text import listed


def gone_subjects(data: Dataset, changes: Sequence[Change]) -> list[str]:
    subjects = by_subject(split_tracks(changes)[1])
    return [s for s, own in subjects.items() if not data.is_player(s) and is_gone(data.record(s), own)]


def renamed_from_nothing(data: Dataset, changes: Sequence[Change]) -> dict[Change, str]:
    """The creations that would bring a deleted subject back under another name, each with that subject."""
    whole = [c for c in changes if isinstance(c, SubjectChange) and not data.always_exists(c.subject)]
    absent = [change for change in whole if not data.record(change.subject).stored]
    if len({change.after for change in absent}) < 2:
        return {}
    own = by_subject(change for change in changes if isinstance(change, EntryChange))
    slots = {c.subject: {e.slot for e in own.get(c.subject, ()) if isinstance(e, EntryChange)} for c in absent}
    return {
        new: old.subject
        for new in absent
        for old in absent
        if new.after and not old.after and slots[old.subject] <= slots[new.subject]
    }


def deletion_words(data: Dataset, changes: Sequence[Change], consequence: str) -> str:
    """Nothing if the changes count on no such subject."""
    cause = "has been deleted since, or its file is missing."
    gone, renamed = gone_subjects(data, changes), renamed_from_nothing(data, changes)
    words = [f"{listed(gone)} {cause} {consequence}"] if gone else []
    return " ".join([*words, *(f"{old} {cause} This brings it back as {new.subject}." for new, old in renamed.items())])
