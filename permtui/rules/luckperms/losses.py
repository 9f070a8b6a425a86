"""Why a node that matches and applies is not the one that decides, in LuckPerms' terms."""

from collections.abc import Mapping

from permtui.model.entries import Kind
from permtui.model.settings import Flag
from permtui.rules.explanation import LESS_EXACT, Fate, Loss, Lost, Stage
from permtui.rules.holdings import Decision, Held

_TRIED_FIRST = {
    Stage.CHILDREN: "bundles are tried first",
    Stage.REGEX: "regex is tried first",
    Stage.WILDCARD: "wildcards are tried first",
    Stage.PARENT_NODE: "parent nodes are tried first",
}


def why_lost(
    held: Held, key: str, stage: Stage, switch: Flag | None, decision: Decision | None, off: Mapping[Flag, str]
) -> Lost:
    """Return why the node lost.

    `key` and `stage` are those under which it would be found, and `switch` turns that stage on.

    `off` has the config key of each flag that is false.
    """
    is_expansion = held.entry.kind is Kind.PERMISSION and key != held.entry.key
    for flag in (switch, Flag.SHORTHAND if is_expansion else None):
        if flag and flag in off:
            return Lost(f"off: {off[flag]} is false", fate=Fate.EXCLUDED)
    is_default = held.record.collection == "defaults"
    if decision is None:
        if is_default and stage is not Stage.REGEX and not is_expansion:
            return Lost(f"off: {Flag.DEFAULT_SUBJECTS} is false", fate=Fate.EXCLUDED)
        return Lost("only users and groups can use this form", fate=Fate.IGNORED)
    if decision.overturned and not is_default:
        return Lost("a default denial overturns it", Loss.OVERTURNED)
    winner = decision.held
    if winner is None or (is_default and winner.record.id != held.record.id):
        return came_later(held, decision)
    won_in = decision.within or decision.stage
    if won_in is not stage:
        return Lost(_TRIED_FIRST[won_in]) if won_in in _TRIED_FIRST else LESS_EXACT
    if decision.key != key:
        is_ordered = stage in (Stage.WILDCARD, Stage.PARENT_NODE)
        return LESS_EXACT if is_ordered else Lost(f"a tie with {decision.key}")
    if is_expansion and winner.entry.key == key:
        return Lost("a written key beats shorthand")
    return came_later(held, decision)


def came_later(held: Held, decision: Decision | None) -> Lost:
    winner = decision.held if decision else None
    if winner is None:
        return Lost("is not reached")
    if winner.record.id != held.record.id:
        return Lost(f"{winner.record.short_title} comes first", Loss.ASKED_LATER)
    if winner.layer is not held.layer:
        return Lost(f"{winner.layer} comes first")
    if winner.entry.contexts != held.entry.contexts:
        return Lost("the more specific context comes first")
    if winner.entry.expiry != held.entry.expiry:
        return Lost("the one that expires sooner comes first")
    return Lost("sorts later")
