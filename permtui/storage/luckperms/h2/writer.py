"""Saving to H2 while its server is stopped: change a copy, read that back, and only then put it in the file's place."""

import csv
import os
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from permtui.model.changes import Change
from permtui.model.errors import DataError, NotSavedError
from permtui.storage.file_cache import os_failure, signature
from permtui.storage.luckperms.h2 import replacing
from permtui.storage.luckperms.h2.contents import H2Contents
from permtui.storage.luckperms.h2.dumps import dump
from permtui.storage.luckperms.h2.file import H2File, copy_at_rest
from permtui.storage.luckperms.h2.java import JAR_VARIABLE, NEW, Java, quoted
from permtui.storage.luckperms.sql.notices import Messaging
from permtui.storage.luckperms.sql.planning import Batch, RowPlan, Verb
from permtui.storage.saving.atomic import taking_turns
from permtui.storage.server.locks import was_closed_cleanly
from permtui.storage.source import FileBackup, OvertakenError
from permtui.support.progress import StepProgress

_ONE_BURST_SECONDS = 0.002
"""A large save asks about each of its subjects in turn. Questions this close together share an answer."""
_STAGES = 4
_APPEND_ONLY = "REUSE_SPACE=FALSE;"
"""In a file that was not closed cleanly, H2 would write over space that it still lists, and then not open it again."""
_WRITTEN_ANEW = "DEFRAG_ALWAYS=TRUE;"
_FORCED = "A stopped server will load this when it starts. A running one loses all that it writes until its restart."
_MOST_GROWTH = 2
"""Appending 10,000 players' changes can make a file five times as large, nearly all of it dead space."""


class H2Writer:
    def __init__(
        self,
        file: H2File,
        name: str,
        server: Path | None,
        messaging: Messaging,
        current: Callable[[], H2Contents],
        saved: Callable[[H2Contents], None],
        is_forced: bool = False,
    ) -> None:
        """`server` is the folder of the server that uses the file, if any does."""
        self.file = file
        self.name = name
        self.server = server
        self.messaging = messaging
        self.saved = saved
        self.is_forced = is_forced
        """Whether the admin vouches that the server is stopped."""
        self._current = current
        self._last_answer: tuple[float, replacing.Objection | None] = (0.0, None)
        self._has_driver = False

    def objection(self) -> replacing.Objection | None:
        """Return why the file cannot be written now, if so."""
        if time.monotonic() > self._last_answer[0]:
            answer = replacing.objection(self.file.path, self.server)
            if (answer is None or answer.needs_force) and (lack := self._lacking_driver()):
                answer = replacing.Objection(lack)
            self._last_answer = (time.monotonic() + _ONE_BURST_SECONDS, answer)
        return self._last_answer[1]

    @contextmanager
    def plan(
        self,
        changes: Sequence[Change],
        backups: Mapping[str, FileBackup],
        for_real: bool,
        progress: StepProgress | None = None,
    ) -> Iterator["H2Plan"]:
        with ExitStack() as stack:
            with _refusing(self.name):
                if for_real:
                    stack.enter_context(taking_turns(Path(os.path.realpath(self.file.path)).parent))
                plan = H2Plan(self, self._current(), changes, backups, progress)
            yield plan

    def _lacking_driver(self) -> str:
        """Return why there is no driver, if so. Reading may have come from the cache and needed none."""
        try:
            if not self._has_driver:
                self.file.require_driver()
                self._has_driver = True
        except DataError as error:
            return error.cause
        return ""


