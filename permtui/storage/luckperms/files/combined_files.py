"""Reading a combined file, which has all groups or all players. Only the players who change are parsed again."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from permtui.model.entries import Entry
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import UUID, Record
from permtui.storage.documents.cutting import Cutter
from permtui.storage.documents.formats import JSON, Format
from permtui.storage.documents.scalars import typed
from permtui.storage.documents.size import check_size
from permtui.storage.documents.tree import Map, Node, is_null
from permtui.storage.luckperms.files.holder_files import (
    HEAD_LINES,
    has_quick_way,
    keyed,
    never_loaded,
)
from permtui.storage.luckperms.files.holder_reader import read_holder
from permtui.storage.luckperms.files.tidy_sections import WORD, tidy_entries

_COMBINED_USER = re.compile(rf"({UUID}):\n  name: ({WORD})\n(.*)", re.DOTALL)
_PRIMARY_GROUP = re.compile(rf"  primary-group: ({WORD})\n")
_COMBINED_GROUP = re.compile(rf"({WORD}):\n((?:  .*\n)++)")
_NEXT_USER = re.compile(rf"\n(?={UUID}:\r?\n)")
_NEXT_JSON_USER = re.compile(rf'\n(?=  "{UUID}": \{{\r?\n)')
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


def read_combined(text: str, collection: str, form: Format, file: str, known: KnownPieces | None = None) -> Holders:
    """Read a combined file. With the same `known` each time, only the players who changed are parsed again."""
    is_quick = has_quick_way(text, form)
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
            record: Record = new(Record, (f"user:{head[1]}", head[2], *body, file, offset + HEAD_LINES, *rest))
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
