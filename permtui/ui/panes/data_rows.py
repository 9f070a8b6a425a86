"""One layer of a subject, as the Data tab shows it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from permtui.model.changes import surplus
from permtui.model.contexts import show_contexts
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.subjects import Record
from permtui.model.times import show_time
from permtui.present.entries import entry_line
from permtui.present.lines import Line, Row
from permtui.rules.engine import Engine

_SECTIONS: dict[str, Callable[[Entry], bool]] = {
    "Parents": lambda entry: entry.kind is Kind.PARENT,
    "Permissions": lambda entry: entry.kind is Kind.PERMISSION,
    "Options": lambda entry: entry.is_option,
}


class Selection(NamedTuple):
    layer: Layer
    entry: Entry
    implied: bool = False
    """The server adds it on loading, so there is nothing to edit."""


def layer_rows(engine: Engine, record: Record, stored: Record, layer: Layer) -> list[Row]:
    """`stored` is the record without the unsaved edits, which shows what they remove."""
    own = record.layer(layer)
    loaded = engine.ruleset.as_loaded(record).layer(layer)
    implied = surplus(loaded, own) if loaded is not own else []
    slots = {entry.slot for entry in own if entry.unsaved}
    removed = [e for e in surplus(stored.layer(layer), own) if e.slot not in slots] if stored is not record else []
    misread = {e.meaning for problem in record.problems if problem.mend for e in problem.mend.remove}
    rows = list(_warnings(record)) if layer is Layer.PERSISTENT else []
    for name, belongs in _SECTIONS.items():
        entries = sorted(
            filter(belongs, (*own, *implied, *removed)), key=lambda entry: (len(entry.contexts), entry.contexts)
        )
        rows += [Row([(name, "bold")])] if entries else []
        for contexts, group in groupby(entries, key=lambda entry: entry.contexts):
            rows += [Row([(" in ", "dim"), (show_contexts(contexts), "accent")])] if contexts else []
            for entry in group:
                margin = "  " if contexts else " "
                if removed and entry in removed:
                    rows.append(
                        Row(
                            [(margin, ""), (entry.label, "dim strike")],
                            None,
                            [("removed *", "warning")],
                            keeps_right=True,
                        )
                    )
                    continue
                is_implied = bool(implied) and entry in implied
                note = (
                    [("implied", "dim")]
                    if is_implied
                    else _note(engine, entry, bool(misread) and entry.meaning in misread)
                )
                line = entry_line(entry, "dim" if entry.expiry and engine.ruleset.has_expired(entry) else "")
                rows.append(Row([(margin, ""), *line], Selection(layer, entry, is_implied), note, keeps_right=True))
    return rows


def index_of(rows: Sequence[Row], meaning: object, line: int = 0) -> int | None:
    """The row of that entry; else of the one in its place, or on that line."""
    entries = [(i, row.target.entry) for i, row in enumerate(rows) if isinstance(row.target, Selection)]
    tests: list[Callable[[Entry], bool]] = [lambda entry: entry.meaning == meaning]
    if isinstance(meaning, tuple):
        tests.append(lambda entry: (entry.meaning[:2], entry.contexts) == (meaning[:2], meaning[5]))
    found = next((i for test in tests for i, entry in entries if test(entry)), None)
    above = [(entry.line, i) for i, entry in entries if 0 < entry.line <= line]
    return found if found is not None else max(above)[1] if above else None


def _warnings(record: Record) -> Iterator[Row]:
    if fault := record.fault:
        yield Row(
            [
                ("! Stale: " if fault.stale else "! Unreadable: ", "denied bold"),
                (f"line {fault.line}: " * bool(fault.line) + fault.message, "denied"),
            ]
        )
    for problem in record.problems[:3]:
        yield Row([(f"! Misread, line {problem.line}: ", "denied bold"), (problem.message, "denied")])


def _note(engine: Engine, entry: Entry, misread: bool) -> Line:
    notes: Line = []
    if misread:
        notes.append(("misread!", "denied bold"))
    if entry.dropped:
        notes.append(("dropped", "warning"))
    if entry.kind is Kind.PARENT and not (engine.data.find(entry.key) or engine.data.always_exists(entry.key)):
        notes.append(("missing", "denied"))
    if entry.priority:
        notes.append((f"priority {entry.priority}", "dim"))
    if entry.expiry:
        expired = engine.ruleset.has_expired(entry)
        notes.append(("expired", "warning") if expired else (f"until {show_time(entry.expiry)}", "dim"))
    if entry.unsaved:
        notes.append(("*", "warning bold"))
    return [(f" {text}" if position else text, role) for position, (text, role) in enumerate(notes)]
