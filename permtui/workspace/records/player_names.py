"""The names of players who were added through a console. No command of LuckPerms stores a name."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from permtui.model.changes import Change, SubjectChange
from permtui.model.dataset import Dataset
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.storage.source import Source
from permtui.support.private_files import write_privately

_FILE = "player-names.json"
_VERSION = 1


def remember_names(state: Path, data: Dataset, changes: Iterable[Change]) -> None:
    """Keep the names of the players whom these changes add, and whom the data does not name."""
    added = (c for c in changes if isinstance(c, SubjectChange) and c.after and c.name and data.is_player(c.subject))
    if names := {change.subject: change.name for change in added if not data.record(change.subject).name}:
        with suppress(OSError):  # the player can still be named by their UUID
            write_privately(state / _FILE, json.dumps({"version": _VERSION, "names": _kept(state) | names}).encode())


def teach_names(state: Path, data: Dataset, source: Source) -> bool:
    """Give the source each kept name that the server has not learnt yet. Return whether there was any."""
    names = {
        subject: name
        for subject, name in _kept(state).items()
        if not (data.record(subject).name or data.players.named(name.lower(), False))
    }
    if isinstance(source, LuckPermsSource):
        for subject, name in names.items():
            source.learn_name(subject, name)
    return bool(names)


def _kept(state: Path) -> dict[str, str]:
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        document = json.loads((state / _FILE).read_bytes())
        if document["version"] == _VERSION:
            return {subject: str(name) for subject, name in document["names"].items() if subject.startswith("user:")}
    return {}
