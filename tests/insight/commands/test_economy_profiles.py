"""The profiles of the plugins for shops, crates, money, kits and storage, on their irregular cases."""

import pytest

from permtui.insight.commands.asking import ask
from permtui.insight.commands.command import NoNodeError
from permtui.insight.commands.resolving import find_command
from tests.insight.commands.test_shipped_profiles import installed, operator
from tests.support.files import PIP, paper_server


@pytest.fixture
def server(tmp_path, opened):
    def open_with(plugin, version, files=None, more=None):
        own = {f"plugins/{plugin}/{name}": text for name, text in (files or {}).items()}
        return opened(paper_server(tmp_path, more=installed(plugin, version) | own | (more or {}))).engine

    return open_with


@pytest.mark.parametrize(
    ("plugin", "version", "text", "nodes"),
    [
        ("AuctionHouse", "3.7.1", "/auction sell 5", "auctionhouse.sell"),
        ("AxGraves", "1.28.0", "/grave", "axgraves.help"),
        ("AxPlayerWarps", "1.17.2", "/pw farm", "axplayerwarps.use axplayerwarps.open"),
        ("AxTrade", "1.26.0", "/trade Kit", "axtrade.trade"),
        ("AxVaults", "2.15.2", "/pv 2", "axvaults.openremote axvaults.vault.2"),
        ("BossShopPro", "2.0.9", "/bs reload", "bossshop.reload"),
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
        ("EconomyShopGUI", "4.9.3", "/editshop additem", "economyshopgui.eshop.additem"),
        ("EconomyShopGUI", "7.1.0", "/eshop additem", "economyshopgui.eshop.additem economyshopgui.eshop"),
        ("EconomyShopGUI", "7.1.0", "/sellall stone", "economyshopgui.sellallitem"),
        ("EvenMoreFish", "2.4.6", "/emfa reload", "emf.admin"),
        ("ExcellentCrates", "5.0.0", "/case key giveall x", "excellentcrates.command.key.give"),
        ("ExcellentCrates", "6.6.1", "/crate key drop", "excellentcrates.command.dropkey excellentcrates.command.key"),
        ("ExcellentShop", "4.0.7.7", "/auction sell 5", "excellentshop.auction.cmd.sell"),
        ("ExcellentShop", "4.20.0", "/ah", "excellentshop.auction.command.open"),
        ("ExcellentShop", "4.22.0", "/ah", ""),
        ("Minepacks", "2.4.31", "/bp Kit", "backpack.others backpack.use"),
        ("PlayerAuctions", "1.30.2", "/pa sell 5", ""),
        ("PlayerKits2", "1.23.1", "/kits edit pvp", "playerkits.admin"),
        ("PlayerPoints", "3.2.6", "/p pay Kit 5", "playerpoints.pay"),
        ("PlayerPoints", "3.3.5", "/p pay Kit 5", "playerpoints.pay playerpoints.basecommand"),
        ("PlayerVaults", "4.4.13", "/vault Kit 1", "playervaults.admin playervaults.commands.use"),
        ("PlayerWarps", "6.12.1", "/pw reload", "pw.admin.reload"),
        ("QuickShop", "5.1.2.5", "/qshop update", "quickshop.alerts"),
        ("QuickShop-Hikari", "6.2.0.9", "/qs price 5", "quickshop.create.changeprice"),
        ("Rankup", "3.15.2", "/pru rankdown Kit", "rankup.force"),
        ("ShopGUIPlus", "1.87.0", "/sell ha", "shopguiplus.sell.hand.all"),
        ("Shopkeepers", "2.26.0", "/shopkeepers", "shopkeeper.create"),
        ("SilkSpawners", "7.1.0", "/ss view", "silkspawners.viewtype"),
        ("SmartSpawner", "1.6.2", "/ss prices", "smartspawner.command.prices smartspawner.command.use"),
        ("TradeSystem", "2.6.3", "/trade Kit", "tradesystem.trade.initiate"),
        ("VotingPlugin", "6.9.2", "/vtop", "votingplugin.commands.vote.top"),
        ("XConomy", "2.26.3", "/money set Kit 5", "xconomy.admin.set"),
        ("zAuctionHouseV3", "3.2.3.8", "/hdv si 5", "zauctionhouse.sell.inventory"),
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
    ],
)
def test_a_setting_changes_a_label_or_a_need(server, plugin, files, text, nodes):
    command = find_command(server(plugin, "", files).data, text)
    assert (command.basis, command.nodes) == ("known", tuple(nodes.split()))


@pytest.mark.parametrize(
    ("plugin", "version", "files", "text", "node"),
    [
        ("BossShopPro", "2.0.9", {"shops/a.yml": "ShopName: Ores\nCommand: ore"}, "/ore", "bossshop.open.command"),
        ("EconomyShopGUI-Premium", "5.0", {}, "/shop", "economyshopgui.shop"),
        ("PlayerKits2", "1.23", {"kits/pvp.yml": "permission_required: true"}, "/kit claim pvp", "playerkits.kit.pvp"),
        ("RoyaleEconomy", "1.4.3", {}, "/coinbag get 5", "rec.moneybag.get"),
        ("ShopGUIPlus", "1.87.0", {}, "/shop ores", "shopguiplus.shops.ores"),
    ],
)
def test_a_node_that_hangs_on_more_is_only_likely(server, plugin, version, files, text, node):
    command = find_command(server(plugin, version, files).data, text)
    assert (command.basis, command.node) == ("likely", node)


@pytest.mark.parametrize(("plugin", "version", "text"), [("AuctionHouse", "11", "/ah"), ("TradeSystem", "B5", "/ts")])
def test_another_plugin_of_the_same_name_gets_no_answer(server, plugin, version, text):
    with pytest.raises(NoNodeError):
        find_command(server(plugin, version).data, text)


@pytest.mark.parametrize(("config", "granted"), [("", True), ("Module: {chest_shop: {Enabled: false}}", False)])
def test_a_module_that_is_off_refuses_even_an_operator(server, config, granted):
    engine = server("ExcellentShop", "4.22.0", {"config.yml": config}, operator())
    assert ask(engine, f"user:{PIP}", "/chestshop list").granted is granted


@pytest.mark.parametrize(("config", "sure"), [("", True), ("GiveDefaultPermission: false", False)])
def test_everyone_may_vote_unless_that_is_switched_off(server, config, sure):
    answer = ask(server("VotingPlugin", "7.1.2", {"Config.yml": config}), f"user:{PIP}", "/vote")
    assert (answer.granted, answer.is_sure) == (True, sure)
