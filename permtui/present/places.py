"""Where a player was last saved, in words."""

import time

from permtui.model.contexts import show_contexts
from permtui.model.places import LastPlace
from permtui.support.text import counted

_UNITS = (("year", 31_556_952), ("month", 2_629_746), ("day", 86_400), ("hour", 3_600))


def ago(moment: float) -> str:
    seconds = time.time() - moment
    for unit, length in _UNITS:
        if seconds >= length:
            return f"{counted(int(seconds // length), unit)} ago"
    return f"{int(seconds // 60)} min ago" if seconds >= 60 else "just now"


def place_text(place: LastPlace) -> str:
    """Describe a place, as in `world=mines gamemode=survival · last saved 3 min ago`."""
    world = show_contexts([("world", place.world.name)]) if place.world else "in a world that is gone"
    mode = f" gamemode={place.gamemode}" if place.gamemode else ""
    at = f" at {place.at}" if place.at else ""
    return f"{world}{mode}{at} · last saved {ago(place.saved)}"
