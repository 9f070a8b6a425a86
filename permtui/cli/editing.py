"""grant, deny, unset, parent, option and undo: the explorer's edits, one at a time."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

import click

from permtui.cli.asking import get_option
from permtui.cli.options import complete, contexts_option, permission_argument, stacked, subject_argument, with_data
from permtui.cli.output import Printer, print_json, progress_line, warn
from permtui.insight.editing import Edit, Editor
from permtui.insight.expectations import broken_by
from permtui.insight.impact import impact_of
from permtui.model.changes import Change, apply_changes
from permtui.model.contexts import Contexts
from permtui.model.errors import SaveError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import topic_of
from permtui.model.text import listed
from permtui.model.times import parse_expiry, show_time
from permtui.present import as_json as to_json
from permtui.present.entries import change_lines
from permtui.present.lines import Row, plain, say
from permtui.present.reports import diff_rows, impact_rows, result_line
from permtui.present.why import verdict_row
from permtui.rules.explanation import Question
from permtui.storage.source import Preview
from permtui.workspace.saving import ConflictError, Outcome
from permtui.workspace.workspace import Workspace

_ATTEMPTS = 20

_dry_run = click.option("--dry-run", is_flag=True, help="Print the diff and its impact, and change nothing.")
_edit_options = stacked(
    contexts_option,
    _dry_run,
    click.option("--commands", is_flag=True, help="On LuckPerms: print lp console commands, and change nothing."),
    with_data(writes=True),
)
_duration = click.option("--for", "duration", default="", metavar="7d", help="On LuckPerms: expire after this long.")
_parent_argument = click.argument("parent", shell_complete=complete("subject"))


def _setting(value: bool) -> Callable[..., int]:
    def command(
        workspace: Workspace, subject: str, permission: str, contexts: Contexts, duration: str, **how: Any
    ) -> int:
        expiry = parse_expiry(duration)
        _carry_out(workspace, subject, lambda editor: editor.set_permission(permission, value, contexts, expiry), **how)
        explanation = workspace.engine.explain(
            Question(resolve_subject(workspace.data, subject), topic_of(permission), contexts)
        )
        if explanation.granted != value and not (how["dry_run"] or how["commands"]):
            warn(f"The answer is still: {plain(verdict_row(explanation).line)}. See permtui check --fix.")
        return 0

    return stacked(subject_argument, permission_argument, _duration, _edit_options)(command)


grant = click.command("grant", help="Set PERMISSION to true on SUBJECT.")(_setting(True))
deny = click.command("deny", help="Set PERMISSION to false on SUBJECT.")(_setting(False))


@click.command()
@stacked(subject_argument, permission_argument, _duration, _edit_options)
def unset(workspace: Workspace, subject: str, permission: str, contexts: Contexts, duration: str, **how: Any) -> None:
    """Remove PERMISSION from SUBJECT, in exactly the contexts given."""
    _no_duration(duration)
    _carry_out(workspace, subject, lambda editor: editor.unset_permission(permission, contexts), **how)


@click.group()
def parent() -> None:
    """Add or remove a parent."""


@parent.command("add")
@stacked(subject_argument, _parent_argument, _duration, _edit_options)
def add_parent(workspace: Workspace, subject: str, parent: str, contexts: Contexts, duration: str, **how: Any) -> None:
    """Make SUBJECT inherit from PARENT. A bare name means a group."""
    expiry = parse_expiry(duration)
    _carry_out(workspace, subject, lambda editor: editor.add_parent(parent, contexts, expiry), **how)


@parent.command("remove")
@stacked(subject_argument, _parent_argument, _duration, _edit_options)
def remove_parent(
    workspace: Workspace, subject: str, parent: str, contexts: Contexts, duration: str, **how: Any
) -> None:
    """Remove PARENT from SUBJECT, in exactly the contexts given."""
    _no_duration(duration)
    _carry_out(workspace, subject, lambda editor: editor.remove_parent(parent, contexts), **how)


@click.group(commands=[get_option])
def option() -> None:
    """Get, set or unset an option, such as a prefix or a weight."""


@option.command("set")
@stacked(subject_argument, click.argument("key"), click.argument("value"), _duration)
@click.option("--priority", type=click.IntRange(-(2**31), 2**31 - 1), help="On LuckPerms: of a prefix or a suffix.")
@_edit_options
def set_option(
    workspace: Workspace,
    subject: str,
    key: str,
    value: str,
    contexts: Contexts,
    duration: str,
    priority: int | None,
    **how: Any,
) -> None:
    """Set the option KEY to VALUE on SUBJECT."""
    expiry = parse_expiry(duration)
    _carry_out(workspace, subject, lambda editor: editor.set_option(key, value, contexts, expiry, priority), **how)


@option.command("unset")
@stacked(subject_argument, click.argument("key"), _duration, _edit_options)
def unset_option(workspace: Workspace, subject: str, key: str, contexts: Contexts, duration: str, **how: Any) -> None:
    """Remove the option KEY from SUBJECT, in exactly the contexts given."""
    _no_duration(duration)
    _carry_out(workspace, subject, lambda editor: editor.unset_option(key, contexts), **how)


@click.command()
@_dry_run
@click.option("--force", is_flag=True, help="Go ahead even where the same entry has been changed since.")
@with_data(writes=True)
def undo(workspace: Workspace, dry_run: bool, force: bool, as_json: bool) -> None:
    """Take back the last save."""
    past, _ = workspace.saver.last_save()
    outcome = workspace.saver.undo(dry_run=True)
    label = f"Take back the save of {show_time(past.time)}"
    if dry_run:
        _report_dry_run(workspace, label, outcome.applied, outcome, as_json)
        return
    try:
        outcome = workspace.undo_save(outcome.conflicts if force else ())
    except ConflictError as error:
        raise SaveError(f"{error} With --force, undo overwrites that change.") from None
    _report_saved(workspace, label, outcome, as_json)


def _no_duration(duration: str) -> None:
    if duration:
        raise click.UsageError("A removal does not expire. To suspend a permission, deny it with --for.")


def _carry_out(
    workspace: Workspace, name: str, make: Callable[[Editor], Edit], dry_run: bool, commands: bool, as_json: bool
) -> None:
    """A command says what is to hold, so if another writer gets in first, it is simply worked out again."""
    subject = resolve_subject(workspace.data, name)
    for attempt in range(_ATTEMPTS):
        edit = make(Editor(workspace.engine, subject))
        for warning in _warnings(workspace, edit) if not attempt else ():
            warn(warning)
        refusal = workspace.saver.store_refusal([subject])
        if commands or (refusal and workspace.data.origin.is_luckperms):
            _report_commands(workspace, edit, "" if commands or dry_run else refusal, dry_run, as_json)
            return
        if dry_run:
            _report_dry_run(
                workspace, edit.label, edit.changes, workspace.saver.save(edit.changes, dry_run=True), as_json
            )
            return
        try:
            outcome = workspace.saver.save(edit.changes)
        except ConflictError:
            workspace.reload(None)
            continue
        workspace.read_back(outcome)
        _report_saved(workspace, edit.label, outcome, as_json)
        return
    raise SaveError("That entry keeps being changed by someone else. Nothing was saved.")


def _warnings(workspace: Workspace, edit: Edit) -> list[str]:
    after = workspace.engine.over(apply_changes(workspace.data, edit.changes))
    broken = broken_by(workspace.engine, after, workspace.data.expectations)
    return [
        *edit.warnings,
        *(f"This breaks a pinned check: {plain(result_line(result)[1:]).strip()}." for result in broken),
    ]


def _report_commands(workspace: Workspace, edit: Edit, refusal: str, dry_run: bool, as_json: bool) -> None:
    lines = workspace.console_commands(edit.changes)
    if dry_run:
        outcome = Outcome([Preview("lp commands", lines)], list(edit.changes), [])
        _report_dry_run(workspace, edit.label, edit.changes, outcome, as_json)
    elif as_json:
        print_json({"edit": edit.label, "saved": False, "commands": lines})
    else:
        sys.stdout.writelines(f"{line}\n" for line in lines)
    if refusal and lines:
        raise SaveError(f"{refusal} Nothing was saved: run that in the server's console.")


def _report_dry_run(
    workspace: Workspace, label: str, changes: Sequence[Change], outcome: Outcome, as_json: bool
) -> None:
    engine = workspace.engine
    with progress_line(engine.data.players.count) as progress:
        after = engine.over(apply_changes(engine.data, changes))
        impact = impact_of(engine, after, {change.subject for change in changes}, progress)
    if as_json:
        sys.stdout.writelines(to_json.with_impact(_outcome_json(label, outcome, saved=False), impact))
    else:
        Printer().rows(
            [*diff_rows(outcome.previews), Row([]), *impact_rows(impact)] if changes else [say("Nothing would change.")]
        )


def _report_saved(workspace: Workspace, label: str, outcome: Outcome, as_json: bool) -> None:
    if as_json:
        print_json(_outcome_json(label, outcome, saved=bool(outcome.applied)))
        return
    printer = Printer()
    for change in outcome.applied:
        printer.rows(Row(line) for line in change_lines(workspace.data, change))
    saved = f"Saved {listed(preview.title for preview in outcome.previews)}. {outcome.notice}"
    printer.text(saved if outcome.applied else "Nothing to change: it is so already.")


def _outcome_json(label: str, outcome: Outcome, saved: bool) -> to_json.Json:
    return {
        "edit": label,
        "saved": saved,
        "changes": list(map(to_json.change, outcome.applied)),
        "files": [preview.title for preview in outcome.previews],
        "diff": "".join(f"{line}\n" for preview in outcome.previews for line in preview.lines),
        "notice": outcome.notice or None,
    }
