"""What GriefPrevention says to an action or a command: the world's mode, the claim, and its trust."""

from collections.abc import Iterator, Sequence

from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.land.attempt import BUILDING, Attempt
from permtui.insight.land.region_rules import matches
from permtui.model.land import Claim, Trust
from permtui.model.permissions import is_command
from permtui.model.plugin_settings import Setting
from permtui.model.plugins import Plugin
from permtui.model.problems import Place
from permtui.support.text import counted

NAME = "GriefPrevention"
FOLDER = "GriefPreventionData"

_MODES = ("Survival", "Creative", "SurvivalRequiringClaims", "Disabled")
_LEVELS = ("Managers", "Builders", "Containers", "Accessors")
"""Each includes those after it, though Managers only from version 18 on."""
_TRUST = {"Managers": "permission", "Builders": "build", "Containers": "container", "Accessors": "access"}
_COMMANDS = {"Builders": "/trust", "Containers": "/containertrust", "Accessors": "/accesstrust"}
_ADMIN = "griefprevention.adminclaims"
_IGNORE = "griefprevention.ignoreclaims"


class GriefPrevention:
    """This is GriefPrevention as one player meets it in one world. `what` is an action, or a /command."""

    def __init__(self, attempt: Attempt, plugin: Plugin, what: str) -> None:
        self._attempt = attempt
        self._what = what
        self._levels = _LEVELS if plugin.version and not plugin.is_older(18) else _LEVELS[1:]
        self._config = attempt.settings(f"plugins/{FOLDER}/config.yml").get(NAME)

    def gates(self) -> list[Gate]:
        attempt, config, level = self._attempt, self._config, self._needed_trust()
        if self._what == "enter" or (is_command(self._what) and not (level and attempt.at)):
            return []
        if fault := config.fault:
            text = f"{NAME}'s config cannot be read. {fault.message} It then goes by its defaults."
            return [Gate("claims", Says.UNKNOWN, text, NAME, place=fault.place)]
        mode, place = self._mode()
        if mode == "Disabled":
            return [Gate("claims", Says.NOTHING, f"Claims are disabled in {attempt.world}.", NAME, place=place)]
        if not level and self._what != "pvp":
            return [Gate("claims", Says.NOTHING, f"{NAME}'s config asks for no trust for this.", NAME)]
        database = attempt.settings(f"plugins/{FOLDER}/database.properties").get("jdbcUrl")
        if url := next((url for url in (database, config.get("Database.URL")) if url.text), None):
            text = f"{NAME} keeps its claims in SQL, which permtui does not read."
            return [Gate("claims", Says.UNKNOWN, text, NAME, place=url.place)]
        claims = attempt.engine.data.plugins.land.claims()
        unread = [
            Gate("claims", Says.UNKNOWN, f"A claim cannot be read. {fault.message}", NAME, place=Place(fault.file))
            for fault in claims.unread[:1]
        ]
        needs_claim = self._what in BUILDING and mode in ("Creative", "SurvivalRequiringClaims")
        wild = self._outside_claims(mode, place) if needs_claim else None
        if attempt.at:
            here = claims.at(attempt.world, attempt.at)
            none = Gate("claims", Says.NOTHING, "No claim lies here.", NAME)
            dropped = [
                Gate("claim-dropped", Says.NOTHING, one.message, NAME, f"claim {one.about}", one.place)
                for one in claims.dropped[:1]
            ]
            return [self._in_claim(here, level)] if here else [*(unread or [wild or none]), *dropped]
        in_world = [claim for claim in claims.by_id.values() if claim.world == attempt.world]
        return [*self._in_the_world(in_world, level, wild), *unread]

    def _mode(self) -> tuple[str, Place]:
        """Return the world's claims mode. For a world that the config lacks, it is what GriefPrevention would pick."""
        world = self._attempt.world
        setting = _for_world(self._config.get("Claims.Mode"), world)
        if mode := next((mode for mode in _MODES if mode.lower() == (setting.text or "").lower()), None):
            return mode, setting.place
        if "survival" not in world and (
            "creative" in world or self._attempt.engine.data.server.game_mode == "creative"
        ):
            return "Creative", Place()
        is_overworld = not world.endswith(("_nether", "_the_end"))
        return "Survival" if is_overworld or "survival" in world else "Disabled", Place()

    def _needed_trust(self) -> str:
        """Return the least trust that allows it, or nothing if the config asks for none."""
        claims = self._config.get("Claims")
        if is_command(self._what):
            setting = claims.get("CommandsRequiringAccessTrust")
            entries = (setting.text or "" if setting.is_set else "/sethome").split(";")
            is_listed = any(matches(entry.strip(), self._what.lower().split()) for entry in entries)
            return "Accessors" if is_listed else ""
        if self._what == "chest":
            return "Containers" if claims.get("PreventTheft").is_on(True) else ""
        if self._what == "use":
            is_locked = claims.get("LockWoodenDoors").is_on() or claims.get("PreventButtonsSwitches").is_on(True)
            return "Accessors" if is_locked else ""
        return "" if self._what == "pvp" else "Builders"

    def _outside_claims(self, mode: str, place: Place) -> Gate:
        text = f"{self._attempt.world} is in {mode} mode, in which no one builds outside a claim."
        cures = (
            Cure(f"Have {self._attempt.name} claim the land first", command="/claim"),
            Cure("Set the world's mode to Survival, then run /gpreload", place=place or self._config.place),
            self._ignoring(),
        )
        return Gate("claims-mode", Says.REFUSES, text, NAME, place=place, cures=cures)

    def _in_the_world(self, claims: Sequence[Claim], level: str, wild: Gate | None) -> Iterator[Gate]:
        by_id = {claim.id: claim for claim in claims}
        lines = [[claim, by_id[claim.parent]] if claim.parent in by_id else [claim] for claim in claims]
        lines = [line for line in lines if not line[-1].parent]
        closed = sum(
            self._is_safe_zone(line) is not None if self._what == "pvp" else not self._way_in(line, level)
            for line in lines
        )
        if wild:
            yield wild if closed == len(lines) else wild._replace(says=Says.SOMETIMES)
        if closed:
            does = "forbid pvp" if self._what == "pvp" else f"give {self._attempt.name} no {_TRUST[level]} trust"
            text = f"{closed:,} of {counted(len(lines), 'claim')} in {self._attempt.world} {does}."
            yield Gate("claims", Says.SOMETIMES, text, NAME)
        elif not wild:
            yield Gate("claims", Says.NOTHING, f"No claim in {self._attempt.world} refuses it.", NAME)

    def _in_claim(self, line: Sequence[Claim], level: str) -> Gate:
        """Return what the claim says. `line` is the claim, after its subdivision if the point is in one."""
        attempt, claim, owner = self._attempt, line[0], line[-1].owner
        name = attempt.engine.data.record(f"user:{owner}").name if owner else ""
        whose = f"{name}'s claim" if name else "the claim" if owner else "the admin claim"
        title = f"{whose} {line[-1].id}" + (f", subdivision {claim.id}" if claim.parent else "")
        gate = Gate("claim", Says.NOTHING, f"Pvp is allowed in {title}.", NAME, f"claim {claim.id}", claim.place)
        if self._what == "pvp":
            if (setting := self._is_safe_zone(line)) is None:
                return gate
            cure = Cure(f"Set {setting.key} to false, then run /gpreload", place=setting.place)
            return gate._replace(says=Says.REFUSES, text=f"{title} is safe from pvp.", cures=(cure,))
        if way := self._way_in(line, level):
            return gate._replace(says=Says.ALLOWS, text=f"{attempt.name} {way[0]} {title}.", place=way[1])
        text = f"{attempt.name} has no {_TRUST[level]} trust in {title}."
        if self._what == "use" and not self._config.get("Claims.LockWoodenDoors").is_on():
            return gate._replace(says=Says.SOMETIMES, text=f"{text} Wooden doors open, but buttons and levers do not.")
        return gate._replace(says=Says.REFUSES, text=text, cures=tuple(self._cures(line, level)))

    def _way_in(self, line: Sequence[Claim], level: str) -> tuple[str, Place] | None:
        """Return how the player gets in, as words that the claim's title follows, and the place that says so."""
        attempt, owner = self._attempt, line[-1].owner
        if owner == attempt.record.identifier:
            return "owns", line[-1].place
        if not owner and attempt.holds(_ADMIN):
            return f"has {_ADMIN}, which opens", line[-1].place
        for claim, trust in self._enough(line, level):
            if trust.who in (attempt.record.identifier, "public") or (trust.node and attempt.holds(trust.node)):
                through = "" if trust.who == attempt.record.identifier else f" as {trust.who}"
                return f"has {_TRUST[trust.level]} trust{through} in", claim.place._replace(line=trust.line)
        return None

    def _enough(self, line: Sequence[Claim], level: str) -> Iterator[tuple[Claim, Trust]]:
        """Yield the entries that trust someone enough. Of one who is in several lists, the last counts."""
        enough = self._levels[: self._levels.index(level) + 1]
        for claim in line if line[0].inherits else line[:1]:
            last = {trust.who: trust for trust in claim.trusted if trust.level in self._levels}
            yield from ((claim, trust) for trust in last.values() if trust.level in enough)

    def _is_safe_zone(self, line: Sequence[Claim]) -> Setting | None:
        """Return the setting that forbids pvp in the claim, if one does."""
        kind = "PlayerOwnedClaims" if line[-1].owner else f"Administrative{'Subdivisions' if line[1:] else 'Claims'}"
        setting = self._config.get(f"PvP.ProtectPlayersInLandClaims.{kind}")
        has_rules = _for_world(self._config.get("PvP.RulesEnabledInWorld"), self._attempt.world).is_on(True)
        return setting if has_rules and setting.is_on(True) else None

    def _cures(self, line: Sequence[Claim], level: str) -> Iterator[Cure]:
        record = self._attempt.record
        who = record.name or record.identifier if record.collection == "user" else f"[group.{record.identifier}]"
        by = "its owner" if line[-1].owner else "an admin"
        yield Cure(f"Have {by} stand in the claim and trust {record.short_title}", command=f"{_COMMANDS[level]} {who}")
        for node in dict.fromkeys(trust.node for _, trust in self._enough(line, level)):
            if node and not node.startswith("group."):
                yield Cure(f"Grant {node}, which the claim trusts", node)
        yield self._ignoring()

    def _ignoring(self) -> Cure:
        name = self._attempt.name
        if self._attempt.holds(_IGNORE):
            return Cure(f"Have {name} switch to ignoring claims", command="/ignoreclaims", is_bypass=True)
        return Cure(f"Let {name} pass every claim with /ignoreclaims", _IGNORE, is_bypass=True)


def _for_world(section: Setting, world: str) -> Setting:
    return next((setting for name, setting in section.children.items() if name.lower() == world), Setting())
