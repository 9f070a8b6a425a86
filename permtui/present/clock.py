"""A moment from a log, by the local clock."""

import time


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
