"""Trying a console, with a command that changes nothing."""

import secrets
import time
from pathlib import Path

from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.workspace.live.link import Link
from permtui.workspace.live.server import server_of
from permtui.workspace.saving.saver import READ_ONLY
from permtui.workspace.workspace import Workspace

LOG_SECONDS = 5.0
_LOGS = ("logs/latest.log", "proxy.log.0")
_MOST_BYTES = 4_000_000


def try_console(workspace: Workspace, setting: ConsoleSetting | None) -> str:
    """What was proved. Raises ConsoleError.

    LuckPerms is asked about a group with a made-up name. When that name turns up in this folder's log, the console
    works, and leads to this folder's server.
    """
    if workspace.read_only:
        raise ConsoleError(READ_ONLY)
    server = server_of(workspace.source)
    with Link(server, setting, workspace.data.settings.platform.traits.command, workspace.state) as link:
        link.prepare()
        if setting is None or setting.kind is ConsoleKind.RCON:
            return "RCON answers, and takes the password."
        name, logs = f"permtui-test-{secrets.token_hex(4)}", [server.folder / log for log in _LOGS]
        sizes = {log: log.stat().st_size for log in logs if log.is_file()}
        link.send(["group", name, "info"])
    if setting.is_rcon:
        return f"RCON took `{link.sent[0]}`. It loses LuckPerms' answers, so only a save shows whose server that is."
    if not sizes:
        return f"{link.via} took `{link.sent[0]}`, but there is no log to find the answer in. Look at the console."
    deadline = time.monotonic() + LOG_SECONDS
    while not any(name.encode() in _since(log, size) for log, size in sizes.items()):
        if time.monotonic() > deadline:
            doubt = "Is it another server's console?"
            raise ConsoleError(f"{link.via} took `{link.sent[0]}`, but this server's log shows no answer. {doubt}")
        time.sleep(0.05)
    return f"{link.via} works: LuckPerms answered in this server's log."


def _since(log: Path, start: int) -> bytes:
    try:
        with log.open("rb") as file:
            file.seek(start)
            return file.read(_MOST_BYTES)
    except OSError:
        return b""
