"""A program on a pseudo-terminal of its own, as sshd would give it."""

import fcntl
import os
import select
import struct
import subprocess
import termios
import time
from contextlib import suppress

from tests.support.waiting import PATIENCE_SECONDS


class Terminal:
    def __init__(self, command, size=(120, 40), **environment):
        self.master, slave = os.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", size[1], size[0], 0, 0))
        inherited = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES")}
        self.output = b""
        self.started = time.perf_counter()
        self.process = subprocess.Popen(
            list(map(str, command)),
            stdin=slave,
            stdout=slave,
            stderr=slave,
            env={**inherited, **environment},
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.hang_up()

    def send(self, keys):
        os.write(self.master, keys.encode())

    def hang_up(self):
        with suppress(OSError):
            os.close(self.master)
        self.master = -1

    def read(self, seconds):
        """What arrives within that time; nothing, if nothing does or the program has ended."""
        chunk = b""
        if select.select([self.master], [], [], seconds)[0]:
            with suppress(OSError):
                chunk = os.read(self.master, 1 << 20)
        self.output += chunk
        return chunk

    def expect(self, text):
        """Returns when it was written, counting only what is written from now on."""
        start, deadline = len(self.output), time.monotonic() + PATIENCE_SECONDS
        while text.encode() not in self.output[start:]:
            ended = self.process.poll() is not None
            assert self.read(0.2) or (not ended and time.monotonic() < deadline), self.output[-1500:]
        return time.perf_counter()

    def settle(self, quiet):
        """Read until nothing has come for `quiet` seconds. Returns when the last byte came, and how many there were."""
        last, size = time.perf_counter(), 0
        while chunk := self.read(quiet):
            last, size = time.perf_counter(), size + len(chunk)
        return last, size

    def finish(self):
        while self.process.poll() is None:
            self.read(0.05)
        self.settle(0)
        return self.process.returncode
