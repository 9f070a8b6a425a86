"""A SQL database as a store: groups kept in memory, users fetched as needed, and changes followed."""

import os
import time
from collections.abc import Collection, Mapping
from pathlib import Path

from sqlalchemy import Connection, Integer, TableClause, cast, func, inspect, select

from permtui.model.actions import Action
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, unreadable
from permtui.model.subjects import Record
from permtui.storage.file_cache import signature
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.layout import Layout
from permtui.storage.luckperms.sql import connecting
from permtui.storage.luckperms.sql.database import Database
from permtui.storage.luckperms.sql.messages import EVERYTHING, Inbox
from permtui.storage.luckperms.sql.notices import Messaging, messaging_of
from permtui.storage.luckperms.sql.rows import has_other_prefix
from permtui.storage.luckperms.sql.users import SqlUsers
from permtui.storage.luckperms.sql.writer import SqlWriter
from permtui.storage.luckperms.store import Store, UserStore
from permtui.storage.server.names import NameList, Names
from permtui.storage.source import Unwritable, Writer

_INBOX_SECONDS = 0.9
_CHECK_SECONDS = 5.0
_RETRY_SECONDS = 2.0


def open_database(method: str, layout: Layout, config: Config, file: Path | None) -> "SqlStore":
    if file:
        prefix = config.table_prefix() if layout.table_prefix is None else layout.table_prefix
        database = Database(connecting.sqlite_engine(file), prefix, file.name)
        identity = f"sqlite:{os.path.realpath(file)}#{database.prefix}"
    else:
        url = connecting.parse_url(layout.url) if layout.url else connecting.url_of_config(method, config)
        method, identity = url.drivername, connecting.identity_of(url)
        label = f"{method} at {url.host}{f':{url.port}' if url.port else ''}/{url.database}"
        engine = connecting.server_engine(url, layout.root if layout.url else layout.home)
        database = Database(engine, connecting.prefix_of(url), label, connecting.secrets_of(url))
    return SqlStore(method, identity, database, file, messaging_of(method, layout, config))


