"""A likely cause of an answer, and the change that removes it."""

from typing import NamedTuple

from permtui.model.contexts import Contexts
from permtui.model.entries import Layer
from permtui.model.problems import Mend


class Remedy(NamedTuple):
    """A remedy is a change to one subject's entries that is known to change the answer."""

    subject: str
    layer: Layer
    mend: Mend
    label: str
    repairs: bool = True
    """It makes a faulty line say what its author meant, rather than decide something new."""
    caution: str = ""
    there: Contexts = ()
    """Where it changes the answer, if the question named no such place."""


class Hint(NamedTuple):
    kind: str
    message: str
    remedy: Remedy | None = None
    brief: str = ""
    """This shortens a long message, for a row that already names the player and the node."""
