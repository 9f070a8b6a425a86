"""check and describe, given a /command or a prefix."""

import json

import pytest

from tests.support.files import PIP, STORE, lay_out, paper_server
from tests.support.jars import jar

HEARTH = """name: Hearth
commands:
  camp: {aliases: tent, permission: hearth.camp.go;hearth.admin, description: Goes to your camp.}
  dig: {}
  whistle: {}
permissions:
  hearth.wave: {default: true, description: Waves.}
"""
ESSENTIALS = "name: Essentials\ncommands:\n  gamemode: {aliases: [gmc]}\n  sethome: {}\n"


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    held = "hearth.admin, essentials.gamemode, essentials.sethome, essentials.build, gone.use"
    jars = {
        "plugins/Hearth.jar": jar(HEARTH, "hearth.command.dig", "hearth.ore.\x01"),
        "plugins/Essentials.jar": jar(ESSENTIALS),
    }
    return paper_server(tmp_path, default=f"name: default\npermissions: [{held}]\n", more=jars)


@pytest.mark.parametrize(
    ("typed", "node", "status", "basis"),
    [
        ("/tent", "hearth.admin", 0, "declared"),
        ("/gamemode", "essentials.gamemode", 0, "known"),
        ("/gmc", "essentials.gamemode.creative", 1, "known"),
        ("/dig", "hearth.command.dig", 1, "likely"),
    ],
)
def test_the_node_that_settles_it(server, run, typed, node, status, basis):
    done = run("check", "pip", typed, "--json")
    assert (done.status, done.json["permission"], done.json["granted"]) == (status, node, not status)
    assert (done.json["command"]["label"], done.json["command"]["basis"]) == (typed[1:], basis)


def test_the_step_follows_the_verdict(server, run):
    assert run("check", "pip", "/gmc").out.splitlines()[2:4] == [
        "  ✓ essentials.gamemode",
        "  ✗ essentials.gamemode.creative or essentials.gamemode.all  for creative mode",
    ]


def test_with_no_node_there_is_no_verdict(server, run):
    done = run("check", "pip", "/whistle")
    assert (done.status, done.out) == (2, "")
    assert "Hearth" in done.err and "hearth.wave" in done.err


def test_on_forge_a_later_word_can_refuse(tmp_path, run):
    group = "name: default\npermissions:\n- command.time\n- command.time.set: {value: false}\n"
    files = {"luckperms.conf": 'storage-method = "yaml"', "yaml-storage/groups/default.yml": group}
    lay_out(tmp_path / "config/luckperms", files)
    answers = [
        run("check", "default", typed, "--json", "-d", tmp_path).json for typed in ("/time add 5", "/time set day")
    ]
    assert [(a["permission"], a["granted"]) for a in answers] == [("command.time", True), ("command.time.set", False)]


def test_an_operator_runs_a_vanilla_command_that_is_denied(tmp_path, run):
    group = "name: default\npermissions:\n- minecraft.command.gamemode: {value: false}\n"
    asked = ("check", "pip", "/gamemode", "--op", "-d", paper_server(tmp_path, default=group))
    done = run(*asked, "--json")
    assert (done.status, done.json["value"], done.json["granted"], done.json["game"]["allows"]) == (
        0,
        False,
        True,
        True,
    )
    assert run(*asked).out.startswith("✓ ALLOWED by the game")
    lay_out(tmp_path, {"commands.yml": "ignore-vanilla-permissions: true"})
    assert run(*asked).status == 1


def test_a_guess_is_said_before_the_verdict(server, run):
    assert run("check", "pip", "/dig").out.startswith("? Hearth's /dig likely needs")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_batch_lines(server, run, encoding):
    lines = [{"command": "/tent"}, {"command": "gmc"}, {"permission": "/tent", "command": "mine"}, {"command": "/nope"}]
    text = "".join(json.dumps({"subject": "pip", **line}) + "\r\n" for line in lines)
    (server / "batch").write_bytes(text.encode(encoding))
    done = run("check", "--batch", "batch")
    *answers, failed = map(json.loads, done.out.splitlines())
    assert [answer["permission"] for answer in answers] == ["hearth.admin", "essentials.gamemode.creative", "/tent"]
    assert done.status == 2 and failed["error"].startswith("line 4: No plugin lists")


