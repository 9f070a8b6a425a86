"""The explorer on a 120x40 terminal, timed from outside: from a key, or a change to a file, to the last byte painted."""

import statistics
import sys
import time

from tests.benchmarks import servers
from tests.benchmarks.measuring import RUNS, cpu_seconds, ms, percentile_95, report
from tests.support.commands import PERMTUI
from tests.support.files import STORE
from tests.support.terminal import Terminal

_EMPTY_APP = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("GRANTED")
Empty().run()
"""
DOWN, UP, ESCAPE, BACKSPACE = "\x1b[B", "\x1b[A", "\x1b", "\x7f"
_QUIET = 0.07
_IDLE_SECONDS = 10


def explorer_on(root):
    return [*PERMTUI, root, "--subject", "Player400", "--permission", servers.ASKED]


def first_verdict(*commands):
    """Each command's median. They take turns, so that a noisy moment does not fall on one alone."""

    def once(command):
        with Terminal(command) as terminal:
            return terminal.expect("GRANTED") - terminal.started

    rounds = [[once(command) for command in commands] for _ in range(RUNS + 2)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def measure(server):
    root = server(50_000)
    empty, ours = first_verdict([sys.executable, "-c", _EMPTY_APP], explorer_on(root))
    report(
        "launch to a verdict",
        f"{ms(ours)}; {ours / empty:.2f}x an empty Textual app ({ms(empty)})",
        "2x",
        ours <= 2 * empty,
    )
    with Terminal([*PERMTUI, "--demo"]) as terminal:
        terminal.expect("DENIED")
        terminal.settle(1)
        demo = _keys(terminal, "alice", "warps.use.market")
    with Terminal(explorer_on(root)) as terminal:
        terminal.expect("GRANTED")
        loading = _keys(terminal, "player400", servers.ASKED)
        assert b"50,000" not in terminal.output, "the players were all loaded before the keys were done"
        terminal.send("/")
        terminal.expect("50,000")
        terminal.send(ESCAPE)
        _wait_until_idle(terminal)
        loaded = _keys(terminal, "player400", servers.ASKED)
        for place in demo:
            worst = max(loaded[place][0], loading[place][0])
            figure = f"{ms(loaded[place][0])}; {ms(loading[place][0])} while loading; demo {ms(demo[place][0])}; {loaded[place][1]:,.0f} bytes a key"
            report(
                f"key to paint, {place}",
                figure,
                "30 ms, 1.5x the demo",
                worst <= 0.03 and worst <= 1.5 * demo[place][0],
            )
        _reloads(terminal, root)
        _wait_until_idle(terminal)
        before = cpu_seconds(terminal.process.pid)
        written = terminal.settle(_IDLE_SECONDS)[1]
        share = (cpu_seconds(terminal.process.pid) - before) / _IDLE_SECONDS
        report("idle", f"{written} bytes, {share:.1%} of a core", "0 bytes, 1%", not written and share < 0.01)
        _held_key(terminal)


def _keys(terminal, name, permission):
    """For each place, the 95th percentile of the time and the mean of the bytes."""
    plans = {
        "tree": ("", [DOWN] * 4 + [UP] * 4, ""),
        "finder": ("/", [*name, *[BACKSPACE] * len(name)], ESCAPE),
        "why panel": ("w\x1b[F", [*[BACKSPACE] * len(permission), *permission], ESCAPE),
    }
    results = {}
    for place, (enter, keys, leave) in plans.items():
        _press(terminal, enter)
        samples = [_press(terminal, key) for key in keys * (1 + 40 // len(keys))]
        _press(terminal, leave)
        terminal.settle(0.15)
        results[place] = (percentile_95([s[0] for s in samples]), statistics.mean(s[1] for s in samples))
    return results


def _press(terminal, key):
    started = time.perf_counter()
    terminal.send(key)
    ended, size = terminal.settle(_QUIET)
    return ended - started, size


def _reloads(terminal, root):
    player = list(servers.users(401))[-1]
    files = {"user": root / STORE / "users" / f"{player.uuid}.yml", "group": root / STORE / "groups" / "default.yml"}
    for kind, path in files.items():
        original = path.read_text()
        denying = original.replace(f"- {servers.ASKED}\n", "").replace("permissions:\n", "permissions:\n" + _DENIAL)
        denying += "" if "permissions:" in original else "permissions:\n" + _DENIAL
        times = []
        for text, verdict in [(denying, "DENIED"), (original, "GRANTED")] * 3:
            _wait_until_idle(terminal)
            started = time.perf_counter()
            path.write_text(text)
            times.append(terminal.expect(verdict) - started)
        report(
            f"a changed {kind} file to the new verdict",
            f"{ms(statistics.median(times))}; at worst {ms(max(times))}",
            "250 ms",
            max(times) <= 0.25,
        )


def _held_key(terminal):
    sent = 0
    for _ in range(150):
        terminal.send(DOWN)
        due = time.perf_counter() + 1 / 30
        while (left := due - time.perf_counter()) > 0:
            sent += len(terminal.read(left))
    released = time.perf_counter()
    ended, rest = terminal.settle(0.5)
    report(
        "Down held for 5 s at 30 keys a second",
        f"done {ms(ended - released)} after release; {(sent + rest) / 150:,.0f} bytes a key",
    )


def _wait_until_idle(terminal):
    before = -1.0
    while (now := cpu_seconds(terminal.process.pid)) - before > 0.02:
        before = now
        terminal.settle(0.6)


_DENIAL = f"- {servers.ASKED}:\n    value: false\n"
