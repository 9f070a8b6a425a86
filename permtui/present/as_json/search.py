"""Found entries, and the matrix."""

from permtui.insight.matrix import Matrix
from permtui.insight.search import Found
from permtui.present.as_json import Json
from permtui.present.as_json.changes import entry_json


def found_json(found: Found) -> Json:
    record, entry = found
    place = record.place(entry)
    return {
        "subject": record.id,
        "name": record.name or record.identifier,
        **entry_json(entry),
        "file": place.file or None,
        "line": place.line or None,
    }


def matrix_row_json(matrix: Matrix, node: str) -> Json:
    cells = {rank.id: cell for rank, cell in zip(matrix.ranks, matrix.row(node), strict=True)}
    return {
        "permission": node,
        "values": {rank: cell.value for rank, cell in cells.items()},
        "origins": {rank: cell.origin for rank, cell in cells.items() if cell.origin},
        "gaps": [
            {"group": rank, "lower": cell.gap.lower.id, "by": cell.gap.by} for rank, cell in cells.items() if cell.gap
        ],
    }
