"""Ranks against nodes, filtered as it is typed and edited in place."""

from collections.abc import Sequence
from functools import partial

from permtui.editing.matrix_cells import set_cells, unset_cells
from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import Command
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.hints.causes import hints_for
from permtui.insight.known_nodes import known_nodes
from permtui.insight.matrix import Matrix, listed_nodes, matching_nodes
from permtui.insight.search import Query, parse_query
from permtui.model.contexts import Contexts, show_contexts
from permtui.model.errors import InputError
from permtui.model.permissions import Topic, is_command
from permtui.model.subjects import Record
from permtui.present.commands import command_rows, headline_rows, step_row
from permtui.present.lines import Row, say
from permtui.present.matrix import LEGEND, cell_sentence, matrix_heading
from permtui.present.why import explanation_rows
from permtui.rules.explanation import Question
from permtui.support.text import listed
from permtui.ui.dialogs.dialog import Choice, TextDialog
from permtui.ui.dialogs.matrix_grid import Grid
from permtui.ui.dialogs.table_dialog import TableDialog
from permtui.ui.jobs import Checkpoint
from permtui.ui.view import ExplorerView


class MatrixDialog(TableDialog[str]):
    DEFAULT_CSS = "MatrixDialog > Frame { max-width: 100%; }"

    def __init__(self, view: ExplorerView, typed: str, track: str) -> None:
        self._grid = grid = Grid(self._typed)
        grid.filter.text, grid.filter.placeholder = typed, "a plugin, part of a node or a /command, and contexts"
        super().__init__("Matrix", grid, typing=True)
        grid.filter.enter_chooses = False
        self._view = view
        self._track = track
        self._only_gaps = False
        self._query = Query()
        self._command: Command | None = None
        self._known: dict[str, str] = {}
        self._interest: dict[str, int] = {}
        self._gaps: tuple[Matrix | None, frozenset[str]] = (None, frozenset())
        self._noted: list[Row] = []

    def on_mount(self) -> None:
        self._note()
        self._read_query()
        self._build()

    def on_unmount(self) -> None:
        self.base.jobs.cancel(self._finding_gaps)

    def data_changed(self) -> None:
        self._build()

    def choices(self, item: str | None) -> Sequence[Choice]:
        if self.table.filter.typing:
            return []
        views = [
            Choice("!", "all nodes" if self._only_gaps else "gaps", self._toggle_gaps),
            *([Choice("t", "track", self._next_track)] if self._view.workspace.data.tracks else []),
            self.command("undo", "undo"),
        ]
        if item is None or not (self._grid.matrix and self._grid.matrix.ranks):
            return views
        return [
            Choice("Enter", "why", partial(self._explain, item)),
            Choice("grant", "grant", partial(self._set, True)),
            Choice("deny", "deny", partial(self._set, False)),
            Choice("unset", "unset", partial(self._set, None)),
            *views,
        ]

    def about(self, item: str) -> Sequence[Row]:
        matrix = self._grid.matrix
        if not (matrix and matrix.ranks):
            return []
        known = matrix.engine.data.descriptions.find(item)
        sentence = cell_sentence(self._rank, item, matrix.row(item)[self._grid.rank])
        return [Row(sentence, wrap=0), say(known.text if known else "", "dim")]

    def set_heading(self, heading: str, note: str = "") -> None:
        if matrix := self._grid.matrix:
            count = len(self._gaps[1].intersection(self.table.items)) if self._gaps[0] is matrix else 0
            gaps = f"{count:,} with !" if count else ""
            heading, note = matrix_heading(matrix), " · ".join(filter(None, (note, gaps, self._grid.rank_tally)))
        super().set_heading(heading, note)

    @property
    def _rank(self) -> Record:
        assert self._grid.matrix, "only a cell asks for its rank"
        return self._grid.matrix.ranks[self._grid.rank]

    @property
    def _contexts(self) -> Contexts:
        return tuple(pair for pair in self._query.contexts if pair[1])

    @property
    def _finding_gaps(self) -> str:
        return f"gaps {id(self)}"

    def _read_query(self) -> bool:
        try:
            query = parse_query(self.table.filter.text, self._view.workspace.engine.now)
            if query != Query(query.texts, contexts=query.contexts):
                raise InputError(f"is: and expires: are for the search, {self._view.key('search')}.")
            text, data = " ".join(query.texts), self._view.workspace.data
            self._command = resolve_command(data, text, wait=False) if is_command(text) else None
        except InputError as error:
            self._note(str(error))
            return False
        self._query = query
        self._note()
        return True

    def _typed(self, _: str) -> None:
        contexts = self._contexts
        if self._read_query():
            self._show(self._grid.matrix, keep_place=False)
            if contexts != self._contexts:
                self._build()

    def _build(self) -> None:
        engine, contexts = self._view.workspace.engine, self._contexts
        self._track = track = self._track if self._track in engine.data.tracks else ""
        self.base.jobs.cancel(self._finding_gaps)

        is_same_view = bool((shown := self._grid.matrix) and (shown.track, shown.contexts) == (track, contexts))

        def work(_: Checkpoint) -> tuple[Matrix, dict[str, str], dict[str, int]]:
            matrix, nodes = Matrix(engine, track, contexts), listed_nodes(known_nodes(engine.data, wait=False))
            return matrix, nodes, self._interest if is_same_view else matrix.interest(nodes)  # an edit moves no row

        self.work_out(work, self._built)

    def _built(self, result: tuple[Matrix, dict[str, str], dict[str, int]]) -> None:
        matrix, nodes, self._interest = result
        # A node that only this group held stays while the matrix is open, so that unsetting it does not move the rows.
        self._known = nodes if nodes.keys() >= self._known.keys() else dict(sorted({**self._known, **nodes}.items()))
        self._read_query()
        self._show(matrix, keep_place=True)

        def with_gaps(checkpoint: Checkpoint) -> frozenset[str]:
            gaps = set()
            for node in matrix.with_limits(list(nodes), "limit"):
                checkpoint()
                gaps.update([node] if matrix.has_gap(node) else [])
            return frozenset(gaps)

        self.base.jobs.start(self._finding_gaps, with_gaps, partial(self._found_gaps, matrix))

    def _found_gaps(self, matrix: Matrix, gaps: frozenset[str]) -> None:
        self._gaps = (matrix, gaps)
        if self._only_gaps:
            self._show(matrix, keep_place=True)
        self.follow_cursor()

    def _show(self, matrix: Matrix | None, keep_place: bool) -> None:
        if matrix is None:
            return
        nodes = self._command.every_node if self._command else matching_nodes(self._known, self._query)
        if not self._query.texts:
            nodes.sort(key=lambda node: -self._interest.get(node, 0))
        nodes = matrix.with_limits(nodes, " ".join(self._query.texts))
        self._grid.empty = "No known node matches."
        if self._only_gaps and nodes:
            nodes = [node for node in nodes if node in self._gaps[1]]
            is_known = self._gaps[0] is matrix
            self._grid.empty = "No rank lacks what one below it has." if is_known else "Working it out…"
        self._grid.show_matrix(matrix, nodes, keep_place)

    def _note(self, warning: str = "") -> None:
        unread = listed(dict.fromkeys(fault.file for fault in self._view.workspace.engine.faults), most=3)
        warning = warning or (unread and f"{unread} cannot be read, so these answers may be wrong.")
        rows = [say(warning, "warning") if warning else Row(LEGEND, wrap=0)]
        rows += [step_row(self._command)] if self._command and not warning else []
        if rows != self._noted:
            self._noted = rows
            self.set_notes(rows)

    def _toggle_gaps(self) -> None:
        self._only_gaps = not self._only_gaps
        self._show(self._grid.matrix, keep_place=True)

    def _next_track(self) -> None:
        tracks = ["", *sorted(self._view.workspace.data.tracks), ""]
        self._track = tracks[tracks.index(self._track) + 1]
        self._build()

    def _set(self, value: bool | None) -> None:
        engine, layer = self._view.workspace.engine, self._view.state.layer
        cells = [Question(self._rank.id, Topic(node), self._contexts) for node in self.table.chosen]
        self._view.stage(unset_cells(engine, cells, layer) if value is None else set_cells(engine, cells, value, layer))
        self.table.clear_marks()

    def _explain(self, node: str) -> None:
        engine, rank, contexts = self._view.workspace.engine, self._rank, self._contexts
        answer = ask(engine, rank.id, node, contexts, wait=False)
        verdict, *rest = explanation_rows(answer.explanation, hints_for(engine, answer.explanation))
        rows = [*headline_rows(answer), verdict, *command_rows(answer), *rest]
        go_there = partial(self.leave_and, partial(self._view.explain, rank.id, node, show_contexts(contexts)))
        choice = Choice("Enter", "open in the why panel", go_there)
        self.app.push_screen(TextDialog(f"{node} for {rank.short_title}", rows, choice))
