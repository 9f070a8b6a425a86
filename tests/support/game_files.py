"""What the game writes beside the permissions: players' files, worlds and the log."""

import gzip
import struct

from tests.support.jars import jar

ESSENTIALS = jar(
    "name: Essentials\ncommands:\n  sethome:\n    aliases: [createhome]\n  balance:\n    aliases: [bal]\n"
    "  fly: {}\n  gamemode:\n    aliases: [gmc]\n"
)


class Long(int):
    pass


def nbt(**values):
    return gzip.compress(b"\x0a\0\0" + _payload(values)[1], mtime=0)


def _payload(value):
    if isinstance(value, dict):
        tagged = [(*_payload(item), _payload(name)[1]) for name, item in value.items()]
        return 10, b"".join(bytes([tag]) + name + body for tag, body, name in tagged) + b"\0"
    if isinstance(value, list):
        items = list(map(_payload, value))
        return 9, struct.pack(">bi", items[0][0] if items else 0, len(items)) + b"".join(body for _, body in items)
    if isinstance(value, tuple):
        return 11, struct.pack(f">i{len(value)}i", len(value), *value)
    if isinstance(value, float):
        return 6, struct.pack(">d", value)
    if isinstance(value, str):
        return 8, struct.pack(">H", len(value.encode())) + value.encode()
    return (4, struct.pack(">q", value)) if isinstance(value, Long) else (3, struct.pack(">i", value))


def uid(number):
    return struct.pack(">qq", -number, number)


def in_world(number, mode=0, dimension="minecraft:overworld"):
    """A Bukkit player's file, in the world whose uid.dat is `uid(number)`."""
    inventory = [{"id": "minecraft:stone", "tag": {"Dimension": "minecraft:the_end"}}]
    return nbt(
        Inventory=inventory,
        Dimension=dimension,
        WorldUUIDMost=Long(-number),
        WorldUUIDLeast=Long(number),
        playerGameType=mode,
    )


def logged(*messages, at="12:00:00"):
    return "".join(f"[{at}] [Server thread/INFO]: {message}\n" for message in messages)


def refused(player, command, at="12:00:00"):
    lines = (f"{player} issued server command: {command}", f"[Essentials] {player} was denied access to command.")
    return logged(*lines, at=at)
