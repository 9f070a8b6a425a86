"""The game server that the open data belongs to, and the one rule for when its console may be used."""

import os
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.console.base import Console, ConsoleError, ConsoleKind, ConsoleSetting
from permtui.storage.luckperms.layout import Layout, find_layout, stores_in
from permtui.storage.luckperms.methods import METHODS
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.storage.server.locks import Running, ServerState, server_state
from permtui.storage.server.properties import FILE_NAME, read_properties
from permtui.storage.source import Source
from permtui.support.processes import Process

_LOCKED_OUT = ("disable-luckperms-commands.console", "commands-read-only-mode.console")


class NotLiveError(ConsoleError):
    """The data is not what a server here runs on, so no console has to do with it."""


class LiveServer(NamedTuple):
    folder: Path
    h2_files: tuple[Path, ...] = ()
    objection: str = ""
    """Why its LuckPerms would not obey the console."""

    def state(self) -> ServerState:
        return server_state(self.folder, self.h2_files)

    def check_running(self, setting: ConsoleSetting | None) -> ServerState:
        """Raise unless the console may be used.

        A backup has the live server's port and password, so it takes this folder's lock, or the admin's word.
        """
        state = self.state()
        if state.running is Running.NO:
            raise ConsoleError("The server is stopped.")
        if state.running is Running.UNKNOWN and setting is None:
            raise ConsoleError("The server is not known to run, so its console is used only once you have set it up.")
        return state

    def console(self, setting: ConsoleSetting | None) -> Console:
        """Return the console that the setting names, or else RCON. Nothing is reached yet."""
        if self.objection:
            raise ConsoleError(self.objection)
        pid = self.check_running(setting).pid
        if setting is None:
            return self._rcon(pid, 0)
        if setting.kind is ConsoleKind.RCON:
            if setting.value == "false":
                raise ConsoleError("permtui's config turns RCON off for this server.")
            return self._rcon(0, int(setting.value)) if setting.value.isdigit() else self._rcon(pid, 0)
        from permtui.storage.console import pipes, terminals

        if setting.kind is ConsoleKind.FIFO:
            return pipes.Fifo(setting.value)
        if setting.kind is ConsoleKind.COMMAND:
            return pipes.Program(setting.value)

        def process() -> Process:
            return terminals.server_process(self.folder, self.state().pid)

        if setting.kind is ConsoleKind.TMUX:
            return terminals.Tmux(setting.value, setting.socket, process)
        return terminals.Screen(setting.value, process)

    def _rcon(self, pid: int, port: int) -> Console:
        from permtui.storage.console.rcon import Rcon

        if not (self.folder / FILE_NAME).exists():
            raise ConsoleError(f"There is no {FILE_NAME}, and so no RCON.")
        try:
            return Rcon(read_properties(self.folder), self.folder, pid, port)
        except DataError as error:
            raise ConsoleError(str(error)) from None


def server_of(source: Source) -> LiveServer:
    """Return the server that runs on this data, or raise NotLiveError."""
    if not isinstance(source, LuckPermsSource):
        raise NotLiveError("This is permtui's own format, which no server's console changes.")
    layout, config, methods = source.layout, source.config, source.methods
    if layout.url:
        raise NotLiveError("A database's URL names no server. Open the server's folder to use its console.")
    if methods.group == "export":
        raise NotLiveError("Nothing is sent to a server from an export.")
    h2_files = [layout.data / place for place in METHODS["h2"].places]
    h2_files = [path for path in h2_files if path.exists()]
    live_stores = [path for path in stores_in(layout.data) if path not in h2_files[1:]]
    is_other_store = layout.store is not None and layout.store not in live_stores
    is_other_store = is_other_store or layout.names_other_tables(config.table_prefix())
    if is_other_store or (layout.config and methods != config.methods()) or not _is_servers_own(layout):
        raise NotLiveError("This is not the store that the server runs on.")
    objections = (f"LuckPerms' config has {key}: true." for key in _LOCKED_OUT if config.flag(key))
    return LiveServer(layout.root.absolute(), tuple(h2_files[:1] if "h2" in methods else ()), next(objections, ""))


def _is_servers_own(layout: Layout) -> bool:
    """Return whether the server would find this very folder. It would not find a copy such as plugins/LuckPerms-old."""
    try:
        found = find_layout(layout.root) if layout.server else layout
        return found is not None and os.path.samefile(found.data, layout.data)
    except (OSError, DataError):
        return False
