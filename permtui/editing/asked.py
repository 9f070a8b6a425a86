"""Granting, denying or unsetting what a question asks about. `text` is the question as typed: it may be a command."""

from functools import partial

from permtui.editing.editor import Edit, Editor
from permtui.editing.fixes import set_for_question
from permtui.editing.many import in_turn
from permtui.editing.typed_permissions import permissions_for
from permtui.insight.commands.asking import ask
from permtui.insight.wording import name_of
from permtui.model.contexts import Contexts
from permtui.model.entries import Entry, Layer
from permtui.model.permissions import Topic, is_command
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question
from permtui.support.text import listed


def set_asked(
    engine: Engine, question: Question, text: str, value: bool, layer: Layer, typed: Contexts | None = None
) -> Edit:
    """Grant or deny what was asked.

    A command is granted by those of its nodes that are lacking. `typed` is as for `set_for_question`.
    """
    if not is_command(text):
        return set_for_question(engine, question, value, layer, typed)
    permissions = permissions_for(engine.data, [text], value, wait=False)
    nodes = (_lacking(engine, question, text) or [question.topic.key]) if value else permissions.nodes
    steps = [
        partial(set_for_question, question=question._replace(topic=Topic(node)), value=value, layer=layer, typed=typed)
        for node in nodes
    ]
    label = f"{'Grant' if value else 'Deny'} {listed(nodes)} on {name_of(engine.data, question.subject)}"
    edit = in_turn(engine, label, steps) if len(steps) > 1 else steps[0](engine)
    return permissions.explaining(edit) if permissions.guesses else edit


def unset_asked(engine: Engine, question: Question, text: str, layer: Layer, typed: Contexts | None = None) -> Edit:
    """Unset what is asked in the typed contexts, or else the subject's own entry for it that decides."""
    editor, key = Editor(engine, question.subject, layer), question.topic.key
    typed = question.contexts if typed is None else typed
    if question.topic.is_option:
        edit = editor.unset_option(key, typed)
    else:
        nodes = permissions_for(engine.data, [text], grants=False, wait=False).nodes if is_command(text) else [key]
        edit = editor.unset_permissions(nodes, typed)
    own = None if edit.changes else own_deciding_entry(engine.explain(question, steps=False), layer)
    return editor.remove(own) if own else edit


def own_deciding_entry(explanation: Explanation, layer: Layer) -> Entry | None:
    """Return the entry that decides, if the subject itself holds it in this layer, for the very key that is asked."""
    question, cause = explanation.question, explanation.cause
    if cause and cause.entry and (cause.holder, cause.layer) == (question.subject, layer):
        return cause.entry if cause.entry.key == question.topic.key else None
    return None


def _lacking(engine: Engine, question: Question, command: str) -> list[str]:
    answer = ask(engine, question.subject, command, question.contexts, question.op, wait=False, steps=False)
    failed = (check for check in answer.checks if check.is_required and not check.holds)
    return list(dict.fromkeys(check.explanation.question.topic.key for check in failed))
