"""LuckPerms' action log: who ran which command on whom."""

import re
from typing import NamedTuple

_HOLDER = re.compile(r"^lp[a-z]? (?:user|group|track) \S+ ")


class Action(NamedTuple):
    time: int
    """In epoch seconds; 0 where an old log has none."""
    actor: str
    subject: str
    """`user:<uuid>`, `group:<name>` or `track:<name>`, in lower case."""
    subject_name: str
    """As it was then; empty where the log has none."""
    description: str
    """The command's words, such as `permission set a.b true world=x`."""

    @property
    def brief(self) -> str:
        """Return the description without a leading `lp user UUID`, as the log's own lines have it."""
        return _HOLDER.sub("", self.description)
