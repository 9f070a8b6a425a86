"""Minecraft's own commands."""

from typing import NamedTuple


class VanillaCommand(NamedTuple):
    level: int
    """The operator level that a dedicated server asks for; 0 for everyone."""
    text: str


_BY_LEVEL = {
    0: {
        "help": "List the game's commands",
        "list": "See who is online",
        "me": "Describe an action in chat",
        "msg": "Send a private message",
        "random": "Roll a random number",
        "teammsg": "Write to one's own team",
        "trigger": "Set off a scoreboard trigger",
    },
    2: {
        "advancement": "Give or take advancements",
        "attribute": "Read or change an entity's attributes",
        "bossbar": "Make and change boss bars",
        "clear": "Take items out of inventories",
        "clone": "Copy a region of blocks",
        "damage": "Hurt entities",
        "data": "Read or change the NBT of blocks and entities",
        "datapack": "Switch data packs on and off",
        "defaultgamemode": "Set the game mode of new players",
        "dialog": "Show dialogs to players",
        "difficulty": "Set the difficulty",
        "effect": "Give or take status effects",
        "enchant": "Enchant a held item",
        "execute": "Run a command as, or at, someone else",
        "experience": "Give or take experience",
        "fetchprofile": "Look up a player's profile",
        "fill": "Fill a region with blocks",
        "fillbiome": "Change a region's biome",
        "forceload": "Keep chunks loaded",
        "function": "Run a data pack's function",
        "gamemode": "Change anyone's game mode",
        "gamerule": "Read or change game rules",
        "give": "Give items",
        "item": "Replace or change items in inventories",
        "kill": "Kill players and other entities",
        "locate": "Find structures and biomes",
        "loot": "Drop or give a loot table's items",
        "particle": "Show particles",
        "place": "Place structures and features",
        "playsound": "Play sounds",
        "recipe": "Unlock or lock recipes",
        "reload": "Load the data packs again",
        "return": "End a function with a result",
        "ride": "Mount or dismount entities",
        "rotate": "Turn entities",
        "say": "Announce to everyone",
        "schedule": "Run a function later",
        "scoreboard": "Manage objectives and scores",
        "seed": "See the world's seed",
        "setblock": "Change one block",
        "setworldspawn": "Move the world's spawn",
        "spawnpoint": "Set a player's spawn",
        "spectate": "Watch through an entity's eyes",
        "spreadplayers": "Scatter entities over an area",
        "stopsound": "Silence sounds",
        "stopwatch": "Manage stopwatches",
        "summon": "Create entities",
        "swing": "Swing an entity's arm",
        "tag": "Manage entities' tags",
        "team": "Manage teams",
        "teleport": "Teleport anyone",
        "tellraw": "Send formatted messages",
        "test": "Run game tests",
        "time": "Read or set the time of day",
        "title": "Show titles on screen",
        "version": "See the game's version",
        "waypoint": "Manage the locator bar's waypoints",
        "weather": "Set the weather",
        "worldborder": "Manage the world border",
    },
    3: {
        "ban": "Ban players",
        "ban-ip": "Ban addresses",
        "banlist": "See who is banned",
        "debug": "Record a debug profile",
        "deop": "Take operator status away",
        "kick": "Throw players off the server",
        "op": "Make anyone an operator",
        "pardon": "Lift a player's ban",
        "pardon-ip": "Lift an address's ban",
        "setidletimeout": "Set when idle players are kicked",
        "tick": "Freeze, step or speed up the game",
        "transfer": "Send players to another server",
        "whitelist": "Manage the whitelist",
    },
    4: {
        "jfr": "Make a Java Flight Recorder profile",
        "perf": "Record performance figures",
        "save-all": "Save the worlds now",
        "save-off": "Switch automatic saving off",
        "save-on": "Switch automatic saving on",
        "stop": "Shut the server down",
    },
}
COMMANDS = {name: VanillaCommand(level, text) for level, texts in _BY_LEVEL.items() for name, text in texts.items()}
ALIASES = {"tp": "teleport", "xp": "experience", "tell": "msg", "w": "msg", "tm": "teammsg"}
SELECTOR_LEVEL = 2
"""For `@a` and its kin, which are no command."""

_START_WITH_AN_ARGUMENT = """attribute ban ban-ip clear damage deop enchant fill fillbiome function give kick kill
me msg op pardon pardon-ip particle playsound ride rotate say setblock setidletimeout setworldspawn spawnpoint spectate
spreadplayers stopsound summon tag teammsg teleport tellraw title transfer trigger"""
START_WITH_AN_ARGUMENT = frozenset(_START_WITH_AN_ARGUMENT.split())
"""The commands whose first word is never a fixed one."""
TAKE_A_GAME_MODE = ("gamemode", "defaultgamemode")
"""Each mode was a fixed word of these until 1.19.3, and is an argument since."""
