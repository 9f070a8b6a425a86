"""Commands about the explorer itself: help, the palette, themes and quitting."""

from functools import partial

from permtui.present.lines import say
from permtui.support.text import counted
from permtui.ui.dialogs.dialog import Choice, TextDialog
from permtui.ui.dialogs.palette import Help, Palette, Themes
from permtui.ui.view import ExplorerView
from permtui.workspace.preferences import read_theme, remember_theme, theme_paths


def help(view: ExplorerView) -> None:
    view.open(Help(view))


def palette(view: ExplorerView) -> None:
    view.open(Palette(view))


def theme(view: ExplorerView) -> None:
    def use(name: str) -> None:
        view.base.use_theme(read_theme(name))
        remember_theme(name)

    view.open(Themes(list(theme_paths()), view.base.colours.theme.name, use))


def quit(view: ExplorerView) -> None:
    app, workspace = view.base, view.workspace
    if not workspace.unsaved_edits:
        app.exit(0)
        return

    def discard() -> None:
        workspace.drop("discarding everything", workspace.changes)
        app.exit(0)

    keep = [] if view.is_demo else [Choice("k", "keep them and quit", partial(app.exit, 0))]
    note = (
        "The demo's copy is thrown away either way."
        if view.is_demo
        else "Kept edits are back, still unsaved, at the next start."
    )
    choices = [
        Choice("save", "review", partial(app.run_command, "save")),
        *keep,
        Choice("x", "discard and quit", discard),
    ]
    heading = f"Quit with {counted(len(workspace.unsaved_edits), 'unsaved edit')}?"
    view.open(TextDialog(heading, [say(note)], *choices, snug=True))
