"""The search and the matrix on a 120x40 terminal, timed from a key to the last byte painted."""

import time

from tests.benchmarks.explorer import wait_until_idle
from tests.benchmarks.measuring import ms, percentile_95, report
from tests.support.commands import PERMTUI
from tests.support.terminal import Terminal

DOWN, RIGHT, LEFT, PAGE_DOWN, ESCAPE, BACKSPACE = "\x1b[B", "\x1b[C", "\x1b[D", "\x1b[6~", "\x1b", "\x7f"
_QUIET = 0.08


def measure(server):
    with Terminal([*PERMTUI, server(50_000)]) as terminal:
        terminal.expect("rank11")
        wait_until_idle(terminal)
        _open(terminal, "F", "entries", "search")
        searches = ("group.rank1", "plugin4*action1", "use is:denied", "is:granted", "expires:99y")
        report_keys(terminal, "typing in the search", typed_and_erased(searches))
        report_keys(terminal, "moving in the search", [DOWN] * 20 + [PAGE_DOWN] * 20)
        terminal.send(ESCAPE)
        terminal.settle(0.5)
        _open(terminal, "M", "of 60", "matrix of 60 ranks by over 5,000 nodes")
        report_keys(terminal, "typing in the matrix", typed_and_erased(("plugin1", "admin.action", "*.view.*", "edit")))
        report_keys(terminal, "moving in the matrix", [DOWN] * 10 + [PAGE_DOWN] * 20 + [RIGHT] * 40 + [LEFT] * 10)


def _open(terminal, key, sign, what):
    started = time.perf_counter()
    terminal.send(key)
    report(f"opening the {what}", ms(terminal.expect(sign) - started))
    terminal.settle(_QUIET)


def typed_and_erased(texts):
    return [key for text in texts for key in (*text, *[BACKSPACE] * len(text))]


def report_keys(terminal, what, keys):
    times = []
    for key in keys:
        started = time.perf_counter()
        terminal.send(key)
        times.append(terminal.settle(_QUIET)[0] - started)
    slow = percentile_95(times)
    report(f"key to paint, {what}", ms(slow), "30 ms", slow <= 0.03)
