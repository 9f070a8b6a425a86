"""check --batch: one answer for each line of JSON."""

import json
import sys
import time
from typing import BinaryIO, NamedTuple

from permtui.cli.explaining import warn_of
from permtui.cli.here import HereOption
from permtui.cli.output import print_json, refuse_if_unreadable
from permtui.insight.commands.asking import Answer, ask
from permtui.insight.hints.causes import hints_for
from permtui.model import limits
from permtui.model.contexts import Contexts, from_mapping
from permtui.model.errors import InputError, PermtuiError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import LIMIT_MARK, topic_of
from permtui.model.places import Point
from permtui.present.as_json import Json
from permtui.present.as_json.answers import action_json, asked_json
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.storage.documents.decoding import utf8_lines
from permtui.support.text import did_you_mean

_TOPIC_KEYS = ("permission", "option", "command")
_BATCH_KEYS = ("subject", *_TOPIC_KEYS, "contexts", "op")
_LATER_KEYS = ("action", "limit", "at")
"""These came later, so a caller's own field may well be spelt nearly like them."""


class _Line(NamedTuple):
    subject: str
    kind: str
    """One of the topic keys, or `action` or `limit`."""
    text: str
    contexts: Contexts
    op: bool | None
    at: Point | None


def run_batch(
    engine: Engine,
    lines: BinaryIO,
    explain: bool,
    contexts: Contexts,
    op: bool | None,
    here: HereOption | None = None,
    at: Point | None = None,
) -> int:
    warn_of(engine.data.problems)
    subjects: dict[str, str] = {}
    status = 0
    for number, text in enumerate(utf8_lines(lines, limits.BATCH_LINE_BYTES), 1):
        if not text.strip() and len(text) <= limits.BATCH_LINE_BYTES:
            continue
        try:
            engine = engine.over(engine.data, time.time()) if engine.outdated else engine
            line = _parsed(text, contexts, op, at)
            if line.subject not in subjects:
                subjects[line.subject] = resolve_subject(engine.data, line.subject)
            subject = subjects[line.subject]
            if here:
                asked_in = here.contexts(subject, line.contexts)
                line = line._replace(contexts=asked_in, at=line.at or here.point(subject, asked_in))
            print_json(_answer_json(engine, subject, line, explain))
        except PermtuiError as error:
            print_json({"error": f"line {number}: {error}"})
            status = 2
        sys.stdout.flush()  # a program may wait for each answer before it asks the next
    return status


def _parsed(line: bytes, contexts: Contexts, op: bool | None, at: Point | None) -> _Line:
    if len(line) > limits.BATCH_LINE_BYTES:
        raise InputError(f"This line is longer than the limit of {limits.BATCH_LINE_BYTES:,} bytes.")
    try:
        asked = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"This is not valid JSON: {getattr(error, 'msg', 'it is not UTF-8, or too deep')}.") from None
    if not isinstance(asked, dict):
        raise InputError('Each line is an object, such as {"subject": "user:alice", "permission": "a.b"}.')
    for key in asked:
        if key not in (*_BATCH_KEYS, *_LATER_KEYS) and (advice := did_you_mean(key, _BATCH_KEYS)):
            raise InputError(f'There is no field "{key}".{advice}')
    # Beside a permission or an option, a field "command" or "action" is the caller's own.
    kinds = [kind for kind in ("permission", "option") if kind in asked]
    kinds = kinds or [next((kind for kind in ("command", "limit") if kind in asked), "action")]
    subject, text = asked.get("subject"), asked.get(kinds[0])
    if not isinstance(subject, str) or not isinstance(text, str) or len(kinds) > 1:
        raise InputError(
            'A line needs a "subject", and a "permission", an "option", a "command", a "limit" or an "action", as text.'
        )
    if not isinstance(asked.get("contexts") or {}, dict) or not isinstance(asked.get("op", op), bool | None):
        raise InputError('"contexts" is an object, such as {"world": ["nether"]}, and "op" is true or false.')
    typed = from_mapping(asked["contexts"]) if asked.get("contexts") else contexts
    if kinds[0] in ("command", "action") and asked.get("at") is not None and not (at := Point.of(asked["at"])):
        raise InputError('"at" is a list of three numbers, such as [212, 64, -40].')
    return _Line(subject, kinds[0], text, typed, asked.get("op", op), at)


def _answer_json(engine: Engine, subject: str, line: _Line, explain: bool) -> Json:
    if line.kind == "action":
        from permtui.insight.actions import ask_action

        action = ask_action(engine, subject, line.text, line.contexts, line.at, line.op)
        refuse_if_unreadable(action.doubts)
        return action_json(action)
    answer = _answer(engine, subject, line, explain)
    refuse_if_unreadable(answer.doubts)
    return asked_json(answer, hints_for(engine, answer.explanation, wait=True) if explain else None)


def _answer(engine: Engine, subject: str, line: _Line, steps: bool) -> Answer:
    contexts = line.contexts
    if line.kind == "limit":
        return ask(engine, subject, LIMIT_MARK + line.text, contexts, line.op, steps=steps)
    if line.kind == "command":
        return ask(
            engine, subject, "/" + line.text.strip().removeprefix("/"), contexts, line.op, steps=steps, at=line.at
        )
    explanation = engine.explain(
        Question(subject, topic_of(line.text, line.kind == "option"), contexts, line.op), steps
    )
    return Answer(explanation, explanation.granted)
