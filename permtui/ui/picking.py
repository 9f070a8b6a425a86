"""What an edit is to act on: the marked rows of the focused list, or else the row under its cursor."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from textual.app import App

from permtui.present.lines import Held as Held
from permtui.present.lines import Jump
from permtui.ui.tree_spot import Spot
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.table import Table


class Picked(NamedTuple):
    entries: list[Held]
    subjects: list[str]
    track: str
    """The track whose row, or one of whose groups, the cursor is on."""
    marked: bool


def picked(app: App[Any]) -> Picked:
    """A table's `stands_for` gives a `Held`, a subject's id or a `Jump`, or None."""
    rows = app.focused
    if not isinstance(rows, MarkableRows):
        return Picked([], [], "", False)
    things: Iterable[object] = rows.marks.values() or [rows.target]
    if isinstance(rows, Table):
        things = map(rows.stands_for, rows.chosen) if rows.stands_for else ()
    entries: list[Held] = []
    subjects: dict[str, None] = {}
    for thing in things:
        if isinstance(thing, Held):
            entries.append(thing)
        elif subject := thing if isinstance(thing, str) else thing.subject if isinstance(thing, Jump | Spot) else "":
            subjects[subject] = None
    track = rows.target.track if isinstance(rows.target, Spot) else ""
    return Picked(entries, list(subjects), track, bool(rows.marks))


def clear_marks(app: App[Any]) -> None:
    """Once an edit has been made of them, in every list."""
    for screen in app.screen_stack:
        for rows in screen.query(MarkableRows):
            rows.clear_marks()
