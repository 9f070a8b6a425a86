"""The profiles that come with permtui, each asked through the resolver."""

import json

import pytest

from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import NoNodeError
from permtui.insight.players.who_can import WhoCan
from permtui.model.plugins import Plugin
from permtui.storage.documents import strict
from permtui.storage.documents.tree import Map
from permtui.storage.server.profiles import SHIPPED, Profiles
from tests.support.files import PIP, lay_out, paper_server

REGIONS = f"""regions:
  town: {{type: global, priority: 0, flags: {{}}, members: {{}}, owners: {{unique-ids: [{PIP}]}}}}
  shop: {{type: global, priority: 0, flags: {{}}, members: {{}}, owners: {{}}, parent: town}}
  farm: {{type: global, priority: 0, flags: {{}}, members: {{groups: [default]}}, owners: {{}}}}
  spawn: {{type: global, priority: 0, flags: {{}}, members: {{}}, owners: {{}}}}
"""


def installed(name, version=""):
    return {f"plugins/{name}.jar!plugin.yml": f"name: {name}\nversion: '{version}'\n"}


def every_variant():
    """Yield a plugin for each package and version that a profile tells apart."""
    for path in sorted(SHIPPED.iterdir()):
        root = strict.parse_own(path.read_bytes())
        packages = {key.text: body for key, body in strict.pairs(root.get("packages"), "packages")}
        for package, body in (packages or {"": None}).items():
            parts = [part for part in (root, body) if isinstance(part, Map)]
            versions = [key.text for part in parts for key, _ in strict.pairs(part.get("versions"), "versions")]
            yield from (Plugin(path.stem, "", main=package, version=version) for version in versions or [""])


@pytest.mark.parametrize("plugin", list(every_variant()), ids=lambda one: f"{one.name} {one.main} {one.version}")
def test_every_alias_leads_to_a_command(plugin):
    profile = Profiles(lambda name: None).get(plugin)
    starts = {(label, *words[1:]) for one in profile.commands for label in one.labels for words in [one.words]}
    for alias in profile.aliases:
        assert profile.each_command or any(
            start[0] == alias.words[0]
            and all(a in word.choices for a, word in zip(alias.words[1:], start[1:], strict=False))
            for start in starts
        ), alias


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("WorldEdit", "7.3", "//br s stone", "worldedit.brush.sphere"),
        ("WorldEdit", "7.3", "//undo 2 Kit", "worldedit.history.undo worldedit.history.undo.other"),
        ("WorldEdit", "7.3", "//rotate 90", "worldedit.clipboard.rotate"),
        ("WorldEdit", "7.3", "//", "worldedit.superpickaxe"),
        ("WorldEdit", "6.1.9", "//calc 1", ""),
        ("FastAsyncWorldEdit", "2.11", "//sel", "worldedit.analysis.sel"),
        ("FastAsyncWorldEdit", "2.11", "//copy", "worldedit.clipboard.copy"),
        ("Multiverse-Core", "4.3.1", "/mvtp pl:kit", "multiverse.teleport.self.pl"),
        ("Multiverse-Core", "4.3.1", "/mv tp Kit harbor", "multiverse.teleport.other.w"),
        ("Multiverse-Core", "5.1", "/mvtp a:gate", "multiverse.teleport.self.a.gate"),
        ("CoreProtect", "22", "/co rb t:1h", "coreprotect.rollback"),
        ("Citizens", "2.0.27", "/npc size 2", "citizens.npc.size citizens.npc.help"),
        ("Jobs", "5.2", "/jobs join miner", "jobs.command.join jobs.use jobs.join.miner"),
        ("TAB", "4.1", "/tab group vip tabprefix x", "tab.change.tabprefix"),
        ("DecentHolograms", "2.8.3", "/dh create x", "dh.admin dh.default"),
        ("DecentHolograms", "2.9", "/dh l add x", "dh.command.lines.add dh.command.lines dh.command.decentholograms"),
        ("WorldEdit", "7.3", "/br apply cyl item stick", "worldedit.brush.item worldedit.brush.apply"),
        ("SkinsRestorer", "15.4", "/skin Kit", "skinsrestorer.command.set"),
        ("SuperiorSkyblock2", "2025.2", "/is admin tp Kit", "superior.admin.teleport superior.admin"),
        ("Towny", "0.103", "/t set taxes 5", "towny.command.town.set.taxes"),
        ("PlaceholderAPI", "2.11", "/papi ecloud list", "placeholderapi.ecloud.list placeholderapi.ecloud"),
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, nodes):
    command = found(installed(plugin, version), text)
    assert (command.plugin, command.basis, command.nodes) == (plugin, "known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("text", "basis", "endings"),
    [
        ("/rg info town", "known", ["own.town", "member.town"]),
        ("/rg info shop", "known", ["own.shop", "member.shop"]),
        ("/rg info farm", "known", ["member.farm"]),
        ("/rg info spawn", "known", ["spawn"]),
        ("/rg info gone", "likely", ["gone", "own.gone", "member.gone"]),
        ("/rg info town -w end", "likely", ["town", "own.town", "member.town"]),
        ('/rg info -w "world" -p 2 farm', "known", ["member.farm"]),
    ],
)
def test_a_regions_node_goes_by_the_players_role(found, text, basis, endings):
    files = installed("WorldGuard", "7.0.9") | {"plugins/WorldGuard/worlds/world/regions.yml": REGIONS}
    command = found(files, text)
    assert (command.basis, command.needs[0].nodes) == (basis, tuple(f"worldguard.region.info.{x}" for x in endings))


