"""Staging `lp` commands, typed or pasted, as one edit."""

from functools import partial

from permtui.editing.editor import Edit
from permtui.editing.running import run_lines
from permtui.model.errors import InputError
from permtui.present.lines import Row
from permtui.ui.actions import staging
from permtui.ui.dialogs.form import Ask, Form, Values
from permtui.ui.dialogs.waiting import Waiting
from permtui.ui.view import ExplorerView

_COMMAND = "Command"


def run(view: ExplorerView) -> None:
    pasted, view.state.pasted = view.state.pasted, ""
    if pasted:
        _stage(view, pasted)
        return

    def take_list(text: str, _: Values) -> None:
        if isinstance(form := view.base.screen, Form):
            form.leave_and(partial(_stage, view, text))

    def make(values: Values, *_: object) -> Edit:
        return run_lines(view.workspace.engine, [values[_COMMAND]])

    def preview(values: Values) -> list[Row]:
        if not values[_COMMAND].strip():
            raise InputError("Type an lp command, or paste several.")
        return staging.preview_rows(make(values)) if staging.has_few_players(view) else []

    ask = Ask(_COMMAND, placeholder="lp group vip permission set kite.fly", take_list=take_list)
    staging.slow_form(view, "Run lp commands as one edit", [ask], preview, make, view.stage)


def _stage(view: ExplorerView, text: str) -> None:
    """Stage the pasted commands. Finding a player by name, or a bulk update, may read every player."""
    make = partial(run_lines, view.workspace.engine, text.replace("\r\n", "\n").replace("\r", "\n").split("\n"))
    if staging.has_few_players(view):
        view.stage(make())
    else:
        view.open(Waiting("The pasted commands", lambda _: make(), view.stage))
