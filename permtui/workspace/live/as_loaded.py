"""What a running LuckPerms makes of the stored data. Its commands work on that, so their effects are judged by it."""

import time

from permtui.model.changes import TrackChange
from permtui.model.dataset import Rules
from permtui.model.entries import Entry
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.workspace.saving.agreement import TwinKey, says_the_same, twin_key


class AsLoaded:
    def __init__(self, engine: Engine) -> None:
        self.data = engine.data
        is_luckperms = engine.rules is Rules.LUCKPERMS
        self._rules = (engine if is_luckperms else Engine(engine.data, Rules.LUCKPERMS, engine.calculators)).ruleset
        self._now = time.time()
        self._records: dict[str, Record] = {}
        self._twins: dict[str, dict[TwinKey, list[Entry]]] = {}

    def record(self, subject: str) -> Record:
        if subject not in self._records:
            self._records[subject] = self._rules.as_loaded(self.data.record(subject))
        return self._records[subject]

    def entries(self, subject: str) -> list[Entry]:
        return [e for e in self.record(subject).persistent if not (e.dropped or e.has_expired(self._now))]

    def twins(self, subject: str, entry: Entry) -> list[Entry]:
        if subject not in self._twins:
            found = self._twins[subject] = {}
            for held in self.entries(subject):
                found.setdefault(twin_key(held), []).append(held)
        return self._twins[subject].get(twin_key(entry), [])

    def holds(self, subject: str, entry: Entry) -> bool:
        return any(says_the_same(held, entry) for held in self.twins(subject, entry)) or entry.has_expired(self._now)

    def lacks(self, subject: str, entry: Entry) -> bool:
        return not (self.record(subject).fault or self.twins(subject, entry))

    def is_stored(self, subject: str) -> bool:
        return self.data.record(subject).stored

    def has_track(self, change: TrackChange) -> bool:
        return self.data.tracks.get(change.name) == change.after
