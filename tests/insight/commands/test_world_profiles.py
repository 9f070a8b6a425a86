"""The profiles of plugins for land, teams, teleports, logins and games."""

import pytest

from permtui.insight.commands.resolving import find_command
from permtui.insight.sender import Sender
from tests.insight.commands.test_shipped_profiles import installed
from tests.support.files import PIP, paper_server


@pytest.fixture
def found(tmp_path, opened):
    def find(files, text):
        engine = opened(paper_server(tmp_path, more=files)).engine
        return find_command(engine.data, text, sender=Sender(engine, engine.data.record(f"user:{PIP}")))

    return find


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("AdvancedPortals", "0.9.3", "/ap wand", "advancedportals.portal advancedportals.portalcommand"),
        ("AdvancedPortals", "2.6.1", "/aportals wand", "advancedportals.portal.selector advancedportals.portal"),
        ("AdvancedTeleport", "6.1.1", "/home farm", "at.member.home"),
        ("AdvancedTeleport", "6.1.1", "/rtp end", "at.member.tpr at.member.tpr.other"),
        ("AuthMe", "5.6.0", "/authme cp Kit x", "authme.admin.changepassword"),
        ("AuthMe", "6.0.0", "/2fa code 1", ""),
        ("BedWars", "0.2.44", "/bedwars reload", "bw.admin"),
        ("BedWars1058", "25.2", "/bw enableArena x", "bw.enablerotation"),
        ("BetterRTP", "3.6.13", "/wild", "betterrtp.use"),
        ("BetterRTP", "3.1.0", "/rtp world end", "betterrtp.world betterrtp.use betterrtp.world.end"),
        ("BetterTeams", "5.1.2", "/teama money add Elm 5", "betterteams.admin.money.add"),
        ("BetterTeams", "5.1.2", "/team deposit 5", "betterteams.balance"),
        ("DeluxeHub", "3.5.4", "/dhub open selector", "deluxehub.command.openmenu"),
        ("Duels", "3.5.3", "/duel Kit", "duels.duel"),
        ("Duels", "3.5.3", "/1v1 stats Kit", "duels.stats.others duels.stats duels.duel"),
        ("Factions", "1.6.9.5-U0.5.25", "/f claim 3", "factions.claim factions.claim.radius"),
        ("Factions", "1.6.9.5-4.1.4", "/f peaceful Elm", "factions.setpeaceful"),
        ("Factions", "2.14.0", "/f claim one", "factions.claim.one factions.claim factions.basecommand"),
        ("GriefPrevention", "16.18", "/abandonallclaims", "griefprevention.claims"),
        ("GriefPrevention", "16.18.4", "/abandonallclaims", "griefprevention.abandonallclaims"),
        ("GriefPrevention", "18.0.0", "/claimlist Kit", "griefprevention.claims griefprevention.claimslistother"),
        ("GSit", "1.2.4", "/gsitrl", "gsit.gsitreload"),
        ("GSit", "1.9.5", "/sit toggle", "gsit.sittoggle"),
        ("IridiumSkyblock", "3.2.9", "/island bank give Kit money 5", "iridiumskyblock.bank.give"),
        ("IridiumSkyblock", "4.1.5", "/is bank give Kit money 5", "iridiumskyblock.bank.modify"),
        ("LoginSecurity", "3.3.0", "/login x", ""),
        ("LWC", "2.4.1", "/lock", "lwc.create.private"),
        ("LWC", "2.4.1", "/lwc -a purge Kit", "lwc.admin.purge"),
        ("MobArena", "0.109", "/ma j", "mobarena.use.join"),
        ("Multiverse-Inventories", "4.2.1", "/mvinvaw end main", "multiverse.inventories.addworld"),
        ("Multiverse-Inventories", "5.3.2", "/mvinv add-worlds main end", "multiverse.inventories.addworlds"),
        ("Multiverse-NetherPortals", "5.0.4", "/mvnp list", "multiverse.netherportals.show"),
        ("Multiverse-Portals", "4.2.3", "/mvps gate", "multiverse.portal.select"),
        ("Multiverse-Portals", "5.2.1", "/mvp select gate", "multiverse.portal.select multiverse.portal.create"),
        ("MultiWorld", "1.7.7", "/mw list", "multiworld.command.world.list multiworld.command.world"),
        ("MultiWorld", "5.2.8", "/mw list", "multiworld.command.list"),
        ("My_Worlds", "2.0.1", "/mw denyspawn creeper", "myworlds.world.spawning"),
        ("OpeNLogin", "1.6.7", "/reg x x", "openlogin.command.register"),
        ("Parkour", "6.6", "/parkour join tower", ""),
        ("ProtectionStones", "2.10.6", "/ps add Kit", "protectionstones.members"),
        (
            "ProtectionStones",
            "2.10.6",
            "/ps flag -g all pvp deny",
            "protectionstones.flags protectionstones.flags.edit.pvp",
        ),
        ("RedProtect", "8.1.3", "/rp am Kit", "redprotect.command.addmember"),
        ("Residence", "6.0.3", "/res limits Kit", "residence.command.limits residence.command.limits.others"),
        ("SimpleClans", "2.19.2", "/clan profile", "simpleclans.member.profile"),
        ("SimpleClans", "2.19.2", "/clan profile elm", "simpleclans.anyone.profile"),
        ("UltimateTeams", "5.0.1", "/team invite Kit", "ultimateteams.team.invite.send ultimateteams.player"),
        ("WorldBorder", "1.9.10", "/wb end setcorners 0 0 9 9", "worldborder.set"),
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, nodes):
    command = found(installed(plugin, version), text)
    first_choices = [need.nodes[0] for need in command.needs]
    assert (command.plugin, command.basis, first_choices) == (plugin, "known", nodes.split())


