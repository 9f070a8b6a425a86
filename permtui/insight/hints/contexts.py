"""Hints at an entry or a parent that applies somewhere else, or that names the place otherwise than the platform."""

from collections.abc import Iterator

from permtui.insight.dead_contexts import dead_context
from permtui.insight.hints.hint import Hint, Remedy
from permtui.insight.hints.inquiry import Inquiry
from permtui.insight.wording import described, label_of
from permtui.model.contexts import Contexts, contexts_of, keys_of, lacking, show_contexts, ways_to_meet
from permtui.model.entries import Entry, Kind
from permtui.model.platforms import Platform
from permtui.model.problems import Mend
from permtui.rules.explanation import Fate, Step
from permtui.support.text import listed

_DIMENSIONS = {"world": "overworld", "world_nether": "the_nether", "world_the_end": "the_end"}


def context_mismatch(inquiry: Inquiry) -> Iterator[Hint]:
    for step, match in inquiry.with_fate(Fate.NEEDS_CONTEXT):
        entry = match.entry
        keys = keys_of(_lacking(inquiry, entry))
        if keys & inquiry.data.settings.disabled_contexts or _renamed(inquiry, entry):
            continue
        what = f"The {described(inquiry.data, entry)} on {inquiry.name(step.holder)}"
        wider = _widening(inquiry, step, entry, keys)
        if not inquiry.would_change(wider):
            continue
        if dead := dead_context(inquiry.data, entry.contexts):
            repair = None if dead.meant is None else _repair(inquiry, step, entry, dead.meant)
            message = f"{what} never applies in {show_contexts(entry.contexts)}: {dead.why}."
            yield Hint("context-mismatch", message, repair and _proven(inquiry, repair))
        else:
            message = f"{what} applies only in {show_contexts(entry.contexts)}, and {_instead(inquiry, keys)}."
            # A rank on one server of a network is no reason for that rank on all of them.
            leaves_its_server = entry.kind is Kind.PARENT and "server" in keys - keys_of(wider.mend.add[0].contexts)
            yield Hint(
                "context-mismatch", message, None if leaves_its_server else wider, _in_brief(inquiry, step, entry)
            )


def _in_brief(inquiry: Inquiry, step: Step, entry: Entry) -> str:
    has = f"is in {label_of(inquiry.data, entry)}" if entry.kind is Kind.PARENT else "has it"
    return f"{inquiry.name(step.holder)} {has} only in {show_contexts(entry.contexts)}." if entry.value else ""


def named_otherwise(inquiry: Inquiry) -> Iterator[Hint]:
    """Point out a context that this platform names otherwise. The entry stays, since other servers may need it."""
    for step, match in inquiry.with_fate(Fate.NEEDS_CONTEXT):
        entry, holder = match.entry, inquiry.name(step.holder)
        if renamed := _renamed(inquiry, entry):
            contexts, why = renamed
            label = f"Add the {described(inquiry.data, entry)} to {holder} in {show_contexts(contexts)} too"
            remedy = Remedy(step.holder, step.layer, Mend((), (entry._replace(contexts=contexts),)), label)
            what = f"the {described(inquiry.data, entry)} on {holder}"
            message = f"{why}: {what} needs {show_contexts(contexts)} here, not {show_contexts(entry.contexts)}."
            if proven := _proven(inquiry, remedy):
                yield Hint("platform", message, proven)


def _proven(inquiry: Inquiry, remedy: Remedy) -> Remedy | None:
    """Return the remedy if it works as asked, or where its new entry applies when the question names no other place."""
    if inquiry.would_change(remedy):
        return remedy
    question, needed = inquiry.question, _lacking(inquiry, remedy.mend.add[0])
    if not needed or keys_of(needed) & keys_of(inquiry.active):
        return None
    met = needed if inquiry.engine.ruleset.every_value else ways_to_meet(needed)[0]
    there = contexts_of([*question.contexts, *met])
    return remedy._replace(there=there) if inquiry.would_change(remedy, question._replace(contexts=there)) else None


def _renamed(inquiry: Inquiry, entry: Entry) -> tuple[Contexts, str] | None:
    """Return the entry's contexts as this platform would name them, and why."""
    platform, needed = inquiry.data.settings.platform, _lacking(inquiry, entry)
    if platform.traits.is_proxy and "server" in keys_of(needed):
        backends = [("world", value) for key, value in entry.contexts if key == "server"]
        rest = [pair for pair in entry.contexts if pair[0] not in ("server", "world")]
        if "world" not in keys_of(entry.contexts):
            return contexts_of([*backends, *rest]), "To a proxy, a backend server is a world"
    if platform in (Platform.FABRIC, Platform.FORGE):
        meant = contexts_of((k, _DIMENSIONS.get(v, v) if k == "world" else v) for k, v in entry.contexts)
        if "world" in keys_of(needed) and meant != entry.contexts:
            return meant, f"On {platform.traits.label} a world is named after its dimension"
    return None


def _lacking(inquiry: Inquiry, entry: Entry) -> Contexts:
    return lacking(entry.contexts, inquiry.active, inquiry.engine.ruleset.every_value)


def _widening(inquiry: Inquiry, step: Step, entry: Entry, keys: set[str]) -> Remedy:
    """Return a remedy that widens the entry to the asked place, or to everywhere if no place is asked."""
    here = [pair for pair in inquiry.active if pair[0] in keys]
    met = [pair for pair in entry.contexts if pair[0] not in keys]
    if len(keys) == 1 and here and not inquiry.engine.ruleset.every_value:
        further = contexts_of([*met, *here])
        mend = Mend((entry,), (entry._replace(contexts=contexts_of([*entry.contexts, *here])),))
    else:
        asked = [pair for pair in inquiry.question.contexts if pair in inquiry.active and pair[0] not in keys_of(met)]
        further = contexts_of([*met, *here, *(() if keys_of(here) == keys else asked)])
        is_included = set(further) <= set(entry.contexts)
        mend = Mend((entry,) if is_included else (), (entry._replace(contexts=further),))
    what = f"{label_of(inquiry.data, entry)} on {inquiry.name(step.holder)}"
    where = f"to {show_contexts(further)} too" if further else f"from {show_contexts(entry.contexts)} to everywhere"
    return Remedy(step.holder, step.layer, mend, f"Widen {what} {where}", repairs=False)


def _repair(inquiry: Inquiry, step: Step, entry: Entry, meant: Contexts) -> Remedy:
    what = f"{label_of(inquiry.data, entry)} on {inquiry.name(step.holder)}"
    label = f"Make {what} apply {f'in {show_contexts(meant)}' if meant else 'everywhere'}"
    return Remedy(step.holder, step.layer, Mend((entry,), (entry._replace(contexts=meant),)), label)


def _instead(inquiry: Inquiry, keys: set[str]) -> str:
    if here := contexts_of(pair for pair in inquiry.active if pair[0] in keys):
        return f"here it is {show_contexts(here)}"
    if "server" in keys and inquiry.data.origin.is_luckperms:
        return 'this server has no name: its config says "server: global"'
    return f"no {listed(sorted(keys), 'or')} is active here"
