"""Who is in which group now, and what is about to run out."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from permtui.insight.inheritance import links_of
from permtui.model.entries import Entry
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.progress import Progress, reporting

SOON_SECONDS = 7 * 86_400


class Member(NamedTuple):
    record: Record
    links: Sequence[Entry]
    """Their entries that name the group."""


class Expiring(NamedTuple):
    record: Record
    entry: Entry


class Headcount(NamedTuple):
    """The number of members of each group, among the subjects in memory."""

    players: Mapping[str, int] = {}
    """How many users each group has as direct members, in any context."""
    expiring: Sequence[Expiring] = ()
    """Within a week, the soonest first."""
    complete: bool = False


class _Links(NamedTuple):
    current: dict[str, list[Entry]]
    expired: dict[str, list[Entry]]
    expiring: list[Entry]


def members_now(engine: Engine, group: str, progress: Progress | None = None) -> tuple[list[Member], list[Member]]:
    """Return the group's direct members, and those whose membership has run out."""
    current, former = [], []
    for record, links in _everyones_links(engine, progress):
        if group in links.current:
            current.append(Member(record, links.current[group]))
        elif group in links.expired:
            former.append(Member(record, links.expired[group]))
    return current, former


def headcount(engine: Engine, progress: Progress | None = None) -> Headcount:
    players: Counter[str] = Counter()
    expiring = []
    for record, links in _everyones_links(engine, progress):
        if record.id.startswith("user:"):
            for group in links.current:
                players[group] += 1
        if links.expiring:
            expiring += [Expiring(record, entry) for entry in links.expiring]
    expiring.sort(key=lambda one: one.entry.expiry)
    return Headcount(players, expiring, engine.data.players.complete)


def current_links(engine: Engine, record: Record) -> dict[str, list[Entry]]:
    """Return the record's links by parent, with the `default` that the server gives a player who has no other."""
    return _links(engine, record).current


def _everyones_links(engine: Engine, progress: Progress | None) -> Iterator[tuple[Record, _Links]]:
    """Yield each subject with its links. Players with equal entries share one tuple, so most need no look at all."""
    known: dict[tuple[int, str], _Links] = {}
    for record in reporting(engine.data.at_hand(), progress):
        if record.transient or not record.id.startswith("user:"):
            yield record, _links(engine, record)
        else:
            key = (id(record.persistent), record.primary_group)
            yield record, known.get(key) or known.setdefault(key, _links(engine, record))


def _links(engine: Engine, record: Record) -> _Links:
    ruleset, soon = engine.ruleset, engine.now + SOON_SECONDS
    links = _Links({}, {}, [entry for entry in record.persistent if engine.now <= entry.expiry <= soon])
    for entry in links_of(ruleset.as_loaded(record)):
        if not entry.dropped:
            (links.expired if ruleset.has_expired(entry) else links.current).setdefault(entry.key, []).append(entry)
    return links
