"""Who holds a dangerous power, and who gains one by an edit."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from typing import NamedTuple

from permtui.insight.players.census import players_census, subjects_to_ask
from permtui.insight.powers import HeldPower, Power, Powers, as_powers
from permtui.model.changes import surplus
from permtui.model.contexts import in_contexts
from permtui.model.entries import Entry, Kind
from permtui.model.problems import Problem
from permtui.model.subjects import DEFAULT_GROUP, Record
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import counted, first_few, listed

_MOST_WARNINGS = 5
_MOST_NAMES = 4


class Finding(NamedTuple):
    """A finding is one power, with all who hold it for the same reason and in the same place."""

    held: HeldPower
    holders: list[Record]
    """Groups come before players, and both are sorted by name."""


class Audit(NamedTuple):
    findings: list[Finding]
    """The gravest come first."""
    checked: int
    faults: list[Problem]
    """Unreadable files, which may hide a holder."""


def audit(engine: Engine, progress: Progress | None = None) -> Audit:
    powers = Powers(engine)
    holders: dict[HeldPower, list[Record]] = {}
    checked = 0
    for asked, records in subjects_to_ask(engine, powers.relevance.bears_on, progress=progress):
        checked += len(records)
        # A role template is a plugin's advice, and gives no one anything.
        for held in powers.of(asked) if asked.collection != "role-template" else ():
            holders.setdefault(held, []).extend(records)
    findings = [Finding(held, by_name(records)) for held, records in paced(holders.items(), 1)]
    findings.sort(key=lambda one: (list(Power).index(one.held.power), _order(one.holders[0])))
    return Audit(findings, checked, [*engine.faults, *players_census(engine).faults])


def by_name(records: list[Record]) -> list[Record]:
    return sorted(records, key=_order)


def _order(record: Record) -> tuple[bool, str]:
    return record.id.startswith("user:"), (record.name or record.id).lower()


def power_gains(
    before: Engine, after: Engine, changed: Collection[str], progress: Progress | None = None
) -> list[Finding]:
    """Find who gains a power by an edit to the `changed` subjects. Players are read only if a power is at stake."""
    comparison = _Comparison(before, after)
    at_stake = [subject for subject in changed if comparison.may_shift_a_power(subject)]
    asked: Iterable[tuple[Record, list[Record]]]
    if all(map(after.data.is_player, at_stake)):
        asked = ((record, [record]) for record in map(after.data.record, at_stake))
    else:
        asked = subjects_to_ask(after, comparison.bears_on, changed, progress)
    gone = [before.data.record(s) for s in changed if before.data.find(s) and not after.data.find(s)]
    holders: dict[HeldPower, list[Record]] = {}
    for new, records in asked:
        old = before.data.record(new.id) if new.id in changed else new
        is_new = new.id in changed and not before.data.find(new.id)
        # A group that takes the place of one with the same powers was only renamed.
        if not (is_new and any(not comparison.gained(former, new) for former in gone)):
            for held in comparison.gained(old, new):
                holders.setdefault(held, []).extend(records)
    findings = [Finding(held, by_name(records)) for held, records in holders.items()]
    return sorted(findings, key=lambda one: (list(Power).index(one.held.power), -len(one.holders)))


class _Comparison:
    def __init__(self, before: Engine, after: Engine) -> None:
        self._engines = (before, after)
        self._was, self._now = Powers(before), Powers(after)
        self._gained: dict[tuple[Hashable, Hashable], tuple[HeldPower, ...]] = {}

    def bears_on(self, entry: Entry) -> bool:
        return self._now.relevance.bears_on(entry)

    def may_shift_a_power(self, subject: str) -> bool:
        old, new = (engine.data.record(subject) for engine in self._engines)
        was, now = old.persistent + old.transient, new.persistent + new.transient
        edited = [*surplus(was, now), *surplus(now, was)]
        if any(map(self.bears_on, edited)):
            return True
        exists = [engine.data.find(subject) is not None for engine in self._engines]
        reorders = any(entry.kind in (Kind.PARENT, Kind.WEIGHT) for entry in edited)
        if not (reorders or old.primary_group != new.primary_group or exists[0] != exists[1]):
            return False
        # A player who loses their last parent falls into the default group.
        around = {subject, DEFAULT_GROUP, *(entry.key for entry in was + now if entry.kind is Kind.PARENT)}
        return any(not around.isdisjoint(side.relevance.reached) for side in (self._was, self._now))

    def gained(self, old: Record, new: Record) -> tuple[HeldPower, ...]:
        was, now = self._was, self._now
        key = (was.relevance.signature(old), now.relevance.signature(new))
        if key not in self._gained:
            tried = {*was.relevance.contexts_to_try(old), *now.relevance.contexts_to_try(new)}
            places = []
            for contexts in sorted(tried, key=lambda contexts: (len(contexts), contexts)):
                if able := now.abilities(new, contexts):
                    had = was.abilities(old, contexts)
                    places.append((contexts, {ability: why for ability, why in able.items() if ability not in had}))
            self._gained[key] = as_powers(places)
        return self._gained[key]


def power_warnings(
    before: Engine, after: Engine, changed: Collection[str], progress: Progress | None = None
) -> list[str]:
    """Say in sentences which dangerous powers an edit hands out."""
    return gain_sentences(power_gains(before, after, changed, progress))


def gain_sentences(gains: Sequence[Finding]) -> list[str]:
    sentences = [_gain(gain) for gain in gains if not gain.held.implied]
    return first_few(sentences, _MOST_WARNINGS, "more dangerous powers.")


def abilities_text(held: HeldPower) -> str:
    """Say what the holder can do, in the words that follow "can"."""
    deeds = list(dict.fromkeys(ability.does for ability in held.abilities))
    return listed(deeds if len(deeds) <= 2 else [deeds[0], f"{len(deeds) - 1} more such things"])


def _gain(gain: Finding) -> str:
    held, cause = gain.held, gain.held.cause
    where = in_contexts(held.contexts)
    without_entry = "operator status" if cause.layer == "operator" else "a default"
    by = f"{cause.node} on {cause.holder_name}" if cause.entry else without_entry
    return f"Dangerous: {_who(gain.holders)} will be able to {abilities_text(held)}{where}, by {by}."


def _who(holders: Sequence[Record]) -> str:
    players = [record for record in holders if record.id.startswith("user:")]
    others = [record.short_title for record in holders[: len(holders) - len(players)]]
    names = [r.short_title for r in players] if len(players) <= _MOST_NAMES else [counted(len(players), "player")]
    if len(others) > _MOST_NAMES:
        others[_MOST_NAMES - 1 :] = [counted(len(others) - _MOST_NAMES + 1, "more group")]
    return listed([*others, *names], most=2 * _MOST_NAMES)
