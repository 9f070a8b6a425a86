"""What the two rule sets have in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Sequence
from math import inf

from permtui.model.contexts import lacking, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import Topic
from permtui.model.problems import Scope
from permtui.model.subjects import Record
from permtui.model.times import show_time
from permtui.rules.explanation import Fate, GameAnswer, Lost, Stage
from permtui.rules.holdings import Decision, Held, Holdings, Situation, Visit, layer_order

_MOST_HOLDINGS = 20_000
_MOST_VISITS = 400_000
_ONLY_PERSISTENT = (Layer.PERSISTENT,)


class RuleSet(ABC):
    """A rule set answers questions about one data set at one moment, so whatever it caches stays true."""

    every_value = False

    def __init__(self, data: Dataset, now: float, holdings: dict[str, Holdings]) -> None:
        self.data = data
        self.now = now
        self.next_expiry = inf
        """When the first entry that an answer has relied on runs out."""
        self._holdings = holdings
        self._walks: dict[Hashable, tuple[list[Visit], list[Visit], frozenset[str]]] = {}
        self._visits = 0

    @abstractmethod
    def decide(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        """Return what decides the topic, or None if nothing does. Both the verdict and the explanation use this."""

    @abstractmethod
    def chain(self, record: Record, situation: Situation) -> list[Visit]:
        """Return every subject that may be consulted, in order."""

    @abstractmethod
    def reach(self, permission: str) -> Collection[str]:
        """Return the keys that could answer for the permission, except for patterns and shorthand."""

    @abstractmethod
    def why_lost(self, held: Held, decision: Decision | None, topic: Topic) -> Lost:
        """Return why an entry that matches and applies does not decide."""

    @abstractmethod
    def relied_on(self, chain: list[Visit], topic: Topic, decision: Decision | None) -> tuple[list[Visit], set[Scope]]:
        """Return the subjects and the other files that could have changed the decision."""

    @abstractmethod
    def _in_order(self, entries: Sequence[Entry], holder: str) -> Sequence[Entry]:
        """Return one layer's entries in order of precedence."""

    def holdings(self, record: Record) -> Holdings:
        """Return the record's entries, indexed in order of precedence."""
        cached = self._holdings.get(record.id)
        if cached is None or cached.record is not record:
            if len(self._holdings) > _MOST_HOLDINGS + len(self.data.records):
                self._holdings.clear()
            ordered = []
            for layer in layer_order(record.id) if record.transient else _ONLY_PERSISTENT:
                entries = record.layer(layer)
                for entry in self._in_order(entries, record.id) if len(entries) > 1 else entries:
                    ordered.append(Held(entry, record, layer))
            cached = self._holdings[record.id] = Holdings(record, ordered)
        return cached

    def forget_walks(self) -> None:
        """Drop the cached walks. After a pass over everyone, leaving them to the collector would stall the screen."""
        self._walks.clear()
        self._visits = 0

    def as_loaded(self, record: Record) -> Record:
        """Return the record with whatever the server adds to it on loading."""
        return record

    def matching(self, holdings: Holdings, topic: Topic) -> list[Held]:
        """Return the entries that match the topic, whether or not they apply."""
        if topic.is_option:
            return holdings.options.get(topic.key, [])
        nodes = holdings.nodes
        return [held for key in self.reach(topic.key) if key in nodes for held in nodes[key]]

    def covers(self, entry: Entry, topic: Topic) -> bool:
        """Return whether the entry matches the topic, whether or not it applies."""
        if topic.is_option:
            return entry.is_option and entry.key == topic.key
        return entry.kind is Kind.PERMISSION and entry.key in self.reach(topic.key)

    def applies(self, held: Held, situation: Situation) -> bool:
        """Return whether the entry is unexpired and its contexts are met."""
        entry = held.entry
        if entry.expiry and self.has_expired(entry):
            return False
        return not (entry.contexts and lacking(entry.contexts, situation.active, self.every_value))

    def has_expired(self, entry: Entry) -> bool:
        if entry.has_expired(self.now):
            return True
        if entry.expiry and entry.expiry < self.next_expiry:
            self.next_expiry = entry.expiry
        return False

    def obstacle(self, held: Held, situation: Situation) -> tuple[Fate, str] | None:
        """Return why the entry does not apply, or None if it does."""
        if self.has_expired(held.entry):
            return Fate.EXPIRED, f"expired {show_time(held.entry.expiry)}"
        if needed := lacking(held.entry.contexts, situation.active, self.every_value):
            return Fate.NEEDS_CONTEXT, f"needs {show_contexts(needed)}"
        return None

    def parent(self, held: Held) -> Record | None:
        """Return the subject that a parent entry names, if it exists."""
        subject = held.entry.key
        return self.data.find(subject) or (self.data.blank(subject) if self.data.always_exists(subject) else None)

    def parents(self, holdings: Holdings, situation: Situation) -> list[Holdings]:
        return [
            self.holdings(record)
            for held in holdings.parents
            if self.applies(held, situation) and (record := self.parent(held))
        ]

    def weight(self, record: Record) -> int | None:
        weights = (e for e in (*record.transient, *record.persistent) if e.kind is Kind.WEIGHT)
        return max((int(entry.text) for entry in weights if not self.has_expired(entry)), default=None)

    def stages(self, record: Record, topic: Topic) -> Sequence[Stage]:
        return ()

    def is_operator(self, record: Record, situation: Situation) -> bool | None:
        """Return whether the subject is an operator, or None if it cannot be one on this platform."""
        return None

    def operator_level(self, record: Record, situation: Situation) -> int | None:
        """Return the player's operator level: 0 for no operator, and None where there are no levels."""
        is_operator, server = self.is_operator(record, situation), self.data.server
        if is_operator is None:
            return None
        return server.operator_levels.get(record.id, server.new_operator_level) if is_operator else 0

    def game_answer(
        self, record: Record, permission: str, situation: Situation, decision: Decision | None
    ) -> GameAnswer | None:
        return None

    def option_reason(self, record: Record, key: str, situation: Situation, decision: Decision) -> str:
        return ""

    def cautions(self, chain: list[Visit], topic: Topic, situation: Situation) -> list[str]:
        """Return notes on what could make the server's answer differ."""
        return []

    def _shared_walk(self, root: Holdings, key: Hashable, walk: Callable[[], list[Visit]]) -> list[Visit]:
        """Return the walk, reusing that of a subject with the same parents unless it leads back to this one.

        Pip's walk `Pip, vip, default` is kept as `_, vip, default`, and Mira, also in vip, is put in the gap.
        """
        shared = self._walks.get(key)
        if shared is not None and root.record.id not in shared[2]:
            return [*shared[0], Visit(root), *shared[1]]
        visits = walk()
        named = frozenset([held.entry.key for visit in visits for held in visit.holdings.parents])
        if root.record.id not in named:
            if self._visits > _MOST_VISITS:
                self.forget_walks()
            self._visits += len(visits)
            at = 0 if visits[0].holdings is root else [visit.holdings for visit in visits].index(root)
            self._walks[key] = (visits[:at], visits[at + 1 :], named)
        return visits
