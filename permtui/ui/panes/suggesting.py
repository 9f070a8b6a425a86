"""What may be typed into the why panel: the admin's words for meta, and suggestions while a node is half typed."""

from collections.abc import Sequence

from permtui.insight.commands.asking import ask
from permtui.insight.vocabulary import Suggestion, Vocabulary
from permtui.model.contexts import Contexts
from permtui.model.errors import InputError
from permtui.model.permissions import ACTION_MARK, ACTIONS, BARE_OPTIONS, META_MARK, OPTION_MARK, as_asked, is_action
from permtui.model.places import Point
from permtui.model.subjects import Record
from permtui.present.columns import Column
from permtui.present.lines import Line, Row, Span, mark, say
from permtui.rules.engine import Engine
from permtui.ui.widgets.columns import in_columns

MOST_LISTED = 8
_MOST = 30
_MEANINGS = {
    "build": "break and place blocks",
    "chest": "open a chest",
    "use": "use a door, a button or a lever",
    "interact": "click another block, such as a note block",
    "pvp": "attack a player",
    "enter": "walk in",
}


def as_typed(text: str, is_luckperms: bool) -> str:
    """Return a topic as the admin types it. This is the inverse of `as_asked`."""
    key = text.removeprefix(OPTION_MARK)
    if key == text or not is_luckperms:
        return text
    return key if key in BARE_OPTIONS else META_MARK + key


class Suggester:
    def __init__(self, vocabulary: Vocabulary, is_luckperms: bool) -> None:
        self.vocabulary = vocabulary
        self._is_luckperms = is_luckperms
        actions = ACTIONS if is_luckperms else ()
        self._actions = [Suggestion(ACTION_MARK + name, _MEANINGS.get(name, ""), name) for name in actions]
        self._last: tuple[str, list[Suggestion]] | None = None

    def suggestions(self, typed: str) -> list[Suggestion]:
        """Return the suggestions, without what is typed itself."""
        typed = typed.strip()
        if self._last is None or self._last[0] != typed:
            bare = [Suggestion(w, "", "") for w in BARE_OPTIONS[:3] if typed and w.startswith(typed.lower())]
            bare += [one for one in self._actions if len(typed) > 1 and one.text.startswith(typed.lower())]
            found = self.vocabulary.suggestions(as_asked(typed), _MOST) if typed else []
            if not typed.lower().startswith(OPTION_MARK):
                found = [one._replace(text=as_typed(one.text, self._is_luckperms)) for one in found]
            distinct = {one.text: one for one in (*bare, *found) if one.text.lower() != typed.lower()}
            self._last = (typed, list(distinct.values()))
        return self._last[1]

    def completions(self, typed: str) -> list[str]:
        return [one.text for one in self.suggestions(typed)]

    def is_half_typed(self, typed: str) -> bool:
        """Return whether the text is unknown itself, but is the start of something known."""
        text = as_asked(typed).lower()
        is_known = text.removeprefix(OPTION_MARK) in BARE_OPTIONS or self.vocabulary.knows(text)
        return not is_known and bool(self.suggestions(typed))


def suggestion_rows(
    engine: Engine,
    asked_of: tuple[Record, Contexts, bool | None] | None,
    found: Sequence[Suggestion],
    chosen: str,
    width: int,
    point: Point | None = None,
) -> list[Row]:
    """Return the suggestions, each with the subject's answer. The list scrolls to keep the chosen one in sight."""
    at = next((at for at, one in enumerate(found) if one.text == chosen), 0)
    shown = found[max(0, at - MOST_LISTED + 1) :][:MOST_LISTED]

    def named(one: Suggestion) -> Line:
        sign = _answer_sign(engine, *asked_of, one.text, point) if asked_of and one.node else (" ", "")
        is_chosen = one.text == chosen
        return [("  ▶ " if is_chosen else "    ", "accent"), sign, (f" {one.text}", "accent bold" if is_chosen else "")]

    columns: list[Column[Suggestion]] = [
        Column("", named, whole=True),
        Column("", lambda one: one.description, "dim"),
    ]
    more = [say("↓ for more", "dim", indent=6)] if shown and shown[-1] is not found[-1] else []
    return [*(Row(line) for line in in_columns(columns, shown, width)[1]), *more]


def _answer_sign(
    engine: Engine, record: Record, contexts: Contexts, op: bool | None, text: str, at: Point | None
) -> Span:
    try:
        if is_action(text):
            from permtui.insight.actions import ask_action

            return mark(ask_action(engine, record.id, text, contexts, at, op).granted) if at else (" ", "")
        answer = ask(engine, record.id, as_asked(text), contexts, op, wait=False, steps=False, at=at)
    except InputError:
        return (" ", "")
    if answer.command and not answer.is_sure:
        return ("?", "warning")
    value = answer.explanation.value
    return ("○", "unset") if value is None and not answer.granted else mark(answer.granted or isinstance(value, str))
