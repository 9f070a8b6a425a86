"""The stored entries that a search found."""

from collections.abc import Hashable, Sequence

from permtui.insight.search import FoundEntry
from permtui.model.contexts import show_contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.permissions import plugin_of
from permtui.model.subjects import HeldEntry
from permtui.model.times import show_time
from permtui.present.as_json import Json
from permtui.present.as_json.changes import entry_json
from permtui.present.clock import from_now
from permtui.present.columns import Column
from permtui.present.entries import short_place
from permtui.present.lines import Line, mark, say
from permtui.present.lists.listing import Listing, subject_cell

NO_MATCH = "No stored entry matches."


def search_listing(data: Dataset, entries: Sequence[FoundEntry], now: float) -> Listing[FoundEntry]:
    who: Column[FoundEntry] = Column("who", lambda found: found.record.title)
    node: Column[FoundEntry] = Column("node", lambda f: _node_cell(f.entry, now), key=lambda f: f.entry.node.lower())
    contexts: Column[FoundEntry] = Column("contexts", lambda f: show_contexts(f.entry.contexts), "accent")
    file: Column[FoundEntry] = Column("file", lambda found: str(found.record.place(found.entry)), "dim")
    return Listing(
        entries,
        [
            Column("who", lambda found: subject_cell(data, found.record)),
            node,
            contexts,
            Column("runs out", lambda found: _expiry_cell(found.entry, now), key=lambda found: found.entry.expiry),
            Column("file", lambda found: short_place(found.record.place(found.entry)), "dim", rank=1),
        ],
        "entry",
        "entries",
        empty=NO_MATCH,
        about=lambda found: [say(_details(found, now), "dim")],
        identity=_identity,
        fold=lambda found: plugin_of(found.entry.node),
        stands_for=lambda found: HeldEntry(found.record.id, found.entry),
        printed=[who, node, contexts, Column("runs out", lambda found: _until(found.entry, now), "warning"), file],
        as_json=lambda: {"entries": list(map(_found_json, entries))},
        report=[
            who,
            Column("node", lambda found: found.entry.node),
            Column("value", lambda found: str(found.entry.value).lower()),
            contexts,
            Column("runs out", lambda found: show_time(found.entry.expiry) if found.entry.expiry else ""),
            file,
        ],
    )


def _identity(found: FoundEntry) -> Hashable:
    """Leave the value out, so that the cursor stays on an entry that is flipped."""
    record, entry = found
    return record.id, entry.node, entry.contexts, entry.expiry, entry.dropped


def _node_cell(entry: Entry, now: float) -> Line:
    """Show the node as it is stored, since that is what was searched."""
    role = "dim" if entry.dropped or entry.has_expired(now) else ""
    sign, colour = mark(entry.value) if entry.kind is Kind.PERMISSION or not entry.value else (" ", "")
    return [(f"{sign} ", role or colour), (entry.node, role), *([(" ●", "warning")] if entry.unsaved else [])]


def _expiry_cell(entry: Entry, now: float) -> Line:
    if not entry.expiry:
        return []
    when = from_now(entry.expiry, now)
    return [(f"ran out {when}", "dim")] if entry.has_expired(now) else [(when, "warning")]


def _until(entry: Entry, now: float) -> str:
    return f"{'ran out' if entry.has_expired(now) else 'until'} {show_time(entry.expiry)}" if entry.expiry else ""


def _details(found: FoundEntry, now: float) -> str:
    record, entry = found
    facts = [
        "unsaved" if entry.unsaved else str(record.place(entry)),
        f"{'ran' if entry.has_expired(now) else 'runs'} out {show_time(entry.expiry)}" if entry.expiry else "",
        "LuckPerms drops it for another of the same node" if entry.dropped else "",
    ]
    return " · ".join(filter(None, facts))


def _found_json(found: FoundEntry) -> Json:
    record, entry = found
    place = record.place(entry)
    return {
        "subject": record.id,
        "name": record.name or record.identifier,
        **entry_json(entry),
        "file": place.file or None,
        "line": place.line or None,
    }
