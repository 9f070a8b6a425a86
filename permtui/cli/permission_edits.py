"""What grant, deny and unset have in common: nodes, /commands and a list on standard input."""

import io
import shlex
import sys
from collections.abc import Callable, Container, Sequence
from typing import Any

import click

from permtui.cli.editing import edit_options, expiry_options
from permtui.cli.options import complete, stacked, subject_argument
from permtui.cli.output import note, warn
from permtui.cli.saving import carry_out
from permtui.editing.pasted_lists import MOST_BYTES, read_list
from permtui.editing.typed_permissions import Permissions, permissions_for
from permtui.insight.sender import Sender
from permtui.model.contexts import Contexts
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.permissions import topic_of
from permtui.model.times import Expiry
from permtui.present.lines import plain
from permtui.present.why import verdict_row
from permtui.rules.explanation import Question
from permtui.storage.documents.decoding import utf8_lines
from permtui.support.text import listed
from permtui.workspace.workspace import Workspace

LIST_HELP = "A PERMISSION is a node or a /command. With -, a list is read from standard input, as a wiki gives it."
_MOST_WARNINGS = 3

permission_arguments = stacked(
    subject_argument,
    click.argument("typed", metavar="PERMISSION...", nargs=-1, required=True, shell_complete=complete("permission")),
    expiry_options,
    edit_options,
)


def setting(value: bool) -> Callable[..., None]:
    def command(
        workspace: Workspace, subject: str, typed: Sequence[str], contexts: Contexts, expiry: Expiry, **how: Any
    ) -> None:
        saves = not (how["dry_run"] or how["commands"])
        subject = resolve_subject(workspace.data, subject)
        sender = Sender(workspace.engine, workspace.data.record(subject), contexts) if value else None
        permissions = named_permissions(workspace, typed, grants=value, sender=sender)
        if value and saves and permissions.guesses:
            _confirm(permissions.guesses)
        carry_out(workspace, subject, lambda e: e.set_permissions(permissions.nodes, value, contexts, expiry), **how)
        if saves:
            _warn_of_overruled(workspace, subject, permissions.nodes, value, contexts)

    return permission_arguments(command)


def named_permissions(
    workspace: Workspace, typed: Sequence[str], grants: bool, held: Container[str] = (), sender: Sender | None = None
) -> Permissions:
    """Turn what was typed into permissions, and print the step from each command to its node."""
    words = [word for one in dict.fromkeys(typed) for word in (_standard_input() if one == "-" else [one])]
    permissions = permissions_for(workspace.data, words, grants, held=held, sender=sender)
    for step in permissions.steps:
        note(step)
    return permissions


def _standard_input() -> list[str]:
    if sys.stdin is None:
        raise InputError("There is no standard input to read the list from.")
    if sys.stdin.isatty():
        note("Paste the permissions, one a line, and then press Ctrl+D.")
    content = sys.stdin.buffer.read(MOST_BYTES + 1)
    if len(content) > MOST_BYTES:
        raise InputError(f"The list is too long: the limit is {MOST_BYTES:,} bytes.")
    pasted = read_list(b"".join(utf8_lines(io.BytesIO(content), MOST_BYTES)).decode(errors="surrogateescape"))
    if not pasted.is_plain:
        note(f"{pasted.taken_sentence} {pasted.left_sentence}".strip())
    return pasted.taken


def _confirm(guesses: Sequence[str]) -> None:
    """Ask whether guessed nodes are meant.

    In a script no one sees the guess, so there the node itself must be named.
    """
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        nodes = " ".join(map(shlex.quote, guesses))
        raise InputError(f"Nothing was saved, since that is only likely. If it is right, grant {nodes} by name.")
    if not click.confirm("That is only likely. Grant it?", err=True):
        raise InputError("Nothing was saved.")


def _warn_of_overruled(
    workspace: Workspace, subject: str, nodes: Sequence[str], value: bool, contexts: Contexts
) -> None:
    questions = [Question(subject, topic_of(node), contexts) for node in nodes]
    overruled = [question for question in questions if bool(workspace.engine.answer(question)) != value]
    for question in overruled[:_MOST_WARNINGS]:
        about = f" for {question.topic.key}" if len(nodes) > 1 else ""
        verdict = plain(verdict_row(workspace.engine.explain(question)).line)
        warn(f"The answer{about} is still: {verdict}. See permtui check --fix.")
    if others := listed(question.topic.key for question in overruled[_MOST_WARNINGS:]):
        warn(f"Other entries also still decide {others}.")
