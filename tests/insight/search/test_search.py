import random
import time
from fnmatch import fnmatchcase

import pytest

from permtui.editing.editor import Editor
from permtui.insight.search import Query, SearchIndex, find_entries, parse_query
from permtui.model.changes import apply_changes
from permtui.model.errors import InputError
from tests.support import stores
from tests.support.files import KIT, PIP, STORE, lay_out, paper_server
from tests.support.random_data import random_edit, random_engine

NOW = 2_000_000_000
WORDS = ["a", "a.b", "e.*", "*.b*", "*", "g1", "zz", "f"]
NARROWERS = {
    "": lambda entry: True,
    "is:denied": lambda entry: not entry.value,
    "is:granted": lambda entry: entry.value,
    "is:global": lambda entry: not entry.contexts,
    "is:temporary": lambda entry: entry.expiry >= NOW,
    "is:expired": lambda entry: 0 < entry.expiry < NOW,
    "world=x": lambda entry: ("world", "x") in entry.contexts,
    "mode=": lambda entry: "mode" in dict(entry.contexts),
}


@pytest.mark.parametrize("seed", range(12))
def test_the_index_and_the_pass_find_what_looking_at_every_entry_does(seed):
    chance, engine, index = random.Random(seed), random_engine(seed), None
    for _ in range(12):
        if edit := random_edit(chance, engine, [record.id for record in engine.data.everyone()]):
            engine = engine.over(apply_changes(engine.data, edit.changes))
        data, words, narrowers = engine.data, chance.sample(WORDS, chance.randint(0, 2)), chance.sample([*NARROWERS], 2)
        if set(narrowers) == {"is:denied", "is:granted"} or set(narrowers) == {"is:temporary", "is:expired"}:
            narrowers.pop()
        expected = sorted(
            (record.id, entry)
            for record in data.everyone()
            for entry in record.persistent
            if record.stored or entry.unsaved
            if all(
                fnmatchcase(entry.node.lower(), word) if "*" in word else word in entry.node.lower() for word in words
            )
            if all(NARROWERS[word](entry) for word in narrowers)
        )
        query, index = parse_query(" ".join([*words, *narrowers]), NOW), SearchIndex(data, index)
        for found in (index.matching(query), find_entries(data.everyone(), query, [])):
            assert sorted((one.record.id, one.entry) for one in found) == expected


@pytest.mark.parametrize(
    ("typed", "query"),
    [
        ("Shop.Buy is:den", Query(("shop.buy",), value=False)),
        ('world="my world" is:', Query(contexts=(("world", "my world"),))),
        ('"world=end" r=a.b meta.a.b=c', Query(("world=end", "r=a.b", "meta.a.b=c"))),
        ('"[vip] a', Query(("[vip] a",))),
    ],
)
def test_what_is_typed(typed, query):
    assert parse_query(typed, NOW) == query


@pytest.mark.parametrize(("typed", "message"), [("is:odd", "is:denied"), ("expires:7", "such as 7d")])
def test_a_word_that_cannot_narrow_says_what_would(typed, message):
    with pytest.raises(InputError, match=message):
        parse_query(typed, NOW)


def test_only_the_star_is_special():
    fits = parse_query("*[vip]?", NOW).node_test()
    assert fits("prefix.1.[vip]?") and not fits("prefix.1.vx")


@pytest.mark.parametrize("method", ["yaml", "json-combined", "sqlite", "mariadb", "postgresql", "export"])
def test_the_command_on_each_kind_of_store(method, tmp_path, database_server, run):
    location = stores.build(method, tmp_path, database_server).location

    def found(*arguments):
        entries = run("search", *arguments, "--json", "-d", location).json["entries"]
        return [(entry["subject"], entry["node"]) for entry in entries]

    assert found("LAMP") == [("group:default", "lamp.use"), (f"user:{KIT}", "lamp.use")]
    assert found("*.perk") == [(f"user:{PIP}", "new.perk"), (f"user:{PIP}", "old.perk")]
    assert found("--expiring", "200y") == [(f"user:{PIP}", "new.perk")]
    assert found("--expired") == [(f"user:{PIP}", "old.perk")]
    assert found("--denied", "-c", "server=isle") == [(f"user:{KIT}", "lamp.use")]
    assert found("group.chief") == [(f"user:{PIP}", "group.chief")]
    assert found("gäst") == [("group:default", "prefix.1.§7Gäst ")]
    assert run("search", "l_mp%", "-d", location).status == 1


def test_a_database_is_not_read_whole(tmp_path, database_server, opened):
    data = opened(stores.build("sqlite", tmp_path, database_server).location).data
    narrowed = parse_query("*.perk", time.time()).for_a_database()
    assert [record.name.lower() for record in data.holding(narrowed) if record.collection == "user"] == ["pip"]


def test_what_runs_out_soonest_comes_first(tmp_path, run):
    now = int(time.time())
    nodes = "".join(f"- n{days}:\n    value: true\n    expiry: {now + days * 86_400}\n" for days in (-1, 10, 6, 2))
    done = run("search", "--expiring", "7d", "-d", paper_server(tmp_path, default=f"permissions:\n{nodes}"))
    assert [line.split()[2] for line in done.out.splitlines()] == ["n2", "n6"]
    assert "default.yml:" in done.out and done.err == "2 entries on 1 group.\n"


def test_a_player_with_nothing_stored_has_only_their_unsaved_entries(tmp_path, opened):
    paper_server(tmp_path, more={"usercache.json": f'[{{"name": "Kit", "uuid": "{KIT}"}}]'})
    workspace = opened(tmp_path)

    def of_kit():
        found = find_entries(workspace.data.everyone(), Query(), [])
        return {one.entry.node for one in found if one.record.name == "Kit"}

    assert of_kit() == set()
    workspace.stage("", Editor(workspace.engine, f"user:{KIT}").set_permission("kite.fly", True).changes)
    assert "kite.fly" in of_kit()


def test_an_unreadable_file_gives_no_list(tmp_path, run):
    lay_out(paper_server(tmp_path), {f"{STORE}/users/{KIT}.yml": "permissions: [\n"})
    done = run("search", "kite", "-d", tmp_path)
    assert (done.status, done.out) == (2, "") and f"{KIT}.yml" in done.err
