"""A table of nodes against ranks. The cursor is on a cell, and the ranks scroll sideways past the nodes."""

from collections.abc import Callable, Sequence
from functools import partial

from textual import events

from permtui.insight.matrix import Matrix
from permtui.model.permissions import Topic, plugin_of, stems
from permtui.present.columns import Column
from permtui.present.lines import Line
from permtui.present.lists.matrix import matrix_report
from permtui.present.matrix import CELL_WIDTH, cell_line
from permtui.support.text import counted, shortened
from permtui.ui.widgets.columns import GAP
from permtui.ui.widgets.table import Table

_WIDEST_RANK = 14
_NARROWEST_NODES = 20
"""The nodes are cut down to this if all ranks then fit."""
_MARGINS = 3
"""The scroll bar, and the marks."""


class Grid(Table[str]):
    def __init__(self, search: Callable[[str], object]) -> None:
        super().__init__([], "node", plugin=plugin_of, stands_for=Topic, search=search)
        self.matrix: Matrix | None = None
        self.rank = 0
        """The column of the cursor, among all of the matrix's ranks."""
        self.ranks_shown = range(0)
        self._longest = 0
        self._stem = ""
        """What all the nodes start with."""

    @property
    def rank_tally(self) -> str:
        shown, total = self.ranks_shown, len(self.matrix.ranks) if self.matrix else 0
        if len(shown) == total:
            return counted(total, "rank")
        return f"{'← ' * bool(shown.start)}ranks {shown.start + 1}-{shown.stop} of {total}{' →' * (shown.stop < total)}"

    def show_matrix(self, matrix: Matrix, nodes: Sequence[str], keep_place: bool) -> None:
        """Show these nodes of the matrix. The cursor stays on its rank, if that is still there."""
        if self.matrix and matrix is not self.matrix and self.matrix.ranks:
            was = self.matrix.ranks[self.rank].id
            self.rank = next((at for at, rank in enumerate(matrix.ranks) if rank.id == was), 0)
        self.matrix, self.report = matrix, matrix_report(matrix)
        self._longest = max(map(len, nodes), default=0)
        self._stem = _shared_stem(nodes)
        self.load(nodes, keep_place, self._fitting_columns(matrix))

    def go_to_rank(self, rank: int) -> None:
        if self.matrix:
            self.rank = max(0, min(rank, len(self.matrix.ranks) - 1))
            shown, columns = self.ranks_shown, self._fitting_columns(self.matrix)
            if shown != self.ranks_shown and self.sort and self.sort.column:
                self.sort = None  # that column now shows another rank
            self.load(self.items, True, columns)

    def action_sideways(self, direction: int) -> None:
        if self.current is None:
            super().action_sideways(direction)
        else:
            self.go_to_rank(self.rank + direction)

    def on_key(self, event: events.Key) -> None:
        """Leave the filter for the first cell on Down, since no cell is selected during the typing."""
        if self.filter.typing and event.key == "down":
            event.stop()
            event.prevent_default()
            self.filter.typing = False
            self.redraw()
            self.post_message(self.Changed(self))

    def on_click(self, event: events.Click) -> None:
        edge = self.columns[0].width + GAP if self.columns else 0
        for rank, column in zip(self.ranks_shown, self.columns[1:], strict=True):
            if edge <= event.x < (edge := edge + column.width + GAP):
                self.go_to_rank(rank)
                break

    def on_resize(self) -> None:
        self.go_to_rank(self.rank)

    def _fitting_columns(self, matrix: Matrix) -> list[Column[str]]:
        room = max(self.size.width, 20) - _MARGINS
        names = [shortened(rank.identifier, _WIDEST_RANK) for rank in matrix.ranks]
        widths = [max(CELL_WIDTH, len(name) + 1) + GAP for name in names]
        # Where the ranks do not all fit, the title says once what every node starts with.
        start = self._stem if self._longest + sum(widths) > room else ""
        title = start or "node"
        beside_all = room - sum(widths)
        spare = beside_all if beside_all >= _NARROWEST_NODES else max(room * 2 // 5, beside_all)
        of_nodes = min(max(len(title) + 1, self._longest - len(start)), spare)
        self.ranks_shown = _window(widths, room - of_nodes, self.ranks_shown.start, self.rank)
        ranks = (
            Column(
                ("▸" if at == self.rank else " ") + names[at], partial(self._cell, matrix, at), width=widths[at] - GAP
            )
            for at in self.ranks_shown
        )
        return [Column(title, partial(_ending, len(start), of_nodes), key=str, width=of_nodes), *ranks]

    def _cell(self, matrix: Matrix, rank: int, node: str) -> Line:
        sign, gap = cell_line(matrix.row(node)[rank])
        is_here = rank == self.rank and not self.filter.typing and node == self.current
        return [(sign[0], f"{sign[1]} reverse") if is_here else sign, gap]


def _shared_stem(nodes: Sequence[str]) -> str:
    first, last = min(nodes, default=""), max(nodes, default="")
    return next((stem for stem in stems(first) if last.startswith(f"{stem}.")), "")


def _window(widths: Sequence[int], room: int, first: int, wanted: int) -> range:
    """Return the columns that fit, moved no further from `first` than it takes to show `wanted` and fill the room."""
    first = min(first, wanted)
    while first < wanted and sum(widths[first : wanted + 1]) > room:
        first += 1
    while first and sum(widths[first - 1 :]) <= room:
        first -= 1
    stop = min(len(widths), wanted + 1)
    while stop < len(widths) and sum(widths[first : stop + 1]) <= room:
        stop += 1
    return range(first, stop)


def _ending(start: int, width: int, node: str) -> str:
    """Cut the node to the width. A plugin's nodes start alike, so it is the start that is cut."""
    return node[start:] if len(node) - start <= width else f"…{node[1 - width :]}"
