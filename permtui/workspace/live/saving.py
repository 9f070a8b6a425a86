"""A save or an undo by whichever route is open, and whatever then makes it live."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext
from typing import NamedTuple

from permtui.model.changes import Change
from permtui.model.errors import Extent, SaveError
from permtui.storage.console.base import ConsoleError
from permtui.support.progress import StepProgress
from permtui.workspace.live.command_plan import CommandPlan, plan_commands
from permtui.workspace.live.link import Link, open_link
from permtui.workspace.live.loading import (
    erased_by_server,
    loading_lines,
    loading_warnings,
    make_server_load,
    watch_seconds,
)
from permtui.workspace.live.route import Route, route_for
from permtui.workspace.live.sending import (
    NothingSentError,
    awaited_changes,
    can_send_whole,
    changes_made,
    checked_plan,
    commands_for,
    send_plan,
    undo_warning,
)
from permtui.workspace.records.agreement import reaches
from permtui.workspace.records.pending import revised, save_label
from permtui.workspace.records.player_names import remember_names, teach_names
from permtui.workspace.saving.conflicts import conflicts_in
from permtui.workspace.saving.plans import Outcome
from permtui.workspace.saving.saver import ConsoleSave
from permtui.workspace.workspace import Workspace

_ENDINGS = {
    Extent.NOTHING: "Nothing took effect.",
    Extent.PART: "Only a part took effect.",
    Extent.UNKNOWN: "A slow server may still run it, so how much takes effect is not known yet.",
}
_ERASED = "The server has written its own older copy over this save."
_MOST_RACING_CHANGES = 1_000
"""Each command has the server write a whole combined file. A larger edit is better written at once."""


class DryRun(NamedTuple):
    """A dry run is what a save or an undo would do. To get one, nothing is written and no command is sent."""

    route: Route
    outcome: Outcome
    plan: CommandPlan | None = None
    """There is a plan only if commands were asked for, or are the only way."""
    loading: Sequence[str] = ()
    """The commands that the console would get after a direct save."""

    @property
    def can_go(self) -> bool:
        """Return whether permtui can carry it out, one way or the other."""
        route = self.route
        if not (route.refusal and (self.outcome.applied or route.read_only)):
            return True
        return bool(route.sends and self.plan and not self.plan.obstacles)


class SaveResult(NamedTuple):
    outcome: Outcome
    via: str = ""
    """The console that made the change, if permtui did not write it itself."""
    sent: Sequence[str] = ()
    extent: Extent = Extent.ALL

    def warning(self, *more: str) -> "SaveResult":
        return self._replace(outcome=self.outcome.warning(*more))


class PartlySavedError(SaveError):
    """A save was begun, and the store does not hold all of it."""

    def __init__(self, cause: str, saved: SaveResult, left: Sequence[str]) -> None:
        so_far = " A part has taken effect." if saved.extent is Extent.UNKNOWN and saved.outcome.applied else ""
        super().__init__(f"{cause} {_ENDINGS[saved.extent]}{so_far}")
        self.extent = saved.extent
        self.saved = saved
        self.left = left
        """The commands that would finish it."""


class ErasedSaveError(PartlySavedError):
    """A direct save was made, and the running server then wrote over it."""

    def __init__(self, saved: SaveResult, erased: Sequence[Change], left: Sequence[str]) -> None:
        super().__init__(_ERASED, saved, left)
        self.erased = erased


def dry_run(workspace: Workspace, changes: Sequence[Change], as_commands: bool = False) -> DryRun:
    """Find out how the changes would be saved, and what the store would make of them."""
    route = _chosen_route(workspace, changes)
    loading = loading_lines(workspace, route, changes)
    if not (as_commands or _needs_commands(workspace, route)):
        outcome = workspace.saver.save(changes, dry_run=True)
        return DryRun(route, outcome.warning(*loading_warnings(workspace, route, outcome.applied)), None, loading)
    plan = commands_for(workspace, changes)
    outcome = _outcome(changes, workspace.saver.deleted_since(changes, "Saving creates it anew."))
    if plan.commands and not plan.obstacles and _needs_commands(workspace, route):
        outcome = outcome.warning(*(plan.remarks if route.sends else ()), undo_warning(workspace, route, changes))
    return DryRun(route, outcome.with_conflicts(conflicts_in(workspace.stored.data, changes)), plan, loading)


def dry_run_undo(workspace: Workspace, as_commands: bool = False) -> tuple[int, DryRun]:
    """Return the time of the last save, and how it would be taken back."""
    past, asked = workspace.saver.last_save()
    route = _chosen_route(workspace, asked)
    if not (as_commands or _needs_commands(workspace, route)):
        outcome = workspace.saver.undo(dry_run=True)
        outcome = outcome.warning(*loading_warnings(workspace, route, outcome.applied))
        return past.time, DryRun(route, outcome, None, loading_lines(workspace, route, asked))
    changes, doubts = workspace.saver.undoable(past, asked, None)
    plan = commands_for(workspace, changes)
    outcome = _outcome(changes if plan.commands or plan.obstacles else [], doubts.cause, *plan.remarks)
    outcome = outcome.with_conflicts(conflicts_in(workspace.stored.data, changes)).with_conflicts(doubts)
    return past.time, DryRun(route, outcome, plan)


def save_changes(
    workspace: Workspace,
    changes: Sequence[Change],
    label: str,
    progress: StepProgress | None = None,
    force: bool = False,
) -> SaveResult:
    """Save changes that are not among the unsaved edits. `force` is the admin's word that the server is stopped."""

    def write() -> Outcome:
        outcome = workspace.saver.save(changes, progress=progress, label=label, force=force)
        workspace.read_back(outcome)
        return outcome

    try:
        return _by_route(workspace, changes, write, lambda link: _send(workspace, changes, (), label, progress, link))
    except ErasedSaveError as error:
        _forget_if_all_erased(workspace, error)
        raise


