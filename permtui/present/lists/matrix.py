"""Ranks against nodes, for print. The explorer's matrix edits, and so has a grid of its own."""

from collections.abc import Sequence
from functools import partial

from permtui.insight.matrix import GivenBy, Matrix
from permtui.model.contexts import as_mapping
from permtui.present.as_json import Json
from permtui.present.columns import Column
from permtui.present.lines import Line
from permtui.present.lists.listing import Listing, answer_word
from permtui.present.matrix import cell_line


def matrix_listing(matrix: Matrix, nodes: Sequence[str]) -> Listing[str]:
    def cell(rank: int, node: str) -> Line:
        return cell_line(matrix.row(node)[rank])

    limits = [row for row in nodes if any(cell.allowance for cell in matrix.row(row)[:1])]
    return Listing(
        nodes,
        [Column("", str), *(Column(rank.identifier, partial(cell, at)) for at, rank in enumerate(matrix.ranks))],
        "node",
        empty="",
        is_titled=True,
        as_json=lambda: {
            "groups": [rank.id for rank in matrix.ranks],
            "contexts": as_mapping(matrix.contexts),
            "rules": matrix.engine.rules,
            "rows": [_row_json(matrix, node) for node in nodes if node not in limits],
            **({"limits": [_limit_json(matrix, row) for row in limits]} if limits else {}),
        },
        report=matrix_report(matrix),
    )


def matrix_report(matrix: Matrix) -> list[Column[str]]:
    """Return a column for every rank, with its answers in words."""

    def words(rank: int, node: str) -> str:
        cell = matrix.row(node)[rank]
        if cell.allowance:
            return "unlimited" if cell.allowance.value is None else str(cell.allowance.value)
        origin = "" if cell.origin in (None, GivenBy.OWN) else f" ({cell.origin})"
        return "" if cell.value is None else answer_word(cell.value) + origin

    return [Column("node", str), *(Column(rank.identifier, partial(words, at)) for at, rank in enumerate(matrix.ranks))]


def _limit_json(matrix: Matrix, row: str) -> Json:
    numbers = [cell.allowance.value for cell in matrix.row(row) if cell.allowance]
    values = {rank.id: "unlimited" if n is None else n for rank, n in zip(matrix.ranks, numbers, strict=True)}
    return {"limit": row.partition(":")[2], "values": values}


def _row_json(matrix: Matrix, node: str) -> Json:
    cells = {rank.id: cell for rank, cell in zip(matrix.ranks, matrix.row(node), strict=True)}
    return {
        "permission": node,
        "values": {rank: cell.value for rank, cell in cells.items()},
        "origins": {rank: cell.origin for rank, cell in cells.items() if cell.origin},
        "gaps": [
            {"group": rank, "lower": cell.gap.lower.id, "by": cell.gap.by} for rank, cell in cells.items() if cell.gap
        ],
    }
