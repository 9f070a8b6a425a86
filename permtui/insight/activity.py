"""The log's events, folded by player and by command or node."""

from typing import NamedTuple, TypeVar

from permtui.model.log_events import CommandRefused, CommandUsed, Identified, Joined, LogEvent, NodeChecked

K = TypeVar("K")
T = TypeVar("T")

MOST_KEPT = 5_000
"""Of refusals, of grants, of commands and of players. The oldest go first."""
LAST_COMMANDS = 8
_SAME_COMMAND_SECONDS = 60
"""Plugins run commands for a player unlogged, as from a menu. A refusal long after the last one is not about it."""


class Seen(NamedTuple):
    """This is what the server answered one player, for one command or node."""

    player: str
    command: str
    """Empty for a line of /lp verbose, and where the log does not name it."""
    node: str
    value: bool | None
    times: int
    last: int
    order: int
    """Grows with each event. The clock has only seconds, and the date is a guess."""
    world: str
    """Where the player last joined."""
    uuid: str = ""
    """The one that they joined with, if the log says."""

    @property
    def key(self) -> tuple[str, str]:
        return self.player.lower(), self.command or self.node


class Activity:
    def __init__(self) -> None:
        self.refusals: dict[tuple[str, str], Seen] = {}
        self.grants: dict[tuple[str, str], Seen] = {}
        self.events = self.commands_used = 0
        self.typed: dict[str, int] = {}
        """How often each command was typed."""
        self._commands: dict[str, tuple[CommandUsed, ...]] = {}
        self._just_used: dict[str, CommandUsed] = {}
        self._worlds: dict[str, str] = {}
        self._uuids: dict[str, str] = {}

    def add(self, event: LogEvent) -> None:
        self.events += 1
        player = event.player.lower()
        if isinstance(event, NodeChecked):
            self._fold(self.grants if event.value else self.refusals, event, "", event.node, event.value)
        elif isinstance(event, CommandRefused):
            used = self._just_used.get(player)
            is_recent = used and (event.time - used.time) % 86_400 <= _SAME_COMMAND_SECONDS
            self._fold(self.refusals, event, used.command if used and is_recent else "", "", False)
        elif isinstance(event, CommandUsed):
            self.commands_used += 1
            _keep(self.typed, event.command, self.typed.get(event.command, 0) + 1)
            earlier = [used for used in self.last_commands(player) if used.command != event.command]
            _keep(self._commands, player, (event, *earlier[: LAST_COMMANDS - 1]))
            _keep(self._just_used, player, event)
        else:
            self._just_used.pop(player, None)
            if isinstance(event, Joined):
                _keep(self._worlds, player, event.world)
            elif isinstance(event, Identified):
                _keep(self._uuids, player, event.uuid)

    def forget_last_commands(self) -> None:
        """Forget what each player typed last, since a refusal after a gap in the log is not about that."""
        self._just_used.clear()

    def last_commands(self, player: str) -> tuple[CommandUsed, ...]:
        """Return the player's last commands, the newest first and each once."""
        return self._commands.get(player.lower(), ())

    def _fold(
        self, into: dict[tuple[str, str], Seen], event: LogEvent, command: str, node: str, value: bool | None
    ) -> None:
        player = event.player.lower()
        earlier = into.get((player, command or node))
        times, world = earlier.times + 1 if earlier else 1, self._worlds.get(player, "")
        seen = Seen(
            event.player, command, node, value, times, event.time, self.events, world, self._uuids.get(player, "")
        )
        _keep(into, seen.key, seen)


def _keep(newest_last: dict[K, T], key: K, value: T) -> None:
    newest_last.pop(key, None)
    newest_last[key] = value
    if len(newest_last) > MOST_KEPT:
        del newest_last[next(iter(newest_last))]
