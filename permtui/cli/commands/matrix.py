"""permtui matrix."""

import click

from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import complete, contexts_option, with_data
from permtui.cli.output import Printer, note, refuse_if_unreadable
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.known_nodes import known_nodes
from permtui.insight.matrix import Matrix, listed_nodes, matching_nodes
from permtui.insight.search import text_query
from permtui.model.contexts import Contexts
from permtui.model.permissions import is_command
from permtui.present.commands import step_row
from permtui.present.lines import plain
from permtui.present.lists.matrix import matrix_listing
from permtui.present.lists.reports import OutputFormat
from permtui.present.matrix import LEGEND, gap_sentence
from permtui.workspace.workspace import Workspace


@click.command("matrix")
@click.argument("text", shell_complete=complete("permission"))
@click.option("--track", default="", metavar="T", shell_complete=complete("track"), help="Its groups, in its order.")
@click.option("--gaps", is_flag=True, help="Only nodes that a rank lacks though one below it has them.")
@contexts_option
@with_data()
@with_format
def command(workspace: Workspace, text: str, track: str, gaps: bool, contexts: Contexts, form: OutputFormat) -> int:
    """Show which ranks have the nodes that TEXT names, held or not.

    TEXT is part of a node, a pattern with *, a plugin's name or a /command. The lightest rank comes first.
    """
    engine = workspace.engine
    refuse_if_unreadable(engine.faults)
    table = Matrix(engine, track, contexts)
    if is_command(text):
        typed = resolve_command(engine.data, text)
        note(plain(step_row(typed).line).strip())
        nodes = typed.every_node
    else:
        nodes = matching_nodes(listed_nodes(known_nodes(engine.data)), text_query(text))
    nodes = table.with_limits(nodes, text)
    shown = list(filter(table.has_gap, nodes)) if gaps else nodes
    print_listing(matrix_listing(table, shown), form)
    if shown and form is OutputFormat.TEXT:
        _print_legend(table, shown)
    elif not shown and form is not OutputFormat.JSON:
        note("No rank lacks what one below it has." if nodes else f'No known node matches "{text}".')
    return int(not shown)


def _print_legend(table: Matrix, nodes: list[str]) -> None:
    printer = Printer()
    printer.line([])
    printer.line(LEGEND)
    for sentence in filter(None, (gap_sentence(table.ranks, node, table.row(node)) for node in nodes)):
        printer.text(f"! {sentence}", "warning")
