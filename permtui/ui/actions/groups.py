"""Commands that create, clone, rename and delete what the tree lists."""

from functools import partial

from permtui.editing import groups
from permtui.editing.editor import Edit, Editor, create_subject
from permtui.editing.new_ranks import NewRank, create_rank
from permtui.editing.players import add_player, takes_names
from permtui.insight.wording import name_of
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.subjects import collection_of, identifier_of, qualified
from permtui.present.lines import Row, say
from permtui.support.progress import Progress
from permtui.ui import needs
from permtui.ui.actions import marked, picking, staging
from permtui.ui.actions.staging import GROUP, group_field, preview_rows
from permtui.ui.actions.tracks import TrackActions
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.panes.tree_rows import TRACKS, Spot
from permtui.ui.view import ExplorerView

_NAME, _SHOWN, _WEIGHT, _PARENT, _PLAYER, _SUBJECT = "Name", "Display name", "Weight", "Parent", "Player", "Subject"
_ABOVE, _PREFIX, _TRACK, _HEIR = "Above", "Prefix", "Track", "Members to"


def new(view: ExplorerView) -> None:
    """Open the form for a new group, or for a track or a player if the tree's cursor is on those."""
    spot = view.cursor
    if not view.workspace.data.origin.is_luckperms:
        _new_subject(view)
    elif view.track or (isinstance(spot, Spot) and spot.section == TRACKS):
        _new_track(view)
    elif spot == Spot("user"):
        _new_player(view)
    else:
        _new_group(view)


def clone(view: ExplorerView) -> None:
    if picking.entries(view):
        marked.copy(view)
        return
    needs.real_edits(view)
    group = picking.subject(view)
    if collection_of(group) != "group":
        raise InputError(f"Only a group can be cloned, and {name_of(view.workspace.data, group)} is not one.")
    staging.form(
        view,
        f"Clone {name_of(view.workspace.data, group)}",
        [Ask(_NAME, "", "of the new group")],
        lambda values: groups.clone_group(view.workspace.engine, group, values[_NAME]),
        partial(_stage_and_show, view),
        "clone",
    )


def rename(view: ExplorerView) -> None:
    if view.track:
        TrackActions(view).rename(view.track)
        return
    group = picking.subject(view)
    name = name_of(view.workspace.data, group)
    groups.check_removable(view.workspace.engine, group, "renamed")

    def make(values: Values, progress: Progress | None = None) -> Edit | groups.AnswersWouldChangeError:
        try:
            return groups.rename_group(view.workspace.engine, group, values[_NAME], progress)
        except groups.AnswersWouldChangeError as error:
            return error

    def preview(values: Values) -> list[Row]:
        if staging.has_few_players(view):
            made = make(values)
            return preview_rows(made if isinstance(made, Edit) else made.edit)
        new = identifier_of(groups.renamed_id(view.workspace.engine, group, values[_NAME]))
        return [say(f"Rename {name} to {new}, in its members, tracks and primary groups too.")]

    def accept(made: Edit | groups.AnswersWouldChangeError) -> None:
        if isinstance(made, Edit):
            _stage_and_show(view, made)
        else:
            staging.confirm(view, made.edit, "rename anyway", partial(_stage_and_show, view))

    staging.slow_form(view, f"Rename {name}", [Ask(_NAME, "", "the new one")], preview, make, accept, "rename")


def delete(view: ExplorerView) -> None:
    if view.track:
        TrackActions(view).delete(view.track)
        return
    subject = picking.subject(view)
    if collection_of(subject) != "group":
        edit = Editor(view.workspace.engine, subject, Layer.PERSISTENT).delete_subject()
        staging.confirm(view, edit.warning(groups.missing_parent_warning(view.workspace.data, subject)), "delete")
        return
    name = name_of(view.workspace.data, subject)
    groups.check_removable(view.workspace.engine, subject, "deleted")

    def make(values: Values, progress: Progress | None = None) -> Edit:
        return groups.delete_group(view.workspace.engine, subject, values[_HEIR], progress)

    def preview(values: Values) -> list[Row]:
        if staging.has_few_players(view):
            return preview_rows(make(values))
        heir = groups.heir_of(view.workspace.engine, subject, values[_HEIR])
        members = f"move its members to {identifier_of(heir)}" if heir else "take it from its members"
        return [say(f"Delete {name}, and {members}.")]

    def accept(edit: Edit) -> None:
        view.stage(edit, view.go_to_overview if subject == view.state.subject else None)

    ask = group_field(view.vocabulary, _HEIR, empty="no other group; or name one")
    staging.slow_form(view, f"Delete {name}?", [ask], preview, make, accept, "delete")


def _new_group(view: ExplorerView) -> None:
    def make(values: Values) -> Edit:
        engine, typed = view.workspace.engine, values[_NAME]
        if collection_of(qualified(typed)) == "user":
            return add_player(engine, typed, values[_SHOWN], values[_PARENT], thorough=False)
        if collection_of(qualified(typed)) != "group":
            return create_subject(engine, typed, values[_SHOWN])
        rank = NewRank(typed, values[_SHOWN], values[_WEIGHT], values[_PARENT], prefix=values[_PREFIX])
        return create_rank(engine, rank._replace(above=values[_ABOVE], track=values.get(_TRACK, "")))

    tracks = sorted(view.workspace.data.tracks)
    asks = [
        Ask(_NAME, "", "such as builder"),
        Ask(_SHOWN, "", "optional, shown in its place"),
        group_field(view.vocabulary, _ABOVE, empty="optional, the rank below: sets parent, weight and track"),
        Ask(_PREFIX, "", "optional, such as &a[Builder]"),
        Ask(_WEIGHT, "", "optional; the heavier group is asked first"),
        group_field(view.vocabulary, _PARENT, empty="optional, a group to inherit from"),
        *([Ask(_TRACK, "", "only if the rank below is on several", tracks)] if len(tracks) > 1 else []),
    ]
    instead = ("a player or a track", partial(_new_player, view))
    staging.form(view, "New group", asks, make, partial(_stage_and_show, view), "create", instead)


def _new_player(view: ExplorerView) -> None:
    def make(values: Values) -> Edit:
        return add_player(view.workspace.engine, values[_PLAYER], values[_NAME], values[GROUP], thorough=False)

    asks = [
        Ask(_PLAYER, "", "a name or a UUID" if takes_names(view.workspace.data) else "a UUID"),
        Ask(_NAME, "", "optional, with a UUID"),
        group_field(view.vocabulary, empty="default"),
    ]
    instead = ("a track or a group", partial(_new_track, view))
    staging.form(view, "Add a player who has never joined", asks, make, partial(_stage_and_show, view), "add", instead)


def _new_track(view: ExplorerView) -> None:
    TrackActions(view).create(("a group or a player", partial(_new_group, view)))


def _new_subject(view: ExplorerView) -> None:
    records = view.workspace.data.records.values()
    collections = {f"{record.collection}:" for record in records} - {"role-template:"} | {"user:", "group:"}
    asks = [
        Ask(_SUBJECT, "", "such as group:builder", sorted(collections)),
        Ask(_NAME, "", "optional, shown in its place"),
    ]
    staging.form(
        view,
        "New subject",
        asks,
        lambda values: create_subject(view.workspace.engine, values[_SUBJECT], values[_NAME]),
        partial(_stage_and_show, view),
        "create",
    )


def _stage_and_show(view: ExplorerView, edit: Edit) -> None:
    view.stage(edit, lambda: view.go_to(edit.changes[0].subject))
