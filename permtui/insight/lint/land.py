"""The common mistakes in regions and claims."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from permtui.insight.gates import Says
from permtui.insight.land import anti_build, claims, worldguard
from permtui.insight.land.attempt import Attempt, installed
from permtui.model.land import GLOBAL, Region, Regions
from permtui.model.platforms import Platform
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import DEFAULT_GROUP
from permtui.rules.engine import Engine
from permtui.support.text import did_you_mean, shortened

_CAUSES = {
    "region-dropped": "regions that WorldGuard drops",
    "region-flag": "flags in regions.yml that WorldGuard ignores",
    "region-parent": "regions whose parent does not exist",
    "region-build-deny": "regions whose build: deny stops their owners and members too",
    "region-command": "lists of commands in regions.yml with an entry that matches nothing",
    "region-group": "groups in regions.yml that do not exist",
    "region-player": "groups that regions.yml lists as players",
    "claim-dropped": "claims that GriefPrevention skips",
}
_SEVERAL_COMMANDS = re.compile(r"\S[\s,;]+/|,")


class _Names(NamedTuple):
    """These are the groups that exist, and the display names by which a region may call them."""

    groups: list[str]
    shown_as: dict[str, str]


def land_problems(engine: Engine) -> Iterator[Problem]:
    """Yield the problems, each under its region's or claim's name, by which many with one cause are folded."""
    for problem in _problems(engine):
        cause = _CAUSES.get(problem.kind)
        yield problem._replace(name=problem.about, cause=cause) if cause else problem


def _problems(engine: Engine) -> Iterator[Problem]:
    data = engine.data
    if data.settings.platform is not Platform.BUKKIT or not data.server.found:
        return
    if installed(engine, worldguard.NAME):
        yield from _of_worldguard(engine)
    if installed(engine, claims.NAME, claims.FOLDER):
        found = data.plugins.land.claims()
        yield from (*found.unread, *found.dropped)
    attempt = Attempt.of(engine, DEFAULT_GROUP)
    for gate in anti_build.gates(attempt, "build"):
        if gate.says is Says.REFUSES:
            message = "Essentials AntiBuild lets no new player build: default lacks essentials.build."
            yield Problem("anti-build", Severity.WARNING, message, *gate.place, about="essentials.build")


def _of_worldguard(engine: Engine) -> Iterator[Problem]:
    plugins = engine.data.plugins
    config = plugins.settings(worldguard.CONFIG)
    yield from filter(None, [config.fault])
    if config.get("regions.sql.use").is_on():
        return
    groups = [group.identifier for group in engine.data.groups()]
    names = _Names(groups, worldguard.groups_by_display_name(engine) if worldguard.has_vault(engine) else {})
    for world in plugins.land.worlds():
        regions = plugins.land.regions(world)
        yield from [regions.fault] if regions.fault else regions.dropped()
        for region in regions.mentioning(""):
            yield from _of_region(regions, region, names)


def _of_region(regions: Regions, region: Region, names: _Names) -> Iterator[Problem]:
    def problem(kind: str, message: str, line: int) -> Problem:
        return Problem(kind, Severity.WARNING, f"The region {message}", regions.file, line, about=region.id)

    yield from region.ignored
    if region.parent and not regions.get(region.parent):
        yield problem("region-parent", f"has no parent, as there is no {shortened(region.parent)}.", region.line)
    build, has_people = region.flags.get("build"), not (region.owners.is_empty and region.members.is_empty)
    if build and not build.value and has_people and (build.audience == "ALL" or region.id == GLOBAL):
        message = "has build: deny, which stops its owners and members too. Without the flag, only they can build."
        yield problem("region-build-deny", message, build.line)
    for name, flag in region.flags.items():
        entries = flag.value if isinstance(flag.value, tuple) else ()
        if entry := next((one for one in entries if not one.startswith("/") or _SEVERAL_COMMANDS.search(one)), None):
            message = (
                f'has "{shortened(entry)}" in {name}, which matches nothing. An entry is one command, with its slash.'
            )
            yield problem("region-command", message, flag.line)
    for people in (region.owners, region.members):
        for group in people.groups:
            if group not in names.groups and group not in names.shown_as:
                message = (
                    f"names the group {shortened(group)}, which does not exist.{did_you_mean(group, names.groups)}"
                )
                yield problem("region-group", message, people.line)
        for name in sorted(people.names.intersection(names.groups)):
            message = f"lists {name} as a player, so the group of that name is not in it. Add g:{name}."
            yield problem("region-player", message, people.line)
