"""From a typed command to its nodes."""

import random
from contextlib import suppress

import pytest

from permtui.insight.commands.command import NeedsNoNodeError, NoNodeError
from permtui.insight.commands.resolving import resolve_command
from permtui.model.errors import InputError
from tests.support.files import lay_out, paper_server
from tests.support.jars import jar

HEARTH = """name: Hearth
commands:
  SetCamp: {aliases: [MakeCamp, "a:b"], permission: Hearth.Camp.Set}
  camp: {aliases: tent, permission: hearth.camp.go;hearth.admin}
  whistle:
  give: {permission: hearth.give}
  summoner: {aliases: [summon], permission: hearth.summon}
  tps: {permission: hearth.tps}
"""
ESSENTIALS = """name: Essentials
main: com.earth2me.essentials.Essentials
commands:
  sethome: {aliases: [createhome, esethome]}
  gamemode: {aliases: [gm, gmc, gmt]}
  r: {aliases: [reply]}
  kit: {aliases: [kits]}
  warp: {}
  fly: {aliases: [efly, wings]}
  tp: {}
  time: {aliases: [day]}
  mail: {}
  tpo: {}
  spawnmob: {}
  pay: {}
"""
CONFIG = "plugins/Essentials/config.yml"


@pytest.fixture
def server(tmp_path, opened):
    def resolver(more=None, wait=True, **plugins):
        jars = {f"plugins/{name}.jar": jar(text) if isinstance(text, str) else text for name, text in plugins.items()}
        data = opened(paper_server(tmp_path, more={**jars, **(more or {})})).data
        return lambda text: resolve_command(data, text, wait)

    return resolver


def needs(command):
    return " + ".join("|".join(need.nodes) for need in command.needs)


def refusal(resolve, text):
    with pytest.raises(NoNodeError) as raised:
        resolve(text)
    return raised.value


def plugin(name, label="home", more="", aliases=""):
    return f"name: {name}\n{more}\ncommands:\n  {label}: {{permission: {name.lower()}.x, aliases: [{aliases}]}}\n"


@pytest.mark.parametrize(
    ("typed", "wanted", "basis"),
    [
        ("/setcamp", "hearth.camp.set", "declared"),
        ("  /MAKECAMP   north ", "hearth.camp.set", "declared"),
        ("/Hearth:makecamp", "hearth.camp.set", "declared"),
        ("/tent", "hearth.camp.go|hearth.admin", "declared"),
        ("/give", "hearth.give", "declared"),
        ("/summon", "hearth.summon", "declared"),
        ("/minecraft:give", "minecraft.command.give", "known"),
        ("/tps", "bukkit.command.tps", "known"),
        ("/hearth:tps", "hearth.tps", "declared"),
        ("/tp", "minecraft.command.teleport", "known"),
        ("/xp", "minecraft.command.experience", "known"),
        ("/w", "minecraft.command.msg", "known"),
        ("/kill @e[type=pig]", "minecraft.command.kill + minecraft.command.selector", "known"),
        ("/?", "bukkit.command.help", "known"),
        ("/minecraft:help", "minecraft.command.help", "known"),
        ("/bukkit:pl", "bukkit.command.plugins", "known"),
        ("/ver", "bukkit.command.version", "known"),
        ("/bukkit:reload", "bukkit.command.reload", "known"),
        ("/paper heap", "bukkit.command.paper.heap|bukkit.command.paper", "known"),
        ("/lp user Pip parent add vip", "luckperms.user.parent.add", "known"),
        ("/perms u info p i", "luckperms.user.permission.info", "known"),
        ("/luckperms:lp g vip m addtempprefix 1 x 1d", "luckperms.group.meta.addtempprefix", "known"),
        ("/lp track staff append vip", "luckperms.track.append", "known"),
        ("/lp log recent", "luckperms.log.recent", "known"),
        ("/lp networksync", "luckperms.sync", "known"),
    ],
)
def test_names_aliases_and_the_games_own(server, typed, wanted, basis):
    command = server(Hearth=HEARTH)(typed)
    assert (needs(command), command.basis) == (wanted, basis)


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("/createhome base", "sethome"),
        ("/sethome pip:base", "sethome + sethome.others"),
        ("/reply hi", "msg"),
        ("/gm", "gamemode"),
        ("/gmt", "gamemode"),
        ("/gmc", "gamemode + gamemode.creative|gamemode.all"),
        ("/gmc Pip", "gamemode + gamemode.creative|gamemode.all + gamemode.others"),
        ("/gm 3", "gamemode + gamemode.spectator|gamemode.all"),
        ("/gm s Pip", "gamemode + gamemode.survival|gamemode.all + gamemode.others"),
        ("/kits", "kit"),
        ("/kit Daily,tools", "kit + kits.daily + kits.tools"),
        ("/kit daily Pip", "kit + kits.daily + kit.others"),
        ("/warp", "warp + warp.list"),
        ("/warp shop", "warp"),
        ("/fly off", "fly"),
        ("/fly Pip", "fly + fly.others"),
        ("/tp Pip", "tp"),
        ("/tp Pip 1 2 3", "tp + tp.position + tp.others"),
        ("/tpo Pip Quill", "tpo + tp.others"),
        ("/spawnmob pig:baby,Zombie 2", "spawnmob + spawnmob.pig + spawnmob.zombie + spawnmob.stack"),
        ("/pay * 5", "pay + pay.multiple"),
        ("/day", "time + time.set"),
        ("/mail send Pip hi", "mail + mail.send"),
    ],
)
def test_essentials_rule_and_what_it_checks_next(server, typed, wanted):
    command = server(Essentials=ESSENTIALS)(typed)
    assert (needs(command).replace("essentials.", ""), command.basis) == (wanted, "known")


