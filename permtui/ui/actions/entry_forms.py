"""The forms that add or change a permission, a parent or an option, and the one for a pasted list."""

from collections.abc import Sequence
from functools import partial

from permtui.editing import checks
from permtui.editing.editor import Edit, Editor
from permtui.editing.many import for_each
from permtui.editing.pasted_lists import PastedList, read_list
from permtui.editing.typed_permissions import permissions_for
from permtui.insight.commands.command import NoNodeError
from permtui.insight.commands.resolving import resolve_command
from permtui.insight.vocabulary import Suggestion
from permtui.insight.wording import names_of
from permtui.model.contexts import Contexts, parse_contexts, show_contexts
from permtui.model.entries import Entry, Kind, Layer, java_int
from permtui.model.errors import InputError
from permtui.model.permissions import OPTION_MARK, is_command
from permtui.model.subjects import HeldEntry
from permtui.model.times import Expiry, parse_expiry_or_extension, show_time
from permtui.present.lines import Row, say
from permtui.support.text import counted, printable
from permtui.ui.actions import staging
from permtui.ui.actions.staging import CONTEXTS, EXPIRES, contexts_field, expiry_field, group_field, preview_rows
from permtui.ui.dialogs.form import Ask, Form, Values
from permtui.ui.panes.suggesting import suggestion_rows
from permtui.ui.view import ExplorerView

_PERMISSION, _PARENT, _KEY, _VALUE, _PRIORITY = "Permission", "Parent", "Key", "Value", "Priority"
_VALUES = dict.fromkeys(("true", "yes", "grant", "t", "y"), True) | dict.fromkeys(
    ("false", "no", "deny", "f", "n"), False
)
_MOST_SUGGESTIONS = 30
_MOST_PREVIEWED = 300


