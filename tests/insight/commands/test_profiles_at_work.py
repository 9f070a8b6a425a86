"""What a profile makes of a typed command: subcommands, arguments, switches and nodes that are handed out."""

import pytest

from permtui.editing.mentions import mentions_of
from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import NoNodeError, UnknownCommandError
from permtui.insight.commands.resolving import commands_of
from permtui.insight.vocabulary import Vocabulary
from permtui.support.user_folders import config_folder
from tests.support.files import PIP, lay_out, paper_server
from tests.support.jars import jar

PROFILE = """plugin: Orbit
commands:
  /orbit: orbit.info
  /orbit help: []
  /orbit list|ls: orbit.list.worlds
  /orbit <verb:start|stop>: orbit.<verb> or orbit.admin
  /orbit claim <id>: orbit.zone.claim.<id>
  /orbit tp <world> <player>:
    aliases: [/otp]
    needs: [orbit.teleport, orbit.access.<world>, {node: orbit.fine.<world>, if: fine}]
    others: orbit.teleport.others
  /moon <word>: orbit.<word>
  /launch: orbit.launch
flags: [-w]
aliases:
  /orbit: {key: labels}
switches:
  - {nodes: orbit.access.*, key: enforce-access, default: true, when-off: it is not asked for, then: allowed}
  - {nodes: orbit.launch, key: grounded, when-on: no one can launch, then: refused, bypass: orbit.pilot}
defaults:
  orbit.zone.claim.<id>: true
gives:
  - {file: ranks.yml, key: everyone}
  - {file: ranks.yml, key: crews.*, to: its crews}
names-groups:
  - {key: order}
  - {file: menus/*.yml, key: items.*.for, in: keys}
"""
CONFIG = "plugins/Orbit/config.yml"
PLAYER = f"user:{PIP}"


@pytest.fixture
def orbit(tmp_path, opened):
    def engine(*nodes, more=None, descriptor="name: Orbit", config=""):
        lay_out(config_folder(), {"profiles/Orbit.yml": PROFILE})
        files = {"plugins/Orbit.jar": jar(descriptor, "orbit.repair"), **(more or {})}
        default = "name: default\npermissions:\n" + "".join(f"- {node}\n" for node in nodes)
        return opened(paper_server(tmp_path, config, more=files, default=default)).engine

    return engine


def needs(answer):
    return " + ".join("|".join(need.nodes) for need in answer.command.needs).replace("orbit.", "")


def gates(answer):
    return [(gate.kind, gate.says) for gate in answer.gates]


@pytest.mark.parametrize(
    ("typed", "wanted", "basis", "source"),
    [
        ("/orbit", "info", "known", "profile"),
        ("/orbit help 2", "", "known", "profile"),
        ("/Orbit:orbit LS", "list.worlds", "known", "profile"),
        ("/orbit stop", "stop|admin", "known", "profile"),
        ("/orbit tp", "teleport", "known", "profile"),
        ("/otp Mars", "teleport + access.mars", "known", "profile"),
        ("/otp -w moon -s mars", "teleport + access.mars", "known", "profile"),
        ("/otp mars pip", "teleport + access.mars", "known", "profile"),
        ("/otp mars Quill", "teleport + access.mars + teleport.others", "known", "profile"),
        ("/orbit claim", "zone.claim.*", "likely", "profile"),
        ("/orbit repair", "repair", "likely", "guess"),
        ("/orbit nonsense", "info", "likely", "profile"),
    ],
)
def test_the_line_that_fits_best_gives_the_needs(orbit, typed, wanted, basis, source):
    answer = ask(orbit(), PLAYER, typed)
    assert (needs(answer), answer.command.basis, answer.command.source) == (wanted, basis, source)
    assert answer.is_sure == (basis == "known")


def test_a_missing_argument_never_asks_for_all_of_a_plugin(orbit):
    with pytest.raises(NoNodeError):
        ask(orbit(), PLAYER, "/moon")


