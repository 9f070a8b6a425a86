"""What the files around LuckPerms say of the game server."""

from collections.abc import Mapping
from typing import NamedTuple

from permtui.model.registered import vanilla


class Server(NamedTuple):
    found: bool = False
    """False for data that lies in no server's folder. Nothing else here is then known."""
    is_paper: bool | None = None
    """False only where a Bukkit server is plainly another, such as Spigot."""
    is_purpur: bool = False
    has_game_mode_nodes: bool = False
    """Whether Purpur is set to ask for a node for each game mode."""
    version: tuple[int, ...] = ()
    """Minecraft's version, such as (1, 18, 2). Empty where no file tells."""
    online_mode: bool | None = None
    behind_proxy: bool = False
    operator_levels: Mapping[str, int] = {}
    new_operator_level: int = 4
    """What `/op` and `auto-op` give."""
    ignores_levels: bool = False
    """`ignore-vanilla-permissions`, with which only the node decides a vanilla command."""
    level_name: str = "world"
    spawn_protection: int = 0
    game_mode: str = "survival"
    jars: tuple[str, ...] = ()
    """The file names of its plugins or mods."""
    recent_players: Mapping[str, tuple[str, ...]] = {}
    """From usercache.json: the ids under each lower-case name."""
    backends: tuple[str, ...] = ()
    """The servers that a proxy's config lists, in lower case."""
    bedrock_prefix: str = ""
    """What Floodgate puts before the name of a Bedrock player."""
    logs_commands: bool = True

    def is_before(self, *version: int) -> bool:
        """Return whether Minecraft is known to be older than this. An unknown version counts as the newest."""
        return bool(self.version) and self.version < version

    def starts_with_an_argument(self, command: str) -> bool:
        """Return whether the first word after this vanilla command is an argument, for which Forge has no node."""
        takes_a_mode = command in vanilla.TAKE_A_GAME_MODE and not self.is_before(1, 19, 3)
        return takes_a_mode or command in vanilla.START_WITH_AN_ARGUMENT

    @property
    def reads_paper_plugins(self) -> bool:
        """Return whether a jar's paper-plugin.yml counts."""
        return self.is_paper is not False and not self.is_before(1, 19, 3)

    @property
    def uses_offline_ids(self) -> bool:
        """Return whether a player's UUID follows from their name. Behind a proxy, the proxy decides that."""
        return self.online_mode is False and not self.behind_proxy
