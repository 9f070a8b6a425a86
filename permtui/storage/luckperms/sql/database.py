"""LuckPerms' tables, and the queries that read them. permtui never creates or alters one."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import Any, TypeVar

from sqlalchemy import (
    ColumnClause,
    ColumnElement,
    Connection,
    Engine,
    Select,
    TableClause,
    cast,
    collate,
    column,
    exists,
    func,
    select,
    table,
    text,
)
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from permtui.model.actions import Action
from permtui.model.directory import NodeFilter
from permtui.model.errors import DataError
from permtui.model.subjects import Record
from permtui.storage.luckperms.sql.action_log import ACTION_COLUMNS, LETTERS, action_of
from permtui.storage.luckperms.sql.connecting import install_advice
from permtui.storage.luckperms.sql.rows import NODE_COLUMNS, group_record, sure_words, track_groups, user_record

T = TypeVar("T")

_BATCH = 500
_ADVICE = {
    ("no such table", "doesn't exist", 'relation "'): "Is the table prefix right?",
    ("CERTIFICATE_VERIFY_FAILED",): "Name the database's certificate, as a PEM file, in the property serverSslCert.",
}
_COLLATION = (
    "SELECT character_set_name, collation_name FROM information_schema.columns"
    " WHERE table_schema = {schema} AND table_name = :table AND column_name = :column"
)
_SCHEMAS = {"mysql": "DATABASE()", "postgresql": "current_schema()"}


class Database:
    def __init__(self, engine: Engine, prefix: str, label: str, secrets: Sequence[str] = ()) -> None:
        def named(name: str, *columns: str) -> TableClause:
            self.tables[name] = table(prefix + name, *map(column, columns))
            return self.tables[name]

        self.tables: dict[str, TableClause] = {}
        self.prefix = prefix
        self.engine = engine
        self.label = label
        self.dialect = engine.dialect.name
        self._secrets = secrets
        self.user_nodes = named("user_permissions", "uuid", *NODE_COLUMNS)
        self.group_nodes = named("group_permissions", "name", *NODE_COLUMNS)
        self.players = named("players", "uuid", "username", "primary_group")
        self.groups = named("groups", "name")
        self.tracks = named("tracks", "name", "groups")
        self.actions = named("actions", "actor_uuid", *ACTION_COLUMNS)
        self.messenger = named("messenger", "id", "time", "msg")

    @contextmanager
    def connected(self) -> Iterator[Connection]:
        try:
            with self.connect() as connection:
                yield connection
        except SQLAlchemyError as error:
            raise DataError(self.cause(error), self.label) from None

    def connect(self) -> Connection:
        try:
            return self.engine.connect()
        except SQLAlchemyError:
            raise
        except Exception as error:  # a driver's way of logging in can fail with any class of error
            cause = self.cause(error)
            if "package is required" in cause:
                cause = f"This account's way of logging in needs more: {cause} {install_advice('mysql')}"
            raise DataError(cause, self.label) from None

    def cause(self, error: Exception) -> str:
        """Return the driver's own words, without the statement or the password."""
        original = error.orig if isinstance(error, DBAPIError) and error.orig else error
        said = str(original.args[-1] if original.args else original).strip().partition("\n")[0].rstrip(".")
        for secret in self._secrets:
            said = said.replace(secret, "***")
        advice = (advice for signs, advice in _ADVICE.items() if any(sign in said for sign in signs))
        return " ".join([f"{said}.", *advice])

    def read_groups(self, connection: Connection, lock: bool = False) -> dict[str, Record]:
        names = connection.scalars(_locking(select(self.groups.c.name), lock)).all()
        rows = _by_holder(connection, _locking(select(*self.group_nodes.c), lock))
        records = (group_record(name, rows[name.lower()], self.group_nodes.name) for name in names)
        return {record.id: record for record in records}

    def read_tracks(self, connection: Connection, lock: bool = False) -> dict[str, tuple[str, ...]]:
        rows = connection.execute(_locking(select(*self.tracks.c), lock))
        return {row.name.lower(): track_groups(row.name, row.groups, self.tracks.name) for row in rows}

    def read_players(
        self, connection: Connection, uuids: Collection[str], lock: bool = False
    ) -> dict[str, tuple[str | None, str | None]]:
        """Read each one's name and primary group."""
        queries = (select(*self.players.c).where(self.players.c.uuid.in_(some)) for some in in_batches(uuids))
        rows = (row for query in queries for row in connection.execute(_locking(query, lock)))
        return {row.uuid: (row.username, row.primary_group) for row in rows}

    def read_users(self, connection: Connection, uuids: Collection[str], lock: bool = False) -> dict[str, Record]:
        records = {}
        for some in in_batches(uuids):
            nodes = select(*self.user_nodes.c).where(self.user_nodes.c.uuid.in_(some))
            rows = _by_holder(connection, _locking(nodes, lock))
            players = self.read_players(connection, some, lock)
            for uuid in {**players, **rows}:
                record = user_record(uuid, *players.get(uuid, (None, None)), rows[uuid], self.user_nodes.name)
                records[record.id] = record
        return records

    def read_actions(self, connection: Connection, subject: str | None, most: int) -> list[Action]:
        row = self.actions.c
        query = select(*(row[name] for name in ACTION_COLUMNS)).order_by(row.time.desc(), row.id.desc()).limit(most)
        if subject is not None:
            kind, _, name = subject.partition(":")
            named = able_to_hold(connection, row.acted_uuid if kind == "user" else row.acted_name, name)
            query = query.where(row.type == LETTERS.get(kind, ""), func.lower(named) == name)
        return [action_of(found) for found in connection.execute(query)]

    def next_holders(self, connection: Connection, wanted: NodeFilter, after: int) -> list[tuple[int, str]]:
        """Return the id and the player of the next rows that may match, beyond the row with the id `after`."""
        row = self.user_nodes.c
        query = select(row.id, row.uuid).where(row.id > after).order_by(row.id).limit(_BATCH)
        query = query.where(*(func.lower(row.permission).contains(word) for word in sure_words(wanted)))
        if wanted.value is not None:
            query = query.where(row.value == wanted.value)
        if wanted.expires_by is not None:
            query = query.where(row.expiry != 0, row.expiry <= wanted.expires_by)
        return [(number, uuid) for number, uuid in connection.execute(query)]

    def with_primary_group(self, connection: Connection, group: str) -> list[str]:
        stored = able_to_hold(connection, self.players.c.primary_group, group)
        return list(connection.scalars(select(self.players.c.uuid).where(func.lower(stored) == group)))

    def stream_users(self, connection: Connection) -> Iterator[Record]:
        """Yield every player through a cursor on the server, so that memory does not grow with their number."""
        players, nodes = self.players.c, self.user_nodes.c
        node_columns = [nodes[name] for name in NODE_COLUMNS]
        joined = self.players.outerjoin(
            self.user_nodes, comparable_with(connection, players.uuid, nodes.uuid) == nodes.uuid
        )
        known = select(*players, *node_columns).select_from(joined).order_by(players.uuid)
        listed = exists().where(players.uuid == comparable_with(connection, nodes.uuid, players.uuid))
        unknown = select(nodes.uuid, *node_columns).where(~listed).order_by(nodes.uuid)
        streaming = connection.execution_options(stream_results=True, yield_per=2_000)
        for uuid, rows in groupby(streaming.execute(known), key=lambda row: row[0]):
            own = list(rows)
            yield user_record(
                uuid, own[0][1], own[0][2], [r[3:] for r in own if r[3] is not None], self.user_nodes.name
            )
        for uuid, rows in groupby(streaming.execute(unknown), key=lambda row: row[0]):
            yield user_record(uuid, None, None, [row[1:] for row in rows], self.user_nodes.name)

    def uuids_named(self, connection: Connection, name: str) -> list[str]:
        """Find the players with this lower-case name.

        LuckPerms stores names in lower case, so the index on them serves.
        """
        username = able_to_hold(connection, self.players.c.username, name)
        return list(connection.scalars(select(self.players.c.uuid).where(username == name)))

    def uuids_like(self, connection: Connection, text: str, most: int) -> list[str]:
        players = self.players.c
        username, uuid = (able_to_hold(connection, one, text) for one in (players.username, players.uuid))
        found: list[str] = []
        for matches in (
            (username >= text) & username.startswith(text, autoescape=True),
            username.contains(text, autoescape=True) | uuid.contains(text, autoescape=True),
        ):
            if len(found) < most:
                query = select(players.uuid).where(matches).limit(most)
                found += connection.scalars(query if found or text else query.order_by(players.username))
        return list(dict.fromkeys(found))[:most]

    def count_players(self, connection: Connection) -> int:
        return connection.scalar(select(func.count()).select_from(self.players)) or 0

    def has_more_players_than(self, connection: Connection, number: int) -> bool:
        return connection.scalar(select(self.players.c.uuid).offset(number).limit(1)) is not None


