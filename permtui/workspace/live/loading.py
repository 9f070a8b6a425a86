"""After permtui has written a store itself: making a running server load it."""

import time
from collections.abc import Sequence
from pathlib import PurePath

from permtui.model.changes import Change
from permtui.model.problems import Scope
from permtui.model.subjects import collection_of
from permtui.storage.console.base import ConsoleError
from permtui.storage.documents.formats import FORMATS
from permtui.storage.luckperms.commands import Words, command_line
from permtui.storage.luckperms.methods import Medium, method_named
from permtui.storage.luckperms.reload_advice import DEAF_SECONDS, changed_within
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.support.processes import javas_in
from permtui.support.text import listed
from permtui.workspace.live.link import open_link
from permtui.workspace.live.route import SPONGE_DATA, Route, methods_of
from permtui.workspace.records.agreement import agreeing
from permtui.workspace.records.traces import file_of
from permtui.workspace.saving.plans import Outcome
from permtui.workspace.workspace import Workspace

WATCH_SECONDS = 1.0
BUSY_WATCH_SECONDS = DEAF_SECONDS + 1.0


def _loading_commands(workspace: Workspace, changes: Sequence[Change], is_announced: bool = True) -> list[Words]:
    """Return the commands that make a server load a save. `is_announced` is False if the database took no message.

    Even a server that watches its files is told, since it ignores them for some seconds after each load.
    """
    source = workspace.source
    if not isinstance(source, LuckPermsSource):
        return []
    methods = _methods(workspace, changes) - {SPONGE_DATA, "h2"}
    sync = ["sync"]
    if shared := _shared(methods):
        from permtui.storage.luckperms.sql.notices import messaging_of

        messaging = messaging_of(min(shared), source.layout, source.config)
        if messaging.through_database and is_announced:
            methods -= shared
        sync = ["networksync"] if messaging.has_messenger else sync
    # `sync` alone leaves a combined file of users unread, and the server's next save would then erase the edit.
    reading = [["search", "permtui"]] if any(method_named(name).is_combined for name in methods) else []
    return [*reading, sync] if methods else []


def loading_lines(workspace: Workspace, route: Route, changes: Sequence[Change]) -> list[str]:
    commands = _loading_commands(workspace, changes) if route.console and not route.refusal else []
    return [command_line(workspace.data.lp_label, words) for words in commands]


def make_server_load(workspace: Workspace, route: Route, outcome: Outcome) -> tuple[str, list[str]]:
    """Have the server load a save. Return what to say in place of the store's notice, and the lines sent.

    The save stands whatever happens here, so a console that fails is only told of.
    """
    changes, advice = outcome.applied, outcome.notice
    commands = _loading_commands(workspace, changes, outcome.is_announced)
    if not commands:
        return advice, []
    if route.server and (broken := _files_that_stop_a_sync(workspace)):
        sync = command_line(workspace.data.lp_label, commands[-1])
        notice = f"It may not be live until you mend {listed(broken, most=3)} and run /{sync}."
        return notice, _try_sending(workspace, route, commands)[0]
    methods = _methods(workspace, changes)
    is_shared = bool(_shared(methods))
    if route.is_stopped and not is_shared:
        return "The server is stopped, and will load this when it starts.", []
    if not route.console:
        return advice, []
    sent, failure = _try_sending(workspace, route, commands)
    if failure:
        return f"{failure} {advice}", sent
    lines = listed((f"`{line}`" for line in sent), "and then")
    notice = f"Sent {lines} through {route.console.label}, so the server loads it."
    if is_shared and ["networksync"] not in commands:
        notice += " With no messenger, any other server on this database needs the same."
    return f"{notice} {advice}" if SPONGE_DATA in methods else notice, sent


def _try_sending(workspace: Workspace, route: Route, commands: Sequence[Words]) -> tuple[list[str], str]:
    """Return the lines that were sent, and why the rest were not."""
    sent: list[str] = []
    try:
        with open_link(workspace, route) as link:
            sent = link.sent
            for words in commands:
                link.send(words)
    except ConsoleError as error:
        return sent, str(error)
    return sent, ""


def loading_warnings(workspace: Workspace, route: Route, changes: Sequence[Change]) -> list[str]:
    """Return what may keep a direct save of these changes from becoming live, or from lasting."""
    if not changes or route.server is None:
        return []
    lp, warnings = workspace.data.lp_label, []
    if route.race and _runs(route):
        warnings.append(f"{route.race} If it saves just now, this edit or its own change is lost.")
    if broken := _files_that_stop_a_sync(workspace):
        cause = f"LuckPerms cannot parse {listed(broken, most=3)}, which stops /{lp} sync before it reloads players."
        warnings.append(f"{cause} Until that is mended, no save is sure to reach them.")
    return warnings


def watch_seconds(workspace: Workspace, route: Route, changes: Sequence[Change]) -> float | None:
    """Return how long to wait after a direct save before reading it again, or None if the server cannot erase it.

    Ask before the save. A server that has just written a file ignores changes to it, and erases them at its next save.
    """
    if not route.race:
        return None
    if not _runs(route):
        return 0
    samples = {collection_of(change.subject): change.subject for change in changes}.values()
    files = filter(None, (file_of(workspace.source, subject) for subject in samples))
    return BUSY_WATCH_SECONDS if any(changed_within(file, BUSY_WATCH_SECONDS) for file in files) else WATCH_SECONDS


def erased_by_server(workspace: Workspace, applied: Sequence[Change], seconds: float) -> dict[Change, None]:
    """Wait, read the store again, and return those of a save's changes that are gone, in order."""
    if applied and seconds:
        time.sleep(seconds)
        workspace.reload(None)
    gone = {change.target for change in agreeing(workspace.stored.data, [change.inverted() for change in applied])}
    return dict.fromkeys(change for change in applied if change.target in gone)


def _runs(route: Route) -> bool:
    """Return whether there is any sign that the server runs. A proxy has no lock to show it."""
    if route.state.is_in_use or route.console:
        return True
    return route.server is not None and bool(javas_in(route.server.folder))


def _files_that_stop_a_sync(workspace: Workspace) -> list[str]:
    """List the group and track files that cannot be parsed. LuckPerms loads those first, and gives up at a fault."""
    data = workspace.stored.data
    faults = [group.fault for group in data.groups() if group.fault]
    faults += (problem for problem in data.problems if problem.scope in (Scope.TRACKS, Scope.EVERYTHING))
    problems = (*data.problems, *(problem for group in data.groups() for problem in group.problems))
    faults += (problem for problem in problems if problem.is_refused)
    suffixes = {form.suffix for form in FORMATS.values()}
    files = (file for fault in faults if (file := PurePath(fault.file)).suffix in suffixes)
    return [str(file) for file in files if {file.stem, file.parent.name} & {"groups", "tracks"}]


def _shared(methods: set[str]) -> set[str]:
    return {name for name in methods if method_named(name).medium is Medium.DATABASE_SERVER}


def _methods(workspace: Workspace, changes: Sequence[Change]) -> set[str]:
    return methods_of(workspace, (change.subject for change in changes))
