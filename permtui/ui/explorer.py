"""The main screen: the view, with its keys and its panes' messages wired to what they do."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, ClassVar

from textual import events, on
from textual.binding import BindingType
from textual.widgets import Input

from permtui.model.entries import Layer
from permtui.model.errors import InputError, PermtuiError
from permtui.model.problems import Place, Problem, Severity
from permtui.present.lines import Jump
from permtui.support.debug_log import debug
from permtui.support.text import counted
from permtui.support.tuning import tune_for_keys
from permtui.ui.background_tasks import BackgroundTasks
from permtui.ui.base import BaseApp
from permtui.ui.commands import COMMANDS, bindings, commands_for_focus, footer_hints
from permtui.ui.jobs import Checkpoint
from permtui.ui.layout import Layout
from permtui.ui.panes.detail import DetailPane
from permtui.ui.panes.subjects import SubjectsPane
from permtui.ui.state import Focus, More, Refused, ViewState
from permtui.ui.widgets.bars import Part, key_hint
from permtui.ui.widgets.field import Field
from permtui.ui.widgets.marking import MarkableRows
from permtui.ui.widgets.rows import Rows
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.editing.editor import Edit

_FIRST_PAINT_SECONDS = 0.05
_KEY_REPEAT_SECONDS = 0.05


class Explorer(Layout):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings()]

    def __init__(self, app: BaseApp, workspace: Workspace, state: ViewState, poll: bool, is_demo: bool) -> None:
        super().__init__(app, workspace, state)
        self.background_tasks = BackgroundTasks(self, poll)
        self.server_watch = self.background_tasks.server
        self.is_demo = is_demo
        self._selected_at = 0.0

    def on_mount(self) -> None:
        workspace, state = self.workspace, self.state
        self.set_question(state.permission, state.contexts)
        self.subjects.players = self.background_tasks.sorted_players()
        self.load_data()
        self.turn_to(state.subject or (self.subjects.first_subject() if state.permission else ""))
        state.asked_about = state.subject
        self.subjects.select(state.subject)
        self.fit_to_terminal()
        self.focus_on(self.subjects.rows)
        if self.single and state.permission:
            self.focus_on(self.why.rows)
        if restored := len(workspace.unsaved_edits):
            self.say(f"{counted(restored, 'unsaved edit')} from last time: {self.key('save')} reviews.", "warning")
        self.call_after_refresh(self.set_timer, _FIRST_PAINT_SECONDS, self._start_background_tasks)

    def action_run(self, command: str) -> None:
        self._mount_late()
        self.catch_up()
        try:
            if reason := self.why_not(command):
                raise InputError(reason)
            debug(f"key {COMMANDS[command].id}")
            COMMANDS[command].handler()(self)
        except PermtuiError as error:
            self.say(str(error), "warning" if isinstance(error, InputError) else "denied")

    def why_not(self, command: str) -> str | None:
        return COMMANDS[command].why_not(self)

    def stage(self, edit: "Edit", then: Callable[[], object] | None = None) -> None:
        from permtui.ui.actions import staging

        staging.stage(self, edit, then)

    def show_change(self, message: str, warnings: Sequence[str] = (), onward: str = "") -> None:
        failing = self.status.failing_pins
        self.refresh_data()
        self.announce_change()
        if self.status.failing_pins > failing:
            warnings = [*warnings, f"That breaks a pinned check: {self.key('pins')} shows it."]
        self.say(" ".join([message, *(warnings or [onward])]).strip(), "warning" if warnings else "")
        self.background_tasks.after_change()

    def reloaded(self) -> None:
        self.background_tasks.reloaded(self.background_tasks.sorted_players())

    def show_footer(self) -> None:
        field = self.focused
        if not self.is_active:
            self.footer.show([])  # a dialog has its own keys
        elif isinstance(field, Field):
            closing = [key_hint("Enter", "done", rank=9), key_hint(self.key("tree"), "back", "run('tree')")]
            is_listed = field is self.why.permission and not self.why.explanation and field.candidates()
            picking = [key_hint("↓ ↑", "pick"), key_hint("→", "complete")]
            self.footer.show(picking if is_listed else field.completion_hints(), closing)
        else:
            ranks = {} if self.focus_kind is Focus.FILTER else self._keys_for_everywhere()
            self.footer.show(
                [*self._ways_out(), *footer_hints(self, enumerate(commands_for_focus(self), 1))],
                footer_hints(self, ((rank, COMMANDS[id]) for id, rank in ranks.items())),
            )

    def on_resize(self) -> None:
        if self.fit_to_terminal():
            self.refresh_answer()

    def on_screen_suspend(self) -> None:
        self.footer.show([])

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        event.refresh_styles &= self.background_tasks.has_started  # at the start they have only just been applied
        self.update_status()
        self.show_footer()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if event.widget is self.focused and event.widget is not self.followed:
            self.follow_focus()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self._add_pasted(event.text)

    def _mount_late(self) -> None:
        """Mount the hidden tabs and fields, after the first frame or for a key that comes sooner."""
        for pane in (self.subjects, self.detail, self.why):
            pane.mount_late()

    def _start_background_tasks(self) -> None:
        self._mount_late()
        tune_for_keys()
        self.background_tasks.start()
        self.base.jobs.start("dialogs", _import_dialogs, lambda _: None)

    def _ways_out(self) -> list[Part]:
        """Return the keys that leave what-if mode and foreign rules, which stay in sight for as long as those last."""
        engine = self.workspace.engine
        modes = {
            ("layer", "leave what-if"): self.state.layer is Layer.TRANSIENT,
            ("rules", "restore the rules"): engine.rules is not engine.data.default_rules,
        }
        return [
            Part([(f" {self.key(id)} {label} ", "warning bold reverse")], f"run('{id}')")
            for (id, label), is_on in modes.items()
            if is_on and self.focus_kind is not Focus.FILTER
        ]

    def _keys_for_everywhere(self) -> dict[str, int]:
        """Return the commands at the footer's right end, with their ranks. Rank 0 always stays."""
        state, ranks = self.state, {"undo": 4, "save": 0} if self.workspace.changes else {}
        if state.mended or any(problem.severity is not Severity.INFO for problem in state.problems[:50]):
            ranks["problems"] = 0
        return ranks | {"help": 0, "quit": 6}

    @on(SubjectsPane.Searching)
    def _searching(self, event: SubjectsPane.Searching) -> None:
        self.background_tasks.search(event.text)

    @on(SubjectsPane.Selected)
    def _selected(self, event: SubjectsPane.Selected) -> None:
        """Follow the tree's cursor.

        While an arrow key is held, only the tree follows each step, so frames never queue up on a slow link.
        """
        self.turn_to(event.subject, event.track, event.plugin)
        now = time.monotonic()
        repeating, self._selected_at = now - self._selected_at < _KEY_REPEAT_SECONDS, now
        if not repeating and not self.is_catching_up:
            self.refresh_answer()
        elif not self.is_catching_up:
            self.is_catching_up = True
            self.set_timer(_KEY_REPEAT_SECONDS, partial(self._catch_up, now))

    def _catch_up(self, since: float) -> None:
        now = time.monotonic()
        if now - self._selected_at < _KEY_REPEAT_SECONDS and now - since < 10 * _KEY_REPEAT_SECONDS:
            self.set_timer(_KEY_REPEAT_SECONDS, partial(self._catch_up, since))
        else:
            self.catch_up()

    @on(SubjectsPane.Entered)
    def _entered(self) -> None:
        self.catch_up()
        self.focus_on(self.detail.current_list)

    @on(Rows.Moved)
    @on(MarkableRows.Changed)
    def _moved(self, event: Rows.Moved | MarkableRows.Changed) -> None:
        if event.rows is self.focused and self.detail.active:
            self.refresh_answer()
        else:
            self.show_footer()

    @on(Rows.Sideways)
    def _sideways(self, event: Rows.Sideways) -> None:
        if event.direction < 0:
            self.focus_on(self.subjects.rows)

    @on(Rows.Chosen)
    def _chosen(self, event: Rows.Chosen) -> None:
        target = event.target
        try:
            if isinstance(target, Jump):
                self.jump(target)
            elif (table := self.pages.plugin_table) is event.rows and table and table.question:
                self.explain(*table.question)
            elif isinstance(target, Refused):
                from permtui.ui.dialogs.denials import open_denial

                open_denial(self, target.denial)
            elif isinstance(target, Problem):
                self.state.problem_at = target
                self.action_run("problems")
            elif isinstance(target, More) and target.command:
                self.action_run(target.command)
            elif isinstance(target, More):
                self.pages.unfolded = True
                self.refresh_answer()
            elif isinstance(target, Place):
                self.action_run("editor")
            elif isinstance(target, str) and event.rows is self.why.rows:
                self.ask(target)
        except InputError as error:
            self.say(str(error), "warning")

    @on(DetailPane.Asked)
    def _asked(self, event: DetailPane.Asked) -> None:
        self.ask(str(event.topic))
        if self.single:
            self.focus_on(self.why.rows)

    @on(Input.Changed, "#permission, #contexts")
    def _typed(self) -> None:
        typed = (self.why.permission.value, self.why.contexts.value)
        if typed != (self.state.permission, self.state.contexts):
            self.state.permission, self.state.contexts = typed
            self.state.peek = None if self.focused is self.why.permission else self.state.peek
            self.refresh_answer()

    @on(Input.Submitted, "#permission, #contexts")
    @on(Field.Stepped)
    def _question_done(self) -> None:
        self.why.fit_anew()
        self.answering.refresh(typing=False)
        self.focus_on(self.why.rows if self.why.rows.rows else self.subjects.rows)

    @on(Field.PastedList)
    def _pasted_in_field(self, event: Field.PastedList) -> None:
        if event.field is self.why.permission:
            event.stop()
            self._add_pasted(event.text)

    def _add_pasted(self, text: str) -> None:
        from permtui.editing.pasted_lists import has_lp_edits

        self.state.pasted = text
        self.action_run("run" if has_lp_edits(text) else "add-permission")
        self.state.pasted = ""  # a command that was refused has not taken it


def _import_dialogs(checkpoint: Checkpoint) -> None:
    """Import the commands' code after the first answer is on the screen, so that no key waits for it."""
    for command in COMMANDS.values():
        checkpoint()
        command.handler()