@pytest.mark.parametrize(("version", "node"), [("2.20.1", "damage_all"), ("2.21.0", "sharpness")])
def test_an_enchantments_node_goes_by_essentials_version(server, version, node):
    resolve = server(Essentials=f"name: Essentials\nversion: {version}\ncommands: {{enchant: {{}}}}")
    assert needs(resolve("/enchant sharpness 5")) == f"essentials.enchant + essentials.enchantments.{node}"


def test_essentials_config(server):
    config = "per-warp-permission: true\ndisabled-commands: [Fly, tp]\nplayer-commands: [kit]\n"
    resolve = server({CONFIG: config}, Essentials=ESSENTIALS)
    assert needs(resolve("/warp Shop")) == "essentials.warp + essentials.warps.shop"
    assert "disabled-commands" in str(refusal(resolve, "/fly"))
    assert resolve("/wings").node == "essentials.fly"
    assert resolve("/tp").node == "minecraft.command.teleport"
    assert "does nothing" in resolve("/kit").notes_if_refused[0]


def test_essentials_hands_a_label_over_but_not_its_own_spellings(server):
    resolve = server(Essentials=ESSENTIALS, Nest=plugin("Nest", "nest", aliases="sethome"))
    assert (resolve("/sethome").node, resolve("/sethome").basis) == ("nest.x", "declared")
    assert [resolve(label).plugin for label in ("/esethome", "/essentials:sethome", "/createhome")] == [
        "Essentials"
    ] * 3


@pytest.mark.parametrize("config", ["overridden-commands: [sethome]", "override-sethome: true"])
def test_overridden_commands_stay_with_essentials(server, config):
    resolve = server({CONFIG: config}, Essentials=ESSENTIALS, Nest=plugin("Nest", "nest", aliases="sethome"))
    assert resolve("/sethome").node == "essentials.sethome"


def test_a_name_beats_an_alias(server):
    command = server(A=plugin("A", "other", aliases="home"), B=plugin("B"))("/home")
    assert (command.plugin, command.basis) == ("B", "declared")


def test_a_clash_is_left_to_load_order_and_says_so(server):
    command = server(A=plugin("A"), B=plugin("B"))("/home")
    assert command.basis == "likely"
    assert "A and B each have /home, and load order decides. Ask about /b:home too." in command.notes


@pytest.mark.parametrize(("a", "b"), [("depend: [B]", ""), ("softdepend: [C]", ""), ("", "load: STARTUP")])
def test_a_load_order_that_the_files_fix(server, a, b):
    command = server(A=plugin("A", more=a), B=plugin("B", more=f"loadbefore: [C]\n{b}"), C="name: C")("/home")
    assert (command.plugin, command.basis) == ("B", "declared")


