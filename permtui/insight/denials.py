"""Each refusal in the log, with permtui's answer now and the reason for it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple

from permtui.insight.activity import Seen
from permtui.insight.commands.asking import Answer, ask
from permtui.insight.commands.command import NoNodeError
from permtui.insight.hints.causes import hints_for
from permtui.model.contexts import Contexts, in_contexts, show_contexts
from permtui.model.errors import PermtuiError, UnknownSubjectError
from permtui.model.lookup import resolve_subject
from permtui.model.subjects import DEFAULT_GROUP
from permtui.rules.engine import Engine
from permtui.rules.explanation import Cause, Explanation, Fate
from permtui.support.pacing import paced

ChangedAt = Callable[[str], float | None]


def why_refused(engine: Engine, explanation: Explanation, with_hints: bool) -> str:
    cause = explanation.cause
    if cause and cause.entry:
        return f"{cause.holder_name} denies it{in_contexts(cause.contexts)}."
    hints = hints_for(engine, explanation) if with_hints else []
    if hints:
        return hints[0].brief or hints[0].message
    return "Its plugin's default does not give it." if cause else "No entry gives it."


def why_granted_now(
    engine: Engine, stored: Engine, seen: Seen, asked: str, explanation: Explanation, changed_at: ChangedAt
) -> str:
    """Explain why permtui grants what the server refused."""
    question, cause = explanation.question, explanation.cause
    if seen.command:
        whole = ask(engine, question.subject, asked, question.contexts, wait=False, steps=False)
        if whole.refusal:
            return f"Granted now, but {whole.refusal.plugin or 'the game'} refuses: {whole.refusal.text}"
        if not whole.granted:
            return f"Granted now, but {seen.command} also needs {whole.explanation.question.topic.key}."
    if stored.answer(question) is not True:
        return "Granted by an unsaved edit."
    if explanation.operator and engine.answer(question._replace(op=False)) is not True:
        return "Granted now as an operator, which the player may not have been then."
    explanation = engine.explain(question)
    if _has_changed_since(seen, explanation, changed_at):
        return f"Granted now{_by(cause)}: the data has changed since."
    if cause and cause.contexts:
        return f"Granted{in_contexts(cause.contexts)}, and the log does not say where the player was."
    if denied_in := _other_place(engine, explanation, value=False):
        return f"Granted here but denied in {denied_in}, and the log does not say where the player was."
    return f"Granted{_by(cause)}. It was given since, the server has not loaded it (/lp sync), or a plugin denies it."


def why_not_granted_now(
    engine: Engine, stored: Engine, seen: Seen, explanation: Explanation, changed_at: ChangedAt
) -> str:
    """Explain why permtui does not grant what the server granted."""
    question = explanation.question
    if stored.answer(question) is True:
        return "The server granted it. An unsaved edit takes it away."
    if Engine(engine.data, engine.rules, engine.calculators, seen.last).answer(question) is True:
        return "The server granted it, and it has run out since."
    explanation = engine.explain(question)
    if granted_in := _other_place(engine, explanation, value=True):
        return f"The server granted it, likely in {granted_in}. The log does not say where the player was."
    if _has_changed_since(seen, explanation, changed_at):
        return "The server granted it, and the data has changed since."
    if explanation.operator is False and engine.answer(question._replace(op=True)) is True:
        return "The server granted it: by a plugin as it runs, or because the player was an operator then."
    return "The server granted it, likely through a plugin: what they add as they run is in no file."


def _has_changed_since(seen: Seen, explanation: Explanation, changed_at: ChangedAt) -> bool:
    holders = {explanation.question.subject, *(step.holder for step in explanation.steps)}
    return any((changed_at(holder) or 0) > seen.last for holder in holders)


def _other_place(engine: Engine, explanation: Explanation, value: bool) -> str:
    """Find contexts, named by an entry along the chain, in which the answer is `value`."""
    question = explanation.question
    for step in explanation.steps:
        for match in (*step.entries, *step.skipped_parents):
            if match.fate is Fate.NEEDS_CONTEXT:
                needed = match.entry.contexts
                kept = (pair for pair in question.contexts if pair[0] not in dict(needed))
                if (engine.answer(question._replace(contexts=(*kept, *needed))) is True) == value:
                    return show_contexts(needed)
    return ""


def _by(cause: Cause | None) -> str:
    return f" by {cause.holder_name}" if cause and cause.entry else " by default"


_MOST_HINTED = 200
"""A hint costs ten times an answer, so only the newest get one."""
_MOST_REMEMBERED = 50_000


class RefusalContexts(NamedTuple):
    """These are the contexts in which a refusal is answered."""

    contexts: Contexts = ()
    typed: Contexts = ()
    """These are the contexts that come from the log, because the player has no file."""


class Denial(NamedTuple):
    seen: Seen
    name: str
    subject: str
    """Empty for a name that the data does not know."""
    asked: str
    """The command or node to ask about. Empty where the log does not tell."""
    permission: str = ""
    granted: bool | None = None
    """None where there is no answer."""
    reason: str = ""
    where: RefusalContexts = RefusalContexts()

    @property
    def differs(self) -> bool:
        return self.granted is not None and self.granted != bool(self.seen.value)


class _Answered(NamedTuple):
    asked: str
    answer: Answer | None
    reason: str


class DenialAnswers:
    """Answers the log's refusals with one engine, and remembers the answers, since a busy log repeats a few."""

    def __init__(
        self, engine: Engine, stored: Engine, changed_at: Callable[[str], float | None], thorough: bool
    ) -> None:
        """Take the engine with and without the unsaved edits. `changed_at` tells when a data file last changed."""
        self.engine = engine
        self._stored, self._changed_at, self._thorough = stored, changed_at, thorough
        self._players: dict[str, tuple[str, str]] = {}
        self._answers: dict[tuple[str, str, Contexts], _Answered] = {}
        self._denials: dict[tuple[Seen, RefusalContexts], Denial] = {}

    def denials(self, seen: Iterable[Seen], where: Callable[[str, Seen], RefusalContexts]) -> list[Denial]:
        """Answer what the log has seen, the newest first. A grant is listed only if permtui differs."""
        places: dict[tuple[str, str], RefusalContexts] = {}
        found: dict[tuple[str, str], Denial] = {}
        earlier, self._denials = self._denials, {}
        for one in paced(sorted(seen, key=lambda one: -one.order), 8):
            if one.key in found:
                continue
            subject, _ = self._player(one)
            if (subject, one.world) not in places:
                places[subject, one.world] = where(subject, one) if subject else RefusalContexts()
            place = places[subject, one.world]
            denial = earlier.get((one, place)) or self._denial(one, place, len(found) < _MOST_HINTED)
            self._denials[one, place] = denial
            if not one.value or denial.differs:
                found[one.key] = denial
        return list(found.values())

    def _denial(self, seen: Seen, where: RefusalContexts, with_hints: bool) -> Denial:
        subject, trouble = self._player(seen)
        name = (self.engine.data.record(subject).name if subject else "") or seen.player
        if not (seen.command or seen.node):
            logs_commands = self.engine.data.server.logs_commands
            why = "a menu or sign ran it" if logs_commands else "commands.log is false in spigot.yml"
            return Denial(seen, name, subject, "", reason=f"The log does not say which command: {why}.")
        if not subject:
            asked, answer, _ = self._answered(DEFAULT_GROUP, seen, (), with_hints=False)
            return Denial(seen, name, "", asked, answer.explanation.question.topic.key if answer else "", None, trouble)
        asked, answer, reason = self._answered(subject, seen, where.contexts, with_hints and not seen.value)
        if answer is None:
            return Denial(seen, name, subject, asked, seen.node, None, reason, where)
        explanation = answer.explanation
        node = explanation.question.topic.key
        if answer.doubts:
            return Denial(seen, name, subject, asked, node, None, f"No answer: {answer.doubts[0]}", where)
        if explanation.granted and not seen.value:
            reason = why_granted_now(self.engine, self._stored, seen, asked, explanation, self._changed_at)
        elif seen.value and not explanation.granted:
            reason = why_not_granted_now(self.engine, self._stored, seen, explanation, self._changed_at)
        return Denial(seen, name, subject, asked, node, explanation.granted, reason, where)

    def _player(self, seen: Seen) -> tuple[str, str]:
        """Return the player's id, or else the reason why there is none."""
        name = seen.player.lower()
        if seen.uuid and self.engine.data.origin.is_luckperms:
            return f"user:{seen.uuid}", ""
        if name not in self._players:
            try:
                self._players[name] = (resolve_subject(self.engine.data, f"user:{name}", self._thorough), "")
            except UnknownSubjectError as error:
                unknown = "No stored player has this name, and neither usercache.json nor the log gives its UUID."
                self._players[name] = ("", str(error) if error.candidates else unknown)
            except PermtuiError as error:
                self._players[name] = ("", str(error))
        return self._players[name]

    def _answered(self, subject: str, seen: Seen, contexts: Contexts, with_hints: bool) -> _Answered:
        key = (subject, seen.command or seen.node, contexts)
        if key not in self._answers:
            if len(self._answers) > _MOST_REMEMBERED:
                self._answers.clear()
            try:
                asked, answer = self._ask(subject, seen, contexts, with_hints)
                reason = "" if answer.explanation.granted else why_refused(self.engine, answer.explanation, with_hints)
                self._answers[key] = _Answered(asked, answer, reason)
            except PermtuiError as error:
                self._answers[key] = _Answered(seen.command or seen.node, None, str(error))
        return self._answers[key]

    def _ask(self, subject: str, seen: Seen, contexts: Contexts, steps: bool) -> tuple[str, Answer]:
        def answer_to(text: str) -> Answer:
            return ask(self.engine, subject, text, contexts, wait=False, follow_ups=False, steps=steps)

        if seen.node.startswith("/"):
            raise NoNodeError("A plugin asked for this as a node, slash and all.")
        if seen.node:
            return seen.node, answer_to(seen.node)
        # Only Essentials logs refusals, so the label reached Essentials, whoever else has it.
        for text in (seen.command, f"/essentials:{seen.command[1:]}"):
            with suppress(NoNodeError):
                answer = answer_to(text)
                if answer.explanation.question.topic.key.startswith("essentials."):
                    return text, answer
        raise NoNodeError(
            f"Essentials refused it, or a command that it ran, but no Essentials here has {seen.command}."
        )
