"""Unsaved edits, with unlimited undo and redo."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from permtui.model.changes import Change, EntryChange, SubjectChange, by_subject, combined
from permtui.model.entries import Layer


class _State(NamedTuple):
    changes: tuple[Change, ...]
    label: str
    """The edit that led to this state."""


class Pending:
    def __init__(self) -> None:
        self._past = [_State((), "")]
        self._undone: list[_State] = []

    @property
    def changes(self) -> tuple[Change, ...]:
        return self._past[-1].changes

    def stage(self, label: str, changes: Sequence[Change]) -> None:
        """To give something to a subject that is to be deleted is to keep it after all, emptied of the rest."""
        given = {c.subject for c in changes if isinstance(c, EntryChange) and c.layer is Layer.PERSISTENT}
        kept = [c for c in self.changes if not (isinstance(c, SubjectChange) and not c.after and c.subject in given)]
        self.replace(label, combined([*kept, *changes]))

    def replace(self, label: str, changes: Iterable[Change]) -> None:
        self._past.append(_State(tuple(changes), label))
        self._undone.clear()

    def undo(self) -> str | None:
        """The label of what was undone."""
        if len(self._past) == 1:
            return None
        self._undone.append(self._past.pop())
        return self._undone[-1].label

    def redo(self) -> str | None:
        if not self._undone:
            return None
        self._past.append(self._undone.pop())
        return self._past[-1].label

    def restart(self, remaining: Iterable[Change]) -> None:
        """After a save, earlier states speak of data that is gone. What remains can still be undone, one by one."""
        self._past, self._undone = [_State((), "")], []
        for subject, changes in by_subject(remaining).items():
            together = any(isinstance(change, SubjectChange) for change in changes)
            for step in [changes] if together else [[change] for change in changes]:
                self.replace(f"an edit to {subject}", [*self.changes, *step])
