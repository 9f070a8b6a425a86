format: 1
plugin: EconomyShopGUI
checked: the jars of versions 4.9.3, 5.6.1, 5.6.5, 6.7.2 and 7.1.0
commands:
  /shop: economyshopgui.shop
  /sellall:
    needs:
      - {node: economyshopgui.sellall, if: old-sellall-command}
      - {node: economyshopgui.sellall or economyshopgui.sellallhand or economyshopgui.sellallitem, unless: old-sellall-command}
  /sellall inventory: economyshopgui.sellall
  /sellall hand: economyshopgui.sellallhand
  /sellall <item>: economyshopgui.sellallitem
  /sellgui: economyshopgui.sellgui
  /sreload: economyshopgui.reload
aliases:
  /shop: {key: shop-commands}
  /sellall: {key: sellall-commands}
  /sellgui: {key: sellgui-commands}
switches:
  - {nodes: economyshopgui.shop, key: commands.shop, default: true, when-off: EconomyShopGUI does not add /shop, then: refused}
  - nodes: [economyshopgui.sellall, economyshopgui.sellallhand, economyshopgui.sellallitem]
    key: commands.sellall
    default: true
    when-off: EconomyShopGUI does not add /sellall
    then: refused
  - {nodes: economyshopgui.sellgui, key: commands.sellgui, default: true, when-off: EconomyShopGUI does not add /sellgui, then: refused}
versions:
  "4":
    commands:
      /shop <section>: economyshopgui.shop.<section> or economyshopgui.shop.all
      /editshop <word:additem|edititem|deleteitem|addhanditem|import|addsection|editsection|deletesection>: economyshopgui.eshop.<word>
    defaults:
      economyshopgui.shop.all: false
  "5.6":
    commands:
      /shop <section>:
        needs: [economyshopgui.shop.<section>, economyshopgui.shop]
        sure: false
        note: Each section's node is a child of economyshopgui.shop.all, so denying that one closes the section too.
      /shopgive: economyshopgui.shopgive
      /editshop|eshop: economyshopgui.eshop
      /editshop|eshop <word:additem|edititem|deleteitem|addhanditem|import|migrate>: [economyshopgui.eshop.<word>, economyshopgui.eshop]
      /editshop|eshop <word:addsection|editsection|deletesection>: [economyshopgui.eshop.<word>, economyshopgui.eshop]
      /editshop|eshop <word:installlayout|uploadlayout|updatelayout>: [economyshopgui.eshop.<word>, economyshopgui.eshop]
      /editshop|eshop shopstands <word:browse|destroy|give>: [economyshopgui.eshop.shopstands.<word>, economyshopgui.eshop]
      /editshop|eshop logs export: [economyshopgui.eshop.logs.export, economyshopgui.eshop]
    defaults:
      economyshopgui.shop.<section>: true
      economyshopgui.sellall.<section>: true
      economyshopgui.sellallhand.<section>: true
      economyshopgui.sellallitem.<section>: true
      economyshopgui.sellgui.<section>: true
