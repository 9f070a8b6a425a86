"""Unsaved edits, with unlimited undo and redo."""

from collections.abc import Iterable
from typing import NamedTuple

from permtui.model.changes import Change, combined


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

    def stage(self, label: str, changes: Iterable[Change]) -> None:
        self.replace(label, combined([*self.changes, *changes]))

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
        for change in remaining:
            self.stage(f"an edit to {change.subject}", [change])