@pytest.mark.parametrize(
    ("plugin", "version", "file", "content", "text", "nodes"),
    [
        (
            "BentoBox",
            "3.14",
            "addons/AOneBlock/config.yml",
            "aoneblock: {command: {island: is}}",
            "/is go",
            "aoneblock.island.home aoneblock.island",
        ),
        (
            "BentoBox",
            "3.14",
            "addons/CaveBlock/config.yml",
            "caveblock: {command: {cave: cave cb}}",
            "/cb level",
            "caveblock.island.level caveblock.island",
        ),
        (
            "DeluxeHub",
            "3.5.4",
            "commands.yml",
            "custom_commands: {wipe: {permission: hub.wipe, aliases: [ci]}}",
            "/ci",
            "hub.wipe",
        ),
        ("GSit", "1.0.6", "config.yml", "Options: {check-feature-permissions: false}", "/lay", ""),
        (
            "Parkour",
            "7.2.5",
            "config.yml",
            "OnJoin: {PerCoursePermission: true}",
            "/pa join tower",
            "parkour.course.tower",
        ),
        ("ProtectionStones", "2.10.6", "config.toml", 'base_command = "stone"', "/stone home", "protectionstones.home"),
        ("ProtectionStones", "2.10.6", "config.toml", 'aliases = ["plot"]', "/plot home", "protectionstones.home"),
    ],
)
def test_a_setting_gives_a_label_or_a_need(found, plugin, version, file, content, text, nodes):
    command = found(installed(plugin, version) | {f"plugins/{plugin}/{file}": content}, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "version", "text", "node"),
    [
        ("Factions", "3.3.3", "/f create Elm", "factions.create"),
        ("Lands", "7.18.10", "/land trust Kit", "lands.command.trust"),
        ("nLogin", "2.0.14", "/nlogin unban Kit", "nlogin.command.nlogin.unban"),
    ],
)
def test_what_was_not_read_in_code_is_only_likely(found, plugin, version, text, node):
    command = found(installed(plugin, version), text)
    assert (command.basis, command.nodes[0]) == ("likely", node)
