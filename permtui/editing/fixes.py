"""The few smallest edits that flip a verdict, each proven by making it. None hands out a power that was not asked."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from permtui.editing.editor import Edit, Editor
from permtui.editing.fix_candidates import Candidate, Candidates, contexts_to_set_in, if_it_flips
from permtui.insight.audit import Finding, power_gains
from permtui.insight.commands.asking import Answer, game_allows
from permtui.insight.commands.command import Basis, Command
from permtui.insight.gates import Cure, Gate, Says, cures_for
from permtui.insight.impact.assessment import Impact, impact_of
from permtui.insight.impact.scope import scope_topics
from permtui.insight.known_nodes import known_nodes
from permtui.insight.players.census import players_census
from permtui.insight.wording import counted_holders
from permtui.model.changes import apply_changes
from permtui.model.contexts import Contexts
from permtui.model.entries import Layer
from permtui.model.permissions import Topic, is_wildcard
from permtui.rules.engine import Engine
from permtui.rules.explanation import Explanation, Question
from permtui.support.progress import Progress
from permtui.support.text import listed

MOST_FIXES = 6
FAR_MORE = 5
"""From this many other nodes on, a fix is said to change far more than was asked."""


class Fix(NamedTuple):
    """A fix is an edit that is proven to flip a verdict, with what else it changes."""

    edit: Edit
    others: int
    """How many other subjects get another answer to anything."""
    extra: int
    """How many other nodes change for the asked subject, counting all that the plugins know below a wildcard."""
    wildcards: tuple[str, ...] = ()
    """These are the wildcards among those other nodes."""
    repairs: bool = False
    """It makes a faulty line say what its author meant."""
    cautions: tuple[str, ...] = ()
    """Why it may not be enough."""
    powers: tuple[Finding, ...] = ()
    """The dangerous powers that it gives, which are only ever those that were asked for."""
    there: Contexts = ()
    """Where it changes the answer, if the question named no such place."""
    mends_rank: bool = False
    """Whether it mends what one of the player's groups nearly has. That comes before a personal node."""
    who_else: str = ""
    """The others whose answers change, counted in words, without the subjects that are edited."""

    @property
    def is_what_if(self) -> bool:
        return any(change.layer is Layer.TRANSIENT for change in self.edit.changes)

    @property
    def is_broad(self) -> bool:
        return self.extra >= FAR_MORE or bool(self.wildcards)


def fixes_for(
    engine: Engine,
    explanation: Explanation,
    progress: Progress | None = None,
    command: Command | None = None,
    typed: Contexts | None = None,
) -> list[Fix]:
    """Return the fixes: repairs first, then what mends a rank, then the narrowest. Powers and what-ifs come last.

    `typed` are the contexts that the admin named, if the question has others too, such as the player's last place.
    """
    question = explanation.question
    if question.topic.is_option or (command and not command.needs):
        return []
    nodes = _nodes_to_set(engine, explanation, command)
    candidates = Candidates(engine, explanation, question.contexts if typed is None else typed, nodes)
    proven = list(_harmless(engine, question, candidates, progress))
    subjects = {change.subject for candidate, _, _ in proven for change in candidate.edit.changes}
    engines = [engine, *(after for _, after, _ in proven)]
    coverage = scope_topics(engines, subjects, players_census(engine, progress), *map(Topic, nodes))
    fixes = []
    for candidate, after, powers in proven:
        edit = candidate.edit
        impact = impact_of(engine, after, {change.subject for change in edit.changes}, progress, coverage)
        cautions = tuple(_cautions(candidate, after, explanation, command))
        fix = _measured(engine, edit, impact, question, nodes)._replace(mends_rank=candidate.mends_rank and not powers)
        fixes.append(
            fix._replace(repairs=candidate.repairs, cautions=cautions, powers=tuple(powers), there=candidate.there)
        )
    return sorted(fixes, key=_place_in_list)[:MOST_FIXES]


def fixes_for_answer(
    engine: Engine, answer: Answer, progress: Progress | None = None, typed: Contexts = ()
) -> list[Fix | Cure]:
    """Return the fixes for a node or a command, and the cures for whatever else refuses it."""
    explanation = answer.explanation
    if answer.allowance:
        # A tier that is held and not listed is the likeliest cause, and its gate comes after the limit's own.
        raising = [gate._replace(says=Says.REFUSES) for gate in reversed(answer.gates)]
        return ways_past(engine, explanation.question, raising, progress, typed)
    if answer.command and explanation.granted and explanation.game and not game_allows(explanation):
        return [Cure(f"No node opens it. {explanation.game.text}")]
    if answer.refusal is None:
        return [*fixes_for(engine, explanation, progress, answer.command, typed)]
    fixes = [] if game_allows(explanation) else fixes_for(engine, explanation, progress, answer.command, typed)
    return [*fixes, *ways_past(engine, explanation.question, answer.gates, progress, typed)]


