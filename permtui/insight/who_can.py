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
        self._matters: dict[str, bool] = {}
        self.checked = 0
        self.faults: list[Problem] = list(engine.faults)

    def __iter__(self) -> Iterator[Grantee]:
        engine, progress = self._engine, self._progress
        apart = {*engine.data.records, *engine.data.operators}
        shapes = Shapes()
        shared: dict[Hashable, Cause | None] = {}
        for record in engine.data.everyone():
            self.checked += 1
            if progress and self.checked % PROGRESS_STEP == 0:
                progress(self.checked)
            if record.fault and record.fault not in self.faults:
                self.faults.append(record.fault)
            shape, own = shapes.of(record)
            if engine.calculators or record.id in apart or (own and any(map(self._bears, own))):
                cause = self._cause(record)
            elif shape in shared:
                cause = shared[shape]
            else:
                cause = self._cause(record)
                # A cause that lies in the user's own record, such as a parent checked as a node, is theirs alone.
                if cause is None or cause.holder != record.id:
                    shared[shape] = cause
            if cause:
                yield Grantee(record, cause)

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
