"""The other commands give the verdict that `check` gives, on subcommands, actions and limits."""

import pytest

from tests.support.files import PIP, STORE, lay_out
from tests.support.jars import jar
from tests.support.land import GUARD_CONFIG, IS_PIP, REGIONS, guarded, region

WREN = "22222222-2222-4222-8222-222222222222"
COMMANDS = "{gamemode: {}, heal: {}, sethome: {}, warp: {}}"
FILES = {
    "plugins/Essentials.jar": jar(f"name: Essentials\ncommands: {COMMANDS}"),
    "plugins/Essentials/config.yml": "sethome-multiple: {vip: 5}",
    f"{STORE}/users/{WREN}.yml": f"uuid: {WREN}\nname: Wren\nparents: [vip]",
}
JAILED = {f"plugins/Essentials/userdata/{PIP}.yml": "jailed: true"}


@pytest.fixture
def server(tmp_path, run):
    default = "name: default\npermissions: [essentials.sethome, essentials.gamemode]"
    vip = "name: vip\nparents: [default]\npermissions: [essentials.sethome.multiple.vip, essentials.gamemode.all]"
    guarded(tmp_path, region("farm", owners=IS_PIP), more=FILES, default=default, vip=vip)
    return lambda *arguments: run(*arguments, "-d", tmp_path)


def values(done):
    return {one["permission"]: [side["value"] for side in one["answers"]] for one in done.json["differences"]}


def test_who_can_do_an_action(server):
    (only,) = server("who-can", "action:build", "--at", "5,64,5", "--json").json["granted"]
    assert (only["name"], only["cause"]["file"]) == ("Pip", REGIONS)
    assert len(server("who-can", "action:build", "--at", "50,64,5", "--json").json["granted"]) == 4
    assert server("who-can", "action:fly").status == server("who-can", "a.b", "--at", "1,2,3").status == 2


def test_who_can_gives_each_ones_limit(server):
    granted = server("who-can", "limit:homes", "--json").json["granted"]
    numbers = {one["name"]: one["cause"]["message"].split()[0] for one in granted}
    assert numbers == {"default": "1", "vip": "5", "Pip": "1", "Wren": "5"}


def test_compare_shows_limits_and_actions(server):
    homes = {"limit:homes": ["1 home", "5 homes"]}
    assert values(server("compare", "Pip", "Wren", "limit:homes", "--json")) == homes
    assert values(server("compare", "Pip", "Wren", "--json")).items() > homes.items()
    assert list(values(server("compare", "Pip", "Wren", "action:build 5 64 5", "--json")).values()) == [[True, False]]


def test_compare_sees_what_decides_beside_a_commands_node(server, tmp_path):
    assert server("compare", "Pip", "Wren", "/sethome").status == 0
    lay_out(tmp_path, JAILED)
    assert values(server("compare", "Pip", "Wren", "/sethome", "--json")) == {"/sethome": [False, True]}


def test_the_matrix_has_each_node_that_will_do(server):
    assert "essentials.gamemode.all" in server("matrix", "/gamemode creative", "--format", "csv").out


def test_a_grant_gives_the_node_that_this_player_is_asked_for(server):
    assert server("grant", "Pip", "/rg addmember farm").status == 0
    assert server("check", "Pip", "/rg addmember farm").status == 0
    assert ".others" not in server("grant", "Pip", "/heal Pip", "--commands").out


def test_denying_a_bare_command_denies_all_of_it(server):
    server("grant", "default", "essentials.warp")
    server("deny", "Pip", "/warp")
    assert [server("check", name, "/warp shop").status for name in ("Pip", "Wren")] == [1, 0]


def test_commands_and_actions_can_be_pinned(server, tmp_path):
    pins = "".join(
        f"- {{subject: Pip, permission: '{text}', expect: granted}}\n" for text in ("/sethome", "action:enter 5 64 5")
    )
    file = lay_out(tmp_path, {"pins.yml": pins}) / "pins.yml"
    assert server("test", file).status == 0
    lay_out(tmp_path, JAILED)
    (failure,) = server("test", file, "--json").json["failures"]
    assert (failure["line"], failure["granted"]) == (1, False)


def test_the_shell_completes_actions_limits_and_commands(server, run, tmp_path, monkeypatch):
    def completed(start):
        words = {"COMP_WORDS": f"permtui check -d {tmp_path} Pip {start}", "COMP_CWORD": "5"}
        for name, value in (words | {"_PERMTUI_COMPLETE": "zsh_complete"}).items():
            monkeypatch.setenv(name, value)
        return run().out.split()[1::3]

    assert completed("action:b") == ["action:build", "action:break"]
    assert completed("limit:h") == ["limit:homes"]
    assert completed("/seth") == ["/sethome"]


def test_a_command_that_unread_regions_may_block_is_not_sure(server, tmp_path):
    assert "NOT SURE" not in server("check", "Pip", "/sethome").out
    lay_out(tmp_path, {GUARD_CONFIG: "regions: {sql: {use: true}}"})
    assert server("check", "Pip", "/sethome").out.startswith("? NOT SURE")
    assert server("check", "Pip", "/sethome", "--json").json["sure"] is False
    assert server("check", "Pip", "/warp", "--json").json["sure"] is True


def test_who_can_and_denials_tell_of_a_jail(server, tmp_path):
    assert server("who-can", "/gamemode", "--json").json["caveat"] is None
    said = ("Pip issued server command: /gamemode", "[Essentials] Pip was denied access to command.")
    log = "".join(f"[12:00:01] [Server thread/INFO]: {line}\n" for line in said)
    lay_out(tmp_path, JAILED | {"plugins/Essentials/jail.yml": "jails: {cell: {x: 1}}", "logs/latest.log": log})
    assert "jailed" in server("who-can", "/gamemode", "--json").json["caveat"]
    assert "jailed" in server("denials", "--json").out
