"""matrix."""

import click

from permtui.cli.options import complete, contexts_option, with_data
from permtui.cli.output import Printer, note, print_json, refuse_if_unreadable
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.known_nodes import known_nodes
from permtui.insight.matrix import Matrix, listed_nodes, matching_nodes
from permtui.insight.search import text_query
from permtui.model.contexts import Contexts, as_mapping
from permtui.model.permissions import is_command
from permtui.present.commands import step_row
from permtui.present.lines import Line, plain
from permtui.present.matrix import LEGEND, cell_line, gap_sentence
from permtui.workspace.workspace import Workspace


@click.command("matrix")
@click.argument("text", shell_complete=complete("permission"))
@click.option("--track", default="", metavar="T", shell_complete=complete("track"), help="Its groups, in its order.")
@click.option("--gaps", is_flag=True, help="Only nodes that a rank lacks though one below it has them.")
@contexts_option
@with_data()
def matrix(workspace: Workspace, text: str, track: str, gaps: bool, contexts: Contexts, as_json: bool) -> int:
    """Show which ranks have the nodes that TEXT names, held or not.

    TEXT is part of a node, a pattern with *, a plugin's name or a /command. The lightest rank comes first.
    """
    engine = workspace.engine
    refuse_if_unreadable(engine.faults)
    table = Matrix(engine, track, contexts)
    if is_command(text):
        typed = resolve_command(engine.data, text)
        note(plain(step_row(typed).line).strip())
        nodes = list(typed.nodes)
    else:
        nodes = matching_nodes(listed_nodes(known_nodes(engine.data)), text_query(text))
    shown = list(filter(table.has_gap, nodes)) if gaps else nodes
    if as_json:
        from permtui.present.as_json.search import matrix_row_json

        head = {"groups": [rank.id for rank in table.ranks], "contexts": as_mapping(contexts), "rules": engine.rules}
        print_json({**head, "rows": [matrix_row_json(table, node) for node in shown]})
    elif shown:
        _print(table, shown)
    else:
        note("No rank lacks what one below it has." if nodes else f'No known node matches "{text}".')
    return int(not shown)


def _print(table: Matrix, nodes: list[str]) -> None:
    printer = Printer()
    titles: list[Line] = [[], *([(rank.identifier, "bold")] for rank in table.ranks)]
    printer.table([titles, *([[(node, "")], *map(cell_line, table.row(node))] for node in nodes)])
    printer.line([])
    printer.line(LEGEND)
    for sentence in filter(None, (gap_sentence(table.ranks, node, table.row(node)) for node in nodes)):
        printer.text(f"! {sentence}", "warning")


command = matrix
