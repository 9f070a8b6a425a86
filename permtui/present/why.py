"""An Explanation as rows: the why panel, and the text of `permtui check`."""

from collections.abc import Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from permtui.model.contexts import show_contexts
from permtui.model.descriptions import Description
from permtui.model.entries import Layer
from permtui.model.problems import Problem
from permtui.present.chain import chain_rows
from permtui.present.entries import cause_text, option_text, short_place, unsaved_word
from permtui.present.lines import Jump, Line, Row, say
from permtui.rules.explanation import Explanation, Fate, Stage
from permtui.rules.tracing import RUNTIME_NOTE

if TYPE_CHECKING:
    from permtui.insight.hints.hint import Hint

_NAMES = {
    Stage.EXACT: "the node itself",
    Stage.CHILDREN: "bundles that include it",
    Stage.REGEX: "regex patterns",
    Stage.WILDCARD: "wildcards",
    Stage.PARENT_NODE: "the nodes above it",
    Stage.DEFAULT_SUBJECTS: "Sponge's default subjects",
    Stage.DECLARED: "the plugin's default",
    Stage.OPERATOR: "operator status",
}


def verdict_word(explanation: Explanation) -> str:
    if explanation.value is None:
        return "NOT SET"
    return "SET" if explanation.question.topic.is_option else "GRANTED" if explanation.value else "DENIED"


def short_answer(explanation: Explanation) -> str:
    """Return the verdict, or an option's value in quotes."""
    return f'"{explanation.value}"' if isinstance(explanation.value, str) else verdict_word(explanation)


def verdict_row(explanation: Explanation, full_paths: bool = False, brief: bool = False) -> Row:
    """Show the verdict and its cause. `brief` leaves the deciding entry to the chain."""
    value, cause, word = explanation.value, explanation.cause, verdict_word(explanation)
    if cause is None:
        game = explanation.game
        rest = ", so denied: no entry decides" if game is None or game.allows is False else ": no entry decides"
        rest = ": no entry gives it a value" if explanation.question.topic.is_option else rest
        return Row([(f"○ {word}", "unset bold"), (rest, "")], wrap=2)
    line: Line = [(f"✓ {word}", "granted bold") if value is not False else (f"✗ {word}", "denied bold")]
    if explanation.game and explanation.game.unsure:
        line = [(f"? {word}", "warning bold")]
    if isinstance(value, str):
        line += [(" to ", ""), *option_text(value, "bold"), (f" by {cause.title}", "")]
    elif brief and cause.entry and cause.layer in list(Layer):
        line.append((f" by {cause.title}{' (transient)' * (cause.layer == Layer.TRANSIENT)}", ""))
    else:
        line.append((f" by {cause_text(cause)}", ""))
    entry = cause.entry
    place = str(cause.place) if full_paths else short_place(cause.place)
    place = unsaved_word(cause.layer) if entry and entry.unsaved else place
    target = Jump(cause.holder, cause.layer, entry.meaning) if entry else None
    return Row(line, target, [(place, "accent")] if place else None, wrap=2, keeps_right=True)


def game_rows(explanation: Explanation) -> list[Row]:
    """Say where the game does not follow the node, and why an option's value won."""
    rows = []
    if (game := explanation.game) and not _is_aside(explanation):
        differs = game.allows is not None and game.allows != explanation.granted
        flag, role = ("✓ ", "granted bold") if game.allows else ("✗ ", "denied bold")
        flag, role = (flag, role) if differs else ("! ", "warning")
        rows.append(_flagged(flag, game.text, role))
    return rows + ([say(explanation.reason, "", 2)] if explanation.reason else [])


def doubt_rows(doubts: Sequence[Problem]) -> list[Row]:
    """Return a warning for each unreadable file that an answer depends on."""
    return [_flagged("! ", f"{'Stale' if p.stale else 'Unreliable'}: {p}", "denied") for p in doubts]


def advice_rows(explanation: Explanation, hints: Sequence["Hint"]) -> list[Row]:
    rows = doubt_rows(explanation.doubts)
    for hint in hints:
        if hint.kind == "misread":
            rows.append(_flagged("! ", hint.message, "denied bold"))
        elif not (explanation.game and hint.message == explanation.game.text):
            rows.append(_flagged("→ ", hint.message, "warning"))
    return rows + [_flagged("! ", note, "warning") for note in explanation.notes if note != RUNTIME_NOTE]


