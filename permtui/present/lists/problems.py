"""The list of problems. Those with one cause share a line in print, and a fold in the explorer."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from permtui.editing.repairs import repair_verb
from permtui.model.problems import Problem, Severity
from permtui.model.subjects import HeldEntry
from permtui.present.as_json.advice import problem_json
from permtui.present.columns import Column
from permtui.present.entries import short_place
from permtui.present.lines import Line, Row, Span
from permtui.present.lists.listing import Listing
from permtui.present.problems import problem_owner
from permtui.support.text import counted, listed

_ROLES = {Severity.ERROR: "denied", Severity.WARNING: "warning", Severity.INFO: "dim"}
_LEVELS = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.INFO: "note"}
_FEW = 3
"""Up to this many alike are listed one by one, since each has a line of its own to mend."""
_MOST_NAMED = 12
_CAUSES_BY_KIND = {
    "redundant": "entries that change nothing",
    "expired": "entries that have expired",
    "stale-primary": "stored primary groups that are gone or not held",
    "no-plugin": "kinds of node that no installed plugin knows",
}


class ProblemRow(NamedTuple):
    problem: Problem
    is_mended: bool
    heading: str
    """What it has in common with the others of its fold, if it is in one."""


def problems_listing(
    problems: Sequence[Problem], mended: Sequence[Problem] = (), each: bool = False, shows_file: bool = True
) -> Listing[ProblemRow]:
    """List the problems, and after them those that unsaved edits mend. With `each`, nothing is summed up in print."""
    rows = [*_folded(problems, False), *_folded(mended, True)]
    level: Column[ProblemRow] = Column(
        "level", _level, key=lambda one: list(Severity).index(one.problem.severity), whole=True
    )
    who: Column[ProblemRow] = Column("who", lambda one: problem_owner(one.problem), "bold")
    what: Column[ProblemRow] = Column("what", lambda one: [(_text(one.problem), "dim" if one.is_mended else "")])
    file: Column[ProblemRow] = Column("file", lambda one: short_place(one.problem.place), "accent")
    return Listing(
        rows,
        [level, who, what, *([file] if shows_file else [])],
        "row",
        empty="No problems found. This list follows the files and your edits.",
        about=_about,
        identity=lambda one: (one.problem.kind, one.problem.name, one.problem.place, one.problem.message),
        fold=lambda one: one.heading,
        starts_folded=any(one.heading for one in rows),
        stands_for=_entry_of,
        text=lambda one: f"{one.problem.kind} {one.problem.name} {one.problem}",
        as_rows=lambda: map(Row, map(_line, problems) if each else _summed_up(problems)),
        as_json=lambda: {"problems": list(map(problem_json, problems))},
        report=[
            level,
            Column("kind", lambda one: one.problem.kind),
            who,
            what,
            Column("file", lambda one: str(one.problem.place)),
        ],
    )


def tally(problems: Iterable[Problem]) -> str:
    counts = Counter(problem.severity for problem in problems)
    return ", ".join(counted(counts[severity], _LEVELS[severity]) for severity in Severity if counts[severity])


def _cause(problem: Problem) -> str:
    return problem.cause or _CAUSES_BY_KIND.get(problem.kind, "")


def _likeness(problem: Problem) -> tuple[str, str]:
    """Return what is equal for problems with one cause, and for the same fault in several subjects."""
    return problem.kind, _cause(problem) or problem.message


def _many_alike(problems: Iterable[Problem]) -> dict[tuple[str, str], list[Problem]]:
    alike: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        alike.setdefault(_likeness(problem), []).append(problem)
    return {
        key: same
        for key, same in alike.items()
        if len(same) > (1 if same[0].gap else _FEW) and all(problem.name for problem in same)
    }


def _folded(problems: Sequence[Problem], are_mended: bool) -> list[ProblemRow]:
    many, start = _many_alike(problems), "mended: " if are_mended else ""
    return [ProblemRow(p, are_mended, start + key[1] if (key := _likeness(p)) in many else "") for p in problems]


def _summed_up(problems: Sequence[Problem]) -> Iterator[Line]:
    many = _many_alike(problems)
    for problem in problems:
        same = many.get(_likeness(problem))
        if same is None:
            yield _line(problem)
        elif problem is same[0]:
            yield [_severity(problem), (_summary(same), ""), (f" [{problem.kind}]", "dim")]


def _summary(same: Sequence[Problem]) -> str:
    first, cause = same[0], _cause(same[0])
    holders = Counter(problem.name for problem in same).most_common()
    if not cause or (first.cause and len({problem.message for problem in same}) == 1):
        return f"{listed((name for name, _ in holders), most=_FEW + 1)}: {first.message}"
    if first.kind == "no-plugin":
        details = [f"{problem.about} ({problem.name})" for problem in same]
    elif len(holders) == 1:
        return f"{first.name}: {len(same):,} {cause}: {listed(problem.about for problem in same)}."
    else:
        details = [name if len(holders) == len(same) else f"{number:,} on {name}" for name, number in holders]
    return f"{len(same):,} {cause}: {listed(details, most=_MOST_NAMED)}."


def _line(problem: Problem) -> Line:
    place = [(f"{problem.place}: ", "accent")] if problem.file else []
    name = [(f"{problem.name}: ", "bold")] if problem.name else []
    return [*place, _severity(problem), *name, (_text(problem), ""), (f" [{problem.kind}]", "dim")]


def _text(problem: Problem) -> str:
    return problem.message + (" Its last good data is shown." if problem.stale else "")


def _severity(problem: Problem) -> Span:
    return f"{problem.severity}: ", _ROLES[problem.severity]


def _level(one: ProblemRow) -> Line:
    severity = one.problem.severity
    return [("mended", "granted") if one.is_mended else (_LEVELS[severity], _ROLES[severity])]


def _about(one: ProblemRow) -> list[Row]:
    problem = one.problem
    mended = [("Mended, and not saved yet. ", "granted")] if one.is_mended else []
    facts = [(f" {short_place(problem.place)}".rstrip(), "accent"), (f" [{problem.kind}]", "dim")]
    return [Row([*mended, (_text(problem), ""), *facts], wrap=0)]


def _entry_of(one: ProblemRow) -> HeldEntry | Problem | str | None:
    problem = one.problem
    if problem.mend and problem.mend.remove and not one.is_mended:
        return HeldEntry(problem.subject, problem.mend.remove[0])
    return problem.subject or (problem if repair_verb(problem) else None)
