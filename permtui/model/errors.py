"""The errors that permtui expects. Each carries a message fit to show as it is."""

from collections.abc import Mapping, Sequence
from enum import StrEnum


class PermtuiError(Exception):
    """Something went wrong that the message explains."""


class InputError(PermtuiError, ValueError):
    """A permission, context, name or edit that cannot work."""


class UnknownSubjectError(PermtuiError, LookupError):
    """No subject has that name, or several do."""

    def __init__(self, message: str, candidates: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.candidates = tuple(candidates)
        """The ids of those who share the name."""


class DataError(PermtuiError):
    """Stored data cannot be read."""

    def __init__(self, cause: str, file: str = "", line: int = 0) -> None:
        place = f"{file}:{line}" if file and line else file
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.file = file
        self.line = line


class NoDataError(DataError):
    """A folder holds nothing that permtui knows."""


class ServersBelowError(NoDataError):
    """A folder is no server, but has some below it."""

    def __init__(self, folder: str, servers: Mapping[str, str]) -> None:
        lines = "".join(f"\n  {path}  ({platform})" for path, platform in servers.items())
        super().__init__(f"This folder is no server, but has {len(servers)} below it. Name one:{lines}", folder)
        self.servers = servers
        """Each one's platform, by its path from the folder."""


class Extent(StrEnum):
    """An extent is how much of a save is in the store."""

    ALL = "all"
    PART = "part"
    NOTHING = "nothing"
    UNKNOWN = "unknown"


class SaveError(PermtuiError):
    """A save was refused or failed."""

    extent = Extent.NOTHING


class NotSavedError(SaveError):
    """A save was called off with the store untouched. The message says so after the cause."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"{cause} Nothing was saved.")
        self.cause = cause
