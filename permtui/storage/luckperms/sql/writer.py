"""Saving to a database: one transaction, touching only the edited rows."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress

from sqlalchemy import Connection, delete, func, insert, inspect, select, text, update
from sqlalchemy.exc import SQLAlchemyError

from permtui.model.changes import Change
from permtui.model.errors import DataError, NotSavedError, SaveError
from permtui.model.subjects import Record
from permtui.storage.luckperms.sql.database import Database, in_batches
from permtui.storage.luckperms.sql.messages import announce
from permtui.storage.luckperms.sql.notices import Messaging
from permtui.storage.luckperms.sql.planning import Batch, RowPlan, Values, Verb
from permtui.storage.source import FileBackup, UnfinishedSaveError
from permtui.support.progress import StepProgress

_LOCK_NAME, _LOCK_NUMBER, _LOCK_SECONDS = "permtui", 0x7065726D747569, 60
_STORAGE_ENGINES = text(
    "SELECT engine FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = :name"
)


class SqlWriter:
    def __init__(self, database: Database, messaging: Messaging, saved: Callable[[Collection[str]], None]) -> None:
        self.database = database
        self.messaging = messaging
        self.saved = saved

    @contextmanager
    def plan(
        self,
        changes: Sequence[Change],
        backups: Mapping[str, FileBackup],
        for_real: bool,
        progress: StepProgress | None = None,
    ) -> Iterator["SqlPlan"]:
        try:
            with self.database.connected() as connection, self._turn(connection, for_real):
                yield SqlPlan(self, connection, changes, backups, for_real, progress)
        except DataError as error:
            raise NotSavedError(str(error)) from None

    @contextmanager
    def _turn(self, connection: Connection, for_real: bool) -> Iterator[None]:
        """Wait for any other permtui's save.

        Row locks keep the servers out. They cannot cover rows that do not exist yet, so permtuis also queue.
        """
        dialect = self.database.dialect if for_real else ""
        if dialect == "sqlite":
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        elif dialect == "postgresql":
            connection.execute(select(func.pg_advisory_xact_lock(_LOCK_NUMBER)))
        elif dialect and not connection.scalar(select(func.get_lock(_LOCK_NAME, _LOCK_SECONDS))):
            raise NotSavedError("Another permtui has been saving to this database for over a minute.")
        try:
            yield
        finally:
            if dialect == "mysql":
                with suppress(SQLAlchemyError):
                    connection.rollback()
                    connection.execute(select(func.release_lock(_LOCK_NAME)))


class SqlPlan(RowPlan):
    def __init__(
        self,
        writer: SqlWriter,
        connection: Connection,
        changes: Sequence[Change],
        undone: Mapping[str, FileBackup],
        lock: bool,
        progress: StepProgress | None,
    ) -> None:
        self._writer = writer
        self._database = database = writer.database
        self._connection = connection
        tables = _SqlTables(database, connection, lock)
        super().__init__(tables, database.prefix, changes, undone, writer.messaging.logs_here, progress)
        self._require_transactions()

    def commit(self) -> str:
        if not self.applied:
            return ""
        connection, messaging = self._connection, self._writer.messaging
        steps = list(self.steps())
        for done, (batch, rows) in enumerate(steps):
            self.tell_written(done, len(steps))
            self._execute(batch, rows)
        self.check_read_back(_SqlTables(self._database, connection, lock=False))
        self.is_announced = messaging.through_database and announce(self._database, connection, self.subjects)
        try:
            connection.commit()
        except SQLAlchemyError as error:
            cause = self._database.cause(error)
            raise UnfinishedSaveError(f"{cause} The save was made whole or not at all; saving again is safe.") from None
        self._writer.saved(self.subjects)
        return messaging.notice(self.is_announced)

    def _execute(self, batch: Batch, rows: Sequence[Values]) -> None:
        table = self._database.tables[batch.table]
        if batch.verb is Verb.INSERT:
            self._connection.execute(insert(table), [dict(zip(batch.columns, row, strict=True)) for row in rows])
            return
        # Rows that get the same values share a statement, so moving a rank's members takes a few, not thousands.
        keys: dict[Values, list[object]] = {}
        for row in rows:
            keys.setdefault(row[1:], []).append(row[0])
        for values, own in keys.items():
            assigned = dict(zip(batch.columns[1:], values, strict=True))
            statement = delete(table) if batch.verb is Verb.DELETE else update(table).values(assigned)
            for some in in_batches(own):
                self._connection.execute(statement.where(table.c[batch.columns[0]].in_(some)))

    def _require_transactions(self) -> None:
        if self._database.dialect != "mysql":
            return
        for name in sorted(self._prefix + table for table in self.written_tables - {"actions"}):
            engine = self._connection.scalar(_STORAGE_ENGINES, {"name": name})
            if str(engine).lower() in ("myisam", "aria"):
                raise SaveError(f"{name} is a {engine} table, which has no transactions. Use the lp commands.")


class _SqlTables:
    def __init__(self, database: Database, connection: Connection, lock: bool) -> None:
        self._database = database
        self._connection = connection
        self._lock = lock
        self._widths: dict[str, dict[str, int | None]] = {}

    def groups(self) -> Mapping[str, Record]:
        return self._database.read_groups(self._connection, self._lock)

    def users(self, uuids: Collection[str]) -> Mapping[str, Record]:
        return self._database.read_users(self._connection, uuids, self._lock)

    def primary_groups(self, uuids: Collection[str]) -> Mapping[str, str]:
        players = self._database.read_players(self._connection, uuids, self._lock)
        return {uuid: primary or "" for uuid, (_, primary) in players.items()}

    def tracks(self) -> Mapping[str, tuple[str, ...]]:
        return self._database.read_tracks(self._connection, self._lock)

    def width(self, table: str, column: str) -> int | None:
        """Return a column's declared width.

        SQLite does not enforce it, but the data may one day move to a database that does.
        """
        if table not in self._widths:
            columns = inspect(self._connection).get_columns(self._database.prefix + table)
            self._widths[table] = {c["name"]: getattr(c["type"], "length", None) for c in columns}
        return self._widths[table].get(column)
