"""One line of the log as an event.

Chat lands in the same file. So a message must match from the end of the line's prefix, and chat's threads never count.
"""

import re
import time
from collections.abc import Iterable
from functools import lru_cache

from permtui.model.log_events import CommandRefused, CommandUsed, Identified, Joined, Left, LogEvent, NodeChecked
from permtui.storage.server.logs.essentials import NAME_MARK, without_colours

_CLOCK = r"(\d\d):(\d\d):(\d\d)"
_LOGGER = r"(?: \[([^\]]*+)\]:| \((\S+)\)|:)"
_PREFIXES = (
    re.compile(rf"\[(?:[^\]]{{0,30}} )?{_CLOCK}(?:[.,]\d+)?\] \[([^\]]*/)[A-Z]+\]{_LOGGER} ?"),  # latest.log
    re.compile(rf"\[{_CLOCK} ()[A-Z]+\]{_LOGGER} ?"),  # pasted from a console
    re.compile(rf"(?:[\d-]{{10}} )?{_CLOCK} (?:\[([^\]]+)\] )??\[[^\]\sa-z]+\] "),  # BungeeCord and Nukkit
)
_BEFORE_A_PASTED_LINE = "\ufeff>. \t\r"
"""An editor's byte-order mark, indentation, and the console's prompt, which panels show as `>....`."""
_BEDROCK = r"(?:\w{0,8}[^\w\s<>\[\]():»/-]{1,3})?"
"""Floodgate puts any text before a Bedrock player's name, mostly a dot. The marks that set off chat are left out."""
_NAME = rf"{_BEDROCK}[\w-]{{1,32}}"
_COMMAND = re.compile(rf"({_NAME}) issued server command: (/\S{{1,64}})(?!\S)")
_JOINED = re.compile(rf"({_NAME})\[(?:\S*|IP hidden)\] logged in with entity id \d+ at \((?:\[([^\]]{{1,200}})\])?")
_IDENTIFIED = re.compile(rf"UUID of player ({_NAME}) is ([0-9a-f]{{8}}(?:-[0-9a-f]{{4}}){{3}}-[0-9a-f]{{12}})")
_LEFT = re.compile(rf"({_NAME}) lost connection: ")
_VERBOSE = re.compile(rf"\[LP\] [^>]{{1,30}} > ({_BEDROCK}[\w -]{{1,36}}?) - (?!meta: )(\S+) - (true|false|undefined)")
"""A Bedrock name may have spaces, and a player without a name is shown by UUID."""
_VALUES = {"true": True, "false": False, "undefined": None}
_WINDOWS_CODE_PAGES = ("cp1252", "gb18030", "cp1251", "cp1250", "cp950", "cp932", "cp949", "cp1253", "cp1254")


class LineReader:
    def __init__(self, refusals: Iterable[str]) -> None:
        """`refusals` are Essentials' message in each language, with NAME_MARK for the player."""
        self.knows_the_layout = False
        """Whether any line so far has started as a server's do."""
        sides = [refusal.partition(NAME_MARK)[::2] for refusal in dict.fromkeys(refusals)]
        self._hint = re.compile("|".join(re.escape(max(pair, key=len)[:8]) for pair in sides))
        worded = "|".join(f"{re.escape(before)}({_NAME}){re.escape(after)}" for before, after in sides)
        self._refusal = re.compile(rf"(?:\[Essentials\] )?(?:{worded})")

    def event(self, line: bytes, day: time.struct_time) -> LogEvent | None:
        """Return the line's event, if it has one. Most lines have no date, so `day` gives it."""
        try:
            return self._event(line.decode(), day)
        except UnicodeDecodeError:
            # Java wrote it in the machine's code page. One in which a known message appears is the right one.
            events = (self._event(line.decode(page, "replace"), day) for page in _WINDOWS_CODE_PAGES)
            return next(filter(None, events), None)

    def _event(self, line: str, day: time.struct_time) -> LogEvent | None:
        line = without_colours(line).replace("\xa0", " ").lstrip(_BEFORE_A_PASTED_LINE).rstrip()
        for pattern in _PREFIXES:
            if prefix := pattern.match(line):
                break
        else:
            return None
        self.knows_the_layout = True
        if "chat" in (prefix[4] or "").lower():
            return None
        message, clock = line[prefix.end() :], prefix.group(1, 2, 3)
        if found := _VERBOSE.fullmatch(message):
            return NodeChecked(_moment(day, clock), found[1], found[2].lower(), _VALUES[found[3]])
        if found := _COMMAND.match(message):
            return CommandUsed(_moment(day, clock), found[1], found[2].lower())
        if found := _JOINED.match(message):
            return Joined(_moment(day, clock), found[1], (found[2] or "").lower())
        if found := _IDENTIFIED.fullmatch(message):
            return Identified(_moment(day, clock), found[1], found[2])
        if found := _LEFT.match(message):
            return Left(_moment(day, clock), found[1])
        if self._hint.search(message) and (found := self._refusal.fullmatch(message)):
            return CommandRefused(_moment(day, clock), found[found.lastindex or 0])
        return None


@lru_cache(maxsize=256)
def _moment(day: time.struct_time, clock: tuple[str, ...]) -> int:
    hour, minute, second = map(int, clock)
    is_before_midnight = hour - day.tm_hour > 12  # a proxy's log and a pasted one go on into the next day
    return int(time.mktime((day.tm_year, day.tm_mon, day.tm_mday - is_before_midnight, hour, minute, second, 0, 0, -1)))
