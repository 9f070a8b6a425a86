"""The advice that is more than one answer, as rows."""

from collections.abc import Iterable, Sequence

from permtui.insight.effective import Difference, Holding
from permtui.insight.expectations import Result
from permtui.insight.fixes import FAR_MORE, Fix
from permtui.insight.impact import Impact
from permtui.insight.impact_report import impact_lines, scope_sentence
from permtui.model.contexts import show_contexts
from permtui.model.problems import Problem, Severity
from permtui.model.settings import Flag, Settings
from permtui.model.text import counted
from permtui.present.entries import cause_text, option_text
from permtui.present.lines import Line, Row, mark, say
from permtui.present.why import verdict_word
from permtui.storage.source import Preview

_MOST_IMPACT_LINES = 40
_SETTING_COLUMN = 36
_SEVERITY_ROLES = {Severity.ERROR: "denied", Severity.WARNING: "warning", Severity.INFO: "dim"}
_EFFECT_MARKS = {"gain": ("+ ", "granted"), "lose": ("- ", "denied"), "change": ("~ ", "warning")}


def fix_rows(fixes: Sequence[Fix], granting: bool) -> list[Row]:
    rows = []
    for number, fix in enumerate(fixes, 1):
        rows.append(Row([(f"{number} ", "accent"), (fix.edit.label, "bold")], fix, wrap=2))
        rows.append(say(f"Affects {counted(fix.others, 'other subject') if fix.others else 'no one else'}.", "dim", 2))
        rows += [say(warning, "warning", 2) for warning in fix_warnings(fix, granting)]
    return rows or [say("No small edit flips this verdict.")]


def fix_warnings(fix: Fix, granting: bool) -> list[str]:
    warnings = []
    verb = "Hands out" if granting else "Takes away"
    if fix.extra >= FAR_MORE:
        warnings.append(f"{verb} far more than was asked: {counted(fix.extra, 'other node')} change.")
    if fix.is_what_if:
        warnings.append("A what-if only: that entry is transient, so the plugin that set it must drop it.")
    return warnings


def impact_rows(impact: Impact) -> list[Row]:
    lines = impact_lines(impact)
    rows = [Row([_EFFECT_MARKS[line.effect], (line.text, "")], wrap=2) for line in lines[:_MOST_IMPACT_LINES]]
    if len(lines) > _MOST_IMPACT_LINES:
        nodes = counted(impact.nodes, "node")
        rows.insert(0, say(f"In all, answers change for {counted(impact.subjects, 'subject')} and {nodes}.", "bold"))
        rows.append(
            say(f"… and {counted(len(lines) - _MOST_IMPACT_LINES, 'smaller change')}; --json lists them all.", "dim")
        )
    unread = [say(f"Not counted: {fault}", "warning") for fault in impact.faults[:3]]
    return [*(rows or [say("No one's answers change.")]), *unread, say(scope_sentence(impact), "dim")]


def diff_rows(previews: Iterable[Preview]) -> list[Row]:
    roles = {"+": "granted", "-": "denied", "@": "dim"}
    return [
        Row([(line, "bold" if number < 2 else roles.get(line[:1], ""))])
        for preview in previews
        for number, line in enumerate(preview.lines)
    ]


def problem_line(problem: Problem, place: str = "") -> Line:
    stale = " Its last good data is shown." if problem.stale else ""
    place = place or problem.place or problem.subject
    label = (f"{problem.severity}: ", _SEVERITY_ROLES[problem.severity])
    return [
        (f"{place}: " if place else "", "accent"),
        label,
        (problem.message + stale, ""),
        (f" [{problem.kind}]", "dim"),
    ]


def result_line(result: Result) -> Line:
    expectation, explanation = result.expectation, result.explanation
    where = f" in {show_contexts(expectation.contexts)}" if expectation.contexts else ""
    wanted = "granted" if expectation.granted else "denied"
    asked = f" {explanation.title if explanation else expectation.subject} {expectation.permission}{where}"
    if result.holds:
        return [mark(True), (asked, ""), (f" is {wanted}", "dim")]
    found = f"is {verdict_word(explanation).lower()}" if explanation else f"cannot be checked: {result.error}"
    return [mark(False), (asked, "bold"), (f" should be {wanted}, but {found}", "denied")]


def difference_rows(differences: Sequence[Difference], one: str, other: str) -> list[Row]:
    rows = []
    width = max(len(one), len(other))
    for difference in differences:
        rows.append(Row([(str(difference.topic), "bold")], difference.topic))
        for title, holding in ((one, difference.one), (other, difference.other)):
            rows.append(Row([(f"  {title:<{width}}  ", "dim"), *_holding(holding)], wrap=width + 6))
    return rows or [
        say(f"{one} and {other} get the same answers, over the nodes that either holds or that are described.")
    ]


def settings_rows(settings: Settings) -> list[Row]:
    """Each setting that affects answers. One that is not at its default stands out."""
    values, defaults = _setting_values(settings), _setting_values(Settings(settings.platform))
    width = _SETTING_COLUMN
    return [
        Row(
            [
                (f"{key:<{width}}  ", "dim" if value == defaults.get(key) else ""),
                (value, "" if value == defaults.get(key) else "accent bold"),
            ],
            wrap=4,
        )
        for key, value in values.items()
    ]


def _setting_values(settings: Settings) -> dict[str, str]:
    def pairs(mapping: Iterable[tuple[str, object]]) -> str:
        return ", ".join(f"{key}: {value}" for key, value in mapping) or "none"

    values = {
        "server": settings.server,
        "inheritance-traversal-algorithm": settings.traversal,
        "context-satisfy-mode": settings.satisfy_mode,
        "primary-group-calculation": settings.primary_group_mode,
        **{flag.value: str(settings.on(flag)).lower() for flag in Flag if settings.has(flag)},
        "world-rewrite": pairs(settings.world_rewrite.items()),
        "group-weight": pairs(settings.group_weights.items()),
        "meta-value-selection-default": settings.meta_default,
        "meta-value-selection": pairs(settings.meta_selection.items()),
    }
    for name, stack in (("prefix", settings.prefix), ("suffix", settings.suffix)):
        values[f"meta-formatting.{name}.format"] = ", ".join(stack.format)
        values[f"meta-formatting.{name}.duplicates"] = stack.duplicates
        values[f"meta-formatting.{name} spacers"] = (
            f'"{stack.start_spacer}" "{stack.middle_spacer}" "{stack.end_spacer}"'
        )
    return values


def _holding(holding: Holding | None) -> Line:
    if holding is None:
        return [("○ not set", "unset")]
    if isinstance(holding.value, str):
        return [*option_text(holding.value), (f" from {holding.cause.title}", "dim")]
    return [mark(holding.value), (f" by {cause_text(holding.cause)}", "")]
