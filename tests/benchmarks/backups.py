"""Exporting, backing up and applying at 50,000 players, and what automatic backups add to a small command."""

import os
import statistics
import subprocess
import tempfile
from pathlib import Path

from tests.benchmarks.measuring import ms, report, whole_process
from tests.benchmarks.servers import ASKED
from tests.support.commands import PERMTUI
from tests.support.files import lay_out


def measure(server):
    with tempfile.TemporaryDirectory(prefix="permtui-exports-") as scratch:
        for layout, combined in (("separate", False), ("combined", True)):
            root, folder = server(50_000, combined), Path(scratch, layout)
            folder.mkdir()
            _copying(root, folder, layout)
            _applying(root, folder, layout)
        _automatic(server(50_000), Path(scratch))


def _copying(root, folder, layout):
    baseline, _ = whole_process([*PERMTUI, "who-can", ASKED, "-d", root], 3)
    commands = {
        "`export` to a file": ["export", folder / "all.json.gz"],
        "`export` to a folder": ["export", folder / "yaml"],
        "`backup`": ["backup"],
    }
    for name, command in commands.items():
        taken, peak = whole_process([*PERMTUI, *command, "-d", root], 3)
        figure = f"{taken:.2f} s, {peak:.0f} MB; {taken / baseline:.2f}x a cold `who-can` ({baseline:.2f} s)"
        report(f"{name}, {layout} files", figure, "2x, 300 MB", taken <= 2 * baseline and peak < 300)


def _applying(root, folder, layout):
    """Each source has every player, and differs from the server in one node."""
    _run("grant", "side1", "benchmark.node", "-d", root)
    for name in ("all.json.gz", "yaml"):
        _run("export", folder / name, "-d", root)
    _run("undo", "-d", root)
    grant = _undone(root, "grant", "side1", "benchmark.node")
    for what, name in (("an export", "all.json.gz"), ("a folder", "yaml")):
        taken = _undone(root, "apply", folder / name)
        figure = f"{ms(taken)}; {taken / grant:.2f}x a `grant` ({ms(grant)})"
        report(f"`apply` of one group's change from {what}, {layout} files", figure, "2x", taken <= 2 * grant)


def _automatic(root, scratch):
    usual = os.environ["XDG_CONFIG_HOME"]
    off = str(lay_out(scratch / "off", {"permtui/config.yml": "backups: false\n"}))
    for whom in ("Player400", "side1"):
        times = []
        for config in (usual, off):
            os.environ["XDG_CONFIG_HOME"] = config
            times.append(_undone(root, "grant", whom, "benchmark.node"))
        os.environ["XDG_CONFIG_HOME"] = usual
        report(f"`grant` to {whom}, with automatic backups and without", f"{ms(times[0])}, {ms(times[1])}")


def _undone(root, *command):
    """Return the median seconds of an edit, which is taken back after each run."""
    times = []
    for _ in range(5):
        times.append(whole_process([*PERMTUI, *command, "-d", root], 1)[0])
        _run("undo", "-d", root)
    return statistics.median(times)


def _run(*arguments):
    subprocess.run([*PERMTUI, *map(str, arguments)], check=True, capture_output=True)
