"""The changes that leave a subject with given entries, and a player with the groups that LuckPerms would leave."""

from collections.abc import Iterable, Mapping, Sequence

from permtui.insight.diff import in_effect
from permtui.model.changes import Change, PrimaryGroupChange, changes_between, in_place
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.subjects import Record
from permtui.rules.engine import Engine

_BEFORE_ANY_EXPIRY = 0.5


class Rewriter:
    """A rewriter turns entries to remove and add into changes, and knows what LuckPerms does to a player."""

    def __init__(self, engine: Engine) -> None:
        data = self._data = engine.data
        # Looking at LuckPerms' data through the other rules does not change what its server makes of an edit.
        own_rules = engine.rules is Rules.LUCKPERMS or not data.origin.is_luckperms
        self._now = engine.now
        self._ruleset = (engine if own_rules else Engine(data, Rules.LUCKPERMS, now=engine.now)).ruleset

    def as_loaded(self, record: Record) -> Record:
        """Return the record with the parent `default` and the primary group that the server gives a player."""
        return self._ruleset.as_loaded(record) if self._data.is_player(record.id) else record

    def in_effect(self, record: Record) -> Record:
        """Return the record as the server would load it now, without the entries that it drops."""
        return self.as_loaded(in_effect(record, self._now))

    def as_found(self, record: Record) -> Record:
        """Return a player as a command finds them.

        LuckPerms gives `default` before it drops what has run out, so an expired parent keeps `default` away until the
        next load.
        """
        if self._data.is_player(record.id) and any(map(is_plain_parent, self.expired(record))):
            return Engine(self._data, Rules.LUCKPERMS, now=_BEFORE_ANY_EXPIRY).ruleset.as_loaded(record)
        return self.as_loaded(record)

    def expired(self, record: Record) -> list[Entry]:
        """Return the entries that LuckPerms deletes as it loads the subject for a command."""
        return [entry for entry in record.persistent if entry.has_expired(self._now)]

    def changes(
        self,
        record: Record,
        remove: Iterable[Entry],
        add: Sequence[Entry],
        layer: Layer = Layer.PERSISTENT,
        primary_group: str = "",
    ) -> list[Change]:
        """Return the changes that remove and add these entries.

        A player who is in `default` by omission stays in it.
        """
        remove = list(remove)
        moves_parent = primary_group or any(entry.kind is Kind.PARENT for entry in (*remove, *add))
        if not (moves_parent and layer is Layer.PERSISTENT and self._data.is_player(record.id)):
            old = record.layer(layer)
            return in_place(changes_between(record.id, layer, old, _swapped(old, remove, add)))
        loaded = self.as_found(record)
        entries = _swapped(loaded.persistent, remove, add)
        if not primary_group and not changes_between(record.id, layer, loaded.persistent, entries):
            return []
        new = self.as_loaded(loaded._replace(persistent=entries, primary_group=primary_group or loaded.primary_group))
        # `parent set` stores its group even where the next load will choose another, unless no parent is left.
        primary_group = primary_group if primary_group and new.persistent is entries else new.primary_group
        changes: list[Change] = [*changes_between(record.id, layer, record.persistent, new.persistent)]
        if primary_group != record.primary_group:
            changes.append(PrimaryGroupChange(record.id, record.primary_group, primary_group))
        return changes

    def renaming(
        self, record: Record, remove: Iterable[Entry], add: Sequence[Entry], names: Mapping[str, str]
    ) -> list[Change]:
        """Return the changes to the links and the primary group alone, since a rename is no command on a member."""
        entries = _swapped(record.persistent, remove, add)
        changes = in_place(changes_between(record.id, Layer.PERSISTENT, record.persistent, entries))
        stored, loaded = (names.get(one.primary_group, one.primary_group) for one in (record, self.as_loaded(record)))
        # In place of a primary group that is not held, the server takes the parent whose name comes first.
        keeps_it = self.as_loaded(record._replace(persistent=entries, primary_group=stored)).primary_group == loaded
        if (primary_group := stored if keeps_it else loaded) != record.primary_group:
            changes.append(PrimaryGroupChange(record.id, record.primary_group, primary_group))
        return changes


def is_plain_parent(entry: Entry) -> bool:
    """Return whether the entry is a parent that holds everywhere."""
    return entry.kind is Kind.PARENT and entry.value and not entry.contexts


def detached(entry: Entry) -> Entry:
    """Return the entry without the place where it is stored now."""
    return entry._replace(file="", line=0, dropped=False)


def _swapped(entries: Sequence[Entry], remove: Iterable[Entry], add: Iterable[Entry]) -> tuple[Entry, ...]:
    going = {entry.meaning for entry in remove}
    kept = [entry for entry in entries if entry.meaning not in going]
    held = {entry.meaning for entry in kept}
    return (*kept, *{entry.meaning: entry for entry in add if entry.meaning not in held}.values())
