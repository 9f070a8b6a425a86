"""LuckPerms' rules as a rule set. Each job is in a module beside this one.

Deciding:    walk (who is asked, in what order), merged, then look_up or options
Explaining:  reach (which entries match a permission), losses (why one lost), game (where the game departs from it)
"""

from collections.abc import Collection, Sequence

from permtui.model import limits
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry
from permtui.model.permissions import Topic
from permtui.model.problems import Scope
from permtui.model.settings import Flag
from permtui.model.subjects import Record
from permtui.rules.explanation import GameAnswer, Lost, Stage
from permtui.rules.holdings import Decision, Held, Holdings, Situation, Visit
from permtui.rules.luckperms import game, losses, options, patterns
from permtui.rules.luckperms.look_up import LookUp
from permtui.rules.luckperms.reach import Reach
from permtui.rules.luckperms.walk import LuckPermsWalk


class LuckPermsRules(LuckPermsWalk):
    def __init__(self, data: Dataset, now: float, holdings: dict[str, Holdings]) -> None:
        super().__init__(data, now, holdings)
        self._look_up = LookUp(self)
        self._reach = Reach(self._look_up, self.on_sponge)
        self._keys_switched_off = {flag: self.settings.key_of(flag) for flag in Flag if flag not in self.flags}

    def decide(self, record: Record, topic: Topic, situation: Situation) -> Decision | None:
        if topic.is_option:
            return options.decide_option(self, record, topic.key, situation)
        return self._look_up.decide(record, topic.key, situation)

    def is_operator(self, record: Record, situation: Situation) -> bool | None:
        if self.settings.platform.traits.operators_file and record.id.startswith("user:"):
            return self._look_up.is_operator(record, situation)
        return None

    def stages(self, record: Record, topic: Topic) -> Sequence[Stage]:
        return () if topic.is_option else self._look_up.tried_for(record)

    def reach(self, permission: str) -> Collection[str]:
        return self._reach.keys(permission)

    def matching(self, holdings: Holdings, topic: Topic) -> list[Held]:
        found = super().matching(holdings, topic)
        if topic.is_option:
            return found
        odd = [held for held in (*holdings.shorthands, *holdings.patterns) if self.covers(held.entry, topic)]
        return found + [held for held in odd if held.entry.key not in self.reach(topic.key)]

    def covers(self, entry: Entry, topic: Topic) -> bool:
        return super().covers(entry, topic) if topic.is_option else self._reach.found_as(entry, topic.key) is not None

    def why_lost(self, held: Held, decision: Decision | None, topic: Topic) -> Lost:
        if topic.is_option:
            reason = options.why_option_lost(held, decision, self.settings)
            return Lost(reason) if reason else losses.came_later(held, decision)
        found_as = self._reach.found_as(held.entry, topic.key)
        assert found_as, "only matching entries are asked about"
        key, stage = found_as
        off = {} if self.is_sponge_subject(held.record) else self._keys_switched_off
        return losses.why_lost(held, key, stage, self._look_up.node_stages[stage].switch, decision, off)

    def relied_on(self, chain: list[Visit], topic: Topic, decision: Decision | None) -> tuple[list[Visit], set[Scope]]:
        if topic.is_option:
            stack = self.settings.stack(topic.key)
            uses_tracks = stack is not None and any("_track_" in element for element in stack.format)
            return chain, {Scope.TRACKS} if uses_tracks else set()
        if decision is None or decision.stage is not Stage.EXACT:
            by_node = decision is not None and decision.held is not None
            needs_op = not by_node or Flag.NEGATIONS_FIRST in self.flags
            is_user = any(visit.holdings.record.collection == "user" for visit in chain)
            return chain, {Scope.DECLARATIONS, Scope.OPERATORS} if needs_op and is_user else {Scope.DECLARATIONS}
        # Nothing can beat a subject's own exact node, if that subject is sure to be asked first.
        first, held = chain[0], decision.held
        is_own = held and held.record is first.holdings.record and held.entry.key == topic.key
        unsorted = Flag.POST_SORT not in self.flags or first.holdings.record.collection == "user"
        return [first] if is_own and not first.depth and unsorted else chain, set()

    def game_answer(
        self, record: Record, permission: str, situation: Situation, decision: Decision | None
    ) -> GameAnswer | None:
        return game.game_answer(self, record, permission, situation, bool(decision.value) if decision else None)

    def option_reason(self, record: Record, key: str, situation: Situation, decision: Decision) -> str:
        return options.option_reason(self, record, key, situation, decision)

    def cautions(self, chain: list[Visit], topic: Topic, situation: Situation) -> list[str]:
        return [*_unused_records(chain), *_slow_patterns(self, chain, topic, situation)]


def _unused_records(chain: list[Visit]) -> list[str]:
    records = (visit.holdings.record for visit in chain)
    return [
        f"This is {record.name}'s {record.mark} record. By the server's files, {record.name} joins under another UUID."
        for record in records
        if record.mark
    ]


def _slow_patterns(walk: LuckPermsWalk, chain: list[Visit], topic: Topic, situation: Situation) -> list[str]:
    if topic.is_option or Flag.REGEX not in walk.flags:
        return []
    return [
        f"{held.entry.node} on {held.record.title} ran past the limit of {limits.PATTERN_SECONDS} s, "
        "and is taken not to match. It would stall the server too."
        for visit in chain
        for held in visit.holdings.patterns
        if walk.applies(held, situation) and patterns.matches(held.entry.key, topic.key) is None
    ]
