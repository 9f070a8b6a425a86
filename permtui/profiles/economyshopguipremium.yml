format: 1
plugin: EconomyShopGUI-Premium
checked: wiki.gpplugins.com/economyshopgui/basics/permission, which covers both editions, and the free edition's jar 7.1.0
sure: false
commands:
  /shop: economyshopgui.shop
  /shop <section>: [economyshopgui.shop.<section>, economyshopgui.shop]
  /sellall: economyshopgui.sellall
  /sellall inventory: economyshopgui.sellall
  /sellall hand: economyshopgui.sellallhand
  /sellall <item>: economyshopgui.sellallitem
  /sellgui: economyshopgui.sellgui
  /shopgive: economyshopgui.shopgive
  /sreload: economyshopgui.reload
  /editshop|eshop: economyshopgui.eshop
  /editshop|eshop <word:additem|edititem|deleteitem|addhanditem|import|addsection|editsection|deletesection>: economyshopgui.eshop.<word>
renames:
  /shop: {key: shop-commands}
  /sellall: {key: sellall-commands}
  /sellgui: {key: sellgui-commands}
defaults:
  economyshopgui.shop.<section>: true
