"""The hint that an entry with the other value matched and lost, with the reason in one sentence."""

from collections.abc import Iterator

from permtui.insight.hints.hint import Hint
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.wording import described
from permtui.model.dataset import Rules
from permtui.rules.explanation import Cause, Fate, Loss, Match, Stage, Step


def outranked(inquiry: Inquiry) -> Iterator[Hint]:
    cause = inquiry.explanation.cause
    for step, match in inquiry.with_fate(Fate.LOSES) if cause else ():
        entry = match.entry
        if cause and inquiry.differs(entry.text if inquiry.topic.is_option else entry.value):
            verb = "has" if entry.is_option else "grants" if entry.value else "denies"
            what = described(inquiry.data, entry) if entry.is_option else entry.label
            loser = f"{inquiry.name(step.holder)} {verb} {what}"
            yield Hint("outranked", f"{loser}, but {_why(inquiry, cause, step, match)}.")
            return


def _why(inquiry: Inquiry, cause: Cause, step: Step, match: Match) -> str:
    entry, rules = match.entry, inquiry.explanation.rules
    holder = inquiry.name(cause.holder) if cause.entry else cause.title
    won = described(inquiry.data, cause.entry) if cause.entry and cause.entry.is_option else cause.node
    winner = f"{won} on {holder}"
    if cause.entry and cause.holder != step.holder and match.loss is Loss.ASKED_LATER:
        if rules is Rules.LUCKPERMS:
            return _asked_first(inquiry, cause, step)
        is_broader = len(cause.node) < len(entry.node) and not entry.is_option
        return f"{holder} answers first{f', even with the broader {cause.node}' if is_broader else ''}"
    if cause.stage is Stage.CHILDREN:
        return f"the bundle {winner} includes this node, and bundles are tried before wildcards"
    if match.loss is Loss.LESS_EXACT:
        anywhere = rules is Rules.LUCKPERMS and (cause.holder != step.holder or entry.contexts)
        return f"{winner} is more exact{', and that wins whoever holds it and in whatever context' if anywhere else ''}"
    if match.loss is Loss.OVERTURNED:
        return f"only an exact node can overrule the default denial from {holder}"
    return f"it loses to {winner}: {match.reason}"


def _asked_first(inquiry: Inquiry, cause: Cause, step: Step) -> str:
    holder = inquiry.name(cause.holder)
    won = next((other for other in inquiry.explanation.steps if other.holder == cause.holder), None)
    if won and won.depth > step.depth > 0 and not inquiry.topic.is_option:
        return f"{holder} is asked first: a heavier group's own parents come before any lighter group"
    if won is None or not won.depth or won.depth != step.depth:
        return f"{holder} is asked first"
    if (won.weight or 0) > (step.weight or 0):
        return f"{holder} is heavier, so it is asked first"
    if inquiry.topic.is_option or not ties_with(won, step):
        return f"{holder} is asked first"
    tie = "neither has a weight" if won.weight is None and step.weight is None else f"both weigh {won.weight or 0}"
    return f"{holder} is asked first: {tie}, and only a higher one puts {inquiry.name(step.holder)} before it"


def ties_with(one: Step, other: Step) -> bool:
    """Return whether these are two parents of one subject that their weights do not put in order."""
    are_siblings = one.depth == other.depth > 0 and one.via == other.via and one.holder != other.holder
    return are_siblings and (one.weight or 0) == (other.weight or 0)
