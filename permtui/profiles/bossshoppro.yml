format: 1
plugin: BossShopPro
checked: the jars of versions 1.9.8, 2.0.9 and 2.1.0
commands:
  /bossshop: {needs: bossshop.open or bossshop.open.command or bossshop.open.command.menu, if: &menu {key: MainShop, default: menu, has: menu}}
  /bossshop|bs: {needs: bossshop.open or bossshop.open.command, unless: *menu, note: The MainShop's own node will do too., sure: false}
  /bossshop <shop>: bossshop.open or bossshop.open.command or bossshop.open.command.<shop>
  /bossshop <word:close|read|reload|simulate>: bossshop.<word>
  /bossshop open <shop> <player>:
    {needs: [], own: bossshop.open or bossshop.open.command or bossshop.open.command.<shop>, others: bossshop.open.other}
aliases:
  /bossshop: [/bs, /shop]
makes:
  - file: shops/**/*.yml
    key: ""
    labels: Command
    needs: bossshop.open.command
    note: bossshop.open will do too, or this node with the ShopName added.
    sure: false
