"""Commands that open a list. Each dialog is imported when it is first opened."""

from functools import partial

from permtui.insight.commands.asking import ask
from permtui.model.contexts import parse_contexts, show_contexts
from permtui.model.permissions import as_asked, topic_of
from permtui.model.subjects import DEFAULT_GROUP
from permtui.present.lists.reports import OutputFormat, report_lines
from permtui.support.pacing import paced
from permtui.support.text import counted
from permtui.ui.actions import picking
from permtui.ui.actions.asking import open_editor
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.menu import Menu
from permtui.ui.sharing import hand_over
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table


def who_can(view: ExplorerView) -> None:
    from permtui.ui.dialogs.listing import who_can_dialog

    state = view.state
    if action := state.action:
        topic = topic_of(f"{action.question.topic} {action.attempt.at or ''}")
        question, command = action.question._replace(topic=topic), None
    elif state.subject or not state.permission.strip():
        question, command = state.question(), state.command()
    else:  # the list is the same whoever was asked about
        contexts, text = parse_contexts(state.contexts), as_asked(state.permission)
        answer = ask(view.workspace.engine, DEFAULT_GROUP, text, contexts, wait=False, steps=False)
        question, command = answer.explanation.question, answer.command
    view.open(who_can_dialog(view, question, command))


def compare(view: ExplorerView) -> None:
    from permtui.ui.dialogs.compare import compare_form

    view.open(compare_form(view))


def problems(view: ExplorerView) -> None:
    from permtui.ui.dialogs.problems import Problems

    at, view.state.problem_at = view.state.problem_at, None
    view.open(Problems(view, view.stage, partial(open_editor, view), at))


def denials(view: ExplorerView) -> None:
    from permtui.ui.dialogs.denials import DenialList

    view.open(DenialList(view))


def known_contexts(view: ExplorerView) -> None:
    from permtui.present.lists.contexts import contexts_listing
    from permtui.ui.dialogs.listing import ListingDialog

    asked = view.state.subject, view.state.typed_contexts(), view.state.permission
    view.open(ListingDialog(view, "Contexts", lambda engine, _: contexts_listing(engine, *asked)))


def audit(view: ExplorerView) -> None:
    from permtui.present.lists.audit import audit_listing
    from permtui.ui.dialogs.listing import ListingDialog

    view.open(ListingDialog(view, "Dangerous powers", audit_listing))


def history(view: ExplorerView) -> None:
    """Open the history of the narrowest thing that is selected."""
    from permtui.ui.dialogs.history import HistoryList, HistoryScope

    scopes, held = [HistoryScope("the whole server")], next(iter(picking.entries(view)), None)
    subject = held.subject if held else view.state.subject if view.state.shows_subject else ""
    if subject:
        title = view.workspace.data.record(subject).short_title
        scopes.append(HistoryScope(title, subject))
        scopes += [HistoryScope(f"{held.entry.label} on {title}", subject, held.entry)] if held else []
    elif view.track:
        scopes.append(HistoryScope(f"track {view.track}", f"track:{view.track}"))
    view.open(HistoryList(view, scopes))


def search(view: ExplorerView) -> None:
    from permtui.ui.dialogs.search import Search

    def remember(text: str) -> None:
        view.state.searched = text

    typed, view.state.searched = view.state.searched, ""
    view.open(Search(view, typed, remember))


def expiring(view: ExplorerView) -> None:
    from permtui.ui.dialogs.search import THIS_WEEK

    view.state.searched = f"{THIS_WEEK} "
    search(view)


def matrix(view: ExplorerView) -> None:
    """Open the matrix in the typed contexts, and on the selected track."""
    from permtui.ui.dialogs.matrix import MatrixDialog

    typed = f"{show_contexts(view.state.typed_contexts())} ".lstrip()
    view.open(MatrixDialog(view, typed, view.track))


def export(view: ExplorerView) -> None:
    """Offer the focused table's marked rows, or else all that its filter leaves, as a report."""
    table = view.base.focused
    assert isinstance(table, Table), "the command needs one"
    columns, items = table.report or table.columns, table.chosen if table.marks else table.shown

    def write(form: OutputFormat, suffix: str) -> None:
        view.base.jobs.start(
            "export",
            lambda _: "".join(f"{line}\n" for line in report_lines(form, columns, paced(items, 32))),
            lambda text: view.say(hand_over(view.base, text, suffix)),
            awaited=True,
        )

    choices = [
        Choice("c", "CSV, for a spreadsheet", partial(write, OutputFormat.CSV, "csv")),
        Choice("m", "Markdown, for a wiki or a ticket", partial(write, OutputFormat.MARKDOWN, "md")),
    ]
    view.open(Menu(f"Export {counted(len(items), 'marked row' if table.marks else 'row')}", choices))
