"""Everything that holds for a subject, and how two subjects differ."""

from typing import NamedTuple

from permtui.insight.coverage import Coverage, described_topics, named_topics
from permtui.insight.known_nodes import known_nodes
from permtui.model.contexts import Contexts, contexts_of, keys_of
from permtui.model.dataset import Rules
from permtui.model.permissions import ROOT_WILDCARDS, Topic, is_wildcard
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause
from permtui.rules.tracing import cause_of
from permtui.support.progress import Progress

_EVERYTHING = Topic("*")


class EffectiveValue(NamedTuple):
    topic: Topic
    value: bool | str
    cause: Cause


class Side(NamedTuple):
    """One side of a comparison: a subject in a place."""

    subject: str
    contexts: Contexts = ()

    def changed(self, subject: str, contexts: Contexts) -> "Side":
        """Return the side of `subject`, with these contexts in place of those that have the same keys."""
        kept = (pair for pair in self.contexts if pair[0] not in keys_of(contexts))
        return Side(subject, contexts_of([*kept, *contexts]))


class Difference(NamedTuple):
    topic: Topic
    one: EffectiveValue | None
    other: EffectiveValue | None


def effective(
    engine: Engine, subject: str, contexts: Contexts, op: bool | None = None, progress: Progress | None = None
) -> list[EffectiveValue]:
    """List what holds for the subject, of all that its chain and the descriptions name. Options come last."""
    if progress:
        progress(0)
    found = _answers(engine, subject, _topics(engine, subject, contexts), contexts, op)
    # A plugin's own "no" for all that it declares would bury what the subject really holds.
    return [holding for holding in found.values() if holding.value is not False or holding.cause.layer != "declared"]


def compare(engine: Engine, one: Side, other: Side, asked: Topic | None = None) -> list[Difference]:
    """List where the two sides differ. `asked` comes first if it differs, whether or not anything names it."""
    topics = _topics(engine, *one) | _topics(engine, *other) | ({asked} if asked else set())
    # To an operator, what no entry names is granted, and `*` stands for all of that.
    topics |= {_EVERYTHING} if engine.rules is Rules.LUCKPERMS else set()
    found = _differences(engine, one, other, topics, asked)
    built_in = {Topic(description.id) for description in engine.data.descriptions if description.built_in} - {asked}
    differing = {pair.topic for pair in found}
    found = [pair for pair in found if not (pair.topic in built_in and _follows_from(pair, differing))]
    return sorted(found, key=lambda pair: pair.topic != asked)


def compare_below(engine: Engine, one: Side, other: Side, asked: Topic) -> list[Difference]:
    """Compare only `asked`, or for a wildcard also every known node below it."""
    topics = {asked}
    if is_wildcard(asked.key) and not asked.is_option:
        start = "" if asked.key in ROOT_WILDCARDS else asked.key.removesuffix("*")
        named = _topics(engine, *one) | _topics(engine, *other)
        topics.update(topic for topic in named if not topic.is_option and topic.key.startswith(start))
        known = (found.node for found in known_nodes(engine.data).below(start))
        topics.update(Topic(node) for node in known if node.startswith(start) and not node.endswith("."))
    return _differences(engine, one, other, topics, asked)


def _follows_from(pair: Difference, differing: set[Topic]) -> bool:
    """Return whether another difference explains this one. One wildcard turns on over 200 built-in nodes."""
    causes = [holding.cause for holding in (pair.one, pair.other) if holding]
    if any(cause.entry and cause.entry.key == pair.topic.key for cause in causes):
        return False
    (granting,) = (holding.cause for holding in (pair.one, pair.other) if holding and holding.value)
    if granting.entry:
        return Topic(granting.entry.key) in differing
    return _EVERYTHING in differing and not any(cause.entry for cause in causes)


def _differences(engine: Engine, one: Side, other: Side, topics: set[Topic], asked: Topic | None) -> list[Difference]:
    ours, theirs = (_answers(engine, side.subject, topics, side.contexts, None) for side in (one, other))
    pairs = (Difference(topic, ours.get(topic), theirs.get(topic)) for topic in sorted(topics, key=_order))
    differing = (pair for pair in pairs if _outcome(pair.one) != _outcome(pair.other))
    return [pair for pair in differing if pair.topic == asked or not _is_only_a_default(pair)]


def _is_only_a_default(pair: Difference) -> bool:
    """Return whether only a default differs. A group has none, but its players get them like anyone else."""
    return [holding.cause.layer for holding in (pair.one, pair.other) if holding] == ["declared"]


def _topics(engine: Engine, subject: str, contexts: Contexts) -> set[Topic]:
    record = engine.data.record(subject)
    chain = engine.ruleset.chain(record, engine.situation(record, contexts))
    topics = named_topics(visit.holdings.record for visit in chain) | set(described_topics(engine.data))
    if patterns := [held.entry for visit in chain for held in visit.holdings.patterns]:
        known = Coverage([engine.ruleset], named_topics(engine.data.records.values()))
        topics.update(*map(known.of, patterns))
    return topics


def _answers(
    engine: Engine, subject: str, topics: set[Topic], contexts: Contexts, op: bool | None
) -> dict[Topic, EffectiveValue]:
    record = engine.data.record(subject)
    situation = engine.situation(record, contexts, op)
    decisions = ((topic, engine.ruleset.decide(record, topic, situation)) for topic in sorted(topics, key=_order))
    return {
        topic: EffectiveValue(topic, found.value, cause_of(found, record, engine.rules))
        for topic, found in decisions
        if found
    }


def _outcome(holding: EffectiveValue | None) -> bool | str:
    return holding.value if holding else False


def _order(topic: Topic) -> tuple[bool, str]:
    return topic.is_option, topic.key