def test_aliases_in_commands_yml(server):
    aliases = """aliases:
  Camp: kit $$1
  both: [setcamp, "fly $2-"]
  outer: [camp tools]
  give: []
  say: [say]
  tent: [nosuch]
"""
    resolve = server({"commands.yml": aliases}, Hearth=HEARTH, Essentials=ESSENTIALS)
    assert needs(resolve("/camp daily")) == "essentials.kit + essentials.kits.daily"
    assert needs(resolve("/both a Pip")) == "hearth.camp.set + essentials.fly + essentials.fly.others"
    assert resolve("/both").basis == "known"
    assert needs(resolve("/outer")) == "essentials.kit + essentials.kits.tools"
    assert "commands.yml:5: /give is turned off" in str(refusal(resolve, "/give"))
    assert "runs itself" in str(refusal(resolve, "/say"))
    assert (resolve("/tent").node, resolve("/tent").basis) == ("hearth.camp.go", "likely")


def test_an_alias_is_skipped_unless_its_commands_exist_by_its_line(server):
    aliases = "aliases: {early: late, late: setcamp, tent: last, me: kit, kit: fly, give: [], gift: give, last: say}"
    resolve = server({"commands.yml": aliases}, Hearth=HEARTH, Essentials=ESSENTIALS)
    assert "/late is only an alias on line 1, not above it" in str(refusal(resolve, "/early"))
    assert "/give is turned off above it" in str(refusal(resolve, "/gift"))
    assert resolve("/tent").node == "hearth.camp.go"
    assert resolve("/me").node == "essentials.fly"  # /kit existed then, and runs as what it has become


@pytest.mark.parametrize(
    ("typed", "node"),
    [("/ccreload", "horn.reload"), ("/hmute", "horn.mute"), ("/echo", "horn.echos"), ("/quiet", "horn.hush")],
)
def test_a_guess_sees_through_initials_plurals_and_aliases(server, typed, node):
    descriptor = "name: CallCentre\npermissions: {horn.use: {}}\n"
    descriptor += "commands: {call: {}, ccreload: {}, hmute: {}, echo: {}, quiet: {aliases: hush}}"
    command = server(Call=jar(descriptor, "horn.reload", "horn.mute", "horn.echos", "horn.hush"))(typed)
    assert (command.node, command.basis) == (node, "likely")


def test_essentials_tells_everyone_its_version(server):
    resolve = server(Essentials="name: Essentials\ncommands: {essentials: {aliases: [essversion]}}")
    assert isinstance(refusal(resolve, "/essversion"), NeedsNoNodeError)


def test_aliases_that_multiply_are_cut_short(server):
    aliases = "".join(f"  a{n}: [a{n + 1}, a{n + 1}]\n" for n in reversed(range(40)))
    with pytest.raises(InputError, match="more than 100 commands"):
        server({"commands.yml": f"aliases:\n  a40: [say]\n{aliases}"})("/a0")


def test_an_unreadable_commands_yml_leaves_no_command_certain(server):
    command = server({"commands.yml": "aliases: [\n"}, Hearth=HEARTH)("/setcamp")
    assert command.basis == "likely"
    assert "commands.yml" in command.notes[0]


def test_paper_reads_no_commands_from_a_jar_with_its_own_descriptor(server):
    resolve = server(Hearth=jar(HEARTH, members={"paper-plugin.yml": "name: Hearth"}))
    assert "No plugin lists" in str(refusal(resolve, "/setcamp"))


@pytest.mark.parametrize(
    ("typed", "node"),
    [
        ("/dig", "quarry.dig"),
        ("/dig deep", "quarry.dig.deep"),
        ("/quarry reload", "quarry.admin.reload"),
        ("/survey", "quarry.command.survey"),
        ("/quarryreload", "quarry.admin.reload"),
        ("/bank", "quarry.bank.command"),
    ],
)
def test_likely_nodes(server, typed, node):
    nodes = ("quarry.dig", "quarry.bypass.dig", "quarry.dig.deep", "quarry.admin.reload", "quarry.command.survey")
    descriptor = "name: Quarry\ncommands: {dig: {}, quarry: {}, quarryreload: {}, bank: {}}"
    quarry = jar(descriptor, *nodes, "quarry.set", "quarry.admin.bank", "quarry.bank.command")
    command = server(Quarry=quarry)(typed)
    assert (command.node, command.basis) == (node, "likely")
    assert "likely" in command.sentence


