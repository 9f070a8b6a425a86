"""The profiles of the plugins for shops, crates, money, kits and storage, on their irregular cases."""

import pytest

from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import NoNodeError
from permtui.insight.commands.resolving import find_command
from tests.insight.commands.test_shipped_profiles import installed, operator
from tests.support.files import PIP, paper_server


@pytest.fixture
def server(tmp_path, opened):
    def open_with(plugin, version, files=None, more=None, main=""):
        own = {f"plugins/{plugin}/{name}": text for name, text in (files or {}).items()}
        jar = {name: f"{text}main: '{main}'\n" if main else text for name, text in installed(plugin, version).items()}
        return opened(paper_server(tmp_path, more=jar | own | (more or {}))).engine

    return open_with


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("AngelChest", "13.8.0", "/actp 1", "angelchest.tp"),
        ("AngelChest", "13.8.0", "/actp Kit 1", "angelchest.tp angelchest.others"),
        ("AutoPickup", "1.4.6", "/asmelt", "autopickup.pickup.mined.autosmelt"),
        ("AxGraves", "1.28.0", "/grave", "axgraves.help"),
        ("AxPlayerWarps", "1.17.2", "/pw farm", "axplayerwarps.use axplayerwarps.open"),
        ("AxRewards", "3.9.1", "/axreward open daily", "axrewards.open.daily"),
        ("AxSellwands", "1.14.1", "/sellwand give Kit", "axsellwands.admin"),
        ("AxTrade", "1.26.0", "/trade Kit", "axtrade.trade"),
        ("AxVaults", "2.15.2", "/pv 2", "axvaults.openremote axvaults.vault.2"),
        ("BanItem", "3.4", "/bi mi", "banitem.command.metaitem banitem.command.help"),
        ("BankPlus", "6.5", "/bank bal", "bankplus.balance"),
        ("BossShopPro", "2.0.9", "/bs reload", "bossshop.reload"),
        ("BossShopPro", "2.0.9", "/bs open ores Kit", "bossshop.open.other"),
        ("ChestShop", "3.9.3", "/iinfo", ""),
        ("ChestShop", "3.12.2", "/iinfo", "chestshop.iteminfo"),
        ("ChestSort", "14.1.0", "/chestsort on", "chestsort.automatic chestsort.use"),
        ("CoinsEngine", "2.7.0", "/coe reload", "coinsengine.command.reload"),
        ("CrateReloaded", "2.0.26", "/cr remove", "cr.remove.block"),
        ("CrazyAuctions", "1.3.2", "/ah", ""),
        ("CrazyAuctions", "1.7.0", "/ah", "crazyauctions.access"),
        ("CrazyCrates", "1.10.2.2", "/cc give p basic", "crazycrates.admin"),
        ("CrazyCrates", "1.19.1", "/cc give p basic", "crazycrates.command.admin.givekey"),
        ("CrazyCrates", "5.2.0", "/cc give p basic", "crazycrates.givekey"),
        ("CrazyCrates", "1.22", "/cc admin", "crazycrates.command.admin.access"),
        ("CrazyCrates", "2.1.2", "/cc admin", "crazycrates.command.admin.access"),
        ("CrazyCrates", "1.21.4-120", "/cc admin", "crazycrates.admin"),
        ("CrazyCrates", "5.2.0", "/cc transfer basic Kit 1", "crazycrates.transfer"),
        ("DailyRewards", "2.8.0", "/rw reset Kit", "dailyreward.manage"),
        ("DeadChest", "4.26.0", "/dc list all", "deadchest.list.other"),
        ("EconomyShopGUI", "4.9.3", "/editshop additem", "economyshopgui.eshop.additem"),
        ("EconomyShopGUI", "7.1.0", "/eshop additem", "economyshopgui.eshop.additem economyshopgui.eshop"),
        ("EconomyShopGUI", "7.1.0", "/sellall stone", "economyshopgui.sellallitem"),
        ("EconomyShopGUI", "7.1.0", "/shop ores", "economyshopgui.shop.ores economyshopgui.shop"),
        ("EvenMoreFish", "2.4.6", "/emfa reload", "emf.admin"),
        ("ExcellentCrates", "5.0.0", "/case key giveall x", "excellentcrates.command.key.give"),
        ("ExcellentCrates", "6.6.1", "/crate key drop", "excellentcrates.command.dropkey excellentcrates.command.key"),
        ("ExcellentShop", "4.0.7.7", "/auction sell 5", "excellentshop.auction.cmd.sell"),
        ("ExcellentShop", "4.20.0", "/ah", "excellentshop.auction.command.open"),
        ("ExcellentShop", "4.22.0", "/ah", ""),
        ("ExtraStorage", "3.2.7", "/kho", "exstorage.command.player.open"),
        ("ExtraStorage", "3.2.7", "/esadmin set stone 1", "exstorage.command.admin.subtract"),
        ("Graves", "4.9.4", "/tomb gui Kit", "graves.gui.other"),
        ("GravesX", "4.9.4.6", "/gravesx tp Kit", "graves.teleport.command.others"),
        ("GUIShop", "9.2.5", "/buy", "guishop.use"),
        ("LootChest", "2.5.8", "/lc respawnall", "lootchest.respawnall"),
        ("Minepacks", "2.4.31", "/bp Kit", "backpack.others backpack.use"),
        ("NDailyRewards", "3.4.0", "/ndr setday Kit 2", "ndailyrewards.setday"),
        ("PlayerAuctions", "1.30.2", "/pa sell 5", ""),
        ("PlayerKits", "2.24.3", "/kits edit pvp", "playerkits.admin"),
        ("PlayerKits2", "1.23.1", "/kits edit pvp", "playerkits.admin"),
        ("PlayerPoints", "3.2.6", "/p pay Kit 5", "playerpoints.pay"),
        ("PlayerPoints", "3.3.5", "/p pay Kit 5", "playerpoints.pay playerpoints.basecommand"),
        ("PlayerVaults", "4.4.13", "/vault Kit 1", "playervaults.admin playervaults.commands.use"),
        ("PlayerVaults", "3.6.0", "/pv Kit", "playervaults.admin"),
        ("QuickShop", "5.1.2.5", "/qshop update", "quickshop.alerts"),
        ("QuickShop-Hikari", "6.2.0.9", "/qs price 5", "quickshop.create.changeprice"),
        ("Rankup", "3.15.2", "/pru rankdown Kit", "rankup.force"),
        ("RoseStacker", "1.5.11", "/stacker reload", "rosestacker.reload"),
        ("RoyaleEconomy", "1.4.3", "/coinbag get 5", "rec.moneybag.get"),
        ("SellGUI", "2.9.6", "/sg evaluate", "sellgui.evaluate"),
        ("ShopGUIPlus", "1.87.0", "/sell ha", "shopguiplus.sell.hand.all"),
        ("ShopGUIPlus-SellGUI", "1.1.8", "/sg debug", "sellgui.dump"),
        ("Shopkeepers", "2.26.0", "/shopkeepers", "shopkeeper.create"),
        ("SilkSpawners", "7.1.0", "/ss view", "silkspawners.viewtype"),
        ("SmartSpawner", "1.6.2", "/ss prices", "smartspawner.command.prices smartspawner.command.use"),
        ("SmoothTimber", "1.27.3", "/sm help", "smoothtimber.use"),
        ("StackMob", "5.9.0", "/sm reload", "stackmob.admin"),
        ("SuperbVote", "0.5.5", "/sv fakevote Kit x", "superbvote.admin"),
        ("TheNewEconomy", "0.1.4.1", "/balo Kit", "tne.money.other"),
        ("TreeFeller", "1.28.0", "/treefeller off", "treefeller.toggle"),
        ("UltimateShop", "4.7.6", "/shop sellall", "ultimateshop.sellall"),
        ("UltimateTimber", "3.2.0", "/ultimatetimber toggle", "ultimatetimber.toggle"),
        ("VeinMiner", "2.2.4", "/vm toggle", "veinminer.command.toggle"),
        ("Votifier", "3.0.0", "/testvote", "nuvotifier.testvote"),
        ("VotifierPlus", "1.4.3", "/votifierplus test Kit x", "votifierplus.test"),
        ("VotingPlugin", "6.9.2", "/vtop", "votingplugin.commands.vote.top"),
        ("WildStacker", "2022.6", "/ws inspect Kit", "wildstacker.inspect.give"),
        ("XConomy", "2.26.3", "/money set Kit 5", "xconomy.admin.set"),
        ("zAuctionHouseV3", "3.2.3.8", "/hdv si 5", "zauctionhouse.sell.inventory"),
        ("zMenu", "1.1.1.6", "/zm rl", "zmenu.reload"),
    ],
)
def test_a_command_as_it_is_typed(server, plugin, version, text, nodes):
    command = find_command(server(plugin, version).data, text)
    assert (command.plugin, command.basis, command.nodes) == (plugin, "known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "files", "text", "nodes"),
    [
        ("EconomyShopGUI", {"config.yml": "shop-commands: [shop, market]"}, "/market", "economyshopgui.shop"),
        ("EconomyShopGUI", {"config.yml": "old-sellall-command: true"}, "/sellall", "economyshopgui.sellall"),
        (
            "ExcellentCrates",
            {"crates/gold.yml": "Permission_Required: true"},
            "/crates open gold",
            "excellentcrates.command.open excellentcrates.crate.gold",
        ),
        (
            "CoinsEngine",
            {"currencies/coins.yml": "Command_Aliases: coins, gold\nPermission_Required: true"},
            "/gold pay Kit 5",
            "coinsengine.command.currency.send coinsengine.currency.coins",
        ),
        (
            "PlayerAuctions",
            {"config.yml": "settings: {command-aliases: [ah], sub-commands: {sell-command-permission: true}}"},
            "/ah sell 5",
            "pa.sell",
        ),
        ("AxVaults", {"config.yml": "permission-mode: 1"}, "/pv", "axvaults.selector"),
        ("AutoPickup", {"config.yml": "requirePerms: {autopickup: false}"}, "/auto", ""),
        ("AxRewards", {"menus/default.yml": "open-commands: [daily]"}, "/daily", "axrewards.open.default"),
        ("DeadChest", {"config.yml": "RequirePermissionToListOwn: true"}, "/dc list", "deadchest.list.own"),
        ("PlayerKits2", {"kits/pvp.yml": "permission_required: false"}, "/kit claim pvp", ""),
        ("PlayerKits2", {"kits/pvp.yml": "permission_required: true"}, "/kit claim pvp", "playerkits.kit.pvp"),
        (
            "PlayerKits2",
            {
                "config.yml": "claim_kit_short_command: true",
                "kits/pvp.yml": "permission_required: true\ncustom_permission: rank.vip",
            },
            "/kit pvp",
            "rank.vip",
        ),
        ("RoyaleEconomy", {"permissions.yml": "commands: {pay: money.pay}"}, "/pay Kit 5", "money.pay"),
        ("RoyaleEconomy", {"permissions.yml": "commands: {bank: {bank-deposit-command: none}}"}, "/bank deposit", ""),
        ("ShopGUIPlus", {"shops/ores.yml": "ores: {name: Ores}"}, "/shop ores", "shopguiplus.shops.ores"),
        ("zMenu", {"commands/a.yml": "commands: {a: {command: warps, aliases: [ws], permission: a.b}}"}, "/ws", "a.b"),
    ],
)
def test_a_setting_changes_a_label_or_a_need(server, plugin, files, text, nodes):
    command = find_command(server(plugin, "", files).data, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "version", "files", "text", "node"),
    [
        ("AngelChest", "9.14.2", {}, "/actp 1", "angelchest.tp"),
        ("AuctionHouse", "3.7.1", {}, "/ah sell 5", "auctionhouse.sell"),
        ("AxVaults", "2.15.2", {"config.yml": "permission-mode: 1"}, "/pv 2", "axvaults.openremote"),
        ("BossShopPro", "2.0.9", {"shops/a.yml": "ShopName: Ores\nCommand: ore"}, "/ore", "bossshop.open.command"),
        ("EconomyShopGUI-Premium", "5.0", {}, "/shop", "economyshopgui.shop"),
        ("ShopGUIPlus", "1.87.0", {}, "/shop ores", "shopguiplus.shops.ores"),
    ],
)
def test_a_node_that_hangs_on_more_is_only_likely(server, plugin, version, files, text, node):
    command = find_command(server(plugin, version, files).data, text)
    assert (command.basis, command.node) == ("likely", node)


