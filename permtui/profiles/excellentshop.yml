format: 1
plugin: ExcellentShop
checked: nulli0n/ExcellentShop-spigot at e3a838e, versions 4.3 to 5.1.2, and the jars of 4.0.7.7 and 4.22.0
commands:
  /eshop: []
  /eshop help: []
  /eshop reload: excellentshop.command.reload
  /shop:
    needs: excellentshop.virtual.command.shop
    if: &shop {file: virtual_shop/settings.yml, key: General.Shop_Shortcut.Enabled, default: true}
  /shop <shop>:
    needs:
      - excellentshop.virtual.command.shop
      - node: excellentshop.virtual.shop.<shop>
        for: that shop
        if: {file: virtual_shop/shops/<shop>.yml, key: Settings.Permission_Required}
    if: *shop
  /sellall <player>:
    needs: excellentshop.virtual.command.sellall
    others: excellentshop.virtual.command.sellall.others
    if: {file: virtual_shop/settings.yml, key: General.Sell_All.Enabeled, default: true}
  /sellhand <player>:
    needs: excellentshop.virtual.command.sellhand
    others: excellentshop.virtual.command.sellhand.others
    if: {file: virtual_shop/settings.yml, key: General.Sell_Hand.Enabled, default: true}
  /sellhandall <player>:
    needs: excellentshop.virtual.command.sellhandall
    others: excellentshop.virtual.command.sellhandall.others
    if: {file: virtual_shop/settings.yml, key: General.Sell_Hand_All.Enabled, default: true}
  /sellgui <player>:
    needs: excellentshop.virtual.command.sellmenu
    others: excellentshop.virtual.command.sellmenu.others
    if: {file: virtual_shop/settings.yml, key: General.Sell_Menu.Enabled, default: true}
  /vshop: []
  /vshop <word:editor|rotate>: excellentshop.virtual.command.<word>
  /vshop menu <player>: {needs: excellentshop.virtual.command.menu, others: excellentshop.virtual.command.menu.others}
  /vshop open <shop> <player>: {needs: excellentshop.virtual.command.open, others: excellentshop.virtual.command.open.others}
  /auction sell: {needs: excellentshop.auction.command.sell, if: &auction {key: Module.auction.Enabled, default: true}}
  /auction <word:expired|history|open|unclaimed> <player>:
    {needs: excellentshop.auction.command.<word>, others: excellentshop.auction.command.<word>.others, if: *auction}
  /auction listings <player>: {needs: excellentshop.auction.command.selling, others: excellentshop.auction.command.selling.others, if: *auction}
  /chestshop: []
  /chestshop <word:create|remove>: excellentshop.chestshop.<word>
  /chestshop <word:browse|giveitem|list|playersearch>: excellentshop.chestshop.command.<word>
  /chestshop listall: excellentshop.chestshop.command.list
  /chestshop openinv: excellentshop.chestshop.command.open
  /chestshop bank <player>: {needs: excellentshop.chestshop.command.bank, others: excellentshop.chestshop.command.bank.others}
aliases:
  /eshop: {file: engine.yml, key: Plugin.Command_Aliases, default: excellentshop}
  /shop: {file: virtual_shop/settings.yml, key: General.Shop_Shortcut.Commands}
  /sellgui: {file: virtual_shop/settings.yml, key: General.Sell_Menu.Commands}
  /sellall: {file: virtual_shop/settings.yml, key: General.Sell_All.Commands}
  /sellhand: {file: virtual_shop/settings.yml, key: General.Sell_Hand.Commands}
  /sellhandall: {file: virtual_shop/settings.yml, key: General.Sell_Hand_All.Commands}
switches:
  - {nodes: excellentshop.chestshop.*, key: Module.chest_shop.Enabled, default: true, when-off: the module is off, then: refused}
  - {nodes: excellentshop.virtual.*, key: Module.virtual_shop.Enabled, default: true, when-off: the module is off, then: refused}
makes:
  - {file: virtual_shop/shops/*.yml, key: Settings, labels: Aliases, needs: excellentshop.virtual.command.shop, sure: false}
versions:
  "4":
    commands:
      /eshop reload: {needs: excellentshop.admin, sure: false}
      /shop|vshop <shop>: {needs: excellentshop.virtual.cmd.open, sure: false}
      /shop|vshop: {needs: excellentshop.virtual.cmd.open, sure: false}
      /shop|vshop open <shop> <player>: excellentshop.virtual.cmd.open
      /shop|vshop editor|reload: excellentshop.admin
      /auction: {needs: excellentshop.auction.cmd.open, sure: false}
      /auction open|expired|history|sold <player>: excellentshop.auction.cmd.open
      /auction sell: excellentshop.auction.cmd.sell
      /chestshop <word:list|search>: excellentshop.chestshop.cmd.<word>
    aliases:
      /auction: {file: modules/auction/settings.yml, key: Command_Aliases}
      /chestshop: {file: modules/chest_shop/settings.yml, key: Command_Aliases}
  "4.3":
    commands:
      /auction: {needs: excellentshop.auction.command.open, sure: false}
    aliases:
      /auction: {key: Modules.Auction.Command_Aliases, default: "auc,ah"}
  "4.12":
    commands:
      /auction: excellentshop.auction.command.open
    aliases:
      /auction: {key: Modules.Auction.Command_Aliases, default: "auc,ah"}
      /chestshop: {key: Modules.ChestShop.Command_Aliases}
      /vshop: {key: Modules.VirtualShop.Command_Aliases}
  "4.17":
    commands:
      /auction: {needs: excellentshop.auction.command.open, if: *auction}
    aliases:
      /auction: {key: Module.auction.Command_Aliases, default: "auc,ah"}
      /chestshop: {key: Module.chest_shop.Command_Aliases}
      /vshop: {key: Module.virtual_shop.Command_Aliases}
  "4.21":
    commands:
      /auction: {needs: [], if: *auction}
    aliases:
      /auction: {key: Module.auction.Command_Aliases, default: "auc,ah"}
      /chestshop: {key: Module.chest_shop.Command_Aliases}
      /vshop: {key: Module.virtual_shop.Command_Aliases}
