"""What an edit acts on: the marked rows of the focused list, or else the row under its cursor."""

from collections.abc import Iterable
from typing import NamedTuple

from permtui.insight.wording import subject_noun
from permtui.model.errors import InputError
from permtui.model.subjects import HeldEntry
from permtui.present.lines import Jump
from permtui.ui.panes.tree_rows import Spot
from permtui.ui.state import Focus
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.table import Table


class _Picked(NamedTuple):
    entries: list[HeldEntry]
    subjects: list[str]
    marked: bool


def _picked(view: ExplorerView) -> _Picked:
    """Return what is marked or under the cursor.

    A table's `stands_for` gives a `HeldEntry`, a subject id, a `Jump` or None.
    """
    rows = view.base.focused
    if not isinstance(rows, MarkableRows):
        return _Picked([], [], False)
    things: Iterable[object] = rows.marks.values() or [rows.target]
    if isinstance(rows, Table):
        things = map(rows.stands_for, rows.chosen) if rows.stands_for else ()
    entries: list[HeldEntry] = []
    subjects: dict[str, None] = {}
    for thing in things:
        if isinstance(thing, HeldEntry):
            entries.append(thing)
        elif subject := thing if isinstance(thing, str) else thing.subject if isinstance(thing, Jump | Spot) else "":
            subjects[subject] = None
    return _Picked(entries, list(subjects), bool(rows.marks))


def entries(view: ExplorerView) -> list[HeldEntry]:
    """Return the focused list's marked entries, or else the one under its cursor."""
    return _picked(view).entries


def listed_subjects(view: ExplorerView) -> list[str]:
    """Return the marked subjects, or else the one under the cursor of a dialog or a list of members."""
    found = _picked(view)
    return found.subjects if found.marked or view.in_dialog or view.focus_kind is Focus.MEMBERS else []


def subjects(view: ExplorerView) -> list[str]:
    """Return the listed subjects, else the holders of a dialog's entries, else the one whose page shows."""
    holders = list(dict.fromkeys(held.subject for held in entries(view))) if view.in_dialog else []
    if found := listed_subjects(view) or holders:
        return found
    if view.in_dialog or not view.state.subject:
        raise InputError(f"Pick a {subject_noun(view.workspace.data)} first.")
    return [view.state.subject]


def subject(view: ExplorerView) -> str:
    first, *others = subjects(view)
    if others:
        raise InputError(f"That takes one at a time. {view.key('tree')} clears the marks.")
    return first
