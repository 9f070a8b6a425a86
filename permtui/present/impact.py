"""Who gains and loses by an edit, as rows."""

from collections.abc import Sequence

from permtui.insight.impact.assessment import Impact
from permtui.insight.impact.report import impact_lines, scope_sentence
from permtui.insight.wording import counted_holders
from permtui.present.lines import Row, say
from permtui.support.text import counted

_MOST_IMPACT_LINES = 40
_EFFECT_MARKS = {"gain": ("+ ", "granted"), "lose": ("- ", "denied"), "change": ("~ ", "warning")}


def impact_rows(impact: Impact, later: Sequence[Row] = ()) -> list[Row]:
    """List who gains and loses. `later` are rows about answers that will change only in time."""
    lines = impact_lines(impact)
    rows = [Row([_EFFECT_MARKS[line.effect], (line.text, "")], wrap=2) for line in lines[:_MOST_IMPACT_LINES]]
    if len(lines) > _MOST_IMPACT_LINES:
        nodes = counted(impact.nodes, "node")
        holders = counted_holders(impact.data, (record.id for _, records in impact.affected for record in records))
        rows.insert(0, say(f"In all, answers change for {holders}, in {nodes}.", "bold"))
        rows.append(
            say(f"… and {counted(len(lines) - _MOST_IMPACT_LINES, 'smaller change')}; --json lists them all.", "dim")
        )
    unread = [say(f"Not counted: {fault}", "warning") for fault in impact.faults[:3]]
    return [*([*rows, *later] or [say("No one's answers change.")]), *unread, say(scope_sentence(impact), "dim")]
