format: 1
plugin: BossShopPro
checked: the jars of versions 2.0.9 and 2.1.0
commands:
  /bossshop:
    needs:
      - {node: bossshop.open or bossshop.open.command or bossshop.open.command.menu, if: {key: MainShop, default: menu, has: menu}}
      - {node: bossshop.open or bossshop.open.command, unless: {key: MainShop, default: menu, has: menu}}
  /bossshop <shop>: bossshop.open or bossshop.open.command or bossshop.open.command.<shop>
  /bossshop <word:close|read|reload|simulate>: bossshop.<word>
  /bossshop open <shop> <player>: {needs: bossshop.open.other, note: For oneself it needs the same as /bossshop SHOP., sure: false}
aliases:
  /bossshop: [/bs, /shop]
makes:
  - file: shops/**/*.yml
    key: ""
    labels: Command
    needs: bossshop.open.command
    note: bossshop.open will do too, or this node with the ShopName added.
    sure: false
