"""What decides beside a node, as rows."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from permtui.insight.gates import Gate, Says
from permtui.model.contexts import show_contexts
from permtui.present.entries import short_place
from permtui.present.lines import Line, Row, Span

if TYPE_CHECKING:
    from permtui.insight.actions import ActionAnswer

_WIDEST_LABEL = 24
_EVERYWHERE = ("game-mode", "anti-build", "block-nodes")
"""The kinds of gate that do not depend on the point."""
_MARKS: dict[Says, Span] = {
    Says.ALLOWS: ("✓ ", "granted"),
    Says.REFUSES: ("✗ ", "denied"),
    Says.SOMETIMES: ("→ ", "warning"),
    Says.HIDES: ("✗ ", "warning"),
    Says.NOTHING: ("– ", "dim"),
    Says.UNKNOWN: ("? ", "warning"),
}


def refusal_row(gate: Gate, full_paths: bool = False) -> Row:
    """Return the verdict for an answer that this gate refuses."""
    line = [("✗ REFUSED", "denied bold"), (f" by {gate.plugin or 'the game'}: {gate.text}", "")]
    return _with_place(Row(line, wrap=2, keeps_right=True), gate, "accent", full_paths)


def gate_rows(gates: Iterable[Gate], full_paths: bool = False) -> list[Row]:
    """Return a sentence for each gate that has something to say."""
    rows = []
    for gate in gates:
        if gate.says is not Says.NOTHING:
            mark, role = _MARKS[gate.says]
            row = Row([(mark, role), (gate.text, "" if gate.says is Says.ALLOWS else role)], wrap=2)
            rows.append(_with_place(row, gate, "dim", full_paths))
    return rows


def action_rows(answer: "ActionAnswer", full_paths: bool = False) -> list[Row]:
    """Return an action's verdict, and under it each gate in the order in which the game asks them."""
    labels = [gate.name or gate.kind.replace("-", " ") for gate in answer.gates]
    width = min(_WIDEST_LABEL, max(map(len, labels), default=0))
    rows = [_action_verdict(answer, full_paths)]
    for gate, label in zip(answer.gates, labels, strict=True):
        decides, is_quiet = gate is answer.cause, gate.says is Says.NOTHING
        mark, role = _MARKS[gate.says]
        words = (gate.brief or gate.text, "dim" if is_quiet else role if role == "warning" else "")
        lead = [("▶ " if decides else "  ", "accent bold"), (f"{label:<{width}}  ", "bold" if decides else "")]
        row = Row([*lead, (mark, role), words], wrap=width + 6)
        row = _with_place(row, gate, "dim", full_paths)
        rows.append(row._replace(right=None) if gate is answer.refusal else row)  # the verdict has its place
    return rows


def action_report(answer: "ActionAnswer") -> list[Row]:
    """Return the whole answer to an action, for the terminal or the clipboard."""
    attempt, (verdict, *chain) = answer.attempt, action_rows(answer, full_paths=True)
    where = f"  {show_contexts(attempt.contexts)} {f'at {attempt.at}' if attempt.at else 'as a whole'}"
    return [
        verdict,
        Row([]),
        Row([(f"{attempt.record.title}  {answer.question.topic}", "bold"), (where, "dim")]),
        *chain,
    ]


def _action_verdict(answer: "ActionAnswer", full_paths: bool) -> Row:
    if answer.refusal:
        return refusal_row(answer.refusal, full_paths)
    line: Line = [("✓ ALLOWED", "granted bold")]
    if not answer.is_sure:
        line = [("? NOT SURE", "warning bold"), (": allowed, unless something that permtui cannot read refuses", "")]
    elif sometimes := {gate.kind for gate in answer.gates if gate.says is Says.SOMETIMES}:
        is_by_place = not answer.attempt.at and sometimes.isdisjoint(_EVERYWHERE)
        line.append((f" only in parts of {answer.attempt.world}" if is_by_place else ", but not always", "warning"))
    else:
        line.append((f": nothing refuses it {'here' if answer.attempt.at else f'in {answer.attempt.world}'}", ""))
    return Row(line, wrap=2)


def _with_place(row: Row, gate: Gate, role: str, full_paths: bool) -> Row:
    place = str(gate.place) if full_paths else short_place(gate.place)
    return row._replace(right=[(place, role)], target=gate.place) if place else row
