"""Telling the open stores from the others in a data folder. Nothing is opened: names and sizes tell enough."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from permtui.model.problems import Problem, Severity
from permtui.storage.documents.formats import FORMATS
from permtui.storage.file_cache import signature
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.layout import Layout, method_of, stores_in
from permtui.storage.luckperms.methods import DATABASE_FILES, Methods, method_named, share_a_place
from permtui.storage.luckperms.store import Store
from permtui.storage.source import Stores

_KINDS = ("groups", "users", "tracks")
_EMPTY_BYTES = 24
"""LuckPerms writes no more than this for a `default` group that holds nothing."""


def unused_stores(layout: Layout, methods: Methods, name: Callable[[Path], str]) -> list[Problem]:
    found: list[Problem] = []
    if layout.config and not layout.store and not layout.url:
        with suppress(OSError):
            for path, severity, message in _unused(layout.data, methods):
                found.append(Problem("unused-store", severity, message, name(path)))
    return found


def _unused(data: Path, methods: Methods) -> Iterator[tuple[Path, Severity, str]]:
    used = dict(zip(_KINDS, (methods.group, methods.user, methods.track), strict=True))
    leftover = (
        f"The server is set to store in {methods.group}, and does not read this. If ranks are missing, look here."
    )
    for format_name, form in FORMATS.items():
        folder = data / f"{format_name}-storage"
        is_live = any(share_a_place(method, format_name) for method in used.values())
        for kind, method in used.items():
            separate, combined, astray = folder / kind, folder / (kind + form.suffix), data / (kind + form.suffix)
            unread = [astray]
            unread += [separate] if is_live and method != format_name else []
            unread += [combined] if is_live and method != f"{format_name}-combined" else []
            message = f"The server keeps its {kind} in {method}, and never reads this."
            yield from ((path, Severity.WARNING, message) for path in unread if _holds_data(path))
        parts = (folder / (kind + suffix) for kind in _KINDS for suffix in ("", form.suffix))
        if not is_live and any(map(_holds_data, parts)):
            yield folder, Severity.INFO, leftover
    present = [data / file for file in DATABASE_FILES if (data / file).is_file()]
    # LuckPerms moves an old H2 file's rows into the new one by itself, so the old one is no news beside it.
    yield from ((path, Severity.INFO, leftover) for path in present if DATABASE_FILES[path.name] not in methods)


def _holds_data(path: Path) -> bool:
    if path.is_dir():
        return any(inner.stem != "default" or _holds_data(inner) for inner in path.glob("[!.]*.*"))
    return path.is_file() and path.stat().st_size > _EMPTY_BYTES


def named_stores(layout: Layout, methods: Methods, stores: Mapping[str, Store]) -> Stores:
    def name(method: str) -> str:
        return (method in stores and stores[method].identity) or f"{method}:{layout.store or layout.data}"

    other = f"sponge-data:{os.path.realpath(layout.data / 'sponge-data')}"
    return Stores(name(methods.user), name(methods.group), name(methods.track), other, name(methods.log))


def rival_stores(layout: Layout, config: Config, methods: Methods, store: Store, since: float) -> list[Path] | None:
    """List the other stores that this folder or URL may have led to since then.

    It returns None if one could be a database out of sight. `store` is the one that holds the groups.
    """
    if layout.url or layout.names_other_tables(config.table_prefix()):
        return None if store.has_neighbours() else []
    if methods.group == "export":
        return []
    written = signature(layout.config) if layout.config else None
    if written and written[0] / 1e9 > since and (config.text("data.password") or store.has_neighbours()):
        return None
    present = [path for path in stores_in(layout.data) if not _is_open(path, layout, methods)]
    return None if _has_both_layouts(layout, methods.group) else present


def _is_open(path: Path, layout: Layout, methods: Methods) -> bool:
    if layout.store:
        return path == layout.store
    return any(share_a_place(method_of(path), method) for method in methods)


def _has_both_layouts(layout: Layout, method: str) -> bool:
    """Return whether the store's folder holds both separate and combined files."""
    row = method_named(method)
    if row.form is None:
        return False
    folder = layout.store or layout.data / row.places[0]
    return (folder / "groups").is_dir() and (folder / f"groups{row.form.suffix}").exists()
