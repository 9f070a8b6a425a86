"""Where the players of the open server were last saved, read when asked for."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

from permtui.model.contexts import Contexts, contexts_of, keys_of, overlaid
from permtui.model.dataset import Dataset
from permtui.model.errors import DataError
from permtui.model.places import LastPlace, World
from permtui.model.platforms import Platform
from permtui.model.subjects import Record, identifier_of
from permtui.storage.file_cache import Signature, signature
from permtui.storage.server.player_files import player_file, read_place
from permtui.storage.server.worlds import level_folder, read_worlds
from permtui.workspace.workspace import Workspace

_WORLDS_SECONDS = 10
_MOST_REMEMBERED = 2_000


class Places:
    def __init__(self, workspace: Workspace) -> None:
        data = workspace.data
        self._workspace = workspace
        self._server = workspace.source.server
        self._on_bukkit = data.settings.platform is Platform.BUKKIT
        self._is_player = data.is_player
        self._named_keys: tuple[Dataset | None, set[str]] = (None, set())
        self._level: tuple[float, Path, list[World]] | None = None
        self._read: dict[Path, tuple[Signature | None, LastPlace | None]] = {}

    def worlds(self) -> list[World]:
        """Return the worlds, the main one first. None are known if the server's files cannot be read."""
        try:
            return self._main_level(self._server)[1] if self._server else []
        except DataError:
            return []

    def last_place(self, subject: str) -> LastPlace | None:
        """Return where the player was last saved, or None. A broken file raises DataError."""
        if self._server is None or not self._is_player(subject):
            return None
        level, worlds = self._main_level(self._server)
        path = player_file(level, identifier_of(subject))
        if path is None:
            return None
        now, known = signature(path), self._read.get(path)
        if known is None or known[0] != now:
            name = os.path.relpath(path, self._server)
            try:
                known = (now, read_place(path, name, worlds, self._on_bukkit))
            except DataError as error:
                raise DataError(f"{error.cause} So the player's place is not known.", name) from None
            if len(self._read) > _MOST_REMEMBERED:
                self._read.clear()
            self._read[path] = known
        return known[1] and known[1]._replace(from_plugins=self._contexts_from_plugins(subject))

    def _contexts_from_plugins(self, subject: str) -> Contexts:
        """Return only those whose key some entry names. The others would crowd every answer and change none."""
        engine = self._workspace.engine
        data = engine.data
        if self._named_keys[0] is not data:
            self._named_keys = (data, _plugins_keys(data.records.values()))
        if not (keys := self._named_keys[1] | _plugins_keys([data.record(subject)])):
            return ()
        from permtui.insight.commands.labels import installed_logic

        given = (
            logic.contexts(data.plugins, identifier_of(subject), engine.now) for logic in installed_logic(data.plugins)
        )
        return contexts_of(pair for pairs in given for pair in pairs if pair[0] in keys)

    def contexts(self, typed: Contexts, place: LastPlace | None) -> Contexts:
        """Return the typed contexts, with the place's for the other keys. A world brings its dimension-type."""
        implied = list(place.contexts if place else ())
        if "world" in keys_of(typed):
            named = [world for world in self.worlds() if ("world", world.name) in typed]
            implied = [pair for pair in implied if pair[0] not in ("world", "dimension-type")] + list(
                named[0].contexts if named else ()
            )
        return overlaid(implied, typed)

    def _main_level(self, server: Path) -> tuple[Path, list[World]]:
        if self._level is None or self._level[0] < time.monotonic():
            level = level_folder(server)
            worlds = read_worlds(level, self._on_bukkit)
            if self._level and self._level[2] != worlds:
                self._read.clear()
            self._level = (time.monotonic() + _WORLDS_SECONDS, level, worlds)
        return self._level[1:]


def _plugins_keys(records: Iterable[Record]) -> set[str]:
    """Return the context keys of the form `plugin:key` that the records' entries name."""
    return {key for record in records for entry in record.persistent for key, _ in entry.contexts if ":" in key}
