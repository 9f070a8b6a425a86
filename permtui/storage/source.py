"""The one protocol that every kind of data is read and written through."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple, Protocol

from permtui.model.actions import Action
from permtui.model.changes import Change
from permtui.model.dataset import Dataset
from permtui.model.errors import Extent, NotSavedError, SaveError
from permtui.support.progress import StepProgress


class Preview(NamedTuple):
    """A preview is what a save does to one file or table, as a unified diff."""

    title: str
    lines: Sequence[str]


class FileBackup(NamedTuple):
    """A backup is what undo needs to restore a file byte for byte."""

    before: bytes | None
    digest_after: str
    stamp: int = 0
    """The time of modification that the save gave the file, in nanoseconds."""


class Plan(Protocol):
    @property
    def previews(self) -> Sequence[Preview]: ...

    @property
    def conflicts(self) -> Sequence[Change]:
        """Return the changes to entries that someone else has touched meanwhile. The plan overwrites them."""

    @property
    def applied(self) -> Sequence[Change]:
        """Return what really differs from the store as it is now."""

    @property
    def backups(self) -> Mapping[str, FileBackup]: ...

    @property
    def warnings(self) -> Sequence[str]:
        """Return what else the save does, or fails to do. A commit may add some."""

    @property
    def is_announced(self) -> bool:
        """Return whether the commit has left a message for the servers in their database."""

    def commit(self) -> str:
        """Make all of the changes or none, and say how the server will learn of them."""


class Writer(Protocol):
    def plan(
        self,
        changes: Sequence[Change],
        backups: Mapping[str, FileBackup],
        for_real: bool,
        progress: StepProgress | None = None,
    ) -> AbstractContextManager[Plan]:
        """Work out a save against the store's present content. `for_real` keeps other writers out meanwhile."""


class Unwritable(NamedTuple):
    reason: str
    previewer: Writer | None = None
    """Can still show what a save would do, where only access is lacking."""
    forced: Writer | None = None
    """Writes it all the same at the admin's word, where the reason is only a doubt."""


class OvertakenError(Exception):
    """The store changed between a plan and its commit. Nothing was written, and planning again is safe."""


class UnfinishedSaveError(SaveError):
    """The save may have been made. After any other `SaveError` from a commit, it was not."""

    def __init__(self, message: str, extent: Extent = Extent.UNKNOWN) -> None:
        super().__init__(message)
        self.extent = extent


class TooLongError(NotSavedError):
    """A value does not fit its column in the database."""


class Stores(NamedTuple):
    """This says which store holds each kind of data, each by a name that no other store has."""

    user: str
    group: str
    track: str
    other: str
    log: str

    def holding(self, subject: str) -> str:
        collection = subject.partition(":")[0]
        return {"user": self.user, "group": self.group, "track": self.track}.get(collection, self.other)


class Source(Protocol):
    @property
    def root(self) -> Path:
        """Return the folder that file names are relative to."""

    @property
    def server(self) -> Path | None:
        """Return the game server's folder, with its plugins, logs and worlds, if the data lies in one."""

    @property
    def identity(self) -> str:
        """Return a name that is the same for one folder or URL, whichever store is chosen.

        It never holds a password.
        """

    @property
    def expectations_path(self) -> Path: ...

    def stores(self) -> Stores:
        """Return the stores that the last `read` chose."""

    def rivals(self, since: float) -> list[Path] | None:
        """List the other stores that this `identity` may have led to since then, or return None if unknown."""

    def actions(self, subject: str | None, most: int) -> list[Action]:
        """Return the newest actions first, of one user, group or track, or else of all."""

    def read(self, changed: Collection[Path] | None = ()) -> Dataset:
        """Read the data, and return the very same object if nothing differs.

        `changed` is None when anything may have.
        """

    def load_players(self, progress: StepProgress) -> None:
        """Fetch the players that `read` leaves out. This may run beside `read`, whose next call includes them."""

    def folders(self) -> list[Path]:
        """List the folders to watch, each without its subfolders. They need not exist."""

    def has_news(self) -> bool:
        """Return whether something has changed that no watched file shows. This is asked now and then."""

    def writer(self, subject: str) -> Writer | Unwritable: ...

    def close(self) -> None: ...
