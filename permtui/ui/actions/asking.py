"""Commands about the answer on screen. None changes the permissions."""

from functools import partial

from permtui.insight.hints.causes import hints_for
from permtui.model.contexts import in_contexts
from permtui.model.dataset import Rules
from permtui.model.errors import InputError
from permtui.model.expectations import Expectation
from permtui.model.problems import Place
from permtui.present.commands import command_rows, headline_rows
from permtui.present.gates import action_report
from permtui.present.lines import Row, plain, say
from permtui.present.settings import settings_rows
from permtui.present.why import explanation_rows
from permtui.rules.explanation import Explanation
from permtui.ui.dialogs.dialog import TextDialog
from permtui.ui.dialogs.fixes import Fixes
from permtui.ui.dialogs.menu import mode_menu
from permtui.ui.dialogs.pins import Pins
from permtui.ui.panes.data_rows import Selection
from permtui.ui.sharing import copy_text, run_editor
from permtui.ui.view import ExplorerView

_TEXT_SUFFIXES = (".yml", ".yaml", ".json", ".conf", ".toml", ".txt")


def place(view: ExplorerView) -> None:
    now = view.player_location.step(view.state.subject)
    view.refresh_answer()
    view.say(f"{now} {view.key('place')} again changes it.")


def details(view: ExplorerView) -> None:
    view.state.details = not view.state.details
    view.refresh_answer()


def operator(view: ExplorerView) -> None:
    state = view.state
    status = state.action.attempt.operator if state.action else _explanation(view).operator
    if status is None:
        raise InputError("Only a Bukkit player can be an operator, and only under the LuckPerms rules.")
    state.op = not status if state.op is None else None
    view.refresh_answer()


def rules(view: ExplorerView) -> None:
    workspace, own = view.workspace, view.workspace.data.default_rules

    def switch() -> None:
        workspace.switch_rules()
        view.reloaded()
        now = workspace.engine.rules
        whose = "as they should" if now is own else f"which this data is not for. {view.key('rules')} goes back"
        view.say(f"Answers now follow the {now.label} rules, {whose}.")

    if workspace.data.origin.is_luckperms and workspace.engine.rules is own:
        about = "This server answers by the LuckPerms rules. Under Sponge's, what you see is not what players get."
        view.open(mode_menu("Change the rules?", "Keep the server's rules", "Try Sponge's rules", switch, about))
    else:
        switch()


def fix(view: ExplorerView) -> None:
    view.open(Fixes(view, view.state.action or view.state.answer(), partial(open_editor, view)))


def pin(view: ExplorerView) -> None:
    workspace, action = view.workspace, view.state.action
    question = action.question if action else view.state.question_here()
    text = f"{question.topic.key} {action.attempt.at}" if action and action.attempt.at else question.topic.key
    granted = action.granted if action else workspace.engine.answer(question) is True
    expectation = Expectation(question.subject, text, question.contexts, granted, question.op)
    for result in view.pin_results:
        is_same_action = result.verdict and result.expectation[:3] == expectation[:3]
        if is_same_action or (result.explanation and result.explanation.question == question):
            _unpin(view, result.expectation)
            return
    if workspace.can_pin:
        workspace.rewrite_pins(None, expectation)
    else:
        view.state.loose_pins.append(expectation)
    view.reloaded()
    where = f"in {workspace.source.expectations_path.name}" if workspace.can_pin else "until you quit"
    verdict = f"{'granted' if granted else 'denied'}{in_contexts(question.contexts)}"
    view.say(f"Pinned {where}: {text} must stay {verdict}. {view.key('pins')} lists the pins.")


def pins(view: ExplorerView) -> None:
    view.open(Pins(view, partial(_unpin, view)))


def editor(view: ExplorerView) -> None:
    """Open the file of the entry under the cursor, or else the subject's."""
    record, cursor = view.workspace.data.record(view.state.subject), view.cursor
    place = record.place(cursor.entry) if isinstance(cursor, Selection) else Place()
    place = cursor if isinstance(cursor, Place) else place
    for step in view.explanation.steps if view.explanation else ():
        for match in step.entries:
            if cursor == (step.holder, step.layer, match.entry.meaning, 0) and not place.file:
                place = match.place
    open_editor(view, place if place.file else Place(record.file, record.offset + 1))


def open_editor(view: ExplorerView, place: Place) -> None:
    path = view.workspace.source.root / place.file
    if not (place.file.lower().endswith(_TEXT_SUFFIXES) and path.is_file()):
        raise InputError("That is not kept in a text file, so there is nothing to open.")
    run_editor(view.base, path, place.line)


def copy(view: ExplorerView) -> None:
    if view.state.action:
        rows = action_report(view.state.action)
    else:
        answer = view.state.answer()
        hints = hints_for(view.workspace.engine, answer.explanation)
        verdict, *rest = explanation_rows(answer.explanation, hints, details=True)
        rows = [*headline_rows(answer, full_paths=True), verdict, *command_rows(answer, full_paths=True), *rest]
    lines = (plain([*row.line, ("  ", ""), *(row.right or [])]).rstrip() for row in rows)
    view.say(copy_text(view.base, lines))


def settings(view: ExplorerView) -> None:
    workspace = view.workspace
    origin, rules = workspace.data.origin, workspace.engine.rules
    facts = {
        "Data": workspace.source.identity,
        "Store": origin.store,
        "Platform": "Paper" if workspace.data.server.is_paper else origin.platform or "none",
        "Rules": rules.label,
    }
    facts["Contexts"] = (
        ", ".join(f"{c.key}={c.value} ({c.source})" for c in workspace.data.static_contexts) or "none for everyone"
    )
    rows = [Row([(f"{name:<10}", "dim"), (value, "")], wrap=10) for name, value in facts.items()]
    rest = (
        settings_rows(workspace.data.settings)
        if rules is Rules.LUCKPERMS
        else [say("The Sponge rules have no settings.", "dim")]
    )
    view.open(TextDialog("Settings that affect answers", [*rows, Row([]), *rest]))


def _unpin(view: ExplorerView, expectation: Expectation) -> None:
    if expectation in view.state.loose_pins:
        view.state.loose_pins.remove(expectation)
    else:
        view.workspace.rewrite_pins(expectation, None)
    view.reloaded()
    view.say("Unpinned.")


def _explanation(view: ExplorerView) -> Explanation:
    return view.workspace.engine.explain(view.state.question_here())
