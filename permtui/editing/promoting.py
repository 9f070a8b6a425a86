"""Moving a player along a track, as `/lp user … promote` and `demote` do."""

from collections.abc import Sequence
from typing import NamedTuple

from permtui.editing import checks, tracks
from permtui.editing.editor import Edit
from permtui.editing.many import for_each
from permtui.editing.rewriting import Rewriter
from permtui.insight.wording import name_of, names_of
from permtui.model.changes import in_slot
from permtui.model.contexts import Contexts, in_contexts, without_global
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, parent_entry
from permtui.model.errors import InputError, UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.model.subjects import identifier_of
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import listed

UP, DOWN = 1, -1


class Way(NamedTuple):
    """A way is a track, with the contexts in which a player moves along it."""

    track: str
    contexts: Contexts = ()


def existing_player(data: Dataset, typed: str) -> str:
    """Return the player of that name, even where a group has it too."""
    tracks.check_has_tracks(data)
    try:
        return resolve_subject(data, typed if ":" in typed else f"user:{typed}")
    except UnknownSubjectError:
        return resolve_subject(data, typed)


def usual_track(data: Dataset) -> str:
    """Return the track that LuckPerms takes when none is named: the only one, else `default`, else nothing."""
    if len(data.tracks) == 1:
        return next(iter(data.tracks))
    return "default" if "default" in data.tracks else ""


def links_on_track(engine: Engine, subject: str, track: str) -> list[Entry]:
    """Return the player's own current parents on the track, in any context."""
    groups = {f"group:{group}" for group in engine.data.tracks[track]}
    return [
        entry
        for entry in Rewriter(engine).as_found(engine.data.record(subject)).persistent
        if entry.kind is Kind.PARENT and entry.key in groups and entry.value
        if not (entry.dropped or entry.has_expired(engine.now))
    ]


def check_promotable(data: Dataset, subject: str) -> None:
    tracks.check_has_tracks(data)
    if not data.is_player(subject):
        raise InputError(f"Only a player is promoted or demoted, and {name_of(data, subject)} is not one.")
    if not data.tracks:
        tracks.check_tracks_readable(data)
        raise InputError("There are no tracks yet. A track lists the groups that a player is promoted through.")


def step(engine: Engine, subject: str, direction: int, track: str = "", contexts: Contexts = ()) -> Edit:
    data, rewriter = engine.data, Rewriter(engine)
    check_promotable(data, subject)
    record, player = data.record(subject), name_of(data, subject)
    checks.check_storable(data, record)
    checks.check_contexts(contexts)
    track, contexts = _track_to_use(data, track), without_global(contexts)
    groups, where = data.tracks[track], f"the track {track}{in_contexts(contexts)}"
    links = links_on_track(engine, subject, track)
    here = [link for link in links if link.contexts == contexts]
    others = (identifier_of(link.key) + in_contexts(link.contexts) for link in links if link.contexts != contexts)
    elsewhere = listed(dict.fromkeys(others))
    hint = f" They have {elsewhere}, and the contexts must be the same." if elsewhere and not here else ""
    loaded, expired = rewriter.as_found(record), rewriter.expired(record)
    if not here:
        hint += _ran_out(expired, groups, contexts)
    if len(here) > 1:
        held = listed(f"{identifier_of(link.key)} {link.conditions}".strip() for link in here)
        raise InputError(f"{player} has {held} on {where}, so their place is ambiguous. Remove all but one.")
    if not here and direction == DOWN:
        raise InputError(f"{player} is not on {where}.{hint}")
    # With any twin that the server drops on loading, which would otherwise take its place.
    going = in_slot(loaded.persistent, here[0].slot) if here else ()
    old = identifier_of(here[0].key) if here else ""
    position = groups.index(old) + direction if here else 0
    if position == len(groups):
        raise InputError(f"{player} is at the top of {where} already, as {old}.")
    if position < 0:
        if old == "default" and not rewriter.changes(record, going, []):
            raise InputError(f"{player} is at the bottom of {where} already, with no group but default.")
        return Edit(f"Demote {player} from {old}, off {where}", tuple(rewriter.changes(record, [*going, *expired], [])))
    new = groups[position]
    if not tracks.is_group(data, new):
        raise InputError(f"The track {track} leads to {new}, and there is no such group.")
    link = parent_entry(f"group:{new}", contexts)._replace(expiry=here[0].expiry if here else 0)
    primary_group = new if not contexts and loaded.primary_group == old else ""
    changes = rewriter.changes(
        record, [*going, *expired, *in_slot(loaded.persistent, link.slot)], [link], primary_group=primary_group
    )
    label = f"{_verb(direction)} {player} {f'from {old} ' if old else ''}to {new} on {where}"
    return Edit(label, tuple(changes)).warning(hint.strip())


def step_all(engine: Engine, subjects: Sequence[str], direction: int, track: str = "", contexts: Contexts = ()) -> Edit:
    if len(subjects) == 1:
        return step(engine, subjects[0], direction, track, contexts)
    data = engine.data
    track = _track_to_use(data, track)
    return for_each(
        lambda moved: f"{_verb(direction)} {names_of(data, moved)} on the track {track}{in_contexts(contexts)}",
        subjects,
        lambda subject: step(engine, subject, direction, track, contexts),
    )


def ways_to_move(engine: Engine, subjects: Sequence[str], direction: int, typed: Contexts = ()) -> list[Way]:
    """Return the tracks and contexts that may be meant, with those that the players are on first."""
    data = engine.data
    usable = sorted(track for track, groups in data.tracks.items() if len(groups) > 1)
    names = [usual] if (usual := usual_track(data)) else usable or sorted(data.tracks)
    on = {
        Way(track, link.contexts)
        for subject in paced(subjects, 16)
        for track in names
        for link in links_on_track(engine, subject, track)
    }
    others = {Way(track, contexts) for track in names for contexts in ((), without_global(typed))} - on
    is_plain = not typed and not any(way.contexts for way in on)
    if is_plain and on and (len(on) == 1 or direction == DOWN):
        return sorted(on)
    return [*sorted(on), *sorted(others)]


def _ran_out(expired: Sequence[Entry], groups: Sequence[str], contexts: Contexts) -> str:
    """Say why a player who seems to be on the track is not."""
    parents = [entry for entry in expired if entry.kind is Kind.PARENT and entry.value and entry.contexts == contexts]
    names = [identifier_of(entry.key) for entry in parents]
    matters = any(name in groups for name in names) or (names and not contexts and "default" in groups)
    return f" Their {listed(names)} ran out, so LuckPerms finds them off the track." if matters else ""


def _track_to_use(data: Dataset, typed: str) -> str:
    if not typed.strip():
        tracks.check_tracks_readable(data)
        if not (typed := usual_track(data)):
            raise InputError(f"Name the track: {listed(sorted(data.tracks), 'or', 12)}.")
    track = tracks.existing_track(data, typed)
    if len(data.tracks[track]) < 2:
        raise InputError(f"The track {track} needs two groups before anyone can move along it.")
    return track


def _verb(direction: int) -> str:
    return "Promote" if direction == UP else "Demote"
