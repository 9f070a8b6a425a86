"""The matrix's cells and sentences."""

from collections.abc import Sequence

from permtui.insight.matrix import Below, Cell, GivenBy, Matrix
from permtui.model.contexts import show_contexts
from permtui.model.subjects import Record
from permtui.present.entries import cause_text, short_place
from permtui.present.lines import Line, mark
from permtui.rules.explanation import Cause
from permtui.support.text import listed

CELL_WIDTH = 5
LEGEND: Line = [
    *(("✓", "granted bold"), (" own  ", "dim"), ("(✓)", "granted"), (" inherited  ", "dim")),
    *(("def", "granted"), (" default  ", "dim"), ("✗", "denied bold"), (" denied  ", "dim")),
    *(("·", "dim"), (" unset  ", "dim"), ("!", "warning bold"), (" lower rank has it", "dim")),
]
_RELATIONS = {
    Below.TRACK: "before it on a track",
    Below.INHERITANCE: "which it inherits",
    Below.WEIGHT: "a lighter rank",
}


def cell_line(cell: Cell) -> Line:
    """Draw a cell `CELL_WIDTH` wide, so that the marks of a column stand below each other."""
    sign, role = mark(cell.value)
    if cell.allowance:
        text, role = f"{cell.allowance.number:^3}", "bold" if cell.origin is GivenBy.OWN else ""
    elif cell.origin is None:
        text, role = " · ", "dim"
    elif cell.origin is GivenBy.OWN:
        text, role = f" {sign} ", f"{role} bold"
    elif cell.origin is GivenBy.INHERITED or not cell.value:
        text = f"({sign})"
    else:
        text = "def" if cell.origin is GivenBy.DEFAULT else "op "
    return [(text, role), (" !" if cell.gap else "  ", "warning bold" if cell.is_sure_gap else "dim")]


def cell_sentence(rank: Record, node: str, cell: Cell) -> Line:
    line = [(rank.short_title, "bold")]
    if allowance := cell.allowance:
        by = f", by {allowance.node}, {_route(allowance.node, cell, cell.cause)}" if cell.cause else ", by default"
        line.append((f" may have {allowance.amount}{by}.", ""))
    elif cell.cause is None:
        line += [(" has nothing set", "unset"), (f" for {node}.", "")]
    else:
        verdict, role = (" has", "granted") if cell.value else (" is denied", "denied")
        line += [(verdict, role), (f" {node}, {_route(node, cell, cell.cause)}.", "")]
    if cell.gap:
        has = f" {cell.gap.lower.short_title}, {_RELATIONS[cell.gap.by]}, has {'more' if cell.allowance else 'it'}."
        line.append((has, "warning" if cell.is_sure_gap else "dim"))
    return line


def _route(node: str, cell: Cell, cause: Cause) -> str:
    if cell.origin is GivenBy.OPERATOR:
        return "as auto-op makes its players operators"
    if cell.origin is GivenBy.DEFAULT:
        return f"by {cause_text(cause)}"
    whose = "its own" if cell.origin is GivenBy.OWN else f"from {cause.title.removeprefix('group:')}"
    through = f"by {cause.node}" if cause.node.lower() != node else ""
    where = f"in {show_contexts(cause.contexts)}" if cause.contexts else ""
    return " ".join(filter(None, (whose, through, where, f"({short_place(cause.place)})" if cause.line else "")))


def gap_sentence(ranks: Sequence[Record], node: str, cells: Sequence[Cell]) -> str:
    """Say which ranks lack the node though one below them on a track or by inheritance has it."""
    lacking: dict[str, list[str]] = {}
    for rank, cell in zip(ranks, cells, strict=True):
        if cell.gap and cell.is_sure_gap:
            lacking.setdefault(cell.gap.lower.short_title, []).append(rank.short_title)
    if any(cell.allowance for cell in cells):
        fewer = (f"{lower} has more than {listed(names, most=12)}" for lower, names in lacking.items())
        return f"{node}: {'; '.join(fewer)}." if lacking else ""
    clauses = (
        f"{lower} has it, but {listed(names, most=12)} {'does' if len(names) == 1 else 'do'} not"
        for lower, names in lacking.items()
    )
    return f"{node}: {'; '.join(clauses)}." if lacking else ""


def matrix_heading(matrix: Matrix) -> str:
    order = f"Track {matrix.track}" if matrix.track else "Ranks by weight"
    return order + (f", in {show_contexts(matrix.contexts)}" if matrix.contexts else "")
