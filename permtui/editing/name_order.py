"""Whether a group's new name would change an answer.

LuckPerms asks parents of equal weight in the order of their names. With `builder` and `vip` both unweighted:
  before          builder, vip     kite.fly is false on builder and true on vip    denied
  vip → artist    artist, builder                                                  granted
No rewriting of links can prevent that, so a rename looks for such a case first.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from permtui.insight.coverage import topics_of
from permtui.insight.wording import name_of
from permtui.model.changes import Change, apply_changes
from permtui.model.contexts import Contexts, in_contexts
from permtui.model.dataset import Rules
from permtui.model.entries import Kind
from permtui.model.permissions import Topic
from permtui.model.subjects import Record, identifier_of
from permtui.rules.engine import Engine
from permtui.support.progress import Progress, reporting

_MOST_CONTEXTS = 40
_PRIMARY_GROUP = Topic("primarygroup", is_option=True)


def answer_changed_by_name(
    engine: Engine, old: str, new: str, changes: Sequence[Change], progress: Progress | None = None
) -> str:
    """Return a sentence on one answer that the group's new name changes, or nothing."""
    data = engine.data
    if data.default_rules is not Rules.LUCKPERMS:
        return ""
    before = Engine(data, Rules.LUCKPERMS, now=engine.now)
    groups = data.groups()
    weight = before.ruleset.weight(data.record(old)) or 0
    passed = [
        group.identifier
        for group in groups
        if min(old, new) < group.id < max(old, new) and (before.ruleset.weight(group) or 0) == weight
    ]
    if not passed:
        return ""
    after = before.over(apply_changes(data, changes))
    topics = [*sorted(_contested(groups)), _PRIMARY_GROUP]
    for record, contexts in _reordered(before, after, old, new, groups, progress):
        renamed = after.data.record(new if record.id == old else record.id)
        for topic in topics:
            was, now = before.value(record, topic, contexts), after.value(renamed, topic, contexts)
            if was != now and (topic, was, now) != (_PRIMARY_GROUP, identifier_of(old), identifier_of(new)):
                key = "the primary group" if topic == _PRIMARY_GROUP else topic.key
                return (
                    f"LuckPerms asks groups of equal weight in the order of their names, so for "
                    f"{name_of(data, record.id)}{in_contexts(contexts)} {key} would go from {_shown(was)} to "
                    f"{_shown(now)}. Give {identifier_of(old)} a weight of its own first."
                )
    return ""


def _reordered(
    before: Engine, after: Engine, old: str, new: str, groups: Sequence[Record], progress: Progress | None
) -> Iterator[tuple[Record, Contexts]]:
    """Yield each subject whose groups are asked in another order, with the contexts. One stands for its equals."""
    named = sorted({entry.contexts for group in groups for entry in group.persistent}, key=lambda c: (len(c), c))
    orders_differ: dict[object, list[Contexts]] = {}
    seen = set()
    for record in reporting(before.data.everyone(), progress):
        kind = "" if before.data.is_player(record.id) else record.id
        links = frozenset(entry.meaning for entry in record.persistent if entry.kind is Kind.PARENT)
        parents = (kind, record.primary_group, links)
        if parents not in orders_differ:
            own = (entry.contexts for entry in record.persistent if entry.kind is Kind.PARENT)
            renamed = after.data.record(new if record.id == old else record.id)
            orders_differ[parents] = [
                contexts
                for contexts in islice(dict.fromkeys([(), *own, *named]), _MOST_CONTEXTS)
                if [new if s == old else s for s in _order(before, record, contexts)]
                != _order(after, renamed, contexts)
            ]
        if orders_differ[parents] and (whole := (parents, frozenset(e.meaning for e in record.persistent))) not in seen:
            seen.add(whole)
            yield from ((record, contexts) for contexts in orders_differ[parents])


def _order(engine: Engine, record: Record, contexts: Contexts) -> list[str]:
    """Return the groups in the order asked, and the primary group, whose ties go by name too."""
    situation = engine.situation(record, contexts)
    primary = engine.value(record, _PRIMARY_GROUP, contexts)
    return [f"group:{primary}", *(visit.holdings.record.id for visit in engine.ruleset.chain(record, situation))]


def _contested(groups: Iterable[Record]) -> set[Topic]:
    """Return what the groups set differently, since only there does their order matter."""
    values: dict[Topic, set[object]] = {}
    for group in groups:
        for entry in (*group.persistent, *group.transient):
            for topic in topics_of(entry):
                values.setdefault(topic, set()).add((entry.value, entry.text))
    return {topic for topic, distinct in values.items() if len(distinct) > 1}


def _shown(value: bool | str | None) -> str:
    return "not set" if value is None else f'"{value}"' if isinstance(value, str) else str(value).lower()
