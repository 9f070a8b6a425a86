"""What EssentialsX does beyond its profile: labels that it gives up, arguments that need parsing, jails and mutes."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePath

from permtui.insight.commands.allowances import allowance_of, installed_limits, limit_gate
from permtui.insight.commands.command import Command, Need, Typed
from permtui.insight.commands.logic import Logic
from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.sender import Sender
from permtui.model.contexts import Pair
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin, PluginCommand, Plugins
from permtui.model.profiles import Profile
from permtui.model.times import show_time
from permtui.support.text import listed

_NAME = "Essentials"
_FOLDER = "plugins/Essentials"
_CONFIG = f"{_FOLDER}/config.yml"
_MODES = {
    "creative": re.compile(r"e?gmc|1|c|.*creat.*"),
    "survival": re.compile(r"e?gms|0|s|.*survi.*"),
    "adventure": re.compile(r"e?gma|2|a|.*advent.*"),
    "spectator": re.compile(r"e?gmsp|3|sp|.*spec.*"),
}
_NEXT_MODE = re.compile(r"e?gmt|t|.*(toggle|cycle).*")
_COLOURS = """black dark_blue dark_green dark_aqua dark_red dark_purple gold gray dark_gray blue green aqua red
light_purple yellow white"""
_FORMATS = {"l": "bold", "m": "strikethrough", "n": "underline", "o": "italic", "r": "reset"}
_CODES = {
    **{f"{code:x}": ("color", name) for code, name in enumerate(_COLOURS.split())},
    **{code: ("format", name) for code, name in _FORMATS.items()},
    "k": ("magic", "obfuscated"),
}
"""The node for each `&` code's kind, and the node for that code alone, which overrules it."""
_CODE = re.compile(r"&(#[0-9a-f]{6}|[0-9a-fk-or])", re.IGNORECASE)
_PATTERN_SECONDS = 0.05
_BY_ARGUMENT = {
    "back": "A false essentials.back.into.<world> stops it, and after a death it needs essentials.back.ondeath.",
    "gamemode": "Each mode also needs essentials.gamemode.<mode>, or essentials.gamemode.all.",
    "kit": "Each kit also needs essentials.kits.<kit>.",
    "spawnmob": "Each mob also needs essentials.spawnmob.<mob>.",
}
"""What is said of a command that was typed without its argument, or whose target is not known."""
_SPEAKING = ("msg", "r", "me")
_MOVING_ONESELF = ("bottom", "home", "jump", "top", "tpo", "tpoffline", "tppos", "tpr", "world")
_EXEMPTIONS = {**{name: name for name in ("ban", "kick", "kill", "mute", "sudo", "tempban")}, "togglejail": "jail"}
"""The commands that spare a player who has `essentials.<word>.exempt`, each with that word."""
_DEFAULT_NICK_LENGTH = 30
_NEEDED_IN_JAIL = {
    "build": ("interact", "block-damage", "break", "place"),
    "break": ("interact", "block-damage", "break"),
    "place": ("interact", "place"),
    **dict.fromkeys(("chest", "use", "interact"), ("interact",)),
}
_LAST_SHOWN = 10**11
"""A term that ends later than this many seconds after 1970 has no date that can be shown."""


