"""Saving a subcommand's edit by whichever route is open, and reporting what came of it."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from permtui.cli.impact_json import print_with_impact
from permtui.cli.output import Printer, print_json, progress_line, warn
from permtui.cli.save_progress import save_progress
from permtui.editing.editor import Edit, Editor
from permtui.insight.expectations import broken_by
from permtui.insight.impact.assessment import impact_of
from permtui.model.changes import Change, apply_changes
from permtui.model.errors import SaveError
from permtui.model.lookup import resolve_subject
from permtui.present.as_json import Json
from permtui.present.as_json.changes import change_json
from permtui.present.diffs import diff_rows
from permtui.present.impact import impact_rows
from permtui.present.lines import Row, plain, say
from permtui.present.powers import power_warnings
from permtui.present.problems import result_line
from permtui.present.saves import change_rows, saved_sentence, warning_row, worth_showing
from permtui.rules.engine import Engine
from permtui.storage.source import Preview
from permtui.workspace.live.route import route_for
from permtui.workspace.live.saving import PartlySavedError, Prospect, Saved, commands_for, save_changes, save_prospect
from permtui.workspace.live.sending import NothingSentError
from permtui.workspace.saving.saver import ConflictError, Outcome
from permtui.workspace.workspace import Workspace

_ATTEMPTS = 20
_MOST_CHANGES = 40
_SAMPLE_CHANGES = 8


def carry_out(
    workspace: Workspace, name: str, make: Callable[[Editor], Edit], dry_run: bool, commands: bool, as_json: bool
) -> None:
    """An edit to one subject."""
    subject = resolve_subject(workspace.data, name)
    carry_out_edit(workspace, lambda engine: make(Editor(engine, subject)), dry_run, commands, as_json)


def carry_out_edit(
    workspace: Workspace, make: Callable[[Engine], Edit], dry_run: bool, commands: bool, as_json: bool
) -> None:
    """A command says what is to hold, so if another writer gets in first, it is simply worked out again."""
    for attempt in range(_ATTEMPTS):
        edit = make(workspace.engine)
        report = Report(workspace, edit.label, edit.changes, as_json)
        if not attempt:
            report.warn(edit.warnings, dry_run)
        if dry_run:
            report.dry_run(save_prospect(workspace, edit.changes, commands))
        elif commands:
            report.commands(commands_for(workspace, edit.changes).lines)
        else:
            try:
                with report.failures(), save_progress() as progress:
                    saved = save_changes(workspace, edit.changes, edit.label, progress)
            except ConflictError:
                workspace.reload(None)
                continue
            report.saved(saved)
        return
    raise SaveError("That entry keeps being changed by someone else. Nothing was saved.")


class Report:
    """What is printed of one edit or undo. It is made before the save, and so knows the data from before."""

    def __init__(self, workspace: Workspace, label: str, changes: Sequence[Change], as_json: bool) -> None:
        self._workspace = workspace
        self._label = label
        self._changes = changes
        self._as_json = as_json
        self._subjects = {change.subject for change in changes}
        self._before = workspace.engine
        self._after = self._before.over(apply_changes(self._before.data, changes))
        with progress_line(self._before.data.players.count) as progress:
            self._powers = power_warnings(self._before, self._after, self._subjects, progress)

    def warn(self, warnings: Sequence[str], dry_run: bool) -> None:
        """A dry run has the powers at the top of its result."""
        broken = broken_by(self._before, self._after, self._before.data.expectations)
        pins = (f"This breaks a pinned check: {plain(result_line(result)[1:]).strip()}." for result in broken)
        for warning in (*(() if dry_run else self._powers), *warnings, *pins):
            warn(warning)

    def commands(self, lines: Sequence[str]) -> None:
        if self._as_json:
            print_json({"edit": self._label, "saved": False, "commands": list(lines), "powers": self._powers})
        else:
            sys.stdout.writelines(f"{line}\n" for line in lines)

    def dry_run(self, prospect: Prospect) -> None:
        outcome = prospect.outcome
        if prospect.plan:
            outcome = outcome._replace(previews=[Preview("lp commands", prospect.plan.lines)])
        for warning in outcome.warnings:
            warn(warning)
        with progress_line(self._before.data.players.count) as progress:
            impact = impact_of(self._before, self._after, self._subjects, progress)
        if self._as_json:
            print_with_impact(self._json(outcome, saved=False), impact)
        elif self._changes:
            powers = [warning_row(power, "denied") for power in self._powers]
            Printer().rows([*powers, *diff_rows(outcome.previews), Row([]), *impact_rows(impact)])
        else:
            Printer().rows([say("Nothing would change.")])

    def saved(self, saved: Saved) -> None:
        outcome = saved.outcome
        for warning in outcome.warnings:
            warn(warning)
        if self._as_json:
            print_json(self._json(outcome, saved=bool(outcome.applied)) | _sent_json(saved))
        elif outcome.applied:
            self._print_changes(outcome.applied)
            Printer().text(saved_sentence(saved, [preview.title for preview in outcome.previews]))
        else:
            Printer().text("Nothing to change: it is so already.")

    @contextmanager
    def failures(self) -> Iterator[None]:
        """Where the console could not do it all, print the commands that do the rest."""
        try:
            yield
        except NothingSentError as error:
            plan = commands_for(self._workspace, self._changes)
            self.commands(plan.lines)
            if plan.obstacles or not plan.commands:
                raise SaveError(f"{str(error).removesuffix('.')}. Nothing was saved.") from None
            failure = SaveError(f"{error} Nothing was saved: run that in the server's console.")
            route = route_for(self._workspace, self._changes)
            if route.needs_pasting and not route.is_stopped:
                failure.add_note("To have permtui send such commands, set up the console with K in the explorer.")
            raise failure from None
        except PartlySavedError as error:
            outcome = error.saved.outcome
            if self._as_json:
                print_json(self._json(outcome, saved=False) | _sent_json(error.saved) | {"commands": list(error.left)})
            else:
                self.commands(error.left)
                for row in change_rows(self._workspace.data, outcome.applied, _MOST_CHANGES, in_words=False):
                    error.add_note(f"Took effect: {plain(row.line).strip()}")
            error.add_note("To finish, run the same again, or run the commands above in the server's console.")
            raise

    def _print_changes(self, applied: Sequence[Change]) -> None:
        data = self._workspace.data
        if len(applied) <= _MOST_CHANGES:
            Printer().rows(change_rows(data, applied, _MOST_CHANGES, in_words=False))
        else:
            Printer().rows(
                [say(self._label, "bold"), *change_rows(data, worth_showing(applied), _SAMPLE_CHANGES, in_words=False)]
            )

    def _json(self, outcome: Outcome, saved: bool) -> Json:
        return {
            "edit": self._label,
            "saved": saved,
            "changes": list(map(change_json, outcome.applied)),
            "files": [preview.title for preview in outcome.previews],
            "diff": "".join(f"{line}\n" for preview in outcome.previews for line in preview.lines),
            "notice": outcome.notice or None,
            "powers": self._powers,
            "warnings": list(outcome.warnings),
        }


def _sent_json(saved: Saved) -> Json:
    return {"via": saved.via or None, "sent": list(saved.sent)}