def test_the_roots_declared_node_is_needed_too_and_is_not_what_denies_a_subcommand(orbit):
    engine = orbit(
        "orbit.list.worlds", descriptor="name: Orbit\ncommands: {orbit: {aliases: o, permission: orbit.use}}"
    )
    answer = ask(engine, PLAYER, "/o list")
    assert (needs(answer), answer.granted) == ("list.worlds + use", False)
    assert answer.command.narrowest.nodes == ("orbit.list.worlds",)


def test_with_only_the_roots_node_known_a_grant_is_not_sure(orbit):
    tally = jar("name: Tally\ncommands: {ty: {permission: tally.ty}}\npermissions: {tally.undo: {}}")
    answer = ask(orbit("tally.ty", more={"plugins/Tally.jar": tally}), PLAYER, "/ty purge")
    assert (answer.granted, answer.is_sure, answer.command.at_least) == (True, False, True)


def test_a_command_with_no_node(orbit, run, tmp_path):
    orbit()
    done = run("check", "Pip", "/orbit help", "--json", "--fix", "-d", tmp_path)
    assert (done.status, done.json["granted"], done.json["command"]["needs"]) == (0, True, [])
    assert [run(*words, "/orbit help", "-d", tmp_path).status for words in (["grant", "Pip"], ["who-can"])] == [2, 2]


def test_settings_add_a_need_drop_one_and_give_labels(orbit):
    engine = orbit(more={CONFIG: "fine: true\nenforce-access: 'false'\nlabels: sky, ob"})
    assert needs(ask(engine, PLAYER, "/ob tp mars")) == "teleport + fine.mars"
    assert gates(ask(engine, PLAYER, "orbit.access.mars")) == [("switch", "sometimes")]


@pytest.mark.parametrize(
    ("config", "nodes", "granted", "wanted"),
    [
        ("grounded: no", [], True, []),
        ("grounded: yes", [], False, [("switch", "refuses")]),
        ("grounded: yes", ["orbit.pilot"], True, [("bypass", "allows")]),
        ("grounded: [", [], True, [("switch", "unknown")]),
    ],
)
def test_a_switch_overrules_a_command_but_not_a_node(orbit, config, nodes, granted, wanted):
    engine = orbit("orbit.launch", *nodes, more={CONFIG: config})
    answer = ask(engine, PLAYER, "/launch")
    assert (answer.granted, gates(answer)) == (granted, wanted)
    assert ask(engine, PLAYER, "orbit.launch").granted


def test_a_default_that_is_set_in_code(orbit):
    engine = orbit("orbit.zone.claim.moon: {value: false}")
    assert [ask(engine, PLAYER, f"/orbit claim {zone}").granted for zone in ("mars", "moon")] == [True, False]


@pytest.mark.parametrize("attaches", [True, False])
def test_an_attached_node_beats_a_groups_denial(orbit, attaches):
    ranks = {"plugins/Orbit/ranks.yml": "everyone:\n- orbit.launch\ncrews: {red: [orbit.list.*]}"}
    config = f"apply-bukkit-attachment-permissions: {str(attaches).lower()}"
    engine = orbit("orbit.launch: {value: false}", more=ranks, config=config)
    answer = ask(engine, PLAYER, "/launch")
    assert (answer.granted, answer.explanation.cause.layer) == (attaches, "transient" if attaches else "persistent")
    assert gates(ask(engine, PLAYER, "/orbit list")) == [("handed-out", "unknown" if attaches else "sometimes")]


def test_a_plugin_without_its_dependency_is_not_loaded(orbit):
    answer = ask(orbit("orbit.launch", descriptor="name: Orbit\ndepend: [Fuel]"), PLAYER, "/launch")
    assert (answer.granted, gates(answer)) == (False, [("not-loaded", "refuses")])


def test_a_changed_config_or_profile_is_read_again(orbit, tmp_path, opened):
    orbit("orbit.launch")
    workspace = opened(tmp_path)

    def launches():
        return ask(workspace.engine.over(workspace.source.read()), PLAYER, "/launch").granted

    assert launches()
    assert {tmp_path / "plugins/Orbit", config_folder() / "profiles"} <= set(workspace.source.folders())
    lay_out(tmp_path, {CONFIG: "grounded: true"})
    assert not launches()
    lay_out(config_folder(), {"profiles/Orbit.yml": "plugin: Orbit\ncommands: {/launch: []}"})
    assert launches()


