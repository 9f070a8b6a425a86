"""The files that protect land, read on demand: WorldGuard's regions, GriefPrevention's claims and the world's spawn."""

import os
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from permtui.model.errors import DataError
from permtui.model.land import CLAIMS_FOLDER, REGIONS_FOLDER, Box, Claim, Claims, Land, Regions, Trust
from permtui.model.places import Point
from permtui.model.plugin_settings import Setting
from permtui.model.problems import Place, Problem, Severity, unreadable
from permtui.model.subjects import as_uuid
from permtui.storage.file_cache import ParsedFiles, names_in, os_failure, read_bytes, signature
from permtui.storage.server.nbt import read_nbt
from permtui.storage.server.plugin_settings import parse_settings
from permtui.storage.server.regions import parse_regions
from permtui.storage.server.worlds import level_folder
from permtui.support.pacing import lazy, paced

T = TypeVar("T")

_CORNER = re.compile(r"([^;]+);([-+]?[0-9]{1,10});([-+]?[0-9]{1,10});([-+]?[0-9]{1,10})(?:;.*)?")
_SKY = 2**31


class LandFiles(Land):
    def __init__(self, server: Path, note: Callable[[str], None], known: ParsedFiles) -> None:
        """`note` is told of each file and folder to watch. `known` keeps what was parsed until its file changes."""
        self._server = server
        self._note = note
        self._known = known

    def worlds(self) -> Sequence[str]:
        return self._worlds[0]

    def regions(self, world: str) -> Regions:
        worlds, fault = self._worlds
        folder = next((name for name in worlds if name.lower() == world.lower()), None)
        if folder is None:
            return Regions(fault=fault)
        file = f"{REGIONS_FOLDER}/{folder}/regions.yml"
        try:
            return self._parsed(file, partial(parse_regions, file)) or Regions(file)
        except DataError as error:
            return Regions(file, fault=unreadable(error, file))

    def claims(self) -> Claims:
        return self._claims

    def spawn(self) -> Point | None:
        return self._spawn

    @lazy
    def _worlds(self) -> tuple[list[str], Problem | None]:
        try:
            names = self._listing(REGIONS_FOLDER)
        except DataError as error:
            return [], unreadable(error, REGIONS_FOLDER)
        return [name for name in names if os.path.isdir(self._server / REGIONS_FOLDER / name)], None

    @lazy
    def _claims(self) -> Claims:
        found, dropped, unread = {}, [], []
        try:
            names = self._listing(CLAIMS_FOLDER)
        except DataError as error:
            return Claims(unread=(unreadable(error, CLAIMS_FOLDER),))
        for name in paced([name for name in names if name.endswith(".yml") and not name.startswith("_")], 4):
            file = f"{CLAIMS_FOLDER}/{name}"
            try:
                claim = self._parsed(file, partial(_parse_claim, file))
            except DataError as error:
                unread.append(unreadable(error, file))
                continue
            if isinstance(claim, Claim):
                found[claim.id] = claim
            elif claim:
                dropped.append(claim)
        return Claims(found, tuple(dropped), tuple(unread))

    @lazy
    def _spawn(self) -> Point | None:
        try:
            return self._parsed(os.path.relpath(level_folder(self._server) / "level.dat", self._server), _parse_spawn)
        except DataError:
            return None

    def _listing(self, folder: str) -> list[str]:
        self._note(folder)
        try:
            return names_in(self._server / folder)
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            raise os_failure(error) from None

    def _parsed(self, file: str, parse: Callable[[bytes], T]) -> T | None:
        def load() -> T | None:
            content = read_bytes(path)
            return None if content is None else parse(content)

        self._note(file)
        path = os.path.join(self._server, file)
        return self._known.get(("land", file), signature(path), load)


def _parse_claim(file: str, content: bytes) -> Claim | Problem:
    """Return the claim, or the reason why GriefPrevention skips it."""
    name = file.rpartition("/")[2].partition(".")[0]
    try:
        claim = parse_settings(file, content)
        (world, one), (_, other) = (_corner(claim.get(f"{which} Boundary Corner")) for which in ("Lesser", "Greater"))
        if not claim.get("Owner").is_set:
            raise DataError("It has no Owner, which even an admin claim needs, as ''.")
    except DataError as error:
        message = f"{error.cause} GriefPrevention skips the claim, which then protects nothing."
        return Problem("claim-dropped", Severity.ERROR, message, file, error.line, about=name)
    trusted = [
        Trust(level, item.text.lower(), item.place.line)
        for level in ("Builders", "Containers", "Accessors", "Managers")
        for item in claim.get(level).items
        if item.text
    ]
    parent = claim.get("Parent Claim ID").number(-1)
    return Claim(
        name,
        Place(file, 1),
        world,
        Box.around(one, other, one._replace(y=_SKY)),
        as_uuid(claim.get("Owner").text or "") or "",
        tuple(trusted),
        "" if parent == -1 else str(parent),
        not claim.get("inheritNothing").is_on(),
    )


def _corner(setting: Setting) -> tuple[str, Point]:
    found = _CORNER.fullmatch(setting.text or "")
    if found is None:
        raise DataError(f"{setting.key} must be world;x;y;z.", line=setting.place.line)
    return found[1].lower(), Point(*map(int, found.groups()[1:]))


def _parse_spawn(content: bytes) -> Point | None:
    level = read_nbt(content).get("Data")
    if not isinstance(level, dict):
        return None
    spawn = level.get("spawn")  # from Minecraft 1.21.9 on
    return Point.of(spawn.get("pos") if isinstance(spawn, dict) else [level.get(f"Spawn{axis}") for axis in "XYZ"])
