"""Commands that create, change and delete tracks."""

from permtui.editing import tracks
from permtui.editing.editor import Edit
from permtui.editing.promoting import usual_track
from permtui.model.changes import TrackChange
from permtui.model.dataset import Dataset
from permtui.model.entries import java_int
from permtui.ui.actions import staging
from permtui.ui.actions.staging import GROUP, group_field
from permtui.ui.dialogs.form import Ask, Instead, Values
from permtui.ui.dialogs.tracks import TracksDialog
from permtui.ui.view import ExplorerView

_NAME, _GROUPS, _POSITION = "Name", "Groups", "Position"


def open_tracks(view: ExplorerView) -> None:
    track = view.state.track or usual_track(view.workspace.data)
    view.open(TracksDialog(lambda: view.workspace.engine, TrackActions(view), track))


class TrackActions:
    def __init__(self, view: ExplorerView) -> None:
        self._view = view

    def create(self, instead: Instead | None = None) -> None:
        asks = [
            Ask(_NAME, "", "such as staff"),
            Ask(_GROUPS, "", "the lowest first, with spaces between", self._view.vocabulary.parents, several=True),
        ]

        def make(values: Values) -> Edit:
            return tracks.create_track(self._data, values[_NAME], values[_GROUPS].replace(",", " ").split())

        staging.form(self._view, "New track", asks, make, self._stage_and_show, "create", instead)

    def rename(self, track: str) -> None:
        staging.form(
            self._view,
            f"Rename the track {track}",
            [Ask(_NAME)],
            lambda values: tracks.rename_track(self._data, track, values[_NAME]),
            self._stage_and_show,
            "rename",
        )

    def delete(self, track: str) -> None:
        staging.confirm(self._view, tracks.delete_track(self._data, track), "delete")

    def add_group(self, track: str, position: int) -> None:
        def make(values: Values) -> Edit:
            typed = values[_POSITION].strip()
            return tracks.insert_group(self._data, track, values[GROUP], (java_int(typed) or 0) if typed else None)

        asks = [group_field(self._view.vocabulary), Ask(_POSITION, str(position), "at the top; 1 is the lowest")]
        staging.form(self._view, f"Add a group to the track {track}", asks, make)

    def move_group(self, track: str, group: str, position: int) -> None:
        if (edit := tracks.move_group(self._data, track, group, position)).changes:
            self._view.stage(edit)

    def remove_group(self, track: str, group: str) -> None:
        self._view.stage(tracks.remove_group(self._data, track, group))

    @property
    def _data(self) -> Dataset:
        return self._view.workspace.data

    def _stage_and_show(self, edit: Edit) -> None:
        self._view.stage(edit)
        if isinstance(created := edit.changes[0], TrackChange):
            self._view.go_to_track(created.name)
