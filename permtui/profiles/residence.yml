format: 1
plugin: Residence
checked: Zrips/Residence at 675f914, version 6.0.3
commands:
  /res|residence: []
  /res|residence ?: []
  /res|residence <word:attack|bank|check|command|compass|confirm|contract|current|defend|expand|flags|give|gset>: residence.command.<word>
  /res|residence <word:info|kick|lease|leaveraid|listall|lists|lset|market|material|mirror|padd|pdel|pmirror>: residence.command.<word>
  /res|residence <word:pset|raidstatus|renamearea|reset|set|setmain|shop|show|sublist|tool|tp|tpconfirm>: residence.command.<word>
  /res|residence <word:tpset|unstuck>: residence.command.<word>
  /res|residence <word:area|auto|create>: [residence.command.<word>, {node: residence.create, for: a new area, sometimes: true}]
  /res|residence <word:limits|list> <player>: {needs: residence.command.<word>, others: residence.command.<word>.others}
  /res|residence list <page:1|2|3|4|5|6|7|8|9>: residence.command.list
  /res|residence message: {needs: residence.command.message, sure: false, note: Each kind has a node under residence.command.message.}
  /res|residence remove: [residence.command.remove, {node: residence.delete or residence.delete.subzone, for: a residence or a subzone}]
  /res|residence rename: [residence.command.rename, residence.rename]
  /res|residence rt: [residence.command.rt, residence.randomtp]
  /res|residence select: [residence.command.select, residence.select or residence.create]
  /res|residence subzone: [residence.command.subzone, residence.create.subzone]
  /resadmin: residence.admin
  /resreload: [residence.topadmin, residence.admin]
  /resload: [residence.topadmin, residence.admin]
operators:
  - {nodes: residence.admin, overrule: denials, if: {key: Global.AdminOPs, default: true}}
