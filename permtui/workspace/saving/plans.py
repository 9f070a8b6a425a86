"""One save across the stores that it touches: a plan for each, and then all their commits."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

from permtui.model.changes import Change, by_subject
from permtui.model.errors import Extent, NotSavedError, SaveError
from permtui.storage.saving.atomic import CommitHooks
from permtui.storage.source import FileBackup, Plan, Preview, Source, UnfinishedSaveError, Unwritable, Writer
from permtui.support.progress import StepProgress
from permtui.workspace.saving.conflicts import Conflicts


class Outcome(NamedTuple):
    """An outcome is what a save has done, or what a dry run finds that it would do."""

    previews: list[Preview]
    applied: list[Change]
    conflicts: list[Change]
    notice: str = ""
    """How the server will learn of it."""
    warnings: tuple[str, ...] = ()
    cause: str = ""
    """Why there are conflicts, where it is not that someone changed the same entry."""
    needs_force: bool = False
    """Whether overwriting the conflicts takes the admin's explicit word."""
    is_announced: bool = False
    """Whether the save left a message for the servers in their database."""

    def with_conflicts(self, found: Conflicts) -> "Outcome":
        """Return it with these conflicts too. Their cause takes the place of any other."""
        conflicts, needs_force = dict.fromkeys([*self.conflicts, *found.changes]), self.needs_force or found.needs_force
        return self._replace(conflicts=list(conflicts), cause=found.cause or self.cause, needs_force=needs_force)

    def warning(self, *more: str) -> "Outcome":
        return self._replace(warnings=tuple(dict.fromkeys([*self.warnings, *filter(None, more)])))


@contextmanager
def planned(
    source: Source,
    changes: Sequence[Change],
    backups: Mapping[str, FileBackup],
    for_real: bool,
    force: bool,
    progress: StepProgress | None,
) -> Iterator[list[Plan]]:
    """Plan the save in each store. `force` overrules a store's doubt that it is safe to write."""
    from permtui.storage.saving.file_writer import FileWriter

    by_writer: dict[Writer, list[Change]] = {}
    for subject, own in by_subject(changes).items():
        writer = source.writer(subject)
        if isinstance(writer, Unwritable):
            stand_in = (writer.forced if force else None) if for_real else writer.previewer
            if stand_in is None:
                raise NotSavedError(writer.reason) if for_real else SaveError(writer.reason)
            writer = stand_in
        by_writer.setdefault(writer, []).extend(own)
    # Every permtui takes its turns in the same order, so that none waits for one that waits for it.
    writers = sorted(by_writer, key=lambda writer: isinstance(writer, FileWriter))
    with ExitStack() as stack:
        yield [stack.enter_context(writer.plan(by_writer[writer], backups, for_real, progress)) for writer in writers]


def outcome_of(plans: Sequence[Plan]) -> Outcome:
    return Outcome(
        [preview for plan in plans for preview in plan.previews],
        [change for plan in plans for change in plan.applied],
        [change for plan in plans for change in plan.conflicts],
        warnings=_warnings(plans),
    )


def commit_plans(plans: Sequence[Plan], outcome: Outcome, hooks: CommitHooks) -> Outcome:
    """Commit every plan.

    With split storage the databases commit once the files are ready, so that whichever refuses, nothing is made.
    """
    from permtui.storage.saving.file_writer import FilePlan

    files = next((plan for plan in plans if isinstance(plan, FilePlan)), None)
    notices: list[str] = []

    def commit_databases() -> None:
        hooks.before()
        notices.extend(plan.commit() for plan in plans if plan is not files)

    try:
        if files:
            notices.append(files.commit(CommitHooks(commit_databases, hooks.after)))
        else:
            commit_databases()
            hooks.after()
    except Exception as error:
        if not notices or isinstance(error, UnfinishedSaveError):
            raise
        cause = error.cause if isinstance(error, NotSavedError) else str(error) or "Another store kept changing."
        raise UnfinishedSaveError(f"{cause} Only one store has its part: save again, or undo.", Extent.PART) from None
    notice = " ".join(dict.fromkeys(filter(None, notices)))
    return outcome._replace(notice=notice, warnings=_warnings(plans), is_announced=any(p.is_announced for p in plans))


def _warnings(plans: Sequence[Plan]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(warning for plan in plans for warning in plan.warnings))