def save_unsaved(
    workspace: Workspace, overwrite: Sequence[Change] = (), progress: StepProgress | None = None, force: bool = False
) -> SaveResult:
    """Save the unsaved edits. What does not take effect stays unsaved."""
    changes, edits = workspace.unsaved, workspace.unsaved_edits

    def send(link: Link) -> SaveResult:
        workspace.hand_over(())  # or they would pass for pasted as they arrive, and enter the history twice
        try:
            saved = _send(workspace, changes, overwrite, save_label(edits), progress, link)
        except PartlySavedError as error:
            applied = error.saved.outcome.applied
            ends = {change.target: change for change in applied}
            workspace.saved_outside([c for c in changes if c.target in ends and reaches(ends[c.target], c)], applied)
            raise
        workspace.saved_outside(changes)
        return saved

    try:
        return _by_route(workspace, changes, lambda: workspace.save(overwrite, progress, force), send)
    except ErasedSaveError as error:
        _forget_if_all_erased(workspace, error)
        erased = {change.target for change in error.erased}
        for edit in revised(edits, lambda change: change if change.target in erased else None):
            workspace.stage(*edit)
        raise


def undo_save(
    workspace: Workspace, overwrite: Sequence[Change] = (), progress: StepProgress | None = None, force: bool = False
) -> SaveResult:
    """Take back the last save. An undo that stops halfway stays in the history, so that the next one finishes it."""
    saver = workspace.saver
    past, asked = saver.last_save()

    def send(link: Link) -> SaveResult:
        changes, _ = saver.undoable(past, asked, overwrite)
        saved = _send(workspace, changes, overwrite, None, progress, link)
        saver.forget(past)
        return saved

    if _needs_commands(workspace, route_for(workspace, asked)) and not workspace.read_only:
        plan = commands_for(workspace, asked)
        # Its commands have been pasted, or all that is left is what the server would not load anyway.
        if not plan.commands and not plan.obstacles:
            saver.undoable(past, asked, overwrite)
            saver.forget(past)
            return SaveResult(_outcome([], *plan.remarks))
    try:
        return _by_route(workspace, asked, lambda: workspace.undo_save(overwrite, progress, force), send)
    except ErasedSaveError as error:
        standing = [change.inverted() for change in error.erased]
        with saver.recording_outside(standing, past.label) as save:
            save.applied += standing
        raise


