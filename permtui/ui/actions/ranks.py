"""Commands that change the groups of one player or of many: promote, demote, give, take and set."""

from collections.abc import Callable, Sequence
from functools import partial

from permtui.editing import many, promoting
from permtui.editing.editor import Edit
from permtui.editing.promoting import DOWN, UP, Way
from permtui.insight.membership import Member
from permtui.insight.wording import names_of
from permtui.model.contexts import in_contexts, parse_contexts
from permtui.model.errors import InputError
from permtui.model.times import parse_expiry_or_extension
from permtui.present.lines import say
from permtui.ui import needs
from permtui.ui.actions import picking, staging
from permtui.ui.actions.entry_forms import EntryForms
from permtui.ui.actions.staging import CONTEXTS, EXPIRES, GROUP, contexts_field, expiry_field, group_field
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.dialogs.menu import Menu
from permtui.ui.view import ExplorerView

_TRACK = "Track"
_VERBS = {UP: "Promote", DOWN: "Demote"}
_MOST_PREVIEWED = 20


def promote(view: ExplorerView) -> None:
    _step(view, UP)


def demote(view: ExplorerView) -> None:
    _step(view, DOWN)


def set_parent(view: ExplorerView) -> None:
    _set_group(view, picking.subjects(view))


def menu(view: ExplorerView) -> None:
    subjects, data = picking.subjects(view), view.workspace.data
    noun = "group" if data.origin.is_luckperms else "parent"
    forms = partial(EntryForms, view, subjects, view.state.layer)
    choices = [
        Choice("add-parent", f"Give a {noun}…", partial(give_group, view, subjects)),
        Choice("unset", f"Take a {noun} away…", partial(take_group, view, subjects)),
        Choice("set-parent", f"Make one {noun} the only one…", partial(_set_group, view, subjects)),
        Choice("add-permission", "Add a permission…", lambda: forms().permission()),
    ]
    if data.tracks and any(map(data.is_player, subjects)):
        choices += [
            Choice("promote", "Promote on any track, or in a context…", partial(_step_form, view, subjects, UP)),
            Choice("demote", "Demote on any track, or in a context…", partial(_step_form, view, subjects, DOWN)),
        ]
    view.open(Menu(f"Change {names_of(data, subjects)}", choices))


def _step(view: ExplorerView, direction: int) -> None:
    subjects, engine = picking.subjects(view), view.workspace.engine
    promoting.check_promotable(engine.data, next(filter(engine.data.is_player, subjects), subjects[0]))
    ways = promoting.ways_to_move(engine, subjects, direction, view.state.typed_contexts())
    if len(ways) == 1:
        _move(view, subjects, direction, ways[0])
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
            choices.append(Choice(key, label, partial(_move, view, subjects, direction, way)))
    if not choices:
        raise InputError(refusals[0])
    heading = f"{_VERBS[direction]} {names_of(engine.data, subjects)} on which track?"
    view.open(Menu(heading, choices, [say(refusal, "dim", 3) for refusal in refusals]))


def give_group(view: ExplorerView, subjects: Sequence[str]) -> None:
    def make(some: Sequence[str], values: Values) -> Edit:
        contexts, expiry = parse_contexts(values[CONTEXTS]), parse_expiry_or_extension(values.get(EXPIRES, ""))
        return many.give_group(view.workspace.engine, some, values[GROUP], contexts, expiry)

    expires = [expiry_field()] if view.workspace.data.origin.is_luckperms else []
    asks = [group_field(view.vocabulary), contexts_field(view.vocabulary), *expires]
    _form(view, "Give a group to", asks, make, subjects)


def take_group(view: ExplorerView, subjects: Sequence[str]) -> None:
    """Open the form that takes a group away. In a list of members, their group is filled in."""

    def make(some: Sequence[str], values: Values) -> Edit:
        return many.take_group(view.workspace.engine, some, values[GROUP], parse_contexts(values[CONTEXTS]) or None)

    listed = view.state.subject.removeprefix("group:") if isinstance(view.cursor, Member) else ""
    asks = [group_field(view.vocabulary, value=listed), contexts_field(view.vocabulary, empty="in every context")]
    _form(view, "Take a group from", asks, make, subjects)


def _set_group(view: ExplorerView, subjects: Sequence[str]) -> None:
    def make(some: Sequence[str], values: Values) -> Edit:
        return many.set_group(view.workspace.engine, some, values[GROUP], parse_contexts(values[CONTEXTS]))

    asks = [group_field(view.vocabulary), contexts_field(view.vocabulary)]
    _form(view, "Set the only parent of", asks, make, subjects)


def _step_form(view: ExplorerView, subjects: Sequence[str], direction: int) -> None:
    def make(some: Sequence[str], values: Values) -> Edit:
        contexts = parse_contexts(values[CONTEXTS])
        return promoting.step_all(view.workspace.engine, some, direction, values[_TRACK], contexts)

    data = view.workspace.data
    asks = [
        Ask(_TRACK, "", promoting.usual_track(data), sorted(data.tracks)),
        contexts_field(view.vocabulary),
    ]
    _form(view, _VERBS[direction], asks, make, subjects)


def _move(view: ExplorerView, subjects: Sequence[str], direction: int, way: Way) -> None:
    make = partial(promoting.step_all, view.workspace.engine, subjects, direction, *way)
    staging.stage_for_many(view, make, len(subjects))


def _form(
    view: ExplorerView,
    verb: str,
    asks: Sequence[Ask],
    make: Callable[[Sequence[str], Values], Edit],
    subjects: Sequence[str],
) -> None:
    needs.real_edits(view)
    staging.form_for_many(view, f"{verb} {names_of(view.workspace.data, subjects)}", asks, make, subjects)
