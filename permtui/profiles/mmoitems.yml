format: 1
plugin: MMOItems
checked: the jars of versions 4.7, 6.6 and 6.10
commands:
  /updateitem: mmoitems.update
aliases:
  /mmoitems: [/mi]
  /updateitem: [/upitem, /itemup]
versions:
  "4":
    commands:
      /mmoitems: mmoitems.op
      /updateitem <item>: {needs: [mmoitems.op, mmoitems.update], sure: false}
      /advancedworkbench|advancedwb|awb: mmoitems.awb
  "5":
    commands:
      /mmoitems: {needs: mmoitems.admin or mmoitems.op, sure: false}
  "6":
    commands:
      /mmoitems: mmoitems.admin
      /updateitem <item>: {needs: [mmoitems.admin, mmoitems.update], sure: false}
