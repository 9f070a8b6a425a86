"""Who holds a dangerous power, and how."""

from collections.abc import Iterator
from itertools import groupby

from permtui.insight.audit import Audit, by_name
from permtui.insight.powers import ANY_NODE, OPERATOR, HeldPower, Power, route
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts, in_contexts, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.subjects import Record
from permtui.model.times import show_time
from permtui.present.lines import Row, say
from permtui.present.powers import abilities_text
from permtui.rules.engine import Engine
from permtui.rules.explanation import Stage
from permtui.support.text import counted, listed

NO_ONE = "No one holds a dangerous power."

_MOST_NAMES = 20
_MEANINGS = {
    Power.EVERYTHING: "hold every permission that is not denied to them",
    Power.OPERATOR: "are operators",
    Power.PERMISSIONS: "can give themselves more",
    Power.SERVER: "can op, stop, reload or run as another",
}
_REACHES_BY = {
    Stage.WILDCARD: "a wildcard over",
    Stage.CHILDREN: "a bundle that includes",
    Stage.REGEX: "a pattern that matches",
}


def audit_rows(data: Dataset, found: Audit) -> Iterator[Row]:
    findings = [finding for finding in found.findings if not finding.held.implied]
    for power, alike in groupby(findings, key=lambda finding: finding.held.power):
        yield Row([(power.value, "denied bold"), (f"  {_MEANINGS[power]}", "dim")])
        # Each operator is their own cause, and all of them read alike.
        by_wording: dict[tuple[Contexts, str, str], list[Record]] = {}
        for held, records in alike:
            wording = (held.contexts, _how(data, held) + _what(held), str(held.cause.place))
            by_wording.setdefault(wording, []).extend(records)
        for (contexts, how, place), records in by_wording.items():
            where = in_contexts(contexts)
            yield Row([(f"  {_holders(data, by_name(records))}", "bold"), (where, "warning")])
            yield Row([(f"    {how}", "")], right=[(place, "accent")] if place else None)
    holders = {record.id for finding in findings for record in finding.holders}
    tally = f"{len(holders):,} of {found.checked:,} {'holds' if len(holders) == 1 else 'hold'} a dangerous power."
    yield say(tally if holders else NO_ONE, "bold")


def explanation_of(engine: Engine, record: Record, held: HeldPower) -> str:
    """From the holder, through their groups, to the entry and what it allows."""
    data = engine.data
    groups = [name_of(data, group) for group in route(engine, record, held)]
    joins = "is in" if record.collection == "user" else "inherits from"
    where = f"In {show_contexts(held.contexts)}, " if held.contexts else ""
    through = f"{where}{name_of(data, record.id)} {joins} {', which inherits from '.join(groups)}. " if groups else ""
    return f"{through}{_how(data, held)}{_what(held)}"


def _how(data: Dataset, held: HeldPower) -> str:
    cause, ability = held.cause, held.abilities[0]
    if cause.layer == "operator":
        return f"Listed in {data.settings.platform.traits.operators_file or 'ops.json'}."
    if cause.entry is None:
        return f"{cause.title} gives {cause.node} to players by default."
    entry = cause.entry
    where = in_contexts(entry.contexts)
    until = f" until {show_time(entry.expiry)}" if entry.expiry else ""
    has = f"{name_of(data, cause.holder)} {'has' if entry.value else 'denies'} {cause.node}{where}{until}"
    if ability is OPERATOR:
        return f"{has}, and auto-op is on."
    if ability is ANY_NODE:
        return f"{has}, which covers every node."
    if cause.node.lower() == ability.node:
        return f"{has}."
    return f"{has}, {_REACHES_BY.get(Stage(cause.stage), 'which covers')} {ability.node}."


def _what(held: HeldPower) -> str:
    return "" if held.abilities[0] in (ANY_NODE, OPERATOR) else f" Can {abilities_text(held)}."


def _holders(data: Dataset, holders: list[Record]) -> str:
    players = [record for record in holders if record.id.startswith("user:")]
    others = [name_of(data, record.id) for record in holders[: len(holders) - len(players)]]
    names = [record.short_title for record in players]
    if not data.origin.is_luckperms:
        return listed([*others, *names], most=_MOST_NAMES)
    parts = (("group", others), ("player", names))
    return "; ".join(
        f"{noun if len(all_) == 1 else counted(len(all_), noun) + ':'} {listed(all_, most=_MOST_NAMES)}"
        for noun, all_ in parts
        if all_
    )
