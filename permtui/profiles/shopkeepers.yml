format: 1
plugin: Shopkeepers
checked: Shopkeepers/Shopkeepers at 7605fd7, versions 2.13 to 2.28
commands:
  /shopkeeper confirm: []
  /shopkeeper help|?: shopkeeper.help
  /shopkeeper <word:debug|give|reload|setcurrency|setforhire|settradedcommand|settradeperm|transfer|updateitems>: shopkeeper.<word>
  /shopkeeper check|checkitem|debugcreateshops|testdamage|testspawn|yaml: shopkeeper.debug
  /shopkeeper givecurrency|currency: shopkeeper.givecurrency
  /shopkeeper snapshot|snapshots: shopkeeper.snapshot
  /shopkeeper edit: shopkeeper.remoteedit
  /shopkeeper editvillager: shopkeeper.edit-villagers or shopkeeper.edit-wandering-traders
  /shopkeeper notify: shopkeeper.notify.trades
  /shopkeeper history: shopkeeper.history.own or shopkeeper.history.admin
  /shopkeeper remote|open <shop> <player>: {needs: shopkeeper.remote, others: shopkeeper.remote.otherplayers}
  /shopkeeper teleport|tp <shop> <player>: {needs: shopkeeper.teleport, others: shopkeeper.teleport.others}
  /shopkeeper list: shopkeeper.list.own
  /shopkeeper list admin: shopkeeper.list.admin
  /shopkeeper list all: [shopkeeper.list.admin, shopkeeper.list.others]
  /shopkeeper list <number>: shopkeeper.list.own
  /shopkeeper list <player>: {needs: [], own: shopkeeper.list.own, others: shopkeeper.list.others}
  /shopkeeper remove|delete: {needs: shopkeeper.remove.own or shopkeeper.remove.others or shopkeeper.remove.admin, sure: false}
  /shopkeeper removeall|deleteall <player>: {needs: shopkeeper.remove-all.own or shopkeeper.remove-all.others, sure: false}
aliases:
  /shopkeeper: [/shopkeepers]
versions:
  "2.13":
    commands:
      /shopkeeper:
        needs: shopkeeper.admin or shopkeeper.player.sell or shopkeeper.player.buy or shopkeeper.player.trade or shopkeeper.player.book
        note: It needs shopkeeper.admin unless the player looks at a container, and the node for that kind of shop object.
        sure: false
  "2.26":
    commands:
      /shopkeeper: [shopkeeper.create, {node: shopkeeper.admin, for: an admin shop, sometimes: true}]
