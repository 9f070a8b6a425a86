"""The entries that differ between two data sets, as their servers load them.

These changes are for showing. `editing/applying.py` works out those that can be saved.
"""

from typing import NamedTuple

from permtui.model.changes import Change, TrackChange, differences, reordering
from permtui.model.entries import Kind
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.progress import Progress, reporting


class Differences(NamedTuple):
    changes: list[Change]
    subjects: set[str]
    """These are all who differ, if only in something that is no stored entry, such as their primary group."""
    others: list[str]
    """What else differs, in words."""
    faults: list[Problem]


def differences_between(old: Engine, new: Engine, progress: Progress | None = None) -> Differences:
    found = Differences([], set(), _others(old, new), [*old.faults, *new.faults])
    remaining = {record.id: record for record in old.data.everyone()}
    for record in reporting(new.data.everyone(), progress):
        before = remaining.pop(record.id) if record.id in remaining else old.data.blank(record.id)
        _compare(before, record, new, found)
    for record in remaining.values():
        _compare(record, new.data.blank(record.id), new, found)
    for name in sorted({*old.data.tracks, *new.data.tracks}):
        if not (change := TrackChange(name, old.data.tracks.get(name), new.data.tracks.get(name))).is_void:
            found.changes.append(change)
    return found


def in_effect(record: Record, now: float) -> Record:
    """Leave out what the server drops as it loads a subject: repeats, the losers of a clash, and what has run out."""
    kept = {(e.node, e.meaning): e for e in record.persistent if not (e.dropped or e.has_expired(now))}
    return record if len(kept) == len(record.persistent) else record._replace(persistent=tuple(kept.values()))


def unshadowed(record: Record) -> Record:
    """Keep one of a lasting permission's spellings, such as `Kite.fly` and `kite.fly`: the one that LuckPerms asks."""
    entries = record.persistent
    if all(entry.node == entry.key for entry in entries if entry.kind is Kind.PERMISSION):
        return record
    lasting = [entry for entry in entries if entry.kind is Kind.PERMISSION and not entry.expiry]
    first = {entry.slot: entry for entry in sorted(lasting, key=lambda entry: entry.node, reverse=True)}
    return record._replace(persistent=tuple(entry for entry in entries if first.get(entry.slot, entry) is entry))


def _compare(old: Record, new: Record, engine: Engine, found: Differences) -> None:
    found.faults.extend(record.fault for record in (old, new) if record.fault and record.fault not in found.faults)
    has_same_entries = old.persistent == new.persistent and old.transient == new.transient
    if has_same_entries and old.stored == new.stored and old.primary_group == new.primary_group:
        return
    found.subjects.add(old.id)
    old, new = (unshadowed(in_effect(one, engine.now)) for one in (old, new))
    if engine.data.is_player(old.id):
        old, new = engine.ruleset.as_loaded(old), engine.ruleset.as_loaded(new)
    # A player with only the default group is the same whether or not anything is stored for them.
    if engine.data.always_exists(old.id):
        old, new = old._replace(stored=True), new._replace(stored=True)
    changes = differences(old, new, engine.data.blank(old.id))
    found.changes.extend(changes if engine.data.origin.is_luckperms else [*changes, *reordering(old, new, changes)])
    if old.primary_group != new.primary_group and old.primary_group and new.primary_group:
        found.others.append(f"The primary group of {new.title} is {new.primary_group}, not {old.primary_group}.")


def _others(old: Engine, new: Engine) -> list[str]:
    was, now = old.data, new.data
    compared = {
        "rule sets": (old.rules, new.rules),
        "settings": (was.settings, now.settings),
        "plugins' declarations": (was.declarations, now.declarations),
        "operators": (was.operators, now.operators),
    }
    return [f"The {name} differ." for name, (one, other) in compared.items() if one != other]
