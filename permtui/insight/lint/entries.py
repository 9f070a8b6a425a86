"""What is wrong with one entry, or between two of the same subject."""

from collections.abc import Iterator
from itertools import islice

from permtui.insight.dead_contexts import dead_context
from permtui.insight.lint.misspellings import Misspellings
from permtui.insight.malformed_nodes import looks_mistaken, mistake_in
from permtui.insight.wording import described, label_of
from permtui.model.contexts import show_contexts
from permtui.model.dataset import Rules
from permtui.model.entries import Entry, Kind, Layer
from permtui.model.problems import Mend, Problem, Severity
from permtui.model.subjects import Record, collection_of, identifier_of
from permtui.model.times import show_time
from permtui.rules.engine import Engine
from permtui.support.pacing import paced
from permtui.support.text import did_you_mean

_MOST_SUGGESTED_FROM = 300


def about_entry(
    record: Record, entry: Entry, kind: str, severity: Severity, message: str, mend: Mend | None = None, cause: str = ""
) -> Problem:
    """Return a problem that points at one entry of the subject."""
    about = entry.node if entry.is_option else entry.label.removeprefix("group:")
    return Problem(kind, severity, message, *record.place(entry), record.id, mend, about=about, cause=cause)


class EntryChecks:
    def __init__(self, engine: Engine, misspellings: Misspellings) -> None:
        self._engine = engine
        self._data = engine.data
        self._misspellings = misspellings
        self._advice: dict[str, str] = {}
        self._keys: dict[str, set[str]] = {}

    def of(self, record: Record) -> Iterator[Problem]:
        for layer in Layer:
            entries = record.layer(layer)
            for entry in paced(entries, 20):
                if problem := self._of_entry(record, entry):
                    yield problem if layer is Layer.PERSISTENT else problem._replace(mend=None)
            if layer is Layer.PERSISTENT or record.collection != "role-template":
                yield from self._rivals(record, entries, layer)

    def _of_entry(self, record: Record, entry: Entry) -> Problem | None:
        if self._engine.ruleset.has_expired(entry):
            message = f"The {described(self._data, entry)} expired on {show_time(entry.expiry)}. Remove or renew it."
            return about_entry(record, entry, "expired", Severity.INFO, message, Mend((entry,)))
        found = None
        if entry.kind is Kind.PARENT and entry.value:
            found = self._of_parent(record, entry)
        elif entry.kind is Kind.PERMISSION:
            found = self._of_permission(record, entry)
        return found or (self._of_contexts(record, entry) if entry.contexts else None)

    def _of_permission(self, record: Record, entry: Entry) -> Problem | None:
        if looks_mistaken(entry.node, self._engine.rules) and (found := mistake_in(self._engine, record, entry, True)):
            mend = Mend((entry,), (found.meant,)) if found.meant else None
            return about_entry(record, entry, "malformed-node", Severity.WARNING, found.message, mend, found.cause)
        right = self._misspellings.meant_by(entry.key)
        if right and right not in self._keys_of(record):
            message = f"{entry.label} is one slip away from {right}. If that is what is meant, respell it."
            mend = Mend((entry,), (entry._replace(key=right, node=right),))
            return about_entry(
                record, entry, "similar-node", Severity.WARNING, message, mend, _misspelling(entry.key, right)
            )
        return None

    def _keys_of(self, record: Record) -> set[str]:
        if record.id not in self._keys:
            self._keys[record.id] = {entry.key for entry in record.persistent}
        return self._keys[record.id]

    def _of_parent(self, record: Record, link: Entry) -> Problem | None:
        data = self._data
        if collection_of(link.key) == "role-template":
            message = f"{link.key} is advice that changes with the plugins, not a parent. Copy its permissions instead."
            return about_entry(record, link, "role-template-parent", Severity.WARNING, message)
        if data.exists(link.key):
            return None
        if link.key not in self._advice:
            kin = islice((s for s in data.records if collection_of(s) == collection_of(link.key)), _MOST_SUGGESTED_FROM)
            advice = did_you_mean(identifier_of(link.key), map(identifier_of, kin))
            self._advice[link.key] = advice or " Create it, or remove the link."
        message = f"The parent {label_of(data, link)} does not exist, and is skipped.{self._advice[link.key]}"
        return about_entry(record, link, "missing-parent", Severity.ERROR, message, Mend((link,)))

    def _of_contexts(self, record: Record, entry: Entry) -> Problem | None:
        dead = dead_context(self._data, entry.contexts)
        if dead is None:
            return None
        message = f"The {described(self._data, entry)} never applies in {show_contexts(entry.contexts)}: {dead.why}."
        mend = None if dead.meant is None else Mend((entry,), (entry._replace(contexts=dead.meant),))
        cause = f"entries that never apply in {show_contexts(entry.contexts)} ({dead.why})"
        return about_entry(record, entry, "never-matches", Severity.WARNING, message, mend, cause)

    def _rivals(self, record: Record, entries: tuple[Entry, ...], layer: Layer) -> Iterator[Problem]:
        if len({entry.node.lower() for entry in entries}) == len(entries):
            return
        first: dict[object, Entry] = {}
        for entry in entries:
            other = first.setdefault((entry.slot, entry.text, entry.priority), entry)
            if other is entry:
                continue
            label = label_of(self._data, entry)
            where = f" on line {record.place(other).line}" if other.line else ""
            if other.value != entry.value:
                tie = "The denial wins" if self._engine.rules is Rules.SPONGE else "Only one of them counts"
                message = f"{label} is {_word(entry)} here and {_word(other)}{where}. {tie}: remove the other."
                yield about_entry(record, entry, "conflict", Severity.ERROR, message)
            elif other.meaning == entry.meaning and layer is Layer.PERSISTENT:
                message = f"{label} is already{where or ' there'}. Remove this one."
                yield about_entry(record, entry, "redundant", Severity.INFO, message, Mend((entry,), (other,)))


def _misspelling(typed: str, right: str) -> str:
    parts = zip(typed.split("."), right.split("."), strict=False)
    wrong, meant = next((pair for pair in parts if pair[0] != pair[1]), (typed, right))
    return f'nodes that have "{wrong}" where "{meant}" may be meant'


def _word(entry: Entry) -> str:
    return "granted" if entry.value else "denied"
