"""The server's own settings and operators, as far as answers depend on them."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.model.places import GAME_MODES
from permtui.model.platforms import Platform
from permtui.model.problems import Problem, Scope, Severity
from permtui.model.server import Server
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.scalars import java_text, spelt_boolean
from permtui.storage.documents.tree import Map, Node
from permtui.storage.documents.yaml_reader import parse_yaml
from permtui.storage.file_cache import FileCache, Loaded, taken
from permtui.storage.server.names import PlayerList, read_player_list
from permtui.storage.server.properties import Properties, parse_properties

_SIGNS_OF_PAPER = ("config/paper-global.yml", "paper.yml", "version_history.json", "plugins/.paper-remapped")
_GAME_MODES = {str(number): mode for number, mode in enumerate(GAME_MODES)}
_VELOCITY_ONLINE_MODE = re.compile(rb"^online-mode\s*=\s*(true|false)", re.MULTILINE)
_VELOCITY_SERVERS = re.compile(rb"^\[servers\](.*?)(?=^\[|\Z)", re.MULTILINE | re.DOTALL)
_VELOCITY_BACKEND = re.compile(rb"""^\s*["']?([\w.-]+)["']?\s*=\s*["']""", re.MULTILINE)
_GAME_MODE_NODES = re.compile(rb"^ +requires-specific-permission: *true", re.MULTILINE)
"""The key occurs once in purpur.yml, which is too long to parse at every start."""
_CURRENT_VERSION = re.compile(rb'"currentVersion"[^,}]*?MC: (\d{1,4}(?:\.\d{1,4}){1,2})')
_VERSION = re.compile(r"(?:sponge(?:forge|vanilla|neo)-)?(\d{1,4}(?:\.\d{1,4}){1,2})-", re.IGNORECASE)
_BEDROCK_CONFIGS = (
    "plugins/floodgate/config.yml",
    "plugins/floodgate-bukkit/config.yml",
    "config/floodgate/config.yml",
)
_FORWARDING_MODS = re.compile(r"fabricproxy|proxy-?compatible-?forge|neoforwarding|ambassador", re.IGNORECASE)


class Surroundings(NamedTuple):
    server: Server = Server()
    recent: PlayerList | None = None
    """usercache.json."""
    operators: PlayerList | None = None
    operator_names: Collection[str] = ()
    """Nukkit's, who are listed by name alone."""


class ServerFiles:
    """This reads the YAML files in a server's root. One that is broken is reported, and counts as empty."""

    def __init__(self, files: FileCache, root: Path, problems: list[Problem]) -> None:
        self.root = root
        self.cache = files
        self.problems = problems

    def text(self, file: str, path: str) -> str:
        return java_text(self._node(file, path)) or ""

    def flag(self, file: str, path: str) -> bool | None:
        return spelt_boolean(self._node(file, path))

    def keys(self, file: str, path: str) -> list[str]:
        node = self._node(file, path)
        return list(node.present()) if isinstance(node, Map) else []

    def has(self, *names: str) -> bool:
        return any((self.root / name).exists() for name in names)

    def warn_of(self, fault: Problem | None) -> None:
        if fault and (warning := fault._replace(severity=Severity.WARNING)) not in self.problems:
            self.problems.append(warning)

    def _node(self, file: str, path: str) -> Node | None:
        node, fault = self.cache.get(self.root / file, lambda content: parse_yaml(decode(content).text))
        self.warn_of(fault)
        for key in path.split("."):
            node = node.get(key) if isinstance(node, Map) else None
        return node


