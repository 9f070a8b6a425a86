"""What each platform adds, and where its game does not follow the node."""

import json
import zipfile

import pytest

from permtui.model.registered import luckperms, paper
from tests.support.files import KIT, PIP, explain, lay_out, paper_server, value

MODS = {"fabric": "mods/luckperms", "forge": "config/luckperms"}
FOLDERS = {**MODS, "velocity": "plugins/luckperms", "hytale": "mods/LuckPerms_LuckPerms", "standalone": "data"}


def ops(level):
    return {"ops.json": json.dumps([{"uuid": PIP, "name": "Pip", "level": level}])}


def server(root, platform, nodes="[]", more=None, config=""):
    data = FOLDERS[platform]
    files = {
        f"{data}/yaml-storage/groups/default.yml": f"permissions: {nodes}\n",
        f"{data}/yaml-storage/users/{PIP}.yml": f"uuid: {PIP}\nname: Pip\nparents: [default]\n",
    }
    if platform in MODS:
        files["config/luckperms/luckperms.conf"] = 'storage-method = "yaml"\n'
    else:
        files[f"{data}/config.yml"] = f"storage-method: yaml\n{config}"
    return lay_out(root, files | (more or {}))


def denied(node):
    return f"[{{{node}: {{value: false}}}}]"


def test_papers_and_luckperms_own_nodes(tmp_path, opened):
    assert (len(paper.NODES), len(luckperms.NODES)) == (103, 130)
    workspace = opened(paper_server(tmp_path, staff="permissions: [minecraft]\n"))
    asked = ("bukkit.command.plugins", "minecraft.command.op", "luckperms.editor", "minecraft.debugstick.always")
    assert [value(workspace, "pip", key) for key in asked] == [True, False, False, False]
    assert [value(workspace, "pip", key, op=True) for key in asked] == [True, True, True, False]
    assert explain(workspace, "staff", "minecraft.command.op").cause.path[:2] == ("minecraft", "minecraft.command")


def test_commands_allow_op(tmp_path, opened):
    workspace = opened(paper_server(tmp_path, "commands-allow-op: false\n", more=ops(4)))
    assert [value(workspace, "pip", key) for key in ("luckperms.editor", "kite.fly")] == [False, True]


@pytest.mark.parametrize(
    ("sign", "answers"),
    [("config/paper-global.yml", [True, None]), ("paper.yml", [None, True]), ("spigot.yml", [None, True])],
)
def test_paper_reads_only_its_own_descriptor(tmp_path, opened, sign, answers):
    paper_server(tmp_path, more={sign: ""})
    with zipfile.ZipFile(tmp_path / "plugins/Both.jar", "w") as jar:
        jar.writestr("paper-plugin.yml", "name: B\ndefaultPerm: true\npermissions: {new: {}}\n")
        jar.writestr("plugin.yml", "name: B\ndefault-permission: true\npermissions: {old: {}}\n")
    workspace = opened(tmp_path)
    assert [value(workspace, "pip", key) for key in ("new", "old")] == answers


def test_one_bad_permission_keeps_paper_from_loading_the_plugin(tmp_path, opened):
    descriptor = "name: P\npermissions:\n  good: {default: true}\n  bad: words\n"
    workspace = opened(paper_server(tmp_path, more={"plugins/P.jar!paper-plugin.yml": descriptor}))
    assert value(workspace, "pip", "good") is None
    assert [(p.file, p.line) for p in workspace.data.problems] == [("plugins/P.jar!paper-plugin.yml", 4)]


def test_nukkit(tmp_path, opened):
    more = {
        "ops.txt": "PIP\r\nnobody\r\n",
        "plugins/R.jar!nukkit.yml": "name: R\npermissions: {reef: {default: false, children: {reef.swim: true}}}\n",
    }
    config = "apply-nukkit-child-permissions: false\napply-bukkit-default-permissions: false\n"
    workspace = opened(paper_server(tmp_path, config, more=more, default="permissions: [reef]\n"))
    assert workspace.data.origin.platform == "Nukkit"
    assert [value(workspace, who, "kite.fly") for who in ("pip", KIT)] == [True, None]
    assert [value(workspace, KIT, key) for key in ("bukkit.command.plugins", "luckperms.editor")] == [None, False]
    reasons = [match.reason for step in explain(workspace, KIT, "reef.swim").steps for match in step.entries]
    assert reasons == ["off: apply-nukkit-child-permissions is false"]


@pytest.mark.parametrize(("platform", "label"), [("hytale", "Hytale"), ("standalone", "standalone")])
def test_platforms_with_no_stage_of_their_own(tmp_path, opened, platform, label):
    workspace = opened(server(tmp_path, platform, "[kite.*]", ops(4)))
    assert workspace.data.origin.platform == label
    assert [value(workspace, "pip", key, op=True) for key in ("kite.fly", "bukkit.command.help")] == [True, None]


