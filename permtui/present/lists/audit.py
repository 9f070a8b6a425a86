"""Who holds a dangerous power, and how."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

from permtui.insight.audit import Audit, abilities_text, audit, by_name
from permtui.insight.powers import ANY_NODE, OPERATOR, HeldPower, Power, groups_on_the_way
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts, as_mapping, in_contexts, show_contexts
from permtui.model.dataset import Dataset
from permtui.model.subjects import Record
from permtui.model.times import show_time
from permtui.present.as_json import Json
from permtui.present.as_json.answers import cause_json
from permtui.present.columns import Column
from permtui.present.entries import cause_label
from permtui.present.lines import Jump, Line, Row, say
from permtui.present.lists.listing import Listing, subject_cell
from permtui.rules.engine import Engine
from permtui.rules.explanation import Stage
from permtui.support.pacing import paced
from permtui.support.progress import Progress
from permtui.support.text import counted, listed

_NO_ONE = "No one holds a dangerous power."
_MOST_NAMES = 20
_MEANINGS = {
    Power.EVERYTHING: "hold every permission that is not denied to them",
    Power.OPERATOR: "are operators",
    Power.PERMISSIONS: "can give themselves more",
    Power.SERVER: "can op, stop, reload or run as another",
    Power.BYPASS: "can build in anyone's region or claim",
}
_REACHES_BY = {
    Stage.WILDCARD: "a wildcard over",
    Stage.CHILDREN: "a bundle that includes",
    Stage.REGEX: "a pattern that matches",
}


class PowerHolder(NamedTuple):
    record: Record
    held: HeldPower
    where: str
    by: str


def audit_listing(engine: Engine, progress: Progress | None = None) -> Listing[PowerHolder]:
    data, found = engine.data, audit(engine, progress)
    holders: list[PowerHolder] = []
    for held, records in found.findings:
        where, by = show_contexts(held.contexts), cause_label(data, held.cause)
        holders += () if held.implied else (PowerHolder(record, held, where, by) for record in paced(records))
    columns: list[Column[PowerHolder]] = [
        Column("power", _power_cell, key=lambda one: list(Power).index(one.held.power), whole=True),
        Column(
            "who",
            lambda one: subject_cell(data, one.record),
            key=lambda one: one.record.short_title.lower(),
            whole=True,
        ),
        Column("where", lambda one: one.where, "warning"),
        Column("by", lambda one: one.by, whole=True),
        Column("can", lambda one: _abilities(one.held), "dim", rank=1),
    ]
    return Listing(
        holders,
        columns,
        "finding",
        empty=_NO_ONE,
        faults=found.faults,
        about=lambda one: [say(_explanation(engine, one.record, one.held))],
        opens=_cause_of,
        enter="go to the cause",
        identity=lambda one: (one.record.id, one.held.power, one.where),
        fold=lambda one: f"{one.held.power} by {one.by}",
        stands_for=lambda one: one.record.id,
        text=lambda one: f"{one.held.power} {one.record.short_title} {one.where} {one.by}",
        as_rows=partial(_audit_rows, data, found),
        as_json=lambda: {"checked": found.checked, "findings": list(_findings_json(found))},
        report=[*columns, Column("file", lambda one: str(one.held.cause.place))],
    )


def _power_cell(holder: PowerHolder) -> Line:
    power = holder.held.power
    return [(power.value, "denied" if power in (Power.EVERYTHING, Power.OPERATOR) else "warning")]


def _cause_of(holder: PowerHolder) -> Jump:
    cause = holder.held.cause
    return Jump(cause.holder, cause.layer, cause.entry.meaning) if cause.entry else Jump(holder.record.id)


def _findings_json(found: Audit) -> Iterator[Json]:
    for held, holders in found.findings:
        shared = {
            "power": held.power,
            "contexts": as_mapping(held.contexts),
            "cause": cause_json(held.cause),
            "abilities": list(dict.fromkeys(ability.does for ability in held.abilities)),
            "implied": held.implied,
        }
        yield from ({"subject": record.id, "name": record.name or record.identifier, **shared} for record in holders)


def _audit_rows(data: Dataset, found: Audit) -> Iterator[Row]:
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
    yield say(tally if holders else _NO_ONE, "bold")


def _explanation(engine: Engine, record: Record, held: HeldPower) -> str:
    """Trace the power from the holder, through their groups, to the entry and what it allows."""
    data = engine.data
    groups = [name_of(data, group) for group in groups_on_the_way(engine, record, held)]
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


def _abilities(held: HeldPower) -> str:
    return "" if held.abilities[0] in (ANY_NODE, OPERATOR) else abilities_text(held)


def _what(held: HeldPower) -> str:
    return f" Can {abilities}." if (abilities := _abilities(held)) else ""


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
