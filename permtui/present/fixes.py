"""Suggested fixes, as rows."""

from collections.abc import Sequence

from permtui.editing.fixes import Fix
from permtui.insight.audit import gain_sentences
from permtui.insight.gates import Cure
from permtui.model.contexts import show_contexts
from permtui.present.lines import Line, Row, say
from permtui.support.text import counted, listed

BYPASS_WARNING = "A bypass is a power: it lifts far more than this one refusal."
NO_FIX = "No small, harmless edit flips this verdict."


def fix_rows(fixes: Sequence[Fix | Cure], granting: bool) -> list[Row]:
    rows = []
    for number, fix in enumerate(fixes, 1):
        rows.append(Row([(f"{number} ", "accent"), (fix_label(fix), "bold")], fix, wrap=2))
        if isinstance(fix, Cure):
            rows += cure_rows(fix, indent=2)
            continue
        rows.append(say(fix_reach(fix), "dim", 2))
        rows += [say(warning, "warning", 2) for warning in fix_warnings(fix, granting)]
    return rows or [say(NO_FIX)]


def fix_label(fix: Fix | Cure) -> str:
    return fix.text if isinstance(fix, Cure) else fix.edit.label


def cure_rows(cure: Cure, indent: int = 0) -> list[Row]:
    """Return the command to run, the node to set or the line to open, and the warning that goes with a bypass."""
    node = f"{'Grant' if cure.value else 'Deny'} {cure.node}" if cure.node else ""
    rows = [say(way, "accent", indent) for way in (*cure.command.splitlines(), node, str(cure.place)) if way]
    return rows + [say(BYPASS_WARNING, "warning", indent)] * cure.is_bypass


def fix_reach(fix: Fix) -> str:
    affects = f"Affects {counted(fix.others, 'other') if fix.others else 'no one else'}."
    if fix.mends_rank and not fix.repairs:
        also = f"That goes for {fix.who_else} too." if fix.who_else else "Affects no other player today."
        affects = f"Mends the rank. {also}"
    affects += f" Changes {counted(fix.extra, 'other node')} too." if fix.extra and not fix.is_broad else ""
    affects += f" The answer changes in {show_contexts(fix.there)}." if fix.there else ""
    return f"Repairs the faulty line. {affects}" if fix.repairs else affects


def fix_flag(fix: Fix | Cure) -> Line:
    """Return the most telling thing about the fix, in a word or two."""
    if isinstance(fix, Cure):
        way = "node" if fix.node else "command" if fix.command else "file" if fix.place.file else ""
        return [("dangerous", "denied") if fix.is_bypass else (way, "dim")]
    if fix.powers:
        return [("dangerous", "denied")]
    if fix.is_what_if:
        return [("what-if", "warning")]
    if fix.is_broad:
        return [("too broad", "warning")]
    return [("in doubt", "warning")] if fix.cautions else [("repair", "granted")] if fix.repairs else []


def fix_warnings(fix: Fix, granting: bool) -> list[str]:
    warnings = [*gain_sentences(fix.powers), *fix.cautions]
    if fix.is_broad:
        verb = "Hands out" if granting else "Takes away"
        wildcards = (
            f", with all that {listed(fix.wildcards, most=3)} {'covers' if len(fix.wildcards) == 1 else 'cover'}"
        )
        changed = counted(fix.extra, "other node") + (wildcards if fix.wildcards else "")
        warnings.append(f"{verb} far more than was asked: {changed}.")
    if fix.is_what_if:
        warnings.append("A what-if only: that entry is transient, so the plugin that set it must drop it.")
    return warnings
