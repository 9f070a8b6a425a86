format: 1
plugin: EconomyShopGUI
checked: the jars of versions 4.9.3, 5.6.1, 5.6.5, 6.7.2, 6.15.1 and 7.1.0
commands:
  /shop: {needs: economyshopgui.shop, if: &shop {key: commands.shop, default: true}}
  /sellall:
    needs:
      - {node: economyshopgui.sellall, if: old-sellall-command}
      - {node: economyshopgui.sellall or economyshopgui.sellallhand or economyshopgui.sellallitem, unless: old-sellall-command}
    if: &sellall {key: commands.sellall, default: true}
  /sellall inventory: {needs: economyshopgui.sellall, if: *sellall}
  /sellall hand: {needs: economyshopgui.sellallhand, if: *sellall}
  /sellall <item>: {needs: economyshopgui.sellallitem, if: *sellall}
  /sellgui: {needs: economyshopgui.sellgui, if: {key: commands.sellgui, default: true}}
  /sreload: {needs: economyshopgui.reload, if: {key: commands.sreload, default: true}}
renames:
  /shop: {key: shop-commands}
  /sellall: {key: sellall-commands}
  /sellgui: {key: sellgui-commands}
versions:
  "4":
    commands:
      /shop <section>: {needs: economyshopgui.shop.<section> or economyshopgui.shop.all, if: *shop}
      /editshop <word:additem|edititem|deleteitem|addhanditem|import|addsection|editsection|deletesection>: economyshopgui.eshop.<word>
    defaults:
      economyshopgui.shop.all: false
  "5.6":
    commands:
      /shop <section:blocks|decoration|dyes|enchanting|farming|food|miscellaneous|mobs|music|ores|potions|redstone|spawneggs|spawners|workstations>:
        {needs: [economyshopgui.shop.<section>, economyshopgui.shop], if: *shop}
      /shop <section>:
        needs: [economyshopgui.shop.<section>, economyshopgui.shop]
        if: *shop
        sure: false
        note: Each section's node is a child of economyshopgui.shop.all, so denying that one closes the section too.
      /shopgive: {needs: economyshopgui.shopgive, if: {key: commands.shopgive, default: true}}
      /editshop|eshop: {needs: economyshopgui.eshop, if: &edit {key: commands.editshop, default: true}}
      /editshop|eshop <word:additem|edititem|deleteitem|addhanditem|import|migrate|addsection|editsection|deletesection>:
        {needs: [economyshopgui.eshop.<word>, economyshopgui.eshop], if: *edit}
      /editshop|eshop <word:installlayout|uploadlayout|updatelayout>: {needs: [economyshopgui.eshop.<word>, economyshopgui.eshop], if: *edit}
      /editshop|eshop shopstands <word:browse|destroy|give>: {needs: [economyshopgui.eshop.shopstands.<word>, economyshopgui.eshop], if: *edit}
      /editshop|eshop logs export: {needs: [economyshopgui.eshop.logs.export, economyshopgui.eshop], if: *edit}
    children:  # of the sections that it comes with
      economyshopgui.shop.all: [
        economyshopgui.shop.blocks, economyshopgui.shop.decoration, economyshopgui.shop.dyes, economyshopgui.shop.enchanting,
        economyshopgui.shop.farming, economyshopgui.shop.food, economyshopgui.shop.miscellaneous, economyshopgui.shop.mobs,
        economyshopgui.shop.music, economyshopgui.shop.ores, economyshopgui.shop.potions, economyshopgui.shop.redstone,
        economyshopgui.shop.spawneggs, economyshopgui.shop.spawners, economyshopgui.shop.workstations,
      ]
    defaults:
      economyshopgui.shop.<section>: true
      economyshopgui.sellall.<section>: true
      economyshopgui.sellallhand.<section>: true
      economyshopgui.sellallitem.<section>: true
      economyshopgui.sellgui.<section>: true
