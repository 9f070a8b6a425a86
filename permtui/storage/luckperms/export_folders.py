"""Writing an export as a folder of LuckPerms' YAML files, in a stable order that suits git."""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from permtui.model.copies import Part
from permtui.model.entries import Entry
from permtui.model.errors import DataError, InputError
from permtui.model.subjects import Record, check_file_name
from permtui.storage.documents.formats import YAML
from permtui.storage.documents.rendering import Style, block, scalar
from permtui.storage.documents.tree import Plain
from permtui.storage.file_cache import read_file
from permtui.storage.luckperms.exports import FORMAT, Contents
from permtui.storage.luckperms.files.holder_writer import written_holder
from permtui.storage.saving.durable import disk_syncer, sync_folder

FOLDER_MARK = ".permtui-export"
_KINDS = ("users", "tracks", "groups")
_STYLE = Style()


def export_to_folder(folder: Path, contents: Contents) -> None:
    """Write the files, in place of nothing or of an earlier export. Raises OSError."""
    _check_folder(folder)
    _write_folder(folder, contents)


def _check_folder(folder: Path) -> None:
    """Raise unless an export may be written into the folder.

    An empty folder will do, and so will a repository that has only a README.
    """
    if not os.path.lexists(folder):
        return
    if not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder, or a file that ends in .json.gz or .json.")
    names = [name for name in os.listdir(folder) if not name.lower().startswith((".", "readme", "license"))]
    is_a_store = folder.name.endswith("-storage") or "uuidcache.txt" in names
    if names and (is_a_store or not (folder / FOLDER_MARK).exists()):
        what = "a store that a server may be using" if is_a_store else "not an earlier export"
        raise InputError(f"{folder} is {what}, so it stays. Name a new or empty folder.")
    for kind in filter(lambda kind: kind in names, _KINDS):
        if strays := [name for name in os.listdir(folder / kind) if not name.endswith(YAML.suffix)]:
            raise InputError(f"{folder / kind / strays[0]} is no part of an export, and would be lost. Move it away.")


def _write_folder(folder: Path, contents: Contents) -> None:
    """Write an export as a folder.

    `groups` leaves first and arrives last. Without it the folder does not open, so half an export never does.
    """
    is_new = not folder.exists()
    new, old = folder / ".permtui-new", folder / ".permtui-old"
    shutil.rmtree(new, ignore_errors=True)
    try:
        for kind, files in _yaml_files(contents).items():
            (new / kind).mkdir(parents=True)
            for name, body in files:
                check_file_name(name)
                file = f"{kind}/{name}{YAML.suffix}"
                _write_or_keep(f"{new}/{file}", f"{folder}/{file}", body.encode())
        (folder / FOLDER_MARK).write_text(f"# permtui export replaces groups, tracks and users.\nformat: {FORMAT}\n")
        sync_folder(new, disk_syncer() or (lambda _: os.sync()))
    except BaseException:
        shutil.rmtree(folder if is_new else new, ignore_errors=True)
        raise
    shutil.rmtree(old, ignore_errors=True)
    old.mkdir()
    for kind in reversed(_KINDS):
        with suppress(FileNotFoundError):
            os.rename(folder / kind, old / kind)
    for kind in filter(lambda kind: (new / kind).exists(), _KINDS):
        os.rename(new / kind, folder / kind)
    sync_folder(folder)
    shutil.rmtree(old, ignore_errors=True)
    new.rmdir()


def _write_or_keep(path: str, earlier: str, content: bytes) -> None:
    """Link to the earlier export's file if it is the same. That is far quicker, and git then sees it untouched."""
    with suppress(OSError, DataError):
        if (found := read_file(earlier)) and found[0] == content:
            os.link(earlier, path)
            return
    with open(path, "xb") as file:
        file.write(content)


def _yaml_files(contents: Contents) -> dict[str, Iterable[tuple[str, str]]]:
    @lru_cache(maxsize=4_096)
    def sections(entries: tuple[Entry, ...]) -> str:
        loaded = sorted({e.meaning: e for e in entries if not e.dropped}.values(), key=lambda e: (e.key, e.meaning))
        body = written_holder(Record("", persistent=tuple(loaded)), YAML)
        return _yaml({name: items for name, items in body.items() if name != "name"})

    def group(record: Record) -> tuple[str, str]:
        return record.identifier, _yaml({"name": record.identifier}) + sections(record.persistent)

    def user(record: Record) -> tuple[str, str]:
        name = record.name and f"name: {scalar(record.name, _STYLE)}\n"
        head = f"uuid: {record.identifier}\n{name}primary-group: {scalar(record.primary_group, _STYLE)}\n"
        return record.identifier, head + sections(record.persistent)

    files: dict[str, Iterable[tuple[str, str]]] = {
        "groups": map(group, contents.groups),
        "tracks": ((name, _yaml({"name": name, "groups": [*groups]})) for name, groups in contents.tracks.items()),
    }
    return files | ({"users": map(user, contents.players)} if Part.PLAYERS in contents.whole else {})


def _yaml(body: dict[str, Plain]) -> str:
    return "\n".join(block(body, _STYLE)) + "\n" if body else ""
