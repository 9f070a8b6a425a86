"""Writing an export, as one JSON file, and reading such a file back.

The JSON is that of `/lp export`, with one subject on each line, so that it is written and read as a stream.
What LuckPerms has no place for goes where its importer does not look: into `metadata.permtui`, and into
`subjects`, which has Sponge's other subjects, or every subject of permtui's own format.
"""

import gzip
import json
import os
import shutil
import time
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache
from io import BufferedIOBase
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from permtui.model import limits
from permtui.model.contexts import ContextsLike, from_mapping, without_global
from permtui.model.copies import Copy, Part
from permtui.model.dataset import Dataset, Origin
from permtui.model.directory import LoadedDirectory
from permtui.model.entries import Entry, Kind, option_entry, parent_entry, permission_entry
from permtui.model.errors import DataError, InputError
from permtui.model.nodes import node_entry
from permtui.model.subjects import DEFAULT_GROUP, Record, as_uuid, default_user, identifier_of
from permtui.storage.documents.tree import plain_contexts
from permtui.storage.file_cache import os_failure, read_bytes
from permtui.storage.luckperms import snapshots
from permtui.storage.luckperms.files.clashes import with_losers_marked
from permtui.support.actor import actor
from permtui.support.pacing import paced

FORMAT = 1
_FIRST_WORDS = b'{"metadata":{"permtui":'
_NODES = '"nodes":['
_LINES_A_WRITE = 1_000
_LONGEST_NOTE = 200
_NODE_TYPES = {Kind.PARENT: "inheritance", Kind.DISPLAYNAME: "display_name"}
_DAMAGE = (ValueError, KeyError, TypeError, AttributeError, EOFError, RecursionError, zlib.error, gzip.BadGzipFile)

_compact = json.JSONEncoder(separators=(",", ":")).encode


class Contents(NamedTuple):
    """This is what goes into an export. The players are gone through once."""

    groups: Collection[Record]
    tracks: Mapping[str, tuple[str, ...]]
    players: Iterable[Record]
    subjects: Collection[Record]
    whole: frozenset[Part]
    is_luckperms: bool = True


class Header(NamedTuple):
    """A header is what a file of permtui's says about itself."""

    whole: frozenset[Part]
    is_luckperms: bool = True
    note: str = ""


_Read: TypeAlias = tuple[Header, snapshots.Snapshot, Mapping[str, Any]]
"""The last is the section `subjects`, as it is written."""


def export_to_file(path: Path, contents: Contents) -> None:
    """Write the JSON, in place of nothing or of an earlier export. Raises OSError."""
    if os.path.lexists(path) and not _is_export(path):
        raise InputError(f"{path} is not an earlier export, so it stays. Name another file.")
    path = Path(os.path.realpath(path))
    with replacing(path, lambda new: os.open(new, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o666)) as file:
        write_json(file, contents, packed=path.suffix == ".gz")


