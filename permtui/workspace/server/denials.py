"""The log's refusals, answered from the open data, in the place where each player is."""

import os
from collections.abc import Iterable
from contextlib import suppress

from permtui.insight.activity import Seen
from permtui.insight.denials import Denial, DenialAnswers, RefusalContexts
from permtui.model.errors import DataError
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.workspace.server.places import Places
from permtui.workspace.workspace import Workspace


def name_from_the_log(workspace: Workspace, denial: Denial) -> None:
    """Take the name from the log, for a player of whom the data knows nothing."""
    if isinstance(workspace.source, LuckPermsSource):
        workspace.source.learn_name(denial.subject, denial.name)
        workspace.reload()


class Denials:
    def __init__(self, workspace: Workspace, here: bool, thorough: bool) -> None:
        """Without `here`, no place is assumed. Unless `thorough`, a player who is not loaded yet stays unknown."""
        self._workspace = workspace
        self._places = Places(workspace) if here else None
        self._thorough = thorough
        self._answers: DenialAnswers | None = None

    def answered(self, seen: Iterable[Seen]) -> list[Denial]:
        engine = self._workspace.engine
        if self._answers is None or self._answers.engine is not engine:
            self._answers = DenialAnswers(engine, self._workspace.stored, self._changed_at, self._thorough)
        return self._answers.denials(seen, self._where)

    def _where(self, subject: str, seen: Seen) -> RefusalContexts:
        """Return where the player was last saved, or else where the log saw them join."""
        if self._places is None:
            return RefusalContexts()
        with suppress(DataError):  # the player's page reports a broken file
            if place := self._places.last_place(subject):
                return RefusalContexts(self._places.contexts((), place))
        worlds = [world.name for world in self._places.worlds() if seen.world in (world.name, world.dimension)]
        name = worlds[0] if worlds else "" if ":" in seen.world else seen.world
        typed = (("world", name),) if seen.world and name else ()
        return RefusalContexts(self._places.contexts(typed, None), typed)

    def _changed_at(self, subject: str) -> float | None:
        """Return when the subject's file last changed, or None if it has no file."""
        file = self._workspace.stored.data.record(subject).file
        with suppress(OSError, ValueError):
            return os.stat(self._workspace.source.root / file).st_mtime if file else None
        return None
