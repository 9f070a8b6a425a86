"""What every kind of console offers, and what the admin's config says of one."""

import re
import subprocess
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from permtui.model.errors import SaveError
from permtui.support.text import shortened

ANSWER_SECONDS = 10.0
"""How long a server, or a program that leads to it, may take over one command."""
_RCON_CLIENT = re.compile(r"\b(?:rcon-cli|mcrcon)\b")


class ConsoleError(SaveError):
    """The console cannot be reached, or it is not safe to use."""


class ConsoleKind(StrEnum):
    RCON = "rcon"
    FIFO = "fifo"
    TMUX = "tmux"
    SCREEN = "screen"
    COMMAND = "command"

    @property
    def label(self) -> str:
        return self.upper() if self in (ConsoleKind.RCON, ConsoleKind.FIFO) else self.value


class ConsoleSetting(NamedTuple):
    kind: ConsoleKind
    value: str
    """A path, a session or a command line. For RCON it is `true`, `false` or a port."""
    socket: str = ""
    """For a tmux that does not use the default one."""

    @property
    def is_rcon(self) -> bool:
        """Return whether lines reach the server by RCON, which loses all that LuckPerms answers."""
        names_client = self.kind is ConsoleKind.COMMAND and _RCON_CLIENT.search(self.value) is not None
        return self.kind is ConsoleKind.RCON or names_client


class Console:
    kind: ConsoleKind
    most_bytes: int
    """Of one line."""
    may_reach_shell = False
    """Whether a shell could come to read a line, as it does one that a stopping server leaves unread."""

    def prepare(self) -> None:
        """Make sure that the way leads to the server now. This is called before each line, and sends no command."""
        raise NotImplementedError

    def send(self, line: str) -> None:
        """Send one line. Even where this fails, the server may have got the line."""
        raise NotImplementedError

    def close(self) -> None:
        """Let go of what `prepare` opened."""


def run_program(command: Sequence[str], given: str = "", check: bool = True) -> str:
    """Run a program and return its output.

    It gets no shell or terminal, and starts away from the data, so that nothing there is run.
    """
    words = [word.encode(errors="surrogateescape") for word in command]  # a server reads UTF-8 in any locale
    try:
        done = subprocess.run(
            words, input=given.encode(), capture_output=True, cwd="/", timeout=ANSWER_SECONDS, start_new_session=True
        )
    except OSError as error:
        raise ConsoleError(f"{command[0]} cannot be started: {error.strerror}.") from None
    except subprocess.TimeoutExpired:
        raise ConsoleError(f"{command[0]} did not finish within {ANSWER_SECONDS:g} seconds.") from None
    if done.returncode and check:
        said = (done.stderr.strip() or done.stdout.strip()).decode(errors="replace").partition("\n")[0].rstrip("\r. ")
        raise ConsoleError(f"{command[0]} failed: {shortened(said, 200) or f'exit status {done.returncode}'}.")
    return done.stdout.decode(errors="replace")
