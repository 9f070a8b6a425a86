"""The profiles for holograms, NPCs, maps, moderation and admin tools, each asked on its irregular cases."""

import pytest

from permtui.insight.commands.command import UnknownCommandError
from tests.insight.commands.test_shipped_profiles import installed


def needs_of(command):
    """Return the needs as `a|b c`, for a or b, and c."""
    return " ".join("|".join(need.nodes) for need in command.needs)


@pytest.mark.parametrize(
    ("plugin", "version", "text", "needs"),
    [
        ("HolographicDisplays", "2.4.9", "/hd remove sign", "holograms.delete"),
        ("HolographicDisplays", "3.0.4", "/hd addLine sign Hi", "holographicdisplays.command.addline"),
        ("FancyHolograms", "2.3.3", "/holo edit sign position", "fancyholograms.admin"),
        (
            "FancyHolograms",
            "2.8",
            "/holo edit sign position",
            "fancyholograms.hologram.edit.move_here fancyholograms.admin",
        ),
        ("FancyNpcs", "2.0.11", "/npc skin guide Kit", "fancynpcs.npc.skin|fancynpcs.npc.* fancynpcs.npc"),
        ("FancyNpcs", "2.9.2", "/npc action guide any_click move_up 2", "fancynpcs.command.npc.action.moveup"),
        ("ServersNPC", "4.8", "/znpcs lines 1 Hi", "znpcs.cmd.lines"),
        ("ZNPCsPlus", "1.0.8", "/znpcs list", "znpcs.cmd.list"),
        ("ZNPCsPlus", "2.0.0", "/znpcs list", "znpcsplus.command.npc"),
        ("dynmap", "3.7", "/dynmap hide", "dynmap.hide.self"),
        ("dynmap", "3.7", "/dynmap hide Kit", "dynmap.hide.others"),
        ("Geyser-Spigot", "2.1.2", "/geyser reload", "geyser.command.reload geyser.command"),
        ("Geyser-Spigot", "2.8.2", "/geyser reload", "geyser.command.reload"),
        ("ViaVersion", "4.8.1", "/viaver list", "viaversion.admin"),
        ("ViaVersion", "5.4.1", "/viaver list", "viaversion.admin.list|viaversion.admin viaversion.command"),
        ("PlugMan", "2.1.7", "/plugman reload Orbit", "plugman.reload plugman.help"),
        ("PlugManX", "2.3.7", "/plugman reload *", "plugman.reload.all plugman.reload plugman.help"),
        ("PlugManX", "3.0.4", "/plm reload Orbit", "plugman.reload"),
        ("ClearLag", "3.2.2", "/lagg killmobs", "lagg.killmobs"),
        ("DiscordSRV", "1.30", "/discordsrv link", "discordsrv.link discordsrv.discord"),
        ("DiscordSRV", "1.30", "/discord unlink Kit", "discordsrv.linked.others discordsrv.unlink discordsrv.discord"),
        ("GrimAC", "2.3.67", "/gl 3", "grim.log"),
        ("SuperVanish", "6.2", "/v on", "sv.use"),
        ("SuperVanish", "6.2", "/v Kit", "sv.others"),
        ("AdvancedBan", "2.3.0", "/banip Kit", "ab.ipban.perma"),
        ("LiteBans", "2.11.5", "/warnlist", "litebans.warnings.self"),
        ("OpenInv", "4.4.7", "/oe Kit", "openinv.openender openinv.openenderall"),
        ("OpenInv", "5.0.0", "/silent", "openinv.container.silent"),
        ("InvSeePlusPlus", "0.29.4", "/esee Kit", "invseeplusplus.endersee.view"),
        ("ajLeaderboards", "2.7.0", "/ajlb signs list", "ajleaderboards.use"),
        ("voicechat", "2.6.6", "/voicechat invite Kit", ""),
        ("BlueMap", "5.5", "/bluemap force-update world", "bluemap.update.force"),
        ("BlueMap", "5.6", "/bluemap force-update world", "bluemap.update"),
        ("ProtocolLib", "5.4.0", "/protocol dump", "protocol.admin"),
        ("InventoryRollbackPlus", "1.6.9", "/irp restore Kit", "inventoryrollbackplus.viewbackups"),
        ("SimpleScore", "3.12.5", "/sb toggle off", "simplescore.cmd.toggle"),
        ("SimpleScore", "3.12.5", "/sb force Kit lobby", "simplescore.cmd.force.other simplescore.cmd.force"),
        ("RealScoreboard", "1.5.7", "/rsb reload", "realscoreboard.admin"),
        ("SternalBoard", "2.3.0", "/board toggle", "sternalboard.toggle"),
        ("ArmorStandTools", "4.4.6", "/ascmd add 0 0 console say hi", "astools.ascmd.add.console"),
        ("VoxelSniper", "5.171.0", "/b ball", "voxelsniper.sniper"),
        ("FastAsyncVoxelSniper", "2.9.1", "/b bb", "voxelsniper.brush.blendball"),
        ("FastAsyncVoxelSniper", "3.2.5", "/b 5", "voxelsniper.sniper"),
        ("ItemJoin", "6.1.7", "/ij getAll Kit", "itemjoin.get.others|itemjoin.all"),
        ("Plan", "5.8", "/plan inspect Kit", "plan.player.self plan.command plan.player.other"),
        ("squaremap", "1.3.15", "/map hide Kit", "squaremap.command.hide.others"),
        ("Sentinel", "2.9.4", "/sentinel chaseclose", "sentinel.chase|citizens.admin sentinel.basic"),
        ("MiniMOTD", "2.0.11", "/minimotd reload", "minimotd.admin"),
        ("InteractiveChat", "2026.1.1", "/ic mentiontoggle", "interactivechat.mention.toggle"),
        ("goBrush", "", "/gb r", "gobrush.admin gobrush.use"),
        ("goPaint", "", "/gp size 5", "gopaint.use"),
        ("ConditionalEvents", "4.53.2", "/ce reload", "conditionalevents.admin"),
        ("Maintenance", "5.0.0", "/mt on", "maintenance.toggle|maintenance.admin maintenance.command"),
        ("ChatManager", "3.7.7", "/togglementions", "chatmanager.toggle.mentions"),
        ("ChatManager", "4.0.4", "/togglementions", "chatmanager.toggle.togglementions"),
        ("ChestCommands", "4.0.4", "/cc reload", "chestcommands.command.reload"),
        ("CommandPanels", "3.20.0.2", "/cpu Kit", "commandpanel.refresh"),
        ("CommandPanels", "4.2.1", "/pa reload", "commandpanels.command.reload commandpanels.command"),
        ("LPC", "3.6.0", "/lpc reload", "lpc.reload"),
        ("ChatEx", "3.0.1", "/chatex clear", "chatex.clear"),
        ("AdvancedBan", "2.3.0", "/warns 2", "ab.warns.own"),
        ("AdvancedBan", "2.3.0", "/warns Kit 2", "ab.warns.other"),
        ("ItemJoin", "6.1.7", "/ij get compass 5", "itemjoin.get|itemjoin.all"),
        ("ItemJoin", "6.1.7", "/ij get compass Kit 5", "itemjoin.get.others|itemjoin.all"),
        ("OpenInv", "5.0.0", "/oi Pip", "openinv.inventory.open.self openinv.access.online|openinv.access.offline"),
        ("OpenInv", "5.0.0", "/oi Kit", "openinv.inventory.open.other openinv.access.online|openinv.access.offline"),
        ("OpenInv", "4.4.7", "/oi Pip", "openinv.openself openinv.openinv"),
        ("SimpleScore", "3.8.1", "/sb reload", "simplescore.reload"),
        ("SimpleScore", "4.2.0", "/sb info Kit", "simplescore.cmd.info.other simplescore.cmd.info"),
        ("LPC", "3.7.1", "/lpc clear", "lpc.clearchat"),
        ("GrimAC", "2.3.72", "/grim brands", "grim.brand"),
        ("Citizens", "2.0.24", "/npc2 skin Kit", "citizens.npc.skin|citizens.admin"),
        ("Citizens", "2.0.39", "/npc skin Kit", "citizens.npc.skin|citizens.admin citizens.npc.help"),
        ("SkinsRestorer", "15.4", "/skin clear Kit", "skinsrestorer.command.clear.other"),
        ("SkinsRestorer", "15.0.7", "/sr reload", "skinsrestorer.admincommand.reload skinsrestorer.admincommand"),
        ("TAB", "3.3.2", "/tab announce bar vote 5", "tab.announce.bar|tab.admin"),
        ("TAB", "4.1.8", "/tab scoreboard", "tab.scoreboard.toggle|tab.admin"),
        ("TAB", "4.1.8", "/tab nametag toggle Kit", "tab.nametag.toggle.other|tab.admin"),
        ("TAB", "5.2.5", "/tab nametag hide Kit", "tab.nametag.visibility.other|tab.admin"),
        ("TAB", "5.2.5", "/tab nametag hide Kit Pip", "tab.nametag.visibility|tab.admin"),
        ("DeluxeMenus", "1.14.0", "/dm open shop Pip", "deluxemenus.open.others deluxemenus.open"),
        ("PlaceholderAPI", "2.10.6", "/papi unregister vault", "placeholderapi.register"),
        ("Chunky", "1.2.10", "/chunky shape circle", "chunky.chunky"),
        ("Chunky", "1.4.40", "/cy start", "chunky.command.start chunky.command"),
        ("AxiomPaper", "5.0.4", "/axiompaperdebug", "axiom.debug|axiom.all"),
        ("BanManager", "7.11.0", "/pardon Kit", "bm.command.unban"),
        ("BanManager", "7.11.0", "/bminfo Kit", "bm.command.bminfo.others bm.command.bminfo"),
        ("CarbonChat", "3.0.0", "/nick player Kit reset", "carbon.nickname.others.set"),
        ("CitizensCMD", "2.5.1", "/npcmd add console spawn", "citizenscmd.add"),
        ("CommandWhitelist", "2.11.0", "/cw add default home", "commandwhitelist.admin"),
        ("DriveBackupV2", "1.8.1", "/drivebackup test ftp", "drivebackup.backup"),
        ("HoloMobHealth", "2.0.7", "/hmh toggle Kit", "holomobhealth.toggle holomobhealth.toggle.others"),
        ("LibertyBans", "1.1.3", "/ban Kit", "libertybans.ban.do.target.uuid libertybans.commands"),
        ("LibertyBans", "1.1.3", "/libertybans unmuteip Kit", "libertybans.mute.undo.target.ip libertybans.commands"),
        ("Prism", "3.10", "/pr ex", "prism.extinguish"),
        ("Scoreboard-revision", "R4 1.2", "/sb off", "scoreboard.toggle"),
        ("ServerUtils", "3.5.4", "/su uwp Orbit", "serverutils.watchplugin"),
        ("StaffPlus", "3.3.7.1", "/notes Kit", "staff.examine"),
        ("StaffPlusPlus", "26.1.2", "/staff", "staff.mode.mode"),
        ("TitleManager", "2.3.6", "/tm sb toggle", "titlemanager.command.scoreboard"),
        ("VentureChat", "3.8.0", "/mpa Kit", "venturechat.mute"),
        ("WorldEditSUI", "1.8.0", "/wesui toggle", "wesui.command.toggle wesui.command"),
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, needs):
    command = found(installed(plugin, version), text)
    assert (command.plugin, command.basis, needs_of(command)) == (plugin, "known", needs)


@pytest.mark.parametrize(
    ("plugin", "version", "file", "settings", "text", "needs"),
    [
        (
            "Chatty",
            "2.19.5",
            "config.yml",
            "pm: {commands: {msg: {enable: true, aliases: [dm]}}}",
            "/dm Kit hi",
            "chatty.command.msg",
        ),
        (
            "ChestCommands",
            "4.0.4",
            "menu/shop.yml",
            "menu-settings: {name: Shop}",
            "/cc open shop",
            "chestcommands.command.open chestcommands.open.shop.yml",
        ),
        (
            "CarbonChat",
            "3.0.0",
            "command-settings.conf",
            'settings { "carbon:reply" { enabled=false } }',
            "/w Kit hi",
            "carbon.whisper.message",
        ),
        (
            "LibertyBans",
            "1.1.3",
            "config.yml",
            "commands: {use-composite-victims-by-default: true}",
            "/mute Kit",
            "libertybans.mute.do.target.both libertybans.commands",
        ),
        (
            "ServerUtils",
            "3.5.4",
            "commands.json",
            '{"commands": {"serverutils": {"subcommands": {"reload": {"permission": "crew.reload"}}}}}',
            "/su reload",
            "crew.reload",
        ),
        (
            "StaffPlusPlus",
            "26.1.2",
            "configuration/permissions.yml",
            "freeze: crew.freeze",
            "/freeze Kit",
            "crew.freeze",
        ),
        ("VentureChat", "3.8.0", "config.yml", "broadcast: {permissions: None}", "/bc hi", ""),
    ],
)
def test_a_plugins_file_gives_the_label_or_the_node(found, plugin, version, file, settings, text, needs):
    command = found(installed(plugin, version) | {f"plugins/{plugin}/{file}": settings}, text)
    assert (command.plugin, command.basis, needs_of(command)) == (plugin, "known", needs)


@pytest.mark.parametrize(
    ("plugin", "version", "file", "settings", "text"),
    [
        ("CarbonChat", "3.0.0", "command-settings.conf", 'settings { "carbon:reply" { enabled=false } }', "/r hi"),
        ("Chatty", "2.19.5", "config.yml", "spy: {enable: false}", "/spy"),
        ("FancyHolograms", "2.8", "config.yml", "register_commands: false", "/holo list"),
        ("FancyNpcs", "2.9.2", "config.yml", "register_commands: false", "/npc list"),
        ("LibertyBans", "1.1.3", "config.yml", "commands: {aliases: [ban]}", "/mute Kit"),
        ("SkinsRestorer", "15.4", "config.yml", "commands: {disableSkinCommand: true}", "/skin Kit"),
        ("VentureChat", "3.8.0", "commands.yml", "commands: {party: {enabled: false}}", "/party host"),
    ],
)
def test_a_setting_takes_the_command_away(found, plugin, version, file, settings, text):
    with pytest.raises(UnknownCommandError):
        found(installed(plugin, version) | {f"plugins/{plugin}/{file}": settings}, text)


@pytest.mark.parametrize(
    ("plugin", "version", "text", "needs"),
    [
        (
            "ChestCommands",
            "4.0.4",
            "/cc open shop.yml",
            "chestcommands.command.open chestcommands.open.shop.yml|chestcommands.open.shop.yml.yml",
        ),
        ("CommandPanels", "3.20.0.2", "/cp shop", "commandpanel.panel.default"),
        ("ezEdits", "", "//eztexture flow", "ezedits.texture.surfaceflow"),
        ("FancyHolograms", "3.0.0", "/holo create text sign", "fancyholograms.admin"),
        ("SkinsRestorer", "13.3", "/skin set Kit", "skinsrestorer.playercmds"),
    ],
)
def test_what_a_profile_cannot_settle_is_only_likely(found, plugin, version, text, needs):
    command = found(installed(plugin, version), text)
    assert (command.basis, needs_of(command)) == ("likely", needs)


def test_another_plugin_named_maintenance_gets_no_profile(found):
    with pytest.raises(UnknownCommandError):
        found({"plugins/Maintenance.jar!plugin.yml": "name: Maintenance\nmain: org.example.Main\n"}, "/mt on")


def test_a_date_for_a_version_is_an_old_realscoreboard(found):
    command = found(installed("RealScoreboard", "25-12-2019 Build 1"), "/rsb reload")
    assert (command.basis, needs_of(command)) == ("likely", "realscoreboard.reload")
