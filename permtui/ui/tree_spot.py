"""A place in the tree of subjects."""

from typing import NamedTuple

TRACKS = " tracks"
"""The section of tracks. No collection's name starts with a space."""
PLUGINS = " plugins"
OVERVIEW = " overview"


def plugin_key(name: str) -> str:
    return f"{name.lower()}\0{name}\0"


class Spot(NamedTuple):
    """A row of the tree. A section's own row has no key."""

    section: str
    key: str = ""

    @property
    def name(self) -> str:
        return self.key.partition("\0")[0]

    @property
    def track(self) -> str:
        return self.name if self.section == TRACKS else ""

    @property
    def plugin(self) -> str:
        return self.key.split("\0")[1] if self.section == PLUGINS and self.key else ""

    @property
    def subject(self) -> str:
        return self.key.rpartition("\0")[2]
