"""permtui apply."""

from typing import Any

import click

from permtui.cli.editing import not_empty, save_options
from permtui.cli.options import complete
from permtui.cli.output import progress_line, warn
from permtui.cli.saving import carry_out_edit
from permtui.editing.applying import apply_copy, check_prunable, has_players, named_subjects
from permtui.editing.editor import Edit
from permtui.model.copies import Part, part_of
from permtui.model.problems import Severity
from permtui.rules.engine import Engine
from permtui.workspace.copies import opened_copy
from permtui.workspace.workspace import Workspace


@click.command("apply")
@click.argument("source", type=click.Path(readable=False), callback=not_empty)
@click.argument("names", nargs=-1, metavar="[SUBJECT]...", shell_complete=complete("subject"))
@click.option("--players", is_flag=True, help="Make the players equal too.")
@click.option("--prune", is_flag=True, help="Also delete what SOURCE lacks: players only with --players.")
@save_options
def command(workspace: Workspace, source: str, names: tuple[str, ...], players: bool, prune: bool, **how: Any) -> None:
    """Make the groups and tracks here equal to those of SOURCE: a server, a folder, an export or a database URL.

    With a SUBJECT or track:NAME, only those change. SOURCE is only read.
    """
    data = workspace.data
    may_name_players = any(f"group:{name.lower().removeprefix('group:')}" not in data.records for name in names)
    with opened_copy(data, source, players or may_name_players) as copy:
        subjects = named_subjects(names, copy.data, data)
        for problem in (*copy.data.problems, *(p for record in copy.data.records.values() for p in record.problems)):
            if problem.severity is Severity.ERROR and part_of(problem.subject) is Part.GROUPS:
                warn(f"In {copy.name}, {problem}")
        if prune and not (subjects or how["force"]):
            check_prunable(data, copy)
        if players and not subjects and not has_players(copy) and not (how["force"] and Part.PLAYERS in copy.whole):
            warn(f"{copy.name} has no players, so those here stay as they are.")
            players = False

        def make(engine: Engine) -> Edit:
            with progress_line(copy.data.players.count) as progress:
                return apply_copy(engine, copy, f"Apply {copy.name}", subjects, players, prune, progress)

        carry_out_edit(workspace, make, **how)
