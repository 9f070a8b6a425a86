"""The review that comes before every save: of the unsaved edits, of one edit, or of taking the last save back."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from permtui.editing.editor import Edit
from permtui.editing.slips import misnamed_places, new_cycles, slip_warnings
from permtui.insight.audit import power_warnings
from permtui.insight.expectations import broken_by
from permtui.insight.impact.assessment import Impact, impact_of
from permtui.model.changes import Change, apply_changes
from permtui.model.errors import DataError, NotSavedError
from permtui.model.expectations import Expectation
from permtui.model.times import show_time
from permtui.rules.engine import Engine
from permtui.support.debug_log import debug
from permtui.support.progress import Progress, StepProgress
from permtui.workspace.live.saving import (
    DryRun,
    SaveResult,
    dry_run,
    dry_run_undo,
    save_changes,
    save_unsaved,
    undo_save,
)
from permtui.workspace.records.pending import save_label
from permtui.workspace.saving.dangling import dangling_warnings
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace


class CautionKind(StrEnum):
    """A caution is about one of these. They are shown in this order."""

    POWER = "power"
    PIN = "pin"
    CONFLICT = "conflict"
    EDIT = "edit"
    MISSING_GROUP = "missing-group"
    STORE = "store"


class Caution(NamedTuple):
    """A caution is something that the admin must see before a save."""

    kind: CautionKind
    text: str
    needs_force: bool = False
    """Whether seeing it is not enough, because the save could lose data: the admin must also say so."""
    changes: tuple[Change, ...] = ()
    """For a conflict, the changes that would overwrite someone else's."""


class Reviewed(Enum):
    """A review is of one of these."""

    UNSAVED = auto()
    EDIT = auto()
    UNDO = auto()


class Review(NamedTuple):
    """A review says what a save would do, and what speaks against it. Making one writes and sends nothing."""

    of: Reviewed
    label: str
    changes: Sequence[Change]
    dry_run: DryRun
    before: Engine
    after: Engine
    cautions: Sequence[Caution] = ()

    @property
    def subjects(self) -> set[str]:
        return {change.subject for change in self.changes}

    def texts(self, *kinds: CautionKind) -> list[str]:
        """Return the text of each caution of these kinds."""
        return [caution.text for caution in self.cautions if caution.kind in kinds]

    def printed_cautions(self, force: bool, overwrites: bool = False) -> list[Caution]:
        """Return the cautions that a script gets past by printing them. The others stop its save."""
        cautions = [caution for caution in self.cautions if force or not caution.needs_force]
        return [caution for caution in cautions if overwrites or caution.kind is not CautionKind.CONFLICT]

    def impact(self, progress: Progress | None = None) -> Impact:
        """Work out whose answers change. This may read every player, so no save waits for it."""
        return impact_of(self.before, self.after, self.subjects, progress)


class UnseenCautionError(NotSavedError):
    """A save was asked for with a caution that the admin has not seen, or not overruled."""


def review_edit(
    workspace: Workspace, edit: Edit, as_commands: bool = False, progress: Progress | None = None
) -> Review:
    """Review an edit that is not among the unsaved ones, as a subcommand or a program makes it."""
    found = dry_run(workspace, edit.changes, as_commands)
    return _review(workspace, Reviewed.EDIT, edit, found, (), progress)


def review_unsaved(
    workspace: Workspace, as_commands: bool = False, progress: Progress | None = None, pins: Iterable[Expectation] = ()
) -> Review:
    """Review the explorer's unsaved edits. `pins` are checked beside those that the data has."""
    edits = workspace.unsaved_edits
    edit = Edit(save_label(edits), tuple(workspace.unsaved), tuple(text for one in edits for text in one.warnings))
    return _review(workspace, Reviewed.UNSAVED, edit, dry_run(workspace, edit.changes, as_commands), pins, progress)


def review_undo(
    workspace: Workspace, as_commands: bool = False, progress: Progress | None = None, pins: Iterable[Expectation] = ()
) -> Review:
    """Review taking back the last save."""
    saved_at, found = dry_run_undo(workspace, as_commands)
    edit = Edit(f"Take back the save of {show_time(saved_at)}", tuple(found.outcome.applied))
    return _review(workspace, Reviewed.UNDO, edit, found, pins, progress)