def ways_past(
    engine: Engine, question: Question, gates: Sequence[Gate], progress: Progress | None = None, typed: Contexts = ()
) -> list[Fix | Cure]:
    """Return the cures for the gates. Where one is a node, its fixes stand for it, unless that node is a bypass.

    The question gives the subject and the place. Its topic plays no part.
    """
    ways: list[Fix | Cure] = []
    for cure in cures_for(gates):
        fixes = []
        if cure.node and not cure.is_bypass:
            explanation = engine.explain(question._replace(topic=Topic(cure.node)))
            fixes = fixes_for(engine, explanation, progress, typed=typed) if explanation.granted != cure.value else []
        ways += fixes or [cure]
    return ways


def set_for_question(
    engine: Engine, question: Question, value: bool, layer: Layer, typed: Contexts | None = None
) -> Edit:
    """Set the exact node on the subject in the typed contexts, or in narrower ones where only those would win.

    `typed` is for a question that also has the contexts of the player's place.
    """
    editor = Editor(engine, question.subject, layer)
    explanation = engine.explain(question, steps=False)
    places = contexts_to_set_in(explanation, question.contexts if typed is None else typed)
    edits = [editor.set_permission(question.topic.key, value, contexts) for contexts in places]
    if explanation.granted == value:
        return edits[0]
    return next((edit for edit in edits if if_it_flips(engine, question, edit)), edits[0])


def _place_in_list(fix: Fix) -> tuple[int, ...]:
    return fix.is_what_if, not fix.repairs, bool(fix.powers), fix.is_broad, not fix.mends_rank, fix.others, fix.extra


def _nodes_to_set(engine: Engine, explanation: Explanation, command: Command | None) -> list[str]:
    """Return the asked node, and whatever else keeps the command from working, or keeps it working."""
    question = explanation.question
    more = []
    if command and explanation.granted:
        more = [node for node in command.needs[0].nodes if _holds(engine, question, node)]
    elif command:
        more = _lacking(engine, question, command)
    return list(dict.fromkeys([question.topic.key, *more]))


def _holds(engine: Engine, question: Question, node: str) -> bool:
    return bool(engine.answer(question._replace(topic=Topic(node))))


def _lacking(engine: Engine, question: Question, command: Command) -> list[str]:
    return [need.nodes[0] for need in command.needs if not any(_holds(engine, question, n) for n in need.nodes)]


def _harmless(
    engine: Engine, question: Question, candidates: Candidates, progress: Progress | None
) -> Iterator[tuple[Candidate, Engine, list[Finding]]]:
    """Yield the candidates that flip the verdict, and give no one a power that setting the nodes would not."""
    asked: list[Finding] = []
    if not engine.answer(question) and (direct := candidates.as_asked()):
        asked = _gains(engine, engine.over(apply_changes(engine.data, direct.changes)), direct, progress)
    seen = set()
    for candidate in candidates:
        key = frozenset((change.target, repr(change.after)) for change in candidate.edit.changes)
        if key not in seen and (after := if_it_flips(engine, candidate.proven_by(question), candidate.edit)):
            seen.add(key)
            gains = _gains(engine, after, candidate.edit, progress)
            if all(_is_among(gain, asked) for gain in gains):
                yield candidate, after, gains


def _gains(before: Engine, after: Engine, edit: Edit, progress: Progress | None) -> list[Finding]:
    return power_gains(before, after, {change.subject for change in edit.changes}, progress)


def _is_among(gain: Finding, asked: Sequence[Finding]) -> bool:
    as_wide = [one for one in asked if set(one.held.contexts) <= set(gain.held.contexts)]
    return _who_can_what([gain]) <= _who_can_what(as_wide)


def _who_can_what(gains: Sequence[Finding]) -> set[tuple[str, str]]:
    return {(record.id, ability.node) for held, holders in gains for record in holders for ability in held.abilities}


def _measured(engine: Engine, edit: Edit, impact: Impact, question: Question, nodes: Sequence[str]) -> Fix:
    own = impact.of(question.subject)
    changed = {str(topic) for topic, _ in own}
    wildcards = sorted(filter(is_wildcard, changed.difference(nodes)))
    below = (known.node for wildcard in wildcards for known in known_nodes(engine.data).below(wildcard))
    # The impact has asked about every node in its scope, so only those outside it are taken to follow the wildcard.
    changed.update(node for node in below if Topic(node) not in impact.topics)
    affected = {record.id for _, records in impact.affected for record in records}
    who_else = counted_holders(engine.data, affected - impact.changed - {question.subject})
    return Fix(edit, impact.subjects - bool(own), len(changed.difference(nodes)), tuple(wildcards), who_else=who_else)


def _cautions(candidate: Candidate, after: Engine, explanation: Explanation, command: Command | None) -> Iterator[str]:
    question, wanted = candidate.proven_by(explanation.question), not explanation.granted
    if candidate.caution:
        yield candidate.caution
    if command and command.basis is Basis.LIKELY:
        yield f"{question.topic} is only likely to be what /{command.label} needs."
    if command and wanted and (lacking := _lacking(after, question, command)):
        yield f"/{command.label} also needs {listed(lacking)}."
    game = after.explain(question, steps=False).game
    if game and game.allows is not None and game.allows != wanted:
        yield f"It will not be enough. {game.text}"
    elif (now := explanation.game) and now.allows == wanted:
        yield f"It changes nothing in the game. {now.text}"
