"""The users in a SQL database, read one at a time, by search or as a stream."""

import threading
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from permtui.model.directory import NodeFilter
from permtui.model.errors import DataError
from permtui.model.problems import unreadable
from permtui.model.subjects import Record
from permtui.storage.luckperms.sql.database import Database, in_batches
from permtui.storage.luckperms.sql.messages import EVERYTHING

USERS_IN_MEMORY = 20_000
"""With more than this, the explorer lists a first page, and searches and streams from the server."""

_MOST_FOLLOWED = 2_000


class SqlUsers:
    def __init__(self, database: Database) -> None:
        self.outage: DataError | None = None
        """While set, nothing waits on the server: only the periodic check tries it again."""
        self.unlisted: DataError | None = None
        """Why the last reading of every player failed."""
        self._database = database
        self._fits: bool | None = None
        self._expected: set[str] = set()
        self._followed: dict[str, Record | None] = {}
        self._lock = threading.Lock()

    def fetch(self, subject: str) -> Record | None:
        return self.fetch_many([subject]).get(subject)

    def fetch_many(self, subjects: Collection[str]) -> Mapping[str, Record]:
        try:
            return self._read(list(subjects)) if subjects else {}
        except DataError as error:
            return {subject: Record(subject, fault=unreadable(error)._replace(subject=subject)) for subject in subjects}

    def stream(self) -> Iterator[Record]:
        try:
            with self._database.connected() as connection:
                yield from self._database.stream_users(connection)
        except DataError as error:
            self.unlisted = error
            self.expect({EVERYTHING})  # what this reading was meant to bring is still to come
            raise
        self.unlisted = None

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        """Yield a node's holders a page at a time, so that a search which is given up holds no connection."""
        seen: set[str] = set()
        for page in self._pages(wanted):
            uuids = set(page) - seen
            seen |= uuids
            with self._database.connected() as connection:
                records = self._database.read_users(connection, uuids)
            yield from records.values()

    def named(self, name: str, thorough: bool) -> list[str]:
        if self.outage or not name.isprintable():
            return []
        with self._database.connected() as connection:
            return [f"user:{uuid}" for uuid in self._database.uuids_named(connection, name)]

    def search(self, text: str, most: int) -> list[Record]:
        if self.outage or not text.isprintable():
            return []
        with self._database.connected() as connection:
            uuids = self._database.uuids_like(connection, text, most)
        return list(self._read([f"user:{uuid}" for uuid in uuids]).values())

    def count(self) -> int:
        with self._database.connected() as connection:
            return self._database.count_players(connection)

    def fits_in_memory(self) -> bool:
        if self._fits is None:
            with self._database.connected() as connection:
                self._fits = not self._database.has_more_players_than(connection, USERS_IN_MEMORY)
        return self._fits

    def expect(self, subjects: Collection[str]) -> None:
        with self._lock:
            self._expected.update(subject for subject in subjects if not subject.startswith(("group:", "track:")))

    def changed(self, paths: Collection[Path] | None) -> set[str] | None:
        if self.outage:
            return set()
        with self._lock:
            expected, self._expected = self._expected, set()
        if EVERYTHING not in expected:
            return expected
        return None if self.fits_in_memory() else (expected - {EVERYTHING}) | self.differing()

    def differing(self) -> set[str]:
        """Return the players who were read lately and have changed since.

        This serves where there are too many to keep.
        """
        followed = dict(self._followed)
        with self._database.connected() as connection:
            now = self._database.read_users(connection, [subject[5:] for subject in followed])
        return {subject for subject, record in followed.items() if now.get(subject) != record}

    def _pages(self, wanted: NodeFilter) -> Iterator[list[str]]:
        last: int | None = -1
        while last is not None:
            if self.outage:
                raise self.outage
            with self._database.connected() as connection:
                rows = self._database.next_holders(connection, wanted, last)
            last = rows[-1][0] if rows else None
            yield [uuid for _, uuid in rows]
        if wanted.or_primary_group:
            with self._database.connected() as connection:
                uuids = self._database.with_primary_group(connection, wanted.or_primary_group)
            yield from in_batches(uuids)

    def _read(self, subjects: list[str]) -> dict[str, Record]:
        found: dict[str, Record] = {}
        try:
            if self.outage:
                raise self.outage
            with self._database.connected() as connection:
                found = self._database.read_users(connection, [subject[5:] for subject in subjects])
        except DataError as error:
            self.outage = error
            self._remember(dict.fromkeys(subjects, Record("")))  # equal to no real record, so it is fetched again
            raise
        self._remember({subject: found.get(subject) for subject in subjects})
        return found

    def _remember(self, records: Mapping[str, Record | None]) -> None:
        with self._lock:
            for subject, record in records.items():
                self._followed.pop(subject, None)
                self._followed[subject] = record
            while len(self._followed) > _MOST_FOLLOWED:
                del self._followed[next(iter(self._followed))]
