"""An export: a snapshot of a server's data in one file, which is read whole and never written."""

import json
import zlib
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from permtui.model import limits
from permtui.model.contexts import without_global
from permtui.model.entries import Entry
from permtui.model.errors import DataError
from permtui.model.nodes import node_entry
from permtui.model.permissions import too_long
from permtui.model.problems import Problem, Scope
from permtui.model.subjects import Record, as_uuid
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.json_reader import invalid_json, parse_json
from permtui.storage.documents.plain_readers import from_plain
from permtui.storage.documents.scalars import java_integer, java_text
from permtui.storage.documents.size import too_many
from permtui.storage.documents.tree import Map, Node, Scalar, Seq
from permtui.storage.documents.yaml_reader import too_deep
from permtui.storage.file_cache import FileCache, read_bytes
from permtui.storage.luckperms.files.clashes import with_losers_marked
from permtui.storage.luckperms.files.holder_files import keyed, read_tracks
from permtui.storage.luckperms.files.items import context_pairs
from permtui.storage.luckperms.store import Store
from permtui.storage.server.names import NameList, Names

_WORTH_LINE_NUMBERS = 2_000_000

EXPORT_ROUTE = "Run /lp export <name> on the server, then open the <name>.json.gz that it writes."


class Snapshot(NamedTuple):
    groups: dict[str, Record]
    users: dict[str, Record]
    tracks: dict[str, tuple[str, ...]]


