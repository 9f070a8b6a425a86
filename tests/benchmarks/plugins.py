"""The page of a plugin with 2,000 nodes on a server with 60 ranks, and how lint grows with such a plugin's nodes."""

import shutil
import statistics
import tempfile
import time
from pathlib import Path

from permtui.insight.lint.problems import lint_everyone
from permtui.workspace.workspace import Workspace
from tests.benchmarks.explorer import ENTER, wait_until_idle
from tests.benchmarks.measuring import RUNS, ms, report
from tests.benchmarks.search import DOWN, PAGE_DOWN, report_keys, typed_and_erased
from tests.benchmarks.servers import NODES
from tests.support.commands import PERMTUI
from tests.support.files import lay_out, paper_server
from tests.support.jars import jar
from tests.support.terminal import Terminal

END = "\x1b[F"


def measure(server):
    with tempfile.TemporaryDirectory(prefix="permtui-plugins-") as scratch:
        root = shutil.copytree(server(500), Path(scratch) / "server")
        lay_out(root, {"plugins/Big.jar": _declaring(NODES[:2_000])})
        taken = statistics.median(_open_the_page(root, run == 0) for run in range(RUNS))
        report("opening a plugin of 2,000 nodes, with 60 ranks", ms(taken), "300 ms", taken <= 0.3)
        small, large = (_lint_seconds(Path(scratch) / str(count), count) for count in (1_000, 10_000))
        figure = f"{ms(large)} of CPU; {large / small:.1f}x that of 1,000"
        report("lint of 10,000 nodes under one stem", figure, "15x", large <= 15 * small)


def _declaring(nodes):
    return jar("name: Big\npermissions:\n" + "".join(f"  {node}: {{description: Allows {node}.}}\n" for node in nodes))


def _open_the_page(root, with_keys):
    with Terminal([*PERMTUI, root]) as terminal:
        terminal.expect("rank11")
        wait_until_idle(terminal)
        for key in (END, ENTER):
            terminal.send(key)
            terminal.settle(0.3)
        started = time.perf_counter()
        terminal.send(DOWN)
        taken = terminal.expect("2,000 rows") - started
        if with_keys:
            terminal.send(ENTER)
            terminal.settle(0.3)
            report_keys(terminal, "moving on a plugin's page", [DOWN] * 40 + [PAGE_DOWN] * 20)
            report_keys(terminal, "filtering a plugin's page", ["/", *typed_and_erased(("plugin1", "admin.action"))])
        return taken


def _lint_seconds(root, count):
    """Half are declared, and the other half are held and so are compared with those."""
    nodes = [f"shop.item.{number * 2654435761 % 16**8:08x}" for number in range(count)]
    held = "permissions:\n" + "".join(f"- {node}\n" for node in nodes[::2])
    workspace = Workspace.open(paper_server(root, default=held, more={"plugins/Big.jar": _declaring(nodes[1::2])}))
    workspace.data.plugins.scan()
    started = time.process_time()
    lint_everyone(workspace.engine)
    taken = time.process_time() - started
    workspace.close()
    return taken
