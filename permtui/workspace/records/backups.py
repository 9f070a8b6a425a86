"""The backups of one store: making them, listing them, and keeping them within their bounds.

Each is an export. Its name has its time, why it was made, and a fingerprint of its groups and tracks, so that
seeing whether a new one is due reads no file.
"""

import hashlib
import os
import re
import time
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from permtui.insight.wording import name_of
from permtui.model.changes import Change, SubjectChange, TrackChange
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError, PermtuiError, SaveError
from permtui.model.limits import MEGABYTE
from permtui.model.problems import Scope
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.private_files import open_private
from permtui.support.progress import Progress
from permtui.support.text import listed
from permtui.workspace.records.store_folders import StoreFolders

if TYPE_CHECKING:
    from permtui.storage.luckperms.exports import Contents

LARGE_EDIT = 20
"""An edit with this many changes gets a backup first. So does any that deletes something whole."""
PART = "part"
"""In place of a fingerprint, for a backup of a few subjects."""
_NAME = re.compile(r"(\d{8}T\d{6}\.\d{6}Z)-(asked|changed|edit)-([0-9a-f]{16}|part)\.json\.gz")
_STAMP = "%Y%m%dT%H%M%S.%fZ"
_GROUP_SCOPES = (Scope.NONE, Scope.EVERYTHING, Scope.TRACKS)
"""Of the faults that may hide a group or a track. That of a group's own file has no scope."""
_ALWAYS_KEPT = 10
_ABANDONED_SECONDS = 86_400


class Reason(StrEnum):
    ASKED = "asked"
    CHANGED = "changed"
    """permtui found the groups or tracks changed. Such a backup has no players."""
    EDIT = "edit"
    """A large edit was about to be saved."""


class Backup(NamedTuple):
    time: float
    reason: Reason
    fingerprint: str
    path: Path
    size: int


