"""What every edit in the explorer shares: its form, its guards, and adding it to the unsaved edits."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from permtui.editing.editor import Edit
from permtui.insight.vocabulary import Vocabulary
from permtui.model.contexts import show_contexts
from permtui.model.entries import Entry, Layer
from permtui.model.errors import InputError
from permtui.model.times import show_time
from permtui.present.lines import Row, say
from permtui.support.progress import Progress
from permtui.ui import needs
from permtui.ui.dialogs.dialog import Choice, TextDialog
from permtui.ui.dialogs.form import Ask, Form, Instead, Values
from permtui.ui.dialogs.waiting import Waiting
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.marking import MarkableRows
from permtui.workspace.workspace import Prepared

T = TypeVar("T")
CONTEXTS, EXPIRES, GROUP = "Contexts", "Expires", "Group"
_FEW_SUBJECTS = 500
"""An edit that goes through this many is still made between two keys."""
_FEW_CHANGES = 1500


def has_few_players(view: ExplorerView) -> bool:
    players = view.workspace.data.players
    return players.complete and players.count() <= _FEW_SUBJECTS


def form(
    view: ExplorerView,
    heading: str,
    asks: Sequence[Ask],
    make: Callable[[Values], Edit],
    accept: Callable[[Edit], object] | None = None,
    verb: str = "apply",
    instead: Instead | None = None,
) -> None:
    view.open(
        Form(
            heading, asks, lambda values: _check(view, make(values)), preview_rows, accept or view.stage, verb, instead
        )
    )


def form_for_many(
    view: ExplorerView,
    heading: str,
    asks: Sequence[Ask],
    make: Callable[[Sequence[T], Values], Edit],
    many: Sequence[T],
) -> None:
    """Open a form for many rows. Of very many it previews the first few, and makes the edit in the background."""
    if len(many) <= _FEW_SUBJECTS:
        form(view, heading, asks, partial(make, many))
    else:
        slow_form(
            view,
            heading,
            asks,
            lambda values: [say(f"The first of {len(many):,}:", "dim"), *preview_rows(make(many[:20], values))],
            lambda values, _: make(many, values),
            view.stage,
        )


def slow_form(
    view: ExplorerView,
    heading: str,
    asks: Sequence[Ask],
    preview: Callable[[Values], list[Row]],
    make: Callable[[Values, Progress], T],
    accept: Callable[[T], object],
    verb: str = "apply",
) -> None:
    """Open a form whose edit takes too long to make at every key. `preview` does the checks that are quick."""

    def start(checked: tuple[Values, list[Row]]) -> None:
        if has_few_players(view):
            accept(make(checked[0], lambda _: None))
        else:
            view.open(Waiting(heading, partial(make, checked[0]), accept))

    view.open(Form(heading, asks, lambda v: (v, preview(v)), lambda made: made[1], start, verb))


def stage_for_many(view: ExplorerView, make: Callable[[], Edit], count: int) -> None:
    if count <= _FEW_SUBJECTS:
        view.stage(make())
    else:
        view.open(Waiting("The marked rows", lambda _: make(), view.stage))


def confirm(view: ExplorerView, edit: Edit, verb: str, accept: Callable[[Edit], object] | None = None) -> None:
    rows = [*(say(warning, "warning") for warning in edit.warnings), say("Nothing changes until you save.", "dim")]
    choice = Choice("Enter", verb, partial(accept or view.stage, edit._replace(warnings=())))
    view.open(TextDialog(f"{edit.label}?", rows, choice, snug=True))


def stage(view: ExplorerView, edit: Edit, then: Callable[[], object] | None = None) -> None:
    """Add the edit to the unsaved ones. Every edit of the explorer passes here, and so must every guard."""
    if not edit.changes:
        raise InputError(" ".join(["Nothing to change: it is so already.", *edit.warnings]))
    _check(view, edit)

    def finish(prepared: Prepared) -> None:
        view.workspace.stage_prepared(prepared)
        _show_staged(view, edit)
        if then:
            then()

    prepare = partial(view.workspace.prepare, edit.label, edit.changes, edit.warnings)
    if len(edit.changes) <= _FEW_CHANGES:
        finish(prepare())
    else:
        view.open(Waiting(edit.label, lambda _: prepare(), finish))


def _check(view: ExplorerView, edit: Edit) -> Edit:
    if not _is_what_if(edit):
        needs.real_edits(view)
    return edit


def _show_staged(view: ExplorerView, edit: Edit) -> None:
    for screen in view.base.screen_stack:
        for rows in screen.query(MarkableRows):
            rows.clear_marks()
    key, what_if = view.key, _is_what_if(edit)
    onward = f"{key('make-persistent')} keeps it" if what_if else f"{key('save')} reviews"
    onward = "" if view.in_dialog else f"{onward}, {key('undo')} undoes."
    view.show_change(f"{'What-if: ' if what_if else ''}{edit.label}.", edit.warnings, onward)


def _is_what_if(edit: Edit) -> bool:
    return all(change.layer is Layer.TRANSIENT for change in edit.changes)


def preview_rows(edit: Edit) -> list[Row]:
    first = say(f"{edit.label}." if edit.changes else "Nothing would change.")
    return [first, *(Row([("! ", "warning"), (warning, "warning")], wrap=2) for warning in edit.warnings)]


def contexts_field(vocabulary: Vocabulary, old: Entry | None = None, empty: str = "everywhere") -> Ask:
    return Ask(CONTEXTS, show_contexts(old.contexts) if old else "", empty, vocabulary.contexts, several=True)


def expiry_field(old: Entry | None = None) -> Ask:
    return Ask(
        EXPIRES, show_time(old.expiry) if old and old.expiry else "", "never; or 7d, 2030-01-31, or +7d to extend"
    )


def group_field(vocabulary: Vocabulary, label: str = GROUP, value: str = "", empty: str = "") -> Ask:
    return Ask(label, value, empty, vocabulary.parents)
