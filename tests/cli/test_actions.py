import json
import re

import pytest

from tests.support.files import PIP, lay_out, recorded
from tests.support.game_files import nbt
from tests.support.jars import jar
from tests.support.land import CLAIMS, GUARD_CONFIG, IS_PIP, REGIONS, claim, global_region, guarded, region, server_with

OTHER = "00000000-0000-4000-8000-0000000000aa"
OPERATORS = {"ops.json": json.dumps([{"uuid": OTHER, "name": "Kit", "level": 4}])}
HOME = {"plugins/H.jar": jar("name: H\ncommands: {home: {permission: h.home}}\npermissions: {h.home: {default: true}}")}
INSIDE = ("--at", "5,64,5")


@pytest.fixture
def ask(run, tmp_path):
    def asked(what, *arguments, subject="Pip"):
        done = run("check", subject, what if what[0] == "/" else f"action:{what}", *arguments, "-d", tmp_path, "--json")
        assert done.status == (not done.json["granted"])
        return done.json

    return asked


def said(answer, kind):
    return [gate["says"] for gate in answer.get("gates", ()) if gate["kind"] == kind]


def commands(answer):
    return [cure["command"] for cure in answer["cures"] if "command" in cure]


# The game


@pytest.mark.parametrize(
    ("mode", "refused"), [("survival", []), ("adventure", ["build"]), ("spectator", ["build", "chest", "pvp"])]
)
def test_game_modes(tmp_path, ask, mode, refused):
    server_with(tmp_path)
    answers = {action: ask(action, "-c", f"gamemode={mode}") for action in ("build", "chest", "pvp", "enter")}
    assert [action for action, answer in answers.items() if not answer["granted"]] == refused


@pytest.mark.parametrize("level", [{"SpawnX": 100, "SpawnY": 70, "SpawnZ": -50}, {"spawn": {"pos": (100, 70, -50)}}])
def test_spawn_protection_is_a_square_around_the_spawn(tmp_path, ask, level):
    files = {"server.properties": "motd=x\nspawn-protection=16\n", "world/level.dat": nbt(Data=level), **OPERATORS}
    server_with(tmp_path, more=files)
    cause = ask("chest", "--at", "116.9,0,-66")["cause"]
    assert (cause["kind"], cause["says"], cause["file"], cause["line"]) == (
        "spawn-protection",
        "refuses",
        "server.properties",
        2,
    )
    assert ask("build", "--at", "117,0,-66")["granted"]
    assert ask("build", "--at", "100,0,-50", "--op")["granted"]
    assert ask("build", "--at", "100,0,-50", "-c", "world=world_nether")["granted"]
    assert said(ask("build"), "spawn-protection") == ["sometimes"]
    lay_out(tmp_path, {"ops.json": "[]"})
    assert ask("build", "--at", "100,0,-50")["granted"]


def test_an_unknown_spawn_leaves_the_answer_unsure(tmp_path, ask):
    server_with(tmp_path, more={"server.properties": "", "world/level.dat": b"half", **OPERATORS})
    assert ask("build", *INSIDE)["sure"] is False


def test_multiverse_sets_pvp_for_its_worlds(tmp_path, ask):
    worlds = {"plugins/Multiverse-Core/worlds.yml": "worlds:\n  Arena:\n    pvp: 'true'\n"}
    server_with(tmp_path, "Multiverse-Core", more={"server.properties": "pvp=false\n", **worlds})
    assert (ask("pvp")["granted"], ask("pvp", "-c", "world=arena")["granted"]) == (False, True)


def test_a_plugin_that_cannot_be_read_is_named(tmp_path, ask):
    server_with(tmp_path, "Towny", "LWC")
    assert [gate["plugin"] for gate in ask("chest")["gates"] if gate["says"] == "unknown"] == ["LWC", "Towny"]
    assert [(gate["plugin"]) for gate in ask("pvp")["gates"]] == ["Towny"]
    assert ask("pvp")["sure"] is False