@pytest.mark.parametrize(
    ("rest", "part"),
    [
        ("pvp deny", "pvp.deny"),
        ("pvp", "pvp.unset"),
        ("-g members pvp deny", "pvp.deny"),
        ("greeting &aWelcome to the spawn, all of you!", "greeting.awelcometothespawnal"),
    ],
)
def test_a_flags_value_is_cut_down_for_its_node(found, rest, part):
    files = installed("WorldGuard", "7.0.9") | {"plugins/WorldGuard/worlds/world/regions.yml": REGIONS}
    command = found(files, f"/rg flag spawn {rest}")
    assert (command.basis, command.nodes[1]) == ("known", f"worldguard.region.flag.flags.{part}.spawn")


@pytest.mark.parametrize(("version", "has_spark"), [("1.20.4", False), ("1.21.1", True)])
def test_paper_brings_spark(found, version, has_spark):
    files = {"version_history.json": f'{{"currentVersion":"1 (MC: {version})"}}'}
    if has_spark:
        assert found(files, "/spark tps").nodes == ("spark.tps",)
    else:
        with pytest.raises(NoNodeError):
            found(files, "/spark tps")


def test_a_proxys_commands_are_known_without_its_folder(tmp_path, run):
    root = lay_out(tmp_path, {"yaml-storage/groups/default.yml": "permissions: [bungeecord.command.kick]"})
    assert run("check", "default", "/gkick Kit", "-d", root / "yaml-storage", "--platform", "bungee").status == 0


def operator(level=4):
    return {"ops.json": json.dumps([{"uuid": PIP, "name": "Pip", "level": level}] if level else [])}


def default_group(*entries):
    return f"name: default\npermissions: [{', '.join(entries)}]\n"


@pytest.mark.parametrize(
    ("plugin", "text", "files", "granted"),
    [
        ("WorldEdit", "//set stone", {}, True),
        ("WorldEdit", "//set stone", operator(0), False),
        ("WorldEdit", "//set stone", {"plugins/WorldEdit/config.yml": "no-op-permissions: true"}, False),
        ("FastAsyncWorldEdit", "//copy", {}, True),
        (
            "FastAsyncWorldEdit",
            "//copy",
            {"plugins/FastAsyncWorldEdit/worldedit-config.yml": "no-op-permissions: on"},
            False,
        ),
        ("WorldGuard", "/rg define x", {}, True),
        ("WorldGuard", "/rg define x", {"plugins/WorldGuard/config.yml": "op-permissions: false"}, False),
        ("BentoBox", "/bentobox reload", {}, True),
        ("Towny", "/town new Elm", {}, False),
    ],
)
def test_some_plugins_let_an_operator_past_a_denial(tmp_path, opened, plugin, text, files, granted):
    more = installed(plugin, "7.3") | operator() | files
    engine = opened(paper_server(tmp_path, more=more, default=default_group("{'*': {value: false}}"))).engine
    answer = ask(engine, f"user:{PIP}", text)
    assert (answer.granted, answer.explanation.value) == (granted, False)
    assert (f"user:{PIP}" in [record.id for record, _ in WhoCan(engine, answer.command)]) is granted


