"""Moments in words: by the local clock, or by how far off they are."""

import time

from permtui.model.times import show_time
from permtui.support.text import counted

_UNITS = (("day", 86_400, 2), ("hour", 3_600, 2), ("minute", 60, 1))
_UNITS_AGO = (("year", 31_556_952), ("month", 2_629_746), ("day", 86_400), ("hour", 3_600))
_FURTHEST_SECONDS = 60 * 86_400


def date_text(moment: int) -> str:
    then = _local(moment)
    return time.strftime("%Y-%m-%d %H:%M", then) if then else "undated"


def when_text(moment: int) -> str:
    """Give the time in the shortest form that still tells the day."""
    then, now = _local(moment), time.localtime()
    if then is None:
        return "undated"
    return time.strftime("%H:%M" if then[:3] == now[:3] else "%b %d %H:%M" if then[0] == now[0] else "%Y-%m-%d", then)


def _local(moment: int) -> time.struct_time | None:
    try:
        return time.localtime(moment) if moment else None
    except (OverflowError, OSError, ValueError):
        return None


def from_now(moment: int, now: float) -> str:
    """Say `in 2 days` or `3 hours ago`, or give a date where it is far off."""
    seconds = abs(moment - now)
    if seconds > _FURTHEST_SECONDS:
        return f"on {time.strftime('%Y-%m-%d', then) if (then := _local(moment)) else show_time(moment)}"
    spans = (counted(round(seconds / length), unit) for unit, length, least in _UNITS if seconds >= least * length)
    span = next(spans, "under a minute")
    return f"in {span}" if moment >= now else f"{span} ago"


def ago(moment: float) -> str:
    seconds = time.time() - moment
    for unit, length in _UNITS_AGO:
        if seconds >= length:
            return f"{counted(int(seconds // length), unit)} ago"
    return f"{int(seconds // 60)} min ago" if seconds >= 60 else "just now"
