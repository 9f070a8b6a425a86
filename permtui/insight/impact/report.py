"""An impact as a few lines, such as "1,204 members of default lose warp.use"."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from permtui.insight.impact.affected import AffectedSubjects, SubjectRows, edges_of
from permtui.insight.impact.answer_changes import AnswerChange, AnswerChanges
from permtui.insight.impact.assessment import Impact
from permtui.insight.impact.limit_changes import LimitChange, limit_changes
from permtui.insight.impact.shared_answers import Value
from permtui.insight.inheritance import links_of
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.permissions import BARE_OPTIONS, Topic
from permtui.model.subjects import Record, identifier_of
from permtui.support.pacing import paced
from permtui.support.text import counted, listed

_MOST_NAMED = 4
_BUILT_IN = ("bukkit.", "craftbukkit", "luckperms.", "minecraft")


class ImpactLine(NamedTuple):
    effect: str
    """`gain`, `lose` or `change`; the last is for options and limits."""
    subjects: AffectedSubjects
    what: list[str]
    where: str
    text: str


def impact_lines(impact: Impact) -> list[ImpactLine]:
    """Sum the impact up in lines: limits first, then users, and of those the lines that touch the most."""
    users = [row for row in impact.affected if row[1][0].id.startswith("user:")]
    others = [row for row in impact.affected if not row[1][0].id.startswith("user:")]
    limits = [_limit_line(change, impact) for change in limit_changes(impact)]
    limits.sort(key=lambda line: (line.subjects.first.collection != "user", -len(line.subjects)))
    return [*limits, *_lines(users, impact), *_lines(others, impact)]


def scope_sentence(impact: Impact) -> str:
    where = ", with and without contexts" if len(impact.contexts) > 1 else ""
    left_out = (
        f" Not checked: {counted(impact.contexts_left_out, 'more set')} of them." if impact.contexts_left_out else ""
    )
    return f"Checked {counted(len(impact.topics), 'known node')}{where}.{left_out}"


def _lines(affected: list[tuple[AnswerChanges, list[Record]]], impact: Impact) -> list[ImpactLine]:
    """Put what reads alike and befalls the same subjects on one line."""
    worded = cache(lambda change: (change.before, change.after, _where(change)))
    rows: list[dict[tuple[Value, Value, str], int]] = [{} for _ in affected]
    for row, (changes, _) in paced(zip(rows, affected, strict=True), 64):
        for change, bits in changes.items():
            wording = worded(change)
            row[wording] = row[wording] | bits if wording in row else bits
    table = SubjectRows([records for _, records in affected])
    edges: dict[tuple[str, str, str], tuple[int, ...]] = {}
    for ((before, after, where), position), found in paced(edges_of(rows).items()):
        key = (*_described(impact.numbered[position], before, after, impact), where)
        # An option that is lost reads alike whatever it was.
        edges[key] = tuple(sorted(set(edges[key]) ^ set(found))) if key in edges else found
    together: dict[tuple[str, str, tuple[int, ...]], list[str]] = {}
    for (effect, what, where), found in edges.items():
        together.setdefault((effect, where, found), []).append(what)
    lines = [
        _line(effect, AffectedSubjects(table, found), sorted(whats), where, impact)
        for (effect, where, found), whats in paced(together.items(), 8)
    ]
    return sorted(lines, key=lambda line: (-len(line.subjects), line.text))


def _line(effect: str, subjects: AffectedSubjects, what: list[str], where: str, impact: Impact) -> ImpactLine:
    ending = "s" if len(subjects) == 1 else ""
    verb = f"get{ending}" if effect == "change" else effect + ending
    text = " ".join(filter(None, (_who(subjects, impact), verb, listed(_plugins_first(what)), where)))
    return ImpactLine(effect, subjects, what, where, text)


def _limit_line(change: LimitChange, impact: Impact) -> ImpactLine:
    subjects = AffectedSubjects(SubjectRows(change.rows), (0, len(change.rows)))
    what = f"from {change.before.amount} to {'no limit' if change.after.value is None else f'{change.after.value:,}'}"
    where = f"in {show_contexts(change.where)}" if change.where else ""
    text = " ".join(filter(None, (_who(subjects, impact), "goes" if len(subjects) == 1 else "go", what, where)))
    return ImpactLine("change", subjects, [what], where, text)


def _who(subjects: AffectedSubjects, impact: Impact) -> str:
    is_luckperms = impact.data.origin.is_luckperms
    if len(subjects) <= _MOST_NAMED:
        return _by_name(subjects) if is_luckperms else listed(sorted(record.title for record in subjects))
    if subjects.first.collection != "user":
        noun = "groups" if all(record.collection == "group" for record in subjects) else "subjects"
        return (
            f"{len(subjects):,} {noun} ({listed(sorted(record.identifier for record in subjects), most=_MOST_NAMED)})"
        )
    common: Iterable[str] = impact.changed
    if len(impact.changed) != 1:
        common = filter(subjects.all_have, [link.key for link in links_of(subjects.first)])
    group = min((subject for subject in common if subject.startswith("group:")), default="")
    noun = f"members of {identifier_of(group)}" if group else "players" if is_luckperms else "users"
    return f"{len(subjects):,} {noun}"


def _by_name(subjects: AffectedSubjects) -> str:
    are_groups = all(record.collection == "group" for record in subjects)
    noun = "" if not are_groups else "group " if len(subjects) == 1 else "groups "
    return noun + listed(sorted(record.short_title for record in subjects))


def _plugins_first(what: list[str]) -> list[str]:
    """Put plugins' nodes first. Only a few are named, and a wildcard brings hundreds of the server's own."""
    return sorted(what, key=lambda node: node.startswith(_BUILT_IN))


def _where(change: AnswerChange) -> str:
    if not change.elsewhere:
        return ""
    return f"except in {_fewest(change.elsewhere)}" if () in change.where else f"in {_fewest(change.where)}"


def _described(topic: Topic, before: Value, after: Value, impact: Impact) -> tuple[str, str]:
    if not topic.is_option:
        return "gain" if after else "lose", topic.key
    if after is None:
        if not impact.data.origin.is_luckperms:
            return "lose", f"the option {topic.key}"
        return "lose", f"the {topic.key}" if topic.key in BARE_OPTIONS else f"the meta {topic.key}"
    was = "" if before is None else f" (was {before})"
    return "change", f"{topic.key} = {after}{was}"


def _fewest(sets: Iterable[Contexts]) -> str:
    """Name the sets of contexts that no smaller one already implies."""
    given = [set(contexts) for contexts in sets]
    return listed((show_contexts(sorted(one)) for one in given if not any(other < one for other in given)), "or", 4)