def in_batches(values: Collection[T]) -> Iterator[list[T]]:
    """Split the values into batches that are within any database's limit on bound values."""
    listed = list(values)
    return (listed[start : start + _BATCH] for start in range(0, len(listed), _BATCH))


def _locking(query: Select[Any], lock: bool) -> Select[Any]:
    return query.with_for_update() if lock else query


def _by_holder(connection: Connection, query: Select[Any]) -> dict[str, list[Any]]:
    rows = defaultdict(list)
    for row in connection.execute(query):
        rows[row[0]].append(row[1:])
    return rows


def comparable_with(connection: Connection, column: ColumnClause[Any], other: ColumnClause[Any]) -> ColumnElement[Any]:
    """Return the column in the other's collation, so that the other's index still serves.

    Tables that were made by different versions of a database can have different collations.
    """
    if connection.dialect.name not in _SCHEMAS:
        return column
    own, (charset, collation) = _collation(connection, column), _collation(connection, other)
    if not collation or own == (charset, collation):
        return column
    return collate(_recoded(column, charset) if charset else column, collation)


def able_to_hold(connection: Connection, column: ColumnClause[Any], typed: str) -> ColumnElement[Any]:
    """Return the column in a character set that has the typed text.

    MySQL refuses to compare a column with a character that the column's character set lacks.
    """
    return column if typed.isascii() or connection.dialect.name != "mysql" else _recoded(column, "utf8mb4")


def _recoded(column: ColumnClause[Any], charset: str) -> ColumnElement[Any]:
    from sqlalchemy.dialects.mysql import CHAR

    return cast(column, CHAR(charset=charset))


def _collation(connection: Connection, column: ColumnClause[Any]) -> tuple[str | None, str | None]:
    query = text(_COLLATION.format(schema=_SCHEMAS[connection.dialect.name]))
    assert isinstance(column.table, TableClause)
    found = connection.execute(query, {"table": column.table.name, "column": column.name}).first()
    return (found[0], found[1]) if found else (None, None)
