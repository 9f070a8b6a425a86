"""permtui denials."""

import sys
import time
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import click

from permtui.cli.here import here_option
from permtui.cli.options import with_data
from permtui.cli.output import Printer, note, print_json, warn
from permtui.insight.denials import Denial
from permtui.model import limits
from permtui.model.errors import DataError, InputError
from permtui.present import denials as shown
from permtui.present.clock import when_text
from permtui.workspace.server.denials import Denials
from permtui.workspace.server.log import POLL_SECONDS, ServerLog
from permtui.workspace.workspace import Workspace

_RELOAD_SECONDS = 2


@click.command()
@click.option("--all", "everything", is_flag=True, help="Read all of the log, and the rolled logs too.")
@click.option("--log", "file", type=click.Path(exists=True, dir_okay=False, path_type=Path), help="Read this log.")
@click.option("--follow", is_flag=True, help="Keep printing refusals as they are logged.")
@here_option
@with_data()
def denials(workspace: Workspace, everything: bool, file: Path | None, follow: bool, here: bool, as_json: bool) -> None:
    """List who was refused what lately, each with the answer now."""
    server = workspace.source.server
    if server is None and file is None:
        raise InputError("This data is not in a server's folder, so there is no log beside it. Name one with --log.")
    answers = Denials(workspace, here, thorough=True)
    with closing(ServerLog(server, file, None if everything else limits.RECENT_LOG_BYTES)) as log:
        log.read_on()
        if not follow:
            log.read_last_line()
        if log.name in log.damage and not (log.activity.events or everything):
            raise DataError(log.damage[log.name], log.name)
        for warning in shown.log_warnings(log) if log.exists else [f"There is no {log.name}."]:
            warn(warning)
        found = answers.answered(log.seen)
        _print(found, as_json)
        if not (found or as_json):
            Printer().text(f"No refusals. {shown.ONLY_THESE_ARE_LOGGED}")
        if (unread := shown.left_out(log)) and (log.is_cut or not (as_json or file)):
            note(f"Not read: {unread}. --all reads everything.")
        if follow:
            _follow(workspace, log, answers, as_json)


def _follow(workspace: Workspace, log: ServerLog, answers: Denials, as_json: bool) -> None:
    reloaded = time.monotonic()
    while True:
        sys.stdout.flush()
        time.sleep(POLL_SECONDS)
        printed = log.activity.events
        if not log.read_on():
            continue
        for warning in shown.log_warnings(log):
            warn(warning)
        news = [seen for seen in log.seen if seen.order > printed]
        if news and time.monotonic() > reloaded + _RELOAD_SECONDS:
            workspace.reload(None)
            reloaded = time.monotonic()
        if found := answers.answered(news):
            _print(found, as_json)


def _print(newest_first: Sequence[Denial], as_json: bool) -> None:
    """As in the log, the newest comes last."""
    found = newest_first[::-1]
    if as_json:
        print_json({"denials": list(map(shown.denial_json, found))})
        return
    Printer().table(
        [
            [(when_text(denial.seen.last), "dim")],
            [(denial.name, "bold")],
            shown.asked_cell(denial),
            shown.answer_cell(denial),
            shown.reason_cell(denial),
        ]
        for denial in found
    )


command = denials
