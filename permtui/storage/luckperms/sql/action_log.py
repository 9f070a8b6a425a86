"""Rows of the `actions` table, which /lp log shows."""

import time
from collections.abc import Iterator, Sequence
from typing import Any

from permtui.model.actions import Action
from permtui.model.changes import Change
from permtui.storage.luckperms.commands import CONSOLE_UUID, command_words, logged_as
from permtui.storage.luckperms.sql.rows import Row
from permtui.support.actor import actor

ACTION_COLUMNS = ("id", "time", "actor_name", "type", "acted_uuid", "acted_name", "action")
"""Those that are read."""
LETTERS = {"user": "U", "group": "G", "track": "T"}
_KINDS = {letter: kind for kind, letter in LETTERS.items()}


def action_rows(subject: str, name: str, changes: Sequence[Change]) -> Iterator[Row]:
    kind, _, identifier = subject.partition(":")
    for change in changes:
        for words in command_words(change):
            yield {
                "time": int(time.time()),
                "actor_uuid": CONSOLE_UUID,
                "actor_name": _cut(actor(), 100),
                "type": LETTERS[kind],
                "acted_uuid": identifier if kind == "user" else "null",
                "acted_name": _cut(name or "null", 36),
                "action": _cut(logged_as(subject, words), 300),
            }


def action_of(row: Sequence[Any]) -> Action:
    _, seconds, who, letter, uuid, name, description = ("" if value is None else str(value) for value in row)
    kind = _KINDS.get(letter.upper(), "user")
    subject = f"{kind}:{uuid if kind == 'user' else name}".lower()
    known_name = "" if kind == "user" and name == "null" else name
    return Action(int(seconds) if seconds.isdecimal() else 0, who, subject, known_name, description)


def _cut(text: str, width: int) -> str:
    """Cut the text to a column's width, counting in UTF-16 as H2 does."""
    return text[:width] if text.isascii() else text.encode("utf-16-le")[: 2 * width].decode("utf-16-le", "ignore")
