"""Creating a group as a rank: with its prefix, and between two others on a track."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from permtui.editing import groups, tracks
from permtui.editing.editor import Edit, Editor
from permtui.editing.many import in_turn
from permtui.insight.inheritance import members_of
from permtui.insight.wording import name_of, names_of
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind, java_int, parent_entry
from permtui.model.errors import InputError
from permtui.model.subjects import identifier_of
from permtui.rules.engine import Engine
from permtui.support.text import listed

_WEIGHT_STEP = 10


class NewRank(NamedTuple):
    """This is what the admin typed for a new group. All but the name may be empty."""

    name: str
    display_name: str = ""
    weight: str = ""
    parent: str = ""
    above: str = ""
    track: str = ""
    prefix: str = ""
    priority: int | None = None


def create_rank(engine: Engine, rank: NewRank) -> Edit:
    """Create the group and put it in its place, as one edit."""
    if rank.track.strip() and not rank.above.strip():
        raise InputError("A track goes with the rank that the new one is to be above.")
    if rank.priority is not None and not rank.prefix:
        raise InputError("A priority goes with a prefix.")
    created = groups.create_group(engine, rank.name, rank.display_name, rank.weight, rank.parent)
    new, label = created.changes[0].subject, created.label
    warnings: list[str] = []
    steps: list[Callable[[Engine], Edit]] = [lambda _: created]
    if rank.above.strip():
        data, lower = engine.data, groups.existing_group(engine, rank.above)
        track = _track_of(data, identifier_of(lower), rank.track)
        ladder = data.tracks[track] if track else (identifier_of(lower),)
        place = ladder.index(identifier_of(lower)) + 1
        higher = [f"group:{name}" for name in ladder[place:] if tracks.is_group(data, name)]
        warnings += _weight_warnings(engine, rank, lower, higher)
        steps.append(lambda after: Editor(after, new).add_parent(lower))
        steps += [partial(_relink, group=group, old=lower, new=new) for group in higher]
        if track:
            steps.append(lambda after: tracks.insert_group(after.data, track, new, place + 1))
        else:
            warnings.append(_left_off_track(data, lower))
        if not rank.weight.strip():
            steps.append(partial(_set_weight, new=new, lower=lower, higher=higher))
        where = f"between {name_of(data, lower)} and {name_of(data, higher[0])}" if higher else ""
        label += f" {where or f'above {name_of(data, lower)}'}" + (f", on the track {track}" if track else "")
    if rank.prefix:
        steps.append(lambda after: Editor(after, new).set_option(Kind.PREFIX, rank.prefix, priority=rank.priority))
    return in_turn(engine, label, steps).warning(*warnings)


def _track_of(data: Dataset, group: str, typed: str) -> str:
    """Return the track that the new rank goes on, or nothing if the lower rank is on none."""
    tracks.check_tracks_readable(data)
    holding = sorted(name for name, ranks in data.tracks.items() if group in ranks)
    if typed.strip():
        if (named := tracks.existing_track(data, typed)) not in holding:
            raise InputError(f"{group} is not on the track {named}.")
        return named
    if len(holding) > 1:
        raise InputError(f"{group} is on the tracks {listed(holding)}. Name the track that the new rank goes on.")
    return holding[0] if holding else ""


def _weight_warnings(engine: Engine, rank: NewRank, lower: str, higher: Sequence[str]) -> Iterator[str]:
    """Warn where the weight that the admin gave goes against the place."""
    data, weight = engine.data, java_int(rank.weight.strip())
    for group in (lower, *higher):
        name, theirs, is_lower = name_of(data, group), engine.ruleset.weight(data.record(group)) or 0, group == lower
        if weight is not None and theirs and (weight < theirs if is_lower else weight > theirs):
            side = "below" if is_lower else "above"
            yield f"The weight {weight} is {side} that of {name}, {theirs}, which goes against the new rank's place."


def _relink(engine: Engine, group: str, old: str, new: str) -> Edit:
    """Make a group inherit from the new rank wherever it did from the old, for as long."""
    held = engine.data.record(group).persistent
    links = [e for e in held if e.kind is Kind.PARENT and e.key == old and e.value and not e.dropped]
    moved = [parent_entry(new, link.contexts)._replace(expiry=link.expiry) for link in links]
    return Editor(engine, group).swap("", links, moved)


def _set_weight(engine: Engine, new: str, lower: str, higher: Sequence[str]) -> Edit:
    """Give the new rank a weight halfway between its neighbours'. Among ranks with none, it gets none."""
    low, *highs = (engine.ruleset.weight(engine.data.record(group)) or 0 for group in (lower, *higher))
    if not any((low, *highs)):
        return Edit("", ())
    if not highs:  # with no track to go by, the next heavier group is the one above
        weights = (engine.ruleset.weight(r) or 0 for r in engine.data.records.values() if r.collection == "group")
        highs = [low + 2 * _WEIGHT_STEP, *(weight for weight in weights if weight > low)]
    weight = max(low, (low + min(highs)) // 2)
    tie = f"No weight is free above that of {name_of(engine.data, lower)}, so the two share {low}."
    return Editor(engine, new).set_option(Kind.WEIGHT, str(weight)).warning(tie if weight == low else "")


def _left_off_track(data: Dataset, lower: str) -> str:
    children = [record.id for record in members_of(data, lower) if record.collection == "group"]
    if not children:
        return ""
    return f"{name_of(data, lower)} is on no track, so it stays the parent of {names_of(data, children)}."
