"""Where a player is: the contexts that every real player has."""

import math
import re
from typing import NamedTuple

from permtui.model.contexts import Contexts, contexts_of
from permtui.model.errors import InputError
from permtui.model.permissions import is_action, is_command

GAME_MODES = ("survival", "creative", "adventure", "spectator")
"""In the order of the game's own numbers."""

_FARTHEST = 2**31
_COORDINATE = r"([-+]?[0-9]+(?:\.[0-9]+)?)"
_POINT = re.compile(r"(?:\s*[,/]\s*|\s+)".join([_COORDINATE] * 3))
_COMMAND_AT = re.compile(r"(.+) at ((?:[-+]?[0-9.]+[ ,/]+){2}[-+]?[0-9.]+)")


class Point(NamedTuple):
    """A block's coordinates."""

    x: int
    y: int
    z: int

    @classmethod
    def of(cls, numbers: object) -> "Point | None":
        """Return the block that holds a position, or None if this is not a list of three numbers."""
        if not isinstance(numbers, list | tuple) or len(numbers) != 3:
            return None
        are_numbers = all(type(number) in (int, float) and abs(number) < _FARTHEST for number in numbers)
        return cls(*map(math.floor, numbers)) if are_numbers else None

    def __str__(self) -> str:
        return f"{self.x}, {self.y}, {self.z}"


def parse_point(text: str) -> Point:
    """Read `212,64,-40`. Spaces and slashes part the numbers too, as on the game's debug screen."""
    found = _POINT.fullmatch(text.strip())
    if point := Point.of(list(map(float, found.groups())) if found else None):
        return point
    raise InputError("A point is three numbers, x, y and z, such as 212,64,-40.")


def split_point(text: str) -> tuple[str, Point | None]:
    """Part a typed question from its point: `action:build 212 64 -40`, or `/home at 212 64 -40`."""
    if is_action(text):
        action, _, rest = text.partition(" ")
        return action, parse_point(rest.strip().removeprefix("at")) if rest else None
    found = _COMMAND_AT.fullmatch(text) if is_command(text) else None
    return (found[1], parse_point(found[2])) if found else (text, None)


class World(NamedTuple):
    name: str
    """As the `world` context spells it."""
    dimension_type: str = ""
    """Empty where no file tells."""
    dimension: str = ""
    """The game's own key for it, such as `minecraft:the_nether`."""
    uuid: int | None = None

    @property
    def contexts(self) -> Contexts:
        return contexts_of(pair for pair in (("world", self.name), ("dimension-type", self.dimension_type)) if pair[1])


class LastPlace(NamedTuple):
    """This is where the server last saved a player, at a logout or an autosave. They may have moved since."""

    world: World | None
    """None if that world is gone."""
    gamemode: str
    saved: float
    file: str
    at: Point | None = None
    from_plugins: Contexts = ()
    """The contexts that plugins give the player by their own files, such as `essentials:jailed`."""

    def point_in(self, contexts: Contexts) -> Point | None:
        """Return where the player stood, unless the contexts name another world."""
        return self.at if self.world and ("world", self.world.name) in contexts else None

    @property
    def contexts(self) -> Contexts:
        mode = [("gamemode", self.gamemode)] if self.gamemode else []
        return contexts_of([*(self.world.contexts if self.world else ()), *mode, *self.from_plugins])
