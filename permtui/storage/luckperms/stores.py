"""Opening the store that a storage method names."""

from functools import partial
from pathlib import Path

from permtui.model.errors import DataError
from permtui.storage.documents.formats import FORMATS
from permtui.storage.files import FileCache
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.file_stores import CombinedFiles, SeparateFiles
from permtui.storage.luckperms.layout import DATABASE_FILES, Layout, stores_in
from permtui.storage.luckperms.snapshots import SnapshotStore, read_export
from permtui.storage.luckperms.store import Store

EXPORT_ROUTE = "Run /lp export <name> on the server, then open the <name>.json.gz that it writes."
_UNSUPPORTED = {"mongodb": "MongoDB", "rest": "a REST service", "custom": "a custom store"}


def open_store(method: str, layout: Layout, config: Config, files: FileCache) -> Store:
    if method in _UNSUPPORTED:
        cause = f"This server keeps its permissions in {_UNSUPPORTED[method]}, which permtui cannot open."
        raise DataError(f"{cause} {EXPORT_ROUTE}", files.name(layout.config) if layout.config else "")
    if method in ("mariadb", "mysql", "postgresql") or layout.url:
        # SQLAlchemy takes a quarter of a second to import, which the file stores should not pay.
        from permtui.storage.sql.store import open_database

        return open_database(method, layout, config, None)
    path = layout.store or _usual_place(method, layout.data)
    if not path.exists():
        raise DataError(_missing(method, layout, files), files.name(path))
    if method == "export":
        return SnapshotStore(files, path, partial(read_export, path, files.name(path)), method, "An export is a copy.")
    if method == "h2":
        from permtui.storage.sql.h2 import read_h2

        load = partial(read_h2, path, layout.data, config.table_prefix())
        return SnapshotStore(files, path, load, method, "permtui does not write H2, which the server keeps locked.")
    if method == "sqlite":
        from permtui.storage.sql.store import open_database

        return open_database(method, layout, config, path)
    name, _, combined = method.partition("-")
    return (CombinedFiles if combined else SeparateFiles)(files, path, FORMATS[name])


def _usual_place(method: str, data: Path) -> Path:
    paths = [data / name for name, holds in DATABASE_FILES.items() if holds == method]
    paths = paths or [data / f"{method.partition('-')[0]}-storage"]
    return next((path for path in paths if path.exists()), paths[0])


def _missing(method: str, layout: Layout, files: FileCache) -> str:
    cause = f"The server is set to store in {method}, but this does not exist."
    stale = [files.name(path) for path in stores_in(layout.data)]
    if stale:
        return f"{cause} {' and '.join(stale)} is not live; to see it all the same, open it by its path."
    return f"{cause} Has the server been started?"