def test_towny_lets_an_operator_past_its_own_default(tmp_path, opened):
    towny = {"plugins/Towny.jar!plugin.yml": "name: Towny\npermissions: {towny.command.town.new: {default: false}}"}
    answer = ask(opened(paper_server(tmp_path, more=towny | operator())).engine, f"user:{PIP}", "/town new Elm")
    assert (answer.granted, answer.explanation.value) == (True, False)


@pytest.mark.parametrize(("rank", "sure"), [("towny.command.town.*", False), ("towny.chat.town", True)])
def test_a_refusal_is_not_sure_where_a_towns_rank_may_give_the_node(tmp_path, opened, rank, sure):
    files = installed("Towny") | {"plugins/Towny/settings/townyperms.yml": f"towns: {{mayor: [{rank}]}}"}
    answer = ask(opened(paper_server(tmp_path, more=files)).engine, f"user:{PIP}", "/town kick Kit")
    assert (answer.granted, answer.is_sure) == (False, sure)


@pytest.mark.parametrize(
    ("asks", "level", "entries", "text", "granted"),
    [
        (False, 0, ["essentialcommands.randomteleport"], "/rtp", False),
        (False, 2, ["{essentialcommands.randomteleport: {value: false}}"], "/rtp", True),
        (False, 2, [], "/warp set shop", False),
        (False, 0, [], "/back", True),
        (True, 0, ["essentialcommands.randomteleport"], "/rtp", True),
        (True, 0, [], "/back", False),
        (True, 2, [], "/rtp", True),
        (True, 2, [], "/warp set shop", False),
        (True, 4, ["{essentialcommands.randomteleport: {value: false}}"], "/rtp", False),
    ],
)
def test_essential_commands_goes_by_operator_levels(tmp_path, opened, asks, level, entries, text, granted):
    files = {
        "config/luckperms/luckperms.conf": 'storage-method="yaml"',
        "config/EssentialCommands.properties": f"use_permissions_api={asks}",
        "mods/ec.jar!fabric.mod.json": '{"id": "essential_commands"}',
        "mods/luckperms/yaml-storage/groups/default.yml": default_group(*entries),
        f"mods/luckperms/yaml-storage/users/{PIP}.yml": f"uuid: {PIP}\nname: Pip\nparents: [default]",
    }
    lay_out(tmp_path, files | operator(level))
    answer = ask(opened(tmp_path).engine, f"user:{PIP}", text)
    assert (answer.granted, answer.is_sure) == (granted, True)


REGION_COUNTS = "regions: {max-region-count-per-player: {default: 5, novice: 2, vip: 9}}"


@pytest.mark.parametrize(
    ("plugin", "config", "entries", "name", "value"),
    [
        ("HuskHomes", "", ["huskhomes.max_homes.2", "huskhomes.max_homes.3"], "homes", 3),
        ("HuskHomes", "general: {stack_permission_limits: true}", ["'huskhomes.max_homes.{2,3}'"], "homes", 15),
        ("nucleus", "", [], "homes", 1),
        ("nucleus", "", ["meta.home-count.4"], "homes", 4),
        ("nucleus", "", ["meta.home-count.-1"], "homes", 1),
        ("nucleus", "", ["meta.home-count.4", "nucleus.home.set.unlimited"], "homes", None),
        ("WorldGuard", "", [], "regions", 7),
        ("WorldGuard", REGION_COUNTS, ["group.*"], "regions", 5),
        ("WorldGuard", REGION_COUNTS, ["group.novice"], "regions", 2),
        ("WorldGuard", REGION_COUNTS, ["group.novice", "group.vip"], "regions", 9),
        ("WorldGuard", REGION_COUNTS, ["worldguard.region.unlimited"], "regions", None),
    ],
)
def test_a_plugins_limit(tmp_path, opened, plugin, config, entries, name, value):
    files = installed(plugin) | {f"plugins/{plugin}/config.yml": config}
    groups = {"default": default_group(*entries), "novice": "name: novice", "vip": "name: vip"}
    engine = opened(paper_server(tmp_path, more=files, **groups)).engine
    assert ask(engine, f"user:{PIP}", f"limit:{name}").allowance.value == value


