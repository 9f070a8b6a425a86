"""How one subject's answers differ between the two sides of an edit.

Only the topics that can differ are asked. If Pip went through [vip, default] and now goes through
[vip, builder, default], those are what the edited entries match, and all that builder's entries match.
"""

from permtui.insight.impact.answer_changes import AnswerChanges, ByContext, answer_changes, compared, followed_by
from permtui.insight.impact.contexts_tried import ContextsTried
from permtui.insight.impact.edit_reach import EditReach, moved_subjects
from permtui.insight.impact.shared_answers import SharedAnswers
from permtui.model.contexts import Contexts
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.holdings import Situation


class BeforeAndAfter:
    def __init__(self, reach: EditReach, contexts: ContextsTried) -> None:
        self._reach = reach
        self._contexts = contexts
        self._was = SharedAnswers(reach.before, reach.bits, reach.auto_op_bit)
        alike = self._was if reach.only_records_differ else None
        self._now = SharedAnswers(reach.after, reach.bits, reach.auto_op_bit, alike)

    def matched_by(self, subject: str) -> int:
        """Return the topics that the subject's entries matched before the edit."""
        return self._was.matched_by(subject)

    def changes(
        self, old: Record, new: Record, contexts: tuple[Contexts, ...], among: int
    ) -> tuple[AnswerChanges, int]:
        """Return the changes `among` those topics, and the topics that could have changed."""
        before, after = self._reach.before, self._reach.after
        changes: ByContext = {}
        order: tuple[Contexts, ...] = ()
        touched = 0
        for same_walk in self._contexts.by_walk(contexts, old, new):
            old_situations = [before.situation(old, one) for one in same_walk]
            new_situations = [after.situation(new, one) for one in same_walk]
            old_walk = _walk(before, old, old_situations[0])
            new_walk = _walk(after, new, new_situations[0]) if self._reach.reorders else old_walk
            here: ByContext = {}
            if topics := self._touched(old_walk, new_walk) & among:
                touched |= topics
                was = self._was.of(old, old_walk, topics, old_situations)
                here = compared(was, self._now.of(new, new_walk, topics, new_situations))
            changes = followed_by(changes, len(order), here, len(same_walk)) if order else here
            order += tuple(same_walk)
        return answer_changes(changes, order, contexts), touched

    def _touched(self, was: list[str], now: list[str]) -> int:
        reach = self._reach
        if reach.touches_everything:
            return reach.bits.all
        topics = 0
        for subject in (*was, *now):
            topics |= reach.edited_bits.get(subject, 0)
        for subject in moved_subjects(was, now) if was != now else ():
            topics |= self._was.matched_by(subject) | self._now.matched_by(subject)
        return reach.bits.all if topics & reach.auto_op_bit else topics


def _walk(engine: Engine, record: Record, situation: Situation) -> list[str]:
    return [visit.holdings.record.id for visit in engine.ruleset.chain(record, situation)]