class Essentials(Logic):
    def turns_off(self, plugins: Plugins, label: str) -> str:
        config = plugins.settings(_CONFIG)
        # Both lists have an older form, with a key for each command. For `disable-`, its value is not looked at.
        is_off = label in _listed(config, "disabled-commands") or f"disable-{label}" in config.children
        return f"Essentials' /{label} is turned off by disabled-commands in {_CONFIG}." if is_off else ""

    def hands_over(self, plugins: Plugins, label: str, command: PluginCommand) -> bool:
        """Return True unless the config keeps the command, or the label is one of its aliases that start with `e`."""
        config, name = plugins.settings(_CONFIG), command.name
        keeps = name in _listed(config, "overridden-commands") or config.get(f"override-{name}").is_on()
        return not keeps and (label == name or not label.startswith("e"))

    def finds_unlisted(self, plugin: Plugin, other: Profile) -> bool:
        return other.seen_by_essentials and not plugin.is_older(2, 19)

    def refined(self, plugins: Plugins, command: Command, typed: Typed) -> Command:
        name, config = command.name, plugins.settings(_CONFIG)
        if typed.label == "essversion":
            return command._replace(needs=())
        if name in _FURTHER:
            further = [need for need in _FURTHER[name](plugins, typed) if need not in command.needs]
            command = command._replace(needs=(*command.needs, *further))
        if name in _BY_ARGUMENT and len(command.needs) == 1:
            command = command.noting(_BY_ARGUMENT[name])
        if name == "nick":
            command = command._replace(blockers=tuple(f"essentials.nick.{own}" for _, own in _codes_in(typed)))
        if config.fault:
            command = command.doubting(f"{config.fault.place} cannot be read: {config.fault.message}")
        if self.turns_off(plugins, name):
            command = command.noting(f"disabled-commands in {_CONFIG} turns off only /{name}, not its aliases.")
        if name in _listed(config, "player-commands"):
            unused = f"Essentials' config lists {name} under player-commands, which does nothing with LuckPerms."
            command = command._replace(notes_if_refused=(unused,))
        return command

    def action_gates(self, sender: Sender, action: str) -> Iterable[Gate]:
        nodes = [f"essentials.jail.allow-{verb}" for verb in _NEEDED_IN_JAIL.get(action, ())]
        lacking = [node for node in nodes if not sender.holds(node)]
        if lacking or action == "pvp":
            yield from _unreadable_state(sender)
            effect = f"and lacks {listed(lacking)}" if lacking else "and so cannot hit anyone"
            allowing = (Cure(f"Grant {node}", node) for node in lacking)
            yield from _punishment(sender, "jailed", "jail", effect, _release(sender), *allowing)

    def gates(self, sender: Sender, command: Command) -> Iterable[Gate]:
        own = [call for call in command.calls if call.logic == "essentials"]
        plugins = sender.engine.data.plugins
        muted = _listed(plugins.settings(_CONFIG), "mute-commands")
        # For an alias in commands.yml, Essentials looks at the commands that it runs.
        is_alias = command.label in plugins.files.aliases and command.calls
        labels = [call.typed.label for call in command.calls] if is_alias else [command.label]
        stopped = [label for label in labels if label.replace("/", "") in muted or "*" in muted]
        if own or stopped:
            yield from _unreadable_state(sender)
        if stopped:
            yield from _mute(sender, f"and mute-commands in {_CONFIG} stops /{stopped[0]}")
        for call in own:
            name, typed = call.name, call.typed
            yield from _jail(sender, name, typed)
            if name in _SPEAKING or (name == "mail" and typed.arguments[:1] in (("send",), ("sendtemp",))):
                yield from _mute(sender, "so cannot write to anyone")
            if name in _GATES:
                yield from _GATES[name](sender, typed)
            if name in _EXEMPTIONS:
                yield from _exemption(sender, name, typed)

    def caveats(self, plugins: Plugins, command: Command) -> Iterable[str]:
        names = {call.name for call in command.calls if call.logic == "essentials"}
        if names and plugins.settings(f"{_FOLDER}/jail.yml").get("jails").children:
            yield "Those who are jailed are listed too."
        if not names.isdisjoint(_SPEAKING) or command.label in _listed(plugins.settings(_CONFIG), "mute-commands"):
            yield "Those who are muted are listed too."

    def spends(self, sender: Sender, command: Command) -> bool:
        """Return False for moving a home that is there, and for setting another player's."""
        homes = (_home_named(call.typed, "home") for call in command.calls if call.name == "sethome")
        owner, name = next(homes, ("", ""))
        return (not owner or sender.is_named(owner)) and name not in _homes(sender)

    def contexts(self, plugins: Plugins, uuid: str, now: float) -> Iterable[Pair]:
        """Yield the jail, mute and AFK contexts, which Essentials registers only where Vault is installed."""
        if not any(plugin.name == "Vault" for plugin in plugins.files.plugins):
            return
        state = _state(plugins, uuid)
        is_jailed = _is_in_force(state, "jailed", "jail", now)
        flags = {"jailed": is_jailed, "muted": _is_in_force(state, "muted", "mute", now)}
        flags |= {"afk": state.get("afk").is_on(), "vanished": False}
        yield from ((f"essentials:{key}", str(value).lower()) for key, value in flags.items())
        yield from (("essentials:jail", jail.lower()) for jail in state.get("jail").texts if is_jailed)