def _chosen_route(workspace: Workspace, changes: Sequence[Change]) -> Route:
    """Return the route. Where writing the store has a risk, that is the console, if it answers and can do it all."""
    route = route_for(workspace, changes)
    risk = route.doubt or (route.race if len(changes) <= _MOST_RACING_CHANGES and not route.unwritable else "")
    if not risk or route.read_only:
        return route
    return route._replace(unwritable=risk if route.console and can_send_whole(workspace, route, changes) else "")


def _needs_commands(workspace: Workspace, route: Route) -> bool:
    return workspace.data.origin.is_luckperms and bool(route.unwritable)


def _by_route(
    workspace: Workspace, changes: Sequence[Change], write: Callable[[], Outcome], send: Callable[[Link], SaveResult]
) -> SaveResult:
    route = _chosen_route(workspace, changes)
    if not _needs_commands(workspace, route):
        return _write(workspace, route, changes, write)
    if not route.sends:
        raise NothingSentError(route.why_not)
    try:
        link = open_link(workspace, route)
    except ConsoleError as error:
        raise NothingSentError(str(error)) from None
    with link:
        return send(link)


def _write(workspace: Workspace, route: Route, changes: Sequence[Change], write: Callable[[], Outcome]) -> SaveResult:
    """Write the store, have the server load it, and read it again where the server could have written over it."""
    seconds = watch_seconds(workspace, route, changes)
    outcome = write()
    notice, sent = make_server_load(workspace, route, outcome)
    if seconds is not None and (erased := erased_by_server(workspace, outcome.applied, seconds)):
        standing = [change for change in outcome.applied if change not in erased]
        saved = SaveResult(outcome._replace(applied=standing, notice=""), "", sent, _extent_of(standing))
        raise ErasedSaveError(saved, list(erased), plan_commands(workspace.stored, list(erased)).lines)
    return SaveResult(outcome._replace(notice=notice), sent=sent)


def _forget_if_all_erased(workspace: Workspace, error: ErasedSaveError) -> None:
    past = next(workspace.saver.past_saves(), None)
    if past and {change.target for change in past.changes} == {change.target for change in error.erased}:
        workspace.saver.forget(past)


def _send(
    workspace: Workspace,
    changes: Sequence[Change],
    overwrite: Sequence[Change],
    label: str | None,
    progress: StepProgress | None,
    link: Link,
) -> SaveResult:
    """Save by commands. With no label, as for an undo, it does not enter the history."""
    plan = checked_plan(workspace, changes, overwrite, link)
    remember_names(workspace.state, workspace.stored.data, changes)
    if teach_names(workspace.state, workspace.stored.data, workspace.source):
        workspace.reload()
    if not plan.commands:
        return SaveResult(_outcome([], *plan.remarks), link.via)
    before, intended = workspace.stored.data, workspace.completed(changes)
    with nullcontext(ConsoleSave()) if label is None else workspace.saver.recording_outside(intended, label) as save:
        try:
            failure = send_plan(workspace, plan, link, progress)
        except KeyboardInterrupt:
            workspace.reload(None)
            raise
        finally:
            save.applied += changes_made(before, workspace.stored.data, intended)
            save.awaited += awaited_changes(workspace.stored, plan.commands[: len(link.sent)], intended)
    saved = SaveResult(_outcome(save.applied, *plan.remarks), link.via, link.sent)
    if failure:
        saved = saved._replace(extent=Extent.UNKNOWN if save.awaited else _extent_of(save.applied))
        raise PartlySavedError(failure, saved, plan_commands(workspace.stored, changes).lines)
    return saved


def _extent_of(applied: Sequence[Change]) -> Extent:
    return Extent.PART if applied else Extent.NOTHING


def _outcome(applied: Sequence[Change] = (), *warnings: str) -> Outcome:
    return Outcome([], list(applied), []).warning(*warnings)