class EntryForms:
    """These forms edit one layer of some subjects. With `old`, the new entry takes that one's place."""

    def __init__(self, view: ExplorerView, subjects: Sequence[str], layer: Layer, old: Entry | None = None) -> None:
        self._view, self._subjects, self._layer, self._old = view, subjects, layer, old
        self._vocabulary = view.vocabulary
        self._holds_nodes = all(checks.holds_nodes(view.workspace.data, subject) for subject in subjects)
        self._editor(subjects[0])

    @classmethod
    def change(cls, view: ExplorerView, held: HeldEntry) -> None:
        forms = cls(view, [held.subject], held.layer, held.entry)
        {Kind.PERMISSION: forms.permission, Kind.PARENT: forms.parent}.get(held.entry.kind, forms.option)()

    def permission(self) -> None:
        old, picker = self._old, _PermissionPicker(self._view, self._subjects)
        hint = "a node or a /command; or paste a list" if self._holds_nodes else "a node; or paste a list"
        first = Ask(_PERMISSION, old.node if old else "", hint, picker, False, picker.rows, self._pasted_in_form)
        staging.form_for_many(
            self._view,
            self._heading("permission"),
            [first, self._value_field(), *self._conditions()],
            lambda subjects, values: self._set_permissions(subjects, [values[_PERMISSION]], values),
            self._subjects,
        )

    def pasted_list(self, text: str) -> None:
        self._list_form(read_list(text), {})

    def parent(self) -> None:
        shown = self._old.key.removeprefix("group:" if self._holds_nodes else "") if self._old else ""
        hint = "a group" if self._holds_nodes else "a bare name means a group"
        staging.form(
            self._view,
            self._heading("parent"),
            [group_field(self._vocabulary, _PARENT, shown, hint), *self._conditions()],
            lambda values: self._editor(self._subjects[0]).add_parent(values[_PARENT], *self._placing(values)),
        )

    def option(self) -> None:
        old = self._old
        hint = "prefix, suffix, weight, displayname or a meta key" if self._holds_nodes else "such as prefix or weight"
        key = Ask(_KEY if self._holds_nodes else "Option", old.key if old else "", hint, self._vocabulary.options)
        asks = [key, Ask(_VALUE, old.text if old else "")]
        if self._holds_nodes and (old is None or old.kind in (Kind.PREFIX, Kind.SUFFIX)):
            asks.append(Ask(_PRIORITY, str(old.priority) if old else "", "of a prefix or suffix; optional"))

        def make(values: Values) -> Edit:
            priority = java_int(typed := values.get(_PRIORITY, "").strip())
            if typed and priority is None:
                raise InputError("A priority is a whole number.")
            text = old.text if old and values[_VALUE] == printable(old.text) else values[_VALUE]
            return self._editor(self._subjects[0]).set_option(values[key.label], text, *self._placing(values), priority)

        noun = "option" if not self._holds_nodes else old.kind.value if old else "prefix, weight or meta"
        staging.form(self._view, self._heading(noun), [*asks, *self._conditions()], make)

    def _pasted_in_form(self, text: str, values: Values) -> None:
        pasted, form = read_list(text), self._view.base.screen
        if isinstance(form, Form):
            form.leave_and(partial(self._list_form, pasted, values))

    def _list_form(self, pasted: PastedList, so_far: Values) -> None:
        typed, left = pasted.taken, [say(pasted.left_sentence, "warning")] if pasted.left else []
        more = f" and {len(typed) - _MOST_PREVIEWED:,} more" if len(typed) > _MOST_PREVIEWED else ""
        listed = say(", ".join(typed[:_MOST_PREVIEWED]) + more, "dim")
        asks = [
            ask._replace(value=so_far.get(ask.label, ask.value)) for ask in (self._value_field(), *self._conditions())
        ]
        self._view.open(
            Form(
                self._heading(counted(len(typed), "permission")),
                asks,
                partial(self._set_permissions, self._subjects, typed),
                lambda edit: [*preview_rows(edit), *left, listed],
                self._view.stage,
            )
        )

    def _set_permissions(self, subjects: Sequence[str], typed: Sequence[str], values: Values) -> Edit:
        value, data = _VALUES.get(values[_VALUE].strip().lower()), self._view.workspace.data
        if value is None:
            raise InputError("The value is true or false.")
        permissions = permissions_for(data, typed, value, wait=False, held=[self._old.key] if self._old else ())
        nodes, placing = permissions.nodes, self._placing(values)
        if len(subjects) == 1:
            return permissions.explaining(self._editor(subjects[0]).set_permissions(nodes, value, *placing))
        what = nodes[0].strip() if len(nodes) == 1 else counted(len(nodes), "permission")
        edit = for_each(
            lambda changed: f"{'Grant' if value else 'Deny'} {what} on {names_of(data, changed)}",
            subjects,
            lambda subject: self._editor(subject).set_permissions(nodes, value, *placing),
        )
        return permissions.explaining(edit)

    def _editor(self, subject: str) -> Editor:
        editor = Editor(self._view.workspace.engine, subject, self._layer)
        return editor.without(self._old) if self._old else editor

    def _heading(self, noun: str) -> str:
        what_if = " (what-if)" if self._layer is Layer.TRANSIENT else ""
        return (
            f"{'Change' if self._old else 'Add'} {noun}: {names_of(self._view.workspace.data, self._subjects)}{what_if}"
        )

    def _value_field(self) -> Ask:
        return Ask(_VALUE, "true" if self._old is None or self._old.value else "false", "", ("false", "true"))

    def _conditions(self) -> list[Ask]:
        return [contexts_field(self._vocabulary, self._old), *([expiry_field(self._old)] if self._holds_nodes else [])]

    def _placing(self, values: Values) -> tuple[Contexts, Expiry]:
        """Return the typed contexts and expiry.

        A field left as it was keeps the entry's own value, which may be more exact than the field can show.
        """
        old, contexts, expires = self._old, values[CONTEXTS], values.get(EXPIRES, "")
        return (
            old.contexts if old and contexts == printable(show_contexts(old.contexts)) else parse_contexts(contexts),
            old.expiry
            if old and old.expiry and expires == show_time(old.expiry)
            else parse_expiry_or_extension(expires),
        )


class _PermissionPicker:
    """The picker completes a node or a command. For a command with no node, it offers its plugin's."""

    def __init__(self, view: ExplorerView, subjects: Sequence[str]) -> None:
        self._view, self._subjects = view, subjects

    def completions(self, typed: str) -> list[str]:
        return [one.text for one in self._suggestions(typed)]

    def rows(self, typed: str, chosen: str, width: int) -> list[Row]:
        engine = self._view.workspace.engine
        asked_of = (engine.data.record(self._subjects[0]), (), None) if len(self._subjects) == 1 else None
        rows = suggestion_rows(engine, asked_of, self._suggestions(typed), chosen, width)
        no_node = self._no_node(typed)
        return [say(no_node.reason, "dim"), *rows] if no_node and no_node.choices else rows

    def _suggestions(self, typed: str) -> list[Suggestion]:
        no_node = self._no_node(typed)
        choices = [Suggestion(node, no_node.plugin, node) for node in no_node.choices] if no_node else []
        found = self._view.vocabulary.suggestions(typed, _MOST_SUGGESTIONS)
        return [*choices, *(one for one in found if not one.text.startswith(OPTION_MARK))]

    def _no_node(self, typed: str) -> NoNodeError | None:
        try:
            if is_command(typed):
                resolve_command(self._view.workspace.data, typed, wait=False)
        except InputError as error:
            return error if isinstance(error, NoNodeError) else None
        return None