def _listed(config: Setting, key: str) -> list[str]:
    return [text.lower() for text in config.get(key).texts]


def _need(purpose: str, *nodes: str) -> Need:
    return Need(tuple(f"essentials.{node}" for node in nodes), purpose)


def _argument(typed: Typed, index: int) -> str:
    return "".join(typed.arguments[index : index + 1])


# The needs that depend on how an argument is parsed, or on the player's own file.


def _game_mode(_: Plugins, typed: Typed) -> Iterator[Need]:
    mode, player = _mode_and_player(typed)
    if mode:
        yield _need(f"for {mode} mode", f"gamemode.{mode}", "gamemode.all")
    elif typed.sender and _NEXT_MODE.fullmatch(_argument(typed, 0) or typed.label):
        now = dict(typed.sender.contexts).get("gamemode", "survival")
        after = {"survival": "creative", "creative": "adventure"}.get(now, "survival")
        yield _need(f"for {after} mode, which follows {now}", f"gamemode.{after}", "gamemode.all")
    # After a mode, the sender's own name is passed over. In place of one, as in `/gmc Pip`, it is no mode.
    if player and not (typed.names_sender(player) and len(typed.arguments) > 1):
        yield _need("for naming a player", "gamemode.others")


def _mode_and_player(typed: Typed) -> tuple[str, str]:
    def mode_in(word: str) -> str:
        return next((mode for mode, spelling in _MODES.items() if spelling.fullmatch(word)), "")

    first = _argument(typed, 0)
    if mode_in(first) or _NEXT_MODE.fullmatch(first):
        return mode_in(first), _argument(typed, 1)
    return mode_in(typed.label), first if mode_in(typed.label) else ""


def _kits(_: Plugins, typed: Typed) -> Iterator[Need]:
    yield from (_need("for that kit", f"kits.{kit}") for kit in _argument(typed, 0).split(",") if kit)
    if (player := _argument(typed, 1)) and not typed.names_sender(player):
        yield _need("for another player", "kit.others")


def _mobs(_: Plugins, typed: Typed) -> Iterator[Need]:
    mobs = [mob.partition(":")[0] for mob in _argument(typed, 0).split(",") if mob]
    yield from (_need("for that mob", f"spawnmob.{mob}") for mob in mobs if mob)
    if len(mobs) > 1:
        yield _need("for a stack of mobs", "spawnmob.stack")