def test_a_bad_profile_is_linted_and_leaves_no_answer_sure(orbit, run, tmp_path):
    orbit(descriptor="name: Orbit\ncommands: {orbit: {permission: orbit.use}}")
    lay_out(config_folder(), {"profiles/Orbit.yml": "plugin: Orbit\ncomands: {}"})
    problems = run("lint", "--json", "-d", tmp_path).json["problems"]
    assert [(one["kind"], one["line"]) for one in problems] == [("profile", 2)]
    assert run("check", "Pip", "/orbit", "--json", "-d", tmp_path).json["command"]["basis"] == "likely"


def test_subcommands_are_suggested_and_listed(orbit):
    engine = orbit()
    vocabulary = Vocabulary(engine, wait=True)
    assert [one.text for one in vocabulary.suggestions("/orbit st")] == ["/orbit start", "/orbit stop"]
    assert [vocabulary.knows(text) for text in ("/orbit st", "/orbit stop", "/otp mars")] == [False, True, True]
    assert {"/orbit list", "/orbit start", "/launch"} < set(
        commands_of(engine.data, engine.data.plugins.files.plugins[0])
    )


def test_the_configs_that_name_a_group(orbit, run, tmp_path):
    files = {
        CONFIG: "order:\n- GROUPS:vip-plus,default\n- GROUPS:mod,VIP",
        "plugins/Orbit/menus/shop.yml": "items:\n  hat:\n    for: {vip: 1}",
        "plugins/LuckPerms/yaml-storage/groups/vip.yml": "name: vip",
    }
    places = [str(mention.place) for mention in mentions_of(orbit(more=files).data, "vip")]
    assert places == [f"{CONFIG}:3", "plugins/Orbit/menus/shop.yml:3"]
    for words in (["rename", "vip", "gold"], ["delete", "vip"]):
        done = run("group", *words, "--dry-run", "-d", tmp_path)
        assert all(place in " ".join((done.out + done.err).split()) for place in places)


def test_of_two_plugins_with_a_label_the_one_that_has_the_subcommand_answers(orbit):
    lay_out(config_folder(), {"profiles/Comet.yml": "plugin: Comet\ncommands: {/comet: [], /comet fly: comet.fly}\n"})
    comet = {"plugins/Comet.jar": jar("name: Comet\ncommands: {comet: {aliases: [o]}}")}
    engine = orbit(more=comet, descriptor="name: Orbit\ncommands: {orbit: {aliases: [o]}}")
    commands = [ask(engine, PLAYER, text).command for text in ("/o list", "/o fly")]
    assert [(one.plugin, one.basis) for one in commands] == [("Orbit", "likely"), ("Comet", "likely")]


COMET = """plugin: Comet
packages:
  org.sky:
    versions: {"1": {commands: {/comet dive: comet.old}}, "2": {commands: {/comet dive: comet.dive}}}
  org.sky.fork: {commands: {/comet dive: comet.fork}}
commands:
  /comet: []
  /comet fly: {needs: comet.fly, if: {key: flying, default: true}}
  /comet hide <player>: {needs: [], own: comet.hide.self, others: comet.hide.other}
  /comet list <number>: comet.list
  /comet list <player>: comet.list.other
  /comet land: [{node: comet.land, setting: nodes.land}]
  /comet open <menu>: [{setting: {file: menus/<menu>.yml, key: permission}}]
  /tail: {needs: comet.tail, aliases: [/t], unless: {key: disabled, has: tail}}
  /comet roam: comet.roam.<own-world>
  /comet reload: operators
  /crater: comet.crater
renames:
  /crater: {key: crater-label}
defaults: {comet.player: true}
children: {comet.player: [comet.fly, comet.basics], comet.basics: comet.list}
"""


