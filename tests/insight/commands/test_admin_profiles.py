"""The profiles for holograms, NPCs, maps, moderation and admin tools, each asked on its irregular cases."""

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
        ("LiteBans", "2.11.5", "/warnlist Kit", "litebans.warnings litebans.warnings.self"),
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
        ("Chatty", "2.19.5", "/clearchat all", "chatty.command.clearchat.all chatty.command.clearchat"),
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
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, needs):
    command = found(installed(plugin, version), text)
    assert (command.plugin, command.basis, needs_of(command)) == (plugin, "known", needs)


def test_chattys_aliases_come_from_its_config(found):
    config = {"plugins/Chatty/config.yml": "pm: {commands: {msg: {enable: true, aliases: [dm]}}}"}
    assert needs_of(found(installed("Chatty", "2.19.5") | config, "/dm Kit hi")) == "chatty.command.msg"


def test_a_date_for_a_version_is_an_old_realscoreboard(found):
    command = found(installed("RealScoreboard", "25-12-2019 Build 1"), "/rsb reload")
    assert (command.basis, needs_of(command)) == ("likely", "realscoreboard.reload")
