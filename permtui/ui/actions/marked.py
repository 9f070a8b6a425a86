"""Commands for many entries at once: the marked ones, or all of a plugin's."""

from collections.abc import Sequence
from functools import partial

from permtui.editing import many, purging
from permtui.editing.editor import Edit
from permtui.insight.vocabulary import Words
from permtui.insight.wording import subject_noun
from permtui.model.changes import EntryChange
from permtui.model.contexts import parse_contexts
from permtui.model.entries import Kind
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.subjects import HeldEntry
from permtui.model.times import parse_expiry_or_extension
from permtui.present.lines import Row, say
from permtui.support.text import listed
from permtui.ui.actions import picking, ranks, staging
from permtui.ui.actions.staging import CONTEXTS, EXPIRES, contexts_field, expiry_field, preview_rows
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.dialogs.menu import Menu
from permtui.ui.view import ExplorerView

_TO, _NODES = "To", "Nodes"


def menu(view: ExplorerView) -> None:
    entries, engine = picking.entries(view), view.workspace.engine
    if not entries:
        ranks.menu(view)
        return

    def set_values(value: bool | None) -> None:
        make = partial(many.set_values, engine, entries, value, view.state.layer)
        staging.stage_for_many(view, make, len(entries))

    remove = partial(staging.stage_for_many, view, partial(many.remove_entries, engine, entries), len(entries))
    other = f"another {subject_noun(engine.data)}"
    values = [
        Choice("grant", "Grant", partial(set_values, True)),
        Choice("deny", "Deny", partial(set_values, False)),
        Choice("f", "Flip each to its opposite", partial(set_values, None)),
    ]
    choices = [
        Choice("move", f"Move to {other}…", partial(_copy, view, entries, True)),
        Choice("clone", f"Copy to {other}…", partial(_copy, view, entries, False)),
        Choice("contexts", "Set the contexts…", partial(_contexts, view, entries)),
        *([Choice("e", "Set the expiry…", partial(_expiry, view, entries))] * engine.data.origin.is_luckperms),
        *(values if any(held.entry.kind is Kind.PERMISSION for held in entries) else ()),
        Choice("unset", "Remove", remove),
    ]
    view.open(Menu(f"Change {many.described(engine, entries)}", choices))


def move(view: ExplorerView) -> None:
    _copy(view, picking.entries(view), move=True)


def copy(view: ExplorerView) -> None:
    _copy(view, picking.entries(view), move=False)


def purge(view: ExplorerView) -> None:
    entries = [held.entry for held in picking.entries(view) if held.entry.kind is Kind.PERMISSION]
    records = view.workspace.data.records.values()
    held = {entry.key for record in records for entry in record.persistent if entry.kind is Kind.PERMISSION}
    plugins = Words(sorted({key.partition(".")[0] for key in held} - {"*"}))
    selected = entries[0].key.partition(".")[0].strip("*") if entries else ""
    asks = [Ask(_NODES, selected, "a plugin's, such as shop; or a pattern with *", plugins)]

    def preview(values: Values) -> list[Row]:
        matches = purging.matcher(values[_NODES], view.workspace.data.origin.is_luckperms)
        if staging.has_few_players(view):
            edit = purging.purge(view.workspace.engine, values[_NODES])
            return [*preview_rows(edit), say(listed(sorted(_nodes_of(edit)), most=12), "dim")]
        nodes = sorted({entry.node for record in records for entry in record.persistent if matches(entry)})
        return [
            say(f"The groups hold {listed(nodes, most=12) or 'none'}."),
            say("Enter also goes through the players.", "dim"),
        ]

    staging.slow_form(
        view,
        "Purge nodes from everyone",
        asks,
        preview,
        lambda values, progress: purging.purge(view.workspace.engine, values[_NODES], progress),
        view.stage,
        "purge",
    )


def _copy(view: ExplorerView, entries: Sequence[HeldEntry], move: bool) -> None:
    if not entries:
        raise InputError(f"Select an entry first, or mark some with {view.key('mark')}.")
    engine = view.workspace.engine

    def make(held: Sequence[HeldEntry], values: Values) -> Edit:
        data = view.workspace.data
        if not values[_TO].strip():
            raise InputError(f"Name a {subject_noun(data)}.")
        target = resolve_subject(data, values[_TO], thorough=False)
        return many.copy_entries(view.workspace.engine, held, target, move)

    heading = f"{'Move' if move else 'Copy'} {many.described(engine, entries, 'from')}"
    ask = Ask(_TO, "", f"a {subject_noun(engine.data)}", _SubjectNames(view))
    staging.form_for_many(view, heading, [ask], make, entries)


def _contexts(view: ExplorerView, entries: Sequence[HeldEntry]) -> None:
    are_alike = len({held.entry.contexts for held in entries}) == 1
    staging.form_for_many(
        view,
        f"Contexts of {many.described(view.workspace.engine, entries)}",
        [contexts_field(view.vocabulary, entries[0].entry if are_alike else None)],
        lambda held, values: many.set_contexts(view.workspace.engine, held, parse_contexts(values[CONTEXTS])),
        entries,
    )


def _expiry(view: ExplorerView, entries: Sequence[HeldEntry]) -> None:
    staging.form_for_many(
        view,
        f"Expiry of {many.described(view.workspace.engine, entries)}",
        [expiry_field()],
        lambda held, values: many.set_expiry(view.workspace.engine, held, parse_expiry_or_extension(values[EXPIRES])),
        entries,
    )


class _SubjectNames:
    """This completes the names of groups, and of players once two letters are typed."""

    def __init__(self, view: ExplorerView) -> None:
        self._groups = Words(view.vocabulary.parents)
        self._players = view.workspace.data.players if staging.has_few_players(view) else None

    def completions(self, typed: str) -> list[str]:
        players = self._players.at_hand().values() if self._players and len(typed) > 1 else ()
        names = Words(sorted((player.name for player in players if player.name), key=str.lower))
        return [*self._groups.completions(typed), *names.completions(typed)]


def _nodes_of(edit: Edit) -> set[str]:
    return {entry.node for change in edit.changes if isinstance(change, EntryChange) for entry in change.before}
