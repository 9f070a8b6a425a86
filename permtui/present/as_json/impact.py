"""Who gains and loses by an edit."""

import json
from collections.abc import Iterator, Sequence

from permtui.insight.impact.assessment import Impact
from permtui.insight.impact.report import ImpactLine, impact_lines, scope_sentence
from permtui.present.as_json import Json


def with_impact(rest: Json, found: Impact, lines: Sequence[ImpactLine] = (), counts: bool = False) -> Iterator[str]:
    """Yield the JSON in pieces.

    A wildcard on a large group has thousands of lines that each name thousands of players.
    """
    yield f'{json.dumps(rest)[:-1]}, "impact": {{"subjects": {found.subjects}, "lines": ['
    for number, line in enumerate(lines or impact_lines(found)):
        subjects = {} if counts else {"subjects": [record.id for record in line.subjects]}
        fields = {
            "effect": line.effect,
            "what": line.what,
            "where": line.where,
            "count": len(line.subjects),
            **subjects,
        }
        yield ", " * bool(number) + json.dumps({**fields, "message": line.text})
    yield f'], "scope": {json.dumps(scope_sentence(found))}}}}}\n'
