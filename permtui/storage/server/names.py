"""Players' names, from wherever the server keeps them."""

import re
from collections.abc import Mapping, Sequence
from typing import Protocol

from permtui.model.entries import java_int
from permtui.model.errors import DataError
from permtui.model.subjects import UUID, as_uuid
from permtui.storage.documents.decoding import decode
from permtui.storage.documents.json_reader import plain_json
from permtui.support.pacing import lazy, paced

_CACHED_NAME = re.compile(rf"^({UUID}):[^\S\n]*(.*\S)", re.MULTILINE)


class NameList(Protocol):
    def name_of(self, subject: str) -> str: ...

    def named(self, name: str) -> list[str]: ...

    @property
    def everyone(self) -> Mapping[str, str]: ...


class Names:
    """This maps the players' subject ids to their names."""

    def __init__(self, names: Mapping[str, str]) -> None:
        self.everyone = names

    def name_of(self, subject: str) -> str:
        return self.everyone.get(subject, "")

    def named(self, name: str) -> list[str]:
        return [subject for subject, known in self.everyone.items() if known.lower() == name]


class UuidCache:
    """This reads uuidcache.txt. It finds a name by searching the text, which is quicker than parsing it."""

    def __init__(self, content: bytes) -> None:
        text = decode(content).text.replace("\r", "")
        self._text = text if text.endswith("\n") else text + "\n"

    def name_of(self, subject: str) -> str:
        at = self._text.find(subject.removeprefix("user:") + ":")
        return "" if at == -1 else self._text[at + 37 : self._text.find("\n", at)].strip()

    def named(self, name: str) -> list[str]:
        ends = re.finditer(re.escape(f":{name}\n"), self._lower)
        return [f"user:{uuid}" for end in ends if (uuid := as_uuid(self._lower[end.start() - 36 : end.start()]))]

    @lazy
    def everyone(self) -> dict[str, str]:
        # Not findall, during which no other thread would run.
        return {f"user:{line[1]}": line[2] for line in paced(_CACHED_NAME.finditer(self._text))}

    @lazy
    def _lower(self) -> str:
        return self._text.lower()


class PlayerList(Names):
    """This reads usercache.json or ops.json."""

    def __init__(self, names: Mapping[str, str], levels: Mapping[str, int]) -> None:
        super().__init__(names)
        self.levels = levels

    @lazy
    def by_name(self) -> dict[str, tuple[str, ...]]:
        by_name: dict[str, tuple[str, ...]] = {}
        for subject, name in self.everyone.items():
            by_name[name.lower()] = (*by_name.get(name.lower(), ()), subject)
        return by_name


def read_player_list(content: bytes) -> PlayerList:
    players = plain_json(decode(content).text.strip() or "[]")
    if not isinstance(players, list):
        raise DataError("This should be a list of players.", line=1)
    names, levels = {}, {}
    for player in players:
        if isinstance(player, dict) and (uuid := as_uuid(str(player.get("uuid")))):
            name, level = player.get("name"), player.get("level")
            names[f"user:{uuid}"] = name if isinstance(name, str) else ""
            # The game reads 3.0 and "3" as 3, and gives level 0 to an operator who is listed without one.
            levels[f"user:{uuid}"] = java_int(str(level).partition(".")[0]) or 0
    return PlayerList(names, levels)


def best_name(own: str, known: Sequence[str]) -> str:
    """Return the record's name with the capitals that a database drops, or else the first known name."""
    if own:
        return next((name for name in known if name.lower() == own and name != own), own)
    return next(filter(None, known), "")