def _warp(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    warp = _argument(typed, 0)
    if not warp or warp.isdigit():
        yield _need("to list the warps", "warp.list")
        return
    if plugins.settings(_CONFIG).get("per-warp-permission").is_on():
        yield _need("for that warp", f"warps.{warp}")
    if len(typed.arguments) == 2 and not typed.names_sender(typed.arguments[1]):
        yield _need("for another player", "warp.others", "warp.otherplayers")


def _set_warp(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    warp = _argument(typed, 0)
    if warp and plugins.settings(f"{_FOLDER}/warps/{re.sub(r'[^a-z0-9-]', '_', warp)}.yml").is_set:
        yield _need("to move a warp that exists", f"warp.overwrite.{re.sub(r'[^a-z0-9]', '_', warp)}")


def _of_another(name: str, typed: Typed) -> Iterator[Need]:
    """These commands take their first argument for a player if it names one, and else for an item, a radius or text."""
    other = typed.sender.other(typed.arguments[0]) if typed.sender and typed.arguments else None
    if other and other is not typed.sender:
        yield _need("for another player", f"{name}.others")
    if name == "afk" and typed.arguments[1 if other else 0 :]:
        yield _need("for leaving a message", "afk.message")


def _mail(_: Plugins, typed: Typed) -> Iterator[Need]:
    if _argument(typed, 0) == "clear" and _argument(typed, 1) and not _argument(typed, 1).isdigit():
        yield _need("for another player's mail", "mail.clear.others")


def _time(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    if typed.arguments or typed.label.endswith(("day", "night")):
        yield _need("to change the time", "time.set")
        world = _argument(typed, 2 if _argument(typed, 0) in ("set", "add") else 1) or typed.world
        if world and plugins.settings(_CONFIG).get("world-time-permissions").is_on():
            named = [] if world in ("*", "all") else [f"time.world.{world}"]
            yield _need("for that world", *named, "time.world.all")


def _world(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    """Without a world, it leads into the Nether or out of it. A number counts the main world's three from 0."""
    world = _argument(typed, 0)
    main = typed.sender.engine.data.server.level_name.lower() if typed.sender else "world"
    numbered = {"0": main, "1": f"{main}_nether", "2": f"{main}_the_end"}
    world = numbered.get(world or ("0" if typed.world == numbered["1"] else "1"), world)
    if plugins.settings(_CONFIG).get("world-teleport-permissions").is_on():
        yield _need("for that world", f"worlds.{world}")


def _item(plugins: Plugins, typed: Typed, index: int = 0) -> Iterator[Need]:
    def plain(name: str) -> str:
        return name.strip().removeprefix("minecraft:").partition(":")[0].replace("_", "")

    config, item = plugins.settings(_CONFIG), plain(_argument(typed, index))
    if item and config.get("permission-based-item-spawn").is_on():
        yield _need("for that item", f"itemspawn.item-{item}", "itemspawn.item-all")
    elif item and item in map(plain, ",".join(_listed(config, "item-spawn-blacklist")).split(",")):
        yield _need("for an item on item-spawn-blacklist", "itemspawn.exempt")


def _home_named(typed: Typed, default: str = "") -> tuple[str, str]:
    """Return the owner, if one is named, and the home. Essentials takes `Pip:base`, and mostly `Pip base` too."""
    words = _argument(typed, 0).split(":") if ":" in _argument(typed, 0) else typed.arguments
    return (words[0], words[1]) if len(words) > 1 else ("", "".join(words) or default)


def _set_home(_: Plugins, typed: Typed) -> Iterator[Need]:
    if (owner := _home_named(typed)[0]) and not typed.names_sender(owner):
        yield _need("for another player", "sethome.others")


def _delete_home(_: Plugins, typed: Typed) -> Iterator[Need]:
    if _home_named(typed)[0]:
        yield _need("for naming a player", "delhome.others")


def _home(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    owner, _, name = _argument(typed, 0).rpartition(":")
    homes = _homes(typed.sender.other(owner) if owner else typed.sender) if typed.sender else {}
    # A name that is no home of the sender's leads to their only one, and that is what `Pip:base` is without the node.
    is_only_home = len(homes) == 1 and (not owner or typed.names_sender(owner))
    if owner and not (is_only_home and name in homes):
        yield _need("for naming a player", "home.others")
    if name == "bed":
        yield _need("for a bed", "home.bed")
        return
    home = homes.get(name) or (next(iter(homes.values())) if is_only_home else None)
    if home and _asks_for_world(plugins, "world-home-permissions", typed.world, _world_of(home)):
        yield _need("for a home in another world", f"worlds.{_world_of(home)}")


def _back(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    mover = _moved_by(typed.sender, "back", typed) if typed.sender else None
    if mover and (world := _world_of(_state(plugins, mover.uuid).get("lastlocation"))):
        # It is true by default for every world, so only a denial stops it.
        if typed.sender and typed.sender.value(node := f"essentials.back.into.{world}") is False:
            yield Need((node,), "for the world that it leads to")
        if mover is typed.sender and _asks_for_world(plugins, "world-teleport-permissions", typed.world, world):
            yield _need("for another world", f"worlds.{world}")


def _asks_for_world(plugins: Plugins, setting: str, start: str, world: str) -> bool:
    return world not in (start, "") and plugins.settings(_CONFIG).get(setting).is_on()


def _nick_in(typed: Typed) -> str:
    """Return the nickname, in the case in which it was typed."""
    nick = "".join((typed.as_written or typed.arguments)[:2][-1:])
    return "" if nick.lower() == "off" else nick


def _codes_in(typed: Typed) -> list[tuple[str, str]]:
    return [_CODES.get(code.lower(), ("rgb", "rgb")) for code in dict.fromkeys(_CODE.findall(_nick_in(typed)))]


def _nick(plugins: Plugins, typed: Typed) -> Iterator[Need]:
    if len(typed.arguments) > 1:
        yield _need("for naming a player", "nick.others")
    for kind, own in _codes_in(typed):
        # A code's own node counts only where it is set, so not for an operator as such.
        cause = typed.sender.explain(f"essentials.nick.{own}").cause if typed.sender else None
        counts = cause is None or cause.entry is not None
        yield _need("for that & code", *dict.fromkeys((f"nick.{kind}", f"nick.{own if counts else kind}")))
    nick = _nick_in(typed)
    if not re.fullmatch(r"[a-zA-Z0-9_]*", _CODE.sub("", nick)):
        yield _need("for such characters", "nick.allowunsafe")
    patterns = plugins.settings(_CONFIG).get("nick-blacklist").texts
    if nick and any(_is_found(pattern, _CODE.sub(r"§\1", nick)) for pattern in patterns):
        yield _need("for a name on nick-blacklist", "nick.blacklist.bypass")


def _is_found(pattern: str, text: str) -> bool:
    import regex

    try:
        return regex.search(pattern, text, timeout=_PATTERN_SECONDS) is not None
    except (regex.error, TimeoutError, RecursionError, OverflowError):
        return False  # Essentials skips a pattern that it cannot compile


_FURTHER: dict[str, Callable[[Plugins, Typed], Iterator[Need]]] = {
    "afk": lambda _, typed: _of_another("afk", typed),
    "back": _back,
    "clearinventory": lambda _, typed: _of_another("clearinventory", typed),
    "delhome": _delete_home,
    "gamemode": _game_mode,
    "give": lambda plugins, typed: _item(plugins, typed, 1),
    "home": _home,
    "item": _item,
    "kit": _kits,
    "mail": _mail,
    "near": lambda _, typed: _of_another("near", typed),
    "nick": _nick,
    "sethome": _set_home,
    "setwarp": _set_warp,
    "spawnmob": _mobs,
    "time": _time,
    "warp": _warp,
    "world": _world,
}


# The player's state, which Essentials keeps in userdata.


def _state(plugins: Plugins, uuid: str) -> Setting:
    return plugins.settings(f"{_FOLDER}/userdata/{uuid}.yml") if uuid else Setting()


def _state_of(player: Sender) -> Setting:
    return _state(player.engine.data.plugins, player.uuid)


def _homes(player: Sender | None) -> dict[str, Setting]:
    return {name.lower(): home for name, home in _state_of(player).get("homes").children.items()} if player else {}


def _world_of(location: Setting) -> str:
    return (location.get("world-name").text or location.get("world").text or "").lower()


def _is_in_force(state: Setting, flag: str, term: str, now: float) -> bool:
    """Return whether the jail or mute holds. The file still shows one that ran out while the player was away."""
    ends = state.get(f"timestamps.{term}").number()
    return state.get(flag).is_on() and not 0 < ends < now * 1000


def _punishment(player: Sender, flag: str, term: str, effect: str, *cures: Cure) -> Iterator[Gate]:
    state = _state_of(player)
    if _is_in_force(state, flag, term, player.engine.now):
        ends = state.get(f"timestamps.{term}").number() // 1000
        until = f" until {show_time(ends)}" if 0 < ends < _LAST_SHOWN else ""
        text = f"{player.name} is {flag}{until}, {effect}."
        yield Gate(flag, Says.REFUSES, text, _NAME, place=state.get(flag).place, cures=cures)


def _unreadable_state(player: Sender) -> Iterator[Gate]:
    if fault := _state_of(player).fault:
        yield Gate("player-state", Says.UNKNOWN, f"Whether {player.name} is jailed or muted is unknown. {fault}", _NAME)


def _mute(player: Sender, effect: str) -> Iterator[Gate]:
    return _punishment(player, "muted", "mute", effect, Cure(f"Unmute {player.name}", command=f"/mute {player.name}"))


def _release(player: Sender) -> Cure:
    return Cure(f"Release {player.name}", command=f"/togglejail {player.name}")


def _jail(sender: Sender, name: str, typed: Typed) -> Iterator[Gate]:
    node = f"essentials.jail.allow.{'msg' if name == 'r' else name}"
    if _is_in_force(_state_of(sender), "jailed", "jail", sender.engine.now) and not sender.holds(node):
        allow = Cure(f"Let {sender.name} use /{name} in jail", node)
        yield from _punishment(sender, "jailed", "jail", f"and lacks {node}", _release(sender), allow)
    elif name == "gamemode":
        mode, named = _mode_and_player(typed)
        if (mode or typed.arguments) and (player := sender.other(named) if named else sender):
            yield from _punishment(player, "jailed", "jail", "and the jail keeps their game mode", _release(player))
    elif player := _moved_by(sender, name, typed):
        yield from _punishment(player, "jailed", "jail", "and the jail undoes the teleport", _release(player))


def _moved_by(sender: Sender, name: str, typed: Typed) -> Sender | None:
    """Return the player whom the command teleports, if it is known to teleport anyone."""
    count, first = len(typed.arguments), _argument(typed, 0)
    if name in ("tphere", "tpohere") or (name in ("tp", "tpo") and count in (2, 4)):
        return sender.other(first)
    if name in ("back", "spawn"):
        return sender.other(first) if first else sender
    if name == "warp" and first and not first.isdigit():
        return sender.other(typed.arguments[1]) if count == 2 else sender
    if name == "home" and first not in (*_homes(sender), "bed") and ":" not in first and len(_homes(sender)) > 1:
        return None  # it only lists the homes
    return sender if name in _MOVING_ONESELF or (name == "tp" and count) else None


# What refuses for another reason than a node that the sender lacks.


def _request(sender: Sender, typed: Typed) -> Iterator[Gate]:
    node = "essentials.tpaccept"
    other = sender.other(typed.arguments[0]) if typed.arguments else None
    if other is None:
        yield Gate("other-player", Says.SOMETIMES, f"The other player needs {node}.", _NAME)
    elif other is sender:
        yield Gate("other-player", Says.REFUSES, "A request cannot be sent to oneself.", _NAME)
    elif not other.holds(node):
        text = f"{other.name} lacks {node}, so cannot be asked."
        cure = Cure(f"Grant {other.name} {node}", command=f"/lp user {other.name} permission set {node}")
        yield Gate("other-player", Says.REFUSES, text, _NAME, cures=(cure,))
    else:
        yield from _refuses_teleports(sender, typed)


def _refuses_teleports(sender: Sender, typed: Typed) -> Iterator[Gate]:
    for other in filter(None, map(sender.other, typed.arguments[: 2 if len(typed.arguments) == 2 else 1])):
        if not (enabled := _state_of(other).get("teleportenabled")).is_on(default=True):
            cure = Cure(f"Turn teleports on for {other.name}", command=f"/tptoggle {other.name} on")
            text = f"{other.name} has turned teleports off with /tptoggle."
            yield Gate("other-player", Says.REFUSES, text, _NAME, place=enabled.place, cures=(cure,))


def _exemption(sender: Sender, name: str, typed: Typed) -> Iterator[Gate]:
    node, other = (
        f"essentials.{_EXEMPTIONS[name]}.exempt",
        sender.other(typed.arguments[0]) if typed.arguments else None,
    )
    if other and other.holds(node) and not (name == "kill" and sender.holds("essentials.kill.force")):
        # The others also work on a player who is offline, whose nodes Essentials cannot ask for.
        is_firm = name in ("kick", "kill", "sudo")
        text = f"{other.name} has {node}, and so is spared{'' if is_firm else ' while online'}."
        says = Says.REFUSES if is_firm else Says.SOMETIMES
        yield Gate("other-player", says, text, _NAME, explanation=other.explain(node))


def _warps_to_list(sender: Sender, typed: Typed) -> Iterator[Gate]:
    plugins = sender.engine.data.plugins
    setting = plugins.settings(_CONFIG).get("per-warp-permission")
    if setting.is_on() and not typed.arguments:
        warps = [PurePath(file).stem.lower() for file in plugins.file_names(f"{_FOLDER}/warps/*.yml")]
        if warps and not any(sender.holds(f"essentials.warps.{warp}") for warp in warps):
            text = f"The list is empty: per-warp-permission is on, and {sender.name} has no essentials.warps.<warp>."
            yield Gate("switch", Says.SOMETIMES, text, _NAME, place=setting.place)


def _speed(sender: Sender, typed: Typed) -> Iterator[Gate]:
    """Yield a gate if the sender has only the other kind's node, as Essentials then sets that speed."""
    kind = _argument(typed, 0) if len(typed.arguments) > 1 else ""
    wanted, other = ("fly", "walk") if "fly" in kind or kind == "f" else ("walk", "fly")
    node = f"essentials.speed.{wanted}"
    if typed.arguments and not sender.holds(node) and sender.holds(f"essentials.speed.{other}"):
        text = f"{sender.name} has essentials.speed.{other} and lacks {node}, so it sets the {other} speed."
        says = Says.REFUSES if kind else Says.SOMETIMES
        yield Gate("restriction", says, text, _NAME, cures=(Cure(f"Grant {node}", node),))


def _nick_rules(sender: Sender, typed: Typed) -> Iterator[Gate]:
    nick, node = _nick_in(typed), "essentials.nick.changecolors"
    config = sender.engine.data.plugins.settings(_CONFIG)
    plain, longest = _CODE.sub("", nick), config.get("max-nick-length")
    counted = plain if config.get("ignore-colors-in-max-nick-length").is_on() else nick
    if len(counted) > (most := longest.number(_DEFAULT_NICK_LENGTH)):
        yield Gate("switch", Says.REFUSES, f"max-nick-length is {most}.", _NAME, place=longest.place)
    if nick and plain != sender.record.name and sender.holds(node) and not sender.holds(f"{node}.bypass"):
        text = f"{sender.name} has {node}, which allows only the colours of their own name to change."
        cures = (Cure(f"Deny {node}", node, value=False), Cure(f"Grant {node}.bypass", f"{node}.bypass"))
        yield Gate("restriction", Says.REFUSES, text, _NAME, cures=cures, explanation=sender.explain(node))


def _back_of_another(sender: Sender, typed: Typed) -> Iterator[Gate]:
    """Yield a gate if the player who is sent back lacks the node for that world."""
    plugins, mover = sender.engine.data.plugins, _moved_by(sender, "back", typed)
    world = _world_of(_state_of(mover).get("lastlocation")) if mover and mover is not sender else ""
    node = f"essentials.worlds.{world}"
    if mover and _asks_for_world(plugins, "world-teleport-permissions", sender.world, world) and not mover.holds(node):
        yield Gate("other-player", Says.REFUSES, f"{mover.name} lacks {node}, the world that it leads to.", _NAME)


def _new_home(sender: Sender, typed: Typed) -> Iterator[Gate]:
    """Yield a gate if another player is at the sender's limit, or if a limit of one drops the typed name."""
    owner, name = _home_named(typed, "home")
    is_own = not owner or sender.is_named(owner)
    homes = _homes(sender if is_own else sender.other(owner))
    limits = installed_limits(sender.engine.data.plugins).values()
    limit = next((one for one in limits if one.plugin == _NAME and one.name == "homes"), None)
    if name in homes or limit is None or (allowance := allowance_of(sender, limit)).fault:
        return
    if not is_own and homes and not allowance.exceeds(len(homes)):
        text = f"{sender.name} may have {allowance.amount}, which holds for {owner} too, who has {len(homes)}."
        yield limit_gate(sender, allowance, len(homes))._replace(text=text)
    elif allowance.value == 1 and name != "home" and not homes and _state_of(sender).is_set:
        text = f'{sender.name} may have 1 home, so it is saved as "home" and cannot be named {name}.'
        yield limit_gate(sender, allowance, 1)._replace(text=text)


_GATES: dict[str, Callable[[Sender, Typed], Iterator[Gate]]] = {
    "back": _back_of_another,
    "nick": _nick_rules,
    "sethome": _new_home,
    "speed": _speed,
    "tp": _refuses_teleports,
    "tpa": _request,
    "tpahere": _request,
    "tphere": _refuses_teleports,
    "warp": _warps_to_list,
}
