"""Noticing that a recent save is gone again. A server that never loaded one writes its own older copy over it."""

import os
import re
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from permtui.model.changes import Change, SubjectChange, by_subject
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Severity
from permtui.model.times import show_time
from permtui.storage.file_cache import signature
from permtui.storage.source import Source
from permtui.support.actor import ACTOR_PREFIX
from permtui.support.private_files import write_privately
from permtui.support.text import listed
from permtui.workspace.records import codec
from permtui.workspace.records.agreement import agreeing
from permtui.workspace.records.store_folders import StoreFolders
from permtui.workspace.records.traces import file_of, mentions

WATCHED_SECONDS = 24 * 3600
ABSENT_SECONDS = 3.0
"""A file that has only just gone may be on its way back."""
_MOST_SAVES = 10
_MOST_CHANGES = 40
"""Only this many of a save are watched: every start reads their subjects, and a server reverts a whole file."""
_MOST_ACTIONS = 50
_SWEEPING = re.compile(r"(\w+ )?clear|parent set|promote|demote|delete|rename|clone").match
"""Commands that take entries away without naming them."""


class _Watched(NamedTuple):
    path: Path
    time: int
    changes: list[Change]
    told: bool


class RecentSaves:
    def __init__(self, source: Source, folders: StoreFolders) -> None:
        self._source = source
        self._folders = folders
        self._absent_since: dict[Path, float] = {}

    @property
    def is_due(self) -> bool:
        """Return whether a file has now been gone for long enough to look again."""
        return any(time.time() - since >= ABSENT_SECONDS for since in list(self._absent_since.values()))

    def watch(self, changes: Sequence[Change]) -> None:
        step = -(-len(changes) // _MOST_CHANGES)
        sample = [change for change in changes[::step] if file_of(self._source, change.subject)]
        folder = self._folders.of(self._folders.stores.holding(changes[0].subject)) / "recent"
        self._write(_Watched(folder / f"{time.time_ns()}-{os.getpid()}.json", int(time.time()), sample, False))

    def supersede(self, changes: Sequence[Change]) -> None:
        """Stop watching what permtui itself changes again or takes back."""
        watched = list(self._all())
        subjects = {change.subject for save in watched for change in save.changes}
        touched = {change.target for change in changes if change.subject in subjects}
        whole = {change.subject for change in changes if isinstance(change, SubjectChange)}
        for save in watched:
            kept = [c for c in save.changes if c.target not in touched and c.subject not in whole]
            if len(kept) < len(save.changes):
                self._write(save._replace(changes=kept))

    def reverted(self, data: Dataset) -> tuple[list[Problem], list[str]]:
        """Return a problem for each save that is gone, and the messages that no one has been shown yet."""
        problems, news, waiting = [], [], self._absent_since
        self._absent_since = {}
        for save in self._all():
            back = agreeing(data, [change.inverted() for change in save.changes])
            subjects = [
                subject
                for subject, own in by_subject(back).items()
                if not self._was_wanted(own, save.time) and not self._may_return(subject, waiting)
            ]
            if not subjects:
                continue
            names = listed(s if s.startswith("track:") else data.record(s).title for s in subjects)
            cause = "probably by the server writing its older copy"
            message = f"The save of {show_time(save.time)} to {names} has been reverted, {cause}. Make the edit again."
            problems.append(Problem("reverted", Severity.WARNING, message))
            if not save.told:
                news.append(message)
                self._write(save._replace(told=True))
        return problems, news

    def _was_wanted(self, changes: Sequence[Change], since: int) -> bool:
        """Return whether the action log has a later command for each change.

        Any other command may be what erased them.
        """
        try:
            actions = self._source.actions(changes[0].subject, _MOST_ACTIONS)
        except DataError:
            return False
        later = [a for a in actions if a.time > since or (a.time == since and not a.actor.startswith(ACTOR_PREFIX))]
        return all(any(mentions(a, change) or _SWEEPING(a.description) for a in later) for change in changes)

    def _may_return(self, subject: str, waiting: dict[Path, float]) -> bool:
        file = file_of(self._source, subject)
        if file is None or file.exists():
            return False
        folder = signature(file.parent)
        since = waiting.get(file, min(time.time(), folder[0] / 1e9) if folder else time.time())
        if time.time() - since < ABSENT_SECONDS:
            self._absent_since[file] = since
        return file in self._absent_since

    def _all(self) -> Iterator[_Watched]:
        paths = (path for folder in self._folders.all() for path in (folder / "recent").glob("[0-9]*.json"))
        for number, path in enumerate(sorted(paths, key=lambda path: path.name, reverse=True)):
            with suppress(DataError), codec.reading(path):
                changes, document = codec.load(path)
                if number >= _MOST_SAVES or not 0 <= time.time() - document["time"] < WATCHED_SECONDS:
                    path.unlink()
                elif self._folders.are_open(document["stores"]):
                    yield _Watched(path, int(document["time"]), changes, bool(document["told"]))

    def _write(self, save: _Watched) -> None:
        """Write down a watched save. The save itself stands, whether or not it can be watched."""
        with suppress(OSError):
            if save.changes:
                stores = self._folders.names(save.changes)
                write_privately(save.path, codec.dump(save.changes, time=save.time, told=save.told, stores=stores))
            else:
                save.path.unlink(missing_ok=True)
