"""The dangerous powers, and which of them one subject holds."""

from collections.abc import Hashable, Iterable, Mapping
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from permtui.insight.players.relevance import Relevance
from permtui.model.contexts import Contexts
from permtui.model.dataset import Dataset, Rules
from permtui.model.permissions import Topic
from permtui.model.settings import Flag
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause, Stage
from permtui.rules.holdings import Situation
from permtui.rules.tracing import cause_of


class Power(StrEnum):
    """These are the kinds of dangerous power, the gravest first."""

    EVERYTHING = "everything"
    OPERATOR = "operator"
    PERMISSIONS = "permissions"
    SERVER = "server"
    BYPASS = "bypass"


class Ability(NamedTuple):
    """An ability is one thing that a holder of a power can do."""

    power: Power
    node: str
    does: str
    """These words say what it allows, and follow "can"."""


ANY_NODE = Ability(Power.EVERYTHING, "any-plugin.any-node", "do everything")
"""No one stores this node, so only an entry that covers every node grants it."""
OPERATOR = Ability(Power.OPERATOR, "luckperms.autoop", "act as an operator")

_LUCKPERMS = {
    "give any player any permission": ("user.permission.set", "user.permission.settemp"),
    "put any player in any group": (
        "user.parent.add",
        "user.parent.set",
        "user.parent.addtemp",
        "user.parent.settrack",
    ),
    "give any group any permission": ("group.permission.set", "group.permission.settemp"),
    "make any group inherit from any other": (
        "group.parent.add",
        "group.parent.set",
        "group.parent.addtemp",
        "group.parent.settrack",
    ),
    "promote players, themselves included": ("user.promote",),
    "copy one player's or group's permissions onto another": ("user.clone", "group.clone"),
    "apply changes from the web editor": ("applyedits",),
    "open everyone's permissions in the web editor": ("editor",),
    "import permissions from a file": ("import",),
    "change Sponge's default permissions": ("sponge.permission.set", "sponge.parent.add"),
}
_SERVER = {
    "make anyone an operator": (
        "minecraft.command.op",
        "command.op",
        "bukkit.command.op.give",
        "nukkit.command.op.give",
    ),
    "run commands as someone else": (
        "minecraft.command.execute",
        "command.execute",
        "essentials.sudo",
        "cmi.command.sudo",
        "luckperms.verbose.command.others",
    ),
    "stop the server": (
        "minecraft.command.stop",
        "command.stop",
        "bukkit.command.stop",
        "bukkit.command.restart",
        "nukkit.command.stop",
        "bungeecord.command.end",
    ),
    "reload the server": (
        "bukkit.command.reload",
        "minecraft.command.reload",
        "command.reload",
        "nukkit.command.reload",
        "bungeecord.command.reload",
        "velocity.command.reload",
    ),
}

BY_NODE = (
    *(Ability(Power.PERMISSIONS, f"luckperms.{node}", does) for does, nodes in _LUCKPERMS.items() for node in nodes),
    *(Ability(Power.SERVER, node, does) for does, nodes in _SERVER.items() for node in nodes),
)
"""The abilities that an ordinary check of one node decides. Within a power, the gravest first."""

ABILITIES = (ANY_NODE, OPERATOR, *BY_NODE)

_BYPASSES = {"griefprevention": Ability(Power.BYPASS, "griefprevention.ignoreclaims", "pass every claim")}
"""Each of these counts where a jar's file name holds its key, so that no jar need be opened."""


class HeldPower(NamedTuple):
    power: Power
    contexts: Contexts
    """It holds in these contexts, or everywhere if there are none."""
    abilities: tuple[Ability, ...]
    cause: Cause
    """This is the cause of the first ability."""
    implied: bool
    """It adds nothing to holding everything, or to being an operator."""


