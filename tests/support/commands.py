"""Running the permtui command, in this process or in one of its own."""

import io
import json
import subprocess
import sys
from typing import NamedTuple

from permtui.cli import main

PERMTUI = [sys.executable, "-m", "permtui"]


class Done(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


class Runner:
    def __init__(self, monkeypatch, capsys):
        self._monkeypatch = monkeypatch
        self._capsys = capsys

    def __call__(self, *arguments, stdin=""):
        self._monkeypatch.setattr(sys, "argv", ["permtui", *map(str, arguments)])
        self._monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        self._capsys.readouterr()
        try:
            main()
        except SystemExit as stop:
            done = Done(stop.code, *self._capsys.readouterr())
        assert "A bug in permtui" not in done.err, done.err + _crash_reports()
        return done


def run_process(*arguments, **how):
    done = subprocess.run([*PERMTUI, *map(str, arguments)], capture_output=True, encoding="utf-8", timeout=120, **how)
    return Done(done.returncode, done.stdout, done.stderr)


def _crash_reports():
    from permtui.support.user_folders import state_folder

    return "".join(path.read_text() for path in state_folder().glob("crash-*"))
