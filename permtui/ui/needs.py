"""What commands need before they can run. Each check raises `InputError` with the reason, and must be quick."""

from permtui.insight.wording import name_of, subject_noun
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.subjects import collection_of
from permtui.ui.state import Focus
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table


def someone(view: ExplorerView) -> None:
    """Require a group or a player to act on. A dialog's rows and marked rows name their own subjects."""
    if not (view.state.subject or view.in_dialog or view.focus_kind is Focus.MARKED_SUBJECTS):
        raise InputError(f"Pick a {subject_noun(view.workspace.data)} first.")


def someone_or_plugin(view: ExplorerView) -> None:
    """Require a subject or a plugin. On a plugin's page, a form asks for the rank."""
    if view.focus_kind is not Focus.PLUGIN:
        someone(view)


def a_table(view: ExplorerView) -> None:
    if not isinstance(view.base.focused, Table):
        raise InputError("That is for a table. Enter goes into the one that shows.")


def someone_or_track(view: ExplorerView) -> None:
    if not view.track:
        someone(view)


def group_or_track(view: ExplorerView) -> None:
    someone_or_track(view)
    if view.state.subject and collection_of(view.state.subject) != "group":
        raise InputError(
            f"That is for a group or a track, and {name_of(view.workspace.data, view.state.subject)} is neither."
        )


def question(view: ExplorerView) -> None:
    if not view.state.permission.strip():
        answer(view)


def answer(view: ExplorerView) -> None:
    view.state.question()


def verdict(view: ExplorerView) -> None:
    if view.state.question().topic.is_option:
        raise InputError(f"That is for permissions. {view.key('add-option')} sets a prefix, meta or an option.")


def answer_or_action(view: ExplorerView) -> None:
    if not view.state.action:
        answer(view)


def verdict_or_action(view: ExplorerView) -> None:
    if not view.state.action:
        verdict(view)


def real_edits(view: ExplorerView) -> None:
    if view.state.layer is Layer.TRANSIENT:
        raise InputError(f"That cannot be a what-if. {view.key('layer')} leaves what-if mode.")


def luckperms(view: ExplorerView) -> None:
    if not view.workspace.data.origin.is_luckperms:
        raise InputError("That is for LuckPerms, and this data is in permtui's own format.")


def a_track(view: ExplorerView) -> None:
    """Require that there is a track. If the tracks cannot be read, the command itself says why."""
    luckperms(view)
    data = view.workspace.data
    if not (data.tracks or data.problems):
        raise InputError(f"There are no tracks yet. {view.key('tracks')} creates one.")


def role_templates(view: ExplorerView) -> None:
    if not view.vocabulary.roles:
        raise InputError("No plugin's descriptions assign roles here, so there is no template to copy.")


def server_log(view: ExplorerView) -> None:
    if not view.player_location.applies:
        raise InputError("Denials are read from a server's log, and this data is not in a server's folder.")


def worlds(view: ExplorerView) -> None:
    if not view.player_location.applies:
        raise InputError("There are no worlds or players' files beside this data, so type a world as a context.")


def real_server(view: ExplorerView) -> None:
    if view.is_demo:
        raise InputError("The demo has no server, and so no console.")


def earlier_jump(view: ExplorerView) -> None:
    if not view.state.trail:
        raise InputError("There is no jump to go back from.")


def colours(view: ExplorerView) -> None:
    if view.base.no_color:
        raise InputError("NO_COLOR is set, so there is no theme.")