def read_surroundings(files: ServerFiles, platform: Platform) -> Surroundings:
    cache, root, problems, traits = files.cache, files.root, files.problems, platform.traits
    recent = taken(cache.get(root / "usercache.json", read_player_list), problems)
    operators, names = None, None
    if traits.operators_file == "ops.txt":
        names = taken(cache.get(root / "ops.txt", _read_names, Scope.OPERATORS), problems)
    elif traits.operators_file:
        operators = taken(cache.get(root / traits.operators_file, read_player_list, Scope.OPERATORS), problems)
    # On Sponge no node follows from being an operator, but an admin who is one should be told so.
    listed = cache.get(root / "ops.json", read_player_list).value if platform is Platform.SPONGE else operators
    loaded: Loaded[Properties] = cache.get(root / "server.properties", parse_properties)
    files.warn_of(loaded.fault)
    properties = loaded.value or Properties({})
    jars = tuple(p.name for p in cache.listing(root / traits.plugin_folder, [], Scope.NONE) if p.suffix == ".jar")
    on_bukkit = platform is Platform.BUKKIT
    game_mode = properties.text("gamemode", "survival").lower()
    server = Server(
        found=True,
        is_paper=_is_paper(files) if on_bukkit else None,
        is_purpur=on_bukkit and files.has("purpur.yml"),
        has_game_mode_nodes=bool(cache.get(root / "purpur.yml", _GAME_MODE_NODES.search).value),
        version=_version(files, platform, jars),
        online_mode=_online_mode(files, platform, properties),
        behind_proxy=_forwards(files) if on_bukkit else any(map(_FORWARDING_MODS.search, jars)),
        operator_levels=listed.levels if listed else {},
        new_operator_level=properties.number("op-permission-level", 4),
        ignores_levels=on_bukkit and files.flag("commands.yml", "ignore-vanilla-permissions") is True,
        level_name=properties.level_name,
        spawn_protection=properties.number("spawn-protection", 16) if loaded.value else 0,
        game_mode=_GAME_MODES.get(game_mode, game_mode),
        jars=jars,
        recent_players=recent.by_name if recent else {},
        backends=tuple(name.lower() for name in _backends(files, platform)),
        bedrock_prefix=_bedrock_prefix(files, jars),
        logs_commands=files.flag("spigot.yml", "commands.log") is not False,
    )
    return Surroundings(server, recent, operators, names or ())


def _is_paper(files: ServerFiles) -> bool | None:
    """Return whether the server is Paper, which writes its own config whenever it writes spigot.yml."""
    if files.has(*_SIGNS_OF_PAPER):
        return True
    return False if files.has("spigot.yml") else None


def _version(files: ServerFiles, platform: Platform, jars: Collection[str]) -> tuple[int, ...]:
    """Return Minecraft's version, from Paper's own record or from the names of the platform's files."""
    cache, root = files.cache, files.root
    if platform is Platform.BUKKIT:
        if found := cache.get(root / "version_history.json", _CURRENT_VERSION.search).value:
            return tuple(map(int, found[1].split(b".")))
        # Paper moved its config in 1.19, so this is the newest version that the folder can be.
        return (1, 18, 2) if files.has("paper.yml") and not files.has("config/paper-global.yml") else ()
    names = [path.name for path in cache.listing(root / "libraries/net/minecraftforge/forge", [], Scope.NONE)]
    if platform is Platform.SPONGE:
        beside = (path.name for path in cache.listing(root, [], Scope.NONE))
        names += [name for name in (*jars, *beside) if name.lower().startswith("sponge")]
    return max((tuple(map(int, named[1].split("."))) for named in map(_VERSION.match, names) if named), default=())


def _backends(files: ServerFiles, platform: Platform) -> list[str]:
    if platform is Platform.VELOCITY:
        section = _VELOCITY_SERVERS.search(_velocity_config(files))
        return [name.decode() for name in _VELOCITY_BACKEND.findall(section[1])] if section else []
    return files.keys("config.yml", "servers") if platform is Platform.BUNGEE else []


def _velocity_config(files: ServerFiles) -> bytes:
    return files.cache.get(files.root / "velocity.toml", bytes).value or b""


def _bedrock_prefix(files: ServerFiles, jars: Collection[str]) -> str:
    if not any("floodgate" in jar.lower() for jar in jars):
        return ""
    return next(filter(None, (files.text(file, "username-prefix") for file in _BEDROCK_CONFIGS)), "")


def _forwards(files: ServerFiles) -> bool:
    return bool(
        files.flag("spigot.yml", "settings.bungeecord")
        or files.flag("config/paper-global.yml", "proxies.velocity.enabled")
        or files.flag("paper.yml", "settings.velocity-support.enabled")
    )


def _online_mode(files: ServerFiles, platform: Platform, properties: Properties) -> bool | None:
    if platform is Platform.BUNGEE:
        return files.flag("config.yml", "online_mode")
    if platform is Platform.VELOCITY:
        found = _VELOCITY_ONLINE_MODE.search(_velocity_config(files))
        return found[1] == b"true" if found else None
    # On Bedrock a UUID never comes from Mojang, whatever its version.
    is_stated = platform is not Platform.NUKKIT and properties.text("online-mode")
    return properties.flag("online-mode") if is_stated else None


def _read_names(content: bytes) -> frozenset[str]:
    if b"\0" in content[:1000] and not content.startswith((b"\xff\xfe", b"\xfe\xff")):
        raise DataError("This should be a list of names, one on each line.", line=1)
    return frozenset(name for line in decode(content).text.splitlines() if (name := line.strip().lower()))
