format: 1
plugin: QuickShop-Hikari
checked: QuickShop-Community/QuickShop-Hikari at 073e286, version 6.2.0.9
commands:
  /quickshop: []
  /quickshop help|amount|remove: []
  /quickshop <word:about|clean|cleanghost|currency|debug|empty|export|fetchmessage|find|info|paste|purge>: quickshop.<word>
  /quickshop <word:recovery|refill|reload|removeworld|reset|staff|taxaccount|toggledisplay|unlimited>: quickshop.<word>
  /quickshop <word:buy|sell>: quickshop.create.<word>
  /quickshop setowner|owner: quickshop.setowner
  /quickshop price: quickshop.create.changeprice
  /quickshop item: quickshop.create.changeitem
  /quickshop size: [quickshop.create.changeamount, quickshop.create.stacks]
  /quickshop create: [quickshop.create.cmd, quickshop.create.sell]
  /quickshop supercreate: [quickshop.create.admin, quickshop.create.sell]
  /quickshop removeall: quickshop.removeall.self or quickshop.removeall.other
  /quickshop <word:benefit|browse|database|lookup|sign|staffall|suggestprice|transferall|transferownership>: quickshop.<word>
  /quickshop freeze: quickshop.togglefreeze
  /quickshop name: quickshop.shopnaming or quickshop.other.shopnaming
  /quickshop permission: quickshop.permission or quickshop.permission.bypass
  /quickshop history: {needs: quickshop.history or quickshop.other.history, sure: false}
  /quickshop history <word:accessible|global|owned>: {needs: quickshop.history.<word>, sure: false}
aliases:
  /quickshop: {key: custom-commands, default: "qs,shop,chestshop,cshop"}
