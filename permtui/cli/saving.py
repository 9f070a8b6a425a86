"""Reviewing and saving a subcommand's edit, and printing the review and what came of it."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from permtui.cli.impact_json import print_with_impact
from permtui.cli.output import Printer, print_json, progress_line, save_progress, warn
from permtui.editing.editor import Edit, Editor
from permtui.model.changes import Change
from permtui.model.errors import Extent, SaveError
from permtui.model.lookup import resolve_subject
from permtui.present.as_json import Json
from permtui.present.as_json.changes import change_json
from permtui.present.entries import change_rows, worth_showing
from permtui.present.lines import Row, plain, say
from permtui.present.saves import caution_row, diff_rows, review_impact_rows, saved_sentence
from permtui.rules.engine import Engine
from permtui.storage.source import Preview
from permtui.workspace.live.saving import ErasedSaveError, PartlySavedError, SaveResult
from permtui.workspace.live.sending import NothingSentError, commands_for
from permtui.workspace.review import CautionKind, Review, UnseenCautionError, check_seen, commit, review_edit
from permtui.workspace.saving.plans import Outcome
from permtui.workspace.saving.saver import ConflictError
from permtui.workspace.workspace import Workspace

_ATTEMPTS = 20
_MOST_CHANGES = 40
_SAMPLE_CHANGES = 8


def carry_out(workspace: Workspace, name: str, make: Callable[[Editor], Edit], **how: bool) -> None:
    """Make an edit to one subject, as `carry_out_edit` does."""
    subject = resolve_subject(workspace.data, name)
    carry_out_edit(workspace, lambda engine: make(Editor(engine, subject)), **how)


def carry_out_edit(
    workspace: Workspace,
    make: Callable[[Engine], Edit],
    dry_run: bool,
    commands: bool,
    as_json: bool,
    force: bool = False,
) -> None:
    """Make an edit, review it, and print or save it.

    A subcommand says what is to hold, so if another writer gets in first, the edit is simply made again.
    """
    for _ in range(_ATTEMPTS):
        edit = make(workspace.engine)
        with progress_line(workspace.data.players.count) as progress:
            review = review_edit(workspace, edit, commands, progress)
        try:
            ReviewPrinter(workspace, review, as_json).carry_out(dry_run, commands, force)
        except ConflictError:
            workspace.reload(None)
        else:
            return
    raise SaveError("That entry keeps being changed by someone else. Nothing was saved.")


class ReviewPrinter:
    """Prints a review, and then its diff, its commands or the result of saving it."""

    def __init__(self, workspace: Workspace, review: Review, as_json: bool) -> None:
        self._workspace = workspace
        self._review = review
        self._as_json = as_json

    def carry_out(self, dry_run: bool, commands: bool, force: bool, overwrites: bool = False) -> None:
        """Print the review, and then show or save the edit.

        A caution that is printed counts as seen. A conflict counts only with `overwrites`.
        """
        review = self._review
        if dry_run:
            self._dry_run()
            return
        seen = review.printed_cautions(force or commands, overwrites)
        try:
            check_seen(review, seen)
        except UnseenCautionError as error:
            error.add_note("If you are sure, run it again with --force.")
            raise
        for caution in seen:
            warn(caution.text)
        if commands and review.dry_run.plan:
            self._commands(review.dry_run.plan.lines)
            return
        with self._failures(), save_progress() as progress:
            result = commit(self._workspace, review, seen, progress)
        self._saved(result)

    def _commands(self, lines: Sequence[str]) -> None:
        if self._as_json:
            print_json({"edit": self._review.label, "saved": False, "commands": list(lines), **self._cautions_json()})
        else:
            sys.stdout.writelines(f"{line}\n" for line in lines)

    def _dry_run(self) -> None:
        """Print what the save would do. The powers head the result, and the other cautions are warnings."""
        review = self._review
        outcome, plan = review.dry_run.outcome, review.dry_run.plan
        if plan:
            outcome = outcome._replace(previews=[Preview("lp commands", plan.lines)])
        powers = [caution for caution in review.cautions if caution.kind is CautionKind.POWER]
        for caution in review.cautions:
            if caution not in powers:
                warn(caution.text)
        with progress_line(review.before.data.players.count) as progress:
            impact = review.impact(progress)
        if self._as_json:
            print_with_impact(self._json(outcome.warning(*review.texts(CautionKind.MISSING_GROUP)), False), impact)
        elif review.changes:
            diff = diff_rows(outcome.previews)
            Printer().rows([*map(caution_row, powers), *diff, Row([]), *review_impact_rows(review, impact)])
        else:
            Printer().rows([say("Nothing would change.")])

    def _saved(self, result: SaveResult) -> None:
        outcome = result.outcome
        for warning in outcome.warnings:
            warn(warning)
        if self._as_json:
            print_json(self._json(outcome, saved=bool(outcome.applied)) | _sent_json(result))
        elif outcome.applied:
            self._print_changes(outcome.applied)
            Printer().text(saved_sentence(result, [preview.title for preview in outcome.previews]))
        else:
            Printer().text("Nothing to change: it is so already.")

    @contextmanager
    def _failures(self) -> Iterator[None]:
        """Print the commands that do the rest, if the console could not do it all."""
        try:
            yield
        except NothingSentError as error:
            plan = commands_for(self._workspace, self._review.changes)
            self._commands(plan.lines)
            if plan.obstacles or not plan.commands:
                raise SaveError(f"{str(error).removesuffix('.')}. Nothing was saved.") from None
            failure = SaveError(f"{error} Nothing was saved: run that in the server's console.")
            route = self._review.dry_run.route
            if route.needs_pasting and not route.is_stopped:
                failure.add_note("To have permtui send such commands, set up the console with K in the explorer.")
            raise failure from None
        except PartlySavedError as error:
            outcome = error.saved.outcome
            if self._as_json:
                print_json(self._json(outcome, saved=False) | _sent_json(error.saved) | {"commands": list(error.left)})
            else:
                self._commands(error.left)
                for row in change_rows(self._workspace.data, outcome.applied, _MOST_CHANGES, in_words=False):
                    error.add_note(f"Took effect: {plain(row.line).strip()}")
            if error.extent is Extent.UNKNOWN:
                error.add_note("`permtui undo` finds whatever the server does make of it.")
            again = "stop the server and run" if isinstance(error, ErasedSaveError) else "run"
            error.add_note(f"To finish, {again} the same again, or run the commands above in the server's console.")
            raise

    def _print_changes(self, applied: Sequence[Change]) -> None:
        data = self._workspace.data
        if len(applied) <= _MOST_CHANGES:
            Printer().rows(change_rows(data, applied, _MOST_CHANGES, in_words=False))
        else:
            sample = change_rows(data, worth_showing(applied), _SAMPLE_CHANGES, in_words=False)
            Printer().rows([say(self._review.label, "bold"), *sample])

    def _json(self, outcome: Outcome, saved: bool) -> Json:
        return {
            "edit": self._review.label,
            "saved": saved,
            "changes": list(map(change_json, outcome.applied)),
            "files": [preview.title for preview in outcome.previews],
            "diff": "".join(f"{line}\n" for preview in outcome.previews for line in preview.lines),
            "notice": outcome.notice or None,
            "warnings": list(outcome.warnings),
            **self._cautions_json(),
        }

    def _cautions_json(self) -> Json:
        return {
            "powers": self._review.texts(CautionKind.POWER),
            "cautions": [{"kind": caution.kind.value, "text": caution.text} for caution in self._review.cautions],
        }


def _sent_json(result: SaveResult) -> Json:
    return {"via": result.via or None, "sent": list(result.sent), "extent": result.extent.value}
