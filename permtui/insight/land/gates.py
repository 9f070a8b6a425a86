"""What stands between a player and an action: the game's own rules, AntiBuild, regions and claims."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.land import anti_build, claims, worldguard
from permtui.insight.land.attempt import BUILDING, ON_A_BLOCK, Attempt
from permtui.model.contexts import Contexts, as_mapping
from permtui.model.permissions import ACTION_MARK, ACTIONS
from permtui.model.places import Point
from permtui.model.platforms import Platform
from permtui.model.plugins import bare_name
from permtui.model.settings import Flag
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation
from permtui.support.text import counted, listed

_PROPERTIES = "server.properties"
_SPAWN_OVERRIDE = "minecraft.spawn-protection.override"


class _Unread(NamedTuple):
    """These plugins can refuse an action, and permtui does not read their files."""

    keep: str
    """This is what their files hold, in words."""
    plugins: tuple[str, ...]
    actions: Collection[str] = ACTIONS


_UNREAD = (
    _Unread("plots", ("PlotSquared", "PlotMe")),
    _Unread("towns", ("Towny", "HuskTowns", "Kingdoms")),
    _Unread("land", ("Factions", "FactionsUUID", "SaberFactions", "Lands", "Dominion")),
    _Unread(
        "claims",
        ("GriefDefender", "HuskClaims", "ClaimChunk", "UltimateClaims", "SimpleClaimSystem", "Residence", "Flan"),
    ),
    _Unread("chunks", ("FTBChunks", "OpenPartiesAndClaims")),
    _Unread(
        "islands", ("BentoBox", "SuperiorSkyblock2", "IridiumSkyblock", "ASkyBlock", "FabledSkyblock", "uSkyBlock")
    ),
    _Unread("regions", ("RedProtect", "PreciousStones", "YAWP")),
    _Unread("rules", ("Modifyworld", "AntiBuild", "Nucleus")),
    _Unread(
        "locks",
        ("LWC", "LWCX", "Bolt", "BlockLocker", "Lockette", "LockettePro", "BlockProt"),
        ("break", "chest", "use"),
    ),
    _Unread("pvp settings", ("PvPManager", "PvPToggle"), ("pvp",)),
)


def action_gates(attempt: Attempt, action: str) -> tuple[list[Gate], tuple[str, ...]]:
    """Return the gates in the order in which the game asks them, and the regions that contain the point."""
    gates, regions = _protection(attempt, action)
    of_the_game = [*_game_mode(attempt, action), *_spawn_protection(attempt, action), *_pvp_setting(attempt, action)]
    return [*of_the_game, *anti_build.gates(attempt, action), *gates, *_unread(attempt, action)], regions


def command_gates(
    engine: Engine, subject: str, typed: str, contexts: Contexts, at: Point | None, op: bool | None, wait: bool
) -> tuple[list[Gate], tuple[str, ...]]:
    """Return the regions' and claims' objections to a command, and the regions that contain the point."""
    attempt = Attempt.of(engine, subject, contexts, at, op, wait)
    gates, regions = _protection(attempt, typed.strip())
    gates = [gate for gate in gates if gate.says not in (Says.NOTHING, Says.ALLOWS)]
    if at is None and attempt.contexts != contexts and len(engine.data.plugins.land.worlds()) > 1:
        gates = [gate.only_sometimes(f"In {attempt.world}") for gate in gates]  # no world was named
    return gates, regions


def beside_the_node(engine: Engine, explanation: Explanation, action: str) -> list[Gate]:
    """For a node that sounds like an action, return a pointer to that, and what may stop one who has the node."""
    if not engine.data.server.found or engine.data.settings.platform.traits.is_proxy:
        return []
    pointer = Gate("action", Says.SOMETIMES, f"This is only a node. {ACTION_MARK}{action} asks what the game allows.")
    if not explanation.granted:
        return [pointer]
    subject, _, contexts, op = explanation.question
    attempt = Attempt.of(engine, subject, contexts, op=op, wait=False)
    found = [
        *_game_mode(attempt, action),
        *_spawn_protection(attempt, action, even_asleep=True),
        *_unread(attempt, action),
    ]
    if read := [name for name in (worldguard.NAME, claims.NAME) if attempt.installed(name)]:
        found.append(Gate("protection-plugin", Says.SOMETIMES, f"{listed(read)} can refuse it too."))
    return [*(gate.only_sometimes() for gate in found if gate.says not in (Says.NOTHING, Says.ALLOWS)), pointer]


def _protection(attempt: Attempt, what: str) -> tuple[list[Gate], tuple[str, ...]]:
    gates, regions = [], []
    if attempt.engine.data.settings.platform is Platform.BUKKIT:
        if plugin := attempt.installed(worldguard.NAME):
            guard = worldguard.WorldGuard(attempt, plugin, what)
            gates, regions = guard.gates(), guard.region_ids()
        if plugin := attempt.installed(claims.NAME, claims.FOLDER):
            gates += claims.GriefPrevention(attempt, plugin, what).gates()
    return gates, tuple(regions)


def _game_mode(attempt: Attempt, action: str) -> Iterator[Gate]:
    stopping = ("spectator",) * (action != "enter") + ("adventure",) * (action in BUILDING)
    modes, default = as_mapping(attempt.contexts).get("gamemode", []), attempt.engine.data.server.game_mode
    deed = "build" if action in BUILDING else "fight" if action == "pvp" else "use blocks"
    if mode := next((mode for mode in modes if mode in stopping), None):
        name = attempt.record.name
        cures = (Cure(f"Put {name} in survival mode", command=f"/gamemode survival {name}"),) if name else ()
        text = f"{attempt.name} is in {mode} mode, in which no one can {deed}."
        yield Gate("game-mode", Says.REFUSES, text, cures=cures, brief=mode)
    elif not modes and default in stopping:
        text = f"server.properties starts players in {default} mode, in which no one can {deed}."
        yield Gate("game-mode", Says.SOMETIMES, text, place=attempt.settings(_PROPERTIES).get("gamemode").place)
    elif modes and stopping:
        yield Gate("game-mode", Says.NOTHING, f"{attempt.name} is in {modes[0]} mode.", brief=modes[0])


def _spawn_protection(attempt: Attempt, action: str, even_asleep: bool = False) -> Iterator[Gate]:
    """Yield what spawn protection says.

    The game keeps it only in the main world, and only while there is an operator. Sponge asks for a node instead.
    """
    data, at = attempt.engine.data, attempt.at
    radius, on_sponge = data.server.spawn_protection, data.settings.platform is Platform.SPONGE
    if action not in ON_A_BLOCK or radius <= 0 or attempt.world not in (data.server.level_name.lower(), "overworld"):
        return
    place = attempt.settings(_PROPERTIES).get("spawn-protection").place
    gate = Gate("spawn-protection", Says.NOTHING, "", name="spawn", place=place)
    spawn = data.plugins.land.spawn()
    beyond = max(abs(at.x - spawn.x), abs(at.z - spawn.z)) - radius if at and spawn else None
    if beyond is not None and beyond > 0:
        yield gate._replace(text=f"It is {counted(beyond, 'block')} outside its protection.")
    elif attempt.holds(_SPAWN_OVERRIDE) if on_sponge else attempt.is_operator:
        yield gate._replace(
            says=Says.ALLOWS, text=f"{attempt.name} {f'has {_SPAWN_OVERRIDE}' if on_sponge else 'is an operator'}."
        )
    elif not (on_sponge or data.operators or even_asleep or data.settings.on(Flag.AUTO_OP)):
        yield gate._replace(text=f"spawn-protection={radius} sleeps while no one is an operator.")
    else:
        who = f"those with {_SPAWN_OVERRIDE}" if on_sponge else "operators"
        where = f"within {radius} blocks of the spawn" + (f" at {spawn.x}, {spawn.z}" if spawn else "")
        text = f"spawn-protection lets only {who} build or use blocks {where}"
        cures = [Cure("Lower spawn-protection, or set it to 0, and restart", place=place)]
        if on_sponge:
            gate = gate._replace(explanation=attempt.explain(_SPAWN_OVERRIDE))
            cures.insert(0, Cure(f"Grant {_SPAWN_OVERRIDE}", _SPAWN_OVERRIDE))
        if not (on_sponge or data.operators):
            says, text = Says.SOMETIMES, f"{text}, once there is an operator"
        elif at and not spawn:
            says, text = Says.UNKNOWN, f"{text}, and level.dat does not tell where that is"
        else:
            says = Says.REFUSES if at else Says.SOMETIMES
        brief = f"within {radius} blocks" if says is Says.REFUSES else ""
        yield gate._replace(says=says, text=f"{text}.", cures=tuple(cures), brief=brief)


def _pvp_setting(attempt: Attempt, action: str) -> Iterator[Gate]:
    if action != "pvp":
        return
    setting, cure = attempt.settings(_PROPERTIES).get("pvp"), "Set pvp=true, and restart"
    if attempt.installed("Multiverse-Core"):  # it sets pvp for each world as it loads it
        worlds = attempt.settings("plugins/Multiverse-Core/worlds.yml")
        by_name = {name.lower(): one for name, one in (worlds.get("worlds").children or worlds.children).items()}
        if (own := by_name.get(attempt.world, worlds).get("pvp")).is_set:
            setting, cure = own, "Switch pvp on for the world, with /mv modify"
    if not setting.is_on(True):
        text = f"pvp is switched off in {setting.place.file.removeprefix('plugins/')}."
        yield Gate("pvp-setting", Says.REFUSES, text, place=setting.place, cures=(Cure(cure, place=setting.place),))


def _unread(attempt: Attempt, action: str) -> Iterator[Gate]:
    kept = {bare_name(name): kind.keep for kind in _UNREAD if action in kind.actions for name in kind.plugins}
    for plugin in attempt.engine.data.plugins.files.plugins:
        if what := kept.get(bare_name(plugin.name)):
            text = f"{plugin.name} can refuse it too, and permtui does not read its {what}."
            yield Gate("protection-plugin", Says.UNKNOWN, text, plugin.name, plugin.name)