@pytest.mark.parametrize(("backend", "granted"), [("staff", False), ("lobby", True), ("other", True)])
def test_a_restricted_backend_needs_its_node(tmp_path, opened, backend, granted):
    files = {
        "modules.yml": "version: 2",
        "config.yml": "listeners: []\nservers: {staff: {restricted: true}, lobby: {restricted: false}}",
        "plugins/LuckPerms/config.yml": "storage-method: yaml",
        "plugins/LuckPerms/yaml-storage/groups/default.yml": default_group("bungeecord.command.server"),
    }
    lay_out(tmp_path, files)
    assert ask(opened(tmp_path).engine, "group:default", f"/server {backend}").granted is granted


def test_a_stacked_limit_is_raised_by_the_least_number_not_yet_held(tmp_path, opened):
    files = installed("HuskHomes") | {"plugins/HuskHomes/config.yml": "general: {stack_permission_limits: true}"}
    engine = opened(paper_server(tmp_path, more=files, default=default_group("huskhomes.max_homes.1"))).engine
    assert [cure.node for cure in ask(engine, f"user:{PIP}", "limit:homes").gates[0].cures] == ["huskhomes.max_homes.2"]


def essentials(version):
    return {"plugins/Essentials.jar!plugin.yml": f"name: Essentials\nversion: '{version}'\ncommands: {{god: {{}}}}\n"}


@pytest.mark.parametrize(
    ("of_essentials", "of_worldguard", "config", "node", "basis"),
    [
        ("2.20.1", "7.0.9", "", "worldguard.god", "known"),
        ("2.20.1", "7.0.9", "overridden-commands: [god]", "essentials.god", "likely"),
        ("2.20.1", "7.0.7", "", "essentials.god", "likely"),
        ("2.18.2", "7.0.9", "", "essentials.god", "likely"),
    ],
)
def test_essentials_hands_over_to_what_it_finds(found, of_essentials, of_worldguard, config, node, basis):
    files = essentials(of_essentials) | installed("WorldGuard", of_worldguard)
    command = found(files | {"plugins/Essentials/config.yml": config}, "/god")
    assert (command.node, command.basis) == (node, basis)


@pytest.mark.parametrize(
    ("maker", "file", "content", "text", "plugin", "basis"),
    [
        ("DeluxeMenus", "config.yml", "gui_menus: {a: {open_command: god}}", "/god", "DeluxeMenus", "known"),
        ("DeluxeMenus", "config.yml", "gui_menus: {a: {open_command: god}}", "/god on", "Essentials", "known"),
        (
            "DeluxeMenus",
            "config.yml",
            "gui_menus: {a: {open_command: god, register_command: true}}",
            "/god",
            "Essentials",
            "likely",
        ),
        ("Skript", "scripts/a.sk", "command /god:", "/god on", "Skript", "known"),
        ("Skript", "scripts/a.sk", "command /god:", "/essentials:god", "Essentials", "known"),
        ("Skript", "scripts/a.sk", "command /deity:\n  aliases: god", "/god", "Essentials", "likely"),
    ],
)
def test_a_menu_or_a_script_may_take_a_label_over(found, maker, file, content, text, plugin, basis):
    command = found(essentials("2.20.1") | installed(maker) | {f"plugins/{maker}/{file}": content}, text)
    assert (command.plugin, command.basis) == (plugin, basis)
