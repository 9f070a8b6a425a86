"""Creating, changing and deleting tracks. None of it touches a player."""

from collections.abc import Sequence

from permtui.editing import checks
from permtui.editing.editor import Edit
from permtui.editing.mentions import track_mention_warning
from permtui.model.changes import TrackChange
from permtui.model.dataset import Dataset
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.problems import Scope
from permtui.model.subjects import identifier_of
from permtui.support.text import did_you_mean, listed, shortened


def check_has_tracks(data: Dataset) -> None:
    if not data.origin.is_luckperms:
        raise InputError("Tracks are LuckPerms' own, and this data is in permtui's format.")


def check_tracks_readable(data: Dataset) -> None:
    for problem in data.problems:
        if problem.scope in (Scope.TRACKS, Scope.EVERYTHING):
            raise problem.as_error("Mend that first.")


def existing_track(data: Dataset, typed: str) -> str:
    check_has_tracks(data)
    name = typed.strip().lower().removeprefix("track:")
    if name in data.tracks:
        return name
    check_tracks_readable(data)
    known = f" The tracks are {listed(sorted(data.tracks))}." if data.tracks else " There are no tracks yet."
    raise InputError(f'No track is called "{shortened(typed)}".{did_you_mean(name, data.tracks) or known}')


def is_group(data: Dataset, name: str) -> bool:
    """Return whether the group exists. LuckPerms makes `default` if it is missing."""
    return name == "default" or data.find(f"group:{name}") is not None


def create_track(data: Dataset, typed: str, groups: Sequence[str] = ()) -> Edit:
    name = _new_name(data, typed)
    names = tuple(dict.fromkeys(_existing_group(data, group) for group in groups))
    label = f"Create the track {name}" + (f": {path(names)}" if names else "")
    return Edit(label, (TrackChange(name, None, names),))


def delete_track(data: Dataset, typed: str) -> Edit:
    name = existing_track(data, typed)
    edit = Edit(f"Delete the track {name}", (TrackChange(name, data.tracks[name], None),))
    return edit.warning(track_mention_warning(data, name))


def rename_track(data: Dataset, typed: str, new_name: str) -> Edit:
    old = existing_track(data, typed)
    new, groups = _new_name(data, new_name), data.tracks[old]
    edit = Edit(f"Rename the track {old} to {new}", (TrackChange(new, None, groups), TrackChange(old, groups, None)))
    return edit.warning(track_mention_warning(data, old))


def insert_group(data: Dataset, typed: str, group: str, position: int | None = None) -> Edit:
    """Put a group on a track, at a position that counts from 1, or else last."""
    name = existing_track(data, typed)
    groups, group = list(data.tracks[name]), _existing_group(data, group)
    if group in groups:
        raise InputError(f"{group} is on the track {name} already.")
    position = len(groups) + 1 if position is None else position
    _check_position(position, len(groups) + 1)
    groups.insert(position - 1, group)
    return _changed(data, f"Put {group} on the track {name}", name, groups)


def remove_group(data: Dataset, typed: str, group: str) -> Edit:
    name = existing_track(data, typed)
    group, others = _taken_off(data, name, group)
    return _changed(data, f"Take {group} off the track {name}", name, others)


def move_group(data: Dataset, typed: str, group: str, position: int) -> Edit:
    name = existing_track(data, typed)
    group, others = _taken_off(data, name, group)
    _check_position(position, len(others) + 1)
    others.insert(position - 1, group)
    return _changed(data, f"Reorder the track {name}", name, others)


def path(groups: Sequence[str]) -> str:
    return " → ".join(groups) or "no groups"


def _changed(data: Dataset, label: str, name: str, groups: Sequence[str]) -> Edit:
    change = TrackChange(name, data.tracks[name], tuple(groups))
    return Edit(f"{label}: {path(groups)}", () if change.is_void else (change,))


def _taken_off(data: Dataset, name: str, typed: str) -> tuple[str, list[str]]:
    """Return the group, which need not exist any more, and the track without it."""
    group, groups = typed.strip().lower().removeprefix("group:"), list(data.tracks[name])
    if group not in groups:
        raise InputError(f'"{shortened(typed)}" is not on the track {name}, which has {path(groups)}.')
    groups.remove(group)
    return group, groups


def _new_name(data: Dataset, typed: str) -> str:
    check_has_tracks(data)
    check_tracks_readable(data)
    name = typed.strip().lower()
    checks.check_luckperms_name(name, "track")
    if name in data.tracks:
        raise InputError(f"The track {name} already exists.")
    return name


def _existing_group(data: Dataset, typed: str) -> str:
    if not (name := typed.strip().lower().removeprefix("group:")):
        raise InputError("Name a group.")
    return identifier_of(resolve_subject(data, f"group:{name}"))


def _check_position(position: int, last: int) -> None:
    if not 1 <= position <= last:
        raise InputError(f"The position is from 1 to {last}." if last > 1 else "The only position is 1.")
