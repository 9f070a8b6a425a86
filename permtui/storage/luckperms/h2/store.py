"""An H2 file as a store: read whether or not its server runs, and written when it does not."""

import os
import threading
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from functools import partial
from heapq import nlargest
from itertools import islice
from pathlib import Path

from permtui.model.actions import Action
from permtui.model.directory import NodeFilter
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, unreadable
from permtui.model.subjects import Record, identifier_of
from permtui.storage.file_cache import Signature, signature
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.h2.contents import H2Contents
from permtui.storage.luckperms.h2.dumps import Table
from permtui.storage.luckperms.h2.file import Dump, H2File
from permtui.storage.luckperms.h2.java import remove_abandoned_folders
from permtui.storage.luckperms.h2.replacing import Replacement
from permtui.storage.luckperms.h2.writer import H2Writer
from permtui.storage.luckperms.layout import Layout
from permtui.storage.luckperms.sql.action_log import action_of
from permtui.storage.luckperms.sql.notices import is_live, messaging_of
from permtui.storage.luckperms.sql.rows import has_other_prefix
from permtui.storage.luckperms.store import Store, UserStore
from permtui.storage.server.locks import is_in_use
from permtui.storage.server.names import NameList, Names
from permtui.storage.source import Unwritable, Writer
from permtui.support.tuning import free_large_blocks_at_once

_COARSEST_CLOCK_SECONDS = 2.0
"""Two writes this close together can leave a file with the same times, so only later are its times believed."""
_RETRY_SECONDS = 10.0
_IDLE_JAVA_SECONDS = 60.0


class H2Users:
    def __init__(self, contents: H2Contents) -> None:
        self.contents = contents
        self._changed: set[str] = set()
        self._lock = threading.Lock()

    def move_on(self, contents: H2Contents) -> None:
        changed = contents.users_that_differ(self.contents)
        with self._lock:
            self.contents = contents
            self._changed |= changed

    def fetch(self, subject: str) -> Record | None:
        return self.contents.user(identifier_of(subject))

    def fetch_many(self, subjects: Collection[str]) -> Mapping[str, Record]:
        return self.contents.users(list(map(identifier_of, subjects)))

    def stream(self) -> Iterator[Record]:
        return self.contents.every_user()

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        return self.contents.holders(wanted)

    def named(self, name: str, thorough: bool) -> list[str]:
        return [f"user:{uuid}" for uuid, known in self.contents.players_like(name) if name and known.lower() == name]

    def search(self, text: str, most: int) -> list[Record]:
        contents = self.contents
        return list(contents.users([uuid for uuid, _ in islice(contents.players_like(text), most)]).values())

    def count(self) -> int:
        return self.contents.count_players()

    def fits_in_memory(self) -> bool:
        return True

    def changed(self, paths: Collection[Path] | None) -> set[str]:
        with self._lock:
            changed, self._changed = self._changed, set()
        return changed


