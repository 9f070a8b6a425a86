"""The profiles of plugins for land, teams, teleports, logins and games."""

import pytest

from permtui.insight.commands.command import NoNodeError
from tests.insight.commands.test_shipped_profiles import installed


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("AdvancedPortals", "0.9.3", "/ap wand", "advancedportals.portal advancedportals.portalcommand"),
        ("AdvancedPortals", "2.6.1", "/aportals wand", "advancedportals.portal.selector advancedportals.portal"),
        ("AdvancedPortals", "0.5.8", "/ap wand", "advancedportals.portal"),
        ("AdvancedTeleport", "6.1.1", "/home farm", "at.member.home"),
        ("AdvancedTeleport", "6.1.1", "/rtp end", "at.member.tpr at.member.tpr.other"),
        ("AdvancedTeleport", "6.1.1", "/warp vip", "at.member.warp at.member.warp.vip"),
        ("ASkyBlock", "3.0.9.4", "/is go 2", "askyblock.island.sethome askyblock.island.create"),
        ("AuthMe", "5.6.0", "/authme cp Kit x", "authme.admin.changepassword"),
        ("AuthMe", "6.0.0", "/2fa code 1", ""),
        ("BedWars", "0.2.44", "/bedwars reload", "bw.admin"),
        ("BedWars1058", "25.2", "/bw enableArena x", "bw.enablerotation"),
        ("BedWars2023", "1.2.0", "/bedwars2023 delArena x", "bw.delete"),
        ("BentoBox", "3.14", "/bbox version", "bentobox.version bentobox.admin"),
        ("BetterRTP", "3.1.0", "/rtp world end", "betterrtp.world betterrtp.use betterrtp.world.end"),
        ("BetterRTP", "3.6.13", "/wild reload", "betterrtp.reload betterrtp.use"),
        ("BetterRTP", "3.6.13", "/wild", "betterrtp.use betterrtp.world.world"),
        ("BetterSleeping3", "3.0.4", "/bs s", "bettersleeping.status"),
        ("BetterSleeping4", "4.0.2", "/bs sleep", "bettersleeping.sleepcommand"),
        ("BetterTeams", "5.1.2", "/teama money add Elm 5", "betterteams.admin.money.add"),
        ("BetterTeams", "5.1.2", "/team deposit 5", "betterteams.balance"),
        ("ClaimChunk", "0.0.25", "/chunk revokeaccess Kit", "claimchunk.access"),
        ("CyberWorldReset", "0.6.4", "/cwr regen end", "cyberworldreset.admin.reset"),
        ("DeluxeHub", "3.5.4", "/dhub open selector", "deluxehub.command.openmenu"),
        ("Duels", "3.5.3", "/duel Kit", "duels.duel"),
        ("Duels", "3.5.3", "/1v1 stats Kit", "duels.stats.others duels.stats duels.duel"),
        (
            "FastLogin",
            "1.12",
            "/cracked Kit",
            "fastlogin.bukkit.command.cracked.other fastlogin.bukkit.command.cracked",
        ),
        ("GriefPrevention", "16.18", "/abandonallclaims", "griefprevention.claims"),
        ("GriefPrevention", "16.18.4", "/abandonallclaims", "griefprevention.abandonallclaims"),
        ("GriefPrevention", "18.0.0", "/claimlist Kit", "griefprevention.claims griefprevention.claimslistother"),
        ("GriefPrevention", "18.0.0", "/claimlist Pip", "griefprevention.claims griefprevention.claimslistother"),
        ("GSit", "2.4.4", "/sit", "gsit.sit"),
        ("Harbor", "1.6.4", "/harbor reload", "harbor.admin"),
        ("HuskClaims", "1.5.11", "/claim 5", "huskclaims.claim"),
        ("HuskClaims", "1.5.11", "/claims Kit", "huskclaims.command.claimslist huskclaims.command.claimslist.other"),
        ("HuskTowns", "3.1.5", "/t kick Kit", "husktowns.command.town.evict husktowns.command.town"),
        ("IridiumSkyblock", "3.2.9", "/island bank give Kit money 5", "iridiumskyblock.bank.give"),
        ("IridiumSkyblock", "4.1.5", "/is bank give Kit money 5", "iridiumskyblock.bank.modify"),
        ("Iris", "3.7.11", "/irs create x", "iris.all"),
        ("LoginSecurity", "3.3.0", "/login x", ""),
        ("LoginSecurity", "3.0.2", "/unregister", ""),
        ("LWC", "2.4.1", "/lock", "lwc.create.private"),
        ("LWC", "2.4.1", "/lwc -a purge Kit", "lwc.admin.purge"),
        ("LWC", "2.2.6", "/cremoveall", "lwc.remove"),
        ("LWC", "2.4.1", "/cremoveall", "lwc.removeall lwc.remove"),
        ("MobArena", "0.109", "/ma j", "mobarena.use.join"),
        ("Movecraft", "8.0.0", "/pilot Ship", "movecraft.commands.pilot movecraft.commands movecraft.ship.pilot"),
        ("Multiverse-Inventories", "4.2.1", "/mvinvaw end main", "multiverse.inventories.addworld"),
        ("Multiverse-Inventories", "5.3.2", "/mvinv add-worlds main end", "multiverse.inventories.addworlds"),
        ("Multiverse-NetherPortals", "5.0.4", "/mvnp list", "multiverse.netherportals.show"),
        ("Multiverse-Portals", "4.2.3", "/mvps gate", "multiverse.portal.select"),
        ("Multiverse-Portals", "5.2.1", "/mvp select gate", "multiverse.portal.select multiverse.portal.create"),
        ("My_Worlds", "2.0.1", "/mw denyspawn creeper", "myworlds.world.spawning"),
        ("OpeNLogin", "1.6.7", "/reg x x", "openlogin.command.register"),
        ("Parkour", "6.6", "/parkour join tower", ""),
        ("PerWorldInventory", "2.3.2", "/pwi group aw main end", "perworldinventory.command.groups.modify"),
        ("ProtectionStones", "2.10.6", "/ps add Kit", "protectionstones.members"),
        (
            "ProtectionStones",
            "2.10.6",
            "/ps flag -g all pvp deny",
            "protectionstones.flags protectionstones.flags.edit.pvp",
        ),
        ("ProtectionStones", "2.9.1", "/ps unclaim x", "protectionstones.unclaim"),
        ("RedProtect", "8.1.3", "/rp am Kit", "redprotect.command.addmember"),
        ("Residence", "6.0.3", "/res limits Kit", "residence.command.limits residence.command.limits.others"),
        ("Residence", "6.0.3", "/res list 12", "residence.command.list"),
        ("SetHome", "6", "/home", ""),
        ("SetHomes", "1.3.1", "/sh farm", "homes.sethome"),
        ("SetSpawn", "4.3", "/spawn Kit", "spawn.others spawn.spawn"),
        ("SimpleClans", "2.19.2", "/clan profile", "simpleclans.member.profile"),
        ("SimpleClans", "2.19.2", "/clan profile elm", "simpleclans.anyone.profile"),
        ("SimpleRTP", "2.5", "/wild", ""),
        ("SimpleTpa", "7.3", "/back Kit", "simpletpa.back.others"),
        ("Skywars", "5.6.33", "/sw leave", "sw.quit"),
        ("sleep-most", "5.3.0", "/sm enable", "sleepmost.enable"),
        ("Terra", "6.2.0", "/packs reload", "terra.packs.reload"),
        ("TNTRun_reloaded", "9.34", "/tr join", "tntrun.joinmenu"),
        ("UltimateTeams", "5.0.1", "/team invite Kit", "ultimateteams.team.invite.send ultimateteams.player"),
        ("UserLogin", "2.13.1", "/ul reload", "ul.reload"),
        ("WorldBorder", "1.9.10", "/wb set 100", "worldborder.set"),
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
        ("ClaimChunk", "0.0.25", "config.yml", "basic: {disablePermissions: true}", "/chunk claim", ""),
        ("DeluxeHub", "3.5.4", "commands.yml", "commands: {fly: {aliases: [f]}}", "/f", "deluxehub.command.fly"),
        (
            "IridiumSkyblock",
            "2.4.7",
            "commands.json",
            '{"homeCommand": {"permission": "iridiumskyblock."}}',
            "/is home",
            "",
        ),
        ("IridiumSkyblock", "2.4.7", "commands.json", '{"homeCommand": {"permission": "is.go"}}', "/is home", "is.go"),
        ("IridiumSkyblock", "3.2.9", "commands.yml", "reloadCommand: {permission: ''}", "/is reload", ""),
        (
            "IridiumSkyblock",
            "4.1.5",
            "commands.yml",
            "visitCommand: {permission: vip.visit}",
            "/is visit Kit",
            "vip.visit",
        ),
        (
            "SunLight",
            "3.17.0",
            "commands/ptp.yml",
            "LiteralNodes: {ptp_accept: {Aliases: 'tpyes,ok'}}",
            "/ok",
            "sunlight.ptp.command.accept",
        ),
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
        ("GriefDefender", "2.4", "/ut Kit", "griefdefender.user.claim.command.untrust.player"),
        ("Kingdoms", "1.17", "/k info", "kingdoms.command.show"),
        ("Lands", "7.18.10", "/land trust Kit", "lands.command.trust"),
        ("nLogin", "2.0.14", "/nlogin unban Kit", "nlogin.command.nlogin.unban"),
    ],
)
def test_what_was_not_read_in_code_is_only_likely(found, plugin, version, text, node):
    command = found(installed(plugin, version), text)
    assert (command.basis, command.nodes[0]) == ("likely", node)


