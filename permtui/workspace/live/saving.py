"""A save or an undo by whichever route is open, and whatever then makes it live."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import NamedTuple

from permtui.model.changes import Change, EntryChange
from permtui.model.errors import InputError, SaveError
from permtui.storage.console.base import ConsoleError
from permtui.storage.source import Progress
from permtui.workspace.live.as_loaded import says_the_same
from permtui.workspace.live.command_plan import CommandPlan, plan_commands
from permtui.workspace.live.link import Link, open_link
from permtui.workspace.live.loading import have_loaded, loading_lines
from permtui.workspace.live.route import Route, route_for
from permtui.workspace.live.sending import NothingSentError, checked_plan, conflicts_in, effects, send_plan
from permtui.workspace.records.pending import save_label
from permtui.workspace.saving.saver import Outcome
from permtui.workspace.workspace import Workspace


class DryRun(NamedTuple):
    """What a save or an undo would do. To get one, nothing is written or sent."""

    route: Route
    outcome: Outcome
    plan: CommandPlan | None = None
    """If commands were asked for, or are the only way."""
    loading: Sequence[str] = ()
    """The commands that the console would get after a direct save."""

    @property
    def can_go(self) -> bool:
        """Whether permtui can carry it out, one way or the other."""
        route = self.route
        if not (route.refusal and (self.outcome.applied or route.read_only)):
            return True
        return bool(route.sends and self.plan and not self.plan.obstacles)


class SaveResult(NamedTuple):
    outcome: Outcome
    via: str = ""
    """The console that made the change, if permtui did not write it itself."""
    sent: Sequence[str] = ()

    def warning(self, *more: str) -> "SaveResult":
        return self._replace(outcome=self.outcome.warning(*more))


class PartlySavedError(SaveError):
    def __init__(self, cause: str, saved: SaveResult, left: Sequence[str]) -> None:
        super().__init__(f"{cause} {'Only a part took effect.' if saved.outcome.applied else 'Nothing took effect.'}")
        self.saved = saved
        self.left = left
        """The commands that would finish it."""


def dry_run(workspace: Workspace, changes: Sequence[Change], as_commands: bool = False) -> DryRun:
    """Find out how the changes would be saved, and what the store would make of them."""
    route = route_for(workspace, changes)
    loading = loading_lines(workspace, route, changes)
    if as_commands or _needs_commands(workspace, route):
        found = conflicts_in(workspace.stored.data, changes)
        deleted = workspace.saver.deleted_since(changes, "Saving creates it anew.")
        return DryRun(route, _outcome(changes, found, deleted), commands_for(workspace, changes), loading)
    return DryRun(route, workspace.saver.save(changes, dry_run=True), None, loading)


def dry_run_undo(workspace: Workspace, as_commands: bool = False) -> tuple[int, DryRun]:
    """Return the time of the last save, and how it would be taken back."""
    past, asked = workspace.saver.last_save()
    route = route_for(workspace, asked)
    if not (as_commands or _needs_commands(workspace, route)):
        outcome = workspace.saver.undo(dry_run=True)
        return past.time, DryRun(route, outcome, None, loading_lines(workspace, route, asked))
    changes, doubts, cause = workspace.saver.undoable(past, asked, None)
    plan = commands_for(workspace, changes)
    found = list(dict.fromkeys([*conflicts_in(workspace.stored.data, changes), *doubts]))
    return past.time, DryRun(route, _outcome(changes if plan.lines else [], found, cause)._replace(cause=cause), plan)


def commands_for(workspace: Workspace, changes: Sequence[Change]) -> CommandPlan:
    if not workspace.data.origin.is_luckperms:
        raise InputError("lp commands are for LuckPerms data, and this is in permtui's own format.")
    return plan_commands(workspace.stored, changes)


def save_changes(
    workspace: Workspace, changes: Sequence[Change], label: str, progress: Progress | None = None
) -> SaveResult:
    """Of changes that are not among the unsaved edits."""

    def write() -> Outcome:
        outcome = workspace.saver.save(changes, progress=progress, label=label)
        workspace.read_back(outcome)
        return outcome

    return _by_route(
        workspace, route_for(workspace, changes), write, partial(_send, workspace, changes, (), label, progress)
    )


def save_unsaved(
    workspace: Workspace, overwrite: Sequence[Change] = (), progress: Progress | None = None
) -> SaveResult:
    """What does not take effect stays unsaved."""
    changes, label = workspace.unsaved, save_label(workspace.unsaved_edits)

    def send(link: Link) -> SaveResult:
        workspace.hand_over(())  # or they would pass for pasted as they arrive, and enter the history twice
        try:
            saved = _send(workspace, changes, overwrite, label, progress, link)
        except PartlySavedError as error:
            applied = error.saved.outcome.applied
            ends = {change.target: change for change in applied}
            workspace.saved_outside([c for c in changes if c.target in ends and _reaches(ends[c.target], c)], applied)
            raise
        workspace.saved_outside(changes)
        return saved

    return _by_route(workspace, route_for(workspace, changes), partial(workspace.save, overwrite, progress), send)


def undo_save(workspace: Workspace, overwrite: Sequence[Change] = (), progress: Progress | None = None) -> SaveResult:
    """An undo that stops halfway stays in the history, so that the next one finishes it."""
    past, asked = workspace.saver.last_save()

    def send(link: Link) -> SaveResult:
        changes, _, _ = workspace.saver.undoable(past, asked, overwrite)
        saved = _send(workspace, changes, overwrite, None, progress, link)
        workspace.saver.forget(past)
        return saved

    route = route_for(workspace, asked)
    if _needs_commands(workspace, route) and not workspace.read_only and not commands_for(workspace, asked).lines:
        workspace.saver.forget(past)  # its commands have been pasted
        return SaveResult(_outcome())
    return _by_route(workspace, route, partial(workspace.undo_save, overwrite, progress), send)


def _needs_commands(workspace: Workspace, route: Route) -> bool:
    return workspace.data.origin.is_luckperms and bool(route.unwritable)


def _by_route(
    workspace: Workspace, route: Route, write: Callable[[], Outcome], send: Callable[[Link], SaveResult]
) -> SaveResult:
    if not _needs_commands(workspace, route):
        outcome = write()
        notice, sent = have_loaded(workspace, route, outcome.applied, outcome.notice)
        return SaveResult(outcome._replace(notice=notice), sent=sent)
    if not route.sends:
        raise NothingSentError(route.why_not)
    try:
        link = open_link(workspace, route)
    except ConsoleError as error:
        raise NothingSentError(str(error)) from None
    with link:
        return send(link)


def _send(
    workspace: Workspace,
    changes: Sequence[Change],
    overwrite: Sequence[Change],
    label: str | None,
    progress: Progress | None,
    link: Link,
) -> SaveResult:
    """With no label, as for an undo, it does not enter the history."""
    plan = checked_plan(workspace, changes, overwrite, link)
    if not plan.commands:
        return SaveResult(_outcome(), link.via)
    before, intended = workspace.stored.data, workspace.completed(changes)
    recording: AbstractContextManager[list[Change]]
    recording = nullcontext([]) if label is None else workspace.saver.recording_outside(intended, label)
    with recording as applied:
        try:
            failure = send_plan(workspace, plan, link, progress)
        except KeyboardInterrupt:
            workspace.reload(None)
            raise
        finally:
            applied += effects(before, workspace.stored.data, intended)
    saved = SaveResult(_outcome(applied, [], *plan.remarks), link.via, link.sent)
    if failure:
        raise PartlySavedError(failure, saved, plan_commands(workspace.stored, changes).lines)
    return saved


def _outcome(applied: Sequence[Change] = (), conflicts: Sequence[Change] = (), *warnings: str) -> Outcome:
    return Outcome([], list(applied), list(conflicts), warnings=tuple(filter(None, warnings)))


def _reaches(effect: Change, meant: Change) -> bool:
    if isinstance(effect, EntryChange) and isinstance(meant, EntryChange):
        arrived = all(any(says_the_same(held, entry) for held in effect.after) for entry in meant.after)
        return arrived and len(effect.after) == len(meant.after)
    return effect.after == meant.after
