"""One layer of a subject, as the Data tab's table lists it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from permtui.model.changes import surplus
from permtui.model.contexts import show_contexts
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.permissions import plugin_of
from permtui.model.subjects import Record
from permtui.present.clock import from_now
from permtui.present.columns import Column
from permtui.present.entries import entry_line, unsaved_word
from permtui.present.lines import Line, Row
from permtui.rules.engine import Engine


class Selection(NamedTuple):
    layer: Layer
    entry: Entry
    implied: bool = False
    """The server adds it on loading, so there is nothing to edit."""
    removed: bool = False
    """By an unsaved edit."""

    @property
    def identity(self) -> tuple[object, ...]:
        """What tells this row from the others. It stays the same when the entry is flipped."""
        entry = self.entry
        return entry.slot, entry.text, entry.priority, entry.dropped, self.removed

    @property
    def plugin(self) -> str:
        return plugin_of(self.entry.key) if self.entry.kind is Kind.PERMISSION else ""


def layer_items(engine: Engine, record: Record, stored: Record, layer: Layer) -> list[Selection]:
    """List parents, permissions, then options. `stored` lacks the unsaved edits, which shows what they remove."""
    own = record.layer(layer)
    loaded = engine.ruleset.as_loaded(record).layer(layer)
    implied = surplus(loaded, own) if loaded is not own else []
    slots = {entry.slot for entry in own if entry.unsaved}
    removed = [e for e in surplus(stored.layer(layer), own) if e.slot not in slots] if stored is not record else []
    items = [Selection(layer, entry) for entry in own]
    items += [Selection(layer, entry, implied=True) for entry in implied]
    items += [Selection(layer, entry, removed=True) for entry in removed]
    families = {Kind.PARENT: 0, Kind.PERMISSION: 1}
    return sorted(items, key=lambda one: (families.get(one.entry.kind, 2), len(one.entry.contexts), one.entry.contexts))


def data_columns(engine: Engine, record: Record, title: str, narrow: bool) -> list[Column[Selection]]:
    """Return the table's columns. With `narrow` they run together, so that the node is never cut first."""
    misread = {e.meaning for problem in record.problems if problem.mend for e in problem.mend.remove}
    columns: list[Column[Selection]] = [
        Column(title, lambda item: _entry(engine, item), key=lambda item: (item.plugin != "", item.entry.key)),
        Column("in", lambda item: show_contexts(item.entry.contexts), "accent"),
        Column("expires", lambda item: _expiry(engine, item.entry), key=lambda i: (not i.entry.expiry, i.entry.expiry)),
        Column("", lambda item: _note(engine, item, bool(misread) and item.entry.meaning in misread), whole=True),
    ]

    def together(item: Selection) -> Line:
        return [span for column in columns if (cell := column.line(item)) for span in ((" ", ""), *cell)][1:]

    return [Column(title, together, key=columns[0].key)] if narrow else columns


def nearest_entry(items: Sequence[Selection], meaning: object, line: int = 0) -> Selection | None:
    """Find that entry, or else the one in its place or on that line."""
    present = [item for item in items if not item.removed]
    found = [item for item in present if item.entry.meaning == meaning]
    if isinstance(meaning, tuple):
        found += [i for i in present if (i.entry.meaning[:2], i.entry.contexts) == (meaning[:2], meaning[5])]
    above = [item for item in present if 0 < item.entry.line <= line]
    return found[0] if found else max(above, key=lambda item: item.entry.line, default=None)


def warning_rows(record: Record, mended: Sequence[int] = ()) -> Iterator[Row]:
    """Return the warnings above a subject's entries.

    `mended` are the lines whose problems the unsaved edits do away with.
    """
    if fault := record.fault:
        where = f"line {fault.line}: " * bool(fault.line)
        flag = "! Stale: " if fault.stale else "! Unreadable: "
        yield Row([(flag, "denied bold"), (where + fault.message, "denied")], wrap=2)
    for problem in record.problems[:3]:
        if problem.line in mended:
            yield Row([(f"✓ Line {problem.line} is mended, and not saved yet.", "granted")])
        else:
            yield Row([(f"! Misread, line {problem.line}: ", "denied bold"), (problem.message, "denied")])


def _entry(engine: Engine, item: Selection) -> Line:
    entry, is_luckperms = item.entry, engine.data.origin.is_luckperms
    is_idle = item.removed or (entry.expiry and engine.ruleset.has_expired(entry))
    role = "dim strike" if item.removed else "dim" if is_idle else ""
    if entry.kind is Kind.PARENT and entry.value:
        return [("parent ", "dim"), (entry.key.removeprefix("group:") if is_luckperms else entry.key, role or "bold")]
    if item.removed:
        return [(entry.label, role)]
    if entry.is_option and entry.value and (entry.kind is Kind.META or not is_luckperms):
        return [("meta " if is_luckperms else "option ", "dim"), *entry_line(entry, role)]
    return entry_line(entry, role)


def _expiry(engine: Engine, entry: Entry) -> Line:
    if not entry.expiry:
        return []
    when = from_now(entry.expiry, engine.now)
    return [(f"expired {when}", "warning")] if engine.ruleset.has_expired(entry) else [(when, "")]


def _note(engine: Engine, item: Selection, misread: bool) -> Line:
    entry = item.entry
    if item.removed or item.implied:
        return [("removed", "warning")] if item.removed else [("automatic", "dim")]
    notes: Line = []
    if misread:
        notes.append(("mistyped!", "denied bold"))
    if entry.dropped:
        notes.append(("duplicate", "warning"))
    if entry.kind is Kind.PARENT and not engine.data.exists(entry.key):
        notes.append(("no such group", "denied"))
    if entry.priority:
        notes.append((f"priority {entry.priority}", "dim"))
    if entry.unsaved:
        notes.append((unsaved_word(item.layer), "warning"))
    return [(f" {text}" if position else text, role) for position, (text, role) in enumerate(notes)]
