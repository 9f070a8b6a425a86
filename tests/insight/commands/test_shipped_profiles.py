"""The profiles that come with permtui, each asked through the resolver."""

import pytest

from permtui.insight.commands.command import NoNodeError
from permtui.insight.commands.resolving import find_command
from permtui.insight.sender import Sender
from permtui.model.plugins import Plugin
from permtui.storage.documents import strict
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


@pytest.fixture
def found(tmp_path, opened):
    def find(files, text):
        engine = opened(paper_server(tmp_path, more=files)).engine
        return find_command(engine.data, text, sender=Sender(engine, engine.data.record(f"user:{PIP}")))

    return find


def versions_of(path):
    versions = strict.parse_own(path.read_bytes()).get("versions")
    return [key.text for key, _ in strict.pairs(versions, "versions")] or [""]


@pytest.mark.parametrize(
    ("path", "version"),
    [(path, version) for path in sorted(SHIPPED.iterdir()) for version in versions_of(path)],
    ids=lambda value: getattr(value, "stem", value),
)
def test_every_alias_leads_to_a_command(path, version):
    profile = Profiles(lambda name: None).get(Plugin(path.stem, "", version=version))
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
        ("Citizens", "2.0.27", "/npc size 2", "citizens.npc.size"),
        ("Jobs", "5.2", "/jobs join miner", "jobs.command.join jobs.use jobs.join.miner"),
        ("TAB", "4.1", "/tab group vip tabprefix x", "tab.change.tabprefix"),
        ("DecentHolograms", "2.8.3", "/dh create x", "dh.admin"),
        ("DecentHolograms", "2.9", "/dh l add x", "dh.command.lines.add dh.command.lines"),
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
    ],
)
def test_a_regions_node_goes_by_the_players_role(found, text, basis, endings):
    files = installed("WorldGuard", "7.0.9") | {"plugins/WorldGuard/worlds/world/regions.yml": REGIONS}
    command = found(files, text)
    assert (command.basis, command.needs[0].nodes) == (basis, tuple(f"worldguard.region.info.{x}" for x in endings))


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
