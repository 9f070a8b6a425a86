"""Edits to some cells of one rank's column in the matrix."""

from collections.abc import Sequence

from permtui.editing.asked import own_deciding_entry
from permtui.editing.editor import Edit, Editor
from permtui.editing.fixes import set_for_question
from permtui.insight.wording import name_of
from permtui.model.changes import apply_changes
from permtui.model.entries import Layer
from permtui.model.errors import InputError
from permtui.model.permissions import is_limit
from permtui.rules.engine import Engine
from permtui.rules.explanation import Question
from permtui.support.text import listed


def set_cells(engine: Engine, cells: Sequence[Question], value: bool, layer: Layer) -> Edit:
    _refuse_limits(cells)
    first = cells[0]
    if len(cells) == 1:
        edit = set_for_question(engine, first, value, layer)
    else:
        edit = Editor(engine, first.subject, layer).set_permissions(_nodes(cells), value, first.contexts)
    after = engine.over(apply_changes(engine.data, edit.changes))
    overruled = listed(cell.topic.key for cell in cells if after.answer(cell) is not value)
    return edit.warning(overruled and f"Another entry still decides {overruled}: Enter shows which.")


def unset_cells(engine: Engine, cells: Sequence[Question], layer: Layer) -> Edit:
    """Remove the cells' own entries, even those that name fewer contexts than the matrix is shown in."""
    _refuse_limits(cells)
    first = cells[0]
    editor = Editor(engine, first.subject, layer)
    edit = editor.unset_permissions(_nodes(cells), first.contexts)
    if edit.changes or len(cells) > 1:
        return edit
    explanation = engine.explain(first, steps=False)
    cause, node = explanation.cause, first.topic.key
    if cause and (own := own_deciding_entry(explanation, layer)):
        return editor.remove(own).warning("" if cause.contexts else "It applied everywhere, not only here.")
    source = f": {cause.node} on {cause.title} decides" if cause else ""
    raise InputError(f"{name_of(engine.data, first.subject)} has no {node} of its own to unset{source}.")


def _refuse_limits(cells: Sequence[Question]) -> None:
    if limits := [node for node in _nodes(cells) if is_limit(node)]:
        raise InputError(f"{limits[0]} follows from the nodes below it. Grant or deny one of those.")


def _nodes(cells: Sequence[Question]) -> list[str]:
    return [cell.topic.key for cell in cells]
