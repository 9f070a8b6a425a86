"""Filling the why panel from what is typed, or else from the row under the cursor."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from permtui.insight.commands.asking import Answer, ask
from permtui.insight.commands.command import NoNodeError
from permtui.insight.vocabulary import Vocabulary
from permtui.model.contexts import Contexts, keys_of, overlaid, show_contexts
from permtui.model.errors import InputError
from permtui.model.permissions import as_asked, is_action
from permtui.model.places import Point, split_point
from permtui.present.chain import chain_rows
from permtui.present.commands import command_rows, headline_rows
from permtui.present.entries import admins_title
from permtui.present.gates import action_rows
from permtui.present.lines import Row, say
from permtui.present.why import advice_rows, doubt_rows, footer_rows, game_rows, short_answer, verdict_row
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question
from permtui.ui.panes.suggesting import Suggester, suggestion_rows
from permtui.ui.panes.why import WhyPane
from permtui.ui.player_location import Here, PlayerLocation
from permtui.ui.state import Asked, Peek, ViewState
from permtui.ui.widgets.bars import Part
from permtui.workspace.workspace import Workspace

if TYPE_CHECKING:
    from permtui.insight.actions import ActionAnswer
    from permtui.insight.hints.hint import Hint

_MOST_CHOICES = 200


class Answering:
    def __init__(
        self, workspace: Workspace, state: ViewState, player_location: PlayerLocation, key: Callable[[str], str]
    ) -> None:
        self._workspace, self._state, self._location, self._key = workspace, state, player_location, key
        self._is_luckperms = workspace.data.origin.is_luckperms
        self._prompt = (
            "a permission, /command or action:build" if self._is_luckperms else "a permission, or option:<key>"
        )
        self.suggester = Suggester(Vocabulary(workspace.engine), self._is_luckperms)
        self.pane = WhyPane(self._prompt, lambda: self.suggester, lambda: self.suggester.vocabulary.contexts)
        self.width = 0
        self._action_before: ActionAnswer | None = None
        self._point: Point | None = None
        """The point that the answer on screen depends on, if any."""
        self.pinned: Sequence[Question] = ()
        self.find_hints: Callable[[Engine, Explanation], Sequence[Hint]] = lambda *_: ()
        """It is set once the first verdict is on the screen, which does not wait for hints."""
        self.last_change: Callable[[Explanation], list[Row]] = lambda _: []
        """Who last changed the deciding entry, once the action log is read."""
        self.changed_since: Callable[[Question], list[Row]] = lambda _: []
        """What has changed since a backup granted it, once the backups are read."""

    def refresh(self, typing: bool) -> bool:
        """Answer the question anew, and return whether its answer has changed.

        `typing` means that its field has the focus.
        """
        state, pane = self._state, self.pane
        typed = state.permission.strip()
        # A row of the overview speaks for itself, unless it is just someone of whom the typed node can be asked.
        has_own = state.peek and not state.shows_subject and (state.peek.text or not state.subject)
        peek = state.peek if has_own or not typed else None
        before, pane.explanation, state.asked, state.unanswered = pane.explanation, None, None, ""
        self._action_before, state.action, self._point = state.action, None, None
        here, flipped = Here(()), False
        try:
            contexts = overlaid(state.typed_contexts(), peek.contexts if peek else ())
            here = self._location.here(state.subject, contexts)
            flipped = self._fill(peek or Peek(typed), contexts, here, typing and not peek, before)
        except NoNodeError as error:
            state.unanswered = str(error)
            choices = [Row([(f"  {text}", "")], text) for text in (*error.nearest, *error.choices[:_MOST_CHOICES])]
            pane.show([say(error.reason, "dim" if error.pending else "warning"), *choices])
        except InputError as error:
            state.unanswered = str(error)
            pane.show([say(str(error), "warning")])
        self._show_edges(peek, here)
        return flipped

    def _fill(self, what: Peek, typed: Contexts, here: Here, typing: bool, before: Explanation | None) -> bool:
        state, pane, engine = self._state, self.pane, self._workspace.engine
        cycled = pane.permission.cycled_from if typing else None
        if what.text and typing and (cycled is not None or self.suggester.is_half_typed(what.text)):
            asked_of = (engine.data.record(state.subject), here.contexts, state.op) if state.subject else None
            found = self.suggester.suggestions(what.text if cycled is None else cycled)
            state.unanswered = "Finish typing, and press Enter."
            pane.show(suggestion_rows(engine, asked_of, found, what.text, self.width, here.at))
        elif not what.text:
            pane.show([say(what.note, "dim")] if what.note else [])
        elif not state.subject:
            find, who_can = self._key("find"), self._key("who-can")
            pane.show([say(f"For whom? {find} finds a player or a group, and {who_can} lists all who can.", "dim")])
        else:
            text, at = split_point(what.text)
            if is_action(text):
                return self._explain_action(text, here.contexts, at or here.at)
            answer = ask(engine, state.subject, as_asked(text), here.contexts, state.op, wait=False, at=at or here.at)
            question, self._point = answer.explanation.question, at or (here.at if answer.regions else None)
            state.asked = Asked(question._replace(contexts=typed), question, text, answer)
            return self._explain(answer, _with_source(answer.explanation, typed, here), before)
        return False

    def _explain_action(self, text: str, contexts: Contexts, at: Point | None) -> bool:
        from permtui.insight.actions import ask_action

        state, pane, before = self._state, self.pane, self._action_before
        answer = state.action = ask_action(
            self._workspace.engine, state.subject, text, contexts, at, state.op, wait=False
        )
        state.unanswered, self._point = (
            f"An action has no permission of its own. {self._key('fix')} lists what would allow it.",
            at,
        )
        same = before is not None and (before.question, before.attempt.at) == (answer.question, at)
        flipped = before is not None and same and before.granted != answer.granted
        pane.earlier = ("REFUSED" if answer.granted else "ALLOWED") if flipped else pane.earlier if same else ""
        verdict, *chain = action_rows(answer)
        how = [] if at else [say("Add x y z to the question to ask at one point.", "dim")]
        pane.show([verdict, *self._changed_rows(), *doubt_rows(answer.doubts), *chain, *how], keep_place=same)
        return flipped

    def _changed_rows(self) -> list[Row]:
        text = f"Changed just now: it was {self.pane.earlier}."
        return [Row([("● ", "accent bold"), (text, "accent")])] if self.pane.earlier else []

    def _explain(self, answer: Answer, explanation: Explanation, before: Explanation | None) -> bool:
        pane, engine, details = self.pane, self._workspace.engine, self._state.details
        same = before is not None and (before.question, before.rules) == (explanation.question, explanation.rules)
        flipped = before is not None and same and before.value != explanation.value
        pane.earlier = short_answer(before) if before and flipped else pane.earlier if same else ""
        pane.explanation, pane.hints = explanation, self.find_hints(engine, answer.explanation)
        head = [*headline_rows(answer), self._verdict(explanation), *game_rows(explanation), *command_rows(answer)]
        if engine.rules is not engine.data.default_rules:
            head.insert(0, say(f"By the {engine.rules.label} rules, which this server does not use:", "warning bold"))
        head += [*self._changed_rows(), *advice_rows(explanation, pane.hints)]
        head += [] if explanation.value else self.changed_since(answer.explanation.question)
        caveat = details or not (pane.hints or answer.command)

        def version(compact: bool) -> list[Row]:
            foot = footer_rows(explanation, details or not (self._is_luckperms or compact), details, caveat)
            return [*head, *self._chain(explanation, compact), *foot, *self.last_change(explanation)]

        versions = map(version, (False,) if self._is_luckperms or details else (False, True))
        pane.show(*versions, keep_place=same and not flipped)
        return flipped

    def _verdict(self, explanation: Explanation) -> Row:
        """Return the verdict's row, leaving the entry to the chain if that makes it fit on one line."""
        rows = [verdict_row(explanation, brief=brief) for brief in (False, True)]
        if self._is_luckperms and explanation.cause:
            rows = [_in_admins_words(row, explanation.cause.title) for row in rows]
        return min(rows, key=lambda row: self.pane.rows.lines_needed([row], self.width))

    def _chain(self, explanation: Explanation, compact: bool) -> list[Row]:
        chain = partial(chain_rows, explanation, compact=compact, sponge_data=not self._is_luckperms)
        rows = chain()
        return rows if self.pane.rows.lines_needed(rows, self.width) == len(rows) else chain(narrow=True)

    def _show_edges(self, peek: Peek | None, here: Here) -> None:
        state, explanation, key = self._state, self.pane.explanation, self._key
        text = peek.text if peek else state.permission.strip()
        asked = Part([(f" {text or self._prompt} ", "dim" if peek or not text else "bold")], "run('why')")
        toggles = []
        if explanation and explanation.question in self.pinned:
            toggles.append(Part([(" pinned ", "accent")], "run('pins')", 2))
        operator = state.action.attempt.operator if state.action else explanation.operator if explanation else None
        if operator is not None:
            status = "operator" if operator else "not an operator"
            role, note = ("dim", "") if state.op is None else ("warning bold", " (what-if)")
            line = [(f" {key('operator')} ", "dim"), (f"{status}{note} ", role)]
            toggles.append(Part(line, "run('operator')", int(state.op is None)))
        self.pane.set_edges(asked, toggles, self._context_parts(explanation, here) if text or state.contexts else [])

    def _context_parts(self, explanation: Explanation | None, here: Here) -> list[Part]:
        """Return the contexts for the bottom edge.

        Where it is narrow, what the admin did not type and is least likely to matter goes first.
        """
        action, point = self._state.action, self._point
        active = [c[:2] for c in explanation.contexts] if explanation else list(here.contexts)
        active = list(action.attempt.contexts) if action else active
        typed = {word.partition("=")[0].lower() for word in self._state.contexts.split()}
        order = {"world": 1, "gamemode": 2, "dimension-type": 6}
        parts = []
        for name in sorted(keys_of(active), key=lambda name: (name not in typed, order.get(name, 4), name)):
            shown = show_contexts(pair for pair in active if pair[0] == name)
            role, rank = ("accent bold", 0) if name in typed else ("accent", order.get(name, 4))
            parts.append(Part([(f"{shown} ", role)], "run('contexts')", rank))
        if point:
            parts.append(Part([(f"at {point} ", "accent" if point == here.at else "accent bold")], "run('why')"))
        note = "" if point and point != here.at else here.note
        lead = Part(
            [(" in " if parts else f" no contexts · {self._key('contexts')} sets them ", "dim")], "run('contexts')"
        )
        return [lead, *parts, *([Part([(f"· {note} ", "dim")], "run('place')", 1)] if note else [])]


def _with_source(explanation: Explanation, typed: Contexts, here: Here) -> Explanation:
    """Label the contexts that come from the player's place, which the rules take for typed ones."""
    assumed = set(here.contexts) - set(typed)
    sources = tuple(c._replace(source=here.source) if c[:2] in assumed else c for c in explanation.contexts)
    return replace(explanation, contexts=sources) if assumed else explanation


def _in_admins_words(verdict: Row, title: str) -> Row:
    words = admins_title(title)
    return verdict._replace(
        line=[(text.replace(f" by {title}", f" by {words}", 1), role) for text, role in verdict.line]
    )
