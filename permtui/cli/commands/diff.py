"""permtui diff."""

import click

from permtui.cli.impact_json import counts_option, print_with_impact
from permtui.cli.options import (
    Opening,
    json_option,
    opened,
    opening_options,
)
from permtui.cli.output import Printer, progress_line, refuse_if_unreadable
from permtui.insight.diff import differences_between
from permtui.insight.impact.assessment import impact_of
from permtui.present.as_json.changes import change_json
from permtui.present.entries import change_lines
from permtui.present.impact import impact_rows
from permtui.present.lines import Row, say


@click.command("diff")
@click.argument("old", type=click.Path(readable=False))
@click.argument("new", type=click.Path(readable=False))
@opening_options
@json_option
@counts_option
def command(old: str, new: str, rules: str | None, platform: str | None, session: str | None, as_json: bool) -> int:
    """Show the entries that differ between two data sets, and who gains and loses by them."""
    opening = Opening(rules, platform, session)
    with opened(old, False, False, opening) as one, opened(new, False, False, opening) as other:
        with progress_line(other.data.players.count) as progress:
            found = differences_between(one.engine, other.engine, progress)
            refuse_if_unreadable(found.faults)
            impact = impact_of(one.engine, other.engine, found.subjects, progress)
        differs = bool(found.changes or found.others or impact.subjects)
        if as_json:
            changes = list(map(change_json, found.changes))
            print_with_impact({"changes": changes, "other": found.others}, impact)
        elif differs:
            named = ((other.data if other.data.find(c.subject) else one.data, c) for c in found.changes)
            rows = [Row(line) for data, change in named for line in change_lines(data, change)]
            Printer().rows([*rows, *map(say, found.others), Row([]), *impact_rows(impact)])
        else:
            Printer().text("No differences.")
    return int(differs)
