"""A player's own file in the main world, for where they were and in which game mode."""

from collections.abc import Sequence
from pathlib import Path

from permtui.model.places import GAME_MODES, LastPlace, Point, World
from permtui.storage.file_cache import read_file, signature
from permtui.storage.server.nbt import Compound, read_nbt
from permtui.storage.server.worlds import END, NETHER, OVERWORLD, dimension_world, uuid_of

_NUMBERED_DIMENSIONS = {0: OVERWORLD, -1: NETHER, 1: END}
"""Before Minecraft 1.16."""


def player_file(level: Path, uuid: str) -> Path | None:
    """Find the player's file. The folder of Minecraft 26.1 comes first, as an upgrade may leave the old one."""
    paths = (level / folder / f"{uuid}.dat" for folder in ("players/data", "playerdata"))
    return next((path for path in paths if signature(path)), None)


def read_place(path: Path, name: str, worlds: Sequence[World], on_bukkit: bool) -> LastPlace | None:
    found = read_file(path)
    if found is None:
        return None
    player = read_nbt(found[0])
    mode = player.get("playerGameType")
    gamemode = GAME_MODES[mode] if isinstance(mode, int) and 0 <= mode < len(GAME_MODES) else ""
    return LastPlace(_world(player, worlds, on_bukkit), gamemode, found[1][0] / 1e9, name, Point.of(player.get("Pos")))


def _world(player: Compound, worlds: Sequence[World], on_bukkit: bool) -> World | None:
    dimension = player.get("Dimension")
    key = _NUMBERED_DIMENSIONS.get(dimension) if isinstance(dimension, int) else dimension
    if not on_bukkit:
        return dimension_world(key) if isinstance(key, str) and key.strip() else None
    most, least = player.get("WorldUUIDMost"), player.get("WorldUUIDLeast")
    if isinstance(most, int) and isinstance(least, int):
        # Any number of Bukkit's worlds can share one dimension, so only the UUID tells them apart.
        if world := next((world for world in worlds if world.uuid == uuid_of(most, least)), None):
            return world
        worlds = [world for world in worlds if world.uuid is None and all(other.dimension for other in worlds)]
    return next((world for world in worlds if world.dimension == key), None) if key else None