class SqlStore(Store):
    def __init__(self, method: str, identity: str, database: Database, file: Path | None, messaging: Messaging) -> None:
        self.label = method
        self.identity = identity
        self._database = database
        self._file = file
        self._writer = SqlWriter(database, messaging, self._expect)
        self._inbox = Inbox(database)
        self._users = SqlUsers(database)
        self._groups: Mapping[str, Record] | None = None
        self._tracks: Mapping[str, tuple[str, ...]] = {}
        self._names: Names | None = None
        self._groups_stale = True
        self._version = 0
        self._file_print = self._file_signatures()
        self._prints: tuple[object, object] | None = None
        self._next_inbox = self._next_check = 0.0

    def expect_anything(self) -> None:
        self._expect({EVERYTHING})

    def refresh(self, problems: list[Problem]) -> None:
        self._follow_file()
        if self._groups_stale and (self._groups is None or not self._users.outage):
            self._groups_stale = False
            try:
                with self._database.connected() as connection:
                    found = self._database.read_groups(connection), self._database.read_tracks(connection)
            except DataError as error:
                self._groups_stale = True
                if self._groups is None:
                    raise
                self._users.outage = error
            else:
                if found != (self._groups, self._tracks):
                    (self._groups, self._tracks), self._version = found, self._version + 1
        if outage := self._users.outage:
            lost = DataError(f"{outage.cause} permtui keeps trying.", outage.file)
            problems.append(unreadable(lost, scope=Scope.EVERYTHING, stale=True))
        elif failure := self._users.unlisted:
            cause = f"The players cannot be listed, though each can be asked about by name. {failure.cause}"
            problems.append(unreadable(DataError(cause, failure.file)))

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._groups or {}

    def users(self, problems: list[Problem]) -> UserStore:
        return self._users

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        return self._tracks

    def names(self, holds_users: bool) -> NameList | None:
        if not holds_users and self._names is None:
            players = self._database.players.c
            with self._database.connected() as connection:
                rows = connection.execute(select(players.uuid, players.username))
                self._names = Names({f"user:{uuid}": name for uuid, name in rows})
        return self._names

    def actions(self, subject: str | None, most: int) -> list[Action]:
        if self._users.outage:
            raise self._users.outage
        with self._database.connected() as connection:
            return self._database.read_actions(connection, subject, most)

    def has_neighbours(self) -> bool:
        with self._database.connected() as connection:
            return has_other_prefix(inspect(connection).get_table_names(), self._database.prefix)

    def version(self) -> object:
        return self._version

    def folders(self) -> list[Path]:
        return [self._file.parent] if self._file else []

    def has_news(self) -> bool:
        now = time.monotonic()
        was_down = self._users.outage is not None
        if self._file and not was_down:
            return self._follow_file()
        if now < self._next_inbox:
            return False
        self._next_inbox = now + (_RETRY_SECONDS if was_down else _INBOX_SECONDS)
        try:
            news = self._inbox.changed()
            if was_down or now >= self._next_check:
                self._next_check = now + _CHECK_SECONDS
                news |= self._unannounced()
        except DataError as error:
            self._inbox.close()
            self._users.outage = error
            return not was_down
        self._users.outage = None
        self._expect(news | {EVERYTHING} if was_down else news)
        return was_down or bool(news)

    def writer(self, subject: str) -> Writer | Unwritable:
        if self._file and not (os.access(self._file, os.W_OK) and os.access(self._file.parent, os.W_OK)):
            return Unwritable(f"There is no write access to {self._file.name} and its folder.", self._writer)
        return self._writer

    def close(self) -> None:
        self._inbox.close()
        self._database.engine.dispose()

    def _expect(self, subjects: Collection[str]) -> None:
        self._groups_stale |= any(not subject.startswith("user:") for subject in subjects)
        self._users.expect(subjects)

    def _unannounced(self) -> set[str]:
        small = self._users.fits_in_memory()
        with self._database.connected() as connection:
            users = _fingerprint_of_users(self._database, connection) if small else None
            prints = (_fingerprint_of_groups(self._database, connection), users)
        before, self._prints = self._prints, prints
        # The first check has nothing to compare with, and the first reading may already be out of date.
        if before is None or before[1] != users:
            return {EVERYTHING}
        return ({"group:"} if before[0] != prints[0] else set()) | (set() if small else self._users.differing())

    def _follow_file(self) -> bool:
        before, self._file_print = self._file_print, self._file_signatures()
        if before == self._file_print:
            return False
        self._database.engine.dispose()  # the file may have been replaced, and connections would stay with the old one
        self._expect({EVERYTHING})
        return True

    def _file_signatures(self) -> object:
        return self._file and (signature(self._file), signature(f"{self._file}-wal"))


def _fingerprint_of_groups(database: Database, connection: Connection) -> object:
    """Return a value that is cheap to get, and differs after a change that no message has announced."""
    tracks = sorted(map(tuple, connection.execute(select(*database.tracks.c))))
    return (
        _fingerprint_of_nodes(connection, database.group_nodes),
        sorted(connection.scalars(select(database.groups.c.name))),
        tracks,
    )


def _fingerprint_of_users(database: Database, connection: Connection) -> object:
    players = database.players.c
    names = select(players.primary_group, func.count(), func.sum(func.length(players.username)))
    by_group = connection.execute(names.group_by(players.primary_group))
    return _fingerprint_of_nodes(connection, database.user_nodes), set(map(tuple, by_group))


def _fingerprint_of_nodes(connection: Connection, table: TableClause) -> object:
    """Sum up a table of nodes.

    LuckPerms only adds and deletes rows, which the count and the ids show. The rest catches most edits by hand.
    """
    row = table.c
    lengths = func.length(row.permission) + func.length(row.server) + func.length(row.world) + func.length(row.contexts)
    sums = (row.id, row.id * cast(row.value, Integer), row.expiry, lengths)
    return tuple(connection.execute(select(func.count(), *map(func.sum, sums))).one())