class ExportStore(Store):
    label = "export"
    refusal = "An export is a copy."

    def __init__(self, files: FileCache, path: Path) -> None:
        self.identity = f"export:{path.resolve()}"
        self._files = files
        self._path = path
        self._load = partial(read_export, path, files.name(path))
        self._snapshot = Snapshot({}, {}, {})
        self._names: tuple[Snapshot, Names] | None = None

    def refresh(self, problems: list[Problem]) -> None:
        snapshot, fault = self._files.get_by_path(self._path, self._load, Scope.EVERYTHING)
        if snapshot is None:
            cause = fault.message if fault else "The export should be here, but there is no such file."
            raise DataError(cause, self._files.name(self._path), fault.line if fault else 0)
        problems += [fault] if fault else []
        self._snapshot = snapshot

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._snapshot.groups

    def users(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._snapshot.users

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        return self._snapshot.tracks

    def names(self, holds_users: bool) -> NameList | None:
        if holds_users:
            return None
        if self._names is None or self._names[0] is not self._snapshot:
            self._names = (self._snapshot, Names({s: user.name for s, user in self._snapshot.users.items()}))
        return self._names[1]

    def folders(self) -> list[Path]:
        return [self._path.parent]


def read_export(path: Path, file: str) -> Snapshot | None:
    content = read_bytes(path)
    if content is None:
        return None
    text = unpacked_text(content)
    # LuckPerms writes one long line, for which the standard parser is far quicker and loses no line numbers.
    has_lines = "\n" in text.strip() and len(text) < _WORTH_LINE_NUMBERS
    sections = _sections_with_lines(text) if has_lines else plain_sections(text)
    check_is_export(sections)
    return as_snapshot(sections, file)


def unpacked_text(content: bytes) -> str:
    return decode(_unpacked(content) if content.startswith(b"\x1f\x8b") else content).text


def check_is_export(sections: Mapping[str, object]) -> None:
    if not sections.keys() & {"groups", "users"}:
        raise DataError('This is not a LuckPerms export: it has neither "groups" nor "users".')


def as_snapshot(sections: Mapping[str, dict[str, object]], file: str) -> Snapshot:
    snapshot = Snapshot({}, {}, read_tracks(_as_map(sections.get("tracks", {}))))
    for name, body in sections.get("groups", {}).items():
        subject = f"group:{name.lower()}"
        snapshot.groups[subject] = Record(subject, "", _entries(_as_node(body), name), file=file)
    users = (user_record(name, _as_node(body), file) for name, body in sections.get("users", {}).items())
    snapshot.users.update((user.id, user) for user in users)
    return snapshot


def user_record(name: str, user: Node, file: str) -> Record:
    uuid = as_uuid(name)
    if uuid is None or not isinstance(user, Map):
        raise DataError(f'The user "{name}" needs a UUID for a key, and "nodes".', line=user.line)
    primary = (java_text(user.get("primaryGroup")) or "default").lower()
    return Record(f"user:{uuid}", java_text(user.get("username")) or "", _entries(user, name), primary, file)


def plain_sections(text: str) -> dict[str, dict[str, object]]:
    if (
        text.count("{") + text.count("[") > limits.VALUES_PER_DOCUMENT
        or text.count(",") > 5 * limits.VALUES_PER_DOCUMENT
    ):
        raise too_many()
    try:
        root = json.loads(text)
    except ValueError as error:
        raise invalid_json(error) from None
    except RecursionError:
        raise too_deep() from None
    parts = root.items() if isinstance(root, dict) else ()
    return {name: part for name, part in parts if _is_section(name, isinstance(part, dict))}


def _sections_with_lines(text: str) -> dict[str, dict[str, object]]:
    parts = (
        (name.text, part) for name, part in keyed(parse_json(text)) if _is_section(name.text, isinstance(part, Map))
    )
    return {name: {key.text: body for key, body in keyed(part)} for name, part in parts}


def _is_section(name: str, is_map: bool) -> bool:
    if name in Snapshot._fields and not is_map:
        raise DataError(f'This is not a LuckPerms export: "{name}" should be a map of names.')
    return is_map


def _as_node(body: object) -> Node:
    return body if isinstance(body, Node) else from_plain(body)


def _as_map(section: dict[str, object]) -> Map:
    mapping = Map(True, 1)
    mapping.written += ((Scalar(name, '"', 1), _as_node(body)) for name, body in section.items())
    return mapping


def _entries(holder: Node, name: str) -> tuple[Entry, ...]:
    nodes = holder.get("nodes") if isinstance(holder, Map) else None
    if not isinstance(nodes, Seq):
        raise DataError(f'"{name}" has no list of "nodes".', line=holder.line)
    entries = []
    for node in nodes.items:
        key, value = (java_text(node.get(f)) if isinstance(node, Map) else None for f in ("key", "value"))
        if key is None or value is None or not isinstance(node, Map):
            raise DataError(f'A node of "{name}" lacks its "key" or its "value".', line=node.line)
        if len(key) > limits.PERMISSION_LENGTH:
            raise DataError(too_long(key), line=node.line)
        contexts, expiry = without_global(context_pairs(node.get("context"))), java_integer(node.get("expiry"), 64)
        # Read as absent, either would turn a limited entry into one for everywhere or for good.
        if expiry is None and node.get("expiry") is not None:
            raise DataError(f'The "expiry" of {key} on "{name}" is not a number.', line=node.line)
        if not isinstance(node.get("context"), Map | None):
            raise DataError(f'The "context" of {key} on "{name}" is not a map of keys.', line=node.line)
        if key:
            entry = node_entry(key)._replace(value=value.lower() == "true", contexts=contexts)
            entries.append(entry._replace(expiry=expiry or 0, line=node.line))
    return with_losers_marked(entries, hash_order=False)


def _unpacked(content: bytes) -> bytes:
    limit = limits.UNPACKED_EXPORT_BYTES
    stream = zlib.decompressobj(zlib.MAX_WBITS | 16)
    try:
        unpacked = stream.decompress(content, limit + 1)
    except zlib.error:
        raise DataError("This gzip file is damaged.") from None
    if len(unpacked) > limit:
        raise DataError(f"It unpacks to more than the limit of {limit // limits.MEGABYTE} MB.")
    if not stream.eof:
        raise DataError("This gzip file is cut short.")
    return unpacked
