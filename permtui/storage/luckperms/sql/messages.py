"""The messages by which LuckPerms servers tell each other of changes."""

import json
import uuid
from collections.abc import Collection
from contextlib import suppress
from typing import Any

from sqlalchemy import Connection, func, insert, inspect, select
from sqlalchemy.exc import SQLAlchemyError

from permtui.model.errors import DataError
from permtui.model.subjects import as_uuid
from permtui.storage.luckperms.sql.database import Database

CHANNEL = "luckperms:update"
EVERYTHING = ""
"""Stands among the changed users' ids for a message that says that anything may have changed."""
_MOST_NAMED = 20
"""For more players than this, one message has the servers read everything again."""


def announce(database: Database, connection: Connection, subjects: Collection[str]) -> bool:
    """Send as part of the open transaction. False if there is nowhere to send to."""
    if len(subjects) <= _MOST_NAMED and all(subject.startswith("user:") for subject in subjects):
        bodies: list[dict[str, Any]] = [{"type": "userupdate", "content": {"userUuid": s[5:]}} for s in subjects]
    else:
        bodies = [{"type": "update"}]
    messages = [json.dumps({"id": str(uuid.uuid4()), **body}, separators=(",", ":")) for body in bodies]
    if database.dialect == "postgresql":
        for message in messages:
            connection.execute(select(func.pg_notify(CHANNEL, message)))
        return True
    if database.dialect == "sqlite" or not inspect(connection).has_table(database.messenger.name):
        return False
    for message in messages:
        connection.execute(insert(database.messenger).values(time=func.now(), msg=message))
    return True


class Inbox:
    """An inbox gives the messages that were sent since it was first asked."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._last_id: int | None = None
        self._has_table = False
        self._listener: Connection | None = None

    def changed(self) -> set[str]:
        dialect = self._database.dialect
        messages = [] if dialect == "sqlite" else self._notified() if dialect == "postgresql" else self._polled()
        return {subject for subject in map(_subject_of, messages) if subject is not None}

    def close(self) -> None:
        listener, self._listener, self._last_id = self._listener, None, None
        if listener is not None:
            with suppress(SQLAlchemyError):
                listener.invalidate()
                listener.close()

    def _polled(self) -> list[str]:
        messenger = self._database.messenger
        with self._database.connected() as connection:
            if self._last_id is None:
                self._has_table = inspect(connection).has_table(messenger.name)
                self._last_id = (self._has_table and connection.scalar(select(func.max(messenger.c.id)))) or 0
            if not self._has_table:
                return []
            query = select(messenger.c.id, messenger.c.msg).where(messenger.c.id > self._last_id)
            rows = connection.execute(query).all()
        self._last_id = max((row[0] for row in rows), default=self._last_id)
        return [row[1] for row in rows]

    def _notified(self) -> list[str]:
        database = self._database
        try:
            if self._listener is None:
                self._listener = database.connect().execution_options(isolation_level="AUTOCOMMIT")
                self._listener.exec_driver_sql(f'LISTEN "{CHANNEL}"')
            driver: Any = self._listener.connection.driver_connection
            return [notice.payload for notice in driver.notifies(timeout=0)]
        except (SQLAlchemyError, database.engine.dialect.loaded_dbapi.Error) as error:
            self.close()
            raise DataError(database.cause(error), database.label) from None


def _subject_of(message: str) -> str | None:
    try:
        body = json.loads(message)
        if body["type"] == "userupdate":
            return f"user:{as_uuid(body['content']['userUuid'])}"
        return EVERYTHING if body["type"] == "update" else None
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None
