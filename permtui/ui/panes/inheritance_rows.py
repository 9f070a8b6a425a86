"""The Inheritance tab: a subject's ancestors, and a group's members."""

from collections.abc import Iterator, Sequence

from permtui.insight.membership import Member, members_now
from permtui.insight.wording import label_of
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.present.clock import from_now
from permtui.present.columns import Column
from permtui.present.lines import Jump, Line, Row, say
from permtui.rules.engine import Engine
from permtui.rules.explanation import Match, Question
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import counted, listed
from permtui.ui.panes.tree_rows import users_last
from permtui.ui.widgets.table import Table

MOST_ROWS = 2_000
_DEEPEST = 12


def ancestor_rows(engine: Engine, subject: str, contexts: Contexts) -> list[Row]:
    record = engine.data.record(subject)
    chain = engine.ruleset.chain(record, engine.situation(record, contexts))[:MOST_ROWS]
    skipped: dict[str, list[Match]] = {}
    for step in engine.explain(Question(subject, Topic("", True), contexts)).steps:
        skipped.setdefault(step.holder, []).extend(step.skipped_parents)
    numbers = {visit.holdings.record.id: number for number, visit in enumerate(chain, 1)}
    roots: list[Record] = []
    above: dict[str, list[Record | Match]] = {}
    for holdings, depth, child in sorted(chain, key=lambda visit: visit.holdings.record.id != subject):
        if depth:
            above.setdefault(child or roots[-1].id, []).append(holdings.record)
        else:
            roots.append(holdings.record)
    for holder, links in skipped.items():
        above.setdefault(holder, []).extend(links)
    return [
        Row([("Ancestors", "bold"), (", numbered in the order asked", "dim")]),
        *_tree(engine, roots, above, numbers),
    ]


def _tree(
    engine: Engine, roots: list[Record], above: dict[str, list[Record | Match]], numbers: dict[str, int]
) -> Iterator[Row]:
    digits = len(str(len(numbers)))
    stack: list[tuple[Record | Match, str, str]] = [(root, "", "") for root in reversed(roots)]
    while stack:
        item, branch, trunk = stack.pop()
        if isinstance(item, Match):
            name = label_of(engine.data, item.entry)
            yield Row([(f" {'':>{digits}} {branch}{name}", "dim"), (f"  {item.reason}", "warning")])
            continue
        weight = engine.ruleset.weight(item)
        line: Line = [
            (f" {numbers[item.id]:>{digits}} {branch}", "dim"),
            (item.short_title if engine.data.origin.is_luckperms else item.title, ""),
        ]
        yield Row([*line, ("" if weight is None else f"  weight {weight}", "dim")], Jump(item.id))
        parents = above.get(item.id, [])
        trunk = trunk[-2 * _DEEPEST :]
        for position, parent in reversed(list(enumerate(parents, 1))):
            is_last = position == len(parents)
            stack.append((parent, trunk + ("└ " if is_last else "├ "), trunk + ("  " if is_last else "│ ")))


def member_table() -> Table[Member]:
    return Table(
        [],
        "member",
        empty="It has no direct members.",
        identity=lambda member: member.record.id,
        stands_for=lambda member: member.record.id,
        id="members",
    )


def member_columns(engine: Engine) -> list[Column[Member]]:
    def name(member: Member) -> str:
        record = member.record
        if engine.data.is_player(record.id):
            return record.short_title
        return f"group {record.short_title}" if engine.data.origin.is_luckperms else record.title

    def expires(member: Member) -> str:
        return from_now(end, engine.now) if (end := _end(member)) else ""

    return [
        Column("member", name),
        Column("in", _contexts, "accent"),
        Column("expires", expires, key=lambda member: (not _end(member), _end(member))),
    ]


def members_with_heading(engine: Engine, group: str, progress: Progress) -> tuple[list[Member], list[Row]]:
    current, former = members_now(engine, group, progress)
    keys = [users_last(member.record) for member in paced(current)]
    current = [current[at] for at in sorted(range(len(keys)), key=keys.__getitem__)]
    users = sum(is_user for is_user, _ in keys)
    nouns = ("player", "group") if engine.data.origin.is_luckperms else ("user", "other")
    counts = [counted(count, noun) for count, noun in zip((users, len(keys) - users), nouns, strict=True) if count]
    so_far = "" if engine.data.players.complete else ", of those loaded so far"
    heading = Row([("Direct members", "bold"), (f"  {' and '.join(counts) or 'none'}{so_far}", "dim")])
    return current, [heading, *_ran_out(engine, former)]


def _ran_out(engine: Engine, former: Sequence[Member]) -> list[Row]:
    latest = sorted(former, key=_end, reverse=True)
    names = [f"{m.record.short_title} {from_now(_end(m), engine.now)}" for m in latest[:3]]
    names += [f"{len(latest) - 3:,} more"] * (len(latest) > 3)
    return [say(f"No longer, since it ran out: {listed(names)}.", "dim")] if former else []


def _contexts(member: Member) -> str:
    if not all(link.contexts for link in member.links):
        return ""
    return " or ".join(dict.fromkeys(show_contexts(link.contexts) for link in member.links))


def _end(member: Member) -> int:
    """Return when the membership runs out, or 0 if it never does."""
    return max(link.expiry for link in member.links) if all(link.expiry for link in member.links) else 0
