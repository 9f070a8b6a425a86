"""Edits whose commands the admin was given to paste. They wait until the store shows them."""

from permtui.model.changes import Change, split_tracks
from permtui.storage.luckperms.methods import method_named
from permtui.storage.luckperms.source import LuckPermsSource
from permtui.workspace.live.command_plan import plan_commands
from permtui.workspace.records.pending import PendingEdit
from permtui.workspace.workspace import Workspace


def waiting(workspace: Workspace) -> list[PendingEdit]:
    handed_over = workspace.handed_over
    return [edit for edit in workspace.unsaved_edits if handed_over.issuperset(edit.changes)] if handed_over else []


def clear_if_shown(workspace: Workspace) -> list[PendingEdit]:
    """Clear the waiting edits that the store now shows, and return them.

    The server may have stored them in other words than a save would.
    """
    shown = [edit for edit in waiting(workspace) if _is_shown(workspace, edit.changes)]
    if shown:
        workspace.arrived([change for edit in shown for change in edit.changes])
    return shown


def _is_shown(workspace: Workspace, changes: tuple[Change, ...]) -> bool:
    stored, source = workspace.stored, workspace.source
    if stored.faults or any(stored.data.record(change.subject).fault for change in split_tracks(changes)[1]):
        return False
    # A missing file may be back in a moment, so what rests on one is left to the workspace's longer wait.
    has_files = isinstance(source, LuckPermsSource) and any(method_named(name).form for name in source.methods)
    if has_files and any(not stored.data.is_stored(change.subject) for change in changes):
        return False
    return not plan_commands(stored, changes).lines
