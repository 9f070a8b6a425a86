"""Reading a file of a file store: one holder, a track or all tracks."""

import re
from collections.abc import Iterator

from permtui.model.errors import DataError
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import UUID, Record, as_uuid
from permtui.storage.documents.decoding import Decoded
from permtui.storage.documents.formats import YAML, Format
from permtui.storage.documents.scalars import java_text
from permtui.storage.documents.size import may_be_too_large
from permtui.storage.documents.tree import Map, Node, Scalar, is_null, items_of, shape_of
from permtui.storage.luckperms.files.holder_reader import read_holder
from permtui.storage.luckperms.files.tidy_sections import WORD, tidy_entries

IS_UUID = re.compile(UUID).fullmatch

_USER_HEAD = re.compile(rf"uuid: {UUID}\nname: ({WORD})\nprimary-group: ({WORD})\n")
_GROUP_HEAD = re.compile(rf"name: {WORD}\n")
HEAD_LINES = 3


def read_separate(text: str, subject: str, form: Format, file: str) -> Record:
    is_user = subject.startswith("user:")
    head = (_USER_HEAD if is_user else _GROUP_HEAD).match(text) if has_quick_way(text, form) else None
    if head and (entries := tidy_entries(text[head.end() :])) is not None:
        if is_user:
            return Record(subject, head[1], entries, head[2].lower(), file, HEAD_LINES)
        return Record(subject, "", entries, "", file, 1)
    return read_holder(form.parse(text), subject, form, file)


def read_track(body: Node | None) -> tuple[str, ...]:
    groups = items_of(body.get("groups")) if isinstance(body, Map) else []
    return tuple(name.lower() for group in groups if (name := java_text(group)))


def read_tracks(root: Node | None) -> dict[str, tuple[str, ...]]:
    return {key.text.lower(): read_track(body) for key, body in keyed(root)}


def keyed(root: Node | None) -> Iterator[tuple[Scalar, Node]]:
    if isinstance(root, Map):
        yield from root.present().values()
    elif root is not None and not is_null(root):
        raise DataError(f"This should be a map of names, but is {shape_of(root)}.", line=root.line)


def never_loaded(collection: str, name: str) -> str:
    """Return why LuckPerms does not load a holder stored under this name, or nothing if it does."""
    if collection == "user" and not IS_UUID(name):
        right = as_uuid(name)
        return f"LuckPerms never loads this: it looks for {right or 'a UUID, in lower case with dashes'}. Rename it."
    if name != name.lower():
        return f'LuckPerms does not load a group whose name has capitals. Rename it "{name.lower()}".'
    return ""


def encoding_problems(decoded: Decoded, file: str, subject: str = "") -> tuple[Problem, ...]:
    if decoded.encoding == "utf-8":
        return ()
    read_as = "Windows-1252" if decoded.guessed_at else decoded.encoding.upper()
    message = f"The server will refuse this file, which is not UTF-8. permtui reads it as {read_as}. Save it as UTF-8."
    return (Problem("misread", Severity.ERROR, message, file, decoded.guessed_at or 1, subject, is_refused=True),)


def has_quick_way(text: str, form: Format) -> bool:
    return form is YAML and not may_be_too_large(text)
