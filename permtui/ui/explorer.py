"""The main screen: the view, with the commands wired to their keys."""

from typing import ClassVar

from textual import on
from textual.binding import BindingType

from permtui.model.errors import InputError, PermtuiError
from permtui.model.text import counted
from permtui.ui import commands
from permtui.ui.actions.asking import AskActions
from permtui.ui.actions.editing import EditActions
from permtui.ui.actions.helping import HelpActions
from permtui.ui.actions.saving import SaveActions
from permtui.ui.base import BaseApp
from permtui.ui.panes.subjects import SubjectsPane
from permtui.ui.state import ViewState
from permtui.ui.upkeep import Upkeep
from permtui.ui.view import ExplorerView
from permtui.workspace.workspace import Workspace


class Explorer(ExplorerView):
    BINDINGS: ClassVar[list[BindingType]] = [*commands.bindings()]

    def __init__(self, app: BaseApp, workspace: Workspace, state: ViewState, poll: bool, is_demo: bool) -> None:
        super().__init__(app, workspace, state)
        self.upkeep = Upkeep(self, poll)
        editing, saving = EditActions(self, self.upkeep), SaveActions(self, self.upkeep, is_demo)
        asking = AskActions(self, self.upkeep, editing.stage, saving.open_editor)
        groups = (editing, saving, asking, HelpActions(self, self.action_run))
        names = {command: command.replace("-", "_") for command in commands.COMMANDS}
        self._handlers = {c: next(getattr(g, name) for g in groups if hasattr(g, name)) for c, name in names.items()}

    def on_mount(self) -> None:
        workspace = self.workspace
        self.fit_to_terminal()
        self.subjects.players = self.upkeep.sorted_players()
        self.refresh_data()
        if self.state.subject:
            self.subjects.select(self.state.subject)
        self.focus_on(self.why.rows if self.has_class("-single") and self.state.permission else self.subjects.rows)
        refusal = workspace.saver.refusal(["group:default"])
        if refusal:
            is_lp = workspace.data.origin.is_luckperms
            self.update_status(cannot_save="read-only")
            self.base.say(
                f"Saving is off. {refusal} What-ifs work{', and edits come out as lp commands' if is_lp else ''}."
            )
        if restored := len(workspace.unsaved):
            self.base.say(f"{counted(restored, 'unsaved edit')} from last time: {self.key('save')} reviews.", "warning")
        self.call_after_refresh(self.upkeep.start)

    def action_run(self, command: str) -> None:
        try:
            self._handlers[command]()
        except PermtuiError as error:
            self.base.say(str(error), "warning" if isinstance(error, InputError) else "denied")

    @on(SubjectsPane.Searching)
    def _searching(self, event: SubjectsPane.Searching) -> None:
        self.upkeep.search(event.text)
