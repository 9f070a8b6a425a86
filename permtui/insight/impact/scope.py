"""The permissions and options that an impact is worked out over."""

from collections.abc import Collection, Iterable, Sequence

from permtui.insight.coverage import Coverage, known_topics, named_topics
from permtui.insight.players.census import Census, players_census
from permtui.model.permissions import Topic
from permtui.model.settings import Flag
from permtui.rules.engine import Engine
from permtui.rules.luckperms.look_up import AUTO_OP
from permtui.support.pacing import paced
from permtui.support.progress import Progress

_last: list[tuple[object, Coverage]] = []


def scope_topics(engines: Sequence[Engine], changed: Collection[str], census: Census, *more: Topic) -> Coverage:
    """Collect every topic that the data, the descriptions and the edit name."""
    first, last = engines[0], engines[-1]
    topics = {*census.topics, *more, *known_topics(first, last)}
    topics |= named_topics(engine.data.record(subject) for subject in changed for engine in engines)
    for _, profile in last.data.plugins.profiles("children:"):
        topics |= {Topic(child) for children in profile.children.values() for child in children}
    if uses_auto_op(engines):
        topics.add(AUTO_OP)
    # These only restate who has which parent.
    topics.discard(Topic("primarygroup", True))
    kept = frozenset([topic for topic in topics if not topic.key.startswith("group.")])
    around = surroundings(first)
    if around != surroundings(last):
        return Coverage([first.ruleset, last.ruleset], kept)
    # Most edits name nothing new, so the last one's coverage serves again.
    for last_around, coverage in list(_last):
        if last_around == around and coverage.topics == kept:
            return coverage
    coverage = Coverage([first.ruleset], kept)
    _last[:] = [(around, coverage)]
    return coverage


def prepare_impact(engine: Engine, progress: Progress) -> None:
    """Do now what does not depend on the edit, rather than while the admin waits for a review."""
    census = players_census(engine, progress)
    coverage = scope_topics([engine], (), census)
    for record in engine.data.records.values():
        progress(0)
        for entry in record.persistent:
            coverage.of(entry)
    for cohort in census.cohorts:
        progress(0)
        engine.ruleset.holdings(engine.ruleset.as_loaded(cohort.stand_in))
        for _, own in paced(cohort.with_own):
            for entry in own:
                coverage.of(entry)


def surroundings(engine: Engine) -> object:
    """Return all that answers depend on besides the subjects' records, for comparing two data sets."""
    data = engine.data
    static = [context[:2] for context in data.static_contexts]
    return engine.rules, data.settings, data.declarations, data.tracks, data.operators, static, data.session_contexts


def uses_auto_op(engines: Iterable[Engine]) -> bool:
    return any(engine.data.settings.on(Flag.AUTO_OP) for engine in engines)
