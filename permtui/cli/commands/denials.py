"""permtui denials."""

import sys
import time
from contextlib import closing
from pathlib import Path

import click

from permtui.cli.here import here_option
from permtui.cli.listing import print_listing, with_format
from permtui.cli.options import with_data
from permtui.cli.output import note, warn
from permtui.model import limits
from permtui.model.errors import DataError, InputError
from permtui.present.lists import denials as shown
from permtui.present.lists.reports import OutputFormat, item_line
from permtui.workspace.server.denials import Denials
from permtui.workspace.server.log import POLL_SECONDS, ServerLog
from permtui.workspace.workspace import Workspace

_RELOAD_SECONDS = 2


@click.command("denials")
@click.option("--all", "everything", is_flag=True, help="Read all of the log, and the rolled logs too.")
@click.option("--log", "file", type=click.Path(exists=True, dir_okay=False, path_type=Path), help="Read this log.")
@click.option("--follow", is_flag=True, help="Keep printing refusals as they are logged.")
@here_option
@with_data()
@with_format
def command(
    workspace: Workspace, everything: bool, file: Path | None, follow: bool, here: bool, form: OutputFormat
) -> None:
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
        print_listing(shown.denials_listing(answers.answered(log.seen)[::-1]), form)  # as in the log, the newest last
        if (unread := shown.left_out(log)) and (log.is_cut or not (form is OutputFormat.JSON or file)):
            note(f"Not read: {unread}. --all reads everything.")
        if follow:
            _follow(workspace, log, answers, form)


def _follow(workspace: Workspace, log: ServerLog, answers: Denials, form: OutputFormat) -> None:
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
            listing = shown.denials_listing(found[::-1])
            if form in (OutputFormat.CSV, OutputFormat.MARKDOWN):  # the titles are printed already
                sys.stdout.writelines(item_line(form, listing.report_columns, one) + "\n" for one in listing.items)
            else:
                print_listing(listing, form)
