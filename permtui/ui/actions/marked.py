"""Commands for many entries at once: the marked ones, or all of a plugin's."""

from collections.abc import Sequence
from functools import partial

from permtui.editing import many
from permtui.editing.editor import Edit
from permtui.editing.many import HeldEntry
from permtui.editing.purging import matcher, purge
from permtui.editing.wording import subject_noun
from permtui.insight.vocabulary import Words
from permtui.model.changes import EntryChange
from permtui.model.contexts import parse_contexts
from permtui.model.entries import Kind, Layer
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.model.times import parse_expiry_or_extension
from permtui.present.lines import Row, say
from permtui.support.text import listed
from permtui.ui.actions.fields import CONTEXTS, EXPIRES, contexts_field, expiry_field
from permtui.ui.actions.ranks import RankActions
from permtui.ui.actions.staging import Staging, preview_rows
from permtui.ui.commands import Handlers
from permtui.ui.dialogs.dialog import Choice
from permtui.ui.dialogs.form import Ask, Values
from permtui.ui.dialogs.menu import Menu

_TO, _NODES = "To", "Nodes"


class MarkedActions:
    def __init__(self, staging: Staging, ranks: RankActions) -> None:
        self._staging, self._view, self._ranks = staging, staging.view, ranks

    def handlers(self) -> Handlers:
        return {"marked": self.menu, "move": self.move, "purge": self.purge}

    def menu(self) -> None:
        entries, engine = self._staging.entries(), self._staging.engine
        if not entries:
            self._ranks.menu()
            return

        def set_values(value: bool | None) -> None:
            make = partial(many.set_values, engine, entries, value, self._view.state.layer)
            self._staging.stage_for_many(make, len(entries))

        remove = partial(self._staging.stage_for_many, partial(many.remove_entries, engine, entries), len(entries))
        other = f"another {subject_noun(engine.data)}"
        values = [
            Choice("g", "Grant", partial(set_values, True)),
            Choice("d", "Deny", partial(set_values, False)),
            Choice("f", "Flip each to its opposite", partial(set_values, None)),
        ]
        choices = [
            Choice("v", f"Move to {other}…", partial(self._copy, entries, True)),
            Choice("C", f"Copy to {other}…", partial(self._copy, entries, False)),
            Choice("c", "Set the contexts…", partial(self._contexts, entries)),
            *([Choice("e", "Set the expiry…", partial(self._expiry, entries))] * engine.data.origin.is_luckperms),
            *(values if any(held.entry.kind is Kind.PERMISSION for held in entries) else ()),
            Choice("x", "Remove", remove),
        ]
        self._view.app.push_screen(Menu(f"Change {many.described(engine, entries)}", choices))

    def move(self) -> None:
        self._copy(self._staging.entries(), move=True)

    def copy(self) -> None:
        self._copy(self._staging.entries(), move=False)

    def purge(self) -> None:
        staging = self._staging
        staging.check_persistent()
        entries = [held.entry for held in staging.entries() if held.entry.kind is Kind.PERMISSION]
        records = staging.engine.data.records.values()
        held = {entry.key for record in records for entry in record.persistent if entry.kind is Kind.PERMISSION}
        plugins = Words(sorted({key.partition(".")[0] for key in held} - {"*"}))
        selected = entries[0].key.partition(".")[0].strip("*") if entries else ""
        asks = [Ask(_NODES, selected, "a plugin's, such as shop; or a pattern with *", plugins)]

        def preview(values: Values) -> list[Row]:
            matches = matcher(values[_NODES], staging.engine.data.origin.is_luckperms)
            if staging.has_few_players:
                edit = purge(staging.engine, values[_NODES])
                return [*preview_rows(edit), say(listed(sorted(_nodes_of(edit)), most=12), "dim")]
            nodes = sorted({entry.node for record in records for entry in record.persistent if matches(entry)})
            return [
                say(f"The groups hold {listed(nodes, most=12) or 'none'}."),
                say("Enter also goes through the players.", "dim"),
            ]

        staging.slow_form(
            "Purge nodes from everyone",
            asks,
            preview,
            lambda values, progress: purge(staging.engine, values[_NODES], progress),
            staging.stage,
            "purge",
        )

    def _copy(self, entries: Sequence[HeldEntry], move: bool) -> None:
        if not entries:
            raise InputError(f"Select an entry first, or mark some with {self._view.key('mark')}.")
        self._check_layer(entries)
        engine = self._staging.engine

        def make(held: Sequence[HeldEntry], values: Values) -> Edit:
            data = self._staging.engine.data
            if not values[_TO].strip():
                raise InputError(f"Name a {subject_noun(data)}.")
            target = resolve_subject(data, values[_TO], thorough=False)
            return many.copy_entries(self._staging.engine, held, target, move)

        heading = f"{'Move' if move else 'Copy'} {many.described(engine, entries, 'from')}"
        ask = Ask(_TO, "", f"a {subject_noun(engine.data)}", _SubjectNames(self._staging))
        self._staging.form_for_many(heading, [ask], make, entries)

    def _contexts(self, entries: Sequence[HeldEntry]) -> None:
        self._check_layer(entries)
        are_alike = len({held.entry.contexts for held in entries}) == 1
        self._staging.form_for_many(
            f"Contexts of {many.described(self._staging.engine, entries)}",
            [contexts_field(self._view.vocabulary, entries[0].entry if are_alike else None)],
            lambda held, values: many.set_contexts(self._staging.engine, held, parse_contexts(values[CONTEXTS])),
            entries,
        )

    def _expiry(self, entries: Sequence[HeldEntry]) -> None:
        self._check_layer(entries)
        self._staging.form_for_many(
            f"Expiry of {many.described(self._staging.engine, entries)}",
            [expiry_field()],
            lambda held, values: many.set_expiry(
                self._staging.engine, held, parse_expiry_or_extension(values[EXPIRES])
            ),
            entries,
        )

    def _check_layer(self, entries: Sequence[HeldEntry]) -> None:
        if any(held.layer is Layer.PERSISTENT for held in entries):
            self._staging.check_persistent()


class _SubjectNames:
    """The groups come first, and players once two letters are typed."""

    def __init__(self, staging: Staging) -> None:
        self._groups = Words(staging.view.vocabulary.parents)
        self._players = staging.engine.data.players if staging.has_few_players else None

    def completions(self, typed: str) -> list[str]:
        players = self._players.at_hand().values() if self._players and len(typed) > 1 else ()
        names = Words(sorted((player.name for player in players if player.name), key=str.lower))
        return [*self._groups.completions(typed), *names.completions(typed)]


def _nodes_of(edit: Edit) -> set[str]:
    return {entry.node for change in edit.changes if isinstance(change, EntryChange) for entry in change.before}