def footer_rows(
    explanation: Explanation, contexts: bool = True, details: bool = False, caveat: bool = True
) -> list[Row]:
    """Return the rows under the chain.

    `details` adds the order of the look-up, and `caveat` that plugins can add nodes.
    """
    sentences = (stage_sentence(explanation), look_up_order(explanation) if details else "")
    rows = [say(sentence, "dim") for sentence in sentences if sentence]
    if explanation.game and _is_aside(explanation):
        rows.append(say(explanation.game.text, "dim"))
    cause = explanation.cause
    if cause and len(cause.path) > (0 if details or cause.layer == "declared" else 2):
        rows.append(Row([("Bundles  ", "dim"), (" → ".join(cause.path), "")], wrap=9))
    if explanation.contexts and contexts:
        by_source = groupby(explanation.contexts, key=lambda context: context.source)
        spans = [
            s
            for source, found in by_source
            for s in ((show_contexts(c[:2] for c in found), ""), (f" ({source})  ", "dim"))
        ]
        rows.append(Row([("Contexts ", "dim"), *spans], wrap=9))
    if explanation.description:
        rows.append(Row([("About    ", "dim"), *description_line(explanation.description)], wrap=9))
    return rows + [say(note, "dim") for note in explanation.notes if note == RUNTIME_NOTE and caveat]


def description_line(description: Description) -> Line:
    roles = ", ".join(role if value else f"not {role}" for role, value in description.roles.items())
    facts = " · ".join(filter(None, (description.owner, f"role: {roles}" if roles else "")))
    return [(f"{description.text} " if description.text else "", ""), (facts, "dim")]


def explanation_rows(explanation: Explanation, hints: Sequence["Hint"], details: bool = False) -> list[Row]:
    """Return the whole explanation, for the terminal or the clipboard. The verdict is the first row."""
    rules = f"{explanation.rules.label} rules"
    asked = Row([(f"{explanation.title}  {explanation.question.topic}", "bold"), (f"  {rules}", "dim")])
    head = [verdict_row(explanation, full_paths=True), *game_rows(explanation), *advice_rows(explanation, hints)]
    return [*head, Row([]), asked, *chain_rows(explanation, True), *footer_rows(explanation, details=details)]


def _is_aside(explanation: Explanation) -> bool:
    """Return whether the game's note holds for any such question and leaves the verdict standing."""
    game = explanation.game
    return bool(game and game.general and game.allows in (None, explanation.granted))


def _flagged(flag: str, text: str, role: str) -> Row:
    return Row([(flag, role), (text, role)], wrap=2)


def stage_sentence(explanation: Explanation) -> str:
    """Say which stage of the look-up answered, or nothing where the verdict says it all."""
    cause = explanation.cause
    if cause is None or not explanation.stages:
        return ""
    no_exact = "No exact entry applies, so"
    overturns = any(match.fate is Fate.LOSES for step in explanation.steps for match in step.entries)
    status = "an operator" if explanation.operator else "not an operator"
    holds = "holds" if explanation.value or cause.path else "does not hold"
    sentences: dict[str, str] = {
        Stage.EXACT: "The first exact entry decides, before any wildcard.",
        Stage.CHILDREN: f"{no_exact} the bundle {cause.node}, which includes it, decides.",
        Stage.REGEX: f"{no_exact} the pattern {cause.node} decides.",
        Stage.WILDCARD: f"{no_exact} the nearest wildcard, {cause.node}, decides.",
        Stage.PARENT_NODE: f"{no_exact} the nearest node above it, {cause.node}, decides.",
        Stage.DEFAULT_SUBJECTS: f"{no_exact} {cause.title}, one of Sponge's default subjects, decides.",
        Stage.DECLARED: f"{'A default denial overturns a wildcard here' if overturns else 'No entry covers this node'}."
        f" The default that {cause.title} declares for {cause.node} {holds} for a player who is {status}.",
        Stage.OPERATOR: "No entry or default covers this node, and an operator gets every such node.",
    }
    return sentences.get(cause.stage, "")


def look_up_order(explanation: Explanation) -> str:
    """List every stage in the order tried, with the one that answered."""
    decided = explanation.cause and explanation.cause.stage
    names = [_NAMES[stage] + (" (decides)" if stage is decided else "") for stage in explanation.stages]
    return f"LuckPerms tries, in this order: {', '.join(names)}." if names else ""
