"""Whose limits an edit changes, as from 3 homes to 1. Only those whose nodes change are asked."""

from collections.abc import Iterator
from typing import NamedTuple

from permtui.insight.commands.allowances import Allowance, allowance_of, installed_limits
from permtui.insight.impact.assessment import Impact
from permtui.insight.players.census import set_apart
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts
from permtui.model.permissions import Topic
from permtui.model.profiles import Limit
from permtui.model.subjects import Record
from permtui.support.pacing import paced


class LimitChange(NamedTuple):
    before: Allowance
    after: Allowance
    where: Contexts
    """Empty if it changes without any context."""
    rows: list[list[Record]]
    """Those for whom it changes so. The subjects of one row have the same parents."""


def limit_changes(impact: Impact) -> Iterator[LimitChange]:
    """Yield the changes for players, and those for groups, apart."""
    for limit in installed_limits(impact.data.plugins).values() if impact.affected else ():
        bits = sum(1 << at for at, topic in enumerate(impact.numbered) if _bears_on(limit, topic))
        found: dict[object, LimitChange] = {}
        for changes, records in impact.affected if bits else ():
            places = sorted({where for change, of in changes.items() if of & bits for where in change.where}, key=len)
            for (before, after, where), row in _in_row(impact, limit, records if places else [], places):
                key = (before.value, after.value, where, row[0].collection)
                found.setdefault(key, LimitChange(before, after, where, [])).rows.append(row)
        yield from found.values()


def _bears_on(limit: Limit, topic: Topic) -> bool:
    node = f"meta.{topic.key}." if topic.is_option else topic.key
    stem = "group." if limit.by_group else limit.stem
    return node.startswith(stem) or node == limit.default_tier or node in limit.unlimited


def _in_row(
    impact: Impact, limit: Limit, records: list[Record], places: list[Contexts]
) -> Iterator[tuple[tuple[Allowance, Allowance, Contexts], list[Record]]]:
    """Yield each change with those whom it befalls. Of players with equal entries, one is asked for all."""
    apart = {*impact.changed, *set_apart(impact.data)} if records else ()
    alike: dict[object, list[Record]] = {}
    for record in paced(records, 256):
        key = record.id if record.id in apart else (id(record.persistent), record.primary_group)
        alike.setdefault(key, []).append(record)
    old, new = impact.engines
    for row in paced(alike.values(), 16):
        was = old.data.record(row[0].id) if row[0].id in impact.changed else row[0]
        told: list[Contexts] = []
        for where in places:
            before, after = (allowance_of(Sender(*pair, where), limit) for pair in ((old, was), (new, row[0])))
            if before.value != after.value and not any(set(wider) <= set(where) for wider in told):
                told.append(where)
                yield (before, after, where), row
