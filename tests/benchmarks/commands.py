"""Whole commands, cold."""

import sys

from tests.benchmarks.measuring import ms, report, whole_process
from tests.benchmarks.servers import ASKED
from tests.support.commands import PERMTUI
from tests.support.files import STORE

_BARE_PASS = """
import glob, sys
from _ruamel_yaml import CParser
for path in glob.iglob(sys.argv[1] + "/**/*.yml", recursive=True):
    with open(path, encoding="utf-8") as file:
        parser = CParser(file.read())
    while parser.get_event() is not None:
        pass
"""


def measure(server):
    small, large = (whole_process([*PERMTUI, "check", "Player400", ASKED, "-d", server(n)])[0] for n in (500, 50_000))
    report("`check` for one user", f"{ms(large)}; {large / small:.2f}x that at 500 users", "2x", large <= 2 * small)
    for layout, combined in (("separate", False), ("combined", True)):
        bare, _ = whole_process([sys.executable, "-c", _BARE_PASS, server(50_000, combined) / STORE], 3)
        tenth, whole = (
            whole_process([*PERMTUI, "who-can", ASKED, "-d", server(n, combined)], 3) for n in (5_000, 50_000)
        )
        figure = f"{whole[0]:.2f} s, {whole[1]:.0f} MB; {whole[0] / bare:.2f}x a bare parse ({bare:.2f} s)"
        report(f"cold `who-can`, {layout} files", figure, "2x, 300 MB", whole[0] <= 2 * bare and whole[1] < 300)
        growth = [after / before for before, after in zip(tenth, whole, strict=True)]
        report(
            f"its growth from 5,000 users, {layout}",
            "{:.1f}x the time, {:.1f}x the memory".format(*growth),
            "10x",
            max(growth) <= 10,
        )
