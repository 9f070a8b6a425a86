"""Commands that change the groups of one player or of many: promote, demote, give, take and set."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.editing import many, promoting
from permtui.editing.editor import Edit
from permtui.editing.promoting import DOWN, UP, Way
from permtui.editing.wording import names_of
from permtui.model.contexts import in_contexts, parse_contexts
from permtui.model.errors import InputError
from permtui.model.times import parse_expiry_or_extension
from permtui.present.lines import say
from permtui.ui.actions.entry_forms import EntryForms
from permtui.ui.actions.fields import CONTEXTS, EXPIRES, GROUP, contexts_field, expiry_field, group_field
from permtui.ui.actions.staging import Staging
from permtui.ui.commands import Handlers
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.dialogs.menu import Menu

_TRACK = "Track"
_VERBS = {UP: "Promote", DOWN: "Demote"}
_MOST_PREVIEWED = 20


class RankActions:
    def __init__(self, staging: Staging) -> None:
        self._staging, self._view = staging, staging.view

    def handlers(self) -> Handlers:
        return {
            "promote": partial(self.step, UP),
            "demote": partial(self.step, DOWN),
            "set-parent": lambda: self.set_group(self._staging.subjects()),
        }

    def menu(self) -> None:
        subjects, data = self._staging.subjects(), self._staging.engine.data
        noun = "group" if data.origin.is_luckperms else "parent"
        forms = partial(EntryForms, self._staging, subjects, self._view.state.layer)
        choices = [
            Choice("p", f"Give a {noun}…", partial(self.give_group, subjects)),
            Choice("x", f"Take a {noun} away…", partial(self.take_group, subjects)),
            Choice("O", f"Make one {noun} the only one…", partial(self.set_group, subjects)),
            Choice("a", "Add a permission…", lambda: forms().permission()),
        ]
        if data.tracks and any(map(data.is_player, subjects)):
            choices += [
                Choice("+", "Promote on any track, or in a context…", partial(self._step_form, subjects, UP)),
                Choice("-", "Demote on any track, or in a context…", partial(self._step_form, subjects, DOWN)),
            ]
        self._view.app.push_screen(Menu(f"Change {names_of(data, subjects)}", choices))

    def step(self, direction: int) -> None:
        subjects, engine = self._staging.subjects(), self._staging.engine
        self._staging.check_persistent()
        promoting.check_promotable(engine.data, next(filter(engine.data.is_player, subjects), subjects[0]))
        ways = promoting.ways_to_move(engine, subjects, direction, self._view.state.typed_contexts())
        if len(ways) == 1:
            self._move(subjects, direction, ways[0])
            return
        choices: list[Choice] = []
        refusals = []
        for way in ways:
            try:
                label = promoting.step_all(engine, subjects[:_MOST_PREVIEWED], direction, *way).label
            except InputError as error:
                refusals.append(str(error))
            else:
                label = label if len(subjects) == 1 else f"On the track {way.track}{in_contexts(way.contexts)}"
                key = str(len(choices) + 1) if len(choices) < 9 else ""
                choices.append(Choice(key, label, partial(self._move, subjects, direction, way)))
        if not choices:
            raise InputError(refusals[0])
        heading = f"{_VERBS[direction]} {names_of(engine.data, subjects)} on which track?"
        self._view.app.push_screen(Menu(heading, choices, [say(refusal, "dim", 3) for refusal in refusals]))

    def give_group(self, subjects: Sequence[str]) -> None:
        def make(some: Sequence[str], values: Values) -> Edit:
            contexts, expiry = parse_contexts(values[CONTEXTS]), parse_expiry_or_extension(values.get(EXPIRES, ""))
            return many.give_group(self._staging.engine, some, values[GROUP], contexts, expiry)

        expires = [expiry_field()] if self._staging.engine.data.origin.is_luckperms else []
        asks = [group_field(self._view.vocabulary), contexts_field(self._view.vocabulary), *expires]
        self._form("Give a group to", asks, make, subjects)

    def take_group(self, subjects: Sequence[str]) -> None:
        """In a list of members, their group is filled in."""

        def make(some: Sequence[str], values: Values) -> Edit:
            return many.take_group(self._staging.engine, some, values[GROUP], parse_contexts(values[CONTEXTS]) or None)

        view = self._view
        listed = view.state.subject.removeprefix("group:") if view.focused is view.detail.members else ""
        asks = [group_field(view.vocabulary, value=listed), contexts_field(view.vocabulary, empty="in every context")]
        self._form("Take a group from", asks, make, subjects)

    def set_group(self, subjects: Sequence[str]) -> None:
        def make(some: Sequence[str], values: Values) -> Edit:
            return many.set_group(self._staging.engine, some, values[GROUP], parse_contexts(values[CONTEXTS]))

        asks = [group_field(self._view.vocabulary), contexts_field(self._view.vocabulary)]
        self._form("Set the only parent of", asks, make, subjects)

    def _step_form(self, subjects: Sequence[str], direction: int) -> None:
        def make(some: Sequence[str], values: Values) -> Edit:
            contexts = parse_contexts(values[CONTEXTS])
            return promoting.step_all(self._staging.engine, some, direction, values[_TRACK], contexts)

        data = self._staging.engine.data
        asks = [
            Ask(_TRACK, "", promoting.usual_track(data), sorted(data.tracks)),
            contexts_field(self._view.vocabulary),
        ]
        self._form(_VERBS[direction], asks, make, subjects)

    def _move(self, subjects: Sequence[str], direction: int, way: Way) -> None:
        make = partial(promoting.step_all, self._staging.engine, subjects, direction, *way)
        self._staging.stage_for_many(make, len(subjects))

    def _form(
        self, verb: str, asks: Sequence[Ask], make: Callable[[Sequence[str], Values], Edit], subjects: Sequence[str]
    ) -> None:
        self._staging.check_persistent()
        self._staging.form_for_many(f"{verb} {names_of(self._staging.engine.data, subjects)}", asks, make, subjects)
