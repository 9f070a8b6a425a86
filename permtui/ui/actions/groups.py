"""Commands that create, clone, rename and delete what the tree lists."""

from collections.abc import Callable

from permtui.editing import groups
from permtui.editing.editor import Edit, create_subject
from permtui.editing.new_ranks import NewRank, create_rank
from permtui.editing.players import add_player, takes_names
from permtui.insight.wording import name_of
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.subjects import collection_of, identifier_of, qualified
from permtui.present.lines import Row, say
from permtui.support.progress import Progress
from permtui.ui.actions.fields import GROUP, group_field
from permtui.ui.actions.staging import Staging, preview_rows
from permtui.ui.actions.tracks import TrackActions
from permtui.ui.commands import Handlers
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.picking import picked
from permtui.ui.tree_spot import TRACKS, Spot

_NAME, _SHOWN, _WEIGHT, _PARENT, _PLAYER, _SUBJECT = "Name", "Display name", "Weight", "Parent", "Player", "Subject"
_ABOVE, _PREFIX, _TRACK, _HEIR = "Above", "Prefix", "Track", "Members to"


class GroupActions:
    def __init__(self, staging: Staging, tracks: TrackActions, copy_entries: Callable[[], None]) -> None:
        self._staging, self._view = staging, staging.view
        self._tracks, self._copy_entries = tracks, copy_entries

    def handlers(self) -> Handlers:
        return {"new-subject": self.new, "clone": self.clone, "rename": self.rename, "delete-subject": self.delete}

    def new(self) -> None:
        """On LuckPerms, a group; but a track or a player where the tree's cursor is on that heading."""
        spot = self._view.subjects.rows.target
        if not self._staging.engine.data.origin.is_luckperms:
            self._new_subject()
        elif isinstance(spot, Spot) and spot.section == TRACKS:
            self._new_track()
        elif spot == Spot("user"):
            self._new_player()
        else:
            self._new_group()

    def clone(self) -> None:
        if picked(self._view.app).entries:
            self._copy_entries()
            return
        group = self._group("cloned")
        self._staging.form(
            f"Clone {name_of(self._staging.engine.data, group)}",
            [Ask(_NAME, "", "of the new group")],
            lambda values: groups.clone_group(self._staging.engine, group, values[_NAME]),
            self._stage_and_show,
            "clone",
        )

    def rename(self) -> None:
        staging = self._staging
        staging.check_persistent()
        if self._view.track:
            self._tracks.rename(self._view.track)
            return
        group = self._group("renamed")
        name = name_of(staging.engine.data, group)
        groups.check_removable(staging.engine, group, "renamed")

        def make(values: Values, progress: Progress | None = None) -> Edit | groups.AnswersWouldChangeError:
            try:
                return groups.rename_group(staging.engine, group, values[_NAME], progress)
            except groups.AnswersWouldChangeError as error:
                return error

        def preview(values: Values) -> list[Row]:
            if staging.has_few_players:
                made = make(values)
                return preview_rows(made if isinstance(made, Edit) else made.edit)
            new = identifier_of(groups.renamed_id(staging.engine, group, values[_NAME]))
            return [say(f"Rename {name} to {new}, in its members, tracks and primary groups too.")]

        def accept(made: Edit | groups.AnswersWouldChangeError) -> None:
            if isinstance(made, Edit):
                self._stage_and_show(made)
            else:
                staging.confirm(made.edit, "rename anyway", self._stage_and_show)

        staging.slow_form(f"Rename {name}", [Ask(_NAME, "", "the new one")], preview, make, accept, "rename")

    def delete(self) -> None:
        staging = self._staging
        if self._view.track:
            staging.check_persistent()
            self._tracks.delete(self._view.track)
            return
        subject = staging.subject()
        if collection_of(subject) != "group":
            edit = staging.editor(Layer.PERSISTENT).delete_subject()
            staging.confirm(edit.warning(groups.left_without(staging.engine.data, subject)), "delete")
            return
        name = name_of(staging.engine.data, subject)
        groups.check_removable(staging.engine, subject, "deleted")

        def make(values: Values, progress: Progress | None = None) -> Edit:
            return groups.delete_group(staging.engine, subject, values[_HEIR], progress)

        def preview(values: Values) -> list[Row]:
            if staging.has_few_players:
                return preview_rows(make(values))
            heir = groups.heir_of(staging.engine, subject, values[_HEIR])
            members = f"move its members to {identifier_of(heir)}" if heir else "take it from its members"
            return [say(f"Delete {name}, and {members}.")]

        def accept(edit: Edit) -> None:
            staging.stage(edit, self._view.go_to_overview if subject == self._view.state.subject else None)

        ask = group_field(self._view.vocabulary, _HEIR, empty="no other group; or name one")
        staging.slow_form(f"Delete {name}?", [ask], preview, make, accept, "delete")

    def _new_group(self) -> None:
        def make(values: Values) -> Edit:
            engine, typed = self._staging.engine, values[_NAME]
            if collection_of(qualified(typed)) == "user":
                return add_player(engine, typed, values[_SHOWN], values[_PARENT], thorough=False)
            if collection_of(qualified(typed)) != "group":
                return create_subject(engine, typed, values[_SHOWN])
            rank = NewRank(typed, values[_SHOWN], values[_WEIGHT], values[_PARENT], prefix=values[_PREFIX])
            return create_rank(engine, rank._replace(above=values[_ABOVE], track=values.get(_TRACK, "")))

        tracks = sorted(self._staging.engine.data.tracks)
        asks = [
            Ask(_NAME, "", "such as builder"),
            Ask(_SHOWN, "", "optional, shown in its place"),
            group_field(self._view.vocabulary, _ABOVE, empty="optional, the rank below: sets parent, weight and track"),
            Ask(_PREFIX, "", "optional, such as &a[Builder]"),
            Ask(_WEIGHT, "", "optional; the heavier group is asked first"),
            group_field(self._view.vocabulary, _PARENT, empty="optional, a group to inherit from"),
            *([Ask(_TRACK, "", "only if the rank below is on several", tracks)] if len(tracks) > 1 else []),
        ]
        instead = ("a player or a track", self._new_player)
        self._staging.form("New group", asks, make, self._stage_and_show, "create", instead)

    def _new_player(self) -> None:
        def make(values: Values) -> Edit:
            return add_player(self._staging.engine, values[_PLAYER], values[_NAME], values[GROUP], thorough=False)

        asks = [
            Ask(_PLAYER, "", "a name or a UUID" if takes_names(self._staging.engine.data) else "a UUID"),
            Ask(_NAME, "", "optional, with a UUID"),
            group_field(self._view.vocabulary, empty="default"),
        ]
        instead = ("a track or a group", self._new_track)
        self._staging.form("Add a player who has never joined", asks, make, self._stage_and_show, "add", instead)

    def _new_track(self) -> None:
        self._tracks.create(("a group or a player", self._new_group))

    def _new_subject(self) -> None:
        records = self._staging.engine.data.records.values()
        collections = {f"{record.collection}:" for record in records} - {"role-template:"} | {"user:", "group:"}
        asks = [
            Ask(_SUBJECT, "", "such as group:builder", sorted(collections)),
            Ask(_NAME, "", "optional, shown in its place"),
        ]
        self._staging.form(
            "New subject",
            asks,
            lambda values: create_subject(self._staging.engine, values[_SUBJECT], values[_NAME]),
            self._stage_and_show,
            "create",
        )

    def _group(self, verb: str) -> str:
        self._staging.check_persistent()
        if collection_of(subject := self._staging.subject()) != "group":
            raise InputError(
                f"Only a group can be {verb}, and {name_of(self._staging.engine.data, subject)} is not one."
            )
        return subject

    def _stage_and_show(self, edit: Edit) -> None:
        self._staging.stage(edit, lambda: self._view.go_to(edit.changes[0].subject))
