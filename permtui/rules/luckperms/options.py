"""Looks up an option as LuckPerms does, and says how it was chosen: meta, prefixes, weights and the primary group."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from permtui.model.entries import Kind
from permtui.model.settings import Settings, Stack
from permtui.model.subjects import Record
from permtui.rules.explanation import Stage
from permtui.rules.holdings import Decision, Held, Situation
from permtui.rules.luckperms.walk import LuckPermsWalk
from permtui.support.text import listed

STACK_ELEMENT = re.compile(r"(highest|lowest)(?:_(own|inherited)|_(not_)?(on_track|from_group)_(.+))?")
_parsed_element = lru_cache(256)(STACK_ELEMENT.fullmatch)
_JAVA_DOUBLE = re.compile(r"([+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|Infinity|NaN))[dDfF]?")


def counted(candidates: Iterable[Held]) -> list[Held]:
    """Return the candidates that count: each distinct node once, unless a false one cancels it."""
    first: dict[str, Held] = {}
    for held in candidates:
        first.setdefault(held.entry.node, held)
    return [held for held in first.values() if held.entry.value]


def strategy_for(key: str, settings: Settings) -> str:
    return settings.meta_selection.get(key, settings.meta_default)


def meta_value(candidates: Sequence[Held], strategy: str) -> Decision | None:
    """Return the first value, or the highest or lowest of those that are numbers."""
    if not candidates:
        return None
    chosen = candidates[0]
    compared = () if strategy == "inheritance" else candidates
    if numbers := [(float(n[1]), held) for held in compared if (n := _JAVA_DOUBLE.fullmatch(held.entry.text.strip()))]:
        chosen = (max if strategy == "highest-number" else min)(numbers, key=lambda pair: pair[0])[1]
    return Decision(chosen.entry.text, Stage.OPTION, chosen, chosen.entry.key)


def stacked(candidates: Sequence[Held], stack: Stack, tracks: Mapping[str, Sequence[str]]) -> Decision | None:
    """Put a prefix or a suffix together as `meta-formatting` says."""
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


def decide_option(walk: LuckPermsWalk, record: Record, key: str, situation: Situation) -> Decision | None:
    """Find a prefix or a suffix, else meta, else what LuckPerms fills in, else the default subjects' value."""
    held = walk.merged(record, situation).options(key)
    strategy = strategy_for(key, walk.settings)
    if walk.is_sponge_subject(record):
        return meta_value([next(own) for _, own in groupby(held, lambda one: one.record.id)], strategy)
    candidates = counted(held)
    found = None
    if stack := walk.settings.stack(key):
        found = stacked([one for one in candidates if one.entry.kind is not Kind.META], stack, walk.data.tracks)
    found = found or meta_value([one for one in candidates if one.entry.kind is Kind.META], strategy)
    if found is None and key in _FILLED_IN:
        found = _FILLED_IN[key](walk, record, situation)
    for defaults in walk.default_subjects(record):
        found = found or decide_option(walk, defaults, key, situation)
    return found


def _primary_group(walk: LuckPermsWalk, record: Record, situation: Situation) -> Decision | None:
    primary = walk.primary_group(record, situation) if record.collection == "user" else ""
    return Decision(primary, Stage.OPTION, key="primarygroup") if primary else None


def _display_name(walk: LuckPermsWalk, record: Record, situation: Situation) -> Decision | None:
    own = walk.holdings(walk.as_loaded(record)).options.get("displayname", [])
    found = meta_value([held for held in own if walk.applies(held, situation)], "inheritance")
    rewritten = walk.settings.group_name_rewrite.get(record.identifier) if record.collection == "group" else None
    if found is None and rewritten not in (None, record.identifier):
        return Decision(str(rewritten), Stage.OPTION, key="displayname")
    return found


def _weight(walk: LuckPermsWalk, record: Record, situation: Situation) -> Decision | None:
    """Decide by the highest weight along the walk."""
    visited = (visit.holdings for visit in walk.merged(record, situation).visits)
    weighed = [(weight, holdings) for holdings in visited if (weight := walk.weight(holdings.record)) is not None]
    if not weighed:
        return None
    weight, holdings = max(weighed, key=lambda pair: pair[0])
    nodes = (held for held in holdings.options.get("weight", ()) if held.entry.text == str(weight))
    return Decision(str(weight), Stage.OPTION, next(nodes, None), "weight")


_FILLED_IN = {"primarygroup": _primary_group, "displayname": _display_name, "weight": _weight}


def option_reason(walk: LuckPermsWalk, record: Record, key: str, situation: Situation, decision: Decision) -> str:
    """Return how the option was chosen, where it is not simply the first that was found."""
    if (stack := walk.settings.stack(key)) and decision.parts:
        candidates = counted(walk.merged(record, situation).options(key))
        return _why_stacked(key, stack, decision, [held for held in candidates if held.entry.kind is not Kind.META])
    if decision.held:
        return ""
    if key == "primarygroup":
        return _why_primary(walk, record, situation, str(decision.value))
    return {"displayname": "It comes from group-name-rewrite.", "weight": "It comes from group-weight."}.get(key, "")


def _why_stacked(key: str, stack: Stack, decision: Decision, candidates: list[Held]) -> str:
    if stack.format != ("highest",):
        picks = listed([f"{_whose(held)} (priority {held.entry.priority})" for held in decision.parts], "and")
        return f"meta-formatting.{key} ({', '.join(stack.format)}) picks {picks}."
    winner = decision.parts[0]
    rival = max((held for held in candidates if held is not winner), key=lambda held: held.entry.priority, default=None)
    if rival is None:
        return ""
    ours, theirs = winner.entry.priority, rival.entry.priority
    if ours == theirs:
        first = (
            "it sorts first" if rival.record.id == winner.record.id else f"{winner.record.short_title} is asked first"
        )
        return f"{_whose(winner)} {key} ties with {_whose(rival, winner)} at priority {ours}, and {first}."
    text = f"{_whose(winner)} {key} wins with priority {ours}, over {_whose(rival, winner)} with {theirs}."
    was_asked_first = candidates.index(rival) < candidates.index(winner) and rival.record.id != winner.record.id
    return text + (" Weights and order do not count, only the priority." if was_asked_first else "")


def _whose(held: Held, beside: Held | None = None) -> str:
    return "its other" if beside and beside.record.id == held.record.id else f"{held.record.short_title}'s"


def _why_primary(walk: LuckPermsWalk, user: Record, situation: Situation, primary: str) -> str:
    mode = walk.settings.primary_group_mode
    start = f"primary-group-calculation is {mode}"
    groups = walk.primary_candidates(user, situation)
    stored = user.primary_group
    if not groups:
        start += "" if mode == "stored" else " and no parent applies here"
        if primary == stored:
            return f"{start}, so the stored {primary} counts, whatever the weights."
        why = f"the stored {stored} is not a parent without contexts" if stored else "none is stored"
        return f"{start}, but {why}, so LuckPerms takes {primary}."
    among = "own parents" if mode == "parents-by-weight" else "groups, inherited ones too"
    ours = walk.weight(groups[0]) or 0
    rival = next((group for group in groups if group.id != groups[0].id), None)
    if rival is None:
        text = f"{primary} is their only group"
    elif (theirs := walk.weight(rival) or 0) == ours:
        text = f"{primary} and {rival.identifier} both weigh {ours}, and {primary} comes first"
    else:
        text = f"of their {among}, {primary} weighs most, {ours} to {rival.identifier}'s {theirs}"
    return f"{start}: {text}." + (f" The stored {stored} does not count." if stored not in ("", primary) else "")
