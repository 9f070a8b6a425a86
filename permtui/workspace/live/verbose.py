"""`lp verbose` for one player, which makes the server log what it refuses them.

Left on, it would fill the log for ever. So a small process of its own waits to turn it off, and does so when its
standard input ends: at permtui's word, or because permtui is gone, however that came about.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

from permtui.model.dataset import Dataset
from permtui.model.errors import InputError, PermtuiError
from permtui.storage.console.base import ConsoleError, ConsoleKind, ConsoleSetting
from permtui.workspace.live.link import Link, open_link
from permtui.workspace.live.route import route_of
from permtui.workspace.live.server import LiveServer
from permtui.workspace.workspace import Workspace

_PLAIN_NAME = re.compile(r"[\w.*+-]{1,32}")
"""Anything else could be taken for an operator of the filter."""


def verbose_line(data: Dataset, name: str) -> str:
    """Return the command for the admin to type.

    With no name, or one that no filter can hold, it is for every player.
    """
    whose = f"{name} & " if _PLAIN_NAME.fullmatch(name) else ""
    return f"{data.lp_label} verbose on {whose}permission & !true"


class Verbose:
    def __init__(self, workspace: Workspace, name: str) -> None:
        """Turn /lp verbose on."""
        if not _PLAIN_NAME.fullmatch(name):
            raise InputError("lp verbose needs a player's name, of letters and digits.")
        route = route_of(workspace)
        if route.console is ConsoleKind.RCON or (route.setting and route.setting.is_rcon):
            raise ConsoleError("Through RCON, lp verbose prints nowhere.")
        self.name = name
        with open_link(workspace, route) as link:
            link.prepare()
            label = workspace.data.lp_label
            way = json.dumps([route.server, route.setting, label, workspace.state], default=str)
            # -P keeps a permtui.py in the current folder, which is often the server's, from being run.
            self._stopper = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, way],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
            try:
                # With the blank after it, no shell would take the ! for its history.
                link.send(["verbose", "on", f"{name} & permission & ! true"])
            except ConsoleError:
                self.stop()
                raise

    def stop(self) -> str:
        """Turn it off, and return why that failed, if it did."""
        said, _ = self._stopper.communicate()
        return said.decode(errors="replace").strip() or ("It failed." if self._stopper.returncode else "")


def _stop_at_end_of_input(way: str) -> None:
    (folder, h2_files, _), (kind, value, socket), label, state = json.loads(way)
    server, setting = (
        LiveServer(Path(folder), tuple(map(Path, h2_files))),
        ConsoleSetting(ConsoleKind(kind), value, socket),
    )
    sys.stdin.read()
    try:
        with Link(server, setting, label, Path(state)) as link:
            link.send(["verbose", "off"])
    except PermtuiError as error:
        sys.stdout.write(str(error))


if __name__ == "__main__":
    _stop_at_end_of_input(sys.argv[1])
