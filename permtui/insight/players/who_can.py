"""Everyone who is granted a permission or may run a command, and why."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from permtui.insight.commands.command import Command
from permtui.insight.commands.effects import caveats
from permtui.insight.dead_contexts import dead_context
from permtui.insight.players.census import set_apart
from permtui.insight.players.parent_signature import ParentSignatures
from permtui.insight.players.relevance import Relevance
from permtui.insight.verdicts import verdict_of
from permtui.model.contexts import Contexts
from permtui.model.permissions import Topic, is_for_the_game, stems
from permtui.model.platforms import Platform
from permtui.model.problems import Problem
from permtui.model.settings import Flag
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause, Stage
from permtui.rules.holdings import Situation
from permtui.rules.luckperms.look_up import AUTO_OP
from permtui.rules.tracing import cause_of
from permtui.support.progress import PROGRESS_STEP, Progress

_MOST_REMEMBERED = 20_000
_MOST_NAMED = 20


class Grant(NamedTuple):
    """A grant is why one subject can, and where."""

    cause: Cause
    only_in: tuple[Contexts, ...] = ()
    """If it does not hold in the asked contexts, it holds with each of these added. `cause` is that of the first."""


Grantee: TypeAlias = tuple[Record, Grant]


class WhoCan:
    """Yields everyone who can, one at a time. The counts and faults are complete once the iteration ends."""

    def __init__(
        self, engine: Engine, asked: Topic | Command, contexts: Contexts = (), progress: Progress | None = None
    ) -> None:
        self._engine = engine
        self._contexts = contexts
        self._progress = progress
        self._is_command = isinstance(asked, Command)
        self._asks_each = isinstance(asked, Topic) and not asked.is_option and is_for_the_game(asked.key)
        """Whether it is an action or a limit, on which two players with the same entries can differ."""
        self._needs = [[*map(Topic, need.nodes)] for need in asked.needs] if isinstance(asked, Command) else [[asked]]
        self._blockers = [*map(Topic, asked.blockers)] if isinstance(asked, Command) else []
        self._relevance = Relevance(engine, self._topics())
        self._signatures = ParentSignatures(engine.now)
        self._shared: dict[int, Grant | None] = {}
        """This maps a signature of parents to its grant. A narrowed signature is negative."""
        self._alike: dict[int, tuple[Record, Grant | None]] = {}
        """This maps the id of shared entries to their grant. One player is kept, so that nothing else takes that id."""
        self.checked = 0
        self.players_without = 0
        """How many players cannot, in the asked contexts."""
        self.first_without: list[Record] = []
        self.faults: list[Problem] = list(engine.faults)
        self.caveat = " ".join(caveats(engine.data.plugins, asked)) if isinstance(asked, Command) else ""
        """Why the game refuses someone who is listed for holding the node."""

    def __iter__(self) -> Iterator[Grantee]:
        engine, progress, alike = self._engine, self._progress, self._alike
        apart = set_apart(engine.data)
        checked = 0
        for checked, record in enumerate(engine.data.everyone(), 1):
            if progress and checked % PROGRESS_STEP == 0:
                progress(checked)
            if record.fault and record.fault not in self.faults:
                self.faults.append(record.fault)
            if record.id in apart or engine.calculators or self._asks_each:
                grant = self._grant(record)
            elif (known := alike.get(id(record.persistent))) and known[0].primary_group == record.primary_group:
                grant = known[1]
            else:
                grant = self._shared_grant(record)
            if (grant is None or grant.only_in) and record.id.startswith("user:"):
                self.players_without += 1
                if self.players_without <= _MOST_NAMED:
                    self.first_without.append(record)
            if grant:
                yield record, grant
        self.checked = checked

    def _topics(self) -> list[Topic]:
        """Return every topic that the answer can rest on."""
        settings = self._engine.data.settings
        topics = [*(topic for need in self._needs for topic in need), *self._blockers]
        if settings.platform is Platform.FORGE:  # it asks for each word of a command in turn
            topics += [Topic(stem) for topic in topics if not topic.is_option for stem in stems(topic.key)]
        return [*topics, AUTO_OP] if settings.on(Flag.AUTO_OP) else topics

    def _shared_grant(self, record: Record) -> Grant | None:
        """Return the grant that players with the same parents share, unless an entry of their own bears on it."""
        signature, own = self._signatures.of(record)
        if own and any(map(self._relevance.bears_on, own)):
            return self._grant(record)
        narrowed = signature
        if signature not in self._shared and not self._needs[0][0].is_option:
            loaded = self._engine.ruleset.as_loaded(record)
            narrowed = -1 - self._signatures.narrowed(loaded, self._relevance.leads_there)
        grant = self._shared[narrowed] if narrowed in self._shared else self._grant(record)
        # A cause that lies in the player's own record, such as a parent checked as a node, is theirs alone.
        if grant is None or grant.cause.holder != record.id:
            self._shared[signature] = self._shared[narrowed] = grant
            if not own:
                if len(self._alike) > _MOST_REMEMBERED:
                    self._alike.clear()
                self._alike[id(record.persistent)] = (record, grant)
        return grant

    def _grant(self, record: Record) -> Grant | None:
        asked = self._contexts
        if self._asks_each:
            verdict = verdict_of(self._engine, record.id, self._needs[0][0].key, asked)
            self.faults += [doubt for doubt in verdict.doubts if doubt not in self.faults]
            title = ", ".join(filter(None, (verdict.amount, verdict.cause.title)))
            return Grant(replace(verdict.cause, title=title)) if verdict.granted else None
        if cause := self._cause(record, asked):
            return Grant(cause)
        found: dict[Contexts, Cause] = {}
        for contexts in self._relevance.contexts_to_try(record, asked):
            further = tuple(pair for pair in contexts if pair not in asked)
            is_new = further and not any(set(wider) <= set(further) for wider in found)
            if is_new and not dead_context(self._engine.data, further) and (cause := self._cause(record, contexts)):
                found[further] = cause
        return Grant(next(iter(found.values())), tuple(found)) if found else None

    def _cause(self, record: Record, contexts: Contexts) -> Cause | None:
        """Return the cause that meets the first need, if all needs are met."""
        situation = self._engine.situation(record, contexts)
        if situation.doubts:
            self.faults += [doubt for doubt in situation.doubts if doubt not in self.faults]
        causes = [next(filter(None, (self._allows(record, t, situation) for t in need)), None) for need in self._needs]
        blockers = (self._engine.ruleset.decide(record, topic, situation) for topic in self._blockers)
        return causes[0] if all(causes) and not any(found and found.value is False for found in blockers) else None

    def _allows(self, record: Record, topic: Topic, situation: Situation) -> Cause | None:
        engine = self._engine
        decision = engine.ruleset.decide(record, topic, situation)
        game = None if topic.is_option else engine.ruleset.game_answer(record, topic.key, situation, decision)
        if decision and decision.value is not False:
            if game and game.allows is False:
                if self._is_command:
                    return None
                self.caveat = self.caveat or game.text
            return cause_of(decision, record, engine.rules)
        if not (game and game.allows):
            return None
        if engine.ruleset.operator_level(record, situation):
            return Cause(record.id, "operator", "op", stage=Stage.OPERATOR, title=record.title)
        return Cause("", "declared", topic.key, stage=Stage.DECLARED, title=engine.data.origin.platform)