class Backups:
    def __init__(self, folders: StoreFolders) -> None:
        self._folders = folders
        self._fingerprinted: tuple[Dataset | None, str] = (None, "")

    @property
    def folder(self) -> Path:
        """Return the backups' folder. With split storage, each combination of stores has its own."""
        user, group, track, *_ = self._folders.stores
        return self._folders.of(" ".join(dict.fromkeys((group, user, track)))) / "backups"

    def all(self) -> list[Backup]:
        """Return the backups, newest first."""
        found = []
        try:
            names = os.listdir(self.folder)
        except FileNotFoundError:
            return []
        except OSError as error:
            raise DataError(f"{error.strerror}.", str(self.folder)) from None
        for name in filter(None, map(_NAME.fullmatch, names)):
            with suppress(OSError, ValueError):  # another permtui may just have removed it
                path, made = self.folder / name[0], datetime.fromisoformat(name[1]).timestamp()
                found.append(Backup(made, Reason(name[2]), name[3], path, path.stat().st_size))
        return sorted(found, reverse=True)

    def that_may_hold(self, subject: str | None) -> list[Backup]:
        """Return the backups, newest first, but for a player not those that have only groups and tracks."""
        is_player = subject is not None and subject.startswith("user:")
        return [backup for backup in self.all() if not (is_player and backup.reason is Reason.CHANGED)]

    def fingerprint(self, data: Dataset) -> str:
        """Return a digest of the tracks and of every subject but the players."""
        known, digest = self._fingerprinted
        if known is not data:
            digest = _fingerprint(data)
            self._fingerprinted = (data, digest)
        return digest

    def make(self, engine: Engine, subjects: Sequence[str] = (), progress: Progress | None = None) -> Backup:
        """Back up everything, or only these subjects and tracks."""
        from permtui.workspace.copies import contents_of, contents_of_chosen

        if subjects:
            names = listed(name_of(engine.data, subject) for subject in subjects)
            return self._write(contents_of_chosen(engine, subjects), Reason.ASKED, PART, names)
        return self._write(contents_of(engine, None, progress), Reason.ASKED, self.fingerprint(engine.data))

    def keep_up(self, engine: Engine) -> str:
        """Back up the groups and tracks if they have changed and can all be read. Return a warning if that fails."""
        data = engine.data
        try:
            is_readable = not any(fault.scope in _GROUP_SCOPES for fault in engine.faults)
            if is_readable and self._is_behind(data) and self._are_automatic():
                from permtui.workspace.copies import contents_of

                self._write(contents_of(engine, ()), Reason.CHANGED, self.fingerprint(data))
        except PermtuiError as error:
            return f"The groups and tracks were not backed up. {error}"
        return ""

    def before(self, engine: Engine, changes: Sequence[Change], label: str) -> str:
        """Back up what a large edit is about to touch. Return a warning if that fails, since undo still has it."""
        deletes = any(
            (isinstance(change, SubjectChange) and not change.after)
            or (isinstance(change, TrackChange) and change.after is None)
            for change in changes
        )
        if len(changes) < LARGE_EDIT and not deletes:
            return ""
        from permtui.workspace.copies import contents_of

        players = list(dict.fromkeys(change.subject for change in changes if change.subject.startswith("user:")))
        try:
            if (players or self._is_behind(engine.data)) and self._are_automatic():
                self._write(contents_of(engine, players), Reason.EDIT, self.fingerprint(engine.data), label)
        except PermtuiError as error:
            return f"No backup was made before this. {error}"
        return ""

    def _is_behind(self, data: Dataset) -> bool:
        newest = next((backup for backup in self.all() if backup.fingerprint != PART), None)
        return newest is None or newest.fingerprint != self.fingerprint(data)

    def _are_automatic(self) -> bool:
        from permtui.workspace.preferences import read_backup_settings

        return read_backup_settings().automatic and not self._folders.stores.group.startswith("export:")

    def _write(self, contents: "Contents", reason: Reason, fingerprint: str, note: str = "") -> Backup:
        from permtui.storage.luckperms.exports import replacing, write_json
        from permtui.workspace.preferences import read_backup_settings

        settings, now = read_backup_settings(), datetime.fromtimestamp(time.time(), UTC)
        path = self.folder / f"{now.strftime(_STAMP)}-{reason}-{fingerprint}.json.gz"
        try:
            with replacing(path, open_private) as file:
                write_json(file, contents, note=note)
            made = Backup(now.timestamp(), reason, fingerprint, path, path.stat().st_size)
            self._trim(made, settings.keep, settings.megabytes * MEGABYTE)
        except OSError as error:
            raise SaveError(f"{self.folder}: {error.strerror}.") from None
        return made

    def _trim(self, made: Backup, most: int, most_bytes: int) -> None:
        backups = self.all()
        count, size = len(backups), sum(backup.size for backup in backups)
        for backup in _least_needed_first(backups):
            if backup.path != made.path and (count > most or size > most_bytes):
                backup.path.unlink(missing_ok=True)
                count, size = count - 1, size - backup.size
        for part in self.folder.glob(".*.part"):
            with suppress(FileNotFoundError):
                if part.stat().st_mtime < made.time - _ABANDONED_SECONDS:
                    part.unlink()


def _least_needed_first(newest_first: Sequence[Backup]) -> list[Backup]:
    """Sort the backups in the order in which they are deleted.

    A flood of changes must not push out last week, so each day's first and last outlast the rest of that day. Those
    that the admin asked for go last. Within each of these ranks the oldest goes first.
    """
    by_day: dict[tuple[int, ...], list[Backup]] = {}
    for backup in newest_first:
        by_day.setdefault(time.localtime(backup.time)[:3], []).append(backup)
    valued = {*newest_first[:_ALWAYS_KEPT], *(day[end] for day in by_day.values() for end in (0, -1))}
    return sorted(
        newest_first, key=lambda b: (b.reason is Reason.ASKED, b in valued or b.reason is Reason.EDIT, b.time)
    )


def _fingerprint(data: Dataset) -> str:
    digest = hashlib.blake2b(repr(sorted(data.tracks.items())).encode(errors="replace"), digest_size=8)
    for subject in paced(sorted(data.records), 4):
        record = data.records[subject]
        if record.stored and not subject.startswith("user:"):
            lines = [f"{e.node} {e.value} {e.expiry} {e.contexts or ''}" for e in record.persistent if not e.dropped]
            # LuckPerms writes a group's nodes in any order, and that changes no answer.
            lines = sorted(lines) if data.origin.is_luckperms else lines
            digest.update("\n".join([subject, *lines, ""]).encode(errors="replace"))
    return digest.hexdigest()
