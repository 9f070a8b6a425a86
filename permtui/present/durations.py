"""How long until something runs out."""

from permtui.model.times import show_time
from permtui.support.text import counted

_UNITS = (("day", 86_400, 2), ("hour", 3_600, 2), ("minute", 60, 1))
_FURTHEST_SECONDS = 60 * 86_400


def from_now(moment: int, now: float) -> str:
    """Say `in 2 days` or `3 hours ago`, or give a date where it is far off."""
    seconds = abs(moment - now)
    if seconds > _FURTHEST_SECONDS:
        return "on " + (shown if (shown := show_time(moment)).startswith("second") else shown.partition(" ")[0])
    spans = (counted(round(seconds / length), unit) for unit, length, least in _UNITS if seconds >= least * length)
    span = next(spans, "under a minute")
    return f"in {span}" if moment >= now else f"{span} ago"
