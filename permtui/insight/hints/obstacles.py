"""Hints at what keeps a sound entry from counting: time, a setting, or a parent that is gone."""

from collections.abc import Iterator
from dataclasses import replace

from permtui.insight.hints.hint import Hint, Remedy
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.wording import described, label_of
from permtui.model.contexts import keys_of
from permtui.model.dataset import Rules
from permtui.model.entries import Kind
from permtui.model.problems import Mend
from permtui.model.settings import GLOBAL_FLAGS, Flag
from permtui.model.subjects import DEFAULT_GROUP, collection_of, identifier_of
from permtui.model.times import show_past
from permtui.rules.explanation import Fate
from permtui.support.text import listed, nearest

_MOST_GROUPS = 500
_STAGE_FLAGS = (
    Flag.WILDCARDS,
    Flag.REGEX,
    Flag.SHORTHAND,
    Flag.CHILDREN,
    Flag.DEFAULT_SUBJECTS,
    Flag.DECLARED_DEFAULTS,
    Flag.ENABLE_OPS,
)


def expired(inquiry: Inquiry) -> Iterator[Hint]:
    for step, match in inquiry.with_fate(Fate.EXPIRED):
        entry, holder = match.entry, inquiry.name(step.holder)
        label = f"Make {label_of(inquiry.data, entry)} on {holder} permanent"
        remedy = Remedy(step.holder, step.layer, Mend((entry,), (entry._replace(expiry=0),)), label, repairs=False)
        if inquiry.would_change(remedy):
            is_rank = entry.kind is Kind.PARENT and entry.value
            what = label_of(inquiry.data, entry) if is_rank else f"The {described(inquiry.data, entry)}"
            when = show_past(entry.expiry, inquiry.engine.now)
            yield Hint("expired", f"{what} ran out for {holder} {when}.", remedy, f"{what} ran out {when}.")


def config_excludes(inquiry: Inquiry) -> Iterator[Hint]:
    if inquiry.engine.rules is Rules.LUCKPERMS:
        yield from _disabled_contexts(inquiry)
        yield from _switched_off(inquiry)
        yield from _operators_kept_out(inquiry)


def missing_parent(inquiry: Inquiry) -> Iterator[Hint]:
    data = inquiry.data
    for step, link in () if inquiry.explanation.value else inquiry.with_fate(Fate.MISSING):
        entry = link.entry
        blocks = data.is_player(step.holder) and all(record.id != DEFAULT_GROUP for record in inquiry.records)
        effect = ", and it keeps the default group from being added" if blocks and not entry.contexts else ""
        message = f"{inquiry.name(step.holder)} has the parent {label_of(data, entry)}, which does not exist{effect}."
        groups = [identifier_of(s) for s in data.records if collection_of(s) == "group"][:_MOST_GROUPS]
        close = nearest(identifier_of(entry.key), groups) if collection_of(entry.key) == "group" else []
        remedy = None
        if close:
            message += f" Did you mean {close[0]}?"
            meant = entry._replace(key=f"group:{close[0]}", node=f"group.{close[0]}")
            remedy = inquiry.respelling(step.holder, step.layer, entry, meant)
        yield Hint("missing-parent", message, remedy if remedy and inquiry.would_change(remedy) else None)


def _disabled_contexts(inquiry: Inquiry) -> Iterator[Hint]:
    disabled = inquiry.data.settings.disabled_contexts
    for step, match in (*inquiry.with_fate(Fate.EXCLUDED), *inquiry.with_fate(Fate.NEEDS_CONTEXT)) if disabled else ():
        entry = match.entry
        keys = keys_of(pair for pair in entry.contexts if pair not in inquiry.active) & disabled
        freed = entry._replace(contexts=tuple(pair for pair in entry.contexts if pair[0] not in keys))
        if keys and inquiry.would_change(Remedy(step.holder, step.layer, Mend((entry,), (freed,)), "")):
            what = f"the {described(inquiry.data, entry)} on {inquiry.name(step.holder)}"
            message = f"The config lists {listed(sorted(keys))} under disabled-contexts, so {what} never applies."
            yield Hint("config-excludes", message)


def _switched_off(inquiry: Inquiry) -> Iterator[Hint]:
    settings = inquiry.data.settings
    off = [flag for flag in (*GLOBAL_FLAGS, *_STAGE_FLAGS) if settings.has(flag) and not settings.on(flag)]
    for flags in [*([flag] for flag in off), *([off] if len(off) > 1 else [])]:
        other = inquiry.engine.over(replace(inquiry.data, settings=settings.turning_on(*flags)))
        if inquiry.differs(other.answer(inquiry.question)):
            cause = other.explain(inquiry.question, steps=False).cause
            lost = "the node" if cause is None else f"{cause.node} from {cause.title}"
            if cause and cause.entry:
                lost = f"{cause.node} from {inquiry.name(cause.holder)}"
            elif Flag.ENABLE_OPS in flags:
                lost = "being an operator"
            what = " which drops what names no server or world," if set(flags) <= set(GLOBAL_FLAGS) else ""
            named = listed(f"{settings.key_of(flag)}: false" for flag in flags)
            yield Hint("config-excludes", f"The config has {named},{what} so {lost} does not count.")
            return


def _operators_kept_out(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out the two settings that leave an operator without what an operator expects."""
    explanation, settings, subject = inquiry.explanation, inquiry.data.settings, inquiry.question.subject
    if inquiry.topic.is_option or explanation.value or (explanation.cause and explanation.cause.entry):
        return
    is_barred = settings.has(Flag.COMMANDS_ALLOW_OP) and not settings.on(Flag.COMMANDS_ALLOW_OP)
    if explanation.operator and is_barred and inquiry.topic.key.startswith("luckperms."):
        message = "The config has commands-allow-op: false, so being an operator gives none of LuckPerms' commands."
        yield Hint("config-excludes", message)
    is_unseated = settings.on(Flag.AUTO_OP) and subject in inquiry.data.operators and inquiry.question.op is None
    if is_unseated and inquiry.engine.answer(inquiry.question._replace(op=True)):
        message = f"The config has auto-op: true, so {inquiry.name(subject)} is an operator only with luckperms.autoop."
        yield Hint("config-excludes", message)
