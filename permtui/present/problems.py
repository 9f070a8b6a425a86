"""Problems and pinned checks, each on one line. Many of a kind share a line."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from permtui.insight.expectations import Result
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import Place
from permtui.present.entries import short_place
from permtui.present.lines import Line, Row, mark
from permtui.support.text import counted, listed

SEVERITY_ROLES = {Severity.ERROR: "denied", Severity.WARNING: "warning", Severity.INFO: "dim"}

_FEW = 3
"""Up to this many alike are listed one by one."""
_MOST_NAMED = 6
_SUMMED_UP = {
    "redundant": "entries that change nothing",
    "expired": "entries that have expired",
    "stale-primary": "stored primary groups that are gone or not held",
    "no-plugin": "kinds of node that no installed plugin knows",
}


def problem_rows(problems: Sequence[Problem], each: bool = False) -> Iterator[Row]:
    """With `each`, nothing is summed up."""
    summaries = {} if each else summaries_of(problems)
    told = set()
    for problem in problems:
        summary = summaries.get(likeness(problem))
        if summary is None:
            yield Row(problem_line(problem))
        elif summary not in told:
            told.add(summary)
            yield Row([_severity(problem), (summary, ""), (f" [{problem.kind}]", "dim")])


def likeness(problem: Problem) -> tuple[str, str]:
    """Equal for the notes of one kind, and for the same fault in several subjects."""
    return problem.kind, "" if problem.kind in _SUMMED_UP else problem.message


def summaries_of(problems: Iterable[Problem]) -> dict[tuple[str, str], str]:
    """By likeness, a line for those of which there are more than a few."""
    return {key: _summary(same) for key, same in _many_alike(problems).items()}


def headings_of(problems: Iterable[Problem]) -> dict[tuple[str, str], str]:
    """The same, without names or numbers, for a list that folds."""
    return {(kind, message): message or _SUMMED_UP[kind] for kind, message in _many_alike(problems)}


def _many_alike(problems: Iterable[Problem]) -> dict[tuple[str, str], list[Problem]]:
    alike: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        alike.setdefault(likeness(problem), []).append(problem)
    return {key: same for key, same in alike.items() if len(same) > _FEW and all(problem.name for problem in same)}


def _summary(same: Sequence[Problem]) -> str:
    first = same[0]
    holders = Counter(problem.name for problem in same).most_common()
    if first.kind not in _SUMMED_UP:
        return f"{listed((name for name, _ in holders), most=_FEW + 1)}: {first.message}"
    if first.kind == "no-plugin":
        details = [f"{problem.about} ({problem.name})" for problem in same]
    elif len(holders) == 1:
        return f"{first.name}: {len(same):,} {_SUMMED_UP[first.kind]}: {listed(p.about for p in same)}."
    else:
        details = [name if first.kind == "stale-primary" else f"{number:,} on {name}" for name, number in holders]
    return f"{len(same):,} {_SUMMED_UP[first.kind]}: {listed(details, most=2 * _MOST_NAMED)}."


def problem_line(problem: Problem) -> Line:
    place = [(f"{problem.place}: ", "accent")] if problem.place else []
    name = [(f"{problem.name}: ", "bold")] if problem.name else []
    return [*place, _severity(problem), *name, (problem_text(problem), ""), (f" [{problem.kind}]", "dim")]


def problem_owner(problem: Problem) -> str:
    """Its subject, or else its file: "This is not a sound jar" alone does not say which."""
    return problem.name or short_place(Place(problem.file, 0))


def problem_text(problem: Problem) -> str:
    return problem.message + (" Its last good data is shown." if problem.stale else "")


def tally(problems: Iterable[Problem]) -> str:
    counts = Counter(problem.severity for problem in problems)
    return ", ".join(counted(counts[s], "note" if s is Severity.INFO else s) for s in Severity if counts[s])


def result_line(result: Result) -> Line:
    if result.holds:
        wanted = "granted" if result.expectation.granted else "denied"
        return [mark(True), (f" {result.asked}", ""), (f" is {wanted}", "dim")]
    return [mark(False), (f" {result.asked}", "bold"), (f" {result.complaint}", "denied")]


def _severity(problem: Problem) -> tuple[str, str]:
    return f"{problem.severity}: ", SEVERITY_ROLES[problem.severity]
