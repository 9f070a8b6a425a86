"""Everyone who is granted a permission, and why."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from permtui.insight.census import PROGRESS_STEP, Progress, Shapes
from permtui.model.contexts import Contexts
from permtui.model.entries import Entry
from permtui.model.permissions import Topic
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause
from permtui.rules.luckperms.rules import AUTO_OP_NODE
from permtui.rules.tracing import cause_of


class Grantee(NamedTuple):
    record: Record
    cause: Cause


class WhoCan:
    """Iterate over it for the grantees, one at a time. The counts and faults are complete once that ends."""

    def __init__(self, engine: Engine, topic: Topic, contexts: Contexts = (), progress: Progress | None = None) -> None:
        self._engine = engine
        self._topic = topic
        self._contexts = contexts
        self._progress = progress
        self._shapes = Shapes(engine.now)
        self._shared: dict[Hashable, Cause | None] = {}
        self._matters: dict[str, bool] = {}
        self.checked = 0
        self.faults: list[Problem] = list(engine.faults)

    def __iter__(self) -> Iterator[Grantee]:
        engine, progress = self._engine, self._progress
        apart = {*engine.data.records, *engine.data.operators}
        for checked, record in enumerate(engine.data.everyone(), 1):
            self.checked = checked
            if progress and checked % PROGRESS_STEP == 0:
                progress(checked)
            if record.fault and record.fault not in self.faults:
                self.faults.append(record.fault)
            if cause := self._cause(record) if engine.calculators or record.id in apart else self._shared_cause(record):
                yield Grantee(record, cause)

    def _shared_cause(self, record: Record) -> Cause | None:
        """Users with the same parents share an answer, unless an entry of their own bears on it."""
        shape, own = self._shapes.of(record)
        if own and any(map(self._bears, own)):
            return self._cause(record)
        try:
            return self._shared[shape]
        except KeyError:
            cause = self._cause(record)
        # A cause that lies in the user's own record, such as a parent checked as a node, is theirs alone.
        if cause is None or cause.holder != record.id:
            self._shared[shape] = cause
        return cause

    def _cause(self, record: Record) -> Cause | None:
        engine = self._engine
        situation = engine.situation(record, self._contexts)
        self.faults += [doubt for doubt in situation.doubts if doubt not in self.faults]
        decision = engine.ruleset.decide(record, self._topic, situation)
        return cause_of(decision, record, engine.rules) if decision and decision.value is not False else None

    def _bears(self, entry: Entry) -> bool:
        if entry.node not in self._matters:
            covers = self._engine.ruleset.covers
            self._matters[entry.node] = covers(entry, self._topic) or covers(entry, Topic(AUTO_OP_NODE))
        return self._matters[entry.node]
