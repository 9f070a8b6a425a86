"""The subject tree as data: sorted keys, and rows that are made only when they are looked at."""

import re
from bisect import bisect_left, insort
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, islice
from typing import NamedTuple

from permtui.model.dataset import Dataset
from permtui.model.directory import Directory, LoadedDirectory
from permtui.model.subjects import BUILT_IN_COLLECTIONS, Record
from permtui.model.text import printable
from permtui.present.lines import Line, Row
from permtui.rules.engine import Engine
from permtui.ui.widgets.lazy_rows import LazyRows

TRACKS = " tracks"
"""The section of tracks. No collection's name starts with a space."""

_SHORTEST_UUID_PART = 4


class Spot(NamedTuple):
    """A row of the tree. A section's own row has no key."""

    section: str
    key: str = ""

    @property
    def subject(self) -> str:
        return self.key.rpartition("\0")[2]


class PlayerKeys(NamedTuple):
    """Sorting 50,000 takes a while, so it is done off the screen's thread and kept while no name changes."""

    directory: Directory | None = None
    keys: Sequence[str] = ()

    def renewed(self, directory: Directory) -> "PlayerKeys":
        if isinstance(directory, LoadedDirectory) and directory.has_same_names(self.directory):
            return self._replace(directory=directory)
        keys = sorted(map(key_of, directory.at_hand().values()))
        # Made anew in this order, they lie side by side in memory, which halves the time that a search takes.
        return PlayerKeys(directory, "\n".join(keys).split("\n") if keys else [])


def key_of(record: Record) -> str:
    """Sorts by name, and ends in the id."""
    return f"{printable(record.name.lower() or record.identifier)}\0{record.id}"


def users_last(record: Record) -> tuple[bool, str]:
    """The order of a list that mixes collections."""
    return record.id.startswith("user:"), record.name.lower() or record.id


def sections_of(data: Dataset, players: Sequence[str], also: Iterable[Record]) -> dict[str, list[str]]:
    usual = ("user", "group") if data.origin.is_luckperms else BUILT_IN_COLLECTIONS
    sections: dict[str, list[str]] = {collection: [] for collection in usual}
    users = sections["user"] = list(players)
    for record in {record.id: record for record in (*also, *data.records.values())}.values():
        key = key_of(record)
        if record.collection != "user":
            sections.setdefault(record.collection, []).append(key)
        elif users[(at := bisect_left(users, key)) : at + 1] != [key]:
            insort(users, key)
    rank = {name: position for position, name in enumerate(BUILT_IN_COLLECTIONS)}
    order = sorted(sections, key=lambda name: (rank.get(name, 3.5), name))
    ordered = {name: sections[name] if name == "user" else sorted(sections[name]) for name in order}
    if data.tracks:
        ordered[TRACKS] = [
            f"{track}\0{number:04}\0{f'group:{groups[number - 1]}' if number else ''}"
            for track, groups in sorted(data.tracks.items())
            for number in range(len(groups) + 1)
        ]
    return ordered


def matching(sections: dict[str, list[str]], text: str) -> dict[str, list[str]]:
    """In each section, the names that start with the text and then those that hold it."""
    collection, colon, text = text.strip().lower().rpartition(":")
    by_id = len(text) >= _SHORTEST_UUID_PART
    is_undashed = re.fullmatch("[0-9a-f]{9,32}", text)
    dashed = "-".join(filter(None, (text[:8], text[8:12], text[12:16], text[16:20], text[20:]))) if is_undashed else ""
    found = {}
    for name, keys in sections.items():
        if name == TRACKS or (colon and not name.startswith(collection)):
            continue
        first, end = bisect_left(keys, text), bisect_left(keys, text + "\U0010ffff")
        rest = [key for key in chain(islice(keys, first), islice(keys, end, None)) if text in key]
        rest = rest or ([key for key in keys if dashed in key] if dashed else [])
        if not by_id:
            rest = [key for key in rest if key.find(text) < key.find("\0")]
        elif text in name:
            rest = [key for key in rest if text in key.replace(f"\0{name}:", "\0")]
        if matches := keys[first:end] + rest:
            found[name] = matches
    return found


class TreeRows(LazyRows):
    def __init__(
        self,
        engine: Engine,
        sections: dict[str, list[str]],
        folded: Collection[str],
        edited: Collection[str],
        users_note: str,
    ) -> None:
        self._engine = engine
        self._sections = sections
        self._folded = folded
        self._edited = edited
        self._users_note = users_note
        self._starts: dict[str, int] = {}
        length = 0
        for name, keys in sections.items():
            self._starts[name] = length
            length += 1 + (0 if name in folded else len(keys))
        super().__init__(length, self._at)

    def _at(self, index: int) -> Row:
        section = next(name for name in reversed(self._starts) if self._starts[name] <= index)
        offset = index - self._starts[section]
        return self._row(Spot(section, self._sections[section][offset - 1])) if offset else self._heading(section)

    def index_of(self, spot: Spot) -> int | None:
        if spot.section not in self._starts:
            return None
        if not spot.key or spot.section in self._folded:
            return self._starts[spot.section]
        keys = self._sections[spot.section]
        at = bisect_left(keys, spot.key)
        if keys[at : at + 1] != [spot.key]:
            ending = f"\0{spot.subject}"
            at = next((i for i, key in enumerate(keys) if key.endswith(ending)), -1)
        return None if at == -1 else self._starts[spot.section] + 1 + at

    def _heading(self, section: str) -> Row:
        count = len(self._engine.data.tracks if section == TRACKS else self._sections[section])
        name = "track" if section == TRACKS else section
        shown = f"{count:,}{self._users_note if section == 'user' else ''}"
        return Row(
            [("▸ " if section in self._folded else "▾ ", "dim"), (name, "bold"), (f" ({shown})", "dim")], Spot(section)
        )

    def _row(self, spot: Spot) -> Row:
        if not spot.subject:
            return Row([("  " + spot.key.partition("\0")[0], "dim")])
        record = self._engine.data.find(spot.subject)
        lead = f"  {int(spot.key.split(chr(0))[1])} " if spot.section == TRACKS else "  "
        if record is None:
            return Row([(lead, "dim"), (spot.subject.partition(":")[2], "dim strike")])
        right: Line = [("!", "denied bold")] if record.fault or record.problems else []
        right += [("*", "warning bold")] if record.id in self._edited else []
        if record.collection == "group" and (weight := self._engine.ruleset.weight(record)) is not None:
            right.append((f" {weight}" if right else str(weight), "dim"))
        return Row([(lead, "dim"), (record.name or record.identifier, "")], spot, right, keeps_right=True)
