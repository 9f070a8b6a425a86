"""Who a problem belongs to, and a pinned check on one line."""

from permtui.insight.expectations import Result
from permtui.model.problems import Place, Problem
from permtui.present.entries import short_place
from permtui.present.lines import Line, mark


def problem_owner(problem: Problem) -> str:
    """Name its subject, or else its file: "This is not a sound jar" alone does not say which."""
    return problem.name or short_place(Place(problem.file, 0))


def result_line(result: Result) -> Line:
    if result.holds:
        wanted = "granted" if result.expectation.granted else "denied"
        return [mark(True), (f" {result.asked}", ""), (f" is {wanted}", "dim")]
    return [mark(False), (f" {result.asked}", "bold"), (f" {result.complaint}", "denied")]
