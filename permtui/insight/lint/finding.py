"""Making a problem about one entry."""

from permtui.model.entries import Entry
from permtui.model.problems import Mend, Problem, Severity
from permtui.model.subjects import Record


def about_entry(
    record: Record, entry: Entry, kind: str, severity: Severity, message: str, mend: Mend | None = None, cause: str = ""
) -> Problem:
    about = entry.node if entry.is_option else entry.label.removeprefix("group:")
    return Problem(kind, severity, message, *record.place(entry), record.id, mend, about=about, cause=cause)
