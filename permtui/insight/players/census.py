"""Everyone, sorted into cohorts: users with the same parents, who differ only by the entries of their own.

50,000 players may be three cohorts: [default]: 49,000, [vip]: 900 and [vip, fisher]: 100. Each has a stand-in with
just those parents, who is asked in place of its members.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from math import inf
from weakref import WeakKeyDictionary

from permtui.insight.coverage import topics_of
from permtui.insight.players.parent_signature import ParentSignatures
from permtui.model.dataset import Dataset
from permtui.model.directory import Directory
from permtui.model.entries import Entry, Kind, parent_entry
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.model.subjects import Record, identifier_of
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import PROGRESS_STEP, Progress


@dataclass(slots=True)
class Cohort:
    stand_in: Record
    """This made-up player gets the answers that each member would get without the entries of their own."""
    members: list[Record] = field(default_factory=list)
    with_own: list[tuple[Record, list[Entry]]] = field(default_factory=list)


@dataclass(slots=True)
class Census:
    cohorts: list[Cohort] = field(default_factory=list)
    topics: set[Topic] = field(default_factory=set)
    faults: list[Problem] = field(default_factory=list)
    holds_until: float = inf


def _stand_in_for(record: Record, number: int) -> Record:
    parents = tuple(entry for entry in record.persistent if entry.kind is Kind.PARENT)
    return Record(f"user:\0{number}", "", parents, record.primary_group)


def census_of(records: Iterable[Record], now: float, progress: Progress | None = None) -> Census:
    census = Census()
    signatures = ParentSignatures(now)
    distinct: dict[str, Entry] = {}
    plain: dict[int, tuple[Record, Cohort]] = {}
    for done, record in enumerate(records):
        # Players with equal entries share one tuple. The first of them is kept, so that no other can take its id.
        first, cohort = plain.get(id(record.persistent)) or (None, None)
        if not (first and cohort and first.primary_group == record.primary_group):
            signature, own = signatures.of(record)
            if signature == len(census.cohorts):
                census.cohorts.append(Cohort(_stand_in_for(record, signature)))
            cohort = census.cohorts[signature]
            if own:
                cohort.with_own.append((record, own))
                for entry in own:
                    distinct[entry.node] = entry
            else:
                plain[id(record.persistent)] = (record, cohort)
        cohort.members.append(record)
        if record.fault:
            census.faults.append(record.fault)
        if progress and done % PROGRESS_STEP == 0:
            progress(done)
    # An impact is quicker to report where neighbours are alike.
    census.cohorts.sort(key=lambda cohort: [link.key for link in cohort.stand_in.persistent])
    census.holds_until = signatures.holds_until
    census.topics = {topic for entry in paced(distinct.values()) for topic in topics_of(entry)}
    return census


_of_directories: WeakKeyDictionary[Directory, Census] = WeakKeyDictionary()


def players_census(engine: Engine, progress: Progress | None = None) -> Census:
    """Sort the players into cohorts, once for each directory. An edit or a change to a group leaves that as it is."""
    players = engine.data.players
    if players not in _of_directories or _of_directories[players].holds_until < engine.now:
        _of_directories[players] = census_of(players.stream(), engine.now, progress)
    return _of_directories[players]


def set_apart(data: Dataset) -> set[str]:
    """Return the subjects who are in no cohort, since their answers may rest on more than their stored entries."""
    return {*data.records, *data.operators, *data.session_contexts}


def subjects_to_ask(
    engine: Engine, matters: Callable[[Entry], bool], apart: Collection[str] = (), progress: Progress | None = None
) -> Iterator[tuple[Record, list[Record]]]:
    """Yield a record to ask, and those who get the same answers.

    A player with an entry that `matters` is asked alone.
    """
    data = engine.data
    alone = {*set_apart(data), *apart}
    for subject in paced(sorted(alone), 16):
        if (record := data.find(subject)) or subject in data.operators:
            record = record or data.blank(subject)
            yield record, [record]
    for cohort in paced(players_census(engine, progress).cohorts, 16):
        special = cohort.members
        if not engine.calculators:
            special = [record for record, own in paced(cohort.with_own) if any(map(matters, own))]
        yield from ((record, [record]) for record in paced(special, 16) if record.id not in alone)
        taken = {record.id for record in special}
        if rest := [record for record in cohort.members if record.id not in alone and record.id not in taken]:
            yield cohort.stand_in, rest


def plain_member(group: str) -> Record:
    return Record(f"user:\0{group}", "", (parent_entry(group),), identifier_of(group))