@pytest.fixture
def comet(orbit):
    def engine(*nodes, config="", main="org.sky.Comet", more=None):
        lay_out(config_folder(), {"profiles/Comet.yml": COMET})
        files = {
            "plugins/Comet.jar": jar(f"name: Comet\nversion: '2.1'\nmain: {main}"),
            "plugins/Comet/config.yml": config,
            "plugins/Comet/menus/vip.yml": "permission: menus.vip",
        }
        return orbit(*nodes, more=files | (more or {}))

    return engine


@pytest.mark.parametrize(
    ("typed", "config", "nodes", "basis"),
    [
        ("/comet hide", "", ["comet.hide.self"], "known"),
        ("/comet hide Pip", "", ["comet.hide.self"], "known"),
        ("/comet hide Kit", "", ["comet.hide.other"], "known"),
        ("/comet list 2", "", ["comet.list"], "known"),
        ("/comet list Kit", "", ["comet.list.other"], "known"),
        ("/comet land", "", ["comet.land"], "known"),
        ("/comet land", "nodes: {land: Staff.Land}", ["staff.land"], "known"),
        ("/comet land", "nodes: {land: ''}", [], "known"),
        ("/comet land", "nodes: {land", ["comet.land"], "likely"),
        ("/comet open vip", "", ["menus.vip"], "known"),
        ("/comet open gone", "", [], "likely"),
        ("/comet roam", "", ["comet.roam.world"], "known"),
        ("/crater", "", ["comet.crater"], "known"),
        ("/pit", "crater-label: pit", ["comet.crater"], "known"),
        ("/t", "", ["comet.tail"], "known"),
    ],
)
def test_arguments_and_settings_pick_the_node(comet, typed, config, nodes, basis):
    command = ask(comet(config=config), PLAYER, typed).command
    assert (list(command.nodes), command.basis) == (nodes, basis)


def test_a_command_for_operators_has_no_node_and_is_not_for_everyone(comet):
    with pytest.raises(NoNodeError) as error:
        ask(comet(), PLAYER, "/comet reload")
    assert (type(error.value), error.value.plugin) == (NoNodeError, "Comet")


def test_a_setting_takes_a_command_away(comet):
    engine = comet(config="flying: false\ndisabled: [tail]\ncrater-label: pit")
    with pytest.raises(NoNodeError) as turned_off:
        ask(engine, PLAYER, "/comet fly")
    assert (turned_off.value.plugin, turned_off.value.choices) == ("Comet", ())
    for gone in ("/t", "/crater"):
        with pytest.raises(UnknownCommandError):
            ask(engine, PLAYER, gone)


@pytest.mark.parametrize(("main", "node"), [("org.sky.Comet", "comet.dive"), ("org.sky.fork.Main", "comet.fork")])
def test_the_main_class_tells_plugins_of_one_name_apart(comet, main, node):
    assert ask(comet(main=main), PLAYER, "/comet dive").command.nodes == (node,)


def test_a_plugin_from_another_package_gets_no_profile(comet):
    with pytest.raises(UnknownCommandError):
        ask(comet(main="org.skyline.Comet"), PLAYER, "/tail")


@pytest.mark.parametrize(
    ("entries", "granted"),
    [
        ([], True),
        (["comet.player: {value: false}"], False),
        (["comet.list: {value: false}"], False),
        (["comet.player: {value: false}", "comet.list"], True),
    ],
)
def test_children_that_are_added_in_code(comet, entries, granted):
    assert ask(comet(*entries), PLAYER, "comet.list").granted is granted


def test_the_impact_of_a_parent_names_the_children_that_are_added_in_code(comet, run, tmp_path):
    comet()
    result = run("deny", "default", "comet.player", "--dry-run", "--data", tmp_path)
    assert all(child in result.out for child in ("comet.fly", "comet.list"))


def test_a_label_from_a_setting_stands_in_where_the_listed_command_has_no_node(orbit):
    files = {CONFIG: "labels: [is]", "plugins/Items.jar": jar("name: Items\ncommands: {is: {}}")}
    command = ask(orbit(more=files), PLAYER, "/is list").command
    assert (command.nodes, command.basis) == (("orbit.list.worlds",), "likely")
