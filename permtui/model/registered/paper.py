"""The permissions that Paper registers as it starts."""

from typing import NamedTuple

from permtui.model.registered.vanilla import COMMANDS

OWNER = "Paper"
VANILLA = "minecraft.command"


class PaperNode(NamedTuple):
    default: str
    parent: str
    text: str


PURPUR_COMMANDS = ("compass", "credits", "demo", "ping", "ram", "rambar", "tpsbar", "uptime")
"""Purpur adds these beside the game's own commands, so an operator's level counts for them too."""
PURPUR_LEVEL = 2

_FOR_EVERYONE = ("help", "me", "msg", "teammsg", "trigger")

NODES = {
    "craftbukkit": PaperNode("op", "", "All of Bukkit's own commands and broadcasts."),
    "bukkit.command": PaperNode("op", "craftbukkit", "Bukkit's own commands: /help, /plugins, /reload and /version."),
    "bukkit.command.help": PaperNode("true", "bukkit.command", "Read the plugins' help, with /help."),
    "bukkit.command.plugins": PaperNode("true", "bukkit.command", "See which plugins are installed, with /plugins."),
    "bukkit.command.reload": PaperNode("op", "bukkit.command", "Load every plugin again, with /reload."),
    "bukkit.command.version": PaperNode("true", "bukkit.command", "See which server software runs, with /version."),
    "bukkit.broadcast": PaperNode("op", "craftbukkit", "Hear both kinds of broadcast."),
    "bukkit.broadcast.admin": PaperNode("op", "bukkit.broadcast", "Hear broadcasts meant for staff."),
    "bukkit.broadcast.user": PaperNode("true", "bukkit.broadcast", "Hear broadcasts meant for everyone."),
    "minecraft": PaperNode("op", "", "All of the game's own commands and tools."),
    "minecraft.nbt.place": PaperNode("op", "minecraft", "In creative, place blocks whose NBT is restricted."),
    "minecraft.nbt.copy": PaperNode("true", "minecraft", "In creative, pick up a block with its NBT."),
    "minecraft.debugstick": PaperNode("op", "minecraft", "Use the debug stick in creative."),
    "minecraft.debugstick.always": PaperNode("false", "", "Use the debug stick in any game mode."),
    "minecraft.commandblock": PaperNode("op", "minecraft", "Place and edit command blocks."),
    VANILLA: PaperNode("op", "minecraft", "Every one of the game's own commands, /op and /stop among them."),
    f"{VANILLA}.selector": PaperNode("op", VANILLA, "Use selectors such as @a in commands."),
    "minecraft.admin.command_feedback": PaperNode("op", VANILLA, "Be told when others use the game's commands."),
    **{
        f"{VANILLA}.{name}": PaperNode("true" if name in _FOR_EVERYONE else "op", VANILLA, f"{text}, with /{name}.")
        for name, (_, text) in COMMANDS.items()
    },
}
