"""Protected land: WorldGuard's regions and GriefPrevention's claims."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from permtui.model.places import Point
from permtui.model.problems import Place, Problem
from permtui.support.pacing import paced

GLOBAL = "__global__"
REGIONS_FOLDER = "plugins/WorldGuard/worlds"
CLAIMS_FOLDER = "plugins/GriefPreventionData/ClaimData"


class Box(NamedTuple):
    """A box is given by two corners, which both lie inside."""

    low: Point
    high: Point

    @classmethod
    def around(cls, *points: Point) -> "Box":
        axes = list(zip(*points, strict=True))
        return cls(Point(*map(min, axes)), Point(*map(max, axes)))

    def contains(self, at: Point) -> bool:
        low, high = self
        return low.x <= at.x <= high.x and low.z <= at.z <= high.z and low.y <= at.y <= high.y


class RegionFlag(NamedTuple):
    value: bool | tuple[str, ...]
    """True for allow and False for deny, or a list of commands."""
    audience: str
    """Whom it is for, as WorldGuard spells it: ALL, NON_MEMBERS and so on."""
    line: int


class People(NamedTuple):
    """A region's owners or its members, all in lower case."""

    uuids: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    groups: tuple[str, ...] = ()
    line: int = 0

    @property
    def is_empty(self) -> bool:
        return not (self.uuids or self.names or self.groups)


class Region(NamedTuple):
    key: str
    """Its id as the file spells it, which is how a child must name it."""
    line: int
    priority: int = 0
    box: Box | None = None
    """None for one of the type `global`, which contains nothing."""
    outline: tuple[Point, ...] = ()
    """The corners of a polygon."""
    parent: str = ""
    flags: Mapping[str, RegionFlag] = {}
    """Only those that decide an action or a command."""
    owners: People = People()
    members: People = People()
    ignored: tuple[Problem, ...] = ()
    """The flags that WorldGuard cannot read, and so skips."""

    @property
    def id(self) -> str:
        return self.key.lower()

    def contains(self, at: Point) -> bool:
        if self.box is None or not self.box.contains(at):
            return False
        is_inside = not self.outline
        for one, other in zip(self.outline, self.outline[1:] + self.outline[:1], strict=True):
            west, east = sorted((one, other))
            if west.x <= at.x <= east.x:
                side = (at.z - west.z) * (east.x - west.x) - (east.z - west.z) * (at.x - west.x)
                if side == 0 and min(one.z, other.z) <= at.z <= max(one.z, other.z):
                    return True
                is_inside ^= side < 0 and west.x != at.x
        return is_inside


class UnreadRegion(NamedTuple):
    """A region of which only the extent is known yet. Most are never needed, and reading all of them takes long."""

    box: Box | None
    text: str
    """What the file says of it, in lower case. Empty if that is not in one piece."""
    read: Callable[[], Region | Problem]
    """Gives a problem for a region that WorldGuard drops."""


class Regions:
    """The regions of one world."""

    def __init__(
        self,
        file: str = "",
        unread: Mapping[str, UnreadRegion] | None = None,
        fault: Problem | None = None,
        protects_all: bool = False,
    ) -> None:
        self.file = file
        self.fault = fault
        """Why the file cannot be read, and what WorldGuard makes of that."""
        self.protects_all = protects_all
        """Whether the fault is of the kind for which WorldGuard refuses all building."""
        self._unread = unread or {}
        self._read: dict[str, Region | Problem] = {}
        self._mentions: dict[tuple[str, ...], list[str]] = {}
        self._last_near: tuple[Point | None, list[str]] = (None, [])
        self._global_key = next((key for key in self._unread if key.lower() == GLOBAL), GLOBAL)

    @property
    def count(self) -> int:
        return len(self._unread) - (self._global_key in self._unread)

    @property
    def global_region(self) -> Region | None:
        return self.get(self._global_key)

    def get(self, key: str) -> Region | None:
        found = self._entry(key) if key in self._unread else None
        return found if isinstance(found, Region) else None

    def at(self, point: Point) -> list[Region]:
        """Return the regions that contain the point."""
        near = map(self.get, self._near(point))
        return [region for region in near if region and region.id != GLOBAL and region.contains(point)]

    def mentioning(self, *words: str) -> Iterator[Region]:
        """Yield every region that may have one of these lower-case words in it. The empty word gives them all."""
        if words not in self._mentions:
            keys = [key for key, one in self._unread.items() if not one.text]
            for word in words:
                keys += [key for key, one in self._unread.items() if word in one.text]
            self._mentions[words] = list(dict.fromkeys(keys))
        return filter(None, map(self.get, paced(self._mentions[words], 8)))

    def dropped(self, near: Point | None = None) -> list[Problem]:
        """Return a problem for each region that WorldGuard does not load, or for those that may lie at a point."""
        keys = self._near(near) if near else list(self._unread)
        return [entry for entry in map(self._entry, paced(keys, 8)) if isinstance(entry, Problem)]

    def lineage(self, region: Region) -> list[Region]:
        """Return the region and its ancestors. Of parents that form a ring, WorldGuard drops the last in the file."""
        found = {region.key: region}
        while parent := self.get(region.parent):
            if parent.key in found:
                line = list(found.values())
                last = max(line[line.index(found[parent.key]) :], key=lambda one: one.line)
                return line[: line.index(last) + 1]
            region = found[parent.key] = parent
        return list(found.values())

    def _near(self, point: Point) -> list[str]:
        """Return the regions whose box holds the point, or that have none. Each key asks about the same point."""
        last, keys = self._last_near
        if point != last:
            keys = [key for key, (box, _, _) in self._unread.items() if box is None or box.contains(point)]
            self._last_near = (point, keys)
        return keys

    def _entry(self, key: str) -> Region | Problem:
        if key not in self._read:
            self._read[key] = self._unread[key].read()
        return self._read[key]


class Trust(NamedTuple):
    level: str
    """The list that gives it: Builders, Containers, Accessors or Managers."""
    who: str
    """A UUID, `public`, or a node in square brackets; in lower case."""
    line: int

    @property
    def node(self) -> str:
        return self.who[1:-1] if self.who.startswith("[") and self.who.endswith("]") else ""


class Claim(NamedTuple):
    id: str
    place: Place
    world: str
    """In lower case."""
    box: Box
    owner: str = ""
    """A UUID. Empty for an admin claim, and for a subdivision."""
    trusted: tuple[Trust, ...] = ()
    parent: str = ""
    inherits: bool = True


class Claims(NamedTuple):
    by_id: Mapping[str, Claim] = {}
    dropped: tuple[Problem, ...] = ()
    """The files that GriefPrevention cannot load."""
    unread: tuple[Problem, ...] = ()
    """The files that permtui may not open."""

    def at(self, world: str, point: Point) -> list[Claim]:
        """Return the subdivision at the point, if there is one, and then the claim."""
        here = [claim for claim in self.by_id.values() if claim.box.contains(point) and claim.world == world]
        top = next((claim for claim in here if not claim.parent), None)
        return [*[claim for claim in here if claim.parent == top.id][:1], top] if top else []


class Land:
    """Each part is read when first asked for. This one has nothing."""

    def worlds(self) -> Sequence[str]:
        """Return the worlds that WorldGuard has a folder for, as it spells them."""
        return ()

    def regions(self, world: str) -> Regions:
        return Regions()

    def claims(self) -> Claims:
        return Claims()

    def spawn(self) -> Point | None:
        """Return the main world's spawn, or None if its level.dat cannot be read."""
        return None