@pytest.mark.parametrize(
    ("command", "more", "allows"),
    [
        ("gamemode", ops(2), True),
        ("gamemode", ops("2"), True),
        ("gamemode", ops(2.0), True),
        ("stop", ops(2), None),
        ("gamemode", {}, None),
        ("me", ops(4), None),
        ("gamemode", ops(4) | {"commands.yml": "ignore-vanilla-permissions: true\n"}, None),
    ],
)
def test_paper_lets_an_operator_past_a_denial(tmp_path, opened, command, more, allows):
    node = f"minecraft.command.{command}"
    answer = explain(opened(paper_server(tmp_path, more=more, default=f"permissions: {denied(node)}\n")), "pip", node)
    assert answer.value is False and (answer.game and answer.game.allows) is allows


@pytest.mark.parametrize(
    ("platform", "nodes", "more", "asked", "allows", "text"),
    [
        ("forge", "[]", ops(2), "command.gamemode", True, "needs level 2, and Pip is a level 2 operator"),
        ("forge", "[]", ops(2), "command.stop", False, "needs level 4"),
        ("forge", "[]", {}, "command.list", True, "everyone can"),
        ("forge", "[]", ops(4), "command.modded", None, "does not know the level of /modded"),
        ("forge", "[command.time.set]", {}, "command.time.set", False, "command.time is asked first"),
        ("forge", "[minecraft.command.tp]", {}, "minecraft.command.tp", None, "but for command.tp"),
        ("fabric", "[minecraft.command.ban]", {}, "minecraft.command.ban", False, "ask for no node"),
        (
            "fabric",
            denied("minecraft.command.ban"),
            ops(3) | {"mods/supermartijn.jar!x": ""},
            "minecraft.command.ban",
            True,
            "ask for no node",
        ),
        ("fabric", "[minecraft.*]", {"mods/vanilla-permissions.jar!x": ""}, "minecraft.command.ban", None, ".jar may"),
        ("fabric", "[]", ops(4), "some.mod", None, "The mod's own default"),
        ("velocity", "[{a: {context: {server: isle}}}]", {}, "a", None, "has world=isle, not server=isle"),
        ("velocity", "[minecraft.*]", {}, "minecraft.command.tp", None, "A backend asks its own"),
        ("hytale", "[]", {}, "a", None, "virtual groups"),
    ],
)
def test_where_the_game_decides_otherwise(tmp_path, opened, run, platform, nodes, more, asked, allows, text):
    game = explain(opened(server(tmp_path, platform, nodes, more)), "pip", asked).game
    assert game.allows is allows and text in game.text
    out = run("check", "pip", asked, "-d", tmp_path).out
    assert out.count(game.text) == 1 and (allows is False or "so denied" not in out)


def test_luckperms_can_refuse_its_commands_to_a_holder(tmp_path, opened):
    config = "commands-read-only-mode:\n  players: true\n"
    workspace = opened(paper_server(tmp_path, config, default="permissions: [luckperms.*]\n"))
    assert explain(workspace, "pip", "luckperms.user.parent.add").game.allows is False
    assert explain(workspace, "pip", "luckperms.user.info").game is None


def test_vault_is_mentioned_only_where_contexts_play_a_part(tmp_path, opened):
    nodes = "permissions: [plain, {placed: {context: {world: end}}}]\n"
    workspace = opened(paper_server(tmp_path, "vault-ignore-world: true\n", default=nodes))
    assert explain(workspace, "pip", "plain").game is None
    assert "vault-ignore-world" in explain(workspace, "pip", "placed").game.text


def test_an_unknown_platform_is_called_that(tmp_path, opened):
    lay_out(tmp_path, {"copy/config.yml": "storage-method: yaml\n", "copy/yaml-storage/groups/default.yml": ""})
    workspace = opened(tmp_path / "copy")
    assert not workspace.data.origin.platform
    assert "platform is unknown" in explain(workspace, PIP, "bukkit.command.plugins").game.text
    assert value(opened(tmp_path / "copy", platform="bukkit"), PIP, "bukkit.command.plugins") is True


@pytest.mark.parametrize(
    ("auto_op", "node", "said"),
    [
        ("true", "luckperms.autoop", ""),
        ("true", "'*'", "the very node"),
        ("false", "luckperms.autoop", "auto-op: true"),
    ],
)
def test_a_granted_autoop_that_makes_no_operator_says_so(tmp_path, opened, auto_op, node, said):
    workspace = opened(paper_server(tmp_path, f"auto-op: {auto_op}\n", default=f"permissions: [{node}]\n"))
    game = explain(workspace, "pip", "luckperms.autoop").game
    assert (game.allows is False and said in game.text) if said else game is None


