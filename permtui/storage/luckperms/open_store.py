"""Opening the store that a storage method names."""

from collections.abc import Callable, Mapping
from pathlib import Path

from permtui.model.actions import Action
from permtui.model.errors import DataError
from permtui.model.problems import Problem, Scope, Severity, unreadable
from permtui.storage.file_cache import FileCache
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.files.file_stores import CombinedFiles, SeparateFiles
from permtui.storage.luckperms.layout import Layout, stores_in
from permtui.storage.luckperms.methods import Medium, method_named
from permtui.storage.luckperms.store import Store
from permtui.storage.server.names import NameList
from permtui.storage.source import Unwritable, Writer


class MissingStoreError(DataError):
    pass


def open_store(method: str, layout: Layout, config: Config, files: FileCache) -> Store:
    row = method_named(method)
    if row.medium is Medium.UNSUPPORTED:
        from permtui.storage.luckperms.snapshots import EXPORT_ROUTE

        cause = f"This server keeps its permissions in {row.label}, which permtui cannot open."
        raise DataError(f"{cause} {EXPORT_ROUTE}", files.name(layout.config) if layout.config else "")
    if row.medium is Medium.DATABASE_SERVER or layout.url:
        # SQLAlchemy takes a quarter of a second to import, which the file stores should not pay.
        from permtui.storage.luckperms.sql.store import open_database

        return open_database(method, layout, config, None)
    path = layout.store or _usual_place([layout.data / place for place in row.places])
    if not path.exists():
        raise MissingStoreError(_missing(method, layout, files), files.name(path))
    if row.form:
        return (CombinedFiles if row.is_combined else SeparateFiles)(files, path, row.form)
    if row.medium is Medium.H2:
        from permtui.storage.luckperms.h2.store import H2Store

        return H2Store(path, files.name(path), layout, config)
    if row.medium is Medium.SQLITE:
        from permtui.storage.luckperms.sql.store import open_database

        return open_database(method, layout, config, path)
    from permtui.storage.luckperms.snapshots import ExportStore

    return ExportStore(files, path)


class SideStore(Store):
    """With split storage, a side store holds only tracks, names or the log. Permissions can be answered without it."""

    def __init__(self, opening: Callable[[], Store], holds_tracks: bool) -> None:
        self._opening = opening
        self._holds_tracks = holds_tracks
        self._store: Store | None = None
        self._failure: DataError | None = None

    @property
    def opened(self) -> Store | None:
        """Return the store itself, while it can be read."""
        return None if self._failure else self._store

    def expect_anything(self) -> None:
        if self._store:
            self._store.expect_anything()

    def refresh(self, problems: list[Problem]) -> None:
        found: list[Problem] = []
        try:
            self._store = self._store or self._opening()
            self.identity = self._store.identity
            self._store.refresh(found)
            self._failure, self.refusal = None, self._store.refusal
        except DataError as error:
            self._failure, self.refusal = error, str(error)
            # Names are also in the users' own records, so a store of names that was never made is no loss.
            found += [] if isinstance(error, MissingStoreError) and not self._holds_tracks else [unreadable(error)]
        scope = Scope.TRACKS if self._holds_tracks else Scope.NONE
        problems += (problem._replace(severity=Severity.WARNING, scope=scope) for problem in found)

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        return self.opened.tracks(problems) if self.opened else {}

    def names(self, holds_users: bool) -> NameList | None:
        return self.opened.names(holds_users) if self.opened else None

    def actions(self, subject: str | None, most: int) -> list[Action]:
        if self._failure and not isinstance(self._failure, MissingStoreError):
            raise self._failure
        return self.opened.actions(subject, most) if self.opened else []

    def writer(self, subject: str) -> Writer | Unwritable:
        return self.opened.writer(subject) if self.opened else Unwritable(self.refusal)

    def version(self) -> object:
        return self._store and self._store.version()

    def folders(self) -> list[Path]:
        return self._store.folders() if self._store else []

    def has_news(self) -> bool:
        return self._store is not None and self._store.has_news()

    def clear_leftovers(self) -> None:
        if self._store:
            self._store.clear_leftovers()

    def close(self) -> None:
        if self._store:
            self._store.close()


def _usual_place(paths: list[Path]) -> Path:
    return next((path for path in paths if path.exists()), paths[0])


def _missing(method: str, layout: Layout, files: FileCache) -> str:
    cause = f"The server is set to store in {method}, but this does not exist."
    stale = [files.name(path) for path in stores_in(layout.data)]
    if stale:
        return f"{cause} {' and '.join(stale)} is not live; to see it all the same, open it by its path."
    lost = "If it was deleted, start the server once, and then `permtui restore latest` brings back the last backup."
    return f"{cause} Has the server been started? {lost}"
