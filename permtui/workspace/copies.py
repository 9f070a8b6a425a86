"""Exporting the open data, and opening another set of data to apply to it."""

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from permtui.editing.applying import check_readable
from permtui.editing.rewriting import Rewriter
from permtui.model.copies import Copy, Part, part_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind, parent_entry
from permtui.model.errors import DataError, InputError, SaveError
from permtui.model.nodes import node_entry
from permtui.model.platforms import Platform
from permtui.model.subjects import DEFAULT_GROUP, Record, as_uuid, collection_of, identifier_of
from permtui.rules.engine import Engine
from permtui.storage.luckperms.export_folders import export_to_folder
from permtui.storage.luckperms.exports import Contents, export_to_file, read_copy
from permtui.storage.opening import open_source
from permtui.support.progress import Progress, reporting
from permtui.support.secrets import without_password

_EXPORT_ENDINGS = (".json", ".gz")


class Exported(NamedTuple):
    groups: int
    tracks: int
    players: int
    warnings: list[str]


def export(engine: Engine, typed: str, with_players: bool, progress: Progress | None = None) -> Exported:
    """Write a JSON export if the path ends like one, and else a folder of YAML files."""
    path = Path(os.path.expanduser(typed))
    as_folder = typed.endswith("/") or not path.name.endswith((".json", ".json.gz"))
    if as_folder and (path.suffix or typed == "-") and not (typed.endswith("/") or path.exists()):
        raise InputError(f"An export's name ends in .json.gz or .json. For a folder, write {typed}/.")
    contents, count = contents_of(engine, None if with_players else (), progress), 0

    def counting(players: Iterable[Record]) -> Iterator[Record]:
        nonlocal count
        for player in players:
            count += 1
            yield player

    write = export_to_folder if as_folder else export_to_file
    try:
        write(path, contents._replace(players=counting(contents.players)))
    except OSError as error:
        raise SaveError(f"{path}: {error.strerror}. Nothing was exported.") from None
    warnings = []
    if not contents.is_luckperms:
        warnings.append("LuckPerms takes only the groups, and users named by UUID, and answers by its own rules.")
    if as_folder and contents.subjects:
        warnings.append("A folder has only groups, tracks and players. A .json.gz keeps the other subjects too.")
    return Exported(len(contents.groups), len(contents.tracks), count, warnings)


def contents_of(engine: Engine, players: Sequence[str] | None, progress: Progress | None = None) -> Contents:
    """Return the groups and tracks, with these players or, for None, with all. Raises if any cannot be read."""
    data, is_luckperms = engine.data, engine.data.origin.is_luckperms
    check_readable(data, players is None)
    kept = [record for _, record in sorted(data.records.items()) if record.stored]
    groups = {DEFAULT_GROUP: data.record(DEFAULT_GROUP)} | {r.id: r for r in kept if r.collection == "group"}
    if players is None:
        users: Iterable[Record] = (one for one in data.everyone() if one.stored and one.collection == "user")
    else:
        users = map(data.record, players)
    if is_luckperms:
        subjects = [record for record in kept if part_of(record.id) is Part.OTHERS]
    else:
        users = list(users)
        subjects = [record for record in kept if record.collection != "user"] + [one for one in users if one.stored]
        users = [_as_holder(user) for user in users if as_uuid(user.identifier) == user.identifier]
        groups = {subject: _as_holder(group) for subject, group in groups.items()}
    whole = _parts_of(data) - ({Part.PLAYERS} if players is not None else set())
    tracks = dict(sorted(data.tracks.items()))
    return Contents([*groups.values()], tracks, _as_exported(engine, users, progress), subjects, whole, is_luckperms)


def contents_of_chosen(engine: Engine, subjects: Sequence[str]) -> Contents:
    """Return just these subjects and tracks."""
    contents = contents_of(engine, [subject for subject in subjects if collection_of(subject) == "user"])
    return contents._replace(
        groups=[group for group in contents.groups if group.id in subjects],
        tracks={name: groups for name, groups in contents.tracks.items() if f"track:{name}" in subjects},
        subjects=[record for record in contents.subjects if record.id in subjects],
        whole=frozenset(),
    )


@contextmanager
def opened_copy(data: Dataset, location: str, with_players: bool) -> Iterator[Copy]:
    """Open a folder, an export or a database, to be applied to `data`. Nothing is ever written there."""
    name, path = without_password(location), Path(os.path.expanduser(location))
    if path.name.lower().endswith(_EXPORT_ENDINGS) and path.is_file():
        yield read_copy(path, data.origin.is_luckperms, None if with_players else ())._replace(name=name)
        return
    with closing(open_source(location, None, None, read_only=True)) as source:
        try:
            theirs = source.read()
            check_readable(theirs, with_players)
        except DataError as error:  # a bare plugins/LuckPerms/… would seem to be this server's
            place = error.file if "://" in location else os.path.relpath(source.root / error.file)
            raise DataError(error.cause, place, error.line) from None
        if theirs.origin.is_luckperms != data.origin.is_luckperms:
            raise InputError(
                f"One of {name} and the data here is LuckPerms', and the other is in permtui's own format. "
                "Their rules differ, so the answers would too."
            )
        yield Copy(name, theirs, _parts_of(theirs))


def _parts_of(data: Dataset) -> frozenset[Part]:
    has_others = not data.origin.is_luckperms or data.settings.platform is Platform.SPONGE
    return frozenset(Part) - (set() if has_others else {Part.OTHERS})


def _as_exported(engine: Engine, players: Iterable[Record], progress: Progress | None) -> Iterator[Record]:
    """Yield the players, each with a primary group.

    LuckPerms gives `default` to a player who has no stored primary group, and an export cannot say "none".
    """
    rewriter = Rewriter(engine)
    for player in reporting(players, progress):
        if player.fault:
            raise player.fault.as_error("Mend that first.")
        yield player if player.primary_group else rewriter.as_loaded(player)


def _as_holder(record: Record) -> Record:
    """Turn a subject of permtui's own format into one of LuckPerms', whose parents can only be groups."""
    entries = [e for e in record.persistent if e.kind is not Kind.PARENT or collection_of(e.key) == "group"]
    nodes = tuple(node_entry(entry.node)._replace(value=entry.value, contexts=entry.contexts) for entry in entries)
    if record.collection != "user":
        return record._replace(persistent=nodes)
    parents = [entry for entry in nodes if entry.kind is Kind.PARENT and not entry.contexts]
    first = parents[0] if parents else parent_entry(DEFAULT_GROUP)
    return record._replace(persistent=nodes if parents else (*nodes, first), primary_group=identifier_of(first.key))