@pytest.mark.parametrize(
    ("plugin", "main", "text", "nodes"),
    [
        ("AuctionHouse", "com.spawnchunk.auctionhouse.AuctionHouse", "/auction sell 5", "auctionhouse.sell"),
        ("AuctionHouse", "ca.tweetzy.auctionhouse.AuctionHouse", "/ah sell 5", "auctionhouse.cmd.sell"),
        ("AuctionHouse", "ca.tweetzy.auctionhouse.AuctionHouse", "/ah reload", "auctionhouse.cmds.reload"),
        ("PlayerWarps", "com.olziedev.playerwarps.PlayerWarps", "/pw reload", "pw.admin.reload"),
        ("PlayerWarps", "dev.revivalo.playerwarps.PlayerWarpsPlugin", "/pw reload", "playerwarps.reload"),
        (
            "TradeSystem",
            "de.codingair.tradesystem.spigot.TradeSystem",
            "/trade Kit",
            "tradesystem.trade.initiate tradesystem.trade",
        ),
        ("TradeSystem", "me.soul.tradesystem.Main", "/trade Kit", "tradesystem.trade"),
    ],
)
def test_the_package_tells_plugins_of_one_name_apart(server, plugin, main, text, nodes):
    command = find_command(server(plugin, "", main=main).data, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(("plugin", "text"), [("AuctionHouse", "/ah"), ("Rankup", "/rankup"), ("Graves", "/graves")])
def test_another_plugin_of_the_same_name_gets_no_answer(server, plugin, text):
    with pytest.raises(NoNodeError):
        find_command(server(plugin, "3", main="org.example.Other").data, text)


@pytest.mark.parametrize(
    ("plugin", "config", "text"),
    [
        ("EconomyShopGUI", "commands: {shop: false}", "/shop ores"),
        ("ExcellentShop", "Module: {auction: {Enabled: false}}", "/ah"),
        ("Rankup", "prestige: false", "/prestige"),
    ],
)
def test_a_command_that_is_switched_off_is_not_claimed(server, plugin, config, text):
    with pytest.raises(NoNodeError):
        find_command(server(plugin, "", {"config.yml": config}).data, text)


def holding(*nodes):
    """Return the file of a player who has these nodes. One with a minus in front is denied."""
    items = "".join(f"- {node.removeprefix('-')}: {{value: {str(node[0] != '-').lower()}}}\n" for node in nodes)
    text = f"uuid: {PIP}\nname: Pip\nprimary-group: default\nparents: [default]\npermissions:\n{items}"
    return {f"plugins/LuckPerms/yaml-storage/users/{PIP}.yml": text}


@pytest.mark.parametrize(
    ("plugin", "nodes", "is_operator", "text", "granted"),
    [
        ("XConomy", "xconomy.admin.set", False, "/money set Kit 5", True),
        ("XConomy", "-xconomy.admin.set", True, "/money set Kit 5", True),
        ("SmartSpawner", "smartspawner.command.use", False, "/ss", True),
        ("VotingPlugin", "-votingplugin.player", False, "/vote top", False),
        ("VotingPlugin", "votingplugin.mod", False, "/vote last Kit", True),
        ("VotingPlugin", "votingplugin.admin", False, "/av reload", True),
        ("VotingPlugin", "votingplugin.admin -votingplugin.commands.adminvote.reload", False, "/av reload", False),
        ("EconomyShopGUI", "economyshopgui.shop", False, "/shop ores", True),
        ("EconomyShopGUI", "economyshopgui.shop -economyshopgui.shop.all", False, "/shop ores", False),
    ],
)
def test_operators_and_parent_nodes_count_as_the_plugin_has_it(server, plugin, nodes, is_operator, text, granted):
    engine = server(plugin, "", more=holding(*nodes.split()) | (operator() if is_operator else {}))
    assert ask(engine, f"user:{PIP}", text).granted is granted


@pytest.mark.parametrize(("config", "granted"), [("", True), ("disableMainMenu: true", False)])
def test_the_main_menu_of_shops_can_be_off(server, config, granted):
    engine = server("ShopGUIPlus", "1.87.0", {"config.yml": config}, operator())
    assert ask(engine, f"user:{PIP}", "/shop").granted is granted


@pytest.mark.parametrize(("config", "granted"), [("", True), ("Module: {chest_shop: {Enabled: false}}", False)])
def test_a_module_that_is_off_refuses_even_an_operator(server, config, granted):
    engine = server("ExcellentShop", "4.22.0", {"config.yml": config}, operator())
    assert ask(engine, f"user:{PIP}", "/chestshop list").granted is granted


@pytest.mark.parametrize(("config", "sure"), [("", True), ("GiveDefaultPermission: false", False)])
def test_everyone_may_vote_unless_that_is_switched_off(server, config, sure):
    answer = ask(server("VotingPlugin", "7.1.2", {"Config.yml": config}), f"user:{PIP}", "/vote")
    assert (answer.granted, answer.is_sure) == (True, sure)
