"""What a server makes of a save to its files. It follows LuckPerms' file watcher and its two kinds of file store."""

import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from permtui.model.changes import Change, TrackChange
from permtui.model.subjects import Record
from permtui.storage.file_cache import names_in, signature
from permtui.storage.luckperms.config import Config
from permtui.storage.luckperms.files.action_file import ACTION_FILE, append_actions
from permtui.storage.luckperms.layout import Layout, not_loaded, stores_in
from permtui.storage.luckperms.methods import Methods, method_named
from permtui.support.text import counted, listed

DEAF_SECONDS = 4
_SYNC_SECONDS = 1
"""About how long after a group's change the server has read everything again."""


class ReloadAdvice:
    """This says how a server will learn of a save to its files, and adds the save to its action log."""

    def __init__(self, layout: Layout, config: Config, methods: Methods) -> None:
        self._layout = layout
        self._config = config
        self._methods = methods
        self._lp = f"/{layout.platform.traits.command}"

    def notice(self, paths: Sequence[Path]) -> str:
        if self._layout.is_copy:
            return not_loaded(self._layout)
        own = [path for path in paths if path.parts[-3:-2] != ("sponge-data",)]
        sponge = "The server reads sponge-data only when it starts: restart it." if len(own) < len(paths) else ""
        return " ".join(filter(None, (self._store_notice(own) if own else "", sponge)))

    def warnings(self, changes: Sequence[Change], records: Sequence[Record]) -> list[str]:
        cause = "In json-combined the server does not load a {} that holds nothing, and then drops it: give {} {}."
        groups = listed(r.identifier for r in records if r.collection == "group" and r.stored and not r.persistent)
        tracks = listed(change.name for change in changes if isinstance(change, TrackChange) and change.after == ())
        found = []
        if groups and self._methods.group == "json-combined":
            found.append(cause.format("group", groups, "an entry, such as a weight"))
        if tracks and self._methods.track == "json-combined":
            found.append(cause.format("track", tracks, "a group"))
        return found

    def log(self, changes: Sequence[Change], records: Sequence[Record]) -> str:
        method = method_named(self._methods.log)
        if method.form is None:
            return f"The action log is in {self._methods.log}, so {self._lp} log will not show this."
        path = (self._layout.store or self._layout.data / method.places[0]) / ACTION_FILE
        try:
            append_actions(path, changes, {record.id: record.name for record in records})
        except OSError as error:
            return f"{ACTION_FILE} cannot be written ({error.strerror}), so {self._lp} log will not show this."
        return ""

    def _store_notice(self, paths: Sequence[Path]) -> str:
        if not self._is_live():
            return not_loaded(self._layout)
        combined = {path.stem for path in paths if path.parent.name not in ("users", "groups", "tracks")}
        # `sync` reads the combined groups and tracks again, but not the players. A search does.
        cure = f"{self._lp} search permtui and then {self._lp} sync" if "users" in combined else f"{self._lp} sync"
        risk = " Until it has loaded this, its next save or its stopping erases it." if combined else ""
        if self._config.flag("watch-files") is False:
            minutes = self._config.sync_minutes()
            wait = f", or wait up to {counted(minutes, 'minute')}" if minutes > 0 and not combined else ""
            return f"Run {cure}{wait}: watch-files is off, so the server will not notice.{risk}"
        if cause := _deafness(paths):
            return f"Run {cure}: the server ignores {cause}.{risk}"
        return f"The server will notice by itself (watch-files); if not, run {cure}.{risk}"

    def _is_live(self) -> bool:
        layout = self._layout
        if layout.config is None or layout.store is None:
            return True
        return layout.store in stores_in(layout.data) and self._methods.group in self._config.methods()[:3]


def _deafness(paths: Sequence[Path]) -> str:
    """Return what the server's watcher ignores just now, if that includes these files.

    It passes over a file that the server has just read, and one change makes it read others too.
    """
    if any(changed_within(path, DEAF_SECONDS) for path in paths):
        return f"a file for {DEAF_SECONDS} seconds after its last change"
    lately = DEAF_SECONDS + _SYNC_SECONDS
    for folder in {path.parent for path in paths}:
        own = [path for path in paths if path.parent == folder]
        if folder.name not in ("users", "groups", "tracks"):
            others = [folder / f"{kind}{own[0].suffix}" for kind in ("groups", "users")]
            if any(path.stem != "users" for path in own) and any(changed_within(file, lately) for file in others):
                return f"the groups and tracks for {DEAF_SECONDS} seconds after a change to a group or a player"
        elif _lost_a_file_within(groups := folder.parent / "groups", lately) or (
            (folder.name == "users" or any(map(Path.exists, own))) and _any_changed_within(groups, lately)
        ):
            return f"all groups, tracks and online players for {DEAF_SECONDS} seconds after a change to any group"
        elif folder.name == "tracks" and _any_changed_within(folder, DEAF_SECONDS):
            return f"all tracks for {DEAF_SECONDS} seconds after a change to any track"
    return ""


def _any_changed_within(folder: Path, seconds: float) -> bool:
    return any(changed_within(file, seconds) for file in _files(folder))


def _lost_a_file_within(folder: Path, seconds: float) -> bool:
    """Return whether a file was deleted lately. Only that leaves a folder newer than all that is in it."""
    own, times = signature(folder), (found[1] for file in _files(folder) if (found := signature(file)))
    return own is not None and own[0] > max(times, default=0) and changed_within(folder, seconds)


def _files(folder: Path) -> list[Path]:
    with suppress(OSError):
        return [folder / name for name in names_in(folder)]
    return []


def changed_within(path: Path, seconds: float) -> bool:
    found = signature(path)
    return found is not None and time.time() - found[0] / 1e9 < seconds
