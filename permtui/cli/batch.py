"""check --batch: one answer for each line of JSON."""

import json
import sys
import time
from typing import BinaryIO, NamedTuple

from permtui.cli.explaining import warn_of
from permtui.cli.here import Here
from permtui.cli.output import print_json, refuse_if_unreadable
from permtui.insight.commands.asking import Answer, ask
from permtui.insight.hints.causes import hints_for
from permtui.model import limits
from permtui.model.contexts import Contexts, from_mapping
from permtui.model.errors import InputError, PermtuiError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import topic_of
from permtui.present.as_json.answers import asked_json
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.storage.documents.decoding import utf8_lines
from permtui.support.text import did_you_mean

_TOPIC_KEYS = ("permission", "option", "command")
_BATCH_KEYS = ("subject", *_TOPIC_KEYS, "contexts", "op")


class _Line(NamedTuple):
    subject: str
    kind: str
    """One of the topic keys."""
    text: str
    contexts: Contexts
    op: bool | None


def run_batch(
    engine: Engine, lines: BinaryIO, explain: bool, contexts: Contexts, op: bool | None, here: Here | None = None
) -> int:
    warn_of(engine.data.problems)
    subjects: dict[str, str] = {}
    status = 0
    for number, text in enumerate(utf8_lines(lines, limits.BATCH_LINE_BYTES), 1):
        if not text.strip() and len(text) <= limits.BATCH_LINE_BYTES:
            continue
        try:
            engine = engine.over(engine.data, time.time()) if engine.outdated else engine
            line = _parsed(text, contexts, op)
            if line.subject not in subjects:
                subjects[line.subject] = resolve_subject(engine.data, line.subject)
            subject = subjects[line.subject]
            answer = _answer(engine, subject, line, here, explain)
            refuse_if_unreadable(answer.doubts)
            print_json(asked_json(answer, hints_for(engine, answer.explanation, wait=True) if explain else None))
        except PermtuiError as error:
            print_json({"error": f"line {number}: {error}"})
            status = 2
        sys.stdout.flush()  # a program may wait for each answer before it asks the next
    return status


def _parsed(line: bytes, contexts: Contexts, op: bool | None) -> _Line:
    if len(line) > limits.BATCH_LINE_BYTES:
        raise InputError(f"This line is longer than the limit of {limits.BATCH_LINE_BYTES:,} bytes.")
    try:
        asked = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise InputError(f"This is not valid JSON: {getattr(error, 'msg', 'it is not UTF-8, or too deep')}.") from None
    if not isinstance(asked, dict):
        raise InputError('Each line is an object, such as {"subject": "user:alice", "permission": "a.b"}.')
    for key in asked:
        if key not in _BATCH_KEYS and (advice := did_you_mean(key, _BATCH_KEYS)):
            raise InputError(f'There is no field "{key}".{advice}')
    # Beside a permission or an option, a field "command" is the caller's own.
    kinds = [kind for kind in ("permission", "option") if kind in asked] or ["command"]
    subject, text = asked.get("subject"), asked.get(kinds[0])
    if not isinstance(subject, str) or not isinstance(text, str) or len(kinds) > 1:
        raise InputError('A line needs a "subject", and a "permission", an "option" or a "command", as text.')
    if not isinstance(asked.get("contexts") or {}, dict) or not isinstance(asked.get("op", op), bool | None):
        raise InputError('"contexts" is an object, such as {"world": ["nether"]}, and "op" is true or false.')
    typed = from_mapping(asked["contexts"]) if asked.get("contexts") else contexts
    return _Line(subject, kinds[0], text, typed, asked.get("op", op))


def _answer(engine: Engine, subject: str, line: _Line, here: Here | None, steps: bool) -> Answer:
    contexts = here.contexts(subject, line.contexts) if here else line.contexts
    if line.kind == "command":
        return ask(engine, subject, "/" + line.text.strip().removeprefix("/"), contexts, line.op, steps=steps)
    explanation = engine.explain(
        Question(subject, topic_of(line.text, line.kind == "option"), contexts, line.op), steps
    )
    return Answer(explanation, explanation.granted)
