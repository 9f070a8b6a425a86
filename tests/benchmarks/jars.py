"""A server with 50 plugins: what their jars cost the first verdict, a /command, the keys, and `describe`."""

import os
import shutil
import statistics
import tempfile
import time
from pathlib import Path

from tests.benchmarks.explorer import BACKSPACE, explorer_on
from tests.benchmarks.measuring import RUNS, ms, percentile_95, report, whole_process
from tests.support.commands import PERMTUI
from tests.support.files import lay_out
from tests.support.jars import jar, java_class
from tests.support.terminal import Terminal

_PLUGINS, _CLASSES, _TEXTS = 50, 400, 80


def measure(server):
    with tempfile.TemporaryDirectory(prefix="permtui-jars-") as scratch:
        full, bare = (with_jars(server(500), Path(scratch) / str(classes), classes) for classes in (_CLASSES, 0))
        pairs = [(_first_verdict(full), _first_verdict(bare)) for _ in range(RUNS)]
        taken, without = (statistics.median(times) for times in zip(*pairs, strict=True))
        figure = f"{ms(taken)}; {taken / without:.2f}x that with no classes in them"
        report(f"launch to a verdict, {_PLUGINS} jars not yet scanned", figure, "1.5x", taken <= 1.5 * without)
        echo = percentile_95([sample for _ in range(RUNS) for sample in _typing_during_the_scan(full)])
        report("a key's echo during the scan", ms(echo), "30 ms", echo <= 0.03)
        command, node = (
            whole_process([*PERMTUI, "check", "Player400", asked, "--op", "-d", full])[0]
            for asked in ("/tool7", "tool7.use")
        )
        report("`check` of a /command", f"{ms(command)}; {command / node:.2f}x that of its node")
        describing = ["env", f"XDG_CACHE_HOME={scratch}/cache", *PERMTUI, "describe", "tool7", "-d", full]
        (cold, peak), (warm, _) = whole_process(describing, 1), whole_process(describing)
        report(
            f"`describe`, scanning {_PLUGINS * _CLASSES:,} classes", f"{cold:.2f} s, {peak:.0f} MB; cached {ms(warm)}"
        )


def with_jars(server, root, classes, plugins=_PLUGINS):
    shutil.copytree(server, root)
    lay_out(root, {f"plugins/Tool{number}.jar": _plugin(f"tool{number}", classes) for number in range(plugins)})
    settled = time.time() - 60
    for path in root.glob("plugins/*.jar"):
        os.utime(path, (settled, settled))
    return root


def _plugin(name, classes):
    def content(number):
        plain = (f"(Lorg/bukkit/Thing{number};)Text{text}" for text in range(_TEXTS))
        calls = [("hasPermission", f"{name}.part{number % 40}"), ("getString", f"{name}.setting{number}")]
        return java_class(*plain, f"org.example.Thing{number}", calls=calls)

    descriptor = f"name: {name}\ncommands:\n  {name}: {{permission: {name}.use}}\n"
    return jar(descriptor, members={f"example/Thing{number}.class": content(number) for number in range(classes)})


def _first_verdict(root):
    with tempfile.TemporaryDirectory() as cache, Terminal(explorer_on(root), XDG_CACHE_HOME=cache) as terminal:
        return terminal.expect("GRANTED") - terminal.started


def _typing_during_the_scan(root):
    with tempfile.TemporaryDirectory() as cache, Terminal(explorer_on(root), XDG_CACHE_HOME=cache) as terminal:
        terminal.expect("GRANTED")
        terminal.send("w")
        terminal.settle(0.4)  # the plugin.yml files are read first, and then the scan starts
        samples = []
        for key in ("p", BACKSPACE) * 5:
            terminal.settle(0.06)
            started = time.perf_counter()
            terminal.send(key)
            terminal.read(1)
            samples.append(time.perf_counter() - started)
        return samples
