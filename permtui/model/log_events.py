"""What the server's log says of players. Arguments, chat and addresses never get this far."""

from typing import NamedTuple, TypeAlias


class CommandUsed(NamedTuple):
    time: int
    player: str
    command: str
    """The first word alone, with its slash."""


class CommandRefused(NamedTuple):
    """Essentials refused a command. It does not say which, so the player's last one is meant."""

    time: int
    player: str


class NodeChecked(NamedTuple):
    """LuckPerms checked a node, and /lp verbose printed it."""

    time: int
    player: str
    node: str
    value: bool | None


class Identified(NamedTuple):
    time: int
    player: str
    uuid: str


class Joined(NamedTuple):
    time: int
    player: str
    world: str
    """Its name, or from Paper 26.1 on its dimension's key."""


class Left(NamedTuple):
    time: int
    player: str


LogEvent: TypeAlias = CommandUsed | CommandRefused | NodeChecked | Identified | Joined | Left
