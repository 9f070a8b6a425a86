"""A server's worlds, named as LuckPerms' `world` context names them."""

import os
import struct
from contextlib import suppress
from pathlib import Path

from permtui.model.errors import DataError
from permtui.model.places import World
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_text
from permtui.storage.documents.tree import Map
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.file_cache import read_bytes
from permtui.storage.server.nbt import read_nbt
from permtui.storage.server.properties import read_properties

OVERWORLD, NETHER, END = "minecraft:overworld", "minecraft:the_nether", "minecraft:the_end"
_BUKKIT_SUFFIXES = {OVERWORLD: "", NETHER: "_nether", END: "_the_end"}
_OLD_FOLDERS = {NETHER: "DIM-1", END: "DIM1"}


def level_folder(server: Path) -> Path:
    """Return the folder of the main world, which also holds the players' files."""
    return _world_container(server) / read_properties(server).level_name


def read_worlds(level: Path, on_bukkit: bool) -> list[World]:
    """Return the server's worlds, the main one first."""
    if not level.is_dir():
        return []
    dimensions = {f"{path.parent.name}:{path.name}": path for path in _below(*_below(level / "dimensions"))}
    if not on_bukkit:
        return [dimension_world(key) for key in dict.fromkeys([OVERWORLD, NETHER, END, *dimensions])]
    if OVERWORLD in dimensions:
        worlds = [_in_dimensions(level, key, folder) for key, folder in dimensions.items()]
    else:
        worlds = [_beside(level, folder) for folder in _below(level.parent) if _is_world(folder) or folder == level]
    return sorted(worlds, key=lambda world: (not world.name.startswith(level.name.lower()), world.name))


def dimension_world(key: str) -> World:
    """Return a dimension's world as mods and Sponge name it. The type of a mod's own dimension is unknown."""
    name = key.lower().removeprefix("minecraft:")
    return World(name, name if key in _BUKKIT_SUFFIXES else "", key)


def uuid_of(most: int, least: int) -> int:
    """Return the UUID that Java stores as two signed halves."""
    return (most % 2**64) << 64 | least % 2**64


def _in_dimensions(level: Path, key: str, folder: Path) -> World:
    """Find the worlds as they lie from Minecraft 26.1 on."""
    name = folder.name  # a plugin's world
    if key in _BUKKIT_SUFFIXES:
        name = level.name + _BUKKIT_SUFFIXES[key]
    elif folder.parent.name != "minecraft":  # a data pack's
        name = f"{level.name}_{folder.parent.name}_{folder.name}"
    uuid = None
    with suppress(DataError):  # then the player's `Dimension` still finds it
        data = read_nbt(read_bytes(folder / "data" / "paper" / "metadata.dat") or b"").get("data")
        if isinstance(data, dict) and isinstance(ints := data.get("uuid"), tuple):
            uuid = int.from_bytes(struct.pack(">4i", *ints))
    return dimension_world(key)._replace(name=name.lower(), uuid=uuid)


def _beside(level: Path, folder: Path) -> World:
    """Find the worlds in the folders beside the main one. A nether keeps its land in DIM-1, and an end in DIM1."""
    own = next((key for key, suffix in _BUKKIT_SUFFIXES.items() if folder.name == level.name + suffix), "")
    holds = [key for key, name in _OLD_FOLDERS.items() if (folder / name).is_dir()]
    kind = own or (holds[0] if len(holds) == 1 and not (folder / "region").is_dir() else OVERWORLD)
    uid = b""
    with suppress(DataError):
        uid = read_bytes(folder / "uid.dat") or b""
    uuid = int.from_bytes(uid[:16]) if len(uid) >= 16 else None
    return World(folder.name.lower(), dimension_world(kind).dimension_type, own, uuid)


def _is_world(folder: Path) -> bool:
    return os.path.exists(folder / "uid.dat") or os.path.exists(folder / "level.dat")


def _below(*folders: Path) -> list[Path]:
    found: list[Path] = []
    for folder in folders:
        with suppress(OSError), os.scandir(folder) as entries:
            found += sorted(Path(entry.path) for entry in entries if entry.is_dir())
    return found


def _world_container(server: Path) -> Path:
    try:
        root = parse_yaml(decode(read_bytes(server / "bukkit.yml") or b"").text)
    except DataError as error:
        raise DataError(error.cause, "bukkit.yml", error.line) from None
    settings = root.get("settings") if isinstance(root, Map) else None
    return server / ((java_text(settings.get("world-container")) if isinstance(settings, Map) else None) or "")
