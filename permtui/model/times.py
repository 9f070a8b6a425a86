"""Expiry times, as typed and as shown."""

import re
import time
from contextlib import suppress
from datetime import datetime, timedelta
from typing import NamedTuple, TypeAlias

from permtui.model.errors import InputError

# The lengths that LuckPerms gives these units.
_SECONDS = {"y": 31_556_952, "mo": 2_629_746, "w": 604_800, "d": 86_400, "h": 3_600, "m": 60, "s": 1}
_PART = re.compile(
    r"(\d{1,9})\s*(?:(y)(?:ears?|rs?)?|(mo)(?:nths?|s)?|(w)(?:eeks?|ks?)?|(d)(?:ays?)?|(h)(?:ours?|rs?)?"
    r"|(m)(?:inutes?|ins?)?|(s)(?:econds?|ecs?)?)[\s,]*"
)
_SHOWN = "%Y-%m-%d %H:%M"
_DAY = timedelta(days=1)
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


class Extension(NamedTuple):
    """An extension is time to add to what an entry has left."""

    seconds: int

    def after(self, expiry: int) -> int:
        """Return the new expiry. It counts from now if the old one has passed, or there is none."""
        return max(expiry, int(time.time())) + self.seconds


Expiry: TypeAlias = int | Extension
"""When an entry is to end: in epoch seconds, 0 for never, or later than it does now."""


def parse_extension(text: str) -> Extension:
    """Read a duration, such as `7d` or `+7d`, as time to add."""
    text = text.strip().lower().removeprefix("+").strip()
    if _moment(text) or not (seconds := _duration(text)):
        raise InputError("To extend, give the time to add, such as 7d.")
    return Extension(seconds)


def parse_expiry_or_extension(text: str) -> Expiry:
    """Read an expiry, or with a `+` in front, time to add."""
    return parse_extension(text) if text.lstrip().startswith("+") else parse_expiry(text)


def show_expiry(expiry: Expiry) -> str:
    """Return the words that follow "lasts"."""
    return "for longer" if isinstance(expiry, Extension) else f"until {show_time(expiry)}" if expiry else "for good"


def parse_expiry(text: str) -> int:
    """Read `7d`, `1h 30m` or a date as `show_time` writes it, into epoch seconds. Nothing means never."""
    text = text.strip().lower()
    if not text:
        return 0
    now = int(time.time())
    expiry = _moment(text) or now + _duration(text)
    if expiry <= now:
        raise InputError(f'"{text}" is not in the future.')
    return expiry


def parse_past(text: str) -> range:
    """Read `2d`, `tuesday`, a date, or a date and time, as the epoch seconds that it covers."""
    text, now = text.strip().lower(), datetime.now()
    days = [now - timedelta(back) for back in range(7)]
    named = {"today": days[0], "yesterday": days[1]} | {_WEEKDAYS[day.weekday()]: day for day in days}
    typed = f"{named[text]:%Y-%m-%d}" if text in named else re.sub(r"(?<=\d)t(?=\d\d:)", " ", text)
    for form, length in ((f"{_SHOWN}:%S", timedelta(seconds=1)), (_SHOWN, timedelta(minutes=1)), ("%Y-%m-%d", _DAY)):
        with suppress(ValueError, OverflowError, OSError):
            start = datetime.strptime(typed, form)
            return range(int(start.timestamp()), int((start + length).timestamp()))
    if (seconds := duration_of(text.removesuffix(" ago"))) is None:
        raise InputError(f'"{text}" is not a time. Write one such as 2d, tuesday, 2030-01-31 or "2030-01-31 18:00".')
    moment = int(now.timestamp()) - seconds
    return range(moment, moment + 1)


def duration_of(text: str) -> int | None:
    """Return the seconds in `7d` or `1h30m`, and None for any other text."""
    return _duration(text.lower()) if text and not _PART.sub("", text.lower()) else None


def show_time(epoch: int) -> str:
    try:
        return time.strftime(_SHOWN, time.localtime(epoch))
    except (OverflowError, OSError, ValueError):
        return f"second {epoch}"


def show_past(epoch: int, now: float) -> str:
    """Write a past time as `yesterday at 20:35` or `on Monday`, or as a date from a week ago on."""
    try:
        then = datetime.fromtimestamp(epoch)
    except (OverflowError, OSError, ValueError):
        return f"at second {epoch}"
    days = (datetime.fromtimestamp(now).date() - then.date()).days
    if days in (0, 1):
        return f"{'yesterday' if days else 'today'} at {then:%H:%M}"
    return f"on {then:%A}" if 1 < days < 7 else f"on {then:%Y-%m-%d}"


def _moment(text: str) -> int:
    for form in (_SHOWN, "%Y-%m-%d"):
        try:
            return int(time.mktime(time.strptime(text, form)))
        except (ValueError, OverflowError):
            continue
    return 0


def _duration(text: str) -> int:
    if _PART.sub("", text):
        raise InputError(f'"{text}" is not a duration or a date. Write one such as 7d, 1h30m or 2030-01-31.')
    return sum(int(part[1]) * _SECONDS[part[part.lastindex or 0]] for part in _PART.finditer(text))
