format: 1
plugin: QuickShop
checked: PotatoCraft-Studio/QuickShop-Reremake at 33abe18, version 5.1.2.5
packages: {org.maxgamer.quickshop: {}}
commands:
  /qs: {needs: [], aliases: {key: custom-commands}}
  /qs help|amount|remove: []
  /qs <word:about|clean|cleanghost|currency|debug|empty|export|fetchmessage|find|info|paste|purge>: quickshop.<word>
  /qs <word:recovery|refill|reload|removeworld|reset|staff|taxaccount|toggledisplay|unlimited>: quickshop.<word>
  /qs <word:buy|sell>: quickshop.create.<word>
  /qs setowner|owner: quickshop.setowner
  /qs price: quickshop.create.changeprice
  /qs item: quickshop.create.changeitem
  /qs size: [quickshop.create.changeamount, quickshop.create.stacks]
  /qs create: [quickshop.create.cmd, quickshop.create.sell]
  /qs supercreate: [quickshop.create.admin, quickshop.create.sell]
  /qs removeall: quickshop.removeall.self or quickshop.removeall.other
  /qs <word:alwayscounting|convert|convertlog|transfer>: quickshop.<word>
  /qs update: quickshop.alerts
aliases:
  /qs: [/qsshop, /qshop, /quickshop]
