"""The game's answer to a command, an action or a limit, in one form for who-can, compare and pinned checks."""

from typing import NamedTuple

from permtui.insight.actions import ask_action
from permtui.insight.commands.allowances import installed_limits, reason_for
from permtui.insight.commands.asking import ask
from permtui.insight.effective import Difference, EffectiveValue, Side
from permtui.insight.gates import Gate, Says
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts
from permtui.model.permissions import LIMIT_MARK, Topic, is_action
from permtui.model.places import split_point
from permtui.model.problems import Place, Problem
from permtui.rules.engine import Engine
from permtui.rules.explanation import BESIDE_THE_NODE, Cause

_LEADS = {Says.UNKNOWN: "not sure: ", Says.SOMETIMES: "not always: "}


class Verdict(NamedTuple):
    title: str
    """The subject's."""
    granted: bool
    cause: Cause
    doubts: tuple[Problem, ...]
    """LuckPerms' unreadable files that it depends on."""
    amount: str = ""
    """For a limit, such as "3 homes"."""


def verdict_of(
    engine: Engine, subject: str, typed: str, contexts: Contexts = (), op: bool | None = None, wait: bool = True
) -> Verdict:
    """Return what `check` answers. The text may end in a point, as `action:build 212 64 -40` does."""
    text, at = split_point(typed.strip())
    title = engine.data.record(subject).title
    if is_action(text):
        action = ask_action(engine, subject, text, contexts, at, op, wait)
        doubting = (gate for says in _LEADS for gate in action.gates if gate.says is says)
        gate = action.refusal or next(doubting, action.cause)
        return Verdict(
            title, action.granted, _of_gate(gate) if gate else _in_words("nothing refuses it"), action.doubts
        )
    answer = ask(engine, subject, text, contexts, op, wait, steps=False, at=at)
    explanation = answer.explanation
    if allowance := answer.allowance:
        reason = reason_for(Sender(engine, engine.data.record(subject), contexts, op), allowance)
        place = explanation.cause.place if allowance.node and explanation.cause else allowance.place
        return Verdict(title, answer.granted, _in_words(reason, place), answer.doubts, allowance.amount)
    if answer.refusal:
        cause = _of_gate(answer.refusal)
    elif explanation.game and answer.granted != explanation.granted:
        cause = _in_words(explanation.game.text)
    else:
        cause = explanation.cause or Cause("", BESIDE_THE_NODE, explanation.question.topic.key, title="no entry")
    return Verdict(title, answer.granted, cause, answer.doubts)


def verdict_differences(engine: Engine, one: Side, other: Side, typed: str) -> list[Difference]:
    """Return the difference between the two sides' verdicts, if there is one."""
    topic = Topic(typed.strip().lower())
    verdicts = (verdict_of(engine, side.subject, typed, side.contexts) for side in (one, other))
    ours, theirs = (EffectiveValue(topic, found.amount or found.granted, found.cause) for found in verdicts)
    return [Difference(topic, ours, theirs)] if ours.value != theirs.value else []


def limit_differences(engine: Engine, one: Side, other: Side) -> list[Difference]:
    names = installed_limits(engine.data.plugins)
    return [found for name in names for found in verdict_differences(engine, one, other, LIMIT_MARK + name)]


def _of_gate(gate: Gate) -> Cause:
    return _in_words(_LEADS.get(gate.says, "") + gate.text, gate.place)


def _in_words(text: str, place: Place | None = None) -> Cause:
    file, line = place or Place()
    return Cause("", BESIDE_THE_NODE, "", file=file or None, line=line or None, title=text.removesuffix("."))
