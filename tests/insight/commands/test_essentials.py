"""The branches of Essentials' commands that the recorded answers do not reach. Each follows its source."""

import json

import pytest

from permtui.insight.commands.asking import ask
from tests.support.files import PIP, paper_server
from tests.support.jars import jar

KIT = "22222222-2222-4222-8222-222222222222"
CONFIG = "plugins/Essentials/config.yml"
OWN, OTHERS = (f"plugins/Essentials/userdata/{uuid}.yml" for uuid in (PIP, KIT))
OPERATOR = {"ops.json": json.dumps([{"uuid": PIP, "name": "Pip", "level": 4}])}
COMMANDS = "afk, ban, clearinventory, exp, near, gamemode, home, kick, kill, nick, tpa, tphere, warp, world"


@pytest.fixture
def asked(tmp_path, opened):
    def answer(text, nodes="", files=None, contexts=()):
        held = [text.split()[0][1:].replace("base", "home"), *nodes.split()]
        lines = (f"- essentials.{node.lstrip('-')}: {{value: {node[0] != '-'}}}\n" for node in held)
        more = {
            "plugins/Essentials.jar": jar(f"name: Essentials\ncommands: {{{COMMANDS.replace(',', ': {},')}: {{}}}}"),
            f"plugins/LuckPerms/yaml-storage/users/{KIT}.yml": f"uuid: {KIT}\nname: Wren\nparents: [default]",
        }
        default = "name: default\npermissions:\n" + "".join(lines)
        server = paper_server(tmp_path, more=more | (files or {}), default=default)
        return ask(opened(server).engine, f"user:{PIP}", text, contexts)

    return answer


def test_the_jail_holds_another_player_though_the_senders_own_term_is_over(asked):
    files = {OWN: "jailed: true\ntimestamps: {jail: 1000}", OTHERS: "jailed: true"}
    refusal = asked("/tphere Wren", files=files).refusal
    assert (refusal.kind, refusal.place.file) == ("jailed", OTHERS)


@pytest.mark.parametrize(("listed", "granted"), [("home", False), ("base", True)])
def test_a_mute_goes_by_what_an_alias_runs(asked, listed, granted):
    files = {OWN: "muted: true", CONFIG: f"mute-commands: [{listed}]", "commands.yml": "aliases: {base: [home]}"}
    assert asked("/base", files=files).granted is granted


@pytest.mark.parametrize(
    ("text", "contexts", "node"),
    [
        ("/world", (), "worlds.world_nether"),
        ("/world", (("world", "world_nether"),), "worlds.world"),
        ("/world 2", (), "worlds.world_the_end"),
        ("/world mine", (), "worlds.mine"),
        ("/gamemode toggle", (), "gamemode.creative"),
        ("/gamemode t", (("gamemode", "creative"),), "gamemode.adventure"),
    ],
)
def test_a_node_that_depends_on_where_the_player_is(asked, text, contexts, node):
    answer = asked(text, files={CONFIG: "world-teleport-permissions: true"}, contexts=contexts)
    assert (answer.granted, answer.explanation.question.topic.key) == (False, f"essentials.{node}")


@pytest.mark.parametrize(("nodes", "granted"), [("-nick.color", False), ("-nick.color nick.red", True), ("", True)])
def test_a_colours_own_node_counts_only_where_it_is_set(asked, nodes, granted):
    assert asked("/nick &cSpark", nodes, OPERATOR).granted is granted


@pytest.mark.parametrize(
    ("text", "nodes", "says"),
    [
        ("/kick Wren", "kick.exempt", ["refuses"]),
        ("/kick Wren", "", []),
        ("/ban Wren", "ban.exempt", ["sometimes"]),
        ("/kill Wren", "kill.exempt kill.force", []),
        ("/tpa Pip", "tpaccept", ["refuses"]),
    ],
)
def test_the_other_player_can_stop_a_command(asked, text, nodes, says):
    assert [gate.says for gate in asked(text, nodes).gates if gate.kind == "other-player"] == says


@pytest.mark.parametrize(("nodes", "kinds"), [("warp.list", ["switch"]), ("warp.list warps.shop", [])])
def test_an_empty_list_of_warps_is_explained(asked, nodes, kinds):
    files = {CONFIG: "per-warp-permission: true", "plugins/Essentials/warps/shop.yml": "name: shop"}
    assert [gate.kind for gate in asked("/warp", nodes, files).gates] == kinds


@pytest.mark.parametrize(
    ("text", "further"),
    [
        ("/afk", ""),
        ("/afk gone fishing", "afk.message"),
        ("/afk Wren", "afk.others"),
        ("/clearinventory Wren", "clearinventory.others"),
        ("/clearinventory dirt", ""),
        ("/near Wren", "near.others"),
        ("/near 50", ""),
        ("/exp show Wren", "exp.others"),
        ("/exp show Pip", ""),
    ],
)
def test_an_argument_that_may_name_a_player(asked, text, further):
    assert asked(text).command.nodes[1:] == tuple(f"essentials.{node}" for node in further.split())
