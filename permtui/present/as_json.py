"""Results as JSON. Programs rely on these fields: add to them, and never change one."""

import json
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from permtui.insight.effective import Holding
from permtui.insight.fixes import FAR_MORE, Fix
from permtui.insight.hints import Hint
from permtui.insight.impact import Impact
from permtui.insight.impact_report import impact_lines, scope_sentence
from permtui.model.changes import Change, SubjectChange, surplus
from permtui.model.contexts import as_mapping
from permtui.model.descriptions import Description
from permtui.model.entries import Entry
from permtui.model.problems import Problem
from permtui.rules.explanation import Cause, Explanation, Match

Json: TypeAlias = dict[str, Any]


def answer(explanation: Explanation, hints: Sequence[Hint] | None = None) -> Json:
    """With hints, even none, it has the steps too."""
    question = explanation.question
    result: Json = {
        "subject": question.subject,
        "option" if question.topic.is_option else "permission": question.topic.key,
        "contexts": as_mapping(sorted(context[:2] for context in explanation.contexts)),
        "rules": explanation.rules,
        "value": explanation.value,
        **({} if question.topic.is_option else {"granted": explanation.granted}),
        "cause": cause(explanation.cause),
    }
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


def cause(found: Cause | None) -> Json | None:
    if found is None:
        return None
    place = {"file": found.file, "line": found.line}
    path = {"path": found.path} if found.path else {}
    return {
        "holder": found.holder,
        "layer": found.layer,
        "node": found.node,
        "contexts": as_mapping(found.contexts),
        **place,
        "stage": found.stage,
        **path,
    }


def holding(found: Holding | None) -> Json:
    return {"value": found.value if found else None, "cause": cause(found.cause if found else None)}


def description(found: Description) -> Json:
    return {
        "id": found.id,
        "description": found.text,
        "owner": found.owner,
        "roles": dict(found.roles),
        "file": found.file or None,
        "line": found.line or None,
    }


def problem(found: Problem) -> Json:
    place = {"subject": found.subject or None, "file": found.file or None, "line": found.line or None}
    return {"kind": found.kind, "severity": found.severity, **place, "message": found.message}


def change(found: Change) -> Json:
    if isinstance(found, SubjectChange):
        return {"subject": found.subject, "stored": found.after}
    removed, added = surplus(found.before, found.after), surplus(found.after, found.before)
    return {
        "subject": found.subject,
        "layer": found.layer,
        "removed": list(map(_entry, removed)),
        "added": list(map(_entry, added)),
    }


def fix(found: Fix) -> Json:
    return {
        "description": found.edit.label,
        "changes": list(map(change, found.edit.changes)),
        "affects": found.others,
        "other_nodes": found.extra,
        "broad": found.extra >= FAR_MORE,
        "what_if": found.is_what_if,
    }


def with_impact(rest: Json, found: Impact) -> Iterator[str]:
    """As text, in pieces: a wildcard on a large group has thousands of lines that each name thousands of players."""
    yield f'{json.dumps(rest)[:-1]}, "impact": {{"subjects": {found.subjects}, "lines": ['
    for number, line in enumerate(impact_lines(found)):
        subjects = [record.id for record in line.subjects]
        fields = {"effect": line.effect, "what": line.what, "where": line.where, "subjects": subjects}
        yield ", " * bool(number) + json.dumps({**fields, "message": line.text})
    yield f'], "scope": {json.dumps(scope_sentence(found))}}}}}\n'


def _entry(entry: Entry) -> Json:
    text = {"option": entry.key, "text": entry.text} if entry.is_option else {}
    return {
        "node": entry.node,
        "value": entry.value,
        **text,
        "contexts": as_mapping(entry.contexts),
        "expiry": entry.expiry or None,
    }


def _match(match: Match) -> Json:
    return {
        **_entry(match.entry),
        "file": match.place.file or None,
        "line": match.place.line or None,
        "fate": match.fate,
        "reason": match.reason,
    }
