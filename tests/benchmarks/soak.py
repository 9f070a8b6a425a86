"""The explorer over hours: its memory and threads after 1,000 reloads, against those after five."""

import os
import re
import shutil
import tempfile
from pathlib import Path

from tests.benchmarks import servers
from tests.benchmarks.explorer import explorer_on, wait_until_idle
from tests.benchmarks.jars import with_jars
from tests.benchmarks.measuring import report
from tests.support.files import STORE
from tests.support.terminal import Terminal

_RELOADS = int(os.environ.get("PERMTUI_SOAK", 1_000))


def measure(server):
    with tempfile.TemporaryDirectory(prefix="permtui-soak-") as scratch:
        combined = shutil.copytree(server(5_000, combined=True), Path(scratch) / "combined")
        _soak("a combined file of 5,000 players", combined, "groups.yml", also="users.yml")
        _soak("100 jars", with_jars(server(500), Path(scratch) / "jars", 40, plugins=100), "groups/default.yml")


def _soak(what, root, file, also=""):
    """Each reload flips the verdict, and the next begins as soon as that is on the screen."""
    path, granted = root / STORE / file, (root / STORE / file).read_text()
    players = (root / STORE / also).read_text() if also else ""
    with Terminal(explorer_on(root)) as terminal:
        terminal.expect("GRANTED")
        wait_until_idle(terminal)
        most_threads = 0
        for number in range(1, _RELOADS + 1):
            before, value = ("GRANTED", "false") if number % 2 else ("DENIED", "true")
            nodes = rf"\1- {servers.ASKED}:\n\1    value: {value}\n\1- reload.{number}\n"
            if also:
                _replace(root / STORE / also, players.replace("Player7\n", f"Renamed{number}\n"))
            _replace(path, re.sub(rf"( *)- {servers.ASKED}\n", nodes, granted))
            terminal.expect(f"it was {before}")
            most_threads = max(most_threads, _use(terminal)[1])
            if number == 5:
                wait_until_idle(terminal)
                first = _use(terminal)
        wait_until_idle(terminal)
        last = _use(terminal)
    figure = f"{first[0]:.0f} MB to {last[0]:.0f} MB, {last[0] / first[0]:.2f}x; "
    figure += f"{first[1]} threads to {last[1]}, and at most {most_threads} on the way"
    met = last[0] <= 1.2 * first[0] and last[1] <= first[1]
    report(f"{_RELOADS:,} reloads, {what}", figure, "1.2x, no more threads", met)


def _replace(path, text):
    temporary = path.with_suffix(".tmp")
    temporary.write_text(text)
    temporary.replace(path)


def _use(terminal):
    """The resident megabytes, and the threads."""
    status = dict(line.split(":") for line in Path(f"/proc/{terminal.process.pid}/status").read_text().splitlines())
    return int(status["VmRSS"].split()[0]) / 1024, int(status["Threads"])
