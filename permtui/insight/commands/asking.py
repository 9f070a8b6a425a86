"""Asking about whatever the admin typed: a node, an option or a command."""

from collections.abc import Iterable
from typing import NamedTuple

from permtui.insight.commands.command import Command, Need
from permtui.insight.gates import Gate, Says, first_refusal
from permtui.model.contexts import Contexts
from permtui.model.permissions import Topic, action_behind, is_command, parse_topic
from permtui.model.places import Point
from permtui.model.problems import Problem
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question


class Checked(NamedTuple):
    """One need of a command, and the subject's answer to it."""

    need: Need
    explanation: Explanation
    """Of the node that meets it, else of its first."""
    is_required: bool = True

    @property
    def holds(self) -> bool:
        return game_allows(self.explanation)


class Answer(NamedTuple):
    explanation: Explanation
    """Of the node that settles it: the first need that fails, else the command's own."""
    granted: bool
    """For a command, whether the game lets the subject run it. For a node, LuckPerms' answer."""
    command: Command | None = None
    checks: tuple[Checked, ...] = ()
    gates: tuple[Gate, ...] = ()
    """What decides beside the nodes, in the order that the game asks. Add them through `with_gates`."""
    regions: tuple[str, ...] | None = None
    """For a command that is asked at a point, WorldGuard's regions that contain it."""

    @property
    def refusal(self) -> Gate | None:
        """Return the gate that stops the player first, if any does."""
        return first_refusal(self.gates)

    @property
    def is_sure(self) -> bool:
        """Return False if the answer is a grant that something unreadable may overrule."""
        return not self.granted or all(gate.says is not Says.UNKNOWN for gate in self.gates)

    def with_gates(self, gates: Iterable[Gate]) -> "Answer":
        """Return the answer with these gates added. If one of them refuses, it is no longer granted."""
        every = (*self.gates, *gates)
        return self._replace(gates=every, granted=self.granted and first_refusal(every) is None)

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """Return the unreadable files that any of the nodes depends on."""
        explanations = (self.explanation, *(check.explanation for check in self.checks if check.is_required))
        return tuple(dict.fromkeys(doubt for explanation in explanations for doubt in explanation.doubts))


def ask(
    engine: Engine,
    subject: str,
    text: str,
    contexts: Contexts = (),
    op: bool | None = None,
    wait: bool = True,
    follow_ups: bool = True,
    steps: bool = True,
    at: Point | None = None,
) -> Answer:
    """Without `follow_ups`, only a command's own node counts, as in Essentials' line in the log."""
    if not is_command(text):
        explanation = engine.explain(Question(subject, parse_topic(text), contexts, op), steps)
        return Answer(explanation, explanation.granted).with_gates(node_gates(engine, explanation))

    from permtui.insight.commands.resolving import resolve_command
    from permtui.insight.land.actions import command_gates

    def explain(node: str) -> Explanation:
        return engine.explain(Question(subject, Topic(node), contexts, op), steps)

    def check(need: Need, is_required: bool = True) -> Checked:
        explanations = [explain(node) for node in need.nodes]
        return Checked(need, next(filter(game_allows, explanations), explanations[0]), is_required)

    command = resolve_command(engine.data, text, wait)
    checks = [check(need) for need in command.needs[: None if follow_ups else 1]]
    if follow_ups:
        blocked = [
            node for node in command.blockers if engine.answer(Question(subject, Topic(node), contexts, op)) is False
        ]
        checks += [check(Need((node,))) for node in blocked[:1] if checks[0].holds]
        checks += [check(need, is_required=False) for need in command.sometimes]
    settling = next((one for one in checks if one.is_required and not one.holds), checks[0])
    answer = Answer(settling.explanation, settling.holds, command, tuple(checks))
    gates, regions = command_gates(engine, subject, text, contexts, at, op, wait) if follow_ups else ([], ())
    return answer._replace(regions=regions if at else None).with_gates(gates)


def node_gates(engine: Engine, explanation: Explanation) -> list[Gate]:
    """Return what else has a say, for a node that sounds like building or another action."""
    topic = explanation.question.topic
    if topic.is_option or not (action := action_behind(topic.key)):
        return []
    from permtui.insight.land.actions import beside_the_node

    return beside_the_node(engine, explanation, action)


def game_allows(explanation: Explanation) -> bool:
    game = explanation.game
    return explanation.granted if game is None or game.allows is None else game.allows
