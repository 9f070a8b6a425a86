"""Every subject, in bunches that one of them can answer for."""

from collections.abc import Callable, Collection, Iterator

from permtui.insight.players.census import players_census, set_apart
from permtui.model.entries import Entry
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress


def alike(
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
