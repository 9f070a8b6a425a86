format: 1
plugin: ChestShop
checked: ChestShop-authors/ChestShop-3 at 86156d8, version 3.13, and the jars of 3.9.3, 3.10 and 3.12.2
packages: {com.Acrobot.ChestShop: {}}
commands:
  /csgive: chestshop.admin
  /csversion|chestshop: chestshop.admin
  /cstoggle: chestshop.toggle
versions:
  "3.9":
    commands:
      /iteminfo|iinfo: []
  "3.10":
    commands:
      /iteminfo|iinfo: chestshop.iteminfo
      /csaccess: chestshop.accesstoggle
  "3.12":
    commands:
      /iteminfo|iinfo: chestshop.iteminfo
      /csaccess: chestshop.accesstoggle
      /csmetrics: chestshop.admin
      /shopinfo|sinfo|shop: chestshop.shopinfo
