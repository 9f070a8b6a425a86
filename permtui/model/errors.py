"""The errors that permtui expects. Each carries a message fit to show as it is."""

from collections.abc import Sequence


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


class SaveError(PermtuiError):
    """A save was refused or failed."""