@pytest.mark.parametrize(
    ("nodes", "disable", "says"),
    [
        ([], "{}", "refuses"),
        ([], "{build: false}", "refuses"),
        ([], "{build: false, use: false}", "nothing"),
        (["essentials.build"], "{}", "allows"),
        (["essentials.build.*"], "{}", "allows"),
        (["essentials.build.place.torch"], "{use: false}", "sometimes"),
    ],
)
def test_anti_build(tmp_path, ask, nodes, disable, says):
    config = {"plugins/Essentials/config.yml": f"protect:\n  disable: {disable}\n"}
    server_with(tmp_path, "EssentialsAntiBuild", more=config, default=f"permissions: {nodes}")
    assert said(ask("place"), "anti-build") == [says]


@pytest.mark.parametrize(
    ("nodes", "allowed"), [("", ["enter"]), ("essentials.jail.allow-interact", ["chest", "enter"])]
)
def test_a_jail_stops_actions(tmp_path, ask, nodes, allowed):
    jailed = {f"plugins/Essentials/userdata/{PIP}.yml": "jailed: true\n"}
    server_with(tmp_path, "Essentials 2.21", more=jailed, default=f"permissions: [{nodes}]")
    assert [action for action in ("build", "chest", "pvp", "enter") if ask(action)["granted"]] == allowed


def test_a_node_that_cures_is_a_fix(tmp_path, ask):
    server_with(tmp_path, "EssentialsAntiBuild")
    assert "essentials.build" in json.dumps(ask("build", "--fix")["fixes"][0])


# WorldGuard


def test_the_chain_gives_each_region_and_the_deciding_line(tmp_path, ask):
    guarded(tmp_path, region("town", members="{groups: [default]}"), region("Farm", "build: deny", IS_PIP, priority=5))
    answer = ask("build", *INSIDE)
    assert (answer["regions"], answer["at"], answer["contexts"]) == (["farm", "town"], [5, 64, 5], {"world": ["world"]})
    chain = [(gate["name"], gate["says"], gate["line"]) for gate in answer["gates"] if gate["kind"] == "region"]
    assert chain == [("farm", "refuses", 14), ("town", "nothing", 2)]


def test_here_asks_where_the_player_stood(tmp_path, ask):
    player = nbt(Dimension="minecraft:overworld", playerGameType=0, Pos=[-0.5, 64.0, -3.25])
    guarded(tmp_path, region("farm", low=-4, high=-1), more={f"world/playerdata/{PIP}.dat": player})
    assert (ask("build", "--here")["at"], ask("build", "--here")["regions"]) == ([-1, 64, -4], ["farm"])
    assert ask("build", "--here", *INSIDE)["granted"]
    assert ask("build", "--here", "-c", "world=mines")["at"] is None


@pytest.mark.parametrize(
    ("regions", "says"),
    [
        ([region("farm")], ["sometimes"]),
        ([region("farm", members=IS_PIP)], []),
        ([region("farm"), global_region("passthrough: deny")], ["refuses"]),
        ([region("farm", members=IS_PIP), global_region("build: deny")], ["sometimes"]),
        ([region("farm", members="{players: [PIP]}"), global_region("build: deny")], ["sometimes"]),
        ([region("farm", "build: ALLOW"), global_region("build: deny")], ["sometimes"]),
    ],
)
def test_a_world_is_refused_only_by_what_refuses_everywhere(tmp_path, ask, regions, says):
    guarded(tmp_path, *regions)
    assert said(ask("build"), "region") == says


