"""yaml-storage and its kin, with separate or combined files."""

import os
from collections.abc import Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from permtui.model.actions import Action
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.subjects import Record, collection_of, identifier_of
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.formats import Format
from permtui.storage.file_cache import FileCache, taken
from permtui.storage.luckperms.files import holder_files
from permtui.storage.luckperms.files.holder_files import encoding_problems, never_loaded
from permtui.storage.luckperms.files.user_files import UserFiles
from permtui.storage.luckperms.store import Store, UserStore
from permtui.storage.server.names import NameList, UuidCache

if TYPE_CHECKING:
    from permtui.storage.luckperms.files.combined_files import Holders
    from permtui.storage.saving.file_edits import RecordFile, TracksFile

_NOTHING: dict[str, Record] = {}


class FileStore(Store):
    combined = False

    def __init__(self, files: FileCache, folder: Path, form: Format) -> None:
        self.label = f"{form.name}-combined" if self.combined else form.name
        self.identity = f"{self.label}:{os.path.realpath(folder)}"
        self.refusal = "" if form.writable else f"permtui does not write {form.name.upper()} files."
        self._files = files
        self._folder = folder
        self._form = form

    def refresh(self, problems: list[Problem]) -> None:
        if not self._folder.is_dir():
            raise DataError(f"The {self.label} store should be here, but there is no such folder.", str(self._folder))

    def names(self, holds_users: bool) -> NameList | None:
        return self._files.get(self._folder / "uuidcache.txt", UuidCache).value

    def folders(self) -> list[Path]:
        return [self._folder]

    def actions(self, subject: str | None, most: int) -> list[Action]:
        from permtui.storage.luckperms.files.action_file import ACTION_FILE, read_actions

        return read_actions(self._folder / ACTION_FILE, subject, most)

    def locate(self, subject: str) -> "RecordFile":
        from permtui.storage.luckperms.files.holder_writer import HolderFile

        return HolderFile(self._path_of(subject), self._form, subject, self.combined)

    def locate_track(self, subject: str) -> "TracksFile":
        from permtui.storage.luckperms.files.track_writer import TrackFile

        path = self._path_of(subject)
        if not (self.combined or path.exists()):
            spellings = path.parent.glob(f"*{path.suffix}")
            path = next((other for other in spellings if other.name.lower() == path.name), path)
        return TrackFile(path, self._form, self.combined)

    def _path_of(self, subject: str) -> Path:
        kind, suffix = f"{collection_of(subject)}s", self._form.suffix
        return _joined(self._folder, kind + suffix if self.combined else f"{kind}/{identifier_of(subject)}{suffix}")


class SeparateFiles(FileStore):
    def __init__(self, files: FileCache, folder: Path, form: Format) -> None:
        super().__init__(files, folder, form)
        self._users = UserFiles(files, folder / "users", form)

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        records = {}
        for path in self._listing("groups", problems, Scope.EVERYTHING):
            subject, name = f"group:{path.stem.lower()}", self._files.name(path)
            if cause := never_loaded("group", path.stem):
                problems.append(Problem("misread", Severity.ERROR, cause, name, 0, subject))
            elif record := self._files.record(path, subject, partial(self._read_group, subject, name)):
                records[subject] = record
        return records

    def users(self, problems: list[Problem]) -> UserStore:
        problems += self._users.problems()
        return self._users

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        paths = self._listing("tracks", problems, Scope.TRACKS)
        tracks = {p.stem.lower(): taken(self._files.get(p, self._read_track, Scope.TRACKS), problems) for p in paths}
        return {name: groups for name, groups in tracks.items() if groups is not None}

    def folders(self) -> list[Path]:
        return [self._folder, *(self._folder / kind for kind in ("groups", "users", "tracks"))]

    def _listing(self, kind: str, problems: list[Problem], scope: Scope) -> list[Path]:
        suffix = self._form.suffix
        paths = self._files.listing(self._folder / kind, problems, scope)
        for path in paths:
            if path.suffix != suffix and path.suffix.lower() in (suffix, ".yaml" if suffix == ".yml" else suffix):
                cause = f'LuckPerms reads only names that end in "{suffix}". Rename it.'
                subject = f"group:{path.stem.lower()}" if kind == "groups" else ""
                problems.append(Problem("misread", Severity.ERROR, cause, self._files.name(path), 0, subject))
        return [path for path in paths if path.suffix == suffix]

    def _read_group(self, subject: str, file: str, content: bytes) -> Record:
        decoded = decode(content)
        record = holder_files.read_separate(decoded.text, subject, self._form, file)
        return record._replace(problems=record.problems + encoding_problems(decoded, file, subject))

    def _read_track(self, content: bytes) -> tuple[str, ...]:
        return holder_files.read_track(self._form.parse(decode(content).text))


class CombinedFiles(FileStore):
    combined = True

    def __init__(self, files: FileCache, folder: Path, form: Format) -> None:
        from permtui.storage.luckperms.files.combined_files import KnownPieces, read_combined

        super().__init__(files, folder, form)
        self._read_combined = partial(read_combined, known=KnownPieces())

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._holders("group", problems, Scope.EVERYTHING)

    def users(self, problems: list[Problem]) -> Mapping[str, Record]:
        return self._holders("user", problems, Scope.USERS)

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        path = self._folder / f"tracks{self._form.suffix}"
        return taken(self._files.get(path, self._read_tracks, Scope.TRACKS), problems) or {}

    def _holders(self, collection: str, problems: list[Problem], scope: Scope) -> Mapping[str, Record]:
        path = self._folder / f"{collection}s{self._form.suffix}"
        holders = taken(self._files.get(path, partial(self._read, collection, self._files.name(path)), scope), problems)
        problems += holders.problems if holders else []
        return holders.records if holders else _NOTHING

    def _read(self, collection: str, file: str, content: bytes) -> "Holders":
        decoded = decode(content)
        holders = self._read_combined(decoded.text, collection, self._form, file)
        holders.problems.extend(encoding_problems(decoded, file))
        return holders

    def _read_tracks(self, content: bytes) -> dict[str, tuple[str, ...]]:
        return holder_files.read_tracks(self._form.parse(decode(content).text))


@lru_cache(maxsize=1 << 16)
def _joined(folder: Path, name: str) -> Path:
    """Join a path, and remember it.

    A save asks for each file's path several times, and making one costs more than reading the file.
    """
    return folder / name
