"""An answer, its cause and its steps."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from permtui.insight.commands.asking import Answer
from permtui.insight.commands.command import Command
from permtui.insight.effective import EffectiveValue
from permtui.insight.gates import Cure, Gate, Says
from permtui.insight.hints.hint import Hint
from permtui.insight.known_nodes import KnownNode
from permtui.model.contexts import as_mapping
from permtui.model.descriptions import Description
from permtui.present.as_json import Json
from permtui.present.as_json.changes import entry_json
from permtui.rules.explanation import BESIDE_THE_NODE, Cause, Explanation, Match

if TYPE_CHECKING:
    from permtui.insight.actions import ActionAnswer
    from permtui.insight.commands.allowances import Allowance

_OBSTACLE_KINDS = ("game-mode", "spawn-protection", "protection-plugin")
"""The gates that are also listed under `obstacles`, the older field."""


def answer_json(explanation: Explanation, hints: Sequence[Hint] | None = None) -> Json:
    """Give an explanation as JSON. With hints, even an empty list, it has the steps too."""
    question = explanation.question
    result: Json = {
        "subject": question.subject,
        "option" if question.topic.is_option else "permission": question.topic.key,
        "contexts": as_mapping(sorted(context[:2] for context in explanation.contexts)),
        "rules": explanation.rules,
        "value": explanation.value,
        **({} if question.topic.is_option else {"granted": explanation.granted}),
        "cause": cause_json(explanation.cause),
    }
    if explanation.game:
        result["game"] = {"text": explanation.game.text, "allows": explanation.game.allows}
    if explanation.reason:
        result["reason"] = explanation.reason
    if hints is not None:
        result["steps"] = [
            {
                "holder": step.holder,
                "layer": step.layer,
                "entries": [_match(match) for match in step.entries],
                **({"skipped_parents": list(map(_match, step.skipped_parents))} if step.skipped_parents else {}),
            }
            for step in explanation.steps
        ]
        result["hints"] = [{"kind": hint.kind, "message": hint.message} for hint in hints]
        result["notes"] = explanation.notes
    return result


def asked_json(answer: Answer, hints: Sequence[Hint] | None = None) -> Json:
    """Give an answer as JSON.

    For a command, `value` is LuckPerms' answer to the settling node, and `granted` the game's.
    """
    result = answer_json(answer.explanation, hints)
    if answer.allowance:
        result = _limit_json(answer.allowance, answer.gates[0], result)
    if answer.command:
        result |= {"granted": answer.granted, "sure": answer.is_sure, "command": command_json(answer.command)}
        if not answer.command.needs:
            result |= {"permission": None, "value": None, "cause": None}
    if answer.regions is not None:
        result["regions"] = list(answer.regions)
    if answer.gates:
        result |= {"sure": answer.is_sure, "gates": list(map(gate_json, answer.gates))}
    in_the_way = (gate for gate in answer.gates if gate.says not in (Says.ALLOWS, Says.NOTHING))
    if obstacles := [{"kind": gate.kind, "message": gate.text} for gate in in_the_way if gate.kind in _OBSTACLE_KINDS]:
        result["obstacles"] = obstacles
    return result


def _limit_json(allowance: "Allowance", gate: Gate, of_node: Json) -> Json:
    """Return a limit as JSON.

    The cause is that of the node that gives the number. The setting, if one has a part in it, stands beside it.
    """
    file, line = allowance.place
    setting = {"key": allowance.setting, "file": file, "line": line or None} if allowance.setting else None
    return {
        "subject": of_node["subject"],
        "limit": allowance.limit.name,
        "value": "unlimited" if allowance.value is None else allowance.value,
        "plugin": allowance.limit.plugin,
        "contexts": of_node["contexts"],
        "node": allowance.node or None,
        "cause": of_node["cause"] if allowance.node else None,
        "setting": setting,
        "message": gate.text,
    }


def action_json(answer: "ActionAnswer") -> Json:
    attempt = answer.attempt
    return {
        "subject": attempt.record.id,
        "action": answer.action,
        "contexts": as_mapping(attempt.contexts),
        "at": list(attempt.at) if attempt.at else None,
        "granted": answer.granted,
        "sure": answer.is_sure,
        "regions": list(answer.regions),
        "cause": gate_json(answer.cause) if answer.cause else None,
        "gates": list(map(gate_json, answer.gates)),
    }


def gate_json(gate: Gate) -> Json:
    return {
        "kind": gate.kind,
        "says": gate.says,
        "plugin": gate.plugin or None,
        "name": gate.name or None,
        "message": gate.text,
        "file": gate.place.file or None,
        "line": gate.place.line or None,
        "node": gate.explanation.question.topic.key if gate.explanation else None,
        "cures": list(map(cure_json, gate.cures)),
    }


def cure_json(cure: Cure) -> Json:
    node = {"node": cure.node, "value": cure.value} if cure.node else {}
    command = {"command": cure.command} if cure.command else {}
    place = {"file": cure.place.file, "line": cure.place.line or None} if cure.place.file else {}
    return {"message": cure.text, **node, **command, **place, "bypass": cure.is_bypass}


def command_json(command: Command) -> Json:
    return {
        "label": command.label,
        "name": command.name,
        "plugin": command.plugin or None,
        "basis": command.basis,
        "source": command.source,
        "file": command.file or None,
        "line": command.line or None,
        "at_least": command.at_least,
        "needs": [list(need.nodes) for need in command.needs],
        "notes": list(command.notes),
    }


def known_json(known: KnownNode) -> Json:
    return {"node": known.node, "plugin": known.plugin or None, "basis": known.basis}


def cause_json(found: Cause | None) -> Json | None:
    if found is None:
        return None
    place = {"file": found.file, "line": found.line}
    path = {"path": found.path} if found.path else {}
    words = {"message": found.title} if found.layer == BESIDE_THE_NODE else {}
    return {
        "holder": found.holder,
        "layer": found.layer,
        "node": found.node,
        "contexts": as_mapping(found.contexts),
        **place,
        "stage": found.stage,
        **path,
        **words,
    }


def holding_json(found: EffectiveValue | None) -> Json:
    return {"value": found.value if found else None, "cause": cause_json(found.cause if found else None)}


def description_json(found: Description) -> Json:
    return {
        "id": found.id,
        "description": found.text,
        "owner": found.owner,
        "roles": dict(found.roles),
        "file": found.file or None,
        "line": found.line or None,
    }


def _match(match: Match) -> Json:
    return {
        **entry_json(match.entry),
        "file": match.place.file or None,
        "line": match.place.line or None,
        "fate": match.fate,
        "reason": match.reason,
    }
