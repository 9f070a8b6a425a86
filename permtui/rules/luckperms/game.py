"""Where the game does not simply follow LuckPerms' answer."""

import re
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import NamedTuple

from permtui.model.contexts import keys_of, lacking
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry
from permtui.model.permissions import Topic, stems
from permtui.model.places import GAME_MODES
from permtui.model.platforms import Platform
from permtui.model.plugins import Plugins, is_on
from permtui.model.profiles import OperatorRule, Overrules, first_part
from permtui.model.registered import luckperms, paper, vanilla
from permtui.model.settings import Flag
from permtui.model.subjects import Record
from permtui.rules.explanation import GameAnswer, Stage
from permtui.rules.holdings import Situation
from permtui.rules.luckperms.look_up import AUTO_OP
from permtui.rules.ruleset import RuleSet
from permtui.support.text import listed

_BACKEND_NODES = ("minecraft.", "bukkit.")
_PROXY_NODES = ("bungeecord.", "velocity.")
_OPEN_ON_VELOCITY = ("velocity.command.server", "velocity.command.info")
_MOST_BACKENDS_TRIED = 20
_PLACE_VALUES = {"dimension-type": ("overworld", "the_nether", "the_end", "custom"), "gamemode": GAME_MODES}


class _Asked(NamedTuple):
    rules: RuleSet
    record: Record
    key: str
    situation: Situation
    value: bool | None

    def answer(self, key: str, situation: Situation | None = None) -> bool | None:
        decision = self.rules.decide(self.record, Topic(key), situation or self.situation)
        return bool(decision.value) if decision else None

    @property
    def level(self) -> int | None:
        """Return the operator level, or None for a group, whose players each have their own."""
        return self.rules.operator_level(self.record, self.situation)

    @property
    def entries(self) -> list[Entry]:
        """Return the parents and the matching nodes along the chain, whether or not they apply."""
        rules, topic = self.rules, Topic(self.key)
        chain = [visit.holdings for visit in rules.chain(self.record, self.situation)]
        return [held.entry for holdings in chain for held in (*holdings.parents, *rules.matching(holdings, topic))]

    @property
    def standing(self) -> str:
        name = self.record.short_title
        return f"{name} is a level {self.level} operator" if self.level else f"{name} is no operator"


def game_answer(
    rules: RuleSet, record: Record, key: str, situation: Situation, value: bool | None
) -> GameAnswer | None:
    """Return where the game departs from LuckPerms' answer on this platform, if it does."""
    if not rules.data.origin.is_luckperms or not record.id.startswith(("user:", "group:")):
        return None
    asked = _Asked(rules, record, key, situation, value)
    on_platform = _BY_PLATFORM.get(rules.data.settings.platform)
    on_any_platform = _in_a_half_known_place(asked) or _of_auto_op(asked) or _of_luckperms(asked)
    return on_any_platform or _by_operator_rules(asked) or (on_platform(asked) if on_platform else None)


def _in_a_half_known_place(asked: _Asked) -> GameAnswer | None:
    """Doubt the answer if it depends on the one part of a player's place that the question lacks."""
    settings, situation = asked.rules.data.settings, asked.situation
    of_a_player = set(settings.platform.traits.player_contexts) - settings.disabled_contexts
    missing = of_a_player - keys_of(situation.active)
    if len(missing) != 1 or len(of_a_player) == 1 or asked.record.collection != "user":
        return None
    (key,) = missing
    named = sorted({value for entry in asked.entries for name, value in entry.contexts if name == key})
    differing = [
        value
        for value in named
        if value in _PLACE_VALUES.get(key, named)
        if bool(asked.answer(asked.key, situation._replace(active=situation.active | {(key, value)})))
        != bool(asked.value)
    ]
    if not differing:
        return None
    outcome = f"With {listed(differing, 'or', 4)} it is {'refused' if asked.value else 'granted'}."
    text = f"A real player always has a {key}, and it is not known here. {outcome}"
    return GameAnswer(text, unsure=True)


def _of_auto_op(asked: _Asked) -> GameAnswer | None:
    settings = asked.rules.data.settings
    if asked.key != AUTO_OP.key or not asked.value or not settings.has(Flag.AUTO_OP):
        return None
    if not settings.on(Flag.AUTO_OP):
        return GameAnswer("This makes no one an operator: the config does not have auto-op: true.", False)
    decision = asked.rules.decide(asked.record, AUTO_OP, asked.situation)
    if decision and decision.stage is Stage.EXACT:
        return None
    return GameAnswer("This makes no one an operator: auto-op takes the very node, not one that covers it.", False)


