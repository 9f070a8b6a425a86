"""Explaining one answer, with a warning of whatever is wrong along its chain."""

from collections.abc import Iterable

from permtui.cli.output import refuse_if_unreadable, warn
from permtui.insight.commands.asking import Answer, ask
from permtui.model.contexts import Contexts
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import Topic
from permtui.model.places import Point
from permtui.model.problems import Problem, Severity
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question


def explained(engine: Engine, subject: str, topic: Topic, contexts: Contexts, op: bool | None) -> Explanation:
    explanation = engine.explain(Question(resolve_subject(engine.data, subject), topic, contexts, op))
    refuse_if_unreadable(explanation.doubts)
    _warn_along(engine, explanation)
    return explanation


def answered(
    engine: Engine, subject: str, text: str, contexts: Contexts, op: bool | None, at: Point | None = None
) -> Answer:
    """Answer a node, an option or a /command for the subject with this id."""
    answer = ask(engine, subject, text, contexts, op, at=at)
    refuse_if_unreadable(answer.doubts)
    _warn_along(engine, answer.explanation)
    return answer


def _warn_along(engine: Engine, explanation: Explanation) -> None:
    walked = [engine.data.record(holder) for holder in dict.fromkeys(step.holder for step in explanation.steps)]
    warn_of([*engine.data.problems, *(p for record in walked for p in (record.fault, *record.problems) if p)])


def warn_of(problems: Iterable[Problem]) -> None:
    """Warn of what the server misreads or permtui cannot read, even where this answer stands."""
    serious = (problem for problem in problems if problem.severity is not Severity.INFO)
    grave = [p for p in serious if p.severity is Severity.ERROR or p.kind == "unreadable" or not p.subject]
    for problem in grave[:5]:
        warn(problem)
    if len(grave) > 5:
        warn(f"and {len(grave) - 5} more: permtui lint lists them.")