def check_seen(review: Review, seen: Collection[Caution]) -> None:
    """Raise for the first caution that is not in `seen`. A conflict raises `ConflictError`."""
    unseen = [caution for caution in review.cautions if caution not in seen]
    if conflict := next((caution for caution in unseen if caution.kind is CautionKind.CONFLICT), None):
        raise ConflictError(conflict.changes, review.dry_run.outcome.cause)
    if unseen:
        raise UnseenCautionError(unseen[0].text)


def commit(
    workspace: Workspace, review: Review, seen: Collection[Caution], progress: StepProgress | None = None
) -> SaveResult:
    """Save what was reviewed. Raises if it has a caution that the admin has not seen.

    Only a conflict that was seen is overwritten. One that has arisen since the review stops the save.
    """
    check_seen(review, seen)
    overwrite = [change for caution in review.cautions for change in caution.changes]
    force = any(caution.needs_force and caution.kind is CautionKind.STORE for caution in review.cautions)
    route = review.dry_run.route
    can_save = not route.refusal or route.sends
    no_backup = workspace.backups.before(review.before, review.changes, review.label) if can_save else ""
    debug("saving", of=review.of, changes=len(review.changes), server=route.state.running, sends=route.sends)
    if review.of is Reviewed.EDIT:
        result = save_changes(workspace, review.changes, review.label, progress, force)
    elif review.of is Reviewed.UNDO:
        result = undo_save(workspace, overwrite, progress, force)
    elif set(review.changes).issuperset(workspace.unsaved):
        result = save_unsaved(workspace, overwrite, progress, force)
    else:
        raise NotSavedError("There are unsaved edits that were not reviewed.")
    debug("saved", changes=len(result.outcome.applied), commands=len(result.sent))
    return result.warning(*review.texts(CautionKind.MISSING_GROUP), no_backup)


def _review(
    workspace: Workspace,
    of: Reviewed,
    edit: Edit,
    found: DryRun,
    pins: Iterable[Expectation],
    progress: Progress | None,
) -> Review:
    before = workspace.stored
    # The explorer's engine has these very changes already, and much of it worked out.
    is_staged = of is Reviewed.UNSAVED and workspace.changes == edit.changes
    after = workspace.engine if is_staged else before.over(apply_changes(before.data, edit.changes))
    review = Review(of, edit.label, edit.changes, found, before, after)
    by_text: dict[str, Caution] = {}
    slips = [] if of is Reviewed.UNDO else _slips(workspace, edit.changes, after)
    for caution in _cautions(review, [*edit.warnings, *slips], pins, progress):
        by_text.setdefault(caution.text, caution)
    return review._replace(cautions=list(by_text.values()))


def _slips(workspace: Workspace, changes: Sequence[Change], after: Engine) -> list[str]:
    def worlds() -> list[str]:
        from permtui.workspace.server.places import Places

        return [world.name for world in Places(workspace).worlds()]

    data = workspace.stored.data
    return [*slip_warnings(data, changes), *misnamed_places(data, changes, worlds), *new_cycles(after.data, changes)]


def _cautions(
    review: Review, warnings: Sequence[str], pins: Iterable[Expectation], progress: Progress | None
) -> Iterator[Caution]:
    """Yield every caution of a review. A new kind is added here, and is then shown wherever anything is saved."""
    before, after, changes, outcome = review.before, review.after, review.changes, review.dry_run.outcome
    try:
        powers = power_warnings(before, after, review.subjects, progress)
    except DataError as error:
        powers = [f"Whether this hands out a dangerous power is not known. {error}"]
    yield from (Caution(CautionKind.POWER, text) for text in powers)
    for result in broken_by(before, after, [*before.data.expectations, *pins]):
        yield Caution(CautionKind.PIN, f"This breaks a pinned check: {result.asked} {result.complaint}.")
    if outcome.conflicts:
        text = outcome.cause or "Someone has changed the same entry since. Going on overwrites that."
        yield Caution(CautionKind.CONFLICT, text, outcome.needs_force, tuple(outcome.conflicts))
    yield from (Caution(CautionKind.EDIT, text) for text in warnings)
    yield from (Caution(CautionKind.MISSING_GROUP, text) for text in dangling_warnings(before.data, changes))
    route = review.dry_run.route
    if route.doubt and outcome.applied and review.dry_run.plan is None:
        risk = "If the server is running, replacing the file loses all that it writes from then on."
        yield Caution(CautionKind.STORE, f"{route.doubt} {risk}", needs_force=True)
    yield from (Caution(CautionKind.STORE, text) for text in outcome.warnings)
