"""Starting the stand-in server behind a real tmux, screen, FIFO or command."""

import os
import shlex
import shutil
import subprocess
import tempfile
from unittest import mock

from permtui.storage.console.base import ConsoleKind, ConsoleSetting
from permtui.storage.server.locks import lock_holder
from tests.support.databases import skip_without
from tests.support.waiting import until


def start_in(server, kind):
    """In tmux and screen, a shell is left when the server stops. Gives the setting, and a way to type."""
    root, program = server.root, server.console_program()
    script = ["sh", "-c", f"{shlex.join(program)}; touch stopped; exec sh"]
    if kind in ("tmux", "screen"):
        skip_without(shutil.which(kind), kind)
        # With a folder of their own for their sockets, no session of the developer's is in reach.
        sockets = server.enter_context(tempfile.TemporaryDirectory())
        server.enter_context(mock.patch.dict(os.environ, TMUX_TMPDIR=sockets, SCREENDIR=sockets))
        for name in ("TMUX", "STY"):
            os.environ.pop(name, None)
    if kind == "tmux":
        subprocess.run(["tmux", "-f", os.devnull, "-u", "new", "-d", "-s", "mc", *script], cwd=root, check=True)
        server.callback(subprocess.run, ["tmux", "kill-server"])
        value, keys = "mc", lambda text: subprocess.run(["tmux", "send-keys", "-t", "mc", "-l", text], check=True)
    elif kind == "screen":
        subprocess.run(["screen", "-c", os.devnull, "-U", "-dmS", "mc", *script], cwd=root, check=True)
        server.callback(subprocess.run, ["screen", "-S", "mc", "-X", "quit"])
        value, keys = "mc", lambda text: subprocess.run(["screen", "-S", "mc", "-X", "stuff", text], check=True)
    else:
        os.mkfifo(fifo := root.parent / "stdin")
        with open(os.open(fifo, os.O_RDWR), "rb") as source:
            process = server.enter_context(subprocess.Popen(program, stdin=source, cwd=root))
        server.callback(process.kill)
        relay = shlex.join(["sh", "-c", 'printf "%s\\n" "$1" > "$0"', str(fifo)])
        value, keys = str(fifo) if kind == "fifo" else relay, fifo.write_text
    until(lambda: lock_holder(root / "world/session.lock"))
    keys("lp sync\n")
    until(lambda: server.lines)
    server.lines.clear()
    setting = ConsoleSetting(ConsoleKind(kind), value)
    return setting, keys