def test_cmi_takes_the_labels_that_its_config_switches_on(server):
    config = (
        "Alias:\n  # /cmi gm creative $1-\n  /gmc:\n    Enabled: true\n  /tp: {Enabled: true}\n  /kill: {Enabled: no}\n"
    )
    resolve = server({"plugins/CMI/Settings/Alias.yml": config}, CMI="name: CMI\ncommands: {cmi: {}}")
    nodes = [resolve(typed).node for typed in ("/gmc", "/tp", "/cmi heal", "/kill")]
    assert nodes == ["cmi.command.gm", "cmi.command.tp", "cmi.command.heal", "minecraft.command.kill"]


def test_with_no_node_it_offers_the_plugins_nodes_or_the_nearest_commands(server):
    resolve = server(Hearth=jar(HEARTH, "hearth.wave"), Broken=b"PK nonsense")
    assert {"hearth.wave", "hearth.camp.set"} < set(refusal(resolve, "/whistle").choices)
    assert refusal(resolve, "/setcmap").nearest[0] == "/setcamp"
    assert "plugins/Broken.jar, which cannot be read" in str(refusal(resolve, "/admin"))
    assert "luckperms.user.parent.add" in refusal(resolve, "/lp user Pip parent").choices


def test_a_plugin_that_lists_no_commands_offers_the_nodes_named_like_the_label(server):
    resolve = server(Fence=jar("name: Fence", "fence.region.claim", "fence.god"))
    assert refusal(resolve, "/region").choices == ("fence.region.claim",)


def test_only_a_guess_waits_for_the_jars(server):
    resolve = server(wait=False, Hearth=HEARTH, Essentials=ESSENTIALS)
    assert [resolve(typed).basis for typed in ("/camp", "/fly", "/op")] == ["declared", "known", "known"]
    assert refusal(resolve, "/whistle").pending


@pytest.mark.parametrize(
    ("folder", "config", "typed", "node"),
    [
        ("config/luckperms", "luckperms.conf", "/time set day", "command.time"),
        ("config/luckperms", "luckperms.conf", "/lp sync", "luckperms.sync"),
        ("plugins/luckperms", "config.yml", "/lpv info", "luckperms.info"),
        ("plugins/luckperms", "config.yml", "/server lobby", "velocity.command.server"),
    ],
)
def test_other_platforms(tmp_path, opened, folder, config, typed, node):
    lay_out(tmp_path, {f"{folder}/{config}": 'storage-method: "yaml"', f"{folder}/yaml-storage/groups/default.yml": ""})
    assert resolve_command(opened(tmp_path).data, typed).node == node


def test_data_without_a_server_has_no_commands(harbor, opened):
    with pytest.raises(NoNodeError, match="no server"):
        resolve_command(opened(harbor).data, "/home")


def test_a_changed_file_is_read_again(tmp_path, opened):
    workspace = opened(paper_server(tmp_path, more={"plugins/A.jar": jar(plugin("A"))}))
    assert resolve_command(workspace.data, "/home").node == "a.x"
    lay_out(tmp_path, {"commands.yml": "aliases: {home: [seed]}"})
    assert resolve_command(workspace.source.read(), "/home").node == "minecraft.command.seed"


def test_whatever_is_typed_gives_nodes_or_a_message(server):
    aliases = 'aliases:\n  a: ["$1 $2-", ""]\n  b: ["a $$1", "lp $1-"]\n  c: "//$1"\n'
    resolve = server({"commands.yml": aliases}, Hearth=HEARTH, Essentials=ESSENTIALS, Bare=jar("name: Bare", "bare.x"))
    labels = ["a", "b", "c", "gm", "kit", "spawnmob", "warp", "lp", "paper", "whistle", "hearth:", ":", "/", "bare"]
    words = [*labels, "user", "parent", "*", ",", "1", "@a", ".", "x", "İ", "\0", "$1"]
    dice = random.Random(3)
    resolved = 0
    for _ in range(1_500):
        with suppress(InputError):
            command = resolve(" ".join(["/" + dice.choice(labels), *dice.choices(words, k=dice.randrange(5))]))
            assert all(command.nodes) and command.node in command.sentence
            resolved += 1
    assert resolved > 300
