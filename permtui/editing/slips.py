"""Slips of the hand that a store would take without a word: a mistyped context, a shorter renewal, a cycle."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from permtui.insight.dead_contexts import dead_context
from permtui.insight.inheritance import path_between
from permtui.insight.similar_names import is_slip
from permtui.insight.wording import name_of
from permtui.model.changes import Change, EntryChange
from permtui.model.contexts import show_contexts
from permtui.model.dataset import Dataset
from permtui.model.entries import Entry, Kind
from permtui.model.times import show_time
from permtui.support.pacing import paced
from permtui.support.text import first_few

_MOST_OF_A_KIND = 3


class ExpiryChange(NamedTuple):
    """An entry that stays as it is, but for when it ends."""

    subject: str
    entry: Entry
    was: int
    """The old expiry, or 0 for never. The entry has the new one."""

    @property
    def shortens(self) -> bool:
        return 0 < self.entry.expiry < (self.was or float("inf"))

    def sentence(self, data: Dataset) -> str:
        entry = self.entry
        what = f"The parent {name_of(data, entry.key)}" if entry.kind is Kind.PARENT else entry.label
        now = f"ends on {show_time(entry.expiry)}" if entry.expiry else "never ends"
        was = f"not on {show_time(self.was)}" if self.was else "where it never did"
        return f"{what} of {name_of(data, self.subject)} now {now}, {was}."


def expiry_changes(changes: Sequence[Change]) -> Iterator[ExpiryChange]:
    """Yield the entries whose expiry the changes move."""
    edits = [change for change in changes if isinstance(change, EntryChange)]
    if not any(edit.slot.temporary for edit in edits):
        return
    old = {(edit.subject, _lasting(entry)): entry.expiry for edit in edits for entry in edit.before}
    for edit in edits:
        for entry in edit.after:
            if (was := old.get((edit.subject, _lasting(entry)), entry.expiry)) != entry.expiry:
                yield ExpiryChange(edit.subject, entry, was)


def slip_warnings(data: Dataset, changes: Sequence[Change]) -> list[str]:
    """Warn of each context that looks mistyped, and of each entry that would end sooner than it does."""
    edits = [change for change in changes if isinstance(change, EntryChange)]
    held = {entry.contexts for edit in edits for entry in edit.before}
    mistyped = []
    for contexts in dict.fromkeys(e.contexts for edit in edits for e in edit.after if e.contexts not in held):
        if dead := dead_context(data, contexts):
            mistyped.append(f"The context {show_contexts(contexts)} looks mistyped, and never applies: {dead.why}.")
    shorter = [
        f"That shortens it. {change.sentence(data)} To add to the time that is left, use --extend, or write +7d."
        for change in expiry_changes(changes)
        if change.shortens
    ]
    return [
        *first_few(mistyped, _MOST_OF_A_KIND, "more mistyped contexts."),
        *first_few(shorter, _MOST_OF_A_KIND, "more shortened expiry dates."),
    ]


def misnamed_places(data: Dataset, changes: Sequence[Change], worlds: Callable[[], Iterable[str]]) -> list[str]:
    """Warn of a world or a server that is not here, but is named nearly as one that is.

    Any other name may well be that of another server which shares the store.
    """
    edits = [change for change in changes if isinstance(change, EntryChange)]
    new = {pair for edit in edits for entry in edit.after for pair in entry.contexts if pair[0] in ("world", "server")}
    if not (new := new - {pair for edit in edits for entry in edit.before for pair in entry.contexts}):
        return []
    here = [(context.key, context.value) for context in data.static_contexts]
    here += [("world", name) for name in (*worlds(), *data.settings.world_rewrite.values())]
    warnings = []
    for key, value in sorted(new.difference(here)):
        near = [name for k, name in here if k == key and (is_slip(value, name) or name.endswith(f"_{value}"))]
        if near:
            warnings.append(f'The context {key}={value} looks mistyped: here the {key} is called "{near[0]}".')
    return first_few(warnings, _MOST_OF_A_KIND, "more mistyped contexts.")


def new_cycles(after: Dataset, changes: Sequence[Change]) -> list[str]:
    """Warn of each cycle that a new parent closes, in the data as the changes leave it."""
    cycles: dict[frozenset[str], str] = {}
    for change in paced(changes, 64):
        if isinstance(change, EntryChange) and not change.before and not after.is_player(change.subject):
            for link in change.after:
                if link.kind is Kind.PARENT and link.value and (path := path_between(after, link.key, change.subject)):
                    cycles.setdefault(frozenset(path), cycle_warning(after, change.subject, path))
    return first_few([*cycles.values()], _MOST_OF_A_KIND, "more cycles.")


def cycle_warning(data: Dataset, subject: str, path: Sequence[str]) -> str:
    """Word the warning for a cycle. `path` leads from the subject's new parent back to the subject."""
    return f"That makes a cycle: {' → '.join(name_of(data, step) for step in [subject, *path])}."


def _lasting(entry: Entry) -> object:
    return entry._replace(expiry=0).meaning
