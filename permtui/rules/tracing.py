"""Turning a rule set's decision into an Explanation."""

from collections.abc import Iterator

from permtui.model.dataset import Rules
from permtui.model.permissions import Topic
from permtui.model.problems import Problem, Scope
from permtui.model.subjects import Record
from permtui.rules.explanation import Cause, Explanation, Fate, Match, Question, Stage, Step
from permtui.rules.holdings import Decision, Held, Situation, Visit, layer_order
from permtui.rules.ruleset import RuleSet

RUNTIME_NOTE = "Plugins can add nodes while running, or ask for another: /lp verbose shows it."


def explain(
    ruleset: RuleSet, rules: Rules, question: Question, record: Record, situation: Situation, with_steps: bool
) -> Explanation:
    topic = question.topic
    decision = ruleset.decide(record, topic, situation)
    chain = ruleset.chain(record, situation)
    notes = ruleset.cautions(chain, topic, situation)
    if decision and decision.note:
        notes.append(decision.note)
    if decision is None and ruleset.data.origin.is_luckperms and not topic.is_option:
        notes.append(RUNTIME_NOTE)
    return Explanation(
        question=question,
        title=record.title,
        rules=rules,
        value=decision.value if decision else None,
        cause=cause_of(decision, record, rules) if decision else None,
        contexts=situation.sources,
        steps=tuple(_steps(ruleset, chain, topic, situation, decision)) if with_steps else (),
        stages=tuple(ruleset.stages(record, topic)),
        operator=ruleset.is_operator(record, situation),
        description=None if topic.is_option else ruleset.data.descriptions.find(topic.key),
        notes=tuple(notes),
        doubts=(*situation.doubts, *_doubts(ruleset, record, chain, topic, decision)),
        game=None if topic.is_option else ruleset.game_answer(record, topic.key, situation, decision),
        reason=ruleset.option_reason(record, topic.key, situation, decision) if topic.is_option and decision else "",
    )


def cause_of(decision: Decision, record: Record, rules: Rules) -> Cause:
    stage, path = decision.stage, decision.path
    if held := decision.held:
        entry, holder = held.entry, held.record
        file, line = holder.place(entry)
        node = entry.key if entry.is_option and rules is Rules.SPONGE else entry.node
        place = (file or None, line or None)
        return Cause(holder.id, held.layer.value, node, entry.contexts, *place, stage, path, holder.title, entry)
    if declared := decision.declaration:
        plugin, place = f"plugin:{declared.owner}", (declared.file or None, declared.line or None)
        return Cause(plugin, "declared", declared.key, (), *place, stage, path, declared.owner)
    layer = "operator" if stage is Stage.OPERATOR else "derived"
    return Cause(record.id, layer, decision.key, stage=stage, title=record.title)


def _steps(
    ruleset: RuleSet, chain: list[Visit], topic: Topic, situation: Situation, decision: Decision | None
) -> Iterator[Step]:
    winners = (decision.held, *decision.parts) if decision else ()

    def judged(held: Held) -> Match:
        if any(won and won.entry is held.entry and won.record.id == held.record.id for won in winners):
            return Match(held.entry, held.record.place(held.entry), Fate.DECIDES, "decides")
        if obstacle := ruleset.obstacle(held, situation):
            return Match(held.entry, held.record.place(held.entry), *obstacle)
        lost = ruleset.why_lost(held, decision, topic)
        return Match(held.entry, held.record.place(held.entry), lost.fate, lost.reason, lost.loss)

    def skipped(held: Held) -> Match | None:
        obstacle = ruleset.obstacle(held, situation)
        if obstacle is None and ruleset.parent(held) is None:
            exists = ruleset.data.find(held.entry.key)
            obstacle = (Fate.IGNORED, "not of this kind, so skipped") if exists else (Fate.MISSING, "does not exist")
        return Match(held.entry, held.record.place(held.entry), *obstacle) if obstacle else None

    for holdings, depth, via in chain:
        record = holdings.record
        matching = ruleset.matching(holdings, topic)
        weight = ruleset.weight(record)
        for layer in layer_order(record.id):
            entries = tuple(judged(held) for held in matching if held.layer is layer)
            links = (skipped(held) for held in holdings.parents if held.layer is layer)
            yield Step(record.id, record.title, layer, depth, weight, entries, tuple(filter(None, links)), via)


def _doubts(
    ruleset: RuleSet, record: Record, chain: list[Visit], topic: Topic, decision: Decision | None
) -> list[Problem]:
    visits, scopes = ruleset.relied_on(chain, topic, decision)
    scopes |= {Scope.EVERYTHING, Scope.USERS} if record.collection == "user" else {Scope.EVERYTHING}
    faults = [visit.holdings.record.fault for visit in visits]
    return [problem for problem in ruleset.data.problems if problem.scope in scopes] + [f for f in faults if f]
