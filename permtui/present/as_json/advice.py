"""Problems and fixes."""

from permtui.editing.fixes import Fix
from permtui.insight.audit import gain_sentences
from permtui.model.problems import Problem
from permtui.present.as_json import Json
from permtui.present.as_json.changes import change_json


def problem_json(found: Problem) -> Json:
    place = {"subject": found.subject or None, "file": found.file or None, "line": found.line or None}
    return {
        "kind": found.kind,
        "severity": found.severity,
        **place,
        "name": found.name or None,
        "message": found.message,
    }


def fix_json(found: Fix) -> Json:
    return {
        "description": found.edit.label,
        "changes": list(map(change_json, found.edit.changes)),
        "affects": found.others,
        "other_nodes": found.extra,
        "broad": found.is_broad,
        "wildcards": list(found.wildcards),
        "repairs": found.repairs,
        "cautions": list(found.cautions),
        "powers": gain_sentences(found.powers),
        "what_if": found.is_what_if,
    }