def _of_luckperms(asked: _Asked) -> GameAnswer | None:
    """Return how LuckPerms refuses one of its own commands to a player who holds its node, if it does."""
    settings = asked.rules.data.settings
    if not asked.value or asked.key not in luckperms.NODES:
        return None
    if asked.key == "luckperms.bulkupdate":
        return GameAnswer("LuckPerms takes /lp bulkupdate from the console alone, never from a player.", False)
    if not settings.players_have_commands:
        return GameAnswer("No player can use LuckPerms' commands: disable-luckperms-commands.players is true.", False)
    if settings.players_only_look and luckperms.changes_data(asked.key):
        return GameAnswer("Players can only look, not change: commands-read-only-mode.players is true.", False)
    if settings.argument_permissions and asked.key.startswith(
        ("luckperms.user.", "luckperms.group.", "luckperms.track.")
    ):
        return GameAnswer("With argument-based-command-permissions, the command also asks for nodes below this one.")
    if settings.needs_membership and asked.key.startswith(("luckperms.user.", "luckperms.group.")):
        text = "With require-sender-group-membership-to-modify, this works only on groups that the sender is in."
        return GameAnswer(text) if luckperms.changes_data(asked.key) else None
    return None


def _by_operator_rules(asked: _Asked) -> GameAnswer | None:
    """Return what a plugin does that looks at the operator level itself, as its profile tells."""
    data = asked.rules.data
    is_modded = data.settings.platform in (Platform.FABRIC, Platform.FORGE)
    # Listing the mods opens every jar, which a first answer on screen does not wait for.
    if not (data.plugins.listed if is_modded else asked.level and not asked.value):
        return None
    for plugin, profile in data.plugins.profiles(first_part(asked.key)):
        for rule in () if plugin.missing else profile.operators:
            if any(fnmatchcase(asked.key, pattern) for pattern in rule.nodes) and _holds(data.plugins, rule):
                return _by_operator_rule(asked, plugin.name, rule)
    return None


def _holds(plugins: Plugins, rule: OperatorRule) -> bool:
    return (not rule.when or is_on(plugins, rule.when)) and not (rule.unless and is_on(plugins, rule.unless))


def _by_operator_rule(asked: _Asked, plugin: str, rule: OperatorRule) -> GameAnswer | None:
    passes = (asked.level or 0) >= rule.level
    who = "operators" if rule.level == 1 else f"operators of level {rule.level}"
    key = rule.when or rule.unless
    since = f", as {key.key} is {'on' if rule.when else 'off'} in {key.file}" if key else ""
    standing = "" if asked.level is None else f" {asked.standing}."
    if rule.overrules is Overrules.EVERYTHING:
        return GameAnswer(f"{plugin} lets only {who} do it and never asks LuckPerms{since}.{standing}", passes)
    if rule.overrules is Overrules.DENIALS:
        text = f"{plugin} lets {who} pass whatever the node{since}.{standing}"
        return GameAnswer(text, True) if passes and not asked.value else None
    decision = asked.rules.decide(asked.record, Topic(asked.key), asked.situation)
    if decision and (decision.value or decision.stage is not Stage.DECLARED):
        return None
    return GameAnswer(f"Where no entry decides, {plugin} lets {who} pass.{standing}", passes, general=not passes)


def _on_bukkit(asked: _Asked) -> GameAnswer | None:
    server = asked.rules.data.server
    stem, _, name = asked.key.rpartition(".")
    needed = vanilla.SELECTOR_LEVEL if name == "selector" else _level_of(name)
    if server.is_purpur and stem == "bukkit.command" and name in paper.PURPUR_COMMANDS:
        stem, needed = paper.VANILLA, paper.PURPUR_LEVEL
    # Before 1.19 a player's command passed Bukkit's own check of the node first.
    only_the_node = server.ignores_levels or (server.is_before(1, 19) and name != "selector")
    if stem != paper.VANILLA or asked.value or only_the_node or not needed or (asked.level or 0) < needed:
        return _without_the_server(asked) or _of_another_server(asked) or _through_vault(asked)
    what = "use selectors" if name == "selector" else f"run /{name}"
    if server.is_paper is False:
        return GameAnswer(f"{asked.standing}, whom Paper would let {what} all the same; this server is not Paper.")
    way_out = "unless commands.yml has ignore-vanilla-permissions: true"
    return GameAnswer(f"Paper lets them {what} all the same, as {asked.standing}, {way_out}.", True)