@pytest.mark.parametrize(
    ("what", "regions", "expected"),
    [
        ("build", [region("farm")], ["addmember -w world farm Pip", "flag -w world farm passthrough allow"]),
        ("build", [region("farm", "build: deny", IS_PIP)], ["flag -w world farm build"]),
        (
            "pvp",
            [region("farm", "pvp: deny", IS_PIP)],
            ["flag -w world farm -g nonmembers pvp deny", "flag -w world farm pvp"],
        ),
        ("chest", [region("farm")], ["addmember -w world farm Pip", "flag -w world farm chest-access allow"]),
        ("enter", [region("farm", "entry: deny")], ["addmember -w world farm Pip", "flag -w world farm entry"]),
        ("/home", [region("farm", "blocked-cmds: [/home, /tp]")], ["flag -w world farm blocked-cmds /tp"]),
        ("/home", [region("farm", "allowed-cmds: [/tp]")], ["flag -w world farm allowed-cmds /tp,/home"]),
        ("/home", [region("farm", 'blocked-cmds: [/home, "/x\\n/op Pip"]')], []),
    ],
)
def test_cures_are_commands_and_the_bypass_comes_last(tmp_path, ask, what, regions, expected):
    guarded(tmp_path, *regions, more=HOME)
    answer = ask(what, *INSIDE, "--fix")
    assert commands(answer) == [f"/rg {command}" for command in expected]
    bypasses = [cure.get("node") for cure in answer["cures"][len(expected) + 1 :] if cure["bypass"]]
    assert (answer["fixes"], bypasses) == ([], [] if what == "pvp" else ["worldguard.region.bypass.world"])
    assert not any(cure["bypass"] for cure in answer["cures"][: len(expected) + 1])


def test_a_cure_has_every_step_that_it_takes(tmp_path, ask):
    guarded(tmp_path, region("farm", "build: deny"))
    first = commands(ask("build", *INSIDE, "--fix", subject="default"))[0]
    assert first == "/rg flag -w world farm build\n/rg addmember -w world farm g:default"


@pytest.mark.parametrize("name", list(recorded("regions"))[:4])
def test_the_answer_for_a_world_agrees_with_each_point_in_it(tmp_path, run, name):
    case = recorded("regions")[name]
    lay_out(tmp_path, {**case["files"], "server.properties": "spawn-protection=0"})
    lines = [json.dumps({**check, "at": None, "expect": None}) for check in case["checks"]]
    answers = run("check", "--batch", "-", "-d", tmp_path, stdin="\n".join(lines)).out.splitlines()
    for check, answer in zip(case["checks"], map(json.loads, answers), strict=True):
        may_refuse = not answer["granted"] or "sometimes" in said(answer, "region") + said(answer, "regions")
        assert answer["granted"] if check["expect"]["granted"] else may_refuse, check


def test_a_command_without_a_point(tmp_path, ask):
    guarded(tmp_path, region("jail", "blocked-cmds: [/home]"), more=HOME)
    assert said(ask("/home"), "region") == ["sometimes"]
    guarded(tmp_path, global_region("blocked-cmds: [/home]"), more={"plugins/WorldGuard/worlds/end/config.yml": ""})
    assert (ask("/home")["granted"], ask("/home", "-c", "world=world")["granted"]) == (True, False)


def test_lists_that_tie_are_unsure(tmp_path, ask):
    guarded(tmp_path, region("a", "blocked-cmds: [/home]"), region("b", "blocked-cmds: [/tp]"), more=HOME)
    assert ask("/home", *INSIDE)["sure"] is False


def test_with_vault_a_group_goes_by_its_display_name_too(tmp_path, ask):
    regions = [region("farm", members="{groups: [newcomer]}")]
    for plugins, granted in ((["WorldGuard"], False), (["WorldGuard", "Vault"], True)):
        guarded(tmp_path, *regions, plugins=plugins, default="permissions: [displayname.Newcomer]")
        assert ask("build", *INSIDE)["granted"] is granted


def test_before_7_0_4_chests_obey_interact(tmp_path, ask):
    for version, granted in (("7.0.3;5d7d76b", True), ("7.0.10", False)):
        guarded(tmp_path, region("farm", "interact: allow"), plugins=[f"WorldGuard {version}"])
        assert ask("chest", *INSIDE)["granted"] is granted


def test_block_nodes_stop_even_the_bypass(tmp_path, ask):
    nodes = (
        "permissions: [worldguard.region.bypass.*, worldguard.build.block.remove.*, worldguard.build.block.dirt.place]"
    )
    guarded(tmp_path, region("farm"), more={GUARD_CONFIG: "build-permission-nodes: {enable: true}"}, default=nodes)
    found = [said(ask(action, *INSIDE), "block-nodes") for action in ("break", "place", "chest")]
    assert found == [[], ["sometimes"], ["refuses"]]


