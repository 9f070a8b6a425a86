"""The permissions and options that a data set names, and which of them each entry matches."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic, is_pattern, is_shorthand
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.luckperms.shorthand import expansions
from permtui.rules.ruleset import RuleSet
from permtui.support.pacing import paced

_PERMISSION = Kind.PERMISSION


def topics_of(entry: Entry) -> Iterable[Topic]:
    """Return the topics that the entry names. A wildcard stands for itself, and a pattern names nothing."""
    if entry.kind is not _PERMISSION:
        return (Topic(entry.key, True),) if entry.is_option else ()
    if is_shorthand(entry.key) and (keys := expansions(entry.node)):
        return map(Topic, keys)
    return () if is_pattern(entry.key) else (Topic(entry.key),)


def described_topics(data: Dataset) -> Iterator[Topic]:
    yield from (
        Topic(description.id.lower()) for description in data.descriptions if description.stem == description.id
    )
    yield from (Topic(child) for declaration in data.declarations.values() for child in declaration.children)


def named_topics(records: Iterable[Record]) -> set[Topic]:
    distinct = {(e.kind, e.node): e for record in paced(records, 4) for e in (*record.persistent, *record.transient)}
    return {topic for entry in paced(distinct.values()) for topic in topics_of(entry)}


def known_topics(*engines: Engine) -> set[Topic]:
    """Return the topics that the descriptions name, and every subject but LuckPerms' players."""
    records = {id(record): record for engine in engines for record in engine.data.records.values()}
    return named_topics(records.values()).union(*(described_topics(engine.data) for engine in engines))


class Coverage:
    def __init__(self, rulesets: Iterable[RuleSet], topics: Iterable[Topic]) -> None:
        self._rulesets = list(rulesets)
        self.topics = frozenset(topics)
        self._by_key: defaultdict[str, list[Topic]] = defaultdict(list)
        self._covered: dict[str, frozenset[Topic]] = {}
        """By node, for permissions, which are most entries."""
        for ruleset in self._rulesets:
            for topic in paced(self.topics, 64):
                for key in () if topic.is_option else ruleset.reach(topic.key):
                    self._by_key[key].append(topic)

    def of(self, entry: Entry) -> frozenset[Topic]:
        """Return every topic whose answer the entry could give."""
        if entry.kind is not _PERMISSION:
            as_node = frozenset(self._by_key.get(entry.node.lower(), ()))
            return as_node | (self.topics & {Topic(entry.key, True)}) if entry.is_option else as_node
        covered = self._covered.get(entry.node)
        if covered is None:
            covered = self._covered[entry.node] = frozenset(self._of_permission(entry))
        return covered

    def _of_permission(self, entry: Entry) -> list[Topic]:
        found = self._by_key.get(entry.node.lower(), [])
        if is_pattern(entry.key):
            return found + [t for t in self.topics if any(rules.covers(entry, t) for rules in self._rulesets)]
        if is_shorthand(entry.key):
            return found + [topic for key in expansions(entry.node) for topic in self._by_key.get(key, ())]
        return found
