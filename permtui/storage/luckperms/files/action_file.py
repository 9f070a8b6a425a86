"""actions.txt, the action log of the file stores: one JSON object a line, oldest first."""

import json
import os
import stat
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, BinaryIO

from permtui.model.actions import Action
from permtui.model.changes import Change
from permtui.model.errors import DataError
from permtui.model.subjects import collection_of, identifier_of
from permtui.storage.file_cache import os_failure
from permtui.storage.luckperms.commands import CONSOLE_UUID, command_words, logged_as
from permtui.storage.saving import access
from permtui.support.actor import actor
from permtui.support.pacing import paced

ACTION_FILE = "actions.txt"
_KINDS = {"u": "user", "g": "group", "t": "track"}
_BLOCK_BYTES = 1 << 18


def read_actions(path: Path, subject: str | None, most: int) -> list[Action]:
    """Read the newest actions first. Like LuckPerms, this skips a line that it cannot read, unless it can read none."""
    identifier = identifier_of(subject or "")
    needle = identifier.encode() if identifier.replace("-", "").isalnum() and identifier.isascii() else b""
    found: list[Action] = []
    try:
        with open(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as file:
            for line in paced(_last_first(file)):
                if len(found) >= most:
                    break
                if needle in line.lower() and (action := _action_of(line)) and subject in (None, action.subject):
                    found.append(action)
            if not found and _holds_no_action(file):
                raise DataError(
                    "No line of this is an action. LuckPerms writes one JSON object a line, in UTF-8.", str(path)
                )
    except FileNotFoundError:
        return []
    except OSError as error:
        raise os_failure(error, str(path)) from None
    return sorted(found, key=lambda action: -action.time)


def append_actions(path: Path, changes: Iterable[Change], names: Mapping[str, str]) -> None:
    """Log a save in one write, so that the server's own lines are never cut in two. `names` are the players'."""
    lines = "".join(_lines(changes, names)).encode()
    if not lines:
        return
    flags, folder = os.O_RDWR | os.O_APPEND | os.O_NONBLOCK | os.O_NOFOLLOW, access.Folder(path.parent)
    try:
        descriptor = os.open(path, flags | os.O_CREAT | os.O_EXCL, folder.creation_mode())
        is_new = True
    except FileExistsError:
        descriptor, is_new = os.open(path, flags), False
    with open(descriptor, "ab", buffering=len(lines) + 2) as file:
        if is_new:
            folder.adopt(descriptor)
        size = os.fstat(descriptor).st_size
        file.write(b"\n" + lines if size and os.pread(descriptor, 1, size - 1) != b"\n" else lines)


def _lines(changes: Iterable[Change], names: Mapping[str, str]) -> Iterator[str]:
    source = f'{{"uniqueId":"{CONSOLE_UUID}","name":{json.dumps(actor())}}}'
    head = f'{{"timestamp":{int(time.time())},"source":{source},"target":'
    for change in changes:
        kind, identifier = collection_of(change.subject), identifier_of(change.subject)
        if kind not in _KINDS.values():
            continue
        name = json.dumps((names.get(change.subject) or "null") if kind == "user" else identifier)
        unique = f'"uniqueId":{json.dumps(identifier)},' if kind == "user" else ""
        for words in command_words(change):
            description = json.dumps(logged_as(change.subject, words))
            yield f'{head}{{"type":"{kind.upper()}",{unique}"name":{name}}},"description":{description}}}\n'


def _last_first(file: BinaryIO) -> Iterator[bytes]:
    status = os.fstat(file.fileno())
    position, rest = status.st_size if stat.S_ISREG(status.st_mode) else 0, b""
    while position:
        size = min(position, _BLOCK_BYTES)
        position -= size
        file.seek(position)
        rest, *lines = (file.read(size) + rest[:_BLOCK_BYTES]).split(b"\n")
        yield from reversed(lines)
    yield rest


def _holds_no_action(file: BinaryIO) -> bool:
    """Return whether the file has lines but no action. The last may be one that the server is still writing."""
    has_lines = False
    for number, line in enumerate(paced(_last_first(file))):
        if _action_of(line):
            return False
        has_lines = has_lines or bool(number and line.strip())
    return has_lines


def _action_of(line: bytes) -> Action | None:
    try:
        found: dict[str, Any] = json.loads(line.decode("utf-8-sig", "replace"))
        old_target = {"type": found.get("type"), "uniqueId": found.get("acted"), "name": found.get("actedName")}
        target = found.get("target", old_target)
        kind, name = _KINDS[target["type"][:1].lower()], _text(target["name"])
        return Action(
            max(0, int(found.get("timestamp", 0))),
            _text(found["source"]["name"] if "source" in found else found["actorName"]),
            f"{kind}:{_text(target['uniqueId']) if kind == 'user' else name}".lower(),
            "" if kind == "user" and name == "null" else name,
            _text(found["description" if "description" in found else "action"]),
        )
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        return None


def _text(value: object) -> str:
    if not isinstance(value, str | int):
        raise TypeError
    return str(value)
