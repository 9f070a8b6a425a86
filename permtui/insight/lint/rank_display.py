"""Finds the ranks that the installed plugins do not show, or sort last."""

from collections.abc import Iterable, Iterator

from permtui.insight.commands.rank_display import display_gates, primary_group, sort_orders
from permtui.insight.gates import Gate, Says
from permtui.model.entries import Kind
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import listed


def hidden_prefixes(engine: Engine) -> Iterator[Problem]:
    """Report each cause once, with the groups whose own prefix it hides."""
    groups_by_cause: dict[Gate, list[str]] = {}
    for record in paced(engine.data.records.values(), 8):
        if record.collection == "group" and any(entry.kind is Kind.PREFIX for entry in record.persistent):
            for gate in display_gates(engine, record, "prefix"):
                # A format that leaves the prefix out mostly writes the rank itself, so it is no mistake.
                if gate.says is Says.HIDES and gate.kind != "rank-format":
                    groups_by_cause.setdefault(gate, []).append(record.identifier)
    for gate, groups in groups_by_cause.items():
        severity = Severity.WARNING if gate.kind == "missing-plugin" else Severity.INFO
        message = f"There is a prefix on {listed(groups, most=4)}. {gate.text}"
        yield Problem("prefix-not-shown", severity, message, *gate.place, about=gate.brief)


def unsorted_groups(engine: Engine, records: Iterable[Record]) -> Iterator[Problem]:
    """Report the players' primary groups that a plugin's sorting list lacks."""
    orders = list(sort_orders(engine.data))
    if not orders:
        return
    players = (record for record in paced(records) if record.collection == "user")
    one_of_each = {(id(record.persistent), record.primary_group): record for record in players}
    in_use = sorted({primary_group(engine, record) for record in paced(one_of_each.values(), 16)})
    for plugin, setting, order in orders:
        # The default group belongs at the end, where it lands unlisted too.
        if lacking := [group for group in in_use if group not in order and group != "default"]:
            message = (
                f"{plugin.name}'s sorting list lacks {listed(lacking, most=6)}, "
                "whose players come last in the player list, whatever the weight."
            )
            yield Problem("not-sorted", Severity.WARNING, message, *setting.place, about=plugin.name)
