"""Saving by commands: check, send a few, wait until the store shows them, and only then send the next."""

import time
from collections.abc import Iterator, Sequence
from itertools import groupby

from permtui.model.changes import Change, EntryChange, TrackChange, by_subject, differences, split_tracks
from permtui.model.conflicts import clashing
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.errors import SaveError
from permtui.model.problems import Scope
from permtui.model.subjects import DEFAULT_GROUP
from permtui.storage.console.base import ConsoleError
from permtui.storage.source import Progress
from permtui.support.text import counted
from permtui.workspace.live.command_plan import Command, CommandPlan, plan_commands, shown_in
from permtui.workspace.live.link import Link
from permtui.workspace.saving.deletions import renamed_from_nothing
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace

SHOW_SECONDS = 10.0
"""How long the store may go without showing one more of the commands that were sent."""
MOST_AT_ONCE = 100
_LOOK_SECONDS = 0.1


class NothingSentError(SaveError):
    """The console cannot be used for this save. Its commands can still be pasted."""


def conflicts_in(data: Dataset, changes: Sequence[Change]) -> list[Change]:
    return [*clashing(data, changes), *renamed_from_nothing(data, changes)]


def checked_plan(
    workspace: Workspace, changes: Sequence[Change], overwrite: Sequence[Change], link: Link
) -> CommandPlan:
    """For the store as it is now. All that can be known to fail does so here, before anything is sent."""
    workspace.reload(None)
    data = workspace.stored.data
    faults = [problem for problem in data.problems if problem.scope is Scope.EVERYTHING]
    faults += filter(None, (data.record(subject).fault for subject in by_subject(split_tracks(changes)[1])))
    if faults:
        raise SaveError(f"{faults[0]} So the store could not show a change, and nothing was sent.")
    found = conflicts_in(data, changes)
    if not set(overwrite).issuperset(found):
        raise ConflictError(found, workspace.saver.deleted_since(changes, "Saving would create it anew."))
    plan = plan_commands(workspace.stored, changes)
    try:
        if reasons := plan.obstacles or ([] if plan.commands else plan.remarks):
            raise ConsoleError(reasons[0])
        for command in plan.commands:
            link.line(command.words)
        if plan.commands:
            link.prepare()
    except ConsoleError as error:
        raise NothingSentError(str(error)) from None
    return plan


def send_plan(workspace: Workspace, plan: CommandPlan, link: Link, progress: Progress | None) -> str:
    """Why it stopped short, if it did. `progress` stops it by raising ConsoleError."""
    done, total = 0, len(plan.commands)
    for batch in _batches(plan.commands):
        failure, earlier = "", len(link.sent)
        try:
            for number, command in enumerate(batch):
                if progress and not command.goes_with_last:
                    progress(done + number, total)
                link.send(command.words, command.subject)
        except ConsoleError as error:
            failure = str(error)
        sent = batch[: len(link.sent) - earlier]
        done += len(sent)
        # At the end all are looked for again: LuckPerms can lose a change to a reload of its own.
        missing = _not_shown(workspace, plan.commands if done == total else sent)
        if missing:
            more = f" and {counted(len(missing) - 1, 'other command')}" if len(missing) > 1 else ""
            late = f"The store does not show `{plan.line(missing[0])}`{more}, sent through {link.via}."
            return (
                f"{failure} {late} A slow server may still run it."
                if failure
                else f"{late} The server's log may say why."
            )
        # A link that broke after the last command had arrived has cost nothing.
        if failure and done < total:
            return failure
    return ""


def effects(before: Dataset, now: Dataset, changes: Sequence[Change]) -> list[Change]:
    """What has really changed, of all that these changes touch. Others' changes meanwhile are not ours to undo."""
    tracks, others = split_tracks(changes)
    found: list[Change] = []
    for subject, own in by_subject(others).items():
        slots = {change.slot for change in own if isinstance(change, EntryChange)}
        moves_parents = any(slot.family == Kind.PARENT for slot in slots)
        found += (
            change
            for change in differences(before.record(subject), now.record(subject), before.blank(subject))
            if not isinstance(change, EntryChange)
            or change.slot in slots
            or (moves_parents and change.slot.key == DEFAULT_GROUP)
        )
    moved = (TrackChange(track.name, before.tracks.get(track.name), now.tracks.get(track.name)) for track in tracks)
    return found + [change for change in moved if not change.is_void]


def _batches(commands: Sequence[Command]) -> Iterator[list[Command]]:
    """A stage is shown before the next begins. The very first command goes alone, as proof that the server obeys."""
    most = 1
    for _, stage in groupby(commands, key=lambda command: command.stage):
        batch: list[Command] = []
        for command in stage:
            if len(batch) >= most and not command.goes_with_last:
                yield batch
                batch, most = [], MOST_AT_ONCE
            batch.append(command)
        yield batch
        most = MOST_AT_ONCE


def _not_shown(workspace: Workspace, commands: Sequence[Command]) -> list[Command]:
    missing, deadline = list(commands), time.monotonic() + SHOW_SECONDS
    while missing:
        time.sleep(_LOOK_SECONDS)
        is_last_look = time.monotonic() > deadline
        workspace.reload(None)
        left = [
            command for command, shown in zip(commands, shown_in(workspace.stored, commands), strict=True) if not shown
        ]
        if len(left) < len(missing):
            deadline = time.monotonic() + SHOW_SECONDS
        elif is_last_look:
            return left
        missing = left
    return []
