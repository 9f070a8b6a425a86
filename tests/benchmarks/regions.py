"""A world with 10,000 regions: what they cost a cold `check`, the launch and the keys."""

import random
import shutil
import statistics
import tempfile
import time
import uuid
from pathlib import Path

from _ruamel_yaml import CParser

from tests.benchmarks import servers
from tests.benchmarks.explorer import BACKSPACE, explorer_on, first_verdict, wait_until_idle
from tests.benchmarks.measuring import RUNS, ms, percentile_95, report, seconds, whole_process
from tests.support.commands import PERMTUI
from tests.support.files import lay_out
from tests.support.jars import jar
from tests.support.land import REGIONS, region
from tests.support.terminal import Terminal

_COUNT = 10_000
_POINT = "60005,64,60005"


def measure(server):
    with tempfile.TemporaryDirectory(prefix="permtui-regions-") as scratch:
        text = _regions()
        full, bare = (
            _guarded(server(500), Path(scratch) / name, content) for name, content in (("a", text), ("b", ""))
        )
        parse = statistics.median(seconds(lambda: _parse(text)) for _ in range(RUNS))
        plain, _ = whole_process([*PERMTUI, "check", "Player400", servers.ASKED, "-d", full])
        questions = {"at a point": ["action:use", "--at", _POINT], "in the whole world": ["action:use"]}
        for where, question in questions.items():
            taken, peak = whole_process([*PERMTUI, "check", "Player400", *question, "-d", full])
            ratio = (taken - plain) / parse
            figure = f"{ms(taken)}, {peak:.0f} MB; a plain check and {ratio:.2f}x a bare C parse"
            report(f"`check` of an action {where}, {_COUNT:,} regions", figure, "2x", ratio <= 2)
        taken, ratio = first_verdict(explorer_on(full), explorer_on(bare))
        report("launch to a verdict", f"{ms(taken)}; {ratio:.2f}x that with no regions", "1.1x", ratio <= 1.1)
        for question in (f"action:use {_POINT}", "action:build"):
            taken, without = (percentile_95(_keys(root, question)) for root in (full, bare))
            report(f"key to paint, {question}", f"{ms(taken)}; {ms(without)} with no regions", "30 ms", taken <= 0.03)


def _regions():
    """Players' plots, each with a greeting of its own. One in ten is a polygon, and one in twenty has a parent."""
    chance, regions = random.Random(1), []
    for number in range(_COUNT):
        low, owners = number * 20, f"\n            unique-ids: [{uuid.UUID(int=chance.getrandbits(128))}]"
        flags, parent = f"use: allow, pvp: deny, greeting: 'Plot {number}'", "parent: plot0" * (number % 20 == 7)
        text = region(f"plot{number}", flags, owners=owners, low=low, high=low + 15, more=parent)
        if number % 10 == 9:
            points = "".join(
                f"        - {{x: {low + x}, z: {low + z}}}\n" for x, z in ((0, 0), (15, 2), (9, 15), (0, 9))
            )
            key, _, _, rest = text.replace("cuboid", "poly2d").split("\n", 3)
            text = f"{key}\n        min-y: 0\n        max-y: 255\n{rest}        points:\n{points}"
        regions.append(text)
    return "regions:\n" + "".join(regions)


def _guarded(server, root, regions):
    shutil.copytree(server, root)
    return lay_out(root, {REGIONS: regions, "plugins/WorldGuard.jar": jar("name: WorldGuard\nversion: 7.0.9")})


def _parse(text):
    for _ in iter(CParser(text).get_event, None):
        pass


def _keys(root, question):
    """Time the last key of the question, which brings the answer."""
    with Terminal([*PERMTUI, root, "--subject", "Player400"]) as terminal:
        terminal.expect("Player400")
        wait_until_idle(terminal)
        terminal.send("w" + question)
        samples = []
        for _ in range(30):
            terminal.send(BACKSPACE)
            terminal.settle(0.1)
            started = time.perf_counter()
            terminal.send(question[-1])
            samples.append(terminal.settle(0.1)[0] - started)
        return samples
