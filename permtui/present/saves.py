"""A review in words: its cautions, changes, route and impact, and what came of the save."""

from collections.abc import Iterable
from itertools import islice

from permtui.editing.slips import expiry_changes
from permtui.insight.impact.assessment import Impact
from permtui.present.impact import impact_rows
from permtui.present.lines import Row, say
from permtui.storage.source import Preview
from permtui.support.text import counted, listed
from permtui.workspace.live.saving import DryRun, SaveResult
from permtui.workspace.review import Caution, CautionKind, Review

_MOST_EXPIRIES = 10


def warning_row(text: str, role: str = "warning") -> Row:
    return Row([("! ", f"{role} bold"), (text, role)], wrap=2)


def caution_row(caution: Caution) -> Row:
    if caution.kind is CautionKind.POWER or caution.needs_force:
        return warning_row(caution.text, "denied bold")
    return warning_row(caution.text, "denied" if caution.kind in (CautionKind.PIN, CautionKind.CONFLICT) else "warning")


def review_impact_rows(review: Review, impact: Impact) -> list[Row]:
    """List whose answers change, and the entries that will end at another time, which changes none today."""
    moved = list(expiry_changes(review.changes))
    rows = [Row([("~ ", "warning"), (one.sentence(review.after.data), "")], wrap=2) for one in moved[:_MOST_EXPIRIES]]
    more = [say(f"… and {len(moved) - len(rows):,} more that end at another time.", "dim")]
    return impact_rows(impact, rows + more if len(moved) > len(rows) else rows)


def detail_rows(dry_run: DryRun, most: int) -> list[Row]:
    """List the commands, or else the diff."""
    if dry_run.plan is None:
        rows = list(islice((row for preview in dry_run.outcome.previews for row in diff_rows([preview])), most + 1))
        return [*rows[:most], say("… and more", "dim")] if len(rows) > most else rows
    lines = dry_run.plan.lines
    rows = [Row([(line, "warning" if line.startswith("#") else "accent")], wrap=4) for line in lines[:most]]
    more = [say(f"… and {len(lines) - len(rows):,} more", "dim")] if len(lines) > len(rows) else []
    return [say("For the server's console", "bold"), *rows, *more]


def route_rows(dry_run: DryRun, store: str) -> list[Row]:
    """Say which way the save will go."""
    route, outcome, plan, loading = dry_run
    key = "Saving" if outcome.needs_force or (route.doubt and not route.refusal) else "Enter"
    if not route.refusal:
        if route.is_stopped:
            then = " The server is stopped."
        elif route.console and loading:
            then = f" Then {listed(f'`{line}`' for line in loading)} through {route.console.label} makes it live."
        else:
            then = ""
        return [say(f"{key} writes to the {store} store.{then}", "dim")] if route.server else []
    if plan and plan.obstacles:
        return [warning_row(f"{plan.obstacles[0]} So this cannot go through the console. {route.refusal}")]
    if route.console and plan:
        count, via = len(plan.commands), route.console.label
        steps = " They are not one transaction: if one fails, those before it stay in effect." if count > 1 else ""
        return [say(f"{key} sends {counted(count, 'command')} through {via}, and checks the store.{steps}", "dim")]
    return [warning_row(route.why_not if route.needs_pasting else f"Saving is off. {route.refusal}")]


def saved_sentence(saved: SaveResult, what: Iterable[str], verb: str = "Saved") -> str:
    if saved.via:
        return (
            f"{verb} through {saved.via}, by {counted(len(saved.sent), 'command')}. The store shows it, so it is live."
        )
    return f"{verb} {listed(what)}. {saved.outcome.notice}".strip()


def diff_rows(previews: Iterable[Preview]) -> list[Row]:
    roles = {"+": "granted", "-": "denied", "@": "dim"}
    return [
        Row([(line, "bold" if number < 2 else roles.get(line[:1], ""))])
        for preview in previews
        for number, line in enumerate(preview.lines)
    ]
