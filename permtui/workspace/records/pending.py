"""Unsaved edits, with unlimited undo and redo."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from permtui.model.changes import Change, EntryChange, SubjectChange, combined
from permtui.model.entries import Layer
from permtui.support.text import listed


class PendingEdit(NamedTuple):
    """A pending edit is what the admin did in one step, less whatever a later step has changed again."""

    label: str
    changes: tuple[Change, ...]
    warnings: tuple[str, ...] = ()
    """What the review repeats. They may no longer hold once the edit has lost a change, so then they go."""


@dataclass(frozen=True)
class PendingState:
    """A pending state is the unsaved edits as they stood after one step."""

    edits: tuple[PendingEdit, ...]
    label: str
    """The step that led to this state."""

    @cached_property
    def changes(self) -> tuple[Change, ...]:
        return tuple(change for edit in self.edits for change in edit.changes)

    @cached_property
    def unsaved_edits(self) -> tuple[PendingEdit, ...]:
        return revised(self.edits, lambda change: change if change.layer is Layer.PERSISTENT else None)


class Pending:
    def __init__(self) -> None:
        self._past = [PendingState((), "")]
        self._undone: list[PendingState] = []

    @property
    def edits(self) -> tuple[PendingEdit, ...]:
        return self._past[-1].edits

    @property
    def unsaved_edits(self) -> tuple[PendingEdit, ...]:
        return self._past[-1].unsaved_edits

    @property
    def changes(self) -> tuple[Change, ...]:
        return self._past[-1].changes

    def advance(self, state: PendingState) -> None:
        self._past.append(state)
        self._undone.clear()

    def undo(self) -> str | None:
        """Undo one step, and return its label."""
        if len(self._past) == 1:
            return None
        self._undone.append(self._past.pop())
        return self._undone[-1].label

    def redo(self) -> str | None:
        if not self._undone:
            return None
        self._past.append(self._undone.pop())
        return self._past[-1].label

    def restart(self, remaining: Sequence[PendingEdit]) -> None:
        """Forget the earlier states after a save, since their data is gone. What remains can still be undone."""
        steps = (PendingState(tuple(remaining[:count]), edit.label) for count, edit in enumerate(remaining, 1))
        self._past, self._undone = [PendingState((), ""), *steps], []


def save_label(edits: Iterable[PendingEdit]) -> str:
    return listed((edit.label for edit in edits), most=3)


def followed_by(edits: Sequence[PendingEdit], edit: PendingEdit) -> tuple[PendingEdit, ...]:
    """Return the edits with one more.

    Giving something to a subject that is to be deleted keeps it, emptied of the rest.
    """
    given = {c.subject for c in edit.changes if isinstance(c, EntryChange) and c.layer is Layer.PERSISTENT}
    touched = {change.target for change in edit.changes}
    subjects = {change.subject for change in edit.changes}
    overtaken = []

    def kept(change: Change) -> Change | None:
        if change.subject in subjects and change.target in touched:
            overtaken.append(change)
            return None
        is_deletion = isinstance(change, SubjectChange) and not change.after
        return None if is_deletion and change.subject in given else change

    earlier = revised(edits, kept)
    net = combined([*overtaken, *edit.changes])
    return (*earlier, edit._replace(changes=net)) if net else earlier


def revised(edits: Iterable[PendingEdit], revise: Callable[[Change], Change | None]) -> tuple[PendingEdit, ...]:
    """Return the edits with each change replaced or left out, and without those of which nothing is left."""
    found = ((edit, tuple(filter(None, map(revise, edit.changes)))) for edit in edits)
    return tuple(edit if left == edit.changes else PendingEdit(edit.label, left) for edit, left in found if left)
