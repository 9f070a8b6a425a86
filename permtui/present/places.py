"""Where a player was last saved, in words."""

from permtui.model.contexts import show_contexts
from permtui.model.places import LastPlace
from permtui.present.clock import ago


def place_text(place: LastPlace) -> str:
    """Describe a place, as in `world=mines gamemode=survival · last saved 3 min ago`."""
    world = show_contexts([("world", place.world.name)]) if place.world else "in a world that is gone"
    mode = f" gamemode={place.gamemode}" if place.gamemode else ""
    at = f" at {place.at}" if place.at else ""
    return f"{world}{mode}{at} · last saved {ago(place.saved)}"