@pytest.mark.parametrize(
    ("files", "granted", "sure"),
    [
        ({GUARD_CONFIG: "regions: {sql: {use: true}}"}, True, False),
        ({GUARD_CONFIG: "regions: {enable: false}"}, True, True),
        ({GUARD_CONFIG: "regions: [\n"}, True, False),
        ({REGIONS: "regions:\n" + region("farm", "build: [deny")}, False, True),
        ({REGIONS: "regions:\n" + region("farm").replace("    type", "\ttype")}, True, False),
    ],
)
def test_regions_that_cannot_be_read_are_never_taken_for_none(tmp_path, ask, run, files, granted, sure):
    guarded(tmp_path, region("farm"), more=files)
    answer = ask("build", *INSIDE)
    assert (answer["granted"], answer["sure"], answer["regions"]) == (granted, sure, [])
    assert run("check", "Pip", "group.default", "-d", tmp_path).status == 0


def test_a_region_that_is_dropped_shows_in_the_chain(tmp_path, ask):
    guarded(tmp_path, region("farm", priority="'1'"), region("far", priority="'1'", low=90, high=99))
    assert [(gate["name"], gate["line"]) for gate in ask("build", *INSIDE)["gates"][2:]] == [("farm", 9)]


def test_a_misspelt_world_is_unsure(tmp_path, ask):
    guarded(tmp_path, region("farm"))
    assert ask("build", "-c", "world=wrold")["sure"] is False


def test_regions_without_the_plugin_do_not_count(tmp_path, ask):
    guarded(tmp_path, region("farm"), plugins=["Other"], more={GUARD_CONFIG: "op-permissions: true"})
    assert ask("build", *INSIDE)["gates"] == []


# GriefPrevention


def claimed(root, *claims, version="16.18", config="", **data):
    files = {f"{CLAIMS}/ClaimData/{number}.yml": text for number, text in enumerate(claims, 1)}
    files[f"{CLAIMS}/config.yml"] = f"GriefPrevention: {{{config}}}"
    return server_with(root, f"GriefPrevention {version}", more=files, **data)


@pytest.mark.parametrize(
    ("claims", "allowed"),
    [
        ([claim(OTHER)], []),
        ([claim(PIP)], ["build", "chest"]),
        ([claim(OTHER, more=f"Builders: [{PIP}]")], ["build", "chest"]),
        ([claim(OTHER, more=f"Builders: [{PIP}]\nAccessors: [{PIP}]")], []),
        ([claim(OTHER, more="Containers: [public]")], ["chest"]),
        ([claim(OTHER, more="Containers: ['[group.default]']\nBuilders: ['[group.admin]']")], ["chest"]),
        ([claim(OTHER, more=f"Managers: [{PIP}]")], []),
        ([claim(OTHER, more="Builders: [public]"), claim(parent=1)], ["build", "chest"]),
        ([claim(OTHER, more="Builders: [public]"), claim(parent=1, more="inheritNothing: true")], []),
        ([claim(PIP), claim(parent=1, more="inheritNothing: true")], ["build", "chest"]),
        ([claim(parent=7)], ["build", "chest"]),
    ],
)
def test_trust(tmp_path, ask, claims, allowed):
    claimed(tmp_path, *claims)
    assert [action for action in ("build", "chest") if ask(action, *INSIDE)["granted"]] == allowed


def test_a_claim_reaches_from_its_depth_to_the_sky(tmp_path, ask):
    claimed(tmp_path, claim(OTHER))
    assert [ask("build", "--at", f"5,{y},5")["granted"] for y in (19, 20, 300)] == [True, False, False]
    assert commands(ask("chest", *INSIDE, "--fix")) == ["/containertrust Pip"]
    assert (ask("pvp", *INSIDE)["granted"], said(ask("use", *INSIDE), "claim")) == (False, ["sometimes"])


def test_admin_claims_and_managers(tmp_path, ask):
    claimed(tmp_path, claim(), default="permissions: [griefprevention.adminclaims]")
    assert ask("build", *INSIDE)["granted"]
    claimed(tmp_path, claim(OTHER, more=f"Managers: [{PIP}]"), version="18.0.0")
    assert ask("build", *INSIDE)["granted"]


