"""How many homes a player may have, wherever that is shown, and the state that Essentials keeps of them."""

import json
import random
from contextlib import suppress

import pytest

from permtui.insight.commands.asking import ask
from permtui.model.errors import InputError
from permtui.support.user_folders import config_folder
from tests.support.explorer import explorer
from tests.support.files import PIP, lay_out, paper_server
from tests.support.jars import jar

PLAYER = f"user:{PIP}"
STATE = f"plugins/Essentials/userdata/{PIP}.yml"
CONFIG = "plugins/Essentials/config.yml"
ESSENTIALS = {
    "plugins/Essentials.jar": jar("name: Essentials\ncommands: {sethome: {}, msg: {}, home: {}, tp: {}}"),
    CONFIG: "sethome-multiple:\n  default: 3\n  vip: 5\n",
}


def group(name, *nodes, more=""):
    return f"name: {name}\n{more}\npermissions:\n" + "".join(f"- {node}\n" for node in nodes)


@pytest.fixture
def homes(tmp_path):
    default = group("default", "essentials.sethome", "essentials.msg", "essentials.sethome.multiple")
    vip = group("vip", "essentials.sethome.multiple.vip", more="parents: [default]")
    ranks = {"plugins/LuckPerms/yaml-storage/tracks/ranks.yml": "name: ranks\ngroups: [default, vip, mod]"}
    return paper_server(tmp_path, more=ESSENTIALS | ranks, default=default, vip=vip, mod=group("mod", "kick.use"))


@pytest.mark.parametrize(
    ("limit", "nodes", "value"),
    [
        ("", ["moon.2", "moon.10", "moon.x"], 10),
        ("pick: lowest", ["moon.2", "moon.10"], 2),
        ("pick: sum", ["moon.2", "moon.{4,5}"], 11),
        ("otherwise: 1", ["moon.*"], 1),
        ("otherwise: {key: moons, default: 7}", ["moon.3: {value: false}"], 7),
        ("otherwise: -1", [], None),
        ("unlimited: moon.all", ["moon.2", "moon.all"], None),
        ("most: 20", ["moon.*", "moon.20: {value: false}"], 19),
        ("most: 20", ["moon.3", "moon.21"], 3),
    ],
)
def test_a_limit_by_number(tmp_path, opened, limit, nodes, value):
    lay_out(
        config_folder(), {"profiles/orbit.yml": f"plugin: Orbit\nlimits:\n  moons: {{nodes: moon.<number>, {limit}}}"}
    )
    files = {"plugins/Orbit.jar": jar("name: Orbit")}
    server = paper_server(tmp_path, more=files, default=group("default", *nodes), other=group("other", "moon.15"))
    assert ask(opened(server).engine, PLAYER, "limit:moons").allowance.value == value


def test_a_limit_names_its_node_and_its_setting(homes, run):
    found = run("check", "Pip", "limit:homes", "--json", "-d", homes).json
    assert (found["value"], found["plugin"], found["cause"]["holder"]) == (3, "Essentials", "group:default")
    assert found["setting"] == {"key": "sethome-multiple.default", "file": CONFIG, "line": 2}
    line = json.dumps({"subject": "vip", "limit": "homes"})
    assert run("check", "--batch", "-", "-d", homes, stdin=line).json["value"] == 5


def test_the_fix_for_a_limit_is_the_next_tier_and_the_bypass_comes_last(homes, run):
    found = run("check", "Pip", "limit:homes", "--json", "--fix", "-d", homes).json
    assert "essentials.sethome.multiple.vip" in json.dumps(found["fixes"])
    assert [cure["bypass"] for cure in found["cures"]] == [False, True]


def test_an_unknown_limit_is_refused_and_a_broken_config_is_not_sure(homes, opened):
    lay_out(homes, {CONFIG: "sethome-multiple: ["})
    engine = opened(homes).engine
    assert not ask(engine, PLAYER, "limit:homes").is_sure
    with pytest.raises(InputError):
        ask(engine, PLAYER, "limit:hoems")


def test_a_limit_is_no_node_to_grant(homes, run):
    assert run("grant", "Pip", "limit:homes", "-d", homes).status == 2


def test_a_limit_can_be_a_meta_value(tmp_path, run):
    lay_out(config_folder(), {"profiles/orbit.yml": "plugin: Orbit\nlimits: {moons: {nodes: meta.max-moons.<number>}}"})
    paper_server(tmp_path, more={"plugins/Orbit.jar": jar("name: Orbit")}, default=group("default", "meta.max-moons.4"))
    assert run("check", "Pip", "limit:moons", "--json", "-d", tmp_path).json["value"] == 4
    done = run("option", "set", "Pip", "max-moons", "2", "--dry-run", "--json", "-d", tmp_path)
    assert ["from 4 moons to 2"] in [line["what"] for line in done.json["impact"]["lines"]]