OLD_PAPER = {"paper.yml": "", "version_history.json": '{"currentVersion":"git-Paper-388 (MC: 1.18.2)"}'}
SPONGE = {
    "config/luckperms/luckperms.conf": 'storage-method = "yaml"\napply-sponge-default-subjects = true\n'
    'disabled-contexts = ["world"]\n',
    "luckperms/yaml-storage/groups/default.yml": "permissions: [{lamp.use: {context: {world: overworld}}}]\n",
    f"luckperms/yaml-storage/users/{PIP}.yml": f"uuid: {PIP}\nname: Pip\nparents: [default]\n",
    "server.properties": "",
}


@pytest.mark.parametrize(
    ("files", "version"),
    [
        (OLD_PAPER, (1, 18, 2)),
        ({"paper.yml": ""}, (1, 18, 2)),
        ({"paper.yml": "", "config/paper-global.yml": ""}, ()),
        ({"version_history.json": '{"oldVersion":"1 (MC: 1.16.5)","currentVersion":"2 (MC: 26.1)"}'}, (26, 1)),
        ({"version_history.json": "{"}, ()),
    ],
)
def test_the_version_of_paper(tmp_path, opened, files, version):
    assert opened(paper_server(tmp_path, more=files)).data.server.version == version


def test_old_paper_asks_even_an_operator_for_the_node(tmp_path, opened):
    root = paper_server(tmp_path, default=f"permissions: {denied('minecraft.command.stop')}", more=ops(4) | OLD_PAPER)
    assert explain(opened(root), "pip", "minecraft.command.stop").game is None


def test_sponge_ignores_operators_and_disabled_contexts(tmp_path, opened):
    workspace = opened(lay_out(tmp_path, SPONGE | ops(4)))
    assert value(workspace, "pip", "lamp.use", "world=overworld") is True
    assert explain(workspace, "pip", "minecraft.command.stop").game.allows is False


@pytest.mark.parametrize("platform", MODS)
def test_an_operator_of_a_modded_server_lacks_luckperms_commands(tmp_path, opened, platform):
    workspace = opened(server(tmp_path, platform, more=ops(4)))
    assert explain(workspace, "pip", "luckperms.editor").game.allows is False


def test_bulkupdate_is_for_the_console(tmp_path, opened):
    workspace = opened(paper_server(tmp_path, default="permissions: [luckperms.*]"))
    assert explain(workspace, "pip", "luckperms.bulkupdate").game.allows is False


@pytest.mark.parametrize(("nodes", "status"), [("[]", 0), (denied("velocity.command.server"), 1)])
def test_velocity_refuses_server_only_when_denied(tmp_path, run, nodes, status):
    root = server(tmp_path, "velocity", nodes, {"velocity.toml": ""})
    assert run("check", "pip", "/server", "-d", root).status == status


@pytest.mark.parametrize(("world", "kinds"), [("lobby", []), ("mines_nether", ["never-matches"])])
def test_a_proxy_knows_only_its_backends_as_worlds(tmp_path, run, world, kinds):
    config = '[servers]\nlobby = "127.0.0.1:1"\ntry = ["lobby"]\n[forced-hosts]\nmines_nether = "x"\n'
    root = server(tmp_path, "velocity", f"[{{lamp.use: {{context: {{world: {world}}}}}}}]", {"velocity.toml": config})
    assert [problem["kind"] for problem in run("lint", "-d", root, "--json").json["problems"]] == kinds


@pytest.mark.parametrize(
    ("contexts", "unsure"),
    [
        ("world=mines gamemode=survival", True),
        ("world=mines gamemode=survival dimension-type=overworld", False),
        ("world=mines dimension-type=overworld", False),
        ("", False),
    ],
)
def test_an_answer_that_hangs_on_an_unknown_part_of_the_place(tmp_path, opened, contexts, unsure):
    nodes = "permissions: [lamp.use, {lamp.use: {value: false, context: {dimension-type: the_end}}}]"
    explanation = explain(opened(paper_server(tmp_path, default=nodes)), "pip", "lamp.use", contexts)
    assert (explanation.value, bool(explanation.game and explanation.game.unsure)) == (True, unsure)


@pytest.mark.parametrize(("allowed", "is_reported"), [("false", True), ("true", False)])
def test_bedrock_names_need_a_setting(tmp_path, run, allowed, is_reported):
    floodgate = {
        "plugins/floodgate.jar!plugin.yml": "name: floodgate",
        "plugins/floodgate/config.yml": 'username-prefix: "."',
    }
    root = paper_server(tmp_path, f"allow-invalid-usernames: {allowed}", more=floodgate)
    kinds = [problem["kind"] for problem in run("lint", "-d", root, "--json").json["problems"]]
    assert ("refused-names" in kinds) == is_reported
