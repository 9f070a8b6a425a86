"""A found entry, as the cells of a row."""

from permtui.insight.search import Found
from permtui.model.entries import Entry, Kind
from permtui.model.times import show_time
from permtui.present.durations import from_now
from permtui.present.lines import Line, mark


def node_cell(entry: Entry, now: float) -> Line:
    """As it is stored, since that is what was searched."""
    role = "dim" if entry.dropped or entry.has_expired(now) else ""
    sign, colour = mark(entry.value) if entry.kind is Kind.PERMISSION or not entry.value else (" ", "")
    return [(f"{sign} ", role or colour), (entry.node, role), *([(" ●", "warning")] if entry.unsaved else [])]


def expiry_cell(entry: Entry, now: float) -> Line:
    if not entry.expiry:
        return []
    when = from_now(entry.expiry, now)
    return [(f"ran out {when}", "dim")] if entry.has_expired(now) else [(when, "warning")]


def found_sentence(found: Found, now: float) -> str:
    """What its row has no room for."""
    record, entry = found
    facts = [
        "unsaved" if entry.unsaved else str(record.place(entry)),
        f"{'ran' if entry.has_expired(now) else 'runs'} out {show_time(entry.expiry)}" if entry.expiry else "",
        "LuckPerms drops it for another of the same node" if entry.dropped else "",
    ]
    return " · ".join(filter(None, facts))
