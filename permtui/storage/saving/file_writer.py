"""Saving to files: work out each one's new content, then replace them all at once."""

import os
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from permtui.model.changes import Change, by_subject, split_tracks
from permtui.model.errors import DataError, NotSavedError
from permtui.model.subjects import Record
from permtui.storage.documents.decoding import Decoded, decode
from permtui.storage.documents.splicing import SpliceError
from permtui.storage.file_cache import HALF_WRITTEN, is_recent, read_bytes, read_file
from permtui.storage.saving import access, atomic
from permtui.storage.saving.file_diff import FileDiff
from permtui.storage.saving.file_edits import FileEdit, RecordFile, TracksFile, edit_records, edit_tracks
from permtui.storage.source import FileBackup, OvertakenError, Preview, Unwritable
from permtui.support.progress import StepProgress
from permtui.support.text import listed

_PROGRESS_STEP = 128


class Audience(Protocol):
    """The audience is the server that reads the files."""

    def notice(self, paths: Sequence[Path]) -> str:
        """Return how the server will learn that these files changed. This is asked just before they do."""

    def warnings(self, changes: Sequence[Change], records: Sequence[Record]) -> list[str]:
        """List where the server will take a save otherwise than one would think. The records are as they are to be."""

    def log(self, changes: Sequence[Change], records: Sequence[Record]) -> str:
        """Add a save to its action log, and say so if that cannot be done."""


