"""The subject tree as data: its sections, and rows that are made only when they are looked at."""

from bisect import bisect_left
from collections.abc import Collection, Container, Iterable
from typing import NamedTuple

from permtui.insight.membership import Headcount
from permtui.model.dataset import Dataset
from permtui.model.subjects import BUILT_IN_COLLECTIONS, Record
from permtui.present.lines import Line, Row
from permtui.rules.engine import Engine
from permtui.ui.panes.sorted_names import Keys, SortedNames, key_of
from permtui.ui.widgets.fitting import width_of
from permtui.ui.widgets.rows import LazyRows

_WIDE = 29
TRACKS = " tracks"
"""The section of tracks. No collection's name starts with a space."""
PLUGINS = " plugins"
OVERVIEW = " overview"
_LUCKPERMS_NAMES = {"group": "Groups", "user": "Players", TRACKS: "Tracks", PLUGINS: "Plugins"}


def plugin_key(name: str) -> str:
    return f"{name.lower()}\0{name}\0"


class Spot(NamedTuple):
    """A spot is a row of the tree. A section's own row has no key."""

    section: str
    key: str = ""

    @property
    def name(self) -> str:
        return self.key.partition("\0")[0]

    @property
    def track(self) -> str:
        return self.name if self.section == TRACKS else ""

    @property
    def plugin(self) -> str:
        return self.key.split("\0")[1] if self.section == PLUGINS and self.key else ""

    @property
    def subject(self) -> str:
        return self.key.rpartition("\0")[2]


def users_last(record: Record) -> tuple[bool, str]:
    """Return the sort key for a list that mixes collections."""
    return record.id.startswith("user:"), record.name.lower() or record.id


def sections_of(data: Dataset, players: SortedNames, also: Iterable[Record]) -> dict[str, SortedNames]:
    usual = ("user", "group") if data.origin.is_luckperms else BUILT_IN_COLLECTIONS
    keys: dict[str, list[str]] = {collection: [] for collection in usual}
    for record in {record.id: record for record in (*also, *data.records.values())}.values():
        keys.setdefault(record.collection, []).append(key_of(record))
    rank = {name: position for position, name in enumerate(BUILT_IN_COLLECTIONS)}
    rank["group"] = -1 if data.origin.is_luckperms else rank["group"]
    order = sorted(keys, key=lambda name: (rank.get(name, 3.5), name))
    sections = {name: (players if name == "user" else SortedNames()).including(keys[name]) for name in order}
    if data.tracks:
        steps = [
            f"{track}\0{number:04}\0{f'group:{groups[number - 1]}' if number else ''}"
            for track, groups in sorted(data.tracks.items())
            for number in range(len(groups) + 1)
        ]
        sections[TRACKS] = SortedNames(steps)
    return sections


def matching(sections: dict[str, SortedNames], text: str) -> dict[str, Keys]:
    """Return each section's matches. The text may start with a collection and a colon."""
    collection, _, text = text.strip().lower().rpartition(":")
    collection = "user" if collection == "player" else collection
    searched = (name for name in sections if name != TRACKS and name.strip().startswith(collection))
    return {name: found for name in searched if len(found := sections[name].matching(text))}


def by_weight(engine: Engine, keys: Keys) -> list[str]:
    """Sort the groups with the heaviest first, as LuckPerms asks them."""
    return sorted(keys, key=lambda key: -(engine.ruleset.weight(engine.data.record(Spot("", key).subject)) or 0))


class Signs(NamedTuple):
    """Signs are what the tree shows beside the names."""

    edited: Collection[str] = ()
    marked: Container[object] = ()
    headcount: Headcount | None = None
    width: int = 0
    broken_plugins: Container[str] = ()


class TreeRows(LazyRows):
    def __init__(self, engine: Engine, sections: dict[str, Keys], folded: Collection[str], signs: Signs) -> None:
        self._engine = engine
        self._sections = sections
        self._folded = folded
        self._signs = signs
        self._starts: dict[str, int] = {}
        length = 0
        for name, keys in sections.items():
            self._starts[name] = length
            length += 1 + (0 if name in folded else len(keys))
        super().__init__(length, self._at)

    def spot_at(self, index: int) -> Spot:
        section = next(name for name in reversed(self._starts) if self._starts[name] <= index)
        offset = index - self._starts[section]
        return Spot(section, self._sections[section][offset - 1] if offset else "")

    def _at(self, index: int) -> Row:
        spot = self.spot_at(index)
        return self._row(spot) if spot.key else self._heading(spot.section)

    def index_of(self, spot: Spot) -> int | None:
        if spot.section not in self._starts:
            return None
        if not spot.key or spot.section in self._folded:
            return self._starts[spot.section]
        keys = self._sections[spot.section]
        at = bisect_left(keys, spot.key)
        if at == len(keys) or keys[at] != spot.key:
            ending = f"\0{spot.subject}" if spot.subject else spot.key
            at = next((i for i, key in enumerate(keys) if key.endswith(ending)), -1)
        return None if at == -1 else self._starts[spot.section] + 1 + at

    def _heading(self, section: str) -> Row:
        data, is_folded = self._engine.data, section in self._folded
        if section == OVERVIEW:
            return Row([("Overview", "bold")], Spot(section))
        count = len(data.tracks if section == TRACKS else self._sections[section])
        name = _LUCKPERMS_NAMES.get(section, section) if data.origin.is_luckperms else section.strip()
        more = "+" if section == "user" and not data.players.complete else ""
        line = [("▸ " if is_folded else "▾ ", "dim"), (name, "bold"), (f" ({count:,}{more})", "dim")]
        members = f" {'players' if data.origin.is_luckperms else 'users':>7}" if self._is_wide else ""
        label = f"weight{members}" if width_of(line) + len(f" weight{members}") <= self._signs.width else f"wt{members}"
        return Row(line, Spot(section), [(label, "dim")] if section == "group" and not is_folded else None)

    @property
    def _is_wide(self) -> bool:
        return self._signs.width >= _WIDE

    def _row(self, spot: Spot) -> Row:
        if spot.plugin:
            flag = [(" !", "denied bold")] if spot.plugin in self._signs.broken_plugins else []
            return Row([("  " + spot.plugin, "")], spot, flag, keeps_right=True)
        if not spot.subject:
            return Row([("  " + spot.name, "")], spot)
        record, signs = self._engine.data.find(spot.subject), self._signs
        lead = ("● " if spot.subject in signs.marked else "  ", "accent bold")
        place = (f" {int(spot.key.split(chr(0))[1])} " if spot.section == TRACKS else "", "dim")
        if record is None:
            return Row([lead, place, (spot.subject.partition(":")[2], "dim strike")])
        flags: Line = [(" !", "denied bold")] if record.fault or record.problems else []
        flags += [(" *", "warning bold")] if record.id in signs.edited else []
        right: Line = []
        if spot.section == "group":
            weight, count = self._engine.ruleset.weight(record), signs.headcount
            players = f"{count.players.get(record.id, 0):,}{'' if count.complete else '+'}" if count else ""
            right.append((f" {'–' if weight is None else weight}" + (f" {players:>7}" if self._is_wide else ""), "dim"))
        name = record.short_title if record.collection == "user" else record.marked_name or record.identifier
        if 2 + len(name) + 2 * len(flags) + width_of(right) >= signs.width:
            flags, right = [], [*flags, *right]  # a long name is cut, and must not take them with it
        return Row([lead, place, (name, ""), *flags], spot, right, keeps_right=True)
