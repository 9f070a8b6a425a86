"""Reading one jar for its nodes and commands, within bounds."""

import re
import zipfile
from pathlib import Path

from permtui.model import limits
from permtui.model.errors import DataError
from permtui.model.plugins import CodeNodes, Plugin
from permtui.storage.server.jars.classes import Classes
from permtui.storage.server.jars.commands import commands_in
from permtui.storage.server.jars.nodes import nodes_in
from permtui.storage.server.plugin_descriptors import opened_jar, read_member
from permtui.support.pacing import paced

MOST_MEMBERS = 100_000
MOST_UNPACKED_BYTES = 256 * limits.MEGABYTE
LARGEST_MEMBER_BYTES = limits.MEGABYTE

_LIBRARY = re.compile(
    r"(?:^|/)(?:kotlinx?|scala|fastutil|kyori|bytebuddy|bstats|snakeyaml|hikari|okhttp3|okio|netty|slf4j|gson|jackson"
    r"|apache|javassist|objectweb|jetbrains|mysql|mariadb|mongodb|postgresql|h2|protobuf|google|META-INF)/"
)
_RESOURCES = (".yml", ".yaml", ".properties", ".lang", ".json", ".conf")
_GAME_ASSETS = re.compile(r"(?:^|/)(?:assets/[^/]+/(?!lang/)|data/)")


def read_code(path: Path, plugin: Plugin) -> CodeNodes:
    """Return the nodes and commands in the jar. Raises DataError if it is damaged or over a limit."""
    contents, resources = _unpack(path, plugin)
    nodes = nodes_in(plugin, contents, resources)
    commands = [] if plugin.is_mod else commands_in(Classes(contents), plugin, nodes)
    asked = {node for usage in commands if usage.is_sure for need in usage.needs for node in need.nodes}
    return CodeNodes(sorted({*nodes, *asked}), commands=commands)


def _unpack(path: Path, plugin: Plugin) -> tuple[dict[str, bytes], dict[str, bytes]]:
    """Return the plugin's own classes by name, and its bundled configs and messages."""
    classes, resources = {}, {}
    with opened_jar(path) as jar:
        members = jar.infolist()
        if len(members) > MOST_MEMBERS:
            raise DataError(f"It holds more than the limit of {MOST_MEMBERS:,} files.")
        wanted = [member for member in paced(members) if _is_wanted(member, plugin)]
        if sum(member.file_size for member in wanted) > MOST_UNPACKED_BYTES:
            raise DataError(f"It unpacks to more than the limit of {MOST_UNPACKED_BYTES // limits.MEGABYTE} MB.")
        for member in paced(wanted, 1):
            content = read_member(jar, member)
            if not member.filename.endswith(".class"):
                resources[member.filename] = content
            # Few mods ask for any node, and the rest are full of translation keys that look like nodes.
            elif not plugin.is_mod or b"ermission" in content:
                classes[member.filename.removesuffix(".class")] = content
    return classes, resources


def _is_wanted(member: zipfile.ZipInfo, plugin: Plugin) -> bool:
    name = member.filename
    if member.file_size > LARGEST_MEMBER_BYTES or name.endswith("plugin.yml") or name == plugin.descriptor:
        return False
    if name.endswith(".class"):
        return not _LIBRARY.search(name)
    return name.endswith(_RESOURCES) and not _GAME_ASSETS.search(name)
