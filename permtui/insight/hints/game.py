"""Hints that the game, or a real player, gets another answer than the one shown."""

from collections.abc import Iterator

from permtui.insight.hints.contexts import named_otherwise
from permtui.insight.hints.hint import Hint
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.players.census import plain_member
from permtui.model.dataset import Rules
from permtui.rules.explanation import Stage
from permtui.rules.tracing import cause_of


def platform(inquiry: Inquiry) -> Iterator[Hint]:
    renamed = list(named_otherwise(inquiry))
    yield from renamed
    game = inquiry.explanation.game
    if game and not game.general and not renamed:
        yield Hint("platform", game.text)


def members_differ(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out where a group's players get another answer than the group, since defaults are only for players."""
    engine, question = inquiry.engine, inquiry.question
    if engine.rules is not Rules.LUCKPERMS or inquiry.topic.is_option or not question.subject.startswith("group:"):
        return
    member = plain_member(question.subject)
    decision = engine.ruleset.decide(member, inquiry.topic, engine.situation(member, question.contexts, False))
    if decision and decision.stage in (Stage.DECLARED, Stage.DEFAULT_SUBJECTS) and inquiry.differs(decision.value):
        cause, group = cause_of(decision, member, engine.rules), inquiry.name(question.subject)
        if decision.value:
            message = f"Players in {group} do have it: {cause.title} gives it to every player by default."
        else:
            message = f"Players in {group} do not have it: {cause.title} keeps it off, even under a wildcard."
        yield Hint("members-differ", message)
