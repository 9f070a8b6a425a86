"""Commands that ask, look and move. None changes the data."""

from collections.abc import Callable
from functools import partial

from permtui.editing.editor import Edit
from permtui.insight.commands.asking import ask
from permtui.model.contexts import parse_contexts
from permtui.model.dataset import Rules
from permtui.model.errors import InputError
from permtui.model.permissions import as_asked
from permtui.model.subjects import DEFAULT_GROUP, Place
from permtui.present.lines import Row, plain, say
from permtui.present.settings import settings_rows
from permtui.present.why import explanation_rows
from permtui.rules.explanation import Explanation
from permtui.ui.commands import Handlers
from permtui.ui.dialogs.dialog import TextDialog
from permtui.ui.sharing import copy_text
from permtui.ui.upkeep import Upkeep
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.table import Table


class AskActions:
    def __init__(
        self,
        view: ExplorerView,
        upkeep: Upkeep,
        stage: Callable[[Edit], object],
        open_editor: Callable[[Place], object],
    ) -> None:
        self._view = view
        self._upkeep = upkeep
        self._stage = stage
        self._open_editor = open_editor

    def handlers(self) -> Handlers:
        return {
            "find": self.find,
            "why": self.why,
            "contexts": self.contexts,
            "operator": self.operator,
            "rules": self.rules,
            "fix": self.fix,
            "who-can": self.who_can,
            "compare": self.compare,
            "copy": self.copy,
            "problems": self.problems,
            "settings": self.settings,
            "next-pane": self.next_pane,
            "previous-pane": self.previous_pane,
            "tree": self.tree,
            "back": self.back,
            "overview": self.overview,
            "place": self.place,
            "details": self.details,
            "zoom": self.zoom,
            "data-tab": partial(self._show_tab, "data"),
            "effective-tab": partial(self._show_tab, "effective"),
            "inheritance-tab": partial(self._show_tab, "inheritance"),
        }

    def find(self) -> None:
        view = self._view
        if isinstance(view.focused, Table):
            view.focused.action_filter()
        else:
            view.subjects.start_finding()
            view.focus_on(view.subjects.finder)

    def why(self) -> None:
        self._view.focus_on(self._view.why.permission)

    def contexts(self) -> None:
        self._view.focus_on(self._view.why.contexts)

    def place(self) -> None:
        view = self._view
        now = view.whereabouts.step(view.state.subject)
        view.refresh_answer()
        view.base.say(f"{now} {view.key('place')} goes on.")

    def details(self) -> None:
        self._explanation()
        self._view.state.details = not self._view.state.details
        self._view.refresh_answer()

    def overview(self) -> None:
        view = self._view
        view.subjects.stop_finding(keep=False)
        view.ask("")
        view.go_to_overview()
        view.focus_on(view.detail.page if view.single else view.subjects.rows)

    def operator(self) -> None:
        explanation, state = self._explanation(), self._view.state
        if explanation.operator is None:
            raise InputError("Only a Bukkit player can be an operator, and only under the LuckPerms rules.")
        state.op = not explanation.operator if state.op is None else None
        self._view.refresh_answer()

    def rules(self) -> None:
        workspace = self._view.workspace
        workspace.switch_rules()
        self._upkeep.reloaded()
        own = (
            "its own" if workspace.engine.rules is workspace.data.default_rules else "not the ones that the server uses"
        )
        self._view.base.say(f"This data is now read by the {workspace.engine.rules.label} rules: {own}.")

    def fix(self) -> None:
        from permtui.ui.dialogs.fixes import Fixes

        explanation = self._explanation()
        if explanation.question.topic.is_option:
            raise InputError(
                f"Fixes are for permissions. {self._view.key('add-option')} sets a prefix, meta or an option."
            )
        state = self._view.state
        self._view.app.push_screen(
            Fixes(self._view, explanation, self._stage, state.command(), state.question().contexts)
        )

    def who_can(self) -> None:
        from permtui.ui.dialogs.listing import who_can_dialog

        view, state = self._view, self._view.state
        if state.subject or not state.permission.strip():
            question, command = state.question(), state.command()
        else:  # the list is the same whoever was asked about
            contexts, text = parse_contexts(state.contexts), as_asked(state.permission)
            answer = ask(view.workspace.engine, DEFAULT_GROUP, text, contexts, wait=False, steps=False)
            question, command = answer.explanation.question, answer.command
        view.app.push_screen(who_can_dialog(view, question, command))

    def compare(self) -> None:
        from permtui.ui.dialogs.compare import compare_form

        self._view.app.push_screen(compare_form(self._view))

    def copy(self) -> None:
        rows = explanation_rows(self._explanation(), self._view.why.hints, details=True)
        lines = (plain([*row.line, ("  ", ""), *(row.right or [])]).rstrip() for row in rows)
        self._view.base.say(copy_text(self._view.app, lines))

    def problems(self) -> None:
        from permtui.ui.dialogs.problems import Problems

        at, self._view.state.problem_at = self._view.state.problem_at, None
        self._view.app.push_screen(Problems(self._view, self._stage, self._open_editor, at))

    def settings(self) -> None:
        workspace = self._view.workspace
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
        self._view.app.push_screen(TextDialog("Settings that affect answers", [*rows, Row([]), *rest]))

    def next_pane(self) -> None:
        self._step_focus(1)

    def previous_pane(self) -> None:
        self._step_focus(-1)

    def tree(self) -> None:
        view = self._view
        rows = view.focused
        if not (isinstance(rows, MarkableRows) and rows.back_out()):
            view.subjects.stop_finding(keep=False)
            view.focus_on(view.subjects.rows)

    def back(self) -> None:
        self._view.jump_back()

    def zoom(self) -> None:
        self._view.zoomed = not self._view.zoomed
        self._view.fit_to_terminal()
        self._view.refresh_answer()

    def _show_tab(self, tab: str) -> None:
        view = self._view
        if not view.state.shows_subject:
            view.go_to(view.record.id)
        view.detail.switch_to(tab)
        view.state.peek = None
        if view.detail.active or view.single:
            view.focus_on(view.detail.current_list)

    def _step_focus(self, direction: int) -> None:
        view, order = self._view, self._view.focus_order()
        here = view.focused if view.focused in order else order[view.detail.active]
        assert here
        view.focus_on(order[(order.index(here) + direction) % len(order)])

    def _explanation(self) -> Explanation:
        return self._view.workspace.engine.explain(self._view.state.question_here())
