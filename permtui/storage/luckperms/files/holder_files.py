"""Whole files of a file store: one holder to a file, or all of a kind combined."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from permtui.model.entries import Entry
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import UUID, Record, as_uuid
from permtui.storage.documents.cutting import Cutter
from permtui.storage.documents.decoding import Decoded
from permtui.storage.documents.formats import JSON, YAML, Format
from permtui.storage.documents.scalars import java_text, typed
from permtui.storage.documents.size import check_size, may_be_too_large
from permtui.storage.documents.tree import Map, Node, Scalar, is_null, items_of, shape_of
from permtui.storage.luckperms.files.holder_reader import read_holder
from permtui.storage.luckperms.files.tidy_sections import WORD, tidy_entries

IS_UUID = re.compile(UUID).fullmatch

_USER_HEAD = re.compile(rf"uuid: {UUID}\nname: ({WORD})\nprimary-group: ({WORD})\n")
_GROUP_HEAD = re.compile(rf"name: {WORD}\n")
_COMBINED_USER = re.compile(rf"({UUID}):\n  name: ({WORD})\n(.*)", re.DOTALL)
_PRIMARY_GROUP = re.compile(rf"  primary-group: ({WORD})\n")
_COMBINED_GROUP = re.compile(rf"({WORD}):\n((?:  .*\n)++)")
_NEXT_USER = re.compile(rf"\n(?={UUID}:\r?\n)")
_NEXT_JSON_USER = re.compile(rf'\n(?=  "{UUID}": \{{\r?\n)')
_HEAD_LINES = 3
_MOST_OUTDATED_PIECES = 20_000


@dataclass(slots=True)
class _ReadPiece:
    """A read piece is one player of a combined file, with the lines that they take."""

    record: Record
    start: int
    """The lines before it in the file."""
    lines: int


class KnownPieces:
    """This holds what the earlier readings of a combined file found, by each player's text."""

    def __init__(self) -> None:
        self.cutter = Cutter(_NEXT_USER)
        self.read: dict[str, _ReadPiece] = {}


class Holders(NamedTuple):
    records: dict[str, Record]
    problems: list[Problem]


def read_separate(text: str, subject: str, form: Format, file: str) -> Record:
    is_user = subject.startswith("user:")
    head = (_USER_HEAD if is_user else _GROUP_HEAD).match(text) if _has_quick_way(text, form) else None
    if head and (entries := tidy_entries(text[head.end() :])) is not None:
        if is_user:
            return Record(subject, head[1], entries, head[2].lower(), file, _HEAD_LINES)
        return Record(subject, "", entries, "", file, 1)
    return read_holder(form.parse(text), subject, form, file)


def read_combined(text: str, collection: str, form: Format, file: str, known: KnownPieces | None = None) -> Holders:
    """Read a combined file. With the same `known` each time, only the players who changed are parsed again."""
    is_quick = _has_quick_way(text, form)
    known = known or KnownPieces()
    pieces = known.cutter.cut(text) if collection == "user" and is_quick else []
    if collection == "user" and form is JSON:
        check_size(text)
        pieces = _json_pieces(text)
    if len(pieces) > 1:
        try:
            return _read_pieces(pieces, form, file, known.read)
        except DataError:
            # An alias or a quote may reach from one piece into another. If it is an error, the whole shows its line.
            pass
    if is_quick and collection == "group" and (groups := _tidy_groups(text, file)):
        return Holders(groups, [])
    holders = Holders({}, [])
    _read_keyed(form.parse(text), collection, form, file, 0, holders)
    return holders


def user_pieces(text: str) -> list[str]:
    """Return the text of a combined users.yml, cut before each player.

    Joined by line breaks, they are the text again.
    """
    return _NEXT_USER.split(text)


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


def _has_quick_way(text: str, form: Format) -> bool:
    return form is YAML and not may_be_too_large(text)


