"""Consoles that the admin's config names outright: a FIFO that the server reads, or a program that leads to it."""

import errno
import os
import select
import shlex
import stat

from permtui.storage.console import base
from permtui.storage.console.base import Console, ConsoleError, ConsoleKind, run_program


class Fifo(Console):
    kind = ConsoleKind.FIFO
    most_bytes = select.PIPE_BUF - 1
    """Up to here a line is written whole or not at all, whoever else writes."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._descriptor: int | None = None

    def prepare(self) -> None:
        if self._descriptor is not None:
            return
        try:
            if not stat.S_ISFIFO(os.stat(self._path).st_mode):
                raise ConsoleError(f"{self._path} is not a FIFO.")
            self._descriptor = os.open(self._path, os.O_WRONLY | os.O_NONBLOCK | os.O_NOCTTY)
        except OSError as error:
            raise self._failure(error) from None

    def send(self, line: str) -> None:
        if self._descriptor is None or not select.select([], [self._descriptor], [], base.ANSWER_SECONDS)[1]:
            raise ConsoleError(f"The server has stopped reading {self._path}.")
        try:
            os.write(self._descriptor, f"{line}\n".encode())
        except OSError as error:
            raise self._failure(error) from None

    def close(self) -> None:
        if self._descriptor is not None:
            os.close(self._descriptor)
            self._descriptor = None

    def _failure(self, error: OSError) -> ConsoleError:
        if error.errno in (errno.ENXIO, errno.EPIPE):
            return ConsoleError(f"No server reads {self._path}.")
        return ConsoleError(f"{self._path} cannot be written: {error.strerror}.")


class Program(Console):
    """The program is run once for each line, with the line as its last argument."""

    kind = ConsoleKind.COMMAND
    most_bytes = 4_000
    may_reach_shell = True

    def __init__(self, command: str) -> None:
        first, *rest = shlex.split(command)
        self._command = [os.path.expanduser(first), *rest]

    def prepare(self) -> None:
        """Do nothing, since only running the program would show whether it works."""

    def send(self, line: str) -> None:
        run_program([*self._command, line])
