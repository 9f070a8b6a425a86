"""How WorldGuard decides among the regions at one point. It follows that plugin's `FlagValueCalculator`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from permtui.model.land import GLOBAL, People, Region, RegionFlag, Regions

ACTION_FLAGS = {
    "break": ("block-break",),
    "place": ("block-place",),
    "chest": ("chest-access",),
    "use": ("use", "interact"),
    "interact": ("interact",),
    "pvp": ("pvp",),
}
_LOWEST = -(2**31)
_AUDIENCES = {
    "ALL": ("owner", "member", ""),
    "OWNERS": ("owner",),
    "MEMBERS": ("owner", "member"),
    "NON_OWNERS": ("member", ""),
    "NON_MEMBERS": ("",),
}


class Membership(NamedTuple):
    role: str = ""
    """`owner`, `member`, or empty for neither."""
    region: str = ""
    """The region that lists them, which may be an ancestor."""
    through: str = ""
    """The group that is listed, if it is not the player."""


class FlagValue(NamedTuple):
    """A flag value is what one region sets a flag to."""

    region: Region
    source: Region
    """The region itself, or the ancestor that sets the flag."""
    name: str
    flag: RegionFlag


class Ruling(NamedTuple):
    """A ruling is whether the regions at one point allow something, and what decides that."""

    allows: bool
    found: FlagValue | None = None
    """The flag that decides, if one does."""
    regions: tuple[Region, ...] = ()
    """Without a flag, the regions whose membership decides. For a refusal, those that the player is not in."""
    is_tied: bool = False
    """Whether lists of commands at one priority disagree, so that Java's hash order decides."""


class Overlap:
    """The regions that have a say at one point, for one player."""

    def __init__(
        self,
        regions: Regions,
        containing: Iterable[Region],
        listed_as: Callable[[People], str | None],
        is_old: bool = False,
        changed: Mapping[str, Region] | None = None,
    ) -> None:
        """`listed_as` gives the group by which a list has the player, "" if it has them directly, or else None.

        `is_old` is for WorldGuard before 7.0.4. `changed` replaces regions by key, to try a cure.
        """
        self._listed_as = listed_as
        self._is_old = is_old
        self._lineages: dict[str, list[Region]] = {}
        for region in (*containing, *filter(None, [regions.global_region])):
            line = [(changed or {}).get(one.key, one) for one in regions.lineage(region)]
            self._lineages |= {one.key: line[depth:] for depth, one in enumerate(line)}
        lines = sorted(self._lineages.values(), key=lambda line: (-priority(line[0]), -len(line), line[0].id))
        self.candidates = [line[0] for line in lines]
        """The regions, their ancestors and `__global__`, in the order in which they are asked."""

    def ruling(self, action: str) -> Ruling:
        if action == "build":
            breaking, placing = self.ruling("break"), self.ruling("place")
            return placing if breaking.allows and not placing.allows else breaking
        if action == "enter":
            return _by_flags(self._collect("entry")) or Ruling(True)
        flags = ACTION_FLAGS[action] + ("interact",) * (self._is_old and action == "chest")
        own = _by_flags([found for flag in flags for found in self._collect(flag)])
        return own or _by_flags(self._collect("build")) or self._by_membership()

    def command_ruling(self, typed: str) -> Ruling:
        label, _, rest = typed.lower().partition(" ")
        words = [f"/{label[1:].split(':', 1)[-1]}", *rest.split()]
        allowed, blocked = (self._collect(flag) or [None] for flag in ("allowed-cmds", "blocked-cmds"))  # type: ignore[list-item]
        rulings = [_by_lists(words, *lists) for lists in product(allowed, blocked)]
        refusal = next((ruling for ruling in rulings if not ruling.allows), None)
        if refusal and any(ruling.allows for ruling in rulings):
            return refusal._replace(allows=True, is_tied=True)
        return refusal or rulings[0]

    def membership(self, region: Region) -> Membership:
        for role in ("owner", "member"):
            for one in self._lineages[region.key]:
                if (through := self._listed_as(one.owners if role == "owner" else one.members)) is not None:
                    return Membership(role, one.id, through)
        return Membership()

    def value(self, region: Region, name: str) -> FlagValue | None:
        """Return the first setting of the flag, from the region upwards, that is meant for the player."""
        if region.id == GLOBAL and name == "build":
            flag = region.flags.get(name)
            return FlagValue(region, region, name, flag) if flag and flag.value is False else None
        for one in self._lineages[region.key]:
            if (flag := one.flags.get(name)) and (
                flag.audience == "ALL" or self.membership(region).role in _AUDIENCES.get(flag.audience, ())
            ):
                return FlagValue(region, one, name, flag)
        return None

    def protects(self, region: Region) -> bool:
        """Return whether the region keeps out those who are not its members, which `passthrough` switches off."""
        if region.id != GLOBAL:
            found = self.value(region, "passthrough")
            return not (found and found.flag.value)
        flag, has_people = region.flags.get("passthrough"), not (region.owners.is_empty and region.members.is_empty)
        return (not flag.value or (self._is_old and has_people)) if flag else has_people

    def _collect(self, name: str) -> list[FlagValue]:
        """Return the values of the highest priority that has any. A region speaks for its ancestors."""
        collected, least = [], _LOWEST
        passed: set[str] = set()
        for region in self.candidates:
            if priority(region) >= least and region.key not in passed:
                passed.update(one.key for one in self._lineages[region.key])
                if found := self.value(region, name):
                    collected.append(found)
                if found or (name == "build" and self.protects(region)):
                    least = priority(region)
        return collected

    def _by_membership(self) -> Ruling:
        counted: list[Region] = []
        passed: set[str] = set()
        for region in filter(self.protects, self.candidates):
            if region.key not in passed and (not counted or priority(region) == priority(counted[0])):
                passed.update(one.key for one in self._lineages[region.key])
                counted.append(region)
        outside = [region for region in counted if not self.membership(region).role]
        return Ruling(not outside, regions=tuple(outside or counted))


def priority(region: Region) -> int:
    return _LOWEST if region.id == GLOBAL else region.priority


def matches(entry: str, words: Sequence[str]) -> bool:
    """Return whether an entry of a list of commands begins the typed words."""
    wanted = entry.lower().split()
    return not entry[:1].isspace() and bool(wanted) and list(words[: len(wanted)]) == wanted


def commands_of(found: FlagValue | None) -> tuple[str, ...]:
    return found.flag.value if found and isinstance(found.flag.value, tuple) else ()


def _by_flags(collected: Sequence[FlagValue]) -> Ruling | None:
    """Rule by the collected flags, among which deny beats allow."""
    found = min(collected, key=lambda one: bool(one.flag.value), default=None)
    return Ruling(bool(found.flag.value), found) if found else None


def _by_lists(words: Sequence[str], allowed: FlagValue | None, blocked: FlagValue | None) -> Ruling:
    """Rule on a command by one list of each kind.

    A list of allowed commands decides alone. A blocking list comes back cut down to the entries that match.
    """
    if commands_of(allowed):
        return Ruling(any(matches(entry, words) for entry in commands_of(allowed)), allowed)
    matching = tuple(entry for entry in commands_of(blocked) if matches(entry, words))
    if blocked and matching:
        return Ruling(False, blocked._replace(flag=blocked.flag._replace(value=matching)))
    return Ruling(True)
