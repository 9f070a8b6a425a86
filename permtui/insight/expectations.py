"""Running pinned checks."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from permtui.model.contexts import in_contexts
from permtui.model.errors import PermtuiError
from permtui.model.expectations import Expectation
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import is_for_the_game, topic_of
from permtui.model.problems import Problem
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question

if TYPE_CHECKING:
    from permtui.insight.verdicts import Verdict


class Result(NamedTuple):
    expectation: Expectation
    explanation: Explanation | None
    error: str = ""
    """Why the question could not be asked."""
    verdict: "Verdict | None" = None
    """In place of the explanation, for a command, an action or a limit."""

    @property
    def holds(self) -> bool:
        answer = self.explanation or self.verdict
        return answer is not None and answer.granted == self.expectation.granted

    @property
    def doubts(self) -> tuple[Problem, ...]:
        answer = self.explanation or self.verdict
        return tuple(answer.doubts) if answer else ()

    @property
    def asked(self) -> str:
        """Return the subject, the permission and the contexts, in words."""
        pin, answer = self.expectation, self.explanation or self.verdict
        return f"{answer.title if answer else pin.subject} {pin.permission}{in_contexts(pin.contexts)}"

    @property
    def complaint(self) -> str:
        """Say how the check fails, in words that follow `asked`."""
        verdicts: dict[bool | str | None, str] = {True: "granted", False: "denied", None: "not set"}
        answer = self.explanation
        found = f"is {verdicts.get(answer.value, 'set')}" if answer else f"cannot be checked: {self.error}"
        if self.verdict:
            found = f"is {verdicts[self.verdict.granted]}: {self.verdict.cause.title}"
        return f"should be {verdicts[self.expectation.granted]}, but {found}"


def run_expectations(
    engine: Engine, expectations: Iterable[Expectation], steps: bool = False, wait: bool = True
) -> list[Result]:
    results = []
    for expectation in expectations:
        try:
            subject = resolve_subject(engine.data, expectation.subject)
            if is_for_the_game(text := expectation.permission):
                from permtui.insight.verdicts import verdict_of

                verdict = verdict_of(engine, subject, text, expectation.contexts, expectation.op, wait)
                results.append(Result(expectation, None, verdict=verdict))
                continue
            question = Question(subject, topic_of(expectation.permission), expectation.contexts, expectation.op)
            results.append(Result(expectation, engine.explain(question, steps)))
        except PermtuiError as error:
            results.append(Result(expectation, None, str(error)))
    return results


def broken_by(before: Engine, after: Engine, expectations: Iterable[Expectation]) -> list[Result]:
    """Return the pinned checks that held before and no longer do."""
    held = [result.expectation for result in run_expectations(before, expectations) if result.holds]
    return [result for result in run_expectations(after, held) if not result.holds]
