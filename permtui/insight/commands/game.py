"""The commands that come with the game, the server and the proxies."""

import re
from collections.abc import Mapping
from itertools import accumulate, takewhile
from typing import NamedTuple

from permtui.insight.commands.command import Basis, Command, Need, Typed
from permtui.model.dataset import Dataset
from permtui.model.platforms import Platform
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
_PROXY_COMMANDS = {
    Platform.BUNGEE: {
        **{name: name for name in ("server", "alert", "alertraw", "end", "find", "ip", "send", "perms")},
        "gkick": "kick",
        "glist": "list",
        "greload": "reload",
    },
    Platform.VELOCITY: {name: name for name in ("server", "glist", "send")},
}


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
    if owner == "Minecraft" and any(re.match(r"@[aenprs]\b", argument) for argument in typed.arguments):
        needs.append(Need(("minecraft.command.selector",), "for a selector such as @a"))
    described = vanilla.COMMANDS[name] if owner == "Minecraft" else data.descriptions.find(nodes[0])
    identity, description = typed.whose(owner, name), described.text if described else ""
    command = Command(typed.label, name, owner, Basis.KNOWN, tuple(needs), identity, description)
    return command.noting(_OLDER_RELOAD) if typed.label == "reload" else command


def forge_command(typed: Typed) -> Command:
    """LuckPerms puts a node on each fixed word. Which words are fixed only the running game knows."""
    label, name = typed.label, VANILLA.get(typed.label, typed.label)
    words = takewhile(_LITERAL.fullmatch, typed.arguments[:_MOST_LITERALS])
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
    """The labels that come with a platform other than Bukkit, each with its command's name."""
    if platform in (Platform.HYTALE, Platform.STANDALONE, Platform.OTHER):
        return {}
    return _PROXY_COMMANDS.get(platform, VANILLA)


def other_command(platform: Platform, typed: Typed) -> Command:
    """One of `own_labels`. These platforms' nodes follow a habit that no file confirms, so they are only likely."""
    name = own_labels(platform)[typed.label]
    owner = platform.traits.label if platform in (*_PROXY_COMMANDS, Platform.NUKKIT) else "Minecraft"
    need = Need(
        (f"{owner.lower()}.command.{name}",), "only where a mod adds that" if platform is Platform.FABRIC else ""
    )
    return Command(typed.label, name, owner, Basis.LIKELY, (need,), typed.whose(owner, name))
