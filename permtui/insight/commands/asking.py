"""Asking about whatever the admin typed: a node, an option, a limit or a command."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from permtui.insight.commands.command import Basis, Command, Need
from permtui.insight.gates import Gate, Says, first_refusal
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts
from permtui.model.permissions import BARE_OPTIONS, LIMIT_MARK, Topic, action_behind, is_command, is_limit, parse_topic
from permtui.model.places import Point
from permtui.model.problems import Problem
from permtui.model.profiles import first_part
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause, Explanation, Question, Stage

if TYPE_CHECKING:
    from permtui.insight.commands.allowances import Allowance

_MAY_ALLOW = ("switch", "handed-out", "no-jar")
"""The kinds of gate that can let a player through who lacks the node."""


class Checked(NamedTuple):
    """This is one need of a command, with the subject's answer to it."""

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
    allowance: "Allowance | None" = None
    """For a limit, the number. The first gate puts it in words."""

    @property
    def refusal(self) -> Gate | None:
        """Return the gate that stops the player first, if any does."""
        return first_refusal(self.gates)

    @property
    def is_sure(self) -> bool:
        """Return False if the answer rests on a guess, or if something that permtui cannot read may overrule it."""
        if self.explanation.game and self.explanation.game.unsure:
            return self.refusal is not None
        if self.command and (self.command.basis is Basis.LIKELY or (self.granted and self.command.at_least)):
            return self.refusal is not None
        if self.allowance:
            return self.allowance.limit.is_sure and not self.allowance.fault
        return not self.may_be_overruled

    @property
    def may_be_overruled(self) -> bool:
        """Return whether something unreadable may refuse this grant, or allow a command whose node is lacking."""
        unknown = {gate.kind for gate in self.gates if gate.says is Says.UNKNOWN}
        if self.granted or self.refusal or not self.command:
            return self.granted and bool(unknown)
        game = self.explanation.game
        is_left_to_the_game = game is not None and game.allows is None and not game.general
        return not unknown.isdisjoint(_MAY_ALLOW) or (is_left_to_the_game and self.explanation.value is None)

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
    """Answer a node, an option, a `limit:` or a /command.

    Without `follow_ups`, only a command's own node counts, as in Essentials' line in the log.
    Without `wait`, the plugins' jars count only as far as they have been read.
    """
    sender = Sender(engine, engine.data.record(subject), contexts, op, steps)
    if is_command(text):
        return _ask_command(sender, text, wait, follow_ups, at)
    if is_limit(text):
        return _ask_limit(sender, text.strip().lower().removeprefix(LIMIT_MARK).strip())
    topic, plugins = parse_topic(text), engine.data.plugins
    has_plugins = follow_ups and (wait or plugins.listed)
    has_profile = has_plugins and not topic.is_option and bool(plugins.profiles(first_part(topic.key)))
    explanation = engine.explain(Question(subject, topic, contexts, op), steps)
    answer = Answer(explanation, explanation.granted).with_gates(node_gates(engine, explanation))
    if topic.is_option and topic.key in BARE_OPTIONS and has_plugins:
        from permtui.insight.commands.rank_display import display_gates

        return answer.with_gates(display_gates(engine, sender.record, topic.key, contexts))
    if not has_profile:
        return answer
    from permtui.insight.commands import effects

    return answer.with_gates(effects.node_gates(sender, topic.key))


def _ask_command(sender: Sender, text: str, wait: bool, follow_ups: bool, at: Point | None) -> Answer:
    from permtui.insight.commands import effects
    from permtui.insight.commands.resolving import find_command
    from permtui.insight.land.gates import command_gates

    def check(need: Need, is_required: bool = True) -> Checked:
        explanations = [sender.explain(node) for node in need.nodes]
        return Checked(need, next(filter(game_allows, explanations), explanations[0]), is_required)

    engine, subject = sender.engine, sender.record.id
    command = find_command(engine.data, text, wait, sender)
    checks = [check(need) for need in command.needs[: None if follow_ups else 1]]
    if follow_ups and checks:
        blocked = [node for node in command.blockers if sender.value(node) is False]
        checks += [check(Need((node,))) for node in blocked[:1] if checks[0].holds]
        checks += [check(need, is_required=False) for need in command.sometimes]
    settling = next((one for one in checks if one.is_required and not one.holds), checks[0] if checks else None)
    explanation = settling.explanation if settling else _without_a_node(sender, command)
    answer = Answer(explanation, settling is None or settling.holds, command, tuple(checks))
    if not follow_ups:
        return answer._replace(regions=() if at else None)
    gates, regions = command_gates(engine, subject, text, sender.contexts, at, sender.op, wait)
    gates = [*gates, *effects.command_gates(sender, command, answer.granted)]
    return answer._replace(regions=regions if at else None).with_gates(gates)


def _without_a_node(sender: Sender, command: Command) -> Explanation:
    """Return a stand-in for the explanation of a node, for a command that asks for none."""
    engine, label = sender.engine, f"/{command.label}"
    question = Question(sender.record.id, Topic(label), sender.contexts, sender.op)
    place = (command.file or None, command.line or None)
    cause = Cause(f"plugin:{command.plugin}", "declared", "", (), *place, Stage.DECLARED, title=command.plugin or label)
    contexts = engine.situation(sender.record, sender.contexts, sender.op).sources
    return Explanation(question, sender.record.title, engine.rules, True, cause, contexts)


def _ask_limit(sender: Sender, name: str) -> Answer:
    """Answer a limit, and explain the node that gives the number, or else the first that would raise it."""
    from permtui.insight.commands import allowances

    limit = allowances.limit_named(sender.engine.data.plugins, name)
    allowance = allowances.allowance_of(sender, limit)
    gate = allowances.limit_gate(sender, allowance, allowances.used_by(sender, limit), is_command=False)
    lifting = "".join(limit.unlimited[:1]) if limit.by_group else limit.default_tier
    node = allowance.node or lifting or f"{limit.stem}{(allowance.value or 0) + 1}"
    explanation = sender.explain(allowances.meta_key(limit) or node, is_option=bool(allowances.meta_key(limit)))
    gates = (gate, *allowances.unlisted_tier_gates(sender, allowance))
    return Answer(explanation, allowance.exceeds(0), gates=gates, allowance=allowance)


def node_gates(engine: Engine, explanation: Explanation) -> list[Gate]:
    """Return what else has a say, for a node that sounds like building or another action."""
    topic = explanation.question.topic
    if topic.is_option or not (action := action_behind(topic.key)):
        return []
    from permtui.insight.land.gates import beside_the_node

    return beside_the_node(engine, explanation, action)


def game_allows(explanation: Explanation) -> bool:
    game = explanation.game
    return explanation.granted if game is None or game.allows is None else game.allows
