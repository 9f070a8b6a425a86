"""Rows of LuckPerms' tables as entries and records, and back."""

import json
import re
import sys
from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, TypeAlias

from permtui.model.contexts import Contexts, as_mapping, without_global
from permtui.model.directory import NodeFilter
from permtui.model.entries import Entry
from permtui.model.errors import DataError
from permtui.model.nodes import node_entry
from permtui.model.problems import unreadable
from permtui.model.subjects import Record, default_user
from permtui.storage.luckperms.files.clashes import with_losers_marked

NODE_COLUMNS = ("id", "permission", "value", "server", "world", "expiry", "contexts")
_WORTH_SHARING = 3

Row: TypeAlias = dict[str, str | bool | int]


def group_record(name: str, rows: Iterable[Sequence[Any]], table: str) -> Record:
    return _record(f"group:{name.lower()}", "", "", rows, table)


def user_record(
    uuid: str, username: str | None, primary: str | None, rows: Sequence[Sequence[Any]], table: str
) -> Record:
    name = "" if username in (None, "null") else str(username)
    if not rows:
        return default_user(f"user:{uuid.lower()}", name)
    return _record(f"user:{uuid.lower()}", name, sys.intern((primary or "").lower()), rows, table)


def track_groups(name: str, groups: str, table: str) -> tuple[str, ...]:
    try:
        return tuple(group.lower() for group in json.loads(groups))
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise DataError(f'The groups of the track "{name}" are not a JSON list of names.', table) from None


def track_text(groups: Sequence[str]) -> str:
    return json.dumps(groups, ensure_ascii=False, separators=(",", ":"))


def sure_words(wanted: NodeFilter) -> list[str]:
    """List the words that a matching row must hold.

    Escapes, and capitals beyond ASCII, can differ between a row and its node.
    """
    return re.findall("[a-z0-9]+", " ".join(wanted.parts).lower())


def has_other_prefix(tables: Iterable[str], prefix: str) -> bool:
    names = {table.lower() for table in tables} - {f"{prefix.lower()}user_permissions"}
    return any(name.endswith("user_permissions") for name in names)


def row_values(entry: Entry) -> Row:
    """Return an entry's row.

    The first server and the first world get columns of their own; any other context goes into the JSON.
    """
    contexts = as_mapping(entry.contexts)
    server, world = (contexts[key].pop(0) if key in contexts else "global" for key in ("server", "world"))
    rest = {key: values[0] if len(values) == 1 else values for key, values in contexts.items() if values}
    others = json.dumps(rest, ensure_ascii=False, separators=(",", ":")) if rest else "{}"
    return dict(zip(NODE_COLUMNS[1:], (entry.node, entry.value, server, world, entry.expiry, others), strict=True))


def _record(subject: str, name: str, primary: str, rows: Iterable[Sequence[Any]], table: str) -> Record:
    """Make a record of its rows.

    Ids count from the record's first, so that the many players with one and the same row share their entries.
    """
    ordered = sorted(rows, key=itemgetter(0))
    offset = ordered[0][0] - 1 if ordered else 0
    counted = tuple((row[0] - offset, *row[1:7]) for row in ordered if row[1])
    try:
        entries = _shared_entries(counted) if len(counted) <= _WORTH_SHARING else _entries(counted)
    except DataError as error:
        fault = unreadable(error, table)._replace(line=error.line + offset, subject=subject)
        return Record(subject, name, (), primary, table, fault=fault)
    return Record(subject, name, entries, primary, table, offset)


def _entries(rows: Sequence[Sequence[Any]]) -> tuple[Entry, ...]:
    entries = []
    for number, permission, value, server, world, expiry, contexts in rows:
        try:
            place, until = _contexts(server, world, contexts), int(expiry or 0)
        except (ValueError, TypeError, AttributeError, RecursionError):
            cause = "LuckPerms cannot read this row: its contexts must be a JSON map, and its expiry a number."
            raise DataError(cause, line=number) from None
        node, granted = _node_entry(str(permission)), value in (True, "1", "TRUE", "true")
        entries.append(Entry(node.kind, node.key, node.node, granted, place, until, number, node.text, node.priority))
    return with_losers_marked(entries, hash_order=False)


_shared_entries = lru_cache(maxsize=2_048)(_entries)
_node_entry = lru_cache(maxsize=16_384)(node_entry)


@lru_cache(maxsize=1_024)
def _contexts(server: str | None, world: str | None, others: str | None) -> Contexts:
    pairs = [("server", server or "global"), ("world", world or "global")]
    for key, values in (json.loads(others or "{}") or {}).items():
        listed = values if isinstance(values, list) else [values]
        pairs += ((key, value if isinstance(value, str) else json.dumps(value)) for value in listed)
    return without_global(pairs)
