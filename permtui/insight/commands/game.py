"""The commands that come with the game, the server and the proxies."""

import re
from collections.abc import Mapping
from itertools import accumulate, takewhile
from typing import NamedTuple

from permtui.insight.commands.command import Basis, Command, Need, Typed
from permtui.model.dataset import Dataset
from permtui.model.places import GAME_MODES
from permtui.model.platforms import Platform
from permtui.model.plugins import Plugin
from permtui.model.registered import vanilla
from permtui.support.text import listed


class BuiltIn(NamedTuple):
    name: str
    owner: str
    nodes: tuple[str, ...]
    keeps_its_name: bool = False
    """It is registered before the plugins, and none can take the label from it."""


VANILLA = {**{name: name for name in vanilla.COMMANDS}, **vanilla.ALIASES}
"""Each label, and the command that it redirects to."""

_LITERAL = re.compile(r"[a-z][a-z_-]*")
_MOST_LITERALS = 6
_PAPER_SUBCOMMANDS = {"heap", "entity", "reload", "version", "dumpplugins", "syncloadinfo", "dumpitem", "mobcaps"}
_PAPER_SUBCOMMANDS |= {"playermobcaps", "dumplisteners", "debug", "chunkinfo", "holderinfo", "fixlight"}
_OLDER_RELOAD = "On older servers, and on Spigot, /reload is Bukkit's, which needs bukkit.command.reload."


def _bukkit_labels() -> dict[str, BuiltIn]:
    labels = {}
    for label, name in VANILLA.items():
        labels[label] = labels[f"minecraft:{label}"] = BuiltIn(name, "Minecraft", (f"minecraft.command.{name}",))
    own = {"Bukkit": "help,? plugins,pl version,ver,about reload,rl timings", "Spigot": "restart spigot tps"}
    for owner, commands in {**own, "Paper": "paper mspt"}.items():
        for name, *aliases in (command.split(",") for command in commands.split()):
            early = name in ("timings", "restart", "spigot", "tps", "paper")
            for label in (name, *aliases):
                built_in = BuiltIn(name, owner, (f"bukkit.command.{name}",), early)
                labels[f"{owner.lower()}:{label}"] = built_in
                if label != "reload":
                    labels[label] = built_in
    return labels


BUKKIT = _bukkit_labels()


def bukkit_command(data: Dataset, typed: Typed) -> Command:
    name, owner, nodes, _ = BUKKIT[typed.label]
    if name == "paper" and typed.arguments[:1] and typed.arguments[0] in _PAPER_SUBCOMMANDS:
        nodes = (f"{nodes[0]}.{typed.arguments[0]}", *nodes)
    needs = [Need(nodes)]
    if (
        name == "gamemode"
        and data.server.has_game_mode_nodes
        and typed.arguments[:1]
        and typed.arguments[0] in GAME_MODES
    ):
        needs = [_game_mode_need(typed)]
    if owner == "Minecraft" and any(re.match(r"@[aenprs]\b", argument) for argument in typed.arguments):
        needs.append(Need(("minecraft.command.selector",), "for a selector such as @a"))
    described = vanilla.COMMANDS[name] if owner == "Minecraft" else data.descriptions.find(nodes[0])
    identity, description = typed.whose(owner, name), described.text if described else ""
    command = Command(typed.label, name, owner, Basis.KNOWN, tuple(needs), identity, description)
    return command.noting(_OLDER_RELOAD) if typed.label == "reload" else command


def _game_mode_need(typed: Typed) -> Need:
    """Return Purpur's node for one game mode. That for others includes it, and each includes the command's own."""
    mode, *targets = typed.arguments
    node = f"minecraft.command.gamemode.{mode}"
    if targets and targets[0] != "@s" and not typed.names_sender(targets[0]):
        return Need((f"{node}.other",), "by requires-specific-permission in purpur.yml")
    return Need((node, f"{node}.other"), "by requires-specific-permission in purpur.yml")


def bundled(data: Dataset) -> list[Plugin]:
    """Return a stand-in for each part of the platform whose commands are in a profile, as a plugin's are."""
    platform, server = data.settings.platform, data.server
    if platform is Platform.SPONGE:
        return [Plugin("Sponge", "", version="7" if server.is_before(1, 13) else "")]
    if platform.traits.is_proxy:
        return [Plugin(platform.traits.label, "")]
    parts = {"Purpur": server.is_purpur, "spark": server.is_paper and not server.is_before(1, 21)}
    return [Plugin(name, "") for name, is_there in parts.items() if is_there]


def with_case_note(data: Dataset, command: Command, text: str) -> Command:
    """Return the command with a note if its label was typed with capitals, which newer servers do not take."""
    label = text.split()[0]
    if label == label.lower() or data.settings.platform is not Platform.BUKKIT:
        return command
    note = f"From Minecraft 1.19 a label must match in letter case: a player has to type {label.lower()}."
    return command if data.server.is_before(1, 19) else command.noting(note)


def forge_command(data: Dataset, typed: Typed) -> Command:
    """Return a command on Forge.

    LuckPerms puts a node on each fixed word. Which words are fixed only the running game knows.
    """
    label, name = typed.label, VANILLA.get(typed.label, typed.label)
    most = 0 if data.server.starts_with_an_argument(name) else _MOST_LITERALS
    words = takewhile(_LITERAL.fullmatch, typed.arguments[:most])
    # After a redirect, as from /tp, the rest of the line belongs to the command that it leads to.
    deeper = tuple(accumulate(words, lambda stem, word: f"{stem}.{word}", initial=f"command.{name}"))[name == label :]
    is_vanilla = label in VANILLA
    return Command(
        label,
        name,
        "Minecraft" if is_vanilla else "",
        Basis.KNOWN,
        (Need((f"command.{label}",)),),
        typed.whose("Minecraft", name) if is_vanilla else f"/{label}, if a mod has it, is a command",
        vanilla.COMMANDS[name].text if is_vanilla else "",
        blockers=deeper,
        notes=(f"The rest of the line may be refused by a false {listed(deeper, 'or')}.",) if deeper else (),
    )


def own_labels(platform: Platform) -> Mapping[str, str]:
    """Return the labels that come with a platform other than Bukkit, each with its command's name."""
    has_none = platform.traits.is_proxy or platform in (Platform.HYTALE, Platform.STANDALONE, Platform.OTHER)
    return {} if has_none else VANILLA


def other_command(platform: Platform, typed: Typed) -> Command:
    """Return the command for one of `own_labels`. No file confirms these platforms' nodes, so they are only likely."""
    name = own_labels(platform)[typed.label]
    owner = platform.traits.label if platform is Platform.NUKKIT else "Minecraft"
    need = Need(
        (f"{owner.lower()}.command.{name}",), "only where a mod adds that" if platform is Platform.FABRIC else ""
    )
    return Command(typed.label, name, owner, Basis.LIKELY, (need,), typed.whose(owner, name))
