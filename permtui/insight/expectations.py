"""Running pinned checks."""

from collections.abc import Iterable
from typing import NamedTuple

from permtui.model.errors import PermtuiError
from permtui.model.expectations import Expectation
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import topic_of
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question


class Result(NamedTuple):
    expectation: Expectation
    explanation: Explanation | None
    error: str = ""
    """Why the question could not be asked."""

    @property
    def holds(self) -> bool:
        return self.explanation is not None and self.explanation.granted == self.expectation.granted


def run_expectations(engine: Engine, expectations: Iterable[Expectation], steps: bool = False) -> list[Result]:
    results = []
    for expectation in expectations:
        try:
            subject = resolve_subject(engine.data, expectation.subject)
            question = Question(subject, topic_of(expectation.permission), expectation.contexts, expectation.op)
            results.append(Result(expectation, engine.explain(question, steps)))
        except PermtuiError as error:
            results.append(Result(expectation, None, str(error)))
    return results


def broken_by(before: Engine, after: Engine, expectations: Iterable[Expectation]) -> list[Result]:
    """Those that held, and no longer do."""
    held = [result.expectation for result in run_expectations(before, expectations) if result.holds]
    return [result for result in run_expectations(after, held) if not result.holds]