def test_a_creative_world_needs_a_claim(tmp_path, ask):
    claimed(tmp_path, claim(PIP), config="Claims: {Mode: {world: Creative}}")
    assert [ask("build", *at)["granted"] for at in (INSIDE, ("--at", "50,64,50"), ())] == [True, False, True]
    assert ask("chest", "--at", "50,64,50")["granted"]


def test_claims_in_sql_are_unknown(tmp_path, ask):
    lay_out(claimed(tmp_path), {f"{CLAIMS}/database.properties": "jdbcUrl=jdbc\\:mysql\\://x\n"})
    assert ask("build", *INSIDE)["sure"] is False


# Input, lint and changes


@pytest.mark.parametrize(
    "arguments",
    [
        ["action:fly"],
        ["action:build", "--at", "1,2"],
        ["action:build", "--at", "1,2,9" + "9" * 400],
        ["action:build", "-c", "world=a,b"],
        ["some.node", *INSIDE],
    ],
)
def test_bad_questions(tmp_path, run, arguments):
    done = run("check", "Pip", *arguments, "-d", server_with(tmp_path))
    assert (done.status, done.out, "a bug" in done.err) == (2, "", False)


def test_an_action_is_never_stored_as_a_node(tmp_path, run):
    assert run("grant", "Pip", "action:build", "-d", server_with(tmp_path)).status == 2


def test_lint_finds_the_common_mistakes_and_folds_them(tmp_path, run):
    regions = [
        *(region(f"plot{number}", "build: deny", owners=IS_PIP) for number in range(30)),
        region("spawn", "build: deny"),
        region("jail", "blocked-cmds: [home, /tp /spawn], pvp: no", "{groups: [gone], players: [default]}"),
        region("child", more="parent: Spawn"),
        region("shop", "entry: deny, entry-group: nonmembers"),
    ]
    guarded(
        tmp_path, *regions, plugins=["WorldGuard", "GriefPrevention"], more={f"{CLAIMS}/ClaimData/4.yml": "Owner: x"}
    )
    found = [(p["kind"], p["line"]) for p in run("lint", "-d", tmp_path, "--json").json["problems"]]
    assert run("lint", "-d", tmp_path).out.count("[region-build-deny]") == 1
    assert sorted(found, key=lambda one: (one[0], one[1])) == [
        ("claim-dropped", None),
        *(("region-build-deny", 6 + 8 * number) for number in range(30)),
        ("region-command", 254),
        ("region-dropped", 271),
        ("region-flag", 254),
        ("region-group", 253),
        ("region-parent", 258),
        ("region-player", 253),
    ]


def test_a_bypass_is_a_power(tmp_path, run):
    guarded(tmp_path, region("farm"), vip="permissions: [worldguard.region.bypass.world]")
    assert [(one["subject"], one["power"]) for one in run("audit", "-d", tmp_path, "--json").json["findings"]] == [
        ("group:vip", "bypass")
    ]


@pytest.mark.parametrize("edit", [["rename", "vip", "star"], ["delete", "vip"]])
def test_a_group_that_goes_lists_the_land_that_names_it(tmp_path, run, edit):
    regions = region("farm", members="{groups: [VIP]}"), region("vip", members="{groups: [vip2]}")
    trust = {f"{CLAIMS}/ClaimData/7.yml": claim(more="Builders: ['[group.vip]']")}
    done = run("group", *edit, "--dry-run", "-d", guarded(tmp_path, *regions, more=trust, vip="name: vip"))
    assert re.findall(r"(\w+\.yml:\d+)\)", done.out + done.err) == ["regions.yml:5", "7.yml:5"]


@pytest.mark.parametrize(("action", "granted"), [("chest", True), ("use", False), ("break", False)])
def test_a_whitelisted_block_is_open_to_everyone(ask, tmp_path, action, granted):
    guarded(tmp_path, region("farm"), more={GUARD_CONFIG: "event-handling: {interaction-whitelist: [CHEST]}"})
    answer = ask(action, *INSIDE)
    assert (answer["granted"], said(answer, "region")) == (granted, ["sometimes" if granted else "refuses"])
