"""The way that edits will go: into the store, through the console, or as commands for the admin to paste."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from permtui.model.changes import Change
from permtui.model.errors import DataError
from permtui.model.subjects import DEFAULT_GROUP, collection_of
from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.storage.luckperms.methods import method_named
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.storage.server.locks import Running, ServerState
from permtui.workspace.live.console_settings import console_setting
from permtui.workspace.live.server import LiveServer, NotLiveError, server_of
from permtui.workspace.saving.saver import READ_ONLY
from permtui.workspace.workspace import Workspace

SPONGE_DATA = "sponge-data"
_RACE = "The server keeps its combined files in memory, and writes them whole."
_ANYONE = (DEFAULT_GROUP, "user:00000000-0000-4000-8000-000000000000")


class Route(NamedTuple):
    unwritable: str
    """Why permtui cannot write the store itself."""
    read_only: bool = False
    server: LiveServer | None = None
    state: ServerState = ServerState()
    setting: ConsoleSetting | None = None
    console: ConsoleKind | None = None
    no_console: str = ""
    """This says why there is no console."""
    doubt: str = ""
    """Why writing the store takes the admin's word that its server is stopped."""
    race: str = ""
    """Why the server, if it runs, could write over a direct save."""

    @property
    def refusal(self) -> str:
        return READ_ONLY if self.read_only else self.unwritable

    @property
    def sends(self) -> bool:
        """Return whether a save is made by commands through the console."""
        return bool(self.refusal and self.console)

    @property
    def needs_pasting(self) -> bool:
        return bool(self.refusal and self.server and not self.console) and not self.read_only

    @property
    def why_not(self) -> str:
        """Say why a save can go neither way."""
        if not self.server or self.no_console == self.refusal:
            return self.refusal
        doubt = "" if self.server.h2_files else self.state.doubt  # H2's refusal gives it already
        return " ".join(filter(None, (self.refusal, doubt, self.no_console)))

    @property
    def words(self) -> str:
        """Return the route in a few words, for the header."""
        if self.server is None or self.read_only:
            return self.state.running.value
        if self.refusal:
            way = self.console.label if self.console else "commands to paste"
        elif self.race and self.console:
            way = self.console.label
        else:
            way = "saves directly" if self.state.running.value else ""
        return ", ".join(filter(None, (self.state.running.value, way)))

    @property
    def is_stopped(self) -> bool:
        return self.state.running is Running.NO


def route_of(workspace: Workspace, subjects: Sequence[str] = _ANYONE) -> Route:
    """Find the way that edits to these subjects would go. This reads a few small files, and reaches no console."""
    unwritable = workspace.saver.unwritable(subjects)
    route = _with_console(workspace, Route(unwritable.reason if unwritable else "", workspace.read_only))
    is_combined = any(method_named(name).is_combined for name in methods_of(workspace, subjects))
    if is_combined and route.server and not route.is_stopped:
        route = route._replace(race=_RACE)
    if unwritable and unwritable.forced:
        return route._replace(doubt=route.unwritable, unwritable=route.unwritable if route.console else "")
    return route


def methods_of(workspace: Workspace, subjects: Iterable[str]) -> set[str]:
    """Return the storage methods of LuckPerms that hold these subjects."""
    source = workspace.source
    if not isinstance(source, LuckPermsSource):
        return set()
    methods = {"user": source.methods.user, "group": source.methods.group, "track": source.methods.track}
    return {methods.get(kind, SPONGE_DATA) for kind in set(map(collection_of, subjects))}


def _with_console(workspace: Workspace, route: Route) -> Route:
    try:
        server = server_of(workspace.source)
    except NotLiveError as error:
        return route._replace(no_console=str(error))
    route = route._replace(server=server, state=server.state())
    if workspace.read_only:
        return route._replace(no_console=READ_ONLY)
    if not workspace.uses_console:
        return route._replace(no_console="The Python API uses no console.")
    try:
        route = route._replace(setting=console_setting(server.folder))
        return route._replace(console=server.console(route.setting).kind)
    except (ConsoleError, DataError) as error:
        return route._replace(no_console=str(error))


def route_for(workspace: Workspace, changes: Sequence[Change]) -> Route:
    return route_of(workspace, [change.subject for change in changes])