@pytest.mark.parametrize(
    ("plugin", "main", "version", "text", "nodes"),
    [
        (
            "Duels",
            "com.meteordevelopments.duels.DuelsPlugin",
            "7.1",
            "/dp ls Kit",
            "duels.party.list.others duels.party",
        ),
        (
            "Factions",
            "com.massivecraft.factions.Factions",
            "2.14.0",
            "/f claim one",
            "factions.claim.one factions.claim factions.basecommand",
        ),
        (
            "Factions",
            "com.massivecraft.factions.Factions",
            "2.14.0",
            "/f create Elm",
            "factions.create factions.basecommand",
        ),
        (
            "Factions",
            "com.massivecraft.factions.FactionsPlugin",
            "1.6.9.5-U0.5.25",
            "/f claim 3",
            "factions.claim factions.claim.radius",
        ),
        ("Factions", "com.massivecraft.factions.FactionsPlugin", "4.1.4", "/f create Elm", "factions.create"),
        ("GSit", "dev.geco.gsit.GSitMain", "1.2.4", "/gsitrl", "gsit.gsitreload"),
        ("GSit", "dev.geco.gsit.GSitMain", "2.4.4", "/sit toggle", "gsit.sittoggle"),
        ("GSit", "dev.geco.gsit.GSitMain", "3.5.1", "/layback", "gsit.layback"),
        ("GSit", "me.gsit.main.GSitMain", "[6.0.4.1]", "/sit", "gsit.sitcommand"),
        (
            "MultiWorld",
            "com.dev7ex.multiworld.MultiWorldPlugin",
            "1.7.7",
            "/mw list",
            "multiworld.command.world.list multiworld.command.world",
        ),
        ("MultiWorld", "multiworld.MultiWorldPlugin", "5.2.8", "/mw list", "multiworld.command.list"),
    ],
)
def test_plugins_of_one_name_go_by_their_package(found, plugin, main, version, text, nodes):
    files = {
        f"plugins/{plugin}.jar!plugin.yml": f"name: {plugin}\nversion: '{version}'\nmain: {main}",
        "plugins/Duels/commands.yml": "commands: {party: {name: party, aliases: [dp]}}",
    }
    command = found(files, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "file", "content", "text"),
    [
        ("AdvancedTeleport", "config.yml", "use-homes: false", "/home farm"),
        ("AdvancedTeleport", "config.yml", "disabled-commands: [back]", "/back"),
        ("BentoBox", "addons/AOneBlock/config.yml", "aoneblock: {command: {island: ob}}", "/skyblock go"),
        ("DeluxeHub", "commands.yml", "commands: {fly: {enabled: false}}", "/fly"),
        ("nLogin", "config.yml", "commands: {unregister: {enabled: false, commands: [unregister]}}", "/unregister"),
        ("SimpleTpa", "config.yml", "disable-back-command: true", "/back"),
        ("SunLight", "commands/rtp.yml", "LiteralNodes: {rtp: {Enabled: false}}", "/wild"),
        ("SunLight", "modules.yml", "Modules: {homes: {Enabled: false}}", "/home"),
    ],
)
def test_a_command_that_is_turned_off_has_no_node(found, plugin, file, content, text):
    with pytest.raises(NoNodeError):
        found(installed(plugin) | {f"plugins/{plugin}/{file}": content}, text)