class Powers:
    """This works out which powers each subject holds, once for all who must get the same answers."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._bypasses = _bypasses(engine.data)
        self.relevance = Relevance(engine, (Topic(ability.node) for ability in (*ABILITIES, *self._bypasses)))
        self._held: dict[Hashable, tuple[HeldPower, ...]] = {}

    def of(self, record: Record) -> tuple[HeldPower, ...]:
        """Return each power once if it holds everywhere, and otherwise once for each place where it does."""
        signature = self.relevance.signature(record)
        if signature not in self._held:
            places = self.relevance.contexts_to_try(record)
            self._held[signature] = as_powers((contexts, self.abilities(record, contexts)) for contexts in places)
        return self._held[signature]

    def abilities(self, record: Record, contexts: Contexts) -> dict[Ability, Cause]:
        """Return all that the subject can do in exactly these contexts."""
        engine = self._engine
        situation = engine.situation(record, contexts)
        operator = self._as_operator(record, situation)
        found = {OPERATOR: operator} if operator else {}
        for ability in (ANY_NODE, *BY_NODE, *self._bypasses):
            decision = engine.ruleset.decide(record, Topic(ability.node), situation)
            if not (decision and decision.value):
                continue
            if decision.held or not operator:
                found[ability] = cause_of(decision, record, engine.rules)
            elif ability is not ANY_NODE:
                found[ability] = operator
        return found

    def _as_operator(self, record: Record, situation: Situation) -> Cause | None:
        engine = self._engine
        if engine.rules is not Rules.LUCKPERMS:
            return None
        if engine.data.settings.on(Flag.AUTO_OP):
            decision = engine.ruleset.decide(record, Topic(OPERATOR.node), situation)
            is_exact = decision and decision.value and decision.stage is Stage.EXACT
            return cause_of(decision, record, engine.rules) if decision and is_exact else None
        status = engine.ruleset.is_operator(record, situation)
        # Where LuckPerms takes no notice of operators, the game still does.
        if status or (status is None and record.id in engine.data.operators):
            return Cause(record.id, "operator", "op", stage=Stage.OPERATOR, title=record.title)
        return None


def _bypasses(data: Dataset) -> list[Ability]:
    """Return the abilities that open all protected land, for the plugins that this server has."""
    regions = {f"worldguard.region.bypass.{world.lower()}": world for world in data.plugins.land.worlds()}
    found = [Ability(Power.BYPASS, node, f"pass every region in {world}") for node, world in regions.items()]
    jars = [jar.lower() for jar in data.server.jars]
    return found + [ability for name, ability in _BYPASSES.items() if any(name in jar for jar in jars)]


@lru_cache(maxsize=1)
def powers_under(engine: Engine) -> Powers:
    """Return the engine's `Powers`, made once, since the hints ask for them at every key."""
    return Powers(engine)


def as_powers(places: Iterable[tuple[Contexts, Mapping[Ability, Cause]]]) -> tuple[HeldPower, ...]:
    """Turn the abilities in each place into powers. Wider places come first, and one that adds nothing is left out."""
    held: list[HeldPower] = []
    for contexts, causes in places:
        roots = [causes[ability] for ability in (ANY_NODE, OPERATOR) if ability in causes]
        for power in Power:
            wider = [one for one in held if one.power is power and set(one.contexts) <= set(contexts)]
            known = {ability for one in wider for ability in one.abilities}
            if new := [ability for ability in causes if ability.power is power and ability not in known]:
                is_root = power in (Power.EVERYTHING, Power.OPERATOR)
                new.sort(key=lambda ability: causes[ability] in roots)
                implied = not is_root and (ANY_NODE in causes or causes[new[0]] in roots)
                held.append(HeldPower(power, contexts, tuple(new), causes[new[0]], implied))
    return tuple(sorted(held, key=lambda one: list(Power).index(one.power)))


def groups_on_the_way(engine: Engine, record: Record, held: HeldPower) -> list[str]:
    """Return the groups from the subject's own parent up to the one whose entry decides, if a parent's does."""
    chain = engine.ruleset.chain(record, engine.situation(record, held.contexts))
    reached_from = {visit.holdings.record.id: visit.child for visit in chain if visit.depth}
    path: list[str] = []
    holder = held.cause.holder
    while holder in reached_from and holder not in path:
        path.insert(0, holder)
        holder = reached_from[holder]
    return path
