"""The problems of the data as edited, and those of the stored data that the unsaved edits mend."""

from collections import Counter
from collections.abc import Callable
from functools import cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from permtui.insight.lint.problems import lint
from permtui.model.dataset import Dataset
from permtui.model.problems import Problem
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.progress import Progress


class Survey(NamedTuple):
    problems: list[Problem]
    mended: list[Problem]


_of_stored: WeakKeyDictionary[Engine, list[Problem]] = WeakKeyDictionary()


def survey(engine: Engine, without_edits: Engine, progress: Progress | None = None) -> Survey:
    """List the problems of the players in memory and of all else, and those that the unsaved edits mend."""
    data, stored = engine.data, without_edits.data
    found = _lint(engine, progress)
    if engine is without_edits:
        _of_stored[engine] = found
        return Survey(found, [])
    if without_edits not in _of_stored:
        _of_stored[without_edits] = _lint(without_edits, progress)
    is_done = _done_test(stored, data)
    # What the reader found stays with the record until its file is read again.
    problems = [p for p in paced(found) if not (p.kind == "misread" and is_done(p))]
    left = set(map(_identity, paced(problems)))
    gone = (problem for problem in paced(_of_stored[without_edits]) if _identity(problem) not in left)
    # An entry that is merely no longer provably redundant has not been mended.
    return Survey(problems, [p for p in gone if p.kind != "redundant" or is_done(p)])


def _lint(engine: Engine, progress: Progress | None) -> list[Problem]:
    return lint(engine, list(engine.data.at_hand()), engine.data.players.complete, progress)


def _identity(problem: Problem) -> object:
    if problem.kind == "no-plugin":
        return problem.kind, problem.about
    return problem.kind, problem.subject or problem.name, problem.line, problem.about or problem.message


def _done_test(stored: Dataset, edited: Dataset) -> Callable[[Problem], bool]:
    """Return a test of whether the edits take a faulty entry away, or give what an ignored line was meant to give."""

    @cache
    def counts(subject: str) -> list[Counter[object]]:
        return [Counter(entry.meaning for entry in data.record(subject).persistent) for data in (stored, edited)]

    def is_done(problem: Problem) -> bool:
        if problem.mend is None:
            return False
        was, now = counts(problem.subject)
        if problem.mend.remove:
            return all(now[entry.meaning] < was[entry.meaning] for entry in problem.mend.remove)
        return all(entry.meaning in now for entry in problem.mend.add) and was != now

    return is_done
