"""The profiles of plugins for mobs, items, skills and quests, in the cases that follow no pattern."""

import pytest

from permtui.insight.commands.command import UnknownCommandError
from tests.insight.commands.test_shipped_profiles import installed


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
        (
            "MythicMobs",
            "5.7.2",
            "/mm m s zombie",
            "mythicmobs.command.mobs.spawn mythicmobs.command.mobs mythicmobs.command.base",
        ),
        (
            "MythicMobs",
            "4.11.0",
            "/mm egg get zombie",
            "mythicmobs.command.eggs.get mythicmobs.command.eggs mythicmobs.command.base",
        ),
        ("ItemsAdder", "4.0.15", "/iatexture all", "ia.user.iatexture.all ia.user.iatexture"),
        ("ItemsAdder", "4.0.15", "/emote wave", "ia.user.iaemote.use.wave ia.user.iaemote"),
        ("ItemsAdder", "4.0.15", "/emote stop", "ia.user.iaemote"),
        ("MMOItems", "4.7.3", "/mi browse", "mmoitems.op"),
        ("EliteMobs", "9.0.0", "/em", ""),
        ("EliteMobs", "9.5.4", "/em", ""),
        ("EliteMobs", "9.5.4", "/em start", "elitemobs.instance.start"),
        ("AureliumSkills", "Beta 1.3.21", "/sk item unregister x", "aureliumskills.item.register"),
        ("CombatLogX", "11.4.0.1", "/ct Kit", "combatlogx.command.combat-timer"),
        ("CombatLogX", "11.7.0.0", "/ct Kit", "combatlogx.command.combat-timer.other combatlogx.command.combat-timer"),
        ("MyPet", "2.3.5", "/pst", "mypet.command.switch"),
        ("HeadDB", "6.0.0", "/hdb g x", "headdb.command.give"),
        ("CraftEnhance", "2.5.9", "/ceh viewer", "craftenhance.view"),
        ("SkillAPI", "3.108", "/class reset", "skillapi.basic"),
        ("ProSkillAPI", "1.1.12-R1", "/class reset", "skillapi.reset"),
        ("ProSkillAPI", "1.1.12-R1", "/class 2", ""),
        ("Fabled", "1.0.4", "/class exp 5", "fabled.level"),
        ("Guilds", "3.5.6.4", "/g kick Kit", "guilds.command.boot"),
        ("EpicCraftingsPlus", "7.11.4", "/ecraft", ""),
        ("EpicCraftingsPlus", "7.11.4", "/ecraft help", "epiccraftingsplus.admin"),
        ("MythicDungeons", "1.2.1", "/dungeon edit crypt", "dungeons.edit.crypt dungeons.edit"),
        ("SCore", "3.9.15", "/score variables list", "score.cmd.variables"),
        ("Nexo", "1.8", "/n inv", "nexo.command.inventory nexo.command"),
        ("CustomCrafting", "4.16.9.1", "/recipes edit x", "customcrafting.cmd.recipes_edit"),
        ("InteractionVisualizer", "2026.1", "/iv toggle all all", "interactionvisualizer.toggle"),
        ("BetterStructures", "1.6.10", "/bs silent", "betterstructures.*"),
        ("BetterStructures", "2.6.2", "/bs silent", ""),
        ("EcoSkills", "3.0.0", "/stats", "ecoskills.command.skills"),
        ("EcoSkills", "2026.25", "/stats", "ecoskills.command.stats"),
        ("EcoItems", "2026.29", "/ecoitems give Kit x", "ecoitems.command.give ecoitems.command.ecoitems"),
        ("EcoPets", "2026.29", "/ecopets activate Kit x", "ecopets.command.activateother ecopets.command.ecopets"),
        ("PlayerParticles", "8.12", "/pp reset Kit", "playerparticles.reset.others playerparticles.basecommand"),
        ("MarriageMaster", "2.9.2", "/marry savehome", "marry.home.set"),
        ("ODailyQuests", "3.0.0", "/dq show easy", "odailyquests.easy odailyquests.show odailyquests.use"),
        ("CustomFishing", "2.3.25", "/fishingbag", "fishingbag.user"),
        ("BlockRegen", "3.9.1", "/br reload", "blockregen.admin"),
        ("BlockRegen", "3.33.0", "/br reload", "blockregen.reload"),
        ("DeluxeTags", "1.9.0", "/tags list Kit", "deluxetags.list.player"),
        ("ChatColor2", "1.16.1", "/chatcolor", ""),
        ("PlasmoVoice", "1.0.11", "/vrc", "voice.reconnect"),
        ("PlasmoVoice", "2.1.1", "/vrc", "pv.reconnect"),
    ],
)
def test_a_command_as_it_is_typed(found, plugin, version, text, nodes):
    command = found(installed(plugin, version), text)
    assert (command.plugin, command.basis) == (plugin, "known")
    assert [need.nodes[0] for need in command.needs] == nodes.split()