@dataclass
class FilePlan:
    folder: Path
    audience: Audience | None
    progress: StepProgress | None = None
    replacements: list[atomic.Replacement] = field(default_factory=list)
    previews: list[Preview] = field(default_factory=list)
    conflicts: list[Change] = field(default_factory=list)
    applied: list[Change] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    """Those that change, as they are to be."""
    warnings: list[str] = field(default_factory=list)
    withdrawn: list[Path] = field(default_factory=list)
    """What remains of a half-made save that this plan takes back."""
    is_announced: bool = False
    stamp: int = field(default_factory=lambda: time.time_ns() // 1_000 * 1_000)

    @property
    def backups(self) -> dict[str, FileBackup]:
        return {str(path): FileBackup(old, atomic.digest(new), self.stamp) for path, old, new in self.replacements}

    def commit(self, hooks: atomic.CommitHooks = atomic.NO_HOOKS) -> str:
        notice = ""
        if self.replacements:
            notice = self.audience.notice([path for path, _, _ in self.replacements]) if self.audience else ""
            # A server reads everything again soon after a group's file changes, so those go last.
            in_order = sorted(self.replacements, key=lambda replacement: "groups" in replacement.path.parts[-2:])
            atomic.replace_all(self.folder, in_order, self.stamp, hooks, self.progress)
            if self.audience and (failure := self.audience.log(self.applied, self.records)):
                self.warnings.append(failure)
        else:
            hooks.before()
            hooks.after()
        for rival in self.withdrawn:
            with suppress(OSError):
                rival.unlink()
        return notice


class FileWriter:
    def __init__(
        self,
        folder: Path,
        name: Callable[[Path], str],
        locate: Callable[[str], RecordFile],
        audience: Callable[[], Audience] | None = None,
        locate_track: Callable[[str], TracksFile] | None = None,
    ) -> None:
        self._folder = folder
        self._name = name
        self._locate = locate
        self._audience = audience
        self._locate_track = locate_track

    def path_of(self, subject: str) -> Path:
        if self._locate_track and subject.startswith("track:"):
            return self._locate_track(subject).path
        return self._locate(subject).path

    def unless_unwritable(self, subject: str) -> "FileWriter | Unwritable":
        path = self.path_of(subject)
        real = os.path.realpath(path) if os.path.islink(path) else str(path)
        nearest = os.path.dirname(real)
        while not os.path.isdir(nearest):
            nearest = os.path.dirname(nearest)
        if denied := next((folder for folder in (self._folder, nearest) if not os.access(folder, os.W_OK)), None):
            return Unwritable(f"There is no write access to {denied}.", self)
        try:
            status = os.stat(real)
        except OSError:
            return self
        if not os.access(real, os.W_OK):
            return Unwritable(f"There is no write access to {self._name(Path(real))}.", self)
        if objection := access.owner_objection(real, status):
            return Unwritable(f"{self._name(Path(real))} {objection}. Run permtui as that owner or as root.", self)
        return self

    @contextmanager
    def plan(
        self,
        changes: Sequence[Change],
        backups: Mapping[str, FileBackup],
        for_real: bool,
        progress: StepProgress | None = None,
    ) -> Iterator[FilePlan]:
        """Work out each file's new content.

        `progress` counts the files: twice over in a real save, which plans and then writes each.
        """
        by_path: dict[Path, list[Change]] = {}
        for subject, own in by_subject(changes).items():
            by_path.setdefault(self.path_of(subject), []).extend(own)
        total = len(by_path) * (2 if for_real else 1)
        try:
            with ExitStack() as turn:
                if for_real:
                    turn.enter_context(atomic.taking_turns(self._folder))
                    atomic.recover(self._folder)
                plan = FilePlan(self._folder, self._audience() if self._audience else None)
                plan.progress = progress and (lambda done, _: progress(len(by_path) + done, total))
                for done, (path, own) in enumerate(by_path.items()):
                    if progress and done % _PROGRESS_STEP == 0:
                        progress(done, total)
                    self._plan_file(plan, path, own, backups.get(str(path)))
                plan.warnings += self._file_warnings(plan)
                plan.warnings += plan.audience.warnings(plan.applied, plan.records) if plan.audience else ()
                plan.withdrawn = _withdrawn(self._folder, backups) if backups else []
                yield plan
        except OSError as error:
            place = f"{error.filename}: " if error.filename else ""
            raise NotSavedError(f"{place}{error.strerror or error}.") from None

    def _plan_file(self, plan: FilePlan, path: Path, changes: list[Change], backup: FileBackup | None) -> None:
        name = self._name(path)
        try:
            found = read_file(path)
            if found and not found[0] and is_recent(found[1]):
                raise OvertakenError(f"{name}: {HALF_WRITTEN}")
            before = found[0] if found else None
            decoded = Decoded("") if before is None else decode(before)
            edit = self._edit(None if before is None else decoded.text, changes)
            if backup and backup.digest_after == atomic.digest(before):
                after = backup.before
            elif edit.applied:
                text = edit.rewrite(not decoded.encoding.startswith("utf"))
                after = None if text is None else decoded.encode(text)
            else:
                after = before
        except DataError as error:
            raise NotSavedError(str(DataError(error.cause, name, error.line))) from None
        except SpliceError as error:
            cause = f"this edit cannot be made safely, since {error}. Make it in an editor."
            raise NotSavedError(f"{name}: {cause}") from None
        plan.applied += edit.applied
        plan.conflicts += edit.conflicts
        plan.records += (revision.new for revision in edit.revisions)
        if after != before:
            plan.replacements.append(atomic.Replacement(path, before, after))
            plan.previews.append(Preview(name, FileDiff(name, before, after)))

    def _edit(self, text: str | None, changes: list[Change]) -> FileEdit:
        tracks, others = split_tracks(changes)
        if not tracks:
            return edit_records(self._locate(others[0].subject), text, others)
        if self._locate_track is None:
            raise NotSavedError("Only LuckPerms has tracks.")
        return edit_tracks(self._locate_track(tracks[0].subject), text, tracks)

    def _file_warnings(self, plan: FilePlan) -> Iterator[str]:
        linked, owners = [], {}
        for (path, before, after), preview in zip(plan.replacements, plan.previews, strict=True):
            if before is not None and after is not None:
                status = os.stat(path)
                linked += [preview.title] if status.st_nlink > 1 else []
                owners.update({status.st_uid: status} if access.changes_owner(status) else {})
        if linked:
            yield f"Other hard links to {listed(linked)} keep the old content."
        if owners:
            yield f"Saved files become yours; {listed(map(access.owner_name, owners.values()))} keeps access to them."


def _withdrawn(folder: Path, backups: Mapping[str, FileBackup]) -> list[Path]:
    return [
        left.rival
        for left in atomic.unsettled(folder)
        if (backup := backups.get(str(left.path)))
        and backup.digest_after == atomic.digest(None if left.delete else read_bytes(left.rival))
    ]