class H2Plan(RowPlan):
    def __init__(
        self,
        writer: H2Writer,
        before: H2Contents,
        changes: Sequence[Change],
        undone: Mapping[str, FileBackup],
        progress: StepProgress | None,
    ) -> None:
        super().__init__(before, writer.file.prefix, changes, undone, writer.messaging.logs_here, progress)
        self._writer = writer
        self._before = before
        self.warnings += replacing.side_effects(writer.file.path)

    def commit(self) -> str:
        if not self.applied:
            return ""
        writer, file = self._writer, self._writer.file
        with _refusing(writer.name), replacing.Replacement(file.path) as replacement:
            with file.java() as java:
                self.tell_written(0, _STAGES)
                self._change_copy(java)
                self.tell_written(1, _STAGES)
                replacement.prepare(java.copy)
                self.tell_written(2, _STAGES)
                # Opening a database changes it, so what is read back is a copy of the copy.
                digest = copy_at_rest(replacement.new, java.copy)
                texts = dump(java, file.prefix, "permissions")
            after = H2Contents(digest, texts, file.prefix, self._before)
            self.check_read_back(after)
            self._check_the_rest(after)
            self.tell_written(3, _STAGES)
            replacement.carry_out(self._check_undisturbed)
        writer.saved(after)
        file.cache.put("permissions", digest, texts)
        return _FORCED if writer.is_forced else writer.messaging.notice(told=False)

    def length(self, text: str) -> int:
        """Count as Java does, so that an emoji takes two."""
        return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2

    def _change_copy(self, java: Java) -> None:
        if copy_at_rest(self._writer.file.path, java.copy) != self._before.digest:
            raise OvertakenError
        if (version := java.true_version()) != java.version:
            # Another H2 may read the file well, and still leave it in a form that the server's cannot open.
            raise DataError(f"The server uses H2 {java.version}, and {JAR_VARIABLE} names H2 {version}.")
        if java.version == NEW and not was_closed_cleanly(java.copy):
            # H2 recovers such a file whole only once: at the opening after that, it can fall back to an older state.
            java.rebuild()
        statements = []
        for number, (batch, rows) in enumerate(self.steps()):
            # Values travel in files of their own, and are never part of a statement.
            with (java.files / f"{number}.csv").open("w", encoding="utf-8", newline="") as out:
                csv.writer(out, quoting=csv.QUOTE_ALL).writerows([[c.upper() for c in batch.columns], *rows])
            statements.append(self._statement(batch, f"CSVREAD('files/{number}.csv', NULL, 'charset=UTF-8')"))
        size = java.copy.stat().st_size
        java.run(["SET AUTOCOMMIT OFF", *statements, "COMMIT"], _APPEND_ONLY)
        if java.copy.stat().st_size > _MOST_GROWTH * size:
            java.run([], _APPEND_ONLY + _WRITTEN_ANEW)

    def _statement(self, batch: Batch, rows: str) -> str:
        table, key = quoted(self._prefix + batch.table), quoted(batch.columns[0])
        columns = ", ".join(map(quoted, batch.columns))
        if batch.verb is Verb.DELETE:
            # Not DELETE … IN, for which H2 reads the file again at each row.
            keys = f"SELECT CAST({key} AS {'INT' if batch.columns[0] == 'id' else 'VARCHAR'}) AS K FROM {rows}"
            return f"MERGE INTO {table} T USING ({keys}) S ON (T.{key} = S.K) WHEN MATCHED THEN DELETE"
        if batch.verb is Verb.UPDATE:
            return f"MERGE INTO {table} ({columns}) KEY ({key}) SELECT * FROM {rows}"
        return f"INSERT INTO {table} ({columns}) SELECT * FROM {rows}"

    def _check_the_rest(self, after: H2Contents) -> None:
        """Raise if anything that the save does not touch has changed, since the whole file is replaced."""
        before = self._before
        differing = after.users_that_differ(before)
        differing |= _differing(before.groups(), after.groups())
        differing |= {f"track:{name}" for name in _differing(before.tracks(), after.tracks())}
        if strays := differing.difference(self.subjects):
            raise NotSavedError(f"H2 would also have changed {min(strays)}, which was not edited.")

    def _check_undisturbed(self) -> None:
        file = self._writer.file
        seen = signature(file.path)
        is_same = file.digest() == self._before.digest
        objection = replacing.objection(file.path, self._writer.server)
        if objection and not (objection.needs_force and self._writer.is_forced):
            raise NotSavedError(objection.reason)
        if not is_same or signature(file.path) != seen:
            raise OvertakenError


def _differing(one: Mapping[str, object], other: Mapping[str, object]) -> set[str]:
    return {key for key in one.keys() | other.keys() if one.get(key) != other.get(key)}


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise NotSavedError(f"{error.file or name}: {error.cause}") from None
    except OSError as error:
        raise NotSavedError(str(os_failure(error, name))) from None
    except UnicodeEncodeError:
        raise NotSavedError("A value is not valid text.") from None
