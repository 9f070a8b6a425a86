"""The table of a group's direct members."""

from collections.abc import Sequence

from permtui.insight.membership import Member, members_now
from permtui.model.contexts import show_contexts
from permtui.present.clock import from_now
from permtui.present.columns import Column
from permtui.present.lines import Row, say
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import counted, listed
from permtui.ui.panes.tree_rows import users_last
from permtui.ui.widgets.table import Table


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
    """0 for one who stays."""
    return max(link.expiry for link in member.links) if all(link.expiry for link in member.links) else 0
