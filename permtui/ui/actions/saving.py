"""Commands that write: saving, taking a save back, pinning, $EDITOR, and quitting with edits unsaved."""

from functools import partial

from permtui.model.changes import split_tracks
from permtui.model.contexts import in_contexts
from permtui.model.errors import InputError
from permtui.model.expectations import Expectation
from permtui.model.subjects import Place
from permtui.present.entries import short_place
from permtui.present.lines import say
from permtui.present.saves import extent, saved_sentence
from permtui.support.text import counted
from permtui.ui.commands import Handlers
from permtui.ui.dialogs.dialog import Choice, TextDialog
from permtui.ui.dialogs.pins import Pins
from permtui.ui.dialogs.review import UndoReview, UnsavedReview
from permtui.ui.panes.data_rows import Selection
from permtui.ui.sharing import run_editor
from permtui.ui.upkeep import Upkeep
from permtui.ui.view import ExplorerView
from permtui.workspace.live.saving import SaveResult
from permtui.workspace.saving.saver import Outcome

_MOST_NAMES = 4
_TEXT_SUFFIXES = (".yml", ".yaml", ".json", ".conf", ".toml", ".txt")


class SaveActions:
    def __init__(self, view: ExplorerView, upkeep: Upkeep, is_demo: bool) -> None:
        self._view = view
        self._upkeep = upkeep
        self._workspace = view.workspace
        self._is_demo = is_demo

    def handlers(self) -> Handlers:
        return {
            "save": self.save,
            "undo-save": self.undo_save,
            "pin": self.pin,
            "pins": self.pins,
            "editor": self.editor,
            "quit": self.quit,
        }

    def save(self) -> None:
        self._view.app.push_screen(UnsavedReview(self._view, self._changed, partial(self._written, "Saved")))

    def undo_save(self) -> None:
        self._view.app.push_screen(UndoReview(self._view, self._changed, partial(self._written, "Took back the save")))

    def pin(self) -> None:
        view = self._view
        question = view.state.question_here()
        if question.topic.is_option:
            raise InputError("Only a permission's verdict can be pinned.")
        pinned = next(
            (r.expectation for r in view.pin_results if r.explanation and r.explanation.question == question), None
        )
        if pinned:
            self.unpin(pinned)
            return
        granted = self._workspace.engine.answer(question) is True
        expectation = Expectation(question.subject, question.topic.key, question.contexts, granted, question.op)
        if self._workspace.can_pin:
            self._workspace.rewrite_pins(None, expectation)
        else:
            view.state.loose_pins.append(expectation)
        self._upkeep.reloaded()
        where = f"in {self._workspace.source.expectations_path.name}" if self._workspace.can_pin else "until you quit"
        verdict = f"{'granted' if granted else 'denied'}{in_contexts(question.contexts)}"
        view.base.say(f"Pinned {where}: {question.topic.key} must stay {verdict}. {view.key('pins')} lists the pins.")

    def unpin(self, expectation: Expectation) -> None:
        if expectation in self._view.state.loose_pins:
            self._view.state.loose_pins.remove(expectation)
        else:
            self._workspace.rewrite_pins(expectation, None)
        self._upkeep.reloaded()
        self._view.base.say("Unpinned.")

    def pins(self) -> None:
        self._view.app.push_screen(Pins(self._view, self.unpin))

    def editor(self) -> None:
        view = self._view
        record, selection, explanation = (
            self._workspace.data.record(view.state.subject),
            view.detail.selection,
            view.why.explanation,
        )
        place = record.place(selection.entry) if isinstance(selection, Selection) else Place()
        if view.why.rows.has_focus and explanation:
            target = view.why.rows.target
            matches = (
                m for s in explanation.steps for m in s.entries if target == (s.holder, s.layer, m.entry.meaning, 0)
            )
            place = next((match.place for match in matches), place)
        self.open_editor(place if place.file else Place(record.file, record.offset + 1))

    def open_editor(self, place: Place) -> None:
        path = self._workspace.source.root / place.file
        if not (place.file.lower().endswith(_TEXT_SUFFIXES) and path.is_file()):
            raise InputError("That is not kept in a text file, so there is nothing to open.")
        run_editor(self._view.app, path, place.line)

    def quit(self) -> None:
        app, unsaved = self._view.app, self._workspace.unsaved_edits
        if not unsaved:
            app.exit(0)
            return
        keep = [] if self._is_demo else [Choice("k", "keep them and quit", partial(app.exit, 0))]
        note = (
            "The demo's copy is thrown away either way."
            if self._is_demo
            else "Kept edits are back, still unsaved, at the next start."
        )
        choices = [Choice("s", "review", self.save), *keep, Choice("x", "discard and quit", self._discard_and_quit)]
        app.push_screen(
            TextDialog(f"Quit with {counted(len(unsaved), 'unsaved edit')}?", [say(note)], *choices, snug=True)
        )

    def _discard_and_quit(self) -> None:
        self._workspace.drop("discarding everything", self._workspace.changes)
        self._view.app.exit(0)

    def _written(self, verb: str, saved: SaveResult) -> None:
        self._changed()
        outcome = saved.outcome
        verb = f"{verb} of" if verb != "Saved" and not saved.via else verb
        text = saved_sentence(saved, self._names(outcome), verb) if outcome.applied else "Nothing was left to write."
        self._view.base.say(" ".join([text, *outcome.warnings]), "warning" if outcome.warnings else "")

    def _names(self, outcome: Outcome) -> list[str]:
        """On LuckPerms, the subjects: a table's name or a file's UUID would say little."""
        data = self._workspace.data
        if not data.origin.is_luckperms:
            return [short_place(Place(preview.title)) for preview in outcome.previews]
        tracks, others = split_tracks(outcome.applied)
        subjects = list(dict.fromkeys(change.subject for change in others))
        if len(subjects) > _MOST_NAMES:
            return [extent(outcome.applied)]
        return [*(data.record(subject).short_title for subject in subjects), *(f"the track {t.name}" for t in tracks)]

    def _changed(self) -> None:
        self._upkeep.reloaded(self._upkeep.sorted_players())
