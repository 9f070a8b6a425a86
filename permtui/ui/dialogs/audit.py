"""The list of everyone who holds a dangerous power."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from permtui.insight.audit import audit
from permtui.insight.powers import ANY_NODE, OPERATOR, HeldPower, Power
from permtui.model.contexts import show_contexts
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.present.audit import NO_ONE, explanation_of
from permtui.present.causes import cause_label
from permtui.present.lines import Jump, Line, Row, say
from permtui.present.powers import abilities_text
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.subject_column import subject_cell
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Breathe
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.columns import Column
from permtui.ui.widgets.table import Table


class Holder(NamedTuple):
    record: Record
    held: HeldPower
    where: str
    by: str


class AuditList(TableDialog[Holder]):
    def __init__(self, view: ExplorerView) -> None:
        self._view = view
        self._engine = view.workspace.engine
        columns: list[Column[Holder]] = [
            Column("power", _power, key=lambda one: list(Power).index(one.held.power), whole=True),
            Column(
                "who",
                lambda one: subject_cell(view.workspace.data, one.record),
                key=lambda one: one.record.short_title.lower(),
                whole=True,
            ),
            Column("where", lambda one: one.where, "warning"),
            Column("by", lambda one: one.by, whole=True),
            Column("can", _can, "dim", rank=1),
        ]
        table = Table(
            columns,
            "finding",
            empty=NO_ONE,
            identity=lambda one: (one.record.id, one.held.power, one.where),
            plugin=lambda one: f"{one.held.power} by {one.by}",
            stands_for=lambda one: one.record.id,
            text=lambda one: f"{one.held.power} {one.record.short_title} {one.where} {one.by}",
        )
        super().__init__("Dangerous powers", table)

    def on_mount(self) -> None:
        self.work_out(partial(_holders, self._engine), self._found)

    def data_changed(self) -> None:
        if self._engine is not self._view.workspace.engine:
            self._engine = self._view.workspace.engine
            self.work_out(partial(_holders, self._engine), self._found)

    def choices(self, item: Holder | None) -> Sequence[Choice]:
        edits = [self.command("marked", "edit the marked")] if self.table.marks else []
        return [Choice("Enter", "go to the cause", partial(self._go, item)), *edits] if item else []

    def about(self, item: Holder) -> Sequence[Row]:
        return [say(explanation_of(self._engine, item.record, item.held))]

    def _found(self, found: tuple[list[Holder], list[Problem]]) -> None:
        self.set_notes([say(f"! Someone may be missing: {fault}", "denied") for fault in found[1][:3]])
        self.table.load(found[0])

    def _go(self, item: Holder) -> None:
        cause = item.held.cause
        target = Jump(cause.holder, cause.layer, cause.entry.meaning) if cause.entry else Jump(item.record.id)
        self.leave_and(partial(self._view.jump, target))


def _holders(engine: Engine, breathe: Breathe) -> tuple[list[Holder], list[Problem]]:
    found = audit(engine, breathe)
    holders: list[Holder] = []
    for held, records in found.findings:
        where, by = show_contexts(held.contexts), cause_label(engine.data, held.cause)
        holders += () if held.implied else (Holder(record, held, where, by) for record in paced(records))
    return holders, found.faults


def _power(holder: Holder) -> Line:
    power = holder.held.power
    return [(power.value, "denied" if power in (Power.EVERYTHING, Power.OPERATOR) else "warning")]


def _can(holder: Holder) -> str:
    return "" if holder.held.abilities[0] in (ANY_NODE, OPERATOR) else abilities_text(holder.held)
