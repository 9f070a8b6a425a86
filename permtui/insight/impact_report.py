"""An impact as a few lines, such as "1,204 members of default lose warp.use"."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from permtui.insight.graph import links_of
from permtui.insight.impact import Impact, Shift
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.subjects import Record, identifier_of
from permtui.model.text import counted, listed

_MOST_NAMED = 4


class ImpactLine(NamedTuple):
    effect: str
    """`gain`, `lose` or `change`; the last is for options."""
    subjects: list[Record]
    what: list[str]
    where: str
    text: str


def impact_lines(impact: Impact) -> list[ImpactLine]:
    """Those that touch the most subjects first."""
    groups = [
        [[record for record in records if record.id.startswith("user:") == users] for records in impact.shifts.values()]
        for users in (True, False)
    ]
    whom: dict[tuple[str, str, str], list[int]] = {}
    numbers_of: dict[int, list[int]] = {}
    for number, shifts in enumerate(impact.shifts):
        for shift in shifts:
            if id(shift) not in numbers_of:
                numbers_of[id(shift)] = whom.setdefault(_described(shift), [])
            numbers_of[id(shift)].append(number)
    together: dict[tuple[str, str, tuple[int, ...]], list[str]] = {}
    for (effect, what, where), numbers in whom.items():
        together.setdefault((effect, where, tuple(numbers)), []).append(what)
    lines = []
    for (effect, where, members), whats in together.items():
        for users_or_others in groups:
            if subjects := list(chain.from_iterable(users_or_others[number] for number in members)):
                lines.append(_line(effect, subjects, sorted(whats), where, impact))
    return sorted(lines, key=lambda line: (line.subjects[0].collection != "user", -len(line.subjects), line.text))


def scope_sentence(impact: Impact) -> str:
    named = len(impact.contexts) - 1
    contexts = f"with no context and in {counted(named, 'set')} of contexts" if named else "with no context"
    left_out = f" ({impact.contexts_left_out:,} more sets were left out)" if impact.contexts_left_out else ""
    what = counted(len(impact.topics), "node")
    return f"Scope: the {what} that the data, the descriptions and the edits name, {contexts}{left_out}."


def _line(effect: str, subjects: list[Record], what: list[str], where: str, impact: Impact) -> ImpactLine:
    ending = "s" if len(subjects) == 1 else ""
    verb = f"get{ending}" if effect == "change" else effect + ending
    text = " ".join(filter(None, (_who(subjects, impact), verb, listed(what), where)))
    return ImpactLine(effect, subjects, what, where, text)


def _who(subjects: Sequence[Record], impact: Impact) -> str:
    if len(subjects) <= _MOST_NAMED:
        return listed(sorted(record.title for record in subjects))
    if subjects[0].collection != "user":
        noun = "groups" if all(record.collection == "group" for record in subjects) else "subjects"
        return (
            f"{len(subjects):,} {noun} ({listed(sorted(record.identifier for record in subjects), most=_MOST_NAMED)})"
        )
    common = impact.changed if len(impact.changed) == 1 else {link.key for link in links_of(subjects[0])}
    for record in subjects if len(impact.changed) != 1 else ():
        if not (common := common & {link.key for link in links_of(record)}):
            break
    group = min((subject for subject in common if subject.startswith("group:")), default="")
    return f"{len(subjects):,} members of {identifier_of(group)}" if group else f"{len(subjects):,} users"


def _described(shift: Shift) -> tuple[str, str, str]:
    if not shift.elsewhere:
        where = ""
    elif () in shift.where:
        where = f"except in {_fewest(shift.elsewhere)}"
    else:
        where = f"in {_fewest(shift.where)}"
    if not shift.topic.is_option:
        return "gain" if shift.after else "lose", shift.topic.key, where
    if shift.after is None:
        return "lose", f"the option {shift.topic.key}", where
    was = "" if shift.before is None else f" (was {shift.before})"
    return "change", f"{shift.topic.key} = {shift.after}{was}", where


def _fewest(sets: Iterable[Contexts]) -> str:
    """Those that no smaller one already implies."""
    given = [set(contexts) for contexts in sets]
    return listed((show_contexts(sorted(one)) for one in given if not any(other < one for other in given)), "or", 4)