@contextmanager
def replacing(path: Path, create: Callable[[Path], int]) -> Iterator[BufferedIOBase]:
    """Give a file to write, which gets its name only once it is whole and on the disk."""
    new = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        with open(create(new), "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileNotFoundError):
            shutil.copymode(path, new)
        os.replace(new, path)
    finally:
        new.unlink(missing_ok=True)


def write_json(file: BufferedIOBase, contents: Contents, packed: bool = True, note: str = "") -> None:
    packer = zlib.compressobj(3, wbits=zlib.MAX_WBITS | 16)
    pieces = _json_pieces(contents, note)
    while text := "".join(islice(pieces, _LINES_A_WRITE)):
        file.write(packer.compress(text.encode()) if packed else text.encode())
    if packed:
        file.write(packer.flush())


def read_header(path: Path) -> Header | None:
    """Return the header of a file that is laid out as permtui wrote it, and None for any other file."""
    with _reading(path), _opened(path) as file:
        line = file.readline(limits.LOG_LINE_LENGTH)
        is_ours = line.startswith(_FIRST_WORDS) and line.endswith(b"},\n")
        return _header(json.loads(line[:-2] + b"}")) if is_ours else None


def read_copy(path: Path, for_luckperms: bool, players: Collection[str] | None = None) -> Copy:
    """Read any export, to its end. Of LuckPerms' players only the given ones are kept, or all for None."""
    with _reading(path):
        header = read_header(path)
        found = _read_by_line(path, header, players if for_luckperms else ()) if header else None
        header, snapshot, subjects = found or _read_whole(path, players)
        others = {s.lower(): _subject_record(s.lower(), body) for s, body in subjects.items()}
    if not for_luckperms:
        if header.is_luckperms:
            raise DataError("This is LuckPerms' data, and the data here is in permtui's own format.", str(path))
        return Copy(path.name, Dataset(others), header.whole)
    whole, users = header.whole, snapshot.users
    if not header.is_luckperms:
        whole, others = whole - {Part.OTHERS}, {}
    if players is not None and Part.PLAYERS in whole:
        whole, users = whole - {Part.PLAYERS}, {s: default_user(s)._replace(stored=True) for s in players} | users
    records = {DEFAULT_GROUP: Record(DEFAULT_GROUP, stored=False), **others, **snapshot.groups}
    data = Dataset(records, LoadedDirectory(users), Origin(is_luckperms=True), tracks=snapshot.tracks)
    return Copy(path.name, data, whole)


def _json_pieces(contents: Contents, note: str) -> Iterator[str]:
    own = {
        "format": FORMAT,
        "whole": sorted(contents.whole),
        "luckperms": contents.is_luckperms,
        "note": note[:_LONGEST_NOTE],
    }
    metadata = {"permtui": own, "generatedBy": actor(), "generatedAt": time.strftime("%Y-%m-%d %H:%M:%S %Z")}
    nodes = lru_cache(maxsize=4_096)(_nodes)
    sections = {
        "groups": (
            f"{_compact(group.identifier)}:{{{_nodes(group.persistent)}}}" for group in paced(iter(contents.groups), 1)
        ),
        "tracks": (f'{_compact(name)}:{{"groups":{_compact(groups)}}}' for name, groups in contents.tracks.items()),
        "subjects": (f"{_compact(one.id)}:{_compact(_subject_body(one))}" for one in contents.subjects),
        "users": (f'"{one.identifier}":{{{_user_fields(one)}{nodes(one.persistent)}}}' for one in contents.players),
    }
    yield f'{{"metadata":{_compact(metadata)}'
    for name, lines in sections.items():
        first = next(lines, "")
        if first or name in ("groups", "tracks") or (name == "users" and Part.PLAYERS in contents.whole):
            yield f',\n"{name}":{{' + (first and f"\n{first}")
            yield from (f",\n{line}" for line in lines)
            yield "\n}"
    yield "}\n"


def _user_fields(player: Record) -> str:
    name = player.name and f'"username":{_compact(player.name)},'
    return name if player.primary_group == "default" else f'{name}"primaryGroup":{_compact(player.primary_group)},'


def _nodes(entries: tuple[Entry, ...]) -> str:
    return f"{_NODES}{','.join(_node(entry) for entry in entries if not entry.dropped)}]"


def _node(entry: Entry) -> str:
    kind = "regex_permission" if entry.key.startswith("r=") else _NODE_TYPES.get(entry.kind, entry.kind)
    expiry = f',"expiry":{entry.expiry}' if entry.expiry else ""
    contexts = f',"context":{_compact(plain_contexts(entry.contexts))}' if entry.contexts else ""
    value = "true" if entry.value else "false"
    return f'{{"type":"{kind}","key":{_compact(entry.node)},"value":{value}{expiry}{contexts}}}'


def _subject_body(record: Record) -> object:
    def written(entry: Entry) -> object:
        if entry.kind is Kind.PERMISSION:
            return {"permission": entry.node, "value": entry.value, "context": plain_contexts(entry.contexts)}
        said = {"option": entry.key, "value": entry.text} if entry.is_option else {"parent": entry.key}
        return {**said, "context": plain_contexts(entry.contexts)}

    return {"name": record.name, "entries": [written(entry) for entry in record.persistent if not entry.dropped]}


def _subject_record(subject: str, body: Mapping[str, Any]) -> Record:
    return Record(subject, str(body["name"]), tuple(map(_subject_entry, body["entries"])))


def _subject_entry(written: Mapping[str, Any]) -> Entry:
    contexts = from_mapping(written["context"])
    if "permission" in written:
        return permission_entry(written["permission"], written["value"] is True, contexts)
    if "option" in written:
        return option_entry(written["option"], str(written["value"]), contexts)
    return parent_entry(written["parent"], contexts)


def _header(document: Mapping[str, Any]) -> Header | None:
    own = document.get("metadata", {}).get("permtui")
    if own and own["format"] > FORMAT:
        raise DataError("This was written by a newer permtui. Upgrade to read it.")
    return Header(frozenset(map(Part, own["whole"])), bool(own["luckperms"]), str(own["note"])) if own else None


def _read_whole(path: Path, players: Collection[str] | None) -> _Read:
    sections = snapshots.plain_sections(snapshots.unpacked_text(read_bytes(path) or b""))
    snapshots.check_is_export(sections)
    parts = frozenset(part for part, name in ((Part.GROUPS, "groups"), (Part.PLAYERS, "users")) if name in sections)
    if players is not None:
        users = sections.get("users", {}).items() if players else ()
        sections["users"] = {uuid: body for uuid, body in users if f"user:{as_uuid(uuid)}" in players}
    return _header(sections) or Header(parts), snapshots.as_snapshot(sections, path.name), sections.get("subjects", {})


def _read_by_line(path: Path, header: Header, players: Collection[str] | None) -> _Read | None:
    """Return None if the file has been laid out in another way since it was written, or is damaged."""
    snapshot, subjects, file_name = snapshots.Snapshot({}, {}, {}), {}, path.name
    wanted = None if players is None else {identifier_of(player).encode() for player in players}
    section = line = b""
    with suppress(*_DAMAGE), _opened(path) as file:
        for line in paced(islice(file, 1, None), 16):
            if line.endswith(b":{\n"):
                section = line[1:-4]
            elif line.startswith(b"}") or (section == b"users" and wanted is not None and line[1:37] not in wanted):
                continue
            elif section in (b"users", b"groups"):
                head, _, nodes = line.rstrip(b",\n").decode().partition(_NODES)
                ((name, body),) = json.loads(f'{{{head}"nodes":0}}}}').items()
                if section == b"groups":
                    record = Record(f"group:{name.lower()}", "", _entries(nodes), "", file_name)
                    snapshot.groups[record.id] = record
                elif uuid := as_uuid(name):
                    username, primary = body.get("username", ""), body.get("primaryGroup", "default").lower()
                    record = Record(f"user:{uuid}", username, _entries(nodes), primary, file_name)
                    snapshot.users[record.id] = record
                else:
                    return None
            else:
                ((name, body),) = json.loads(b"{%s}" % line.rstrip(b",\n")).items()
                if section == b"tracks":
                    snapshot.tracks[name.lower()] = tuple(map(str.lower, body["groups"]))
                else:
                    subjects[name] = body
        return (header, snapshot, subjects) if line == b"}}\n" else None
    return None


@lru_cache(maxsize=4_096)
def _entries(nodes: str) -> tuple[Entry, ...]:
    """Read the end of a subject's line. Most players have the same, and most groups the same as in the last backup."""

    def entry(key: str, value: bool, expiry: int = 0, context: ContextsLike = None, **_: object) -> Entry:
        if not (key and isinstance(value, bool) and len(key) <= limits.PERMISSION_LENGTH):
            raise ValueError
        named, contexts = node_entry(key), without_global(from_mapping(context)) if context else ()
        return Entry(*named[:3], value, contexts, int(expiry), 0, named.text, named.priority)

    return with_losers_marked([entry(**node) for node in json.loads(f"[{nodes[:-1]}")], hash_order=False)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise DataError(error.cause, str(path), error.line if error.line > 1 else 0) from None
    except _DAMAGE:
        raise DataError("This export is damaged or cut short.", str(path)) from None
    except OSError as error:
        raise os_failure(error, str(path)) from None


@contextmanager
def _opened(path: Path) -> Iterator[BufferedIOBase]:
    if path.exists() and not path.is_file():
        raise DataError("This is not a regular file.")
    with path.open("rb") as file:
        yield gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file


def _is_export(path: Path) -> bool:
    with suppress(DataError), _reading(path):
        if read_header(path):
            return True
        sections = snapshots.plain_sections(snapshots.unpacked_text(read_bytes(path) or b""))
        snapshots.check_is_export(sections)
        return "generatedBy" in sections["metadata"]
    return False
