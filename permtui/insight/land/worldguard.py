"""What WorldGuard says to an action or a command: a gate for its bypass and for each region, with the cures."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import islice

from permtui.insight.gates import Cure, Gate, Says, first_refusal
from permtui.insight.land.attempt import ANY_BLOCK, BUILDING, ON_A_BLOCK, Attempt, installed
from permtui.insight.land.region_cures import RegionCures
from permtui.insight.land.region_rules import ACTION_FLAGS, FlagValue, Overlap, Ruling, commands_of, priority
from permtui.model.land import GLOBAL, REGIONS_FOLDER, People, Region, Regions
from permtui.model.permissions import Topic, is_command, stems
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin
from permtui.model.problems import Place
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Stage
from permtui.support.text import did_you_mean, listed

NAME = "WorldGuard"
CONFIG = "plugins/WorldGuard/config.yml"

_MOST_NAMED = 3
_MOST_WITHOUT_WAITING = 200
_MOST_EXAMPLES_SOUGHT = 1_000
_BLOCK_NODES = {"build": ("remove", "place"), "break": ("remove",), "place": ("place",)}
_WHITELIST = "event-handling.interaction-whitelist"
_USUAL_BLOCKS = {"chest": "chest", "use": "door", "interact": "note_block"}


class WorldGuard:
    """This is WorldGuard as one player meets it in one world. `what` is an action, or a /command."""

    def __init__(self, attempt: Attempt, plugin: Plugin, what: str) -> None:
        self._attempt = attempt
        self._what = what
        self._missing = plugin.missing
        self._is_old = plugin.is_older(7, 0, 4)
        self._land = attempt.engine.data.plugins.land
        self._folder = next((name for name in self._land.worlds() if name.lower() == attempt.world), "")
        self._in_group: Callable[[str], bool] = cache(self._is_in_group)

    def region_ids(self) -> list[str]:
        """Return the regions that contain the point."""
        return sorted(region.id for region in self._here) if self._without_regions() is None else []

    def role_in(self, region_id: str) -> str | None:
        """Return "owner", "member" or nothing for the player in a region, or None if that cannot be read."""
        region = self._regions.get(region_id) if self._without_regions() is None else None
        return (
            Overlap(self._regions, [region], self._listed_as, self._is_old).membership(region).role if region else None
        )

    def gates(self) -> list[Gate]:
        gates = [*self._block_nodes()]
        if reason := self._without_regions():
            return [*gates, reason]
        bypass = self._bypass()
        found = self._at_the_point() if self._attempt.at else self._in_the_world()
        if bypass.says is Says.ALLOWS:
            return [*gates, bypass, *map(_bypassed, found)]
        if first_refusal(found) and self._is_whitelisted():
            return [*gates, *self._caveats(), *(gate.only_sometimes("For other blocks") for gate in found)]
        found = [gate._replace(cures=(*gate.cures, *bypass.cures)) if gate.cures else gate for gate in found]
        return [*gates, bypass._replace(cures=()), *found, *(self._caveats() if first_refusal(found) else ())]

    # Settings and nodes

    def _setting(self, path: str) -> Setting:
        own = self._attempt.settings(f"{REGIONS_FOLDER}/{self._folder}/config.yml").get(path) if self._folder else None
        return own if own and (own.is_set or own.fault) else self._attempt.settings(CONFIG).get(path)

    def _without_regions(self) -> Gate | None:
        """Return the gate that stands for all regions, where they are switched off or cannot be known."""
        world, config = self._attempt.world, self._attempt.settings(CONFIG)
        enabled, in_sql, moves = (
            self._setting("regions.enable"),
            config.get("regions.sql.use"),
            config.get("use-player-move-event"),
        )
        if fault := enabled.fault or config.fault:
            text = (
                f"WorldGuard's config cannot be read, and WorldGuard does not start with a broken one. {fault.message}"
            )
            return _gate("regions", Says.UNKNOWN, text, place=fault.place)
        if not enabled.is_on(True):
            return _gate("regions", Says.NOTHING, f"Regions are switched off in {world}.", place=enabled.place)
        if self._what == "enter" and not moves.is_on(True):
            text = "With use-player-move-event: false, entry stops no one from walking in."
            return _gate("regions", Says.NOTHING, text, place=moves.place)
        if in_sql.is_on() and self._bypass().says is not Says.ALLOWS:
            text = "WorldGuard keeps its regions in SQL, which permtui does not read."
            return _gate("regions", Says.UNKNOWN, text, place=in_sql.place)
        if in_sql.is_on():
            return self._bypass()
        if not self._folder and (worlds := self._land.worlds()):
            text = f"WorldGuard has never seen a world named {world}.{did_you_mean(world, worlds)}"
            return _gate("regions", Says.UNKNOWN, text, place=Place(REGIONS_FOLDER))
        return None

    def _bypass(self) -> Gate:
        attempt, node = self._attempt, f"worldguard.region.bypass.{self._attempt.world}"
        disabled = attempt.settings(CONFIG).get("regions.disable-bypass-by-default")
        if self._what == "pvp":
            return _gate("bypass", Says.NOTHING, "No bypass counts for pvp.")
        explanation = self._permission(node)
        if not (explanation or self._has_everything):
            cure = Cure(f"Let {attempt.name} pass every region in {attempt.world}", node, is_bypass=True)
            gate = _gate("bypass", Says.NOTHING, f"{attempt.name} does not have {node}.", brief=f"no {node}")
            return gate._replace(cures=() if disabled.is_on() else (cure,))
        if disabled.is_on():
            text = f"{attempt.name}'s bypass is off until they type /rg bypass (disable-bypass-by-default)."
            return _gate("bypass", Says.NOTHING, text, place=disabled.place)._replace(
                cures=(Cure(f"Have {attempt.name} switch their bypass on", command="/rg bypass", is_bypass=True),)
            )
        if explanation and explanation.cause and not self._has_everything:
            text = f"{attempt.name} passes every region, by {explanation.cause.node} on {explanation.cause.title}."
            return _gate("bypass", Says.ALLOWS, text, place=explanation.cause.place)._replace(explanation=explanation)
        text = f"{attempt.name} is an operator, and so passes every region (op-permissions)."
        return _gate("bypass", Says.ALLOWS, text, place=self._setting("op-permissions").place)

    @cached_property
    def _has_everything(self) -> bool:
        return self._attempt.is_operator and self._setting("op-permissions").is_on(True)

    @cached_property
    def _has_vault(self) -> bool:
        return has_vault(self._attempt.engine)

    def _permission(self, node: str) -> Explanation | None:
        """Return what grants a node. Without Vault, WorldEdit tries the wildcards itself, and ignores operators."""
        for key in [node] if self._has_vault else [node, *(f"{stem}.*" for stem in stems(node)), "*"]:
            explanation = self._attempt.explain(key)
            if explanation.cause and (self._has_vault or explanation.cause.stage != Stage.OPERATOR):
                return explanation if explanation.granted else None
        return None

    def _is_in_group(self, group: str) -> bool:
        """Return whether WorldGuard takes the player to be in the group.

        Through Vault, only the very node counts, and a group can also go by its display name.
        """
        attempt, engine = self._attempt, self._attempt.engine
        if self._has_vault and f"group:{group}" not in engine.data.records:
            group = groups_by_display_name(engine).get(group, group)
        explanation = attempt.explain(f"group.{group}")
        stage = explanation.cause.stage if explanation.cause and explanation.granted else None
        counts = stage == Stage.EXACT or (not self._has_vault and stage not in (None, Stage.OPERATOR, Stage.DECLARED))
        return counts or attempt.record.id == f"group:{group}"

    def _listed_as(self, people: People) -> str | None:
        record = self._attempt.record
        if record.collection == "user" and (record.identifier in people.uuids or record.name.lower() in people.names):
            return ""
        return next(filter(self._in_group, people.groups), None)

    def _block_nodes(self) -> Iterator[Gate]:
        """Yield a gate for each kind of block node that the player lacks.

        With `build-permission-nodes`, each kind of block needs a node, even of one who has the bypass.
        """
        setting = self._setting("build-permission-nodes.enable")
        if not setting.is_on() or self._what not in ON_A_BLOCK or self._has_everything:
            return
        attempt = self._attempt
        for verb in _BLOCK_NODES.get(self._what, ("interact",)):
            if any(
                self._permission(f"worldguard.build.block.{end}")
                for end in (f"{verb}.{ANY_BLOCK}", f"{ANY_BLOCK}.{verb}")
            ):
                continue
            node = f"worldguard.build.block.{verb}.*"
            some = attempt.granted_like(
                rf"worldguard\.build\.block\.(?={verb}\.|\w+\.(?:{verb}|\*)$)(?:{verb}\.)?(?!(?:remove|place|interact)\b)(\w+).*"
            )
            lack = f"has it only for {listed(some)}" if some else f"lacks {node}"
            text = f"build-permission-nodes asks for a node for each block, and {attempt.name} {lack}."
            gate = _gate("block-nodes", Says.SOMETIMES if some else Says.REFUSES, text, place=setting.place)
            yield gate._replace(cures=(Cure(f"Grant {node}", node),), explanation=attempt.explain(node))

    def _is_whitelisted(self) -> bool:
        """Return whether interaction-whitelist opens the kind of block that the action stands for."""
        ending = _USUAL_BLOCKS.get(self._what)
        return ending is not None and any(one.lower().endswith(ending) for one in self._setting(_WHITELIST).texts)

    def _caveats(self) -> Iterator[Gate]:
        """Yield what may lift a refusal all the same."""
        if self._missing:
            text = f"WorldGuard needs {listed(self._missing)}, which is not in plugins. Without it, no region counts."
            yield _gate("not-loaded", Says.UNKNOWN, text)
        setting = self._setting(_WHITELIST)
        if setting.texts and self._what in _USUAL_BLOCKS:
            text = f"Everyone may use {listed(setting.texts)} all the same (interaction-whitelist)."
            yield _gate("whitelist", Says.ALLOWS if self._is_whitelisted() else Says.NOTHING, text, place=setting.place)

    # Regions

    @cached_property
    def _regions(self) -> Regions:
        return self._land.regions(self._attempt.world)

    @cached_property
    def _here(self) -> list[Region]:
        return self._regions.at(self._attempt.at) if self._attempt.at else []

    def _judge(self, containing: Sequence[Region], changed: dict[str, Region] | None = None) -> tuple[Overlap, Ruling]:
        overlap = Overlap(self._regions, containing, self._listed_as, self._is_old, changed)
        return overlap, overlap.command_ruling(self._what) if is_command(self._what) else overlap.ruling(self._what)

    def _unloaded(self) -> list[Gate]:
        fault = self._regions.fault
        if fault is None:
            return []
        place, text = fault.place, f"the regions cannot be read. {fault.message}"
        if not self._regions.protects_all:
            return [_gate("regions", Says.UNKNOWN, text[0].upper() + text[1:], place=place)]
        says = Says.REFUSES if self._what in ACTION_FLAGS or self._what in BUILDING else Says.NOTHING
        gate = _gate("regions", says, text, place=place, brief="the file is broken")
        return [gate._replace(cures=(Cure("Mend the file, then run /rg load", place=place),))]

    def _at_the_point(self) -> list[Gate]:
        if unloaded := self._unloaded():
            return unloaded
        gates = self._region_gates(self._here)
        none = _gate("regions", Says.NOTHING, "No region lies here.")
        dropped = [
            Gate("region-dropped", Says.NOTHING, one.message, NAME, one.about, one.place)
            for one in self._regions.dropped(self._attempt.at)[:_MOST_NAMED]
        ]
        return [*([] if self._here else [none]), *gates, *dropped]

    def _in_the_world(self) -> list[Gate]:
        """Refuse only if every region does, and the land outside them. Otherwise name some that refuse."""
        if unloaded := self._unloaded():
            return unloaded
        regions, attempt = self._regions, self._attempt
        outside = self._region_gates([])
        is_open = self._judge([])[1].allows
        if is_command(self._what) or self._what == "enter":
            words = ["-cmds" if is_command(self._what) else "entry"]
        else:
            words = [""] if is_open else ["allow", "groups"]
        words += [] if is_open else [attempt.record.identifier, attempt.record.name.lower() or GLOBAL]
        others = (region for region in regions.mentioning(*words) if region.id != GLOBAL)
        # Where the land outside is open the verdict stands, and the regions only add examples.
        tried = islice(
            others, _MOST_WITHOUT_WAITING if not attempt.wait else _MOST_EXAMPLES_SOUGHT if is_open else None
        )
        differing = list(islice((one for one in tried if self._judge([one])[1].allows != is_open), _MOST_NAMED + 1))
        is_cut_short = next(others, None) is not None
        if is_open:
            refusals = {one.id: self._region_gates([one], deciding_only=True)[0] for one in differing[:_MOST_NAMED]}
            gates = [
                gate.only_sometimes(f"In {name}")._replace(name=name, brief=gate.text)
                for name, gate in refusals.items()
            ]
            if len(differing) > _MOST_NAMED or is_cut_short:
                text = f"More of the {regions.count:,} regions may refuse: ask at a point."
                gates.append(_gate("regions", Says.SOMETIMES, text))
            none = _gate("regions", Says.NOTHING, f"No region in {attempt.world} refuses it.")
            return [*(gates or [none]), *outside]
        if not (differing or is_cut_short):
            return outside
        names = [region.id for region in differing[:_MOST_NAMED]] + ["others"] * (len(differing) > _MOST_NAMED)
        where = f"Outside {listed(names)}" if names else "Outside the regions"
        return [gate.only_sometimes(where) for gate in outside]

    def _region_gates(self, containing: Sequence[Region], deciding_only: bool = False) -> list[Gate]:
        """Return a gate for each region that is asked, in that order. `__global__` is left out if it has no say."""
        overlap, ruling = self._judge(containing)
        deciding = [ruling.found.region] if ruling.found else ruling.regions
        gates = []
        for region in deciding if deciding_only else overlap.candidates:
            facts = self._facts(overlap, ruling, region)
            if region.id != GLOBAL:
                facts.insert(0, f"priority {region.priority}")
            place = Place(self._regions.file, region.line)
            if region in deciding:
                says = Says.UNKNOWN if ruling.is_tied else Says.ALLOWS if ruling.allows else Says.REFUSES
                text = self._sentence(overlap, ruling, region)
                place = place._replace(line=ruling.found.flag.line) if ruling.found else place
                cures = () if ruling.allows else self._cures(containing, place)
                brief = text if ruling.is_tied else " · ".join(facts)
                gates.append(Gate("region", says, text, NAME, region.id, place, cures, brief=brief))
            elif facts:
                facts += ["outranked"] * bool(deciding and priority(region) < priority(deciding[0]))
                facts += ["a parent, elsewhere"] * (region not in containing and region.id != GLOBAL)
                text = f"Region {region.id} does not decide."
                gates.append(Gate("region", Says.NOTHING, text, NAME, region.id, place, brief=" · ".join(facts)))
        return gates

    def _cures(self, containing: Sequence[Region], place: Place) -> tuple[Cure, ...]:
        commands = RegionCures(self._attempt.record, self._what, self._folder).ending(partial(self._judge, containing))
        return (*commands, Cure("Edit the region, then run /rg load", place=place))

    def _facts(self, overlap: Overlap, ruling: Ruling, region: Region) -> list[str]:
        """Return what the region has that bears on the question, a few words each."""
        if is_command(self._what):
            names: Sequence[str] = ("allowed-cmds", "blocked-cmds")
        elif self._what == "enter":
            names = ("entry",)
        else:
            names = ACTION_FLAGS.get(self._what, ("block-break", "block-place"))
            if ruling.found is None or ruling.found.name == "build":  # any flag of the action's own overrules these
                names = (*names, "build", "passthrough")
        facts = [_setting_text(found) for name in names if (found := overlap.value(region, name))]
        if region.id == GLOBAL and not ("build" in names and overlap.protects(region)):
            return facts
        role, lister, through = overlap.membership(region)
        of = f" of {lister}" * (lister != region.id) + f" as g:{through}" * bool(through)
        return [*facts, role + of if role else "not a member"]

    def _sentence(self, overlap: Overlap, ruling: Ruling, region: Region) -> str:
        name, found, role = self._attempt.name, ruling.found, overlap.membership(region).role
        if found is None and ruling.allows:
            return f"{name} is {'an owner' if role == 'owner' else 'a member'} of region {region.id}."
        if found is None:
            return f"{name} is not a member of region {region.id}."
        start = f"region {region.id} has {_setting_text(found)}"
        if ruling.is_tied:
            return f"It may be blocked: {start}, and another at that priority lets it run. WorldGuard takes either."
        if found.name == "blocked-cmds":
            return f"{start}, which lists {commands_of(found)[0]}."
        if found.name == "allowed-cmds":
            entries = listed(f'"{entry}"' if " " in entry else entry for entry in commands_of(found))
            return f"{start}, which {'lists it' if ruling.allows else f'allows only {entries}'}."
        if role and not ruling.allows and found.flag.audience == "ALL":
            return f"{start}, which stops its {role}s too."
        return f"{start}."


def has_vault(engine: Engine) -> bool:
    """Return whether WorldGuard asks for nodes and groups through Vault."""
    return installed(engine, "Vault") is not None


def groups_by_display_name(engine: Engine) -> dict[str, str]:
    """Return the groups by their display names in lower case, by which Vault finds them too."""
    groups = engine.data.groups()
    shown = ((engine.value(group, Topic("displayname", is_option=True)), group) for group in groups)
    return {name.lower(): group.identifier for name, group in shown if isinstance(name, str)}


def _gate(kind: str, says: Says, text: str, place: Place | None = None, brief: str = "") -> Gate:
    """Return one of WorldGuard's gates. A setting that is left at its default has no line, and so no place."""
    is_somewhere = place is not None and (place.line or says is Says.UNKNOWN)
    return Gate(kind, says, text, NAME, place=place if place and is_somewhere else Place(), brief=brief)


def _bypassed(gate: Gate) -> Gate:
    if gate.says in (Says.NOTHING, Says.ALLOWS):
        return gate._replace(says=Says.NOTHING)
    return gate._replace(says=Says.NOTHING, cures=(), brief=f"{gate.brief or gate.text} · bypassed")


def _setting_text(found: FlagValue) -> str:
    """Return the flag in words, such as `entry: deny for non-members, from town`."""
    value, audience = found.flag.value, found.flag.audience
    text = found.name if isinstance(value, tuple) else f"{found.name}: {'allow' if value else 'deny'}"
    if audience != "ALL" and (found.region.id, found.name) != (GLOBAL, "build"):
        text += f" for {audience.lower().replace('_', '-')}"
    return text + (f" from its parent {found.source.id}" if found.source.key != found.region.key else "")
