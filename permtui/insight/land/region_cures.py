"""The /rg commands that end a region's refusal."""

import re
from collections.abc import Callable, Iterator

from permtui.insight.gates import Cure
from permtui.insight.land.attempt import BUILDING
from permtui.insight.land.region_rules import ACTION_FLAGS, Overlap, Ruling, commands_of
from permtui.model.land import Region, RegionFlag
from permtui.model.subjects import Record
from permtui.support.text import listed

_MOST_STEPS = 6
_WORD = re.compile(r"[\w.+-]+")


class RegionCures:
    def __init__(self, record: Record, what: str, world: str) -> None:
        """`what` is an action or a command, and `world` is spelt as WorldGuard spells it."""
        self._record = record
        self._what = what
        self._world = world

    def ending(self, judge: Callable[[dict[str, Region]], tuple[Overlap, Ruling]]) -> Iterator[Cure]:
        """Yield the cures, each proven by `judge` on changed regions. Membership comes first, as it helps only one."""
        seen = set()
        for joins in (True, False):
            changed: dict[str, Region] = {}
            steps: list[Cure] = []
            while not (judged := judge(changed))[1].allows and len(steps) < _MOST_STEPS:
                step, region = self._step(*judged, joins)
                changed[region.key] = region
                steps.append(step)
            commands = "\n".join(step.command for step in steps)
            if judged[1].allows and all(step.command for step in steps) and commands not in seen:
                seen.add(commands)
                text = listed([step.text for step in steps])
                yield Cure(text[0].upper() + text[1:], command=commands)

    def _step(self, overlap: Overlap, ruling: Ruling, joins: bool) -> tuple[Cure, Region]:
        """Return a command against the present cause, and the region as that would leave it."""
        record, found = self._record, ruling.found
        region = found.region if found else ruling.regions[0]
        keeps_out = found is None or (found.flag.audience == "NON_MEMBERS" and found.name != "build")
        if keeps_out and joins and not overlap.membership(region).role:
            members = region.members._replace(uuids=region.members.uuids | {record.identifier})
            who = record.name if _WORD.fullmatch(record.name) else record.identifier
            if record.collection == "group":
                members, who = members._replace(groups=(record.identifier,)), f"g:{record.identifier}"
            text = f"make {record.short_title} a member of {region.id}"
            return self._command(text, "addmember", region, who), region._replace(members=members)
        if found is None or (found.name == "build" and self._what not in BUILDING):
            flag = ACTION_FLAGS.get(self._what, ("passthrough",))[0]
            opened = region._replace(flags={**region.flags, flag: RegionFlag(True, "ALL", 0)})
            text = f"let everyone {'build' if flag == 'passthrough' else 'do it'} in {region.id}"
            return self._command(text, "flag", region, flag, "allow"), opened
        source, flags = found.source, dict(found.source.flags)
        written = flags.pop(found.name)
        if joins and written.value is False and written.audience == "ALL" and found.name != "build":
            flags[found.name] = written._replace(audience="NON_MEMBERS")
            cure = self._command(
                f"deny {found.name} only to non-members", "flag", source, "-g nonmembers", found.name, "deny"
            )
            return cure, source._replace(flags=flags)
        if isinstance(written.value, bool):
            text = f"clear {found.name} in {source.id}"
            return self._command(text, "flag", source, found.name), source._replace(flags=flags)
        label = self._what.split()[0].lower()
        if found.name == "allowed-cmds":
            text, entries = f"allow {label} in {source.id}", (*written.value, label)
        else:
            text = f"stop blocking {commands_of(found)[0]} in {source.id}"
            entries = tuple(entry for entry in written.value if entry not in commands_of(found))
        flags |= {found.name: written._replace(value=entries)} if entries else {}
        cure = self._command(text, "flag", source, found.name, ",".join(entries))
        # The command splits at commas, and takes a word with a dash for an option of its own.
        is_safe = all(re.fullmatch(r"/[\w/:.]+(?:[ -]\w+)*", entry) for entry in entries)
        return cure if is_safe else Cure(text), source._replace(flags=flags)

    def _command(self, text: str, verb: str, region: Region, *words: str) -> Cure:
        world = self._world if _WORD.fullmatch(self._world) else f'"{self._world}"'
        return Cure(text, command=" ".join(filter(None, ("/rg", verb, "-w", world, region.id, *words))))
