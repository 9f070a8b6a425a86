"""LuckPerms' look-up: the stages in their order, for each platform."""

from collections.abc import Callable, Collection, Sequence
from itertools import groupby

from permtui.model import limits
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic, is_pattern, is_shorthand, stems
from permtui.model.problems import Scope
from permtui.model.settings import Flag, Platform
from permtui.model.subjects import Record
from permtui.rules.explanation import Fate, Stage
from permtui.rules.holdings import Decision, Held, Holdings, Situation, Visit
from permtui.rules.luckperms import losses, options, patterns, stages
from permtui.rules.luckperms.bukkit import Bundles
from permtui.rules.luckperms.merged import Merged
from permtui.rules.luckperms.shorthand import expands_to
from permtui.rules.luckperms.walk import LuckPermsWalk

AUTO_OP = Topic("luckperms.autoop")
_SPONGE_SUBJECT_STAGES = (Stage.EXACT, Stage.PARENT_NODE, Stage.WILDCARD)
_MOST_REACHES = 16_384
_MOST_MERGED = 400_000


class LuckPermsRules(LuckPermsWalk):
    def __init__(self, data: Dataset, now: float, holdings: dict[str, Holdings]) -> None:
        super().__init__(data, now, holdings)
        self._on_bukkit = self.settings.platform is Platform.BUKKIT
        self._bundles = Bundles(data.declarations if self._on_bukkit else {})
        self._look_ups: dict[Stage, Callable[[Merged, str], Decision | None]] = {
            Stage.EXACT: stages.exact,
            Stage.CHILDREN: self._bundles.children,
            Stage.REGEX: stages.regex,
            Stage.WILDCARD: stages.wildcard,
            Stage.PARENT_NODE: stages.parent_node,
        }
        self._holder_stages = [s for s in self._look_ups if s is Stage.EXACT or losses.SWITCHES[s] in self.flags]
        finders: dict[Stage, Callable[[str], Sequence[str]]] = {
            Stage.CHILDREN: self._bundles.above,
            Stage.WILDCARD: stages.wildcards_over,
            **({Stage.PARENT_NODE: stems} if self.on_sponge or Flag.PARENT_NODES in self.flags else {}),
        }
        self._key_finders = sorted(finders.items(), key=lambda finder: finder[0] not in self._holder_stages)
        self._merges: dict[str, tuple[Record, Situation, Merged]] = {}
        self._merged_holders = 0
        self._reaches: dict[str, dict[str, Stage]] = {}

    def decide(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        if topic.is_option:
            return self._option(record, topic.key, situation)
        nodes = self._merged(record, situation)
        found = None
        for stage in self._node_stages(record):
            if found := self._look_ups[stage](nodes, topic.key):
                break
        if found is None:
            return self._fallback(record, topic, situation)
        if found.value and found.stage in (Stage.WILDCARD, Stage.PARENT_NODE):
            negation = self._negation(record, topic, situation)
            return negation._replace(overturned=found.held) if negation else found
        return found

    def chain(self, record: Record, situation: Situation) -> list[Visit]:
        walk = self._merged(record, situation).visits
        if not self.on_sponge:
            return walk
        visits = {visit.holdings.record.id: visit for visit in walk}
        for defaults in self.default_subjects(record):
            for visit in self.walk(defaults, situation):
                visits.setdefault(visit.holdings.record.id, visit)
        return list(visits.values())

    def forget_walks(self) -> None:
        super().forget_walks()
        self._merges.clear()
        self._users.clear()
        self._merged_holders = 0

    def reach(self, permission: str) -> Collection[str]:
        return self._reach(permission)

    def matching(self, holdings: Holdings, topic: Topic) -> list[Held]:
        found = super().matching(holdings, topic)
        if topic.is_option:
            return found
        odd = [held for held in (*holdings.shorthands, *holdings.patterns) if self.covers(held.entry, topic)]
        return found + [held for held in odd if held.entry.key not in self._reach(topic.key)]

    def covers(self, entry: Entry, topic: Topic) -> bool:
        return super().covers(entry, topic) if topic.is_option else self._found_as(entry, topic.key) is not None

    def stages(self, record: Record, topic: Topic) -> Sequence[Stage]:
        if topic.is_option:
            return ()
        tried = list(self._node_stages(record))
        if self._asked_defaults(record):
            tried.append(Stage.DEFAULT_SUBJECTS)
        if self._is_bukkit_user(record):
            tried += [Stage.DECLARED, Stage.OPERATOR] if Flag.DECLARED_DEFAULTS in self.flags else [Stage.OPERATOR]
        return tried

    def is_operator(self, record: Record, situation: Situation) -> bool | None:
        if not self._is_bukkit_user(record):
            return None
        if situation.op is not None:
            return situation.op
        if Flag.AUTO_OP in self.flags:
            # Only the very node counts, never a wildcard over it, and ops.json no longer does.
            held = self._merged(record, situation).get(AUTO_OP.key)
            return held is not None and held.entry.value
        return Flag.ENABLE_OPS in self.flags and record.id in self.data.operators

    def why_lost(self, held: Held, decision: Decision | None, topic: Topic) -> tuple[Fate, str]:
        if topic.is_option:
            reason = options.why_option_lost(held, decision, self.settings)
            return Fate.LOSES, reason or losses.came_later(held, decision)
        found_as = self._found_as(held.entry, topic.key)
        assert found_as, "only matching entries are asked about"
        always_on = self.is_sponge_subject(held.record)
        return losses.why_lost(held, *found_as, decision, set(Flag) if always_on else self.flags)

    def relied_on(self, chain: list[Visit], topic: Topic, decision: Decision | None) -> tuple[list[Visit], set[Scope]]:
        if topic.is_option:
            return chain, {Scope.TRACKS} if self._uses_tracks(topic.key) else set()
        if decision is None or decision.stage is not Stage.EXACT:
            by_wildcard = decision is not None and decision.held is not None
            needs_op = not by_wildcard or Flag.NEGATIONS_FIRST in self.flags
            is_user = any(visit.holdings.record.collection == "user" for visit in chain)
            return chain, {Scope.DECLARATIONS, Scope.OPERATORS} if needs_op and is_user else {Scope.DECLARATIONS}
        first = chain[0]
        held = decision.held
        is_own = held and held.record is first.holdings.record and held.entry.key == topic.key
        unsorted = Flag.POST_SORT not in self.flags or first.holdings.record.collection == "user"
        return [first] if is_own and not first.depth and unsorted else chain, set()

    def cautions(self, chain: list[Visit], topic: Topic, situation: Situation) -> list[str]:
        if topic.is_option or Flag.REGEX not in self.flags:
            return []
        return [
            f"{held.entry.node} on {held.record.title} ran past the limit of {limits.PATTERN_SECONDS} s, "
            "and is taken not to match. It would stall the server too."
            for visit in chain
            for held in visit.holdings.patterns
            if self.applies(held, situation) and patterns.matches(held.entry.key, topic.key) is None
        ]

    def _merged(self, record: Record, situation: Situation) -> Merged:
        cached = self._merges.get(record.id)
        if cached is None or cached[0] is not record or cached[1] is not situation:
            shorthand = Flag.SHORTHAND in self.flags and not self.is_sponge_subject(record)
            walk = self.walk(record, situation)
            cached = (
                record,
                situation,
                Merged(walk, self.is_merged if self._parent_needs else self.applies, situation, shorthand),
            )
            self._merged_holders += len(walk)
            if self._merged_holders > _MOST_MERGED:
                self.forget_walks()
            self._merges[record.id] = cached
        return cached[2]

    def _node_stages(self, record: Record) -> Sequence[Stage]:
        return _SPONGE_SUBJECT_STAGES if self.is_sponge_subject(record) else self._holder_stages

    def _is_bukkit_user(self, record: Record) -> bool:
        return self._on_bukkit and record.id.startswith("user:")

    def _asked_defaults(self, record: Record) -> list[Record]:
        asks = Flag.DEFAULT_SUBJECTS in self.flags or self.is_sponge_subject(record)
        return self.default_subjects(record) if asks else []

    def _from_defaults(self, record: Record, topic: Topic, situation: Situation) -> list[Decision]:
        answers = filter(None, (self.decide(defaults, topic, situation) for defaults in self._asked_defaults(record)))
        return [answer._replace(stage=Stage.DEFAULT_SUBJECTS, within=answer.stage) for answer in answers]

    def _fallback(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        """What answers when no node does."""
        operator = self.is_operator(record, situation)
        if operator is None:
            return next(iter(self._from_defaults(record, topic, situation)), None)
        if Flag.DECLARED_DEFAULTS in self.flags and (declared := self._bundles.declared_default(topic.key, operator)):
            return declared
        return Decision(True, Stage.OPERATOR, key="op") if operator else None

    def _negation(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        """A default denial that overturns a grant which was not exact."""
        if Flag.NEGATIONS_FIRST not in self.flags and not self.is_sponge_subject(record):
            return None
        operator = self.is_operator(record, situation)
        if operator is None:
            return next((answer for answer in self._from_defaults(record, topic, situation) if not answer.value), None)
        return self._bundles.negation(topic.key, operator) if Flag.DECLARED_DEFAULTS in self.flags else None

    def _reach(self, permission: str) -> dict[str, Stage]:
        """Each key with the first stage that looks for it, and that is switched on if any is."""
        reach = self._reaches.get(permission)
        if reach is None:
            reach = {permission: Stage.EXACT}
            for stage, keys_over in self._key_finders:
                for key in keys_over(permission):
                    reach.setdefault(key, stage)
            if len(self._reaches) > _MOST_REACHES:
                self._reaches.clear()
            self._reaches[permission] = reach
        return reach

    def _found_as(self, entry: Entry, permission: str) -> tuple[str, Stage] | None:
        """The key under which a stage would find the entry, and that stage."""
        reach = self._reach(permission)
        key = entry.key if entry.kind is Kind.PERMISSION else entry.node.lower()
        if key in reach:
            return key, reach[key]
        if entry.kind is not Kind.PERMISSION:
            return None
        if is_pattern(key):
            return (key, Stage.REGEX) if patterns.matches(key, permission) else None
        if is_shorthand(key):
            return next(((found, reach[found]) for found in reach if expands_to(entry.node, found)), None)
        return None

    def _uses_tracks(self, key: str) -> bool:
        stack = {"prefix": self.settings.prefix, "suffix": self.settings.suffix}.get(key)
        return stack is not None and any("_track_" in element for element in stack.format)

    def _option(self, record: Record, key: str, situation: Situation) -> Decision | None:
        nodes = self._merged(record, situation)
        held = nodes.options(key)
        strategy = options.strategy_for(key, self.settings)
        if self.is_sponge_subject(record):
            return options.meta_value([next(own) for _, own in groupby(held, lambda one: one.record.id)], strategy)
        counted, meta = options.counted(held), Kind.META
        found = None
        if key in ("prefix", "suffix"):
            stack = self.settings.prefix if key == "prefix" else self.settings.suffix
            found = options.stacked([h for h in counted if h.entry.kind is not meta], stack, self.data.tracks)
        found = found or options.meta_value([h for h in counted if h.entry.kind is meta], strategy)
        found = found or self._derived_option(record, key, nodes.visits, situation)
        for defaults in self.default_subjects(record):
            found = found or self._option(defaults, key, situation)
        return found

    def _derived_option(self, record: Record, key: str, walk: list[Visit], situation: Situation) -> Decision | None:
        """The meta keys that LuckPerms fills in by itself, and a group's display name."""
        if key == "primarygroup" and record.collection == "user":
            primary = self.primary_group(record, situation)
            return Decision(primary, Stage.OPTION, key=key) if primary else None
        if key == "displayname":
            own = self.holdings(self.as_loaded(record)).options.get(key, [])
            return options.meta_value([held for held in own if self.applies(held, situation)], "inheritance")
        if key != "weight":
            return None
        weighed = [(w, visit.holdings) for visit in walk if (w := self.weight(visit.holdings.record)) is not None]
        if not weighed:
            return None
        weight, holdings = max(weighed, key=lambda pair: pair[0])
        nodes = (held for held in holdings.options.get(key, ()) if held.entry.text == str(weight))
        return Decision(str(weight), Stage.OPTION, next(nodes, None), key)
