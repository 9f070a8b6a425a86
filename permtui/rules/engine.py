"""The one door to the rules: ask a question, get a verdict or an Explanation."""

import time
from collections.abc import Sequence
from functools import cached_property

from permtui.model.contexts import Contexts, Pair
from permtui.model.dataset import ActiveContext, Dataset, Rules
from permtui.model.permissions import Topic
from permtui.model.problems import Problem, Scope
from permtui.model.subjects import Record
from permtui.rules import tracing
from permtui.rules.calculators import ContextCalculator, SessionCalculator, active_contexts, calculate, with_typed
from permtui.rules.explanation import Explanation, Question
from permtui.rules.holdings import Holdings, Situation
from permtui.rules.luckperms.rules import LuckPermsRules
from permtui.rules.ruleset import RuleSet
from permtui.rules.sponge import SpongeRules

_RULE_SETS: dict[Rules, type[SpongeRules | LuckPermsRules]] = {
    Rules.SPONGE: SpongeRules,
    Rules.LUCKPERMS: LuckPermsRules,
}
_MOST_SITUATIONS = 4096
_MOST_STAND_INS = 20_000


class Engine:
    """An engine answers questions about one data set, under one rule set, at one moment."""

    def __init__(
        self,
        data: Dataset,
        rules: Rules | None = None,
        calculators: Sequence[ContextCalculator] = (),
        now: float | None = None,
        holdings: dict[str, Holdings] | None = None,
    ) -> None:
        self.data = data
        self.rules = rules or data.default_rules
        self.calculators = tuple(calculators)
        self.now = time.time() if now is None else now
        self._holdings = holdings or {}
        self.ruleset: RuleSet = _RULE_SETS[self.rules](data, self.now, self._holdings)
        self._first_alike: dict[tuple[int, str], Record] = {}
        self._situations: dict[tuple[Contexts, bool | None], Situation] = {}

    def over(self, data: Dataset, now: float | None = None) -> "Engine":
        """Return an engine for other data, which keeps the work done on the records that the two share."""
        return Engine(data, self.rules, self.calculators, self.now if now is None else now, dict(self._holdings))

    @property
    def outdated(self) -> bool:
        """Return whether an entry that an answer relied on has since run out."""
        return time.time() > self.ruleset.next_expiry

    def situation(self, record: Record, typed: Contexts = (), op: bool | None = None) -> Situation:
        """Return the subject's active contexts and operator status for a question."""
        if self.has_own_contexts(record):
            calculators = (SessionCalculator(self.data), *self.calculators)
            own = (pair for entry in (*record.persistent, *record.transient) for pair in entry.contexts)
            named = sorted({*self._named_contexts, *own}) if self.calculators else []
            calculated, doubts = calculate(calculators, record, named)
            return self._situation(calculated, typed, op)._replace(doubts=tuple(doubts))
        shared = self._situations.get((typed, op))
        if shared is None:
            if len(self._situations) > _MOST_SITUATIONS:
                self._situations.clear()
            shared = self._situations[typed, op] = self._situation([], typed, op)
        return shared

    def has_own_contexts(self, record: Record) -> bool:
        return bool(self.calculators) or record.id in self.data.session_contexts

    def value(self, record: Record, topic: Topic, typed: Contexts = (), op: bool | None = None) -> bool | str | None:
        """Return True, False or None for a permission, and the text or None for an option."""
        decision = self.ruleset.decide(self._stand_in(record), topic, self.situation(record, typed, op))
        return decision.value if decision else None

    def answer(self, question: Question) -> bool | str | None:
        return self.value(self.data.record(question.subject), question.topic, question.contexts, question.op)

    def explain(self, question: Question, steps: bool = True) -> Explanation:
        """Return the answer with its cause. Without `steps`, the chain is left out, which is quicker."""
        record = self.data.record(question.subject)
        situation = self.situation(record, question.contexts, question.op)
        return tracing.explain(self.ruleset, self.rules, question, record, situation, steps)

    @cached_property
    def faults(self) -> list[Problem]:
        """Return the unreadable files that some answer may depend on, except for players' own."""
        of_records = [record.fault for record in self.data.records.values() if record.fault]
        return [problem for problem in self.data.problems if problem.scope is not Scope.NONE] + of_records

    def _stand_in(self, record: Record) -> Record:
        """Return the first player asked who has the same entries, and so the same answers.

        Of 49,000 who are only in `default`, one is walked. An operator, or one with an edit, answers for themselves.
        """
        subject, data = record.id, self.data
        if subject in data.records or subject in data.operators or record.transient or not subject.startswith("user:"):
            return record
        if len(self._first_alike) > _MOST_STAND_INS:
            self._first_alike.clear()
        return self._first_alike.setdefault((id(record.persistent), record.primary_group), record)

    def _situation(self, calculated: list[ActiveContext], typed: Contexts, op: bool | None) -> Situation:
        if self.rules is Rules.LUCKPERMS:
            sources = active_contexts(self.data, calculated, typed)
        else:
            sources = list(with_typed([*self.data.static_contexts, *calculated], typed))
        distinct: dict[Pair, ActiveContext] = {}
        for source in sources:
            distinct.setdefault((source.key, source.value), source)
        return Situation(frozenset(distinct), op, tuple(distinct.values()))

    @cached_property
    def _named_contexts(self) -> set[Pair]:
        records = self.data.records.values()
        return {pair for r in records for entry in (*r.persistent, *r.transient) for pair in entry.contexts}
