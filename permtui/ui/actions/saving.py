"""Commands that save, and take a save back."""

from functools import partial

from permtui.model.changes import split_tracks
from permtui.model.dataset import Dataset
from permtui.model.problems import Place
from permtui.present.entries import extent, short_place
from permtui.present.saves import saved_sentence
from permtui.ui.dialogs.review import UndoReview, UnsavedReview
from permtui.ui.view import ExplorerView
from permtui.workspace.live.saving import SaveResult
from permtui.workspace.saving.plans import Outcome

_MOST_NAMES = 4


def save(view: ExplorerView) -> None:
    view.open(UnsavedReview(view, view.reloaded, partial(_written, view, is_undo=False)))


def undo_save(view: ExplorerView) -> None:
    view.open(UndoReview(view, view.reloaded, partial(_written, view, is_undo=True)))


def _written(view: ExplorerView, saved: SaveResult, is_undo: bool) -> None:
    view.reloaded()
    if view.state.subject and view.workspace.data.find(view.state.subject) is None:
        view.go_to_overview()
    outcome, names = saved.outcome, _names(view.workspace.data, saved.outcome)
    verb = "Saved"
    if is_undo:
        verb = "Took back the save" if saved.via else "Took back the save of"
    text = saved_sentence(saved, names, verb) if outcome.applied else "Nothing was left to write."
    view.say(" ".join([text, *outcome.warnings]), "warning" if outcome.warnings else "")


def _names(data: Dataset, outcome: Outcome) -> list[str]:
    """Name what was written. On LuckPerms that is the subjects, since a table's name or a UUID would say little."""
    if not data.origin.is_luckperms:
        return [short_place(Place(preview.title)) for preview in outcome.previews]
    tracks, others = split_tracks(outcome.applied)
    subjects = list(dict.fromkeys(change.subject for change in others))
    if len(subjects) > _MOST_NAMES:
        return [extent(outcome.applied)]
    return [*(data.record(subject).short_title for subject in subjects), *(f"the track {t.name}" for t in tracks)]