def test_describe_lists_what_is_known_and_how(server, run):
    known = {found["node"]: (found["plugin"], found["basis"]) for found in run("describe", "--json").json["known"]}
    assert known["hearth.wave"] == known["hearth.admin"] == ("Hearth", "declared")
    assert known["hearth.ore."] == ("Hearth", "code")
    assert known["essentials.sethome"] == ("Essentials", "known")
    assert known["gone.use"] == (None, "held")
    assert [found["node"] for found in run("describe", "hearth.camp", "--json").json["known"]] == ["hearth.camp.go"]


@pytest.mark.parametrize(
    ("asked", "status", "says"),
    [
        ("/tent", 0, "/tent is Hearth's /camp, which needs hearth.camp.go or hearth.admin (declared)"),
        ("hearth.*", 0, "hearth.command.dig"),
        ("hearth.command.digg", 1, "Did you mean hearth.command.dig"),
        ("hearth.ore.iron", 1, "Hearth has nodes of the form hearth.ore.<name>"),
        ("gone.use", 1, "No plugin describes"),
    ],
)
def test_describe(server, run, asked, status, says):
    done = run("describe", asked)
    assert done.status == status and says in done.out + done.err


def test_a_typo_is_found_among_the_nodes_in_the_code(server, run):
    assert "Did you mean hearth.command.dig?" in run("check", "pip", "hearth.comand.dig").out


def test_a_fix_meets_every_need_of_the_command(server, run):
    lay_out(server, {f"{STORE}/groups/default.yml": "name: default\n"})
    first = run("check", "pip", "/gmc", "--fix", "--json").json["fixes"][0]
    assert all(f'"{node}"' in json.dumps(first) for node in ("essentials.gamemode", "essentials.gamemode.creative"))


def test_a_node_in_the_code_changes_no_verdict(server, run):
    assert run("check", "pip", "hearth.command.dig", "--json").json["value"] is None


def test_a_broken_jar_gives_one_message_and_the_same_answers(server, run):
    lay_out(server, {"plugins/Broken.jar": b"PK\3\4 cut short"})
    for arguments in (("check", "pip", "/tent"), ("describe", "hearth")):
        done = run(*arguments)
        assert (done.status, done.err.count("Broken.jar")) == (0, 1)


@pytest.mark.parametrize(
    ("arguments", "kinds"),
    [
        (["essentials.build"], ["spawn-protection", "protection-plugin"]),
        (["essentials.build", "-c", "world=mines", "-c", "gamemode=adventure"], ["game-mode", "protection-plugin"]),
        (["essentials.build", "--op"], ["protection-plugin"]),
        (["essentials.sethome"], []),
        (["other.build"], []),
    ],
)
def test_what_else_stops_building(server, run, arguments, kinds):
    lay_out(server, {"server.properties": "spawn-protection=24\n", "plugins/wg.jar": jar("name: WorldGuard")})
    assert [found["kind"] for found in run("check", PIP, *arguments, "--json").json.get("obstacles", [])] == kinds
    assert ("within 24 blocks" in run("check", PIP, *arguments).out) == ("spawn-protection" in kinds)


def test_a_node_that_is_named_after_an_alias_of_essentials(tmp_path, run):
    root = paper_server(tmp_path, default="permissions: [essentials.gmc]", more={"plugins/E.jar": jar(ESSENTIALS)})
    (hint,) = run("check", "Pip", "/gmc", "-d", root, "--json").json["hints"]
    assert hint["kind"] == "similar-node" and "has essentials.gmc" in hint["message"]
