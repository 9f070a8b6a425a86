"""Groups in columns, for the overview and for a track's page."""

from collections.abc import Sequence

from permtui.insight.membership import Headcount
from permtui.insight.rank_tree import Rank
from permtui.model.entries import Kind
from permtui.model.subjects import identifier_of
from permtui.present.columns import Column
from permtui.present.lines import Jump, Line, Row, say
from permtui.present.ranks import own_chat_tag, track_places
from permtui.rules.engine import Engine
from permtui.support.text import shortened
from permtui.ui.widgets.columns import in_columns
from permtui.ui.widgets.fitting import fitted, width_of

_WIDEST_PREFIX = 18
_WIDEST_TRACKS = 20
_SHORTEST_NAME = 16


def rank_rows(engine: Engine, ranks: Sequence[Rank], headcount: Headcount | None, title: str, width: int) -> list[Row]:
    data, is_luckperms = engine.data, engine.data.origin.is_luckperms

    def name(rank: Rank) -> Line:
        is_gone = not data.exists(rank.record.id)
        flag = " !" if rank.record.fault or rank.record.problems else ""
        return [
            (rank.branch, "dim"),
            (shortened(rank.record.identifier, max(_SHORTEST_NAME, width // 3)), "dim strike" if is_gone else ""),
            (flag, "denied bold"),
        ]

    def prefix(rank: Rank) -> Line:
        line = own_chat_tag(rank.record)
        return fitted(line, _WIDEST_PREFIX) if width_of(line) > _WIDEST_PREFIX else line

    def weight(rank: Rank) -> str:
        return "" if (found := engine.ruleset.weight(rank.record)) is None else str(found)

    def players(rank: Rank) -> str:
        if headcount is None:
            return "…"
        return f"{headcount.players.get(rank.record.id, 0):,}{'' if headcount.complete else '+'}"

    def tracks(rank: Rank) -> str:
        places = ", ".join(f"{track} {at}" for track, at, _ in track_places(data, rank.record.identifier))
        return shortened(places, _WIDEST_TRACKS)

    columns: list[Column[Rank]] = [
        Column(title, name, whole=True),
        Column("prefix", prefix, rank=1),
        Column("weight", weight, right=True, rank=3),
        Column("players" if is_luckperms else "users", players, right=True),
        Column(
            "nodes",
            lambda r: f"{sum(e.kind is Kind.PERMISSION for e in r.record.persistent):,}",
            "dim",
            right=True,
            rank=5,
        ),
        Column("track", tracks, rank=2),
        Column("", _notes, rank=4),
    ]
    titles, lines = in_columns(columns, ranks, width)
    return [Row(titles), *(Row(line, Jump(rank.record.id)) for line, rank in zip(lines, ranks, strict=True))]


def track_rows(engine: Engine, track: str, headcount: Headcount | None, width: int, key: str) -> list[Row]:
    groups = engine.data.tracks.get(track, ())
    ranks = [Rank(engine.data.record(f"group:{group}"), f"{at} ") for at, group in enumerate(groups, 1)]
    rows = rank_rows(engine, ranks, headcount, "Lowest first", width) if ranks else [say("It has no groups.", "dim")]
    return [*rows, Row([]), say(f"{key} changes this track.", "dim")]


def _notes(rank: Rank) -> Line:
    has_all = any(entry.key == "*" and entry.value for entry in rank.record.persistent)
    word = "under" if rank.branch.endswith("· ") else "also under"
    others = f"{word} {', '.join(map(identifier_of, rank.other_parents))}" if rank.other_parents else ""
    return [("has * " if has_all else "", "warning"), (others, "dim")]
