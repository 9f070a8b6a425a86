"""Meta values, and prefix and suffix stacks."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from permtui.model.entries import Kind
from permtui.model.settings import Settings, Stack
from permtui.rules.explanation import Stage
from permtui.rules.holdings import Decision, Held

STACK_ELEMENT = re.compile(r"(highest|lowest)(?:_(own|inherited)|_(not_)?(on_track|from_group)_(.+))?")
_parsed_element = lru_cache(256)(STACK_ELEMENT.fullmatch)
_JAVA_DOUBLE = re.compile(r"([+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|Infinity|NaN))[dDfF]?")


def counted(candidates: Iterable[Held]) -> list[Held]:
    """Each distinct node key counts once, and a false one cancels it."""
    first: dict[str, Held] = {}
    for held in candidates:
        first.setdefault(held.entry.node, held)
    return [held for held in first.values() if held.entry.value]


def strategy_for(key: str, settings: Settings) -> str:
    return settings.meta_selection.get(key, settings.meta_default)


def meta_value(candidates: Sequence[Held], strategy: str) -> Decision | None:
    """The first value, or the highest or lowest of those that are numbers."""
    if not candidates:
        return None
    chosen = candidates[0]
    compared = () if strategy == "inheritance" else candidates
    if numbers := [(float(n[1]), held) for held in compared if (n := _JAVA_DOUBLE.fullmatch(held.entry.text.strip()))]:
        chosen = (max if strategy == "highest-number" else min)(numbers, key=lambda pair: pair[0])[1]
    return Decision(chosen.entry.text, Stage.OPTION, chosen, chosen.entry.key)


def stacked(candidates: Sequence[Held], stack: Stack, tracks: Mapping[str, Sequence[str]]) -> Decision | None:
    picks = [pick for element in stack.format if (pick := _pick(element, candidates, tracks))]
    if stack.duplicates == "first-only":
        picks = _distinct(picks)
    elif stack.duplicates == "last-only":
        picks = _distinct(picks[::-1])[::-1]
    if not picks:
        return None
    text = stack.start_spacer + stack.middle_spacer.join(pick.entry.text for pick in picks) + stack.end_spacer
    return Decision(text, Stage.OPTION, picks[0], picks[0].entry.key, parts=tuple(picks))


def why_option_lost(held: Held, decision: Decision | None, settings: Settings) -> str:
    entry = held.entry
    if not entry.value:
        return "false, so it cancels that value"
    winner = decision.held if decision else None
    if entry.kind in (Kind.PREFIX, Kind.SUFFIX):
        stack = settings.prefix if entry.kind is Kind.PREFIX else settings.suffix
        if winner and stack.format == ("highest",) and winner.entry.priority != entry.priority:
            lower = winner.entry.priority > entry.priority
            return f"priority {entry.priority} is below {winner.entry.priority}" if lower else "cancelled"
        if stack.format != ("highest",):
            return "meta-formatting does not pick it"
    if winner is None:
        return "only a group's own counts" if entry.kind in (Kind.WEIGHT, Kind.DISPLAYNAME) else "cancelled"
    if entry.kind is Kind.WEIGHT:
        return "not the highest"
    strategy = strategy_for(entry.key, settings)
    if entry.kind is Kind.META and strategy != "inheritance" and winner.entry.text != entry.text:
        return f"not the {strategy.replace('-', ' ')}"
    return ""


def _pick(element: str, candidates: Sequence[Held], tracks: Mapping[str, Sequence[str]]) -> Held | None:
    parsed = _parsed_element(element)
    if parsed is None:
        return None
    end, origin, negated, relation, name = parsed.groups()
    if origin:
        # To LuckPerms "own" means held by a user, even when a group is the one asked.
        candidates = [held for held in candidates if (held.record.collection == "user") == (origin == "own")]
    elif relation:
        if relation == "on_track" and name not in tracks:
            return None
        groups = {f"group:{group}" for group in (tracks[name] if relation == "on_track" else [name])}
        candidates = [held for held in candidates if (held.record.id in groups) != bool(negated)]
    return (max if end == "highest" else min)(candidates, key=lambda held: held.entry.priority, default=None)


def _distinct(picks: list[Held]) -> list[Held]:
    by_text: dict[str, Held] = {}
    for pick in picks:
        by_text.setdefault(pick.entry.text, pick)
    return list(by_text.values())
