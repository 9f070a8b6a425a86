"""Hints at someone else who has it: a second record of the same name, or a group that the player is not in."""

from collections.abc import Iterator
from itertools import islice

from permtui.insight.hints.hint import Hint, Remedy
from permtui.insight.hints.inquiry import MOST_TRIALS, Inquiry
from permtui.insight.inheritance import links_of
from permtui.model.accounts import forwarding_advice
from permtui.model.entries import Layer, parent_entry
from permtui.model.errors import DataError
from permtui.model.lookup import namesakes
from permtui.model.problems import Mend
from permtui.model.subjects import DEFAULT_GROUP, Record
from permtui.support.text import listed

MOST_GROUPS = 500
_MOST_NAMED = 3
_MOST_TRIED = 6


def duplicate_name(inquiry: Inquiry) -> Iterator[Hint]:
    try:
        others = namesakes(inquiry.data, inquiry.question.subject)
    except DataError:
        return
    for other in others[:MOST_TRIALS]:
        value = inquiry.engine.answer(inquiry.question._replace(subject=other))
        if inquiry.differs(value):
            record = inquiry.data.record(other)
            outcome = f'has "{value}"' if inquiry.topic.is_option else f"is {'granted' if value else 'denied'} this"
            message = f"Another record, {other}, is also called {record.name}, and that one {outcome}."
            if record.mark:
                message = f"{record.name}'s {record.mark} record, {other}, {outcome}, but the server does not use it."
            yield Hint("duplicate-name", message + forwarding_advice(inquiry.data.server, record))


def other_group(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out a group that has the node. One with a dangerous power is no answer to the lack of one node."""
    subject = inquiry.question.subject
    if inquiry.topic.is_option or inquiry.explanation.value or not subject.startswith("user:"):
        return
    from permtui.insight.powers import powers_under

    granting = islice(_granting_groups(inquiry), _MOST_TRIED)
    ordinary = (group for group in granting if not powers_under(inquiry.engine).of(group))
    helping = (group for group in ordinary if inquiry.would_change(_joining(subject, group)))
    found = [group.id for group in islice(helping, _MOST_NAMED)]
    ranks = dict.fromkeys(inquiry.name(step.holder) for step in inquiry.explanation.steps if step.depth == 1)
    if DEFAULT_GROUP in found and ranks and inquiry.data.origin.is_luckperms:
        does = "does" if len(ranks) == 1 else "do"
        lacks = f"{inquiry.name(subject)} is not in it, and {listed(list(ranks))} {does} not inherit from it"
        yield Hint("other-group", f"default has it, but {lacks}.")
    elif names := list(map(inquiry.name, found)):
        has, it = ("has", "it") if len(names) == 1 else ("have", "either" if len(names) == 2 else "any of them")
        yield Hint("other-group", f"{listed(names)} {has} it, and {inquiry.name(subject)} is not in {it}.")


def _granting_groups(inquiry: Inquiry) -> list[Record]:
    """Return the groups with an entry of their own for the node, the lightest first. Parents have their own hint."""
    ruleset, asked = inquiry.engine.ruleset, inquiry.data.record(inquiry.question.subject)
    situation = inquiry.engine.situation(asked, inquiry.question.contexts)
    linked = {link.key for record in inquiry.records for link in links_of(record)} | {r.id for r in inquiry.records}
    groups = inquiry.data.groups()
    found = []
    for group in islice(groups, MOST_GROUPS):
        matching = () if group.id in linked else ruleset.matching(ruleset.holdings(group), inquiry.topic)
        if any(held.entry.value and ruleset.applies(held, situation) for held in matching):
            found.append(group)
    return sorted(found, key=lambda group: (ruleset.weight(group) or 0, len(group.persistent)))


def _joining(subject: str, group: Record) -> Remedy:
    return Remedy(subject, Layer.PERSISTENT, Mend((), (parent_entry(group.id),)), "")
