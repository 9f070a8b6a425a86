"""One record's entries, indexed for the hints, which are worked out again on every key."""

from collections.abc import Collection, Sequence

from permtui.insight.malformed_nodes import looks_mistaken
from permtui.insight.similar_names import bare, halves
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import Topic
from permtui.model.subjects import Record

_MOST_RECORDS = 1_000


class EntryIndex:
    """Indexes one record's entries for the hints. Each list is in the order of the record."""

    def __init__(self, record: Record, rules: Rules) -> None:
        self.record = record
        held = [(layer, entry) for layer in Layer for entry in record.layer(layer)]
        permission = Kind.PERMISSION
        self._permissions = [one for one in held if one[1].kind is permission]
        self._options = [one for one in held if one[1].kind is not permission and one[1].is_option]
        self._keys = {entry.key for _, entry in self._permissions}
        self._by_size: dict[int, list[tuple[int, str]]] = {}
        for number, (_, entry) in enumerate(self._permissions):
            self._by_size.setdefault(len(entry.key), []).append((number, bare(entry.key)))
        self.malformed = [one for one in self._permissions if looks_mistaken(one[1].node, rules)]

    def named(self, keys: Collection[str]) -> list[tuple[Layer, Entry]]:
        return [] if self._keys.isdisjoint(keys) else [one for one in self._permissions if one[1].key in keys]

    def near(self, topic: Topic, targets: Sequence[str]) -> list[tuple[Layer, Entry]]:
        """Return the entries that may be a slip away from one of the targets. None that is one is missed."""
        if topic.is_option:
            return self._options
        near = []
        for target in targets:
            start, end = halves(target)
            for size in range(len(target) - 1, len(target) + 2):
                near += [n for n, key in self._by_size.get(size, ()) if key.startswith(start) or key.endswith(end)]
        return [self._permissions[number] for number in sorted(set(near))]


_indexed: dict[tuple[str, Rules], EntryIndex] = {}


def entry_index_of(record: Record, rules: Rules) -> EntryIndex:
    """Return the record's index, made once. It replaces that of the subject's earlier record, which is then freed."""
    found = _indexed.get((record.id, rules))
    if found is None or found.record is not record:
        if len(_indexed) > _MOST_RECORDS:
            _indexed.clear()
        found = _indexed[record.id, rules] = EntryIndex(record, rules)
    return found
