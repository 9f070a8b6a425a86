format: 1
plugin: MMOItems
checked: the jar of version 6.10
commands:
  /mmoitems: mmoitems.admin
  /updateitem: mmoitems.update
  /updateitem <item>: {needs: [mmoitems.admin, mmoitems.update], sure: false}
aliases:
  /mmoitems: [/mi]
  /updateitem: [/upitem, /itemup]
