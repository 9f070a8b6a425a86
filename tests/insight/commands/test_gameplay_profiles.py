"""The profiles of plugins for mobs, items, skills and quests, in the cases that follow no pattern."""

import pytest

from permtui.insight.commands.resolving import find_command
from tests.insight.commands.test_shipped_profiles import installed
from tests.support.files import paper_server


@pytest.fixture
def found(tmp_path, opened):
    def find(files, text):
        return find_command(opened(paper_server(tmp_path, more=files)).engine.data, text)

    return find


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("ItemEdit", "3.7.8", "/ie durability 5", "itemedit.itemedit.damage"),
        ("ItemEdit", "3.7.8", "/ie lore paste", "itemedit.itemedit.lore.copy itemedit.itemedit.lore"),
        ("ItemTag", "3.7.5", "/it flag", "itemtag.itemtag.flag"),
        ("EliteMobs", "8.7.16", "/em setup", "elitemobs.*"),
        ("EliteMobs", "10.7.2", "/em setup", "elitemobs.setup"),
        ("EliteMobs", "10.7.2", "/em quest complete", "elitemobs.quest.complete.force"),
        ("EliteMobs", "10.7.2", "/em quest complete 7", "elitemobs.quest.complete"),
        ("mcMMO", "2.2", "/party leave", "mcmmo.commands.party.quit mcmmo.commands.party"),
        ("mcMMO", "2.2", "/addxp mining 5", "mcmmo.commands.addxp"),
        ("AuraSkills", "2.3", "/abtoggle", "auraskills.command.abtoggle"),
        ("AuraSkills", "2.3", "/mining", ""),
        ("AureliumSkills", "Beta 1.3.21", "/sk armor modifier add", "aureliumskills.armor.modifier.add"),
        ("Slimefun", "DEV - 1104", "/sf give Kit x", "slimefun.cheat.items"),
        ("ExcellentEnchants", "3.6.5", "/eenchants list", "excellentenchants.command.list"),
        ("LevelledMobs", "3.15.3 b834", "/lm egg", "levelledmobs.command.spawneregg levelledmobs.command"),
        ("LevelledMobs", "4.5.3", "/lm info", "levelledmobs.command.info.info levelledmobs.command.levelledmobs"),
        ("LibsDisguises", "10.0.44", "/und", "libsdisguises.undisguise libsdisguises.seecmd.undisguise"),
        ("ItemsAdder", "4.0.15", "/emoji", "ia.user.image.gui"),
        ("Oraxen", "1.214.0", "/o inv", "oraxen.command.inventory.view oraxen.command"),
        ("Quests", "3.13.3", "/q a reload", "quests.admin quests.command"),
        ("Quests", "3.16.1", "/quest c mining", "quests.command.category quests.command"),
        ("Quests", "5.3.2-b1", "/quest mining", "quests.questinfo quests.quest"),
        ("BetonQuest", "1.12.11", "/compass", "betonquest.backpack"),
        ("BetonQuest", "2.2.1", "/compass", "betonquest.compass"),
        ("MMOItems", "6.10", "/mi edit sword x", "mmoitems.admin"),
        ("ExecutableItems", "7.26", "/ei give Kit x", "ei.cmd.give"),
        ("ModelEngine", "R4.0.9", "/meg reload models", "modelengine.command.reload modelengine.command"),
        ("MCPets", "3.1.1", "/pets category dogs", "mcpets.admin mcpets.use"),
        ("MCPets", "4.2.0", "/pets category dogs", "mcpets.use"),
        ("MyPet", "3.14.2", "/petb farm", ""),
        ("LifeStealZ", "2.20.7", "/lsz hearts add Kit 1", "lifestealz.admin.setlife"),
        ("CrazyEnchantments", "2.6.3", "/ce help", "crazyenchantments.access"),
        ("CrazyEnchantments", "2.8.1", "/ce help", "crazyenchantments.help"),
        ("EcoEnchants", "2026.32", "/ecoenchants gui", "ecoenchants.command.gui ecoenchants.command.ecoenchants"),
        ("HeadDB", "5.0.0-rc.6", "/hdb s oak", "headdb.command.search"),
        ("HeadDatabase", "4.18.4", "/hdb s oak", "headdb.open"),
        ("Denizen", "1.3.1", "/denizen debug", "denizen.debug denizen.basic"),
        ("ValhallaMMO", "1.9.3", "/val loot", "valhalla.loottables"),
        ("Brewery", "3.1.1", "/brew itemname", "brewery.cmd.reload"),
        ("BreweryX", "3.6.5", "/brew itemName", "brewery.cmd.itemname"),
        ("BeautyQuests", "1.0.5", "/bq reload", "beautyquests.command.manage"),
        ("CombatLogX", "8.0.0.0", "/ct", "combatlogx.time"),
        ("CombatLogX", "11.4.0.1", "/ct", "combatlogx.command.combat-timer"),
        ("PvPManager", "3.19.10", "/pvp off", "pvpmanager.pvpstatus.change"),
        ("PvPManager", "4.0.9", "/pvp Kit", "pvpmanager.command.pvp.others pvpmanager.command.pvp"),
        ("UltraCosmetics", "3.16", "/cosmetics menu", "ultracosmetics.command.menu"),
        ("ImageOnMap", "4.2.2", "/givemap Kit x", "imageonmap.give"),
        ("ImageFrame", "2026.1", "/frame clone a b", "imageframe.clone"),
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, nodes):
    command = found(installed(plugin, version), text)
    assert (command.plugin, command.basis) == (plugin, "known")
    assert [need.nodes[0] for need in command.needs] == nodes.split()


@pytest.mark.parametrize(
    ("plugin", "text", "node"),
    [
        ("MythicMobs", "/mm m s zombie", "mythicmobs.command.mobs.spawn"),
        ("mcMMO", "/addxp Kit mining 5", "mcmmo.commands.addxp.others"),
        ("LibsDisguises", "/d cow", "libsdisguises.disguise.cow"),
        ("CraftEnhance", "/ceh viewer", "craftenhance.view"),
    ],
)
def test_a_node_that_may_not_be_the_whole_story_is_only_likely(found, plugin, text, node):
    command = found(installed(plugin), text)
    assert (command.basis, command.needs[0].nodes[0]) == ("likely", node)


@pytest.mark.parametrize(
    ("plugin", "file", "content", "text", "node"),
    [
        ("MMOCore", "commands.yml", "player: {aliases: [hero]}", "/hero", "mmocore.profile"),
        ("BreweryX", "config.yml", "commandAliases: [ale]", "/ale seal", "brewery.cmd.seal"),
        (
            "ExcellentEnchants",
            "config.yml",
            "Plugin: {Command_Aliases: 'ee,ex'}",
            "/ex book",
            "excellentenchants.command.book",
        ),
        ("MyPet", "config.yml", "MyPet: {Permissions: {Extended: true}}", "/petb farm", "mypet.extended.behavior.farm"),
    ],
)
def test_a_setting_gives_a_label_or_a_node(found, plugin, file, content, text, node):
    assert found(installed(plugin) | {f"plugins/{plugin}/{file}": content}, text).nodes == (node,)