class H2Store(Store):
    label = "h2"

    def __init__(self, path: Path, name: str, layout: Layout, config: Config) -> None:
        self._file = H2File(path, layout.data, config.table_prefix())
        self._name = name
        self.identity = f"h2:{os.path.realpath(path)}#{self._file.prefix}"
        server = layout.server if is_live("h2", layout, config) else None
        writer = partial(H2Writer, self._file, name, server, messaging_of("h2", layout, config), self._now, self._keep)
        self._writer, self._forced_writer = writer(), writer(is_forced=True)
        self._users: H2Users | None = None
        self._latest: H2Contents | None = None
        """A save may have seen a later one than the readers have."""
        self._log: Dump | None = None
        self._names: tuple[H2Contents, Names] | None = None
        self._version = 0
        self._failure: DataError | None = None
        self._seen: Signature | None = None
        self._recheck_at: float | None = 0.0
        self._is_warm = False

    def refresh(self, problems: list[Problem]) -> None:
        now, seen = time.monotonic(), signature(self._file.path)
        is_due = self._recheck_at is not None and now >= self._recheck_at
        is_unsettled = self._recheck_at is not None and not (self._failure and self._users)
        if seen != self._seen or is_due or is_unsettled:
            # With Java at hand, hashing first to spare it a reading would only delay a server's change.
            at_once = seen != self._seen and self._is_warm and self._file.has_java
            if seen != self._seen or self._failure:
                self._seen, self._recheck_at = seen, now + _COARSEST_CLOCK_SECONDS
            elif is_due:
                self._recheck_at = None
            try:
                self._show(self._taken(self._file.read_anew("permissions")) if at_once else self._now())
                self._failure = None
            except DataError as error:
                self._failure, self._recheck_at = error, time.monotonic() + _RETRY_SECONDS
        if self._failure:
            if self._users is None:
                raise DataError(self._failure.cause, self._failure.file or self._name)
            problems.append(unreadable(self._failure, self._name, Scope.EVERYTHING, stale=True))

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._contents.groups()

    def users(self, problems: list[Problem]) -> UserStore:
        assert self._users
        return self._users

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        return self._contents.tracks()

    def names(self, holds_users: bool) -> NameList | None:
        if holds_users:
            return None
        contents = self._contents
        if self._names is None or self._names[0] is not contents:
            self._names = (contents, Names({f"user:{uuid}": name for uuid, name in contents.players_like("")}))
        return self._names[1]

    def actions(self, subject: str | None, most: int) -> list[Action]:
        log = self._log
        if log is None or log.digest != self._contents.digest:
            try:
                log = self._log = self._file.read("log")
            except DataError as error:
                raise DataError(error.cause, self._name) from None
        name = identifier_of(subject or "")
        rows = Table(log.texts["actions"]).containing(name if name.isascii() else "")
        numbered = ((action_of(row), int(row[0])) for row in rows)
        wanted = (pair for pair in numbered if subject in (None, pair[0].subject))
        return [action for action, _ in nlargest(most, wanted, key=lambda pair: (pair[0].time, pair[1]))]

    def has_neighbours(self) -> bool:
        return has_other_prefix(self._contents.table_names(), self._file.prefix)

    def version(self) -> object:
        return self._version

    def folders(self) -> list[Path]:
        return [self._file.path.parent, Path(os.path.realpath(self._file.path)).parent]

    def has_news(self) -> bool:
        is_due = self._recheck_at is not None and time.monotonic() >= self._recheck_at
        if is_due or signature(self._file.path) != self._seen:
            return True
        with suppress(OSError, DataError):  # a failure that matters shows when the file changes and is read
            self._keep_java_ready()
        return False

    def writer(self, subject: str) -> Writer | Unwritable:
        objection = self._writer.objection()
        if objection is None:
            return self._writer
        return Unwritable(objection.reason, self._writer, self._forced_writer if objection.needs_force else None)

    def clear_leftovers(self) -> None:
        Replacement(self._file.path).clear_leftovers()
        remove_abandoned_folders()
        self._file.cache.remove_outdated()

    def close(self) -> None:
        self._file.close()

    @property
    def _contents(self) -> H2Contents:
        assert self._users, "refresh comes first"
        return self._users.contents

    def _now(self) -> H2Contents:
        latest = self._latest
        digest = self._file.digest() if latest else ""
        if latest is None or digest != latest.digest:
            return self._taken(self._file.read("permissions", digest))
        return latest

    def _taken(self, dump: Dump) -> H2Contents:
        latest = self._latest = H2Contents(*dump, self._file.prefix, self._latest)
        return latest

    def _keep(self, saved: H2Contents) -> None:
        self._latest = saved

    def _show(self, contents: H2Contents) -> None:
        if self._users is None:
            self._users = H2Users(contents)
        elif contents is not (before := self._contents):
            self._users.move_on(contents)
            self._version += (before.groups(), before.tracks()) != (contents.groups(), contents.tracks())

    def _keep_java_ready(self) -> None:
        """Keep Java running for as long as the server does.

        While the server runs a change can come at any time, and Java's first reading takes twice as long.
        """
        if not is_in_use(self._file.path):
            self._is_warm = False
            self._file.rest(_IDLE_JAVA_SECONDS)
        elif not self._is_warm:
            self._is_warm = True
            free_large_blocks_at_once()
            if not self._file.has_java:
                self._file.read_anew("permissions")