def _of_another_server(asked: _Asked) -> GameAnswer | None:
    if asked.rules.data.server.is_paper is False and asked.key.startswith("minecraft."):
        return GameAnswer("This server is not Paper, whose list of minecraft nodes permtui goes by.", general=True)
    return None


def _through_vault(asked: _Asked) -> GameAnswer | None:
    keys = asked.rules.data.settings.vault_differs
    if keys and ("vault-include-global" in keys or any(entry.contexts for entry in asked.entries)):
        return GameAnswer(
            f"A plugin that asks through Vault may be answered otherwise: see {listed(keys)}.", general=True
        )
    return None


def _on_nukkit(asked: _Asked) -> GameAnswer | None:
    if asked.value is None and asked.key.startswith("nukkit.") and asked.level is not None:
        return GameAnswer("Nukkit gives some of its own nodes to everyone, and permtui does not know which.")
    return _without_the_server(asked)


def _without_the_server(asked: _Asked) -> GameAnswer | None:
    if asked.value is None and asked.level is not None and not asked.rules.data.server.found:
        text = "This data lies in no server's folder, so its operators and its plugins' defaults are unknown."
        return GameAnswer(text, general=True)
    return None


def _on_forge(asked: _Asked) -> GameAnswer | None:
    """Return what Forge does. Each fixed word of a command has a node, and it asks from the first word on."""
    if not asked.key.startswith("command."):
        if asked.value and asked.key.startswith(f"{paper.VANILLA}."):
            return GameAnswer(f"Forge never asks for this node, but for {asked.key.removeprefix('minecraft.')}.")
        return _by_the_mod(asked)
    name, _, rest = asked.key.removeprefix("command.").partition(".")
    if rest not in ("", "*") and asked.rules.data.server.starts_with_an_argument(name):
        return GameAnswer(f"Forge has no node for an argument of /{name}, so it asks for command.{name} instead.")
    words = [*reversed(stems(asked.key)[:-1]), asked.key]
    if asked.value is False or "*" in asked.key:
        return None
    if refused := next((word for word in words if asked.answer(word) is False), None):
        return GameAnswer(f"Forge asks for {refused} first, and that is denied.", False)
    if asked.answer(words[0]):
        text = f"Forge goes by {words[0]}, which is granted, unless this part of the command has a level of its own."
        return None if asked.value else GameAnswer(text)
    start = "Forge falls back" if len(words) == 1 else f"{words[0]} is asked first and is not set, so Forge falls back"
    return _by_level(asked, f"{start} to operator levels", words[0].removeprefix("command."))


def _on_fabric(asked: _Asked) -> GameAnswer | None:
    words = asked.key.removeprefix("minecraft.").split(".")
    if words[0] != "command" or len(words) < 2 or (_level_of(words[1]) is None and words[1] != "*"):
        return _by_the_mod(asked)
    jars = [jar for jar in asked.rules.data.server.jars if _may_add_nodes(jar)]
    if not jars:
        return _by_level(asked, "On Fabric, vanilla commands ask for no node unless a mod adds that", words[1])
    if asked.value is None:
        return _by_level(asked, "With no node set, Fabric goes by operator levels", words[1])
    return GameAnswer(
        f"On Fabric, vanilla commands ask for this only if a mod adds that, as {jars[0]} may.", general=True
    )


def _may_add_nodes(jar: str) -> bool:
    """Return whether a jar's name suggests a mod that gives vanilla commands nodes. LuckPerms and its API do not."""
    name = jar.lower()
    return (
        bool(re.search(r"perms?(?![a-z])|permission", name))
        and "luckperms" not in name
        and "permissions-api" not in name
    )


def _by_level(asked: _Asked, start: str, command: str) -> GameAnswer:
    needed, level = _level_of(command), asked.level
    if needed == 0:
        return GameAnswer(f"{start}: everyone can run /{command}.", True)
    if needed is None:
        unknown = "" if command == "*" else f", and permtui does not know the level of /{command}"
        return GameAnswer(f"{start}{unknown}." + ("" if level is None else f" {asked.standing}."))
    if level is None:
        return GameAnswer(f"{start}: /{command} needs operator level {needed}.")
    return GameAnswer(f"{start}: /{command} needs level {needed}, and {asked.standing}.", level >= needed)


def _by_the_mod(asked: _Asked) -> GameAnswer | None:
    if asked.value is not None:
        return None
    if asked.key.startswith("luckperms."):
        text = f"{asked.standing}, but on a modded server LuckPerms' commands go by their nodes alone."
        return GameAnswer(text, False) if asked.level else None
    text = "The mod's own default decides, which is mostly an operator level"
    return GameAnswer(f"{text}, and {asked.standing}.") if asked.level else GameAnswer(f"{text}.", general=True)


