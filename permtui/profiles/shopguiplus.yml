format: 1
plugin: ShopGUIPlus
checked: the jars of versions 1.10.0 and 1.87.0
commands:
  /shop: shopguiplus.shop
  /shop <shop>:
    needs:
      - shopguiplus.shops.<shop>
      - {node: shopguiplus.item.<shop>.*, for: its items, if: {file: shops/<shop>.yml, key: <shop>.enablePerItemPermissions}, sometimes: true}
    note: If that word names a player who is online, it needs shopguiplus.others instead.
  /shop <player> <shop>: {needs: shopguiplus.others, sure: false}
  /shop <word:check|reload>: shopguiplus.<word>
  /shop addmodifier|setmodifier|am|sm: shopguiplus.shop.addmodifier
  /shop checkmodifiers|checkmodifier|viewmodifiers|viewmodifier|cm|vm: shopguiplus.shop.checkmodifiers
  /shop resetmodifier|removemodifier|deletemodifier|rm|dm: shopguiplus.shop.resetmodifier
  /sell: []
  /sell all|a: shopguiplus.sell.all
  /sell hand|h: shopguiplus.sell.hand
  /sell handall|ha: shopguiplus.sell.hand.all
aliases:
  /shop: [/shopgui, /guishop]
  /sell: [/ssell]
switches:
  - {nodes: shopguiplus.shop, key: disableMainMenu, when-on: /shop alone opens nothing, then: refused}
  - {nodes: shopguiplus.shops.<shop>, file: shops/<shop>.yml, key: <shop>.denyDirectAccess, when-on: it opens only from a menu, then: refused}
