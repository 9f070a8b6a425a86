"""`lint --fix` makes only repairs that change no answer, and makes them as one step."""

import random
from dataclasses import replace

import pytest

from permtui.editing.repairs import harmless, repairs
from permtui.insight.lint.problems import lint_everyone
from permtui.model.changes import apply_changes
from permtui.model.directory import LoadedDirectory
from permtui.model.permissions import Topic
from permtui.rules.engine import Engine
from permtui.workspace.saving.consequences import completed
from tests.support.files import PIP, STORE, contents, paper_server
from tests.support.random_data import CONTEXTS, GROUPS, KEYS, random_engine

TOPICS = [
    *map(Topic, (*KEYS, "a.b.z", "z", "luckperms.autoop", "group.default", "group.g1", "group.ghost")),
    *(Topic(key, is_option=True) for key in ("homes", "prefix", "weight", "primarygroup")),
]


def untidy_engine(seed):
    """With stale primary groups and a track that names a missing group too."""
    chance, engine = random.Random(seed), random_engine(seed)
    if not engine.data.origin.is_luckperms:
        return engine
    players = {r.id: r._replace(primary_group=chance.choice([*GROUPS, "gone"])) for r in engine.data.players.stream()}
    data = replace(engine.data, players=LoadedDirectory(players), tracks={"ranks": ("default", "gone", "g1")})
    return Engine(data, engine.rules)


def answers(data, rules, now, subjects):
    engine = Engine(data, rules, now=now)
    return {(s, t, c): engine.value(data.record(s), t, c) for s in subjects for t in TOPICS for c in CONTEXTS[:4]}


@pytest.mark.parametrize("seed", range(30))
def test_harmless_repairs_change_no_answer_now_or_later_in_any_selection(seed):
    engine = untidy_engine(seed)
    found = harmless(engine, lint_everyone(engine))
    subjects = [record.id for record in engine.data.everyone()]
    chosen = found if seed % 2 else random.Random(seed).sample(found, len(found) // 2)
    after = apply_changes(engine.data, completed(engine.data, repairs(engine, chosen).changes))
    for now in (engine.now, 5e9):
        was, is_now = (answers(data, engine.rules, now, subjects) for data in (engine.data, after))
        assert {key for key in was if was[key] != is_now[key]} == set()


def test_the_random_data_has_every_kind_of_harmless_repair():
    engines = map(untidy_engine, range(20))
    kinds = {problem.kind for engine in engines for problem in harmless(engine, lint_everyone(engine))}
    assert kinds == {"redundant", "expired", "stale-primary"}


@pytest.fixture
def untidy(tmp_path):
    return paper_server(
        tmp_path,
        pip="parents:\n- vip\npermissions:\n- old.perk:\n    expiry: 5\n",
        more={f"{STORE}/tracks/ranks.yml": "name: ranks\ngroups:\n- default\n- gone\n- vip\n"},
        default="permissions:\n- kite.*\n- kite.fly\n- lamp.use\n- lamp.use\n",
        vip="parents:\n- default\n- ghost\npermissions:\n- lamp.use\n- -gate.open\n",
    )


def test_fix_leaves_what_would_change_an_answer_and_is_one_step_of_undo(untidy, run):
    def kinds():
        return sorted(problem["kind"] for problem in run("lint", "--json", "-d", untidy).json["problems"])

    before = kinds()
    assert "--fix mends 5 without changing any answer." in run("lint", "-d", untidy).out
    assert run("lint", "--fix", "-d", untidy).status == 0
    assert kinds() == ["malformed-node", "missing-parent", "stale-track"]
    assert "primary-group: vip" in (untidy / STORE / "users" / f"{PIP}.yml").read_text()
    assert run("check", "pip", "lamp.use", "-d", untidy).status == 0
    again = run("lint", "--fix", "--json", "-d", untidy).json
    assert (again["saved"], again["changes"]) == (False, [])
    assert run("undo", "-d", untidy).status == 0
    assert kinds() == before


def test_a_dry_run_and_the_commands_change_nothing(untidy, run):
    before = contents(untidy)
    assert "No one's answers change." in run("lint", "--fix", "--dry-run", "-d", untidy).out
    assert "lp group vip permission unset lamp.use" in run("lint", "--fix", "--commands", "-d", untidy).out
    assert contents(untidy) == before


@pytest.mark.parametrize(
    ("broken", "options"), [({f"{STORE}/groups/mod.yml": "permissions: [\n"}, []), ({}, ["--rules", "sponge"])]
)
def test_nothing_is_repaired_without_proof(tmp_path, run, broken, options):
    paper_server(tmp_path, more=broken, default="permissions: [kite, kite.*, kite.fly]\n")
    before = contents(tmp_path)
    assert run("lint", "--fix", *options, "-d", tmp_path).status == 2
    assert contents(tmp_path) == before
