"""The contexts that exist: which are active for a subject, what gives them, and how many entries need them."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from permtui.insight.dead_contexts import dead_context
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts, Pair, show_contexts
from permtui.model.subjects import DEFAULT_GROUP, Record
from permtui.present.columns import Column
from permtui.present.lines import Line, say
from permtui.present.lists.listing import Listing, Why
from permtui.rules.calculators import calculator_name
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import counted, listed


class KnownContext(NamedTuple):
    pair: Pair
    source: str
    """The file or calculator that makes it active for the subject. It is empty for one that is not active."""
    entries: int
    """How many entries apply only in it."""
    fault: str
    """Why it can never be active, if so."""


def contexts_listing(engine: Engine, subject: str = "", typed: Contexts = (), asked: str = "") -> Listing[KnownContext]:
    """List the active contexts first. Enter asks `asked` again in the one under the cursor."""
    data = engine.data
    situation = engine.situation(data.record(subject) if subject else data.blank(DEFAULT_GROUP), typed)
    sources = {(context.key, context.value): context.source for context in situation.sources}
    needed = Counter(pair for record in paced(data.everyone()) for pair in _needed_by(record))
    pairs = {*sources, *needed, *(pair for contexts in data.session_contexts.values() for pair in contexts)}
    items = [
        KnownContext(
            pair, sources.get(pair, ""), needed[pair], dead.why if (dead := dead_context(data, (pair,))) else ""
        )
        for pair in sorted(pairs, key=lambda pair: (pair not in sources, pair))
    ]
    calculators = [calculator_name(calculator) for calculator in engine.calculators]
    installed = f"Installed calculators: {listed(calculators)}." if calculators else "No calculator is installed."
    active = f"active for {name_of(data, subject)}" if subject else "active for all"
    columns: list[Column[KnownContext]] = [
        Column("context", lambda one: show_contexts([one.pair]), whole=True),
        Column(active, _source_cell, whole=True),
        Column("needed by", _entries_cell, "dim", key=lambda one: -one.entries),
        Column("never active", lambda one: one.fault, "warning", rank=1),
    ]
    return Listing(
        items,
        columns,
        "context",
        empty="No entry names a context, and none is active.",
        faults=situation.doubts,
        notes=[say(f"{installed} A running server's plugins may add contexts of their own.", "dim")],
        about=lambda one: [say(f"It is never active: {one.fault}.", "warning")] if one.fault else [],
        opens=lambda one: Why(subject, asked, show_contexts([one.pair])) if subject else None,
        enter="ask there",
        identity=lambda one: one.pair,
        is_titled=True,
        as_json=lambda: {
            "subject": subject or None,
            "calculators": calculators,
            "contexts": [
                {"key": key, "value": value, "active": bool(source), "source": source or None, "entries": entries}
                for (key, value), source, entries, _ in items
            ],
        },
    )


def _needed_by(record: Record) -> Iterator[Pair]:
    return (pair for entry in (*record.persistent, *record.transient) for pair in entry.contexts)


def _source_cell(context: KnownContext) -> Line:
    return [("yes", "granted"), (f", from {context.source}", "")] if context.source else [("no", "dim")]


def _entries_cell(context: KnownContext) -> str:
    return counted(context.entries, "entry", "entries") if context.entries else ""
