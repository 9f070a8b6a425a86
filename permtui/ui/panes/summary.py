"""The lines at the top of a player's or a group's page."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from permtui.insight.membership import Headcount, current_links
from permtui.model.contexts import Contexts, in_contexts
from permtui.model.entries import Entry
from permtui.model.places import LastPlace
from permtui.model.subjects import Record, identifier_of
from permtui.present.clock import ago, from_now
from permtui.present.lines import Line, Row
from permtui.present.ranks import chat_name, chat_option, in_chat, is_only_colour, track_places
from permtui.rules.engine import Engine
from permtui.support.text import counted
from permtui.ui.widgets.fitting import width_of

if TYPE_CHECKING:
    from permtui.model.log_events import CommandUsed

_LABEL = 10
_DOT = (" · ", "dim")


class PlayerFacts(NamedTuple):
    """These facts are what the server's own files say of a player."""

    place: LastPlace | None = None
    place_fault: str = ""
    """Why their file cannot be read."""
    commands: Sequence["CommandUsed"] = ()
    """The newest first."""
    verbose: str = ""


def player_rows(
    engine: Engine, record: Record, contexts: Contexts, op: bool | None, activity: PlayerFacts
) -> list[Row]:
    situation = engine.situation(record, contexts, op)
    operator = engine.ruleset.is_operator(record, situation)
    status: Line = [] if operator is None else [_DOT, ("operator", "warning bold") if operator else ("not op", "dim")]
    links = current_links(engine, record)
    groups = sorted(links, key=lambda group: -(engine.ruleset.weight(engine.data.record(group)) or 0))
    rows = [
        _fact("In chat", [*chat_name(engine, record, contexts), *status]),
        _fact("Ranks", _joined([_rank(engine, group, links[group]) for group in groups])),
        _fact("Tracks", _joined(_tracks(engine, groups))),
        _fact("Limits", _joined(_limits(engine, record, contexts, op))),
        _fact("Place", _place(activity.place) if activity.place else []),
        _fact("Place", [(activity.place_fault, "warning")] if activity.place_fault else []),
        _fact("Commands", _commands(activity.commands), wraps=False),
        _fact("Verbose", [(activity.verbose, "dim")] if activity.verbose else []),
    ]
    return [row for row in rows if len(row.line) > 1]


def group_rows(engine: Engine, record: Record, headcount: Headcount | None, width: int) -> list[Row]:
    prefix, suffix = (chat_option(engine, record, key) for key in ("prefix", "suffix"))
    weight = engine.ruleset.weight(record)
    name = "names in this colour" if is_only_colour(prefix + suffix) else "Name"
    facts: list[Line] = [in_chat(prefix + name + suffix)] if (prefix + suffix).strip() else []
    facts.append([("no weight" if weight is None else f"weight {weight}", "dim")])
    if headcount:
        more = "" if headcount.complete else " so far"
        facts.append([(counted(headcount.players.get(record.id, 0), "player") + more, "dim")])
    on_tracks = track_places(engine.data, record.identifier)
    places: list[Line] = [[(f"{at} of {length} on the track {track}", "dim")] for track, at, length in on_tracks]
    parts = [[*facts, *places]] if width_of(_joined([*facts, *places])) <= width else [facts, places]
    return [Row(_joined(part), wrap=0) for part in parts if part]


def _limits(engine: Engine, record: Record, contexts: Contexts, op: bool | None) -> list[Line]:
    """Describe the subject's limits.

    The profiles are read in the background after the first frame, along with the jars.
    """
    plugins = engine.data.plugins
    if not (plugins.scanned and plugins.profiles("limits:")):
        return []
    from permtui.insight.commands.allowances import allowance_of, installed_limits, used_by
    from permtui.insight.sender import Sender

    sender, parts = Sender(engine, record, contexts, op), []
    limits = installed_limits(plugins)
    shared = {limit.name for name, limit in limits.items() if name != limit.name}
    for limit in (limit for name, limit in limits.items() if name == limit.name):
        allowance, used = allowance_of(sender, limit), used_by(sender, limit)
        role = "dim" if allowance.exceeds(used or 0) else "warning"
        whose = f" in {limit.plugin}" if limit.name in shared else ""
        parts.append([(allowance.amount, ""), (whose, "dim"), (f", {used:,} used" if used else "", role)])
    return parts


def _commands(used: Sequence["CommandUsed"]) -> Line:
    if not used:
        return []
    earlier = [(", before that " if used[1:] else "", "dim"), (" ".join(one.command for one in used[1:]), "")]
    return [(used[0].command, ""), (f" {ago(used[0].time)}", "dim"), *earlier]


def _place(place: LastPlace) -> Line:
    where = ", ".join(filter(None, (place.world.name if place.world else "a world that is gone", place.gamemode)))
    return [(where, ""), _DOT, (f"last saved {ago(place.saved)}", "dim")]


def _fact(label: str, line: Line, wraps: bool = True) -> Row:
    return Row([(label.ljust(_LABEL), "dim"), *line], wrap=_LABEL if wraps else None)


def _joined(parts: Sequence[Line]) -> Line:
    return [span for part in parts for span in (_DOT, *part)][1:]


def _rank(engine: Engine, group: str, links: Sequence[Entry]) -> Line:
    link = min(links, key=lambda entry: (bool(entry.contexts), bool(entry.expiry), -entry.expiry))
    where = in_contexts(link.contexts)
    ends = f", runs out {from_now(link.expiry, engine.now)}" if link.expiry else ""
    missing = "" if engine.data.exists(group) else " (missing)"
    return [(identifier_of(group), "bold"), (missing, "denied"), (where, "accent"), (ends, "warning")]


def _tracks(engine: Engine, groups: Sequence[str]) -> list[Line]:
    """Describe the places on tracks. A player who is in two groups of one track has both places."""
    return [
        [(f"{track}: {identifier_of(group)}", ""), (f", {at} of {length}", "dim")]
        for group in groups
        for track, at, length in track_places(engine.data, identifier_of(group))
    ]
