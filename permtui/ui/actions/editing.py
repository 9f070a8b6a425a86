"""Commands that stage, undo and redo edits to entries."""

from collections.abc import Callable
from functools import partial

from permtui.editing import many
from permtui.editing.asked import set_asked, unset_asked
from permtui.editing.editor import Edit, Editor, make_persistent
from permtui.insight.commands.asking import ask
from permtui.insight.effective import EffectiveValue
from permtui.insight.wording import name_of, names_of
from permtui.model.changes import EntryChange, apply_changes
from permtui.model.contexts import in_contexts, parse_contexts
from permtui.model.entries import Kind, Layer
from permtui.model.errors import InputError
from permtui.model.permissions import is_command
from permtui.model.subjects import HeldEntry
from permtui.present.entries import cause_text
from permtui.present.lines import say
from permtui.present.why import verdict_word
from permtui.rules.explanation import Question
from permtui.support.text import counted
from permtui.ui.actions import marked, picking, plugins, ranks, staging
from permtui.ui.actions.entry_forms import EntryForms
from permtui.ui.dialogs.dialog import Choice, TextDialog
from permtui.ui.dialogs.menu import Menu, mode_menu
from permtui.ui.panes.data_rows import Selection
from permtui.ui.state import Focus
from permtui.ui.view import ExplorerView


def grant(view: ExplorerView) -> None:
    if view.focus_kind is Focus.PLUGIN and not view.in_dialog:
        plugins.grant(view)
    else:
        _set(view, True)


def deny(view: ExplorerView) -> None:
    _set(view, False)


def unset(view: ExplorerView) -> None:
    if entries := _entries(view):
        staging.stage_for_many(view, partial(many.remove_entries, view.workspace.engine, entries), len(entries))
    elif picking.listed_subjects(view) and not view.in_dialog:
        ranks.take_group(view, picking.subjects(view))
    else:
        _once_chosen(view, "Unset", partial(_unset_asked, view))


def add_permission(view: ExplorerView) -> None:
    pasted, view.state.pasted = view.state.pasted, ""
    forms = EntryForms(view, picking.subjects(view), view.state.layer)
    if pasted:
        forms.pasted_list(pasted)
    else:
        forms.permission()


def add_parent(view: ExplorerView) -> None:
    subjects = picking.subjects(view)
    if len(subjects) > 1:
        ranks.give_group(view, subjects)
    else:
        EntryForms(view, subjects, view.state.layer).parent()


def add_option(view: ExplorerView) -> None:
    EntryForms(view, [picking.subject(view)], view.state.layer).option()


def edit(view: ExplorerView) -> None:
    entries = _entries(view)
    if not entries:
        raise InputError("Select an entry in the Data tab first.")
    if len(entries) > 1:
        marked.menu(view)
    else:
        EntryForms.change(view, entries[0])


def copy_template(view: ExplorerView) -> None:
    from permtui.ui.dialogs.templates import TemplateDialog

    subject, data = picking.subject(view), view.workspace.data
    Editor(view.workspace.engine, subject, view.state.layer)  # refuses a subject that cannot be edited

    def choice(number: int, role: str) -> Choice:
        label = f"{role}: {counted(len(data.record(f'role-template:{role}').transient), 'permission')}"
        return Choice(str(number), label, lambda: view.open(TemplateDialog(view, subject, role)))

    view.open(Menu("Copy which role template?", [choice(*role) for role in enumerate(view.vocabulary.roles, 1)]))


def layer(view: ExplorerView) -> None:
    def switch(to: Layer, message: str) -> None:
        view.state.layer = to
        view.refresh_data()
        view.say(message)

    keep = f"{view.key('make-persistent')} turns one into a real edit"
    start = partial(switch, Layer.TRANSIENT, f"Edits are now what-ifs, which are never saved. {keep}.")
    if view.state.layer is Layer.TRANSIENT:
        switch(Layer.PERSISTENT, "What-if mode is off, so edits are real again.")
    elif view.workspace.data.origin.is_luckperms:
        about = f"Any edit shows its effect before you save. A what-if is never saved at all, unless {keep}."
        view.open(mode_menu("Start what-if mode?", "Keep making real edits", "Start what-if mode", start, about))
    else:
        start()


def keep_what_if(view: ExplorerView) -> None:
    changes = (change for change in view.workspace.changes if isinstance(change, EntryChange))
    what_ifs = [HeldEntry(c.subject, c.after[-1], c.layer) for c in changes if c.layer is Layer.TRANSIENT and c.after]
    chosen = [held for held in picking.entries(view) if held.layer is Layer.TRANSIENT] or what_ifs[-1:]
    if not chosen:
        raise InputError(f"There is no what-if. {view.key('layer')} starts what-if mode.")
    engine = view.workspace.engine
    steps = [partial(make_persistent, subject=held.subject, entry=held.entry) for held in chosen]
    edit = many.in_turn(engine, f"Make {many.described(engine, chosen)} persistent", steps)
    view.state.layer = Layer.PERSISTENT
    view.stage(edit)


def undo(view: ExplorerView) -> None:
    label = view.workspace.undo()
    if label is None:
        raise InputError(f"There is nothing to undo. {view.key('undo-save')} takes back the last save.")
    view.show_change(f"Undone: {label}.")


