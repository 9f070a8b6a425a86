format: 1
plugin: GUIShop
checked: pablo67340/GUIShop at 292f754, version 9.2.5
packages: {com.pablo67340.guishop: {}}
commands:
  /shop: {needs: guishop.use, unless: &off {key: commands-mode, has: none}}
  /shop <shop>: {needs: [guishop.shop.<shop> or guishop.shop.*, guishop.use], unless: *off}
  /sell: {needs: guishop.sell, unless: *off}
  /guishop <word>: [guishop.admin, guishop.use]
  /guishop reload: [guishop.reload, guishop.use]
aliases:
  /guishop: [/gs]
renames:
  /shop: {key: buy-commands, default: buy}
  /sell: {key: sell-commands}
operators:
  - {nodes: [guishop.admin, guishop.reload, guishop.shop.*], overrule: denials}
