"""LuckPerms' players, who may be too many to read before the first answer."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol

from permtui.model.subjects import Record
from permtui.support.pacing import lazy, paced


class NodeFilter(NamedTuple):
    """A filter lets a database narrow a search before any player is read."""

    parts: tuple[str, ...] = ()
    """Each occurs somewhere in the node, in any case."""
    value: bool | None = None
    expires_by: int | None = None
    """Only temporary entries that end at this time or before."""
    or_primary_group: str = ""
    """Players who store this primary group match too, whatever they hold."""


class Directory(Protocol):
    def fetch(self, subject: str) -> Record | None:
        """Return one player, reading them now if need be."""

    def named(self, name: str, thorough: bool) -> list[str]:
        """Return the ids of the players with this lower-case name. Unless `thorough`, a slow search is left out."""

    def at_hand(self) -> Mapping[str, Record]:
        """Return the players who are already in memory."""

    def search(self, text: str, most: int) -> list[Record]:
        """Return players not yet in memory whose name or UUID holds the text, if the store can search."""

    def stream(self) -> Iterator[Record]:
        """Yield every player, without keeping them all."""

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        """Yield every player who stores such an entry. Others may come too, so the caller still picks the entries."""

    def count(self) -> int:
        """Return how many `stream` will give, near enough for a progress bar."""

    @property
    def complete(self) -> bool:
        """Return whether every player is at hand."""


class LoadedDirectory:
    """This directory has every player in memory."""

    complete = True

    def __init__(self, records: Mapping[str, Record]) -> None:
        self._records = records
        self._lineage = object()

    def fetch(self, subject: str) -> Record | None:
        return self._records.get(subject)

    def named(self, name: str, thorough: bool) -> list[str]:
        return list(self._by_name.get(name, ()))

    def at_hand(self) -> Mapping[str, Record]:
        return self._records

    def search(self, text: str, most: int) -> list[Record]:
        return []

    def stream(self) -> Iterator[Record]:
        return iter(self._records.values())

    def holding(self, wanted: NodeFilter) -> Iterator[Record]:
        return self.stream()

    def count(self) -> int:
        return len(self._records)

    def index_names(self) -> None:
        """Build the index of names now, so that the first hint that needs it does not wait."""
        _ = self._by_name

    def has_same_names(self, other: object) -> bool:
        """Return whether the other directory is known to list the same players under the same names."""
        return isinstance(other, LoadedDirectory) and other._lineage is self._lineage

    def updated(
        self, changes: Mapping[str, Record | None], moved: Mapping[str, Record] | None = None
    ) -> "LoadedDirectory":
        """Return a copy with these records replaced, or removed for None. The `moved` are known to keep their names."""
        records = {**self._records, **(moved or {})}
        same_names = True
        for subject, record in changes.items():
            old = records.get(subject)
            same_names = same_names and old is not None and record is not None and old.name == record.name
            if record is None:
                records.pop(subject, None)
            else:
                records[subject] = record
        copy = LoadedDirectory(records)
        if same_names:
            vars(copy).update(_by_name=self._by_name, _lineage=self._lineage)
        return copy

    @lazy
    def _by_name(self) -> dict[str, tuple[str, ...]]:
        by_name: dict[str, tuple[str, ...]] = {}
        for record in paced(self._records.values()):
            if name := record.name.lower():
                by_name[name] = (*by_name.get(name, ()), record.id)
        return by_name