@pytest.mark.parametrize(
    ("plugin", "text", "node"),
    [
        ("MythicMobs", "/mm m listactive", "mythicmobs.command.mobs.listactive"),
        ("mcMMO", "/addxp Kit mining 5", "mcmmo.commands.addxp.others"),
        ("LibsDisguises", "/d cow", "libsdisguises.disguise.cow"),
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
        ("CraftEnhance", "config.yml", "perms: {recipe-viewer: books.read}", "/recipes", "books.read"),
        ("Fabled", "commands.yml", "{class: {name: hero}, exp: {permission: staff.exp}}", "/hero exp 5", "staff.exp"),
        ("EpicCraftingsPlus", "config.yml", "block_ecraft_command: true", "/ecraft", "epiccraftingsplus.admin"),
        (
            "CustomFishing",
            "commands.yml",
            "data_export: {permission: staff.fish}",
            "/cfishing data export",
            "staff.fish",
        ),
        ("CustomCrafting", "config.yml", "commands: {alias: [cc]}", "/cc", "customcrafting.cmd.studio"),
    ],
)
def test_a_setting_gives_a_label_or_a_node(found, plugin, file, content, text, node):
    assert found(installed(plugin) | {f"plugins/{plugin}/{file}": content}, text).nodes == (node,)


def test_the_main_menu_of_elitemobs_is_only_likely_where_its_library_was_not_read(found):
    assert found(installed("EliteMobs", "9.4.0"), "/em").basis == "likely"


@pytest.mark.parametrize(
    ("main", "version", "text", "nodes"),
    [
        ("com.leonardobishop.quests.bukkit.Main", "3.13.3", "/q a reload", "quests.admin quests.command"),
        ("com.leonardobishop.quests.bukkit.Main", "3.16.1", "/quest c x", "quests.command.category quests.command"),
        ("me.blackvein.quests.Quests", "3.7.8-b16", "/q mining", "quests.questinfo quests.quest"),
        ("me.pikamug.quests.BukkitQuestsPlugin", "5.3.2-b1", "/quest mining", "quests.questinfo quests.quest"),
    ],
)
def test_the_two_plugins_named_quests_are_told_apart_by_package(found, main, version, text, nodes):
    files = {"plugins/Quests.jar!plugin.yml": f"name: Quests\nversion: '{version}'\nmain: {main}\n"}
    command = found(files, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "file", "content", "text"),
    [
        ("MMOCore", "commands.yml", "skills: {main: spells}", "/skills"),
        ("AuraSkills", "config.yml", "enable_skill_commands: false", "/mining"),
        ("AureliumSkills", "config.yml", "enable-skill-commands: false", "/sorcery"),
    ],
)
def test_a_setting_takes_a_label_away(found, plugin, file, content, text):
    with pytest.raises(UnknownCommandError):
        found(installed(plugin) | {f"plugins/{plugin}/{file}": content}, text)


@pytest.mark.parametrize(
    ("plugin", "main", "text"),
    [
        ("Guilds", "me.glaremasters.guilds.Guilds", "/guild list"),
        ("HeadDB", "tsp.headdb.HeadDB", "/hdb"),
        ("ItemEdit", "emanondev.itemedit.ItemEdit", "/ie hide"),
        ("MyPet", "de.Keyle.MyPet.MyPetPlugin", "/petcall"),
        ("SCore", "com.ssomar.score.SCore", "/score reload"),
    ],
)
def test_a_profile_holds_for_the_real_main_class_only(found, plugin, main, text):
    def with_main(name):
        return {f"plugins/{plugin}.jar!plugin.yml": f"name: {plugin}\nversion: '5'\nmain: {name}\n"}

    assert found(with_main(main), text).basis == "known"
    with pytest.raises(UnknownCommandError):
        found(with_main("org.example.Main"), text)
