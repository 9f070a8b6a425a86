"""The Effective tab: everything that holds, under a heading for each plugin."""

from collections.abc import Collection, Sequence
from itertools import groupby
from typing import NamedTuple

from permtui.insight.effective import Holding
from permtui.present.entries import option_text
from permtui.present.lines import Line, Row, mark

OPTIONS = "options "


class Fold(NamedTuple):
    plugin: str


def plugin_of(holding: Holding) -> str:
    """By convention, a permission's first part names its plugin."""
    return OPTIONS if holding.topic.is_option else holding.topic.key.partition(".")[0]


def effective_rows(holdings: Sequence[Holding], folded: Collection[str], text: str) -> list[Row]:
    text = text.strip().lower()
    shown = [h for h in holdings if text in h.topic.key or text in h.cause.title.lower()]
    rows = []
    for plugin, group in groupby(sorted(shown, key=lambda h: (h.topic.is_option, plugin_of(h))), key=plugin_of):
        members = list(group)
        is_folded = plugin in folded and not text
        denied = sum(holding.value is False for holding in members)
        counts = f" ({len(members)}{f', {denied} denied' if denied else ''})"
        rows.append(
            Row([("▸ " if is_folded else "▾ ", "dim"), (plugin.strip(), "bold"), (counts, "dim")], Fold(plugin))
        )
        rows += [] if is_folded else [Row(_line(h), h, [(_origin(h), "dim")], keeps_right=True) for h in members]
    if rows:
        return rows
    return [
        Row([("Nothing matches the filter. Esc clears it." if text else "Nothing holds in these contexts.", "dim")])
    ]


def _line(holding: Holding) -> Line:
    if isinstance(holding.value, str):
        return [(f"  {holding.topic.key} = ", ""), *option_text(holding.value)]
    return [("  ", ""), mark(holding.value), (f" {holding.topic.key}", "")]


def _origin(holding: Holding) -> str:
    cause = holding.cause
    if cause.layer in ("declared", "operator"):
        return "default" if cause.layer == "declared" else "operator"
    through = "" if holding.topic.is_option or cause.node.lower() == holding.topic.key else f" {cause.node}"
    return cause.title + (through if len(through) < 12 else "")