def _on_sponge(asked: _Asked) -> GameAnswer | None:
    if not asked.value and (asked.situation.op or asked.record.id in asked.rules.data.server.operator_levels):
        return GameAnswer("On Sponge with LuckPerms, being an operator counts for nothing.", False)
    return None


def unlisted_backend(data: Dataset, entry: Entry) -> str:
    """Return why a proxy never applies this entry, if its worlds are no backends and no backend can be meant to."""
    worlds = [value for key, value in entry.contexts if key == "world"]
    known = {*data.server.backends, *data.settings.world_rewrite.values(), *(c.value for c in data.static_contexts)}
    if not worlds or not data.server.backends or known.intersection(worlds):
        return ""
    if not entry.key.startswith(_PROXY_NODES) and data.origin.may_be_shared:
        return ""
    backends = listed(data.server.backends, most=5)
    return f"To a proxy, world is the backend that a player is on. Its config lists {backends}, and no {worlds[0]}."


def _on_a_proxy(asked: _Asked) -> GameAnswer | None:
    settings = asked.rules.data.settings
    if backend := _backend_taken_for_server(asked):
        return GameAnswer(
            f"On a proxy, server is the proxy itself ({settings.server}). "
            f"A player on the backend {backend} has world={backend}, not server={backend}."
        )
    if asked.value is None and asked.key in _OPEN_ON_VELOCITY and settings.platform is Platform.VELOCITY:
        return GameAnswer("Velocity refuses this only when the node is false.", True)
    if why := next(filter(None, (unlisted_backend(asked.rules.data, entry) for entry in asked.entries)), ""):
        return GameAnswer(why)
    if asked.key.startswith(_BACKEND_NODES):
        return GameAnswer("This is the proxy's answer. A backend asks its own LuckPerms for this node.")
    if asked.value is not None or asked.key.startswith("luckperms."):
        return None
    if settings.on(Flag.BUNGEE_CONFIG):
        return GameAnswer(f"With {Flag.BUNGEE_CONFIG}, the groups in the proxy's own config.yml decide.")
    return GameAnswer("This is the proxy's answer. A backend's plugins ask that server's own LuckPerms.", general=True)


def _backend_taken_for_server(asked: _Asked) -> str | None:
    """Return a `server` that was typed, or that the answer hangs on, and that this proxy never has."""
    rules, situation = asked.rules, asked.situation
    own = {context.value for context in rules.data.static_contexts if context.key == "server"}
    if typed := sorted(value for key, value in situation.active if key == "server" and value not in own):
        return typed[0]
    needed = {pair for entry in asked.entries for pair in lacking(entry.contexts, situation.active)}
    wanted = [pair for pair in needed if pair[0] == "server"]
    wanted.sort(key=lambda pair: (("world", pair[1]) not in situation.active, pair))
    for pair in wanted[:_MOST_BACKENDS_TRIED]:
        if asked.answer(asked.key, situation._replace(active=situation.active | {pair})) != asked.value:
            return pair[1]
    return None


def _on_hytale(asked: _Asked) -> GameAnswer | None:
    if asked.value is None and asked.level is None and asked.record.collection == "user":
        text = "Hytale's virtual groups may still grant it. They exist only while the server runs."
        return GameAnswer(text, general=True) if asked.rules.data.settings.on(Flag.VIRTUAL_GROUPS) else None
    return None


def _on_an_unknown_platform(asked: _Asked) -> GameAnswer | None:
    if asked.value is None and asked.record.collection == "user" and not asked.rules.data.origin.platform:
        text = "The platform is unknown, so operators and plugins' defaults are not counted. --platform names it."
        return GameAnswer(text, general=True)
    return None


def _level_of(command: str) -> int | None:
    known = vanilla.COMMANDS.get(vanilla.ALIASES.get(command, command))
    return known.level if known else None


_BY_PLATFORM: dict[Platform, Callable[[_Asked], GameAnswer | None]] = {
    Platform.BUKKIT: _on_bukkit,
    Platform.NUKKIT: _on_nukkit,
    Platform.SPONGE: _on_sponge,
    Platform.FORGE: _on_forge,
    Platform.FABRIC: _on_fabric,
    Platform.BUNGEE: _on_a_proxy,
    Platform.VELOCITY: _on_a_proxy,
    Platform.HYTALE: _on_hytale,
    Platform.OTHER: _on_an_unknown_platform,
}