def _read_pieces(pieces: list[str], form: Format, file: str, known: dict[str, _ReadPiece]) -> Holders:
    """Read each player's piece of the file.

    A player whose text is known from an earlier reading is only moved to its new line.
    """
    holders = Holders({}, [])
    records = holders.records
    if len(known) > len(pieces) + _MOST_OUTDATED_PIECES:
        known.clear()
    tidy_user = cache(_tidy_user)
    new = tuple.__new__  # twice as quick as Record()
    rest = Record("")[6:]
    offset = 0
    for piece in pieces:
        read = known.get(piece)
        if read is None and (head := _COMBINED_USER.match(piece)) and (body := tidy_user(head[3] + "\n")):
            record: Record = new(Record, (f"user:{head[1]}", head[2], *body, file, offset + _HEAD_LINES, *rest))
            read = known[piece] = _ReadPiece(record, offset, piece.count("\n") + 1)
        if read and (record := read.record).id not in records:
            if read.start != offset:
                record = read.record = new(Record, (*record[:5], record.offset + offset - read.start, *rest))
                read.start = offset
            records[record.id] = record
            offset += read.lines
            continue
        if "\n---" in piece and offset:
            raise DataError("A second document")
        count, lines = len(records), piece.count("\n") + 1
        root = form.parse(piece + "\n") if piece else None
        _read_keyed(root, "user", form, file, offset, holders)
        is_one_new_player = isinstance(root, Map) and len(root.pairs) == 1 and len(records) == count + 1
        if is_one_new_player and not (record := records[next(reversed(records))]).problems:
            known[piece] = _ReadPiece(record, offset, lines)
        offset += lines
    return holders


def _json_pieces(text: str) -> list[str]:
    """Cut out each player of a file as LuckPerms lays it out, as a document of its own with the same lines."""
    start, *players = _NEXT_JSON_USER.split(text.rstrip())
    if start.rstrip("\r") != "{" or not players or not all(one.endswith((",", ",\r")) for one in players[:-1]):
        return []
    return ["", *("{" + one.rstrip("\r")[:-1] + "}" for one in players[:-1]), "{" + players[-1]]


def _tidy_user(text: str) -> tuple[tuple[Entry, ...], str] | None:
    primary = _PRIMARY_GROUP.match(text)
    entries = tidy_entries(text[primary.end() :], "  ") if primary else None
    return (entries, primary[1].lower()) if primary and entries is not None else None


def _tidy_groups(text: str, file: str) -> dict[str, Record] | None:
    records: dict[str, Record] = {}
    position = offset = 0
    while position < len(text):
        group = _COMBINED_GROUP.match(text, position)
        entries = tidy_entries(group[2], "  ") if group else None
        if group is None or entries is None or never_loaded("group", group[1]) or f"group:{group[1]}" in records:
            return None
        records[f"group:{group[1]}"] = Record(f"group:{group[1]}", "", entries, "", file, offset + 1)
        position, offset = group.end(), offset + group[0].count("\n")
    return records


def _read_keyed(root: Node | None, collection: str, form: Format, file: str, offset: int, holders: Holders) -> None:
    records, problems = holders
    for key, body in root.pairs if isinstance(root, Map) else keyed(root):
        subject = f"{collection}:{key.text.lower()}"
        cause = never_loaded(collection, key.text)
        if not cause and not isinstance(typed(key), str):
            cause = f"To YAML {key.text} is not text, so LuckPerms does not load it. Put it in quotes."
        if not cause and is_null(body):
            cause = f'LuckPerms skips "{key.text}", which is empty. Put "permissions: []" under it.'
            records.pop(subject, None)
        if cause:
            problems.append(Problem("misread", Severity.ERROR, cause, file, key.line + offset, subject))
            continue
        record = read_holder(body, subject, form, file, offset)
        if subject in records:
            cause = f'"{key.text}" is in the file twice, and LuckPerms reads only this one. Join the two.'
            twice = Problem("misread", Severity.ERROR, cause, file, key.line + offset, subject)
            record = record._replace(problems=(twice, *record.problems))
        records[subject] = record
