"""Commands for the plugins' pages."""

from collections.abc import Sequence

from permtui.editing.editor import Edit, Editor
from permtui.insight.plugin_pages import Feature
from permtui.insight.wording import subject_noun
from permtui.model.contexts import parse_contexts, show_contexts
from permtui.model.errors import InputError
from permtui.model.lookup import resolve_subject
from permtui.support.text import counted, listed
from permtui.ui.actions import staging
from permtui.ui.dialogs.form import Values
from permtui.ui.view import ExplorerView
from permtui.ui.widgets.table import Table

_TO = "To"


def grant(view: ExplorerView) -> None:
    """Ask to which rank the marked commands and nodes are to be granted."""
    table = view.base.focused
    features: list[Feature] = table.chosen if isinstance(table, Table) else []
    if not any(feature.nodes for feature in features):
        raise InputError("No node is known for that, so there is nothing to grant.")

    def make(chosen: Sequence[Feature], values: Values) -> Edit:
        engine = view.workspace.engine
        if not values[_TO].strip():
            raise InputError(f"Name a {subject_noun(engine.data)}.")
        subject = resolve_subject(engine.data, values[_TO], thorough=False)
        nodes = list(dict.fromkeys(node for feature in chosen for node in feature.nodes))
        edit = Editor(engine, subject, view.state.layer).set_permissions(
            nodes, True, parse_contexts(values[staging.CONTEXTS])
        )
        guesses = listed(feature.label for feature in chosen if not feature.is_sure)
        return edit.warning(guesses and f"The node of {guesses} is only a guess.")

    # The page answers in the typed contexts, so a grant starts out in them too.
    contexts = staging.contexts_field(view.vocabulary)._replace(value=show_contexts(view.state.typed_contexts()))
    what = features[0].label if len(features) == 1 else f"{counted(len(features), 'row')} of {view.state.plugin}"
    asks = [staging.group_field(view.vocabulary, _TO, empty="a rank"), contexts]
    staging.form_for_many(view, f"Grant {what}", asks, make, features)
