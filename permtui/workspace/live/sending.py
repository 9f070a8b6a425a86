"""Saving by commands: check, send a few, wait until the store shows them, and only then send the next."""

import time
from collections.abc import Iterator, Sequence
from itertools import groupby

from permtui.model.changes import (
    Change,
    EntryChange,
    SubjectChange,
    TrackChange,
    apply_changes,
    by_subject,
    differences,
    split_tracks,
)
from permtui.model.dataset import Dataset
from permtui.model.entries import Kind
from permtui.model.errors import InputError, SaveError
from permtui.model.problems import Scope
from permtui.model.subjects import DEFAULT_GROUP
from permtui.rules.engine import Engine
from permtui.storage.console.base import ConsoleError
from permtui.storage.source import TooLongError
from permtui.support.progress import StepProgress
from permtui.support.text import counted
from permtui.workspace.live.command_plan import CommandPlan, LpCommand, plan_commands, shown_in
from permtui.workspace.live.link import Link, open_link
from permtui.workspace.live.route import Route, methods_of
from permtui.workspace.saving.conflicts import conflicts_in
from permtui.workspace.saving.plans import Outcome
from permtui.workspace.workspace import Workspace

SHOW_SECONDS = 10.0
"""How long the store may go without showing one more of the commands that were sent."""
MOST_AT_ONCE = 100
_LOOK_SECONDS = 0.1


class NothingSentError(SaveError):
    """The console cannot be used for this save. Its commands can still be pasted."""


def commands_for(workspace: Workspace, changes: Sequence[Change]) -> CommandPlan:
    """Plan the commands for the store as it was last read."""
    if not workspace.data.origin.is_luckperms:
        raise InputError("lp commands are for LuckPerms data, and this is in permtui's own format.")
    plan = plan_commands(workspace.stored, changes)
    # LuckPerms takes a value that its database cannot hold, and deletes the one that it replaces before it finds out.
    if long := [change for change in changes if _may_be_too_long(change)]:
        try:
            workspace.saver.save(long, dry_run=True)
        except TooLongError as error:
            return plan.with_obstacle(error.cause)
        except SaveError:
            pass  # a store that permtui cannot plan for has no columns
    return plan


def can_send_whole(workspace: Workspace, route: Route, changes: Sequence[Change]) -> bool:
    """Return whether the console answers, and its commands would leave just what a direct save does."""
    plan = commands_for(workspace, changes)
    if not plan.commands or plan.remarks or _obstacle(workspace, route, plan):
        return False
    # In json-combined the server drops a group or a track that is empty, as each is after the command that creates it.
    created = (command.subject for command in plan.commands if command.words[0] in ("creategroup", "createtrack"))
    if "json-combined" in methods_of(workspace, created):
        return False
    try:
        with open_link(workspace, route) as link:
            link.prepare()
    except ConsoleError:
        return False
    return True


def undo_warning(workspace: Workspace, route: Route, changes: Sequence[Change]) -> str:
    """Return a warning if commands could make these changes but not take them back, and else nothing."""
    stored, whole = workspace.stored, workspace.completed(changes)
    plan = plan_commands(stored.over(apply_changes(stored.data, whole)), [change.inverted() for change in whole])
    obstacle = _obstacle(workspace, route, plan)
    return f"This cannot be undone by commands. {obstacle}" if obstacle else ""


def checked_plan(
    workspace: Workspace, changes: Sequence[Change], overwrite: Sequence[Change], link: Link
) -> CommandPlan:
    """Plan the commands for the store as it is now. All that can be known to fail does so before any is sent."""
    workspace.reload(None)
    data = workspace.stored.data
    faults = [problem for problem in data.problems if problem.scope is Scope.EVERYTHING]
    faults += filter(None, (data.record(subject).fault for subject in by_subject(split_tracks(changes)[1])))
    if faults:
        raise SaveError(f"{faults[0]} So the store could not show a change, and nothing was sent.")
    workspace.saver.check_overwrites(
        Outcome([], [], []).with_conflicts(conflicts_in(data, changes)), changes, overwrite
    )
    plan = commands_for(workspace, changes)
    try:
        # LuckPerms stores nothing for a player who is only in `default`, so adding one takes no command.
        only_adds_players = all(isinstance(c, SubjectChange) and c.after and data.is_player(c.subject) for c in changes)
        if reasons := plan.obstacles or ([] if plan.commands or only_adds_players else plan.remarks):
            raise ConsoleError(reasons[0])
        for command in plan.commands:
            link.line(command.words)
        if plan.commands:
            link.prepare()
    except ConsoleError as error:
        raise NothingSentError(str(error)) from None
    return plan


def send_plan(workspace: Workspace, plan: CommandPlan, link: Link, progress: StepProgress | None) -> str:
    """Send the commands, and return why that stopped short, if it did. `progress` stops it by raising ConsoleError."""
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
            late = f"The store does not show `{plan.line(missing[0])}`{more} yet, sent through {link.via}."
            return f"{failure} {late}" if failure else f"{late} If LuckPerms refused it, the server's log may say why."
        # A link that broke after the last command had arrived has cost nothing.
        if failure and done < total:
            return failure
    return ""


def changes_made(before: Dataset, now: Dataset, changes: Sequence[Change]) -> list[Change]:
    """Return what has changed of all that these changes touch. Others' changes meanwhile are not ours to undo."""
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


def awaited_changes(stored: Engine, sent: Sequence[LpCommand], intended: Sequence[Change]) -> list[Change]:
    """Return the changes whose commands have been sent, and that the store does not show."""
    unseen: dict[str, list[LpCommand]] = {}
    for command, shown in zip(sent, shown_in(stored, sent), strict=True):
        if not shown:
            unseen.setdefault(command.subject, []).append(command)
    awaited: list[Change] = []
    for subject, own in by_subject(change for change in intended if change.subject in unseen).items():
        awaited += [change for change in own if any(command.makes(change) for command in unseen[subject])] or own
    return awaited


def _may_be_too_long(change: Change) -> bool:
    """Return whether an entry is long enough to ask the database about.

    LuckPerms' own columns hold 200 characters of a node and 36 of a server's name, but an admin may widen them.
    """
    entries = change.after if isinstance(change, EntryChange) else ()
    return any(len(entry.node.encode(errors="replace")) > 200 or len(entry.conditions) > 36 for entry in entries)


def _obstacle(workspace: Workspace, route: Route, plan: CommandPlan) -> str:
    """Return the first thing that keeps these commands from going through the route's console."""
    if plan.obstacles or not route.console:
        return next(iter(plan.obstacles), "")
    try:
        with open_link(workspace, route) as link:
            for command in plan.commands:
                link.line(command.words)
    except ConsoleError as error:
        return str(error)
    return ""


def _batches(commands: Sequence[LpCommand]) -> Iterator[list[LpCommand]]:
    """Group the commands that are sent without waiting.

    A stage is shown before the next begins. The very first command goes alone, as proof that the server obeys.
    """
    most = 1
    for _, stage in groupby(commands, key=lambda command: command.stage):
        batch: list[LpCommand] = []
        for command in stage:
            if len(batch) >= most and not command.goes_with_last:
                yield batch
                batch, most = [], MOST_AT_ONCE
            batch.append(command)
        yield batch
        most = MOST_AT_ONCE


def _not_shown(workspace: Workspace, commands: Sequence[LpCommand]) -> list[LpCommand]:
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
