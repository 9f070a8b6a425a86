"""Which entries, groups and contexts can bear on a few permissions, so that everything else can be skipped.

With `kite.*` on pilot in world=sky, and Pip in pilot on server=isle and in default, for `kite.fly`:
  bears_on          only the entry `kite.*`
  signature         Pip's is "pilot on server=isle": default leads to no such entry, and is left out
  contexts_to_try   none, then server=isle, then server=isle world=sky
"""

from collections.abc import Hashable, Iterable
from functools import cached_property
from itertools import islice, product

from permtui.insight.inheritance import descendants_of, links_of
from permtui.insight.players.parent_signature import ParentSignatures
from permtui.model.contexts import Contexts, as_mapping, contexts_of
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic
from permtui.model.subjects import Record
from permtui.rules.engine import Engine

MOST_CONTEXTS = 64
"""One subject is tried in at most this many sets of contexts."""

_ONE_AT_A_TIME = ("server", "world", "gamemode", "dimension-type")
_MOST_STEPS = 20_000


class Relevance:
    def __init__(self, engine: Engine, topics: Iterable[Topic]) -> None:
        self._engine = engine
        self._topics = list(topics)
        self._signatures = ParentSignatures(engine.now)
        self._bearing: dict[str, bool] = {}
        self._conditions: dict[str, set[Contexts]] = {}
        self._keys = {key for topic in self._topics if not topic.is_option for key in engine.ruleset.reach(topic.key)}

    def bears_on(self, entry: Entry) -> bool:
        """Return whether the entry could answer for one of the topics."""
        bears = self._bearing.get(entry.node)
        if bears is None:
            is_plain = entry.kind is Kind.PERMISSION and not any(mark in entry.key for mark in "={(")
            covers = self._engine.ruleset.covers
            bears = entry.key in self._keys if is_plain else any(covers(entry, topic) for topic in self._topics)
            self._bearing[entry.node] = bears
        return bears

    def leads_there(self, link: Entry) -> bool:
        """Return whether the parent holds or inherits a relevant entry, or is itself what is asked."""
        return link.key in self.reached or self.bears_on(link)

    @cached_property
    def reached(self) -> set[str]:
        """Return the subjects who hold or inherit a relevant entry, leaving out LuckPerms' players."""
        data = self._engine.data
        holders = {r.id for r in data.records.values() if any(map(self.bears_on, r.persistent + r.transient))}
        return descendants_of(data, holders)

    def signature(self, record: Record) -> Hashable:
        """Return a value that is equal for subjects who get equal answers, with equal causes, in every context."""
        engine = self._engine
        is_apart = record.transient or record.id in engine.data.operators or engine.has_own_contexts(record)
        if is_apart or not record.id.startswith("user:") or record.id in self._parents:
            return record.id
        if any(map(self.bears_on, record.persistent)):
            return record.id
        return self._signatures.narrowed(engine.ruleset.as_loaded(record), self.leads_there)

    def contexts_to_try(self, record: Record, fixed: Contexts = ()) -> list[Contexts]:
        """Return `fixed`, and then the fewest further contexts in which each relevant entry reaches the subject."""
        if not (self._any_placed or any(entry.contexts for entry in record.persistent + record.transient)):
            return [fixed]
        data = self._engine.data
        loaded = self._engine.ruleset.as_loaded(record)
        found, seen = {fixed}, set()
        queue = [(holder, fixed) for holder in (loaded, *self._default_subjects)]
        for holder, so_far in islice(queue, _MOST_STEPS):
            for needed in self._conditions_of(holder):
                found.update(self._meeting(so_far, needed, fixed))
            for link in filter(self.leads_there, links_of(holder)):
                for contexts in self._meeting(so_far, link.contexts, fixed):
                    if (link.key, contexts) not in seen and (parent := data.records.get(link.key)):
                        seen.add((link.key, contexts))
                        found.add(contexts)
                        queue.append((parent, contexts))
        return sorted(found, key=lambda contexts: (len(contexts), contexts))[:MOST_CONTEXTS]

    def _conditions_of(self, holder: Record) -> set[Contexts]:
        found = self._conditions.get(holder.id)
        if found is None:
            found = {e.contexts for e in holder.persistent + holder.transient if e.contexts and self.bears_on(e)}
            if not holder.id.startswith("user:"):
                self._conditions[holder.id] = found
        return found

    def _meeting(self, active: Contexts, needed: Contexts, fixed: Contexts) -> list[Contexts]:
        """Return the ways to add to `active` so that `needed` holds. No one is in two worlds at once."""
        if not needed:
            return [active]
        if self._engine.ruleset.every_value:
            return [contexts_of((*active, *needed))]
        now, settled = as_mapping(active), {*_ONE_AT_A_TIME, *as_mapping(fixed)}
        holding = self._engine.situation(Record(""), active).active
        choices = []
        for key, values in as_mapping(needed).items():
            if key not in now or not any((key, value) in holding for value in values):
                choices.append([] if key in now and key in settled else [(key, value) for value in values])
        return [contexts_of((*active, *picked)) for picked in islice(product(*choices), MOST_CONTEXTS)]

    @cached_property
    def _any_placed(self) -> bool:
        records = (self._engine.data.records[subject] for subject in self.reached)
        placed = (entry for record in records for entry in record.persistent + record.transient if entry.contexts)
        return any(self.leads_there(e) if e.kind is Kind.PARENT else self.bears_on(e) for e in placed)

    @cached_property
    def _parents(self) -> set[str]:
        return {link.key for record in self._engine.data.records.values() for link in links_of(record)}

    @cached_property
    def _default_subjects(self) -> list[Record]:
        return [record for record in self._engine.data.records.values() if record.collection == "defaults"]
