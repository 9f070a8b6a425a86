"""Holding a file's lock from another process, as a running server does."""

import subprocess
import sys
from contextlib import contextmanager

_HOLDER = """
import fcntl, sys
file = open(sys.argv[1], "ab")
fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
if sys.argv[2:]:
    open(sys.argv[1], "rb").close()
print("locked", flush=True)
sys.stdin.read()
"""


@contextmanager
def locked(path, cwd=None, backed_up=False):
    """Gives the process. Closing its `stdin` stops it early. If `backed_up`, it has read the file and lost its lock."""
    path.parent.mkdir(parents=True, exist_ok=True)
    command = [sys.executable, "-S", "-c", _HOLDER, str(path), *["backed up"] * backed_up]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=cwd) as holder:
        assert holder.stdout.readline() == b"locked\n"
        yield holder