def redo(view: ExplorerView) -> None:
    label = view.workspace.redo()
    if label is None:
        raise InputError("There is nothing to redo.")
    view.show_change(f"Redone: {label}.")


def _set(view: ExplorerView, value: bool) -> None:
    key, engine, layer = view.key, view.workspace.engine, view.state.layer
    if entries := _entries(view):
        if not any(held.entry.kind is Kind.PERMISSION for held in entries):
            raise InputError(f"That is not a permission. {key('edit')} changes it, and {key('unset')} removes it.")
        staging.stage_for_many(view, partial(many.set_values, engine, entries, value, layer), len(entries))
        return
    if _question(view)[0].topic.is_option:
        raise InputError(f"That has a value, and cannot be granted. {key('add-option')} sets it.")
    _once_chosen(view, "Grant" if value else "Deny", partial(_set_asked, view, value))


def _once_chosen(view: ExplorerView, verb: str, make: Callable[[], None]) -> None:
    """Edit what is asked. Confirm first if the question is left over from another subject, or is out of sight."""
    state, data, (_, text) = view.state, view.workspace.data, _question(view)
    is_under_cursor = not text or view.focus_kind is Focus.DENIAL
    if is_under_cursor or (state.subject == state.asked_about and view.shows_answer):
        make()
        return
    is_left_over = state.asked_about not in ("", state.subject)
    origin = f"was asked about {name_of(data, state.asked_about)}" if is_left_over else "was asked earlier"
    heading = f"{verb} {text} on {names_of(data, picking.subjects(view))}?"
    note = say(f"{text} {origin}, and is still the question. {view.key('overview')} clears it.")
    view.open(TextDialog(heading, [note], Choice("Enter", verb.lower(), make), snug=True))


def _set_asked(view: ExplorerView, value: bool) -> None:
    key, engine, layer = view.key, view.workspace.engine, view.state.layer
    question, text = _question(view)
    if picking.listed_subjects(view):
        _for_listed(view, "Grant" if value else "Deny", lambda one: set_asked(engine, one, text, value, layer))
        return
    typed, question = question.contexts, _here(view, question)
    edit = set_asked(engine, question, text, value, layer, typed)
    changed = engine.over(apply_changes(engine.data, edit.changes))
    if is_command(text):
        after = ask(changed, question.subject, text, question.contexts, question.op, wait=False).explanation
    else:
        after = changed.explain(question, steps=False)
    if after.granted != value and after.cause:
        still = f"It is still {verdict_word(after)} by {cause_text(after.cause)}. {key('fix')} suggests fixes."
        edit = edit.warning(still)
    view.stage(edit)


def _unset_asked(view: ExplorerView) -> None:
    engine, layer = view.workspace.engine, view.state.layer
    question, text = _question(view)
    if picking.listed_subjects(view):
        _for_listed(view, "Unset", lambda one: unset_asked(engine, one, text, layer))
        return
    typed, question = question.contexts, _here(view, question)
    edit = unset_asked(engine, question, text, layer, typed)
    if not edit.changes and (cause := engine.explain(question, steps=False).cause) and cause.entry:
        own = "own" if engine.data.origin.is_luckperms and layer is Layer.PERSISTENT else layer
        raise InputError(
            f"{name_of(engine.data, question.subject)} has no {own} {question.topic.key} to unset. {cause.node} "
            f"on {name_of(engine.data, cause.holder)} decides: {view.key('fix')} suggests fixes."
        )
    view.stage(edit)


def _for_listed(view: ExplorerView, verb: str, make: Callable[[Question], Edit]) -> None:
    data, subjects, (question, text) = view.workspace.data, picking.listed_subjects(view), _question(view)
    make_all = partial(
        many.for_each,
        lambda changed: f"{verb} {text} on {names_of(data, changed)}{in_contexts(question.contexts)}",
        subjects,
        lambda subject: make(question._replace(subject=subject, op=None)),
    )
    # Each is asked about first, which is some ten times the work of a plain edit.
    staging.stage_for_many(view, make_all, 10 * len(subjects))


def _question(view: ExplorerView) -> tuple[Question, str]:
    """Return the question to edit, and its text as typed. In the Effective tab that is the selected row."""
    state = view.state
    if not picking.listed_subjects(view):
        if isinstance(holding := view.cursor, EffectiveValue):
            return Question(state.subject, holding.topic, parse_contexts(state.contexts), state.op), ""
        if view.focus_kind in Focus.TABS:
            raise InputError("Select an entry, or leave this pane to edit what is asked.")
    return state.question(), state.asked.text if state.asked else ""


def _here(view: ExplorerView, question: Question) -> Question:
    """Return the question in the player's place, since the edit must change the answer on screen."""
    return question._replace(contexts=view.player_location.here(question.subject, question.contexts).contexts)


def _entries(view: ExplorerView) -> list[HeldEntry]:
    entries, selection = picking.entries(view), view.cursor
    if not (entries or view.in_dialog) and isinstance(selection, Selection) and selection.implied:
        raise InputError("LuckPerms adds this parent to a player who has no other. Give them one first.")
    return entries
