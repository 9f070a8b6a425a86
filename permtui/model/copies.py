"""Another set of data to compare with this one: a backup, an export, or another server's."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from permtui.model.dataset import Dataset
from permtui.model.directory import Directory, LoadedDirectory
from permtui.model.subjects import Record, collection_of, default_user


class Part(StrEnum):
    GROUPS = "groups"
    """With the tracks."""
    PLAYERS = "players"
    OTHERS = "others"
    """Sponge's other subjects, such as the defaults."""


def part_of(subject: str) -> Part:
    return {"group": Part.GROUPS, "track": Part.GROUPS, "user": Part.PLAYERS}.get(collection_of(subject), Part.OTHERS)


class Copy(NamedTuple):
    name: str
    """How a sentence names it."""
    data: Dataset
    whole: frozenset[Part]
    """The parts of which it has every subject. Of any other part, it says nothing about a subject that it lacks."""

    def speaks_for(self, subject: str) -> bool:
        """Return whether the copy tells what the subject holds, even if that is nothing."""
        return part_of(subject) in self.whole or self.data.is_stored(subject)

    def laid_over(self, data: Dataset) -> Dataset:
        """Return `data` with this copy's subjects and tracks, and its own config, plugins and transient entries."""
        theirs = self.data
        records = {s: record for s, record in data.records.items() if not self.speaks_for(s)}
        records |= {s: record for s, record in theirs.records.items() if self.speaks_for(s)}
        if Part.PLAYERS not in self.whole:
            records |= theirs.players.at_hand()
        for subject, record in data.records.items():
            if record.transient:
                kept = records.get(subject) or theirs.record(subject)
                records[subject] = kept._replace(transient=record.transient)
        return replace(
            data,
            records=records,
            players=_PastPlayers(theirs.players, data.players) if Part.PLAYERS in self.whole else data.players,
            tracks={**({} if Part.GROUPS in self.whole else data.tracks), **theirs.tracks},
        )


class _PastPlayers(LoadedDirectory):
    """A copy has no player who was only in `default`, so such a one is found by the name that they have today."""

    def __init__(self, past: Directory, today: Directory) -> None:
        super().__init__(past.at_hand())
        self._today = today

    def fetch(self, subject: str) -> Record | None:
        if record := super().fetch(subject):
            return record
        known = self._today.fetch(subject)
        return default_user(subject, known.name) if known else None

    def named(self, name: str, thorough: bool) -> list[str]:
        return super().named(name, thorough) or self._today.named(name, thorough)
