"""What decides beside a node, as rows."""

from collections.abc import Iterable

from permtui.insight.gates import Gate, Says
from permtui.present.entries import short_place
from permtui.present.lines import Row, Span

_MARKS: dict[Says, Span] = {
    Says.ALLOWS: ("✓ ", "granted"),
    Says.REFUSES: ("✗ ", "denied"),
    Says.SOMETIMES: ("→ ", "warning"),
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


def _with_place(row: Row, gate: Gate, role: str, full_paths: bool) -> Row:
    place = str(gate.place) if full_paths else short_place(gate.place)
    return row._replace(right=[(place, role)]) if place else row
