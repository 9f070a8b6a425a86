"""What is wrong between groups, tracks and primary groups."""

from collections.abc import Iterable, Iterator

from permtui.insight.inheritance import cycles
from permtui.insight.lint.entries import about_entry
from permtui.insight.wording import name_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.problems import Mend, Problem, Severity, TrackGap
from permtui.model.subjects import DEFAULT_GROUP, Record, identifier_of
from permtui.support.pacing import paced
from permtui.support.text import did_you_mean


def inheritance_cycles(data: Dataset) -> Iterator[Problem]:
    for record, link, path in cycles(data):
        if link.key == record.id:
            mend = Mend((link,)) if link in record.persistent else None
            yield about_entry(record, link, "cycle", Severity.WARNING, "It is its own parent. Remove the link.", mend)
            continue
        names = [name_of(data, subject) for subject in path]
        rest = [] if path[-1] == record.id else ["…", name_of(data, record.id)]
        ring = " → ".join([*names, *rest, name_of(data, link.key)])
        message = f"These inherit from each other: {ring}. Each is visited once. Remove one of the links."
        yield about_entry(record, link, "cycle", Severity.WARNING, message)


def stale_tracks(data: Dataset) -> Iterator[Problem]:
    existing = [group.identifier for group in data.groups()]
    for track, groups in data.tracks.items():
        for group in dict.fromkeys(group for group in groups if not data.find(f"group:{group}")):
            advice = did_you_mean(group, set(existing).difference(groups)) or " Take it off the track, or create it."
            message = f"The group {group} does not exist, so promoting or demoting to it is refused.{advice}"
            cause = f"groups on the track {track} that do not exist, and stop promotions and demotions"
            problem = Problem("stale-track", Severity.WARNING, message, name=f"track {track}", about=group)
            yield problem._replace(gap=TrackGap(track, group), cause=cause)


def stale_primary_groups(data: Dataset, records: Iterable[Record]) -> Iterator[Problem]:
    """Report stored primary groups that are not held.

    LuckPerms copes, but web panels and bots read the stored value.
    """
    verdicts: dict[tuple[int, str], str] = {}
    for record in paced(records) if data.origin.is_luckperms else ():
        if record.primary_group and record.stored and not record.fault:
            key = (id(record.persistent), record.primary_group)
            if key not in verdicts:
                verdicts[key] = _why_stale(data, record)
            if message := verdicts[key]:
                primary = record.primary_group
                yield Problem("stale-primary", Severity.INFO, message, record.file, 0, record.id, about=primary)


def _why_stale(data: Dataset, record: Record) -> str:
    parents = [entry for entry in record.persistent if entry.kind is Kind.PARENT and entry.value]
    held = {identifier_of(entry.key) for entry in parents}
    if all(entry.contexts or entry.expiry for entry in parents):
        held.add(identifier_of(DEFAULT_GROUP))
    primary = record.primary_group
    if primary in held:
        return ""  # if the group is gone, its link is what gets reported
    if data.find(f"group:{primary}"):
        return f"The stored primary group is {primary}, which they are not in."
    return f"The stored primary group is {primary}, which does not exist."
