"""What each of LuckPerms' stores offers the source that assembles them."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Protocol, runtime_checkable

from permtui.model.actions import Action
from permtui.model.directory import NodeFilter
from permtui.model.problems import Problem
from permtui.model.subjects import Record
from permtui.storage.server.names import NameList
from permtui.storage.source import Unwritable, Writer


class UserStore(Protocol):
    """A user store reads its users one at a time."""

    def fetch(self, subject: str) -> Record | None:
        """Read one user. One that cannot be read comes back empty, with its fault."""

    def stream(self) -> Iterator[Record]: ...

    def named(self, name: str, thorough: bool) -> list[str]:
        """Find the users with this name. Unless `thorough`, a search that would be slow is left out."""

    def search(self, text: str, most: int) -> list[Record]: ...

    def count(self) -> int: ...

    def fits_in_memory(self) -> bool: ...

    def changed(self, paths: Collection[Path] | None) -> set[str] | None:
        """Return the users who may have changed since they were read, or None if anyone may have."""


@runtime_checkable
class SearchableUsers(Protocol):
    """A `UserStore` that is a database finds the holders of a node without reading everyone."""

    def holding(self, wanted: NodeFilter) -> Iterator[Record]: ...

    def fetch_many(self, subjects: Collection[str]) -> Mapping[str, Record]:
        """Read users as `fetch` does, but without a query for each."""


class Store:
    """A store reads one storage method. Each result stays the same object for as long as its content does."""

    label = ""
    identity = ""
    """The same for the same data however it was reached, and for no other. It never holds a password."""
    refusal = ""
    """Why permtui does not write this store."""

    def expect_anything(self) -> None:
        """Have the next `refresh` look at everything, since it may not have been told of every change."""

    def refresh(self, problems: list[Problem]) -> None:
        """Catch up with the store. This is called once at the start of each read."""

    def groups(self, problems: list[Problem]) -> Mapping[str, Record]:
        raise NotImplementedError

    def users(self, problems: list[Problem]) -> Mapping[str, Record] | UserStore:
        raise NotImplementedError

    def tracks(self, problems: list[Problem]) -> Mapping[str, tuple[str, ...]]:
        raise NotImplementedError

    def names(self, holds_users: bool) -> NameList | None:
        return None

    def actions(self, subject: str | None, most: int) -> list[Action]:
        """Return the newest actions first, of one user, group or track, or else of all."""
        return []

    def has_neighbours(self) -> bool:
        """Return whether its database also holds LuckPerms' tables under another prefix."""
        return False

    def version(self) -> object:
        """Return a value that differs whenever something has changed that the file cache does not know of."""
        return None

    def folders(self) -> list[Path]:
        return []

    def has_news(self) -> bool:
        return False

    def writer(self, subject: str) -> Writer | Unwritable:
        return Unwritable(self.refusal)

    def clear_leftovers(self) -> None:
        """Remove the temporary files that a killed permtui left behind."""

    def close(self) -> None:
        """Let go of connections."""
