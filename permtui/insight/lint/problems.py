"""What is wrong, or probably wrong, anywhere in the data."""

from collections.abc import Iterator

from permtui.insight.lint import land, plugins, rank_display, ranks, server
from permtui.insight.lint.entries import EntryChecks, about_entry
from permtui.insight.lint.misspellings import Misspellings
from permtui.insight.lint.redundancy import Redundancy
from permtui.insight.wording import name_of
from permtui.model.dataset import Dataset
from permtui.model.problems import Mend, Problem, Severity
from permtui.model.subjects import Record
from permtui.rules.engine import Engine
from permtui.rules.luckperms.options import STACK_ELEMENT
from permtui.support.pacing import paced
from permtui.support.progress import PROGRESS_STEP, Progress

_ORDER = list(Severity)
_LONG_RECORD = 20


def lint(engine: Engine, records: list[Record], are_everyone: bool, progress: Progress | None = None) -> list[Problem]:
    """List the problems, the gravest first.

    It reads the jars, and calls nothing redundant unless `records` are everyone.
    """
    data, misspellings = engine.data, Misspellings(engine.data)
    problems = [
        *data.problems,
        *_of_config(data),
        *plugins.unreadable_plugins(data),
        *plugins.unknown_prefixes(engine, records, misspellings),
        *plugins.unreadable_profiles(data),
        *plugins.unloaded_plugins(data),
        *plugins.unlisted_tiers(data, records),
        *ranks.inheritance_cycles(data),
        *ranks.stale_tracks(data),
        *ranks.stale_primary_groups(data, records),
        *server.duplicate_names(data, records),
        *server.refused_bedrock_names(data),
        *server.worlds_on_a_proxy(data, records),
        *rank_display.hidden_prefixes(engine),
        *rank_display.unsorted_groups(engine, records),
        *land.land_problems(engine),
        *_of_records(engine, records, misspellings, are_everyone, progress),
    ]
    named = [p._replace(name=name_of(data, p.subject)) if p.subject else p for p in paced(problems)]
    return sorted(named, key=lambda problem: (_ORDER.index(problem.severity), problem.file, problem.line))


def lint_everyone(engine: Engine, progress: Progress | None = None) -> list[Problem]:
    """List the problems of all the data. This reads the players who are not in memory."""
    records = []
    for record in engine.data.everyone():
        records.append(record)
        if progress:
            progress(len(records))
    return lint(engine, records, True, progress)


def _of_records(
    engine: Engine, records: list[Record], misspellings: Misspellings, are_everyone: bool, progress: Progress | None
) -> Iterator[Problem]:
    entries, wildcards = EntryChecks(engine, misspellings), plugins.WildcardChecks(engine)
    # An entry in a file that cannot be read could be the very one that an apparently redundant entry overrules.
    sees_all = are_everyone and not engine.faults and not any(record.fault for record in paced(records))
    layers = {id(layer): layer for record in paced(records) for layer in (record.persistent, record.transient)}
    everyones = (entry for layer in paced(layers.values(), 64) for entry in layer)
    redundancy = Redundancy(engine, everyones) if sees_all else None
    clean: set[int] = set()
    for done, record in enumerate(paced(records, 16)):
        if progress and (done % PROGRESS_STEP == 0 or len(record.persistent) > _LONG_RECORD):
            progress(done)
        if record.fault or record.problems:
            yield from filter(None, (record.fault, *record.problems))
        # Players with equal entries share one tuple, and what is clean for one of them is clean for all.
        if id(record.persistent) not in clean or record.transient:
            found = [*entries.of(record), *wildcards.of(record)]
            found += _redundant(engine.data, redundancy, record) if redundancy else ()
            yield from found
            if not found and record.id not in engine.data.records:
                clean.add(id(record.persistent))


def _redundant(data: Dataset, redundancy: Redundancy, record: Record) -> Iterator[Problem]:
    for entry, holder, other in redundancy.covering(record):
        source = "" if holder is record else f" on {name_of(data, holder.id)}"
        message = f"{entry.label} changes nothing: {other.label}{source} already says so. Remove it."
        yield about_entry(record, entry, "redundant", Severity.INFO, message, Mend((entry,)))


def _of_config(data: Dataset) -> Iterator[Problem]:
    for element in dict.fromkeys([*data.settings.prefix.format, *data.settings.suffix.format]):
        if not STACK_ELEMENT.fullmatch(element):
            message = f'LuckPerms skips "{element}" in meta-formatting. Elements start with highest or lowest.'
            yield Problem("misread", Severity.WARNING, message, "the config")