def test_who_can_names_the_limit_that_it_leaves_out(homes, run):
    assert "limit:homes" in run("who-can", "/sethome", "--json", "-d", homes).json["caveat"]


def test_at_a_limit_of_one_a_home_takes_no_name(homes, opened):
    lay_out(homes, {STATE: "money: 1", CONFIG: "sethome-multiple: {default: 1}"})
    assert [ask(opened(homes).engine, PLAYER, typed).granted for typed in ("/sethome", "/sethome a")] == [True, False]


def test_the_matrix_has_a_row_for_it(homes, run):
    found = run("matrix", "/sethome", "--json", "-d", homes).json
    assert found["limits"] == [{"limit": "homes", "values": {"group:default": 3, "group:mod": 1, "group:vip": 5}}]
    assert "limit:homes" in run("matrix", "limit", "--gaps", "-d", homes).out


def test_an_impact_gives_the_numbers(homes, run):
    done = run("deny", "default", "essentials.sethome.multiple", "--dry-run", "--json", "-d", homes)
    changes = [(line["what"], line["subjects"]) for line in done.json["impact"]["lines"] if line["effect"] == "change"]
    assert changes == [(["from 3 homes to 1"], [PLAYER]), (["from 3 homes to 1"], ["group:default"])]


@pytest.mark.parametrize(
    ("state", "typed", "kind"),
    [
        ("homes: {a: {x: 1}, b: {x: 1}, c: {x: 1}}", "/sethome d", "limit"),
        ("homes: {a: {x: 1}, b: {x: 1}, c: {x: 1}}", "/sethome B", None),
        ("homes: {a: {x: 1}, b: {x: 1}}", "/sethome d", None),
        ("muted: true", "/msg Quill hi", "muted"),
        ("muted: true\ntimestamps: {mute: 1000}", "/msg Quill hi", None),
        ("jailed: true\ntimestamps: {jail: 9223372036854775807}", "/sethome", "jailed"),
    ],
)
def test_the_players_state(homes, opened, state, typed, kind):
    answer = ask(opened(lay_out(homes, {STATE: state})).engine, PLAYER, typed)
    assert (answer.granted, answer.refusal and answer.refusal.kind) == (kind is None, kind)


def test_a_broken_file_of_the_player_leaves_the_answer_unsure(homes, opened):
    answer = ask(opened(lay_out(homes, {STATE: "muted: ["})).engine, PLAYER, "/msg Quill hi")
    assert (answer.granted, answer.is_sure) == (True, False)


async def test_on_the_screen(homes):
    lay_out(homes, {STATE: "homes: {a: {x: 1}}"})
    async with explorer(homes, size=(120, 40)) as ui:
        await ui.press("/", *"pip", "enter")
        await ui.sees("3 homes, 1 used")
        await ui.press("w", *"limit:homes", "enter")
        await ui.sees("= 3  Pip may have 3 homes")
        await ui.press("M", *"home")
        await ui.sees("limit:homes")


def test_whatever_is_typed_at_essentials_gives_an_answer_or_a_message(homes, opened):
    names = (
        "back delhome enchant exp gamemode give home item kit mail nick sethome setwarp spawnmob speed time tp tpa warp"
    )
    descriptor = "name: Essentials\ncommands:\n" + "".join(f"  {name}: {{}}\n" for name in names.split())
    config = "nick-blacklist: ['(', '(a+)+$']\nworld-home-permissions: true\nsethome-multiple: {default: x, a: [1]}"
    state = "jailed: true\nhomes: {a: 1, b: {world: [x]}}\nlastlocation: 3\ntimestamps: {jail: .inf}"
    everything = group("default", "essentials.*")
    files = {"plugins/Essentials.jar": jar(descriptor), CONFIG: config, STATE: state}
    engine = opened(paper_server(homes, more=files, default=everything)).engine
    words = [
        "pip",
        "Pip:",
        ":",
        ":a",
        "a",
        "pip:a:b",
        "&c",
        "&#",
        "../x",
        "\0",
        "²",
        "İ",
        "*",
        ",",
        "1",
        "set",
        "x" * 300,
    ]
    dice, answered = random.Random(5), 0
    for _ in range(600):
        with suppress(InputError):
            typed = " ".join([f"/{dice.choice(names.split())}", *dice.choices(words, k=dice.randrange(5))])
            answered += ask(engine, dice.choice([PLAYER, "group:vip"]), typed).command.plugin == "Essentials"
    assert answered > 500
