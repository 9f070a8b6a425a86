"""Unsaved edits as the review lists them. A bulk edit is one row, with its first changes below it."""

from collections.abc import Collection, Sequence

from permtui.model.changes import Change, EntryChange, PrimaryGroupChange, TrackChange, in_slot
from permtui.model.dataset import Dataset
from permtui.present.entries import change_rows, extent, worth_showing
from permtui.present.lines import Row, say
from permtui.support.text import counted, listed
from permtui.workspace.records.pending import PendingEdit
from permtui.workspace.workspace import Workspace

_FEW = 3


def edit_rows(
    workspace: Workspace,
    edits: Sequence[PendingEdit],
    conflicts: Collection[Change],
    unfolded: Collection[str],
    waiting: Collection[PendingEdit],
    most: int,
) -> list[Row]:
    """List the edits, with a row for a change or for a whole edit. A conflict is never folded away."""
    stored = workspace.stored.data
    # A group that is gone has one warning of its own, in place of one for each entry.
    conflicts = {
        c for c in conflicts if isinstance(c, TrackChange) or stored.is_player(c.subject) or stored.find(c.subject)
    }
    rows: list[Row] = []
    for edit in edits:
        changes = worth_showing(edit.changes)
        clashes = [change for change in edit.changes if change in conflicts] if conflicts else []
        calm = [change for change in changes if change not in conflicts] if clashes else changes
        own = [row for change in clashes[:most] for row in _conflict_rows(workspace, change)]
        if len(clashes) > most:
            own.append(say(f"! And {counted(len(clashes) - most, 'more conflict')}.", "denied bold", 2))
        is_open = edit.label in unfolded
        own += change_rows(workspace.data, calm, most if is_open else _FEW)
        if len(changes) > _FEW + 1:
            heading = [("▾ " if is_open else "▸ ", "accent"), (edit.label, "bold"), (f"  {extent(changes)}", "dim")]
            own = [Row(heading, edit, wrap=2), *(row._replace(line=[("  ", ""), *row.line], wrap=4) for row in own)]
        if own and edit in waiting:
            own[0] = own[0]._replace(line=[*own[0].line, ("  waiting", "warning")])
        rows += own
    return rows


def _conflict_rows(workspace: Workspace, change: Change) -> list[Row]:
    theirs = _theirs(workspace.stored.data, change)
    text = f"! Someone else has changed this meanwhile{f': it is now {theirs}' if theirs else ''}."
    return [*change_rows(workspace.data, [change], 1), say(text, "denied bold", 2)]


def _theirs(stored: Dataset, change: Change) -> str:
    if isinstance(change, TrackChange):
        groups = stored.tracks.get(change.name)
        return "deleted" if groups is None else " → ".join(groups) or "empty"
    record = stored.record(change.subject)
    if isinstance(change, EntryChange):
        held = in_slot(record.persistent, change.slot)
        return listed(entry.text if entry.is_option else str(entry.value).lower() for entry in held) or "unset"
    return record.primary_group if isinstance(change, PrimaryGroupChange) else ""
