"""Measure permtui against its targets, each beside its baseline. It needs Linux, and the extras test and benchmark."""

import argparse
import compileall
import os
import tempfile
from functools import cache
from pathlib import Path

import permtui
from tests.benchmarks import (
    advice,
    backups,
    commands,
    explorer,
    h2_store,
    jars,
    library,
    live,
    log,
    plugins,
    ranks,
    regions,
    saving,
    search,
    soak,
    sql_servers,
)
from tests.benchmarks.servers import write_server

PARTS = {
    "commands": commands,
    "explorer": explorer,
    "soak": soak,
    "log": log,
    "jars": jars,
    "plugins": plugins,
    "regions": regions,
    "advice": advice,
    "search": search,
    "ranks": ranks,
    "saving": saving,
    "backups": backups,
    "live": live,
    "h2": h2_store,
    "library": library,
    "databases": sql_servers,
}

parser = argparse.ArgumentParser("python -m tests.benchmarks", description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
parser.add_argument("--keep", type=Path, metavar="FOLDER", help="generate the servers here, and use them again")
options = parser.parse_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"no part is called {unknown.pop()}")

# pip does this on installing. Without it, each start would be timed compiling the source.
compileall.compile_dir(Path(permtui.__file__).parent, quiet=1)

with tempfile.TemporaryDirectory(prefix="permtui-benchmark-") as scratch:
    os.environ.update(XDG_STATE_HOME=scratch, XDG_CONFIG_HOME=scratch, XDG_CACHE_HOME=scratch)
    os.environ.update(LANG="C.UTF-8", TERM="xterm-256color")

    @cache
    def server(users, combined=False):
        root = (options.keep or Path(scratch)) / f"{users}-{'combined' if combined else 'separate'}"
        return root if root.exists() else write_server(root, users, combined)

    print("| What | Measured | Target | |\n| --- | --- | --- | --- |")
    for part in options.parts or PARTS:
        PARTS[part].measure(Path(scratch) if part == "databases" else server)
