"""permtui who-can. It streams, since a database may hold more players than fit in memory."""

import json
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable
from typing import IO

import click

from permtui.cli.here import at_option
from permtui.cli.listing import with_format
from permtui.cli.options import as_of_option, contexts_option, permission_argument, with_data
from permtui.cli.output import note, progress_line, refuse_if_unreadable
from permtui.insight.commands.command import Command
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.players.who_can import Grant, Grantee, WhoCan
from permtui.model.contexts import Contexts, as_mapping
from permtui.model.dataset import Dataset
from permtui.model.permissions import Topic, is_action, is_command, is_for_the_game, parse_topic, topic_of
from permtui.model.places import Point
from permtui.present.as_json.answers import cause_json, command_json
from permtui.present.commands import step_row
from permtui.present.lines import plain
from permtui.present.lists.reports import OutputFormat, item_line, title_lines
from permtui.present.lists.who_can import FEW, Crowds, crowd_text, grant_text, once_per_grant, who_can_report
from permtui.support.text import printable
from permtui.workspace.workspace import Workspace

_HELD_IN_MEMORY = 16_000_000


@click.command("who-can")
@permission_argument
@click.option("--all", "each", is_flag=True, help='Name every player, rather than say "everyone".')
@contexts_option
@at_option
@as_of_option
@with_data()
@with_format
def command(
    workspace: Workspace, permission: str, each: bool, contexts: Contexts, at: Point | None, form: OutputFormat
) -> int:
    """List everyone who is granted PERMISSION or may run a /command, here or in some context, with the cause.

    It also takes action:build and limit:homes, which are asked of each player in turn.
    """
    engine, data = workspace.engine, workspace.data
    refuse_if_unreadable(engine.faults)
    asked = _asked(data, permission, at)
    written, crowds, named = _writer(data, form), Crowds(data), []
    # The lists are held back until every file has proved readable, but on disk once they are long.
    with _temporary() as first, _temporary() as second:
        here, elsewhere = (_Spool(file, ", " if form is OutputFormat.JSON else "") for file in (first, second))
        with progress_line(data.players.count) as progress:
            search = WhoCan(engine, asked, contexts, progress)
            for grantee in search:
                (elsewhere if grantee[1].only_in else here).add(written(grantee))
                if not grantee[1].only_in and crowds.count(*grantee):
                    named.append(grantee)
        refuse_if_unreadable(search.faults)
        if form is OutputFormat.JSON:
            head = {
                "permission": asked.node if isinstance(asked, Command) else str(asked),
                **({"command": command_json(asked)} if isinstance(asked, Command) else {}),
                "contexts": as_mapping(contexts),
                "rules": engine.rules,
                "checked": search.checked,
                "caveat": search.caveat or None,
            }
            here.print(json.dumps(head)[:-1] + ', "granted": [', "], ")
            elsewhere.print('"elsewhere": [', "]}\n")
            return int(not here.count)
        if isinstance(asked, Command):
            note(plain(step_row(asked).line))
        everyone = "" if each or form is not OutputFormat.TEXT else crowds.everyone(search)
        if everyone:
            causes = [crowd_text(*one) for one in crowds.sizes.items() if one[1] > FEW and len(crowds.sizes) > 1]
            sys.stdout.write(_lines([everyone, *causes]))
            sys.stdout.writelines(written(grantee) for grantee in named if not crowds.heading(*grantee))
        else:
            here.print("" if form is OutputFormat.TEXT else _lines(title_lines(form, who_can_report(data))))
        elsewhere.print()
    sys.stdout.flush()
    what = f"run /{asked.label} {asked.subcommand}".strip() if isinstance(asked, Command) else str(asked)
    what = f"do {what}" if is_action(what) else f"have any of {what}" if is_for_the_game(what) else what
    more = f", and {elsewhere.count:,} more in some context" if elsewhere.count else ""
    advice = " --all names each." if everyone else ""
    note(f"{here.count:,} of {search.checked:,} can {what}{more}.{advice} {search.caveat}".rstrip())
    return int(not here.count)


def _asked(data: Dataset, text: str, at: Point | None) -> Topic | Command:
    if at and not is_action(text):
        raise click.UsageError("--at is for an action. For a /command at a point, ask permtui check.")
    if is_command(text):
        return resolve_command(data, text)
    return topic_of(f"{text} {at or ''}") if is_for_the_game(text) else parse_topic(text)


class _Spool:
    def __init__(self, file: IO[str], separator: str) -> None:
        self._file, self._separator = file, separator
        self.count = 0

    def add(self, text: str) -> None:
        self._file.write(self._separator + text if self.count else text)
        self.count += 1

    def print(self, before: str = "", after: str = "") -> None:
        sys.stdout.write(before)
        self._file.seek(0)
        shutil.copyfileobj(self._file, sys.stdout)
        sys.stdout.write(after)


def _temporary() -> "tempfile.SpooledTemporaryFile[str]":
    return tempfile.SpooledTemporaryFile(_HELD_IN_MEMORY, "w+", encoding="utf-8", errors="backslashreplace")


def _lines(lines: Iterable[str]) -> str:
    return "".join(f"{printable(line)}\n" for line in lines)


def _writer(data: Dataset, form: OutputFormat) -> Callable[[Grantee], str]:
    """Return the function that writes one grantee in this format."""
    if form is OutputFormat.TEXT:
        text = once_per_grant(lambda grant: printable(grant_text(data, grant)))
        return lambda one: f"{printable(one[0].title):<24} {text(one[1])}\n"
    if form is OutputFormat.JSON:
        rest = once_per_grant(_grant_json)
        return lambda one: (
            f'{{"subject": {json.dumps(one[0].id)}, "name": {json.dumps(one[0].name or one[0].identifier)}, '
            + rest(one[1])
        )
    columns = who_can_report(data)
    return lambda one: item_line(form, columns, one) + "\n"


def _grant_json(grant: Grant) -> str:
    """Return the end of a grantee's object, without the opening brace."""
    where = {"only_in": list(map(as_mapping, grant.only_in))} if grant.only_in else {}
    return json.dumps({**where, "cause": cause_json(grant.cause)})[1:]
