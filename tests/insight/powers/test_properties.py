"""The audit and the gains must give what asking each subject in each context gives."""

import random

import pytest

from permtui.insight.audit import audit, power_gains
from permtui.insight.powers import ABILITIES, Powers
from permtui.model.changes import apply_changes
from permtui.model.entries import permission_entry
from permtui.rules.engine import Engine
from tests.support.random_data import CONTEXTS, random_edit, random_engine

DANGEROUS = ["*", "luckperms.*", "luckperms", "luckperms.autoop", "minecraft.command.op", "r=.*", "command.{op,stop}"]
PLACES = [contexts for contexts in CONTEXTS if len(dict(contexts)) == len(contexts)]


def dangerous_engine(seed):
    chance, engine = random.Random(seed), random_engine(seed)
    changed = {}
    for record in chance.sample(list(engine.data.everyone()), 4):
        entry = permission_entry(chance.choice(DANGEROUS), chance.random() < 0.7, chance.choice(CONTEXTS))
        changed[record.id] = record._replace(persistent=(*record.persistent, entry))
    return Engine(engine.data.with_records(changed), engine.rules, now=engine.now)


def able(engine, subject, contexts):
    alone = Engine(engine.data, engine.rules, now=engine.now)
    return set(Powers(alone).abilities(engine.data.record(subject), contexts))


def reported(findings):
    return {(r.id, a, one.held.contexts) for one in findings for r in one.holders for a in one.held.abilities}


@pytest.mark.parametrize("seed", range(25))
def test_the_audit_misses_no_holder_and_invents_none(seed):
    engine = dangerous_engine(seed)
    found = reported(audit(engine).findings)
    for subject, contexts in {(subject, contexts) for subject, _, contexts in found}:
        assert {a for s, a, c in found if (s, c) == (subject, contexts)} <= able(engine, subject, contexts)
    anywhere = {(subject, ability) for subject, ability, _ in found}
    for record in engine.data.everyone():
        held = {(record.id, ability) for contexts in PLACES for ability in able(engine, record.id, contexts)}
        assert held <= anywhere or record.collection == "role-template"


@pytest.mark.parametrize("seed", range(40))
def test_the_gains_miss_no_one_and_invent_nothing(seed):
    chance, before = random.Random(seed), dangerous_engine(seed)
    subjects = [*before.data.records, *list(before.data.players.at_hand())[:2]]
    while not (edit := random_edit(chance, before, subjects, [*DANGEROUS, ABILITIES[2].node])):
        pass
    after = before.over(apply_changes(before.data, edit.changes))
    found = reported(power_gains(before, after, {change.subject for change in edit.changes}))
    anywhere = {(subject, ability) for subject, ability, _ in found}
    for record in after.data.everyone():
        for contexts in {*PLACES, *(c for s, _, c in found if s == record.id)}:
            gained = able(after, record.id, contexts) - able(before, record.id, contexts)
            assert {a for s, a, c in found if (s, c) == (record.id, contexts)} <= gained
            assert {(record.id, ability) for ability in gained} <= anywhere
