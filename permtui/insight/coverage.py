"""The permissions and options that a data set names, and which of them each entry speaks of."""

from collections.abc import Iterable, Iterator

from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import Topic, is_pattern, is_shorthand
from permtui.model.subjects import Record
from permtui.rules.luckperms.shorthand import expansions
from permtui.rules.ruleset import RuleSet


def topics_of(entry: Entry) -> Iterable[Topic]:
    """What the entry names. A wildcard stands for itself, and a pattern names nothing."""
    if entry.kind is not Kind.PERMISSION:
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
    distinct = {(e.kind, e.node): e for record in records for e in (*record.persistent, *record.transient)}
    return {topic for entry in distinct.values() for topic in topics_of(entry)}


class Coverage:
    def __init__(self, rulesets: Iterable[RuleSet], topics: Iterable[Topic]) -> None:
        self._rulesets = list(rulesets)
        self.topics = frozenset(topics)
        self._by_key: dict[str, set[Topic]] = {}
        self._covered: dict[tuple[Kind, str], frozenset[Topic]] = {}
        for topic in self.topics:
            for ruleset in self._rulesets if not topic.is_option else ():
                for key in ruleset.reach(topic.key):
                    self._by_key.setdefault(key, set()).add(topic)

    def of(self, entry: Entry) -> frozenset[Topic]:
        """Every topic whose answer the entry could give."""
        key = (entry.kind, entry.node)
        if key not in self._covered:
            self._covered[key] = frozenset(self._find(entry))
        return self._covered[key]

    def _find(self, entry: Entry) -> Iterator[Topic]:
        yield from self._by_key.get(entry.node.lower(), ())
        if entry.is_option:
            yield from self.topics & {Topic(entry.key, True)}
        elif entry.kind is Kind.PERMISSION and is_pattern(entry.key):
            yield from (topic for topic in self.topics if any(rules.covers(entry, topic) for rules in self._rulesets))
        elif entry.kind is Kind.PERMISSION and is_shorthand(entry.key):
            yield from (topic for key in expansions(entry.node) for topic in self._by_key.get(key, ()))
