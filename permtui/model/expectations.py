"""A check that must keep holding."""

from typing import NamedTuple

from permtui.model.contexts import Contexts


class Expectation(NamedTuple):
    subject: str
    """As written: an id, a name or a UUID."""
    permission: str
    contexts: Contexts
    granted: bool
    op: bool | None = None
    file: str = ""
    line: int = 0
