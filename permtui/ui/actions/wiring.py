"""Each command's id, and the method of that name."""

from collections.abc import Callable

from permtui.ui.actions.asking import AskActions
from permtui.ui.actions.editing import EditActions
from permtui.ui.actions.helping import HelpActions
from permtui.ui.actions.saving import SaveActions
from permtui.ui.commands import COMMANDS
from permtui.ui.upkeep import Upkeep
from permtui.ui.view import ExplorerView


def handlers(
    view: ExplorerView, upkeep: Upkeep, is_demo: bool, run: Callable[[str], None]
) -> dict[str, Callable[[], None]]:
    editing, saving = EditActions(view, upkeep), SaveActions(view, upkeep, is_demo)
    groups = (editing, saving, AskActions(view, upkeep, editing.stage, saving.open_editor), HelpActions(view, run))
    names = {command: command.replace("-", "_") for command in COMMANDS}
    return {command: next(getattr(g, name) for g in groups if hasattr(g, name)) for command, name in names.items()}
