"""Asking whether a player may build, open, fight or enter somewhere."""

from typing import NamedTuple

from permtui.insight.commands.labels import installed_logic
from permtui.insight.gates import Gate, Says, first_refusal
from permtui.insight.land.attempt import Attempt
from permtui.insight.land.gates import action_gates
from permtui.model.contexts import Contexts, as_mapping
from permtui.model.errors import InputError
from permtui.model.permissions import ACTION_MARK, ACTIONS, Topic
from permtui.model.places import Point
from permtui.model.problems import Problem
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.support.text import did_you_mean, listed


class ActionAnswer(NamedTuple):
    attempt: Attempt
    action: str
    gates: tuple[Gate, ...]
    """In the order in which the game asks them."""
    regions: tuple[str, ...] = ()
    """WorldGuard's regions that contain the point."""

    @property
    def question(self) -> Question:
        """Return who asks where. Its topic is the action, which is no node."""
        attempt = self.attempt
        return Question(attempt.record.id, Topic(ACTION_MARK + self.action), attempt.contexts, attempt.op)

    @property
    def refusal(self) -> Gate | None:
        return first_refusal(self.gates)

    @property
    def granted(self) -> bool:
        return self.refusal is None

    @property
    def is_sure(self) -> bool:
        """Return False if the answer is a grant that something unreadable may overrule."""
        return not self.granted or all(gate.says is not Says.UNKNOWN for gate in self.gates)

    @property
    def cause(self) -> Gate | None:
        """Return the gate that refuses, or else the last that lets the player through."""
        return self.refusal or next((gate for gate in reversed(self.gates) if gate.says is Says.ALLOWS), None)

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """Return LuckPerms' unreadable files that the player's nodes and groups depend on."""
        return self.attempt.explain("group.default").doubts


def ask_action(
    engine: Engine,
    subject: str,
    text: str,
    contexts: Contexts = (),
    at: Point | None = None,
    op: bool | None = None,
    wait: bool = True,
) -> ActionAnswer:
    """Answer `action:build` and the like. Without a world it is the main one, and without a point all of that."""
    action = text.strip().lower().removeprefix(ACTION_MARK).strip()
    if action not in ACTIONS:
        advice = did_you_mean(action, ACTIONS) or f" Ask for {listed(ACTIONS, 'or', len(ACTIONS))}."
        raise InputError(f'There is no action "{action}".{advice}')
    if not engine.data.server.found:
        raise InputError("An action depends on the server's own files, and this data lies in no server's folder.")
    if engine.data.settings.platform.traits.is_proxy:
        raise InputError("A proxy has no land. Ask in the folder of the server that the player is on.")
    if len(as_mapping(contexts).get("world", ())) > 1:
        raise InputError("An action happens in one world. Name only one.")
    attempt = Attempt.of(engine, subject, contexts, at, op, wait)
    gates, regions = action_gates(attempt, action)
    state = [gate for logic in installed_logic(engine.data.plugins) for gate in logic.action_gates(attempt, action)]
    return ActionAnswer(attempt, action, (*state, *gates), regions)
