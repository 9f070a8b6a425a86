"""The order that the Sponge API documents: the first layer with an answer wins."""

from collections.abc import Collection, Sequence
from functools import lru_cache, partial

from permtui.model.contexts import keys_of
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import FALLBACK, Topic, sponge_objection, stems
from permtui.model.problems import Scope
from permtui.model.subjects import SERVICE_DEFAULTS, Record
from permtui.rules.explanation import LESS_EXACT, Loss, Lost, Stage
from permtui.rules.holdings import Decision, Held, Holdings, Situation, Visit, layer_order
from permtui.rules.ruleset import RuleSet
from permtui.rules.traversal import depth_first


class SpongeRules(RuleSet):
    def decide(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        for visit in self.chain(record, situation):
            candidates = self.matching(visit.holdings, topic)
            for layer in layer_order(visit.holdings.record.id) if candidates else ():
                for held in candidates:
                    if held.layer is layer and self.applies(held, situation):
                        return _decision(held, topic)
        return None

    def chain(self, record: Record, situation: Situation) -> list[Visit]:
        root = self.holdings(record)
        walk = partial(self._walk, root, situation)
        if record.collection == "defaults":
            return walk()
        parents = tuple(held.entry.key for held in root.parents if self.applies(held, situation))
        return self._shared_walk(root, (record.collection, parents, situation.active), walk)

    def reach(self, permission: str) -> Collection[str]:
        return _itself_and_stems(permission)

    def matching(self, holdings: Holdings, topic: Topic) -> list[Held]:
        found = super().matching(holdings, topic)
        if topic.is_option:
            return [held for held in found if held.entry.value]
        return [held for held in found if held.entry.kind is Kind.PERMISSION] if found else found

    def why_lost(self, held: Held, decision: Decision | None, topic: Topic) -> Lost:
        assert decision and decision.held, "under these rules, an entry that applies loses only to another"
        winner = decision.held
        if winner.record.id != held.record.id:
            return Lost(f"{winner.record.short_title} comes first", Loss.ASKED_LATER)
        if winner.layer is not held.layer:
            return Lost(f"{winner.layer} comes first")
        if winner.entry.key != held.entry.key:
            return LESS_EXACT
        if len(keys_of(winner.entry.contexts)) > len(keys_of(held.entry.contexts)):
            return Lost("names fewer contexts")
        return Lost("the denial wins a tie" if winner.entry.value != held.entry.value else "written later")

    def relied_on(self, chain: list[Visit], topic: Topic, decision: Decision | None) -> tuple[list[Visit], set[Scope]]:
        if decision and decision.held:
            holders = [visit.holdings.record.id for visit in chain]
            chain = chain[: holders.index(decision.held.record.id) + 1]
        plugins_fill = any(visit.holdings.record.collection in ("defaults", "role-template") for visit in chain)
        return chain, {Scope.DEFAULTS} if plugins_fill else set()

    def cautions(self, chain: list[Visit], topic: Topic, situation: Situation) -> list[str]:
        objection = "" if topic.is_option else sponge_objection(topic.key)
        return [objection] if objection else []

    def _walk(self, root: Holdings, situation: Situation) -> list[Visit]:
        collection_defaults = f"defaults:{root.record.collection}"
        defaults = [SERVICE_DEFAULTS]
        if root.record.collection != "defaults" or self.data.find(collection_defaults):
            defaults.insert(0, collection_defaults)
        seen: set[str] = set()
        parents_of = partial(self.parents, situation=situation)
        roots = [root, *(self.holdings(self.data.record(subject)) for subject in defaults)]
        return [visit for start in roots for visit in depth_first(start, parents_of, seen)]

    def _in_order(self, entries: Sequence[Entry], holder: str) -> Sequence[Entry]:
        return sorted(entries, key=_precedence)


def _precedence(entry: Entry) -> tuple[int, bool]:
    """Sort by most context keys, and then denials first. The sort is stable, so ties stay as written."""
    return -len(keys_of(entry.contexts)), entry.value


def _decision(held: Held, topic: Topic) -> Decision:
    entry = held.entry
    if topic.is_option:
        return Decision(entry.text, Stage.OPTION, held, entry.key)
    if entry.key == FALLBACK:
        return Decision(entry.value, Stage.FALLBACK, held, entry.key)
    return Decision(entry.value, Stage.EXACT if entry.key == topic.key else Stage.PARENT_NODE, held, entry.key)


@lru_cache(maxsize=8192)
def _itself_and_stems(permission: str) -> tuple[str, ...]:
    """Return the keys that cover the permission. One with a star matches nothing here, not even itself."""
    return tuple(key for key in dict.fromkeys((permission, *stems(permission), FALLBACK)) if "*" not in key)
