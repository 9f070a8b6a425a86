"""Something wrong in the data, with its place and, where it is clear, its cure."""

from enum import StrEnum
from typing import NamedTuple

from permtui.model.entries import Entry
from permtui.model.errors import DataError


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


class Scope(StrEnum):
    """A scope tells which answers an unreadable file puts in doubt."""

    NONE = ""
    EVERYTHING = "everything"
    USERS = "users"
    DEFAULTS = "defaults"
    DECLARATIONS = "declarations"
    OPERATORS = "operators"
    TRACKS = "tracks"


class Place(NamedTuple):
    """A place is a file and a line in it. Line 0 stands for the whole file."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.file and self.line else self.file


class Mend(NamedTuple):
    """A mend lists the persistent entries to take from and give to the problem's subject."""

    remove: tuple[Entry, ...] = ()
    add: tuple[Entry, ...] = ()


class TrackGap(NamedTuple):
    """A gap is a group that a track lists, and that does not exist."""

    track: str
    group: str


class Problem(NamedTuple):
    kind: str
    severity: Severity
    message: str
    file: str = ""
    line: int = 0
    subject: str = ""
    mend: Mend | None = None
    scope: Scope = Scope.NONE
    stale: bool = False
    """The file's last good content is still in use."""
    name: str = ""
    """The subject, as the admin calls it. The lint fills it in."""
    about: str = ""
    """The node, parent or track that it is about, for a list that sums up many."""
    gap: TrackGap | None = None
    cause: str = ""
    """What it shares with others that have the same cause, worded to follow their number."""
    is_refused: bool = False
    """permtui could read the file, but the server cannot."""

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def as_error(self, advice: str = "") -> DataError:
        """Return the error for work that cannot go on because of this problem."""
        return DataError(f"{self.message} {advice}" if advice else self.message, self.file, self.line)

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.file else self.message


def unreadable(error: DataError, file: str = "", scope: Scope = Scope.NONE, stale: bool = False) -> Problem:
    return Problem("unreadable", Severity.ERROR, error.cause, error.file or file, error.line, scope=scope, stale=stale)
