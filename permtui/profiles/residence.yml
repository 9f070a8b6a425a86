format: 1
plugin: Residence
checked: Zrips/Residence at 675f914, version 6.0.3
packages: {com.bekvon.bukkit.residence: {}}
commands:
  /res|residence: []
  /res|residence ?: []
  /res|residence <word:attack|bank|check|command|compass|confirm|contract|current|defend|expand|flags|give|gset>: residence.command.<word>
  /res|residence <word:info|kick|lease|leaveraid|listall|lists|lset|market|material|mirror|padd|pdel|pmirror>: residence.command.<word>
  /res|residence <word:pset|raidstatus|renamearea|reset|set|setmain|shop|show|sublist|tool|tp|tpconfirm>: residence.command.<word>
  /res|residence <word:tpset|unstuck>: residence.command.<word>
  /res|residence <word:area|auto|create>: [residence.command.<word>, {node: residence.create, for: a new area, sometimes: true}]
  /res|residence list <number>: residence.command.list
  /res|residence <word:limits|list> <player>: {needs: residence.command.<word>, others: residence.command.<word>.others}
  /res|residence message: {needs: residence.command.message, sure: false, note: Each kind has a node under residence.command.message.}
  /res|residence remove:
    needs:
      - residence.command.remove
      - {node: residence.delete, for: a residence, sometimes: true}
      - {node: residence.delete.subzone, for: a subzone, sometimes: true}
    sure: false
  /res|residence rename: [residence.command.rename, residence.rename]
  /res|residence rt: [residence.command.rt, residence.randomtp]
  /res|residence select: [residence.command.select, residence.select or residence.create]
  /res|residence subzone: [residence.command.subzone, residence.create.subzone]
  /resadmin: residence.admin
  /resreload: [residence.topadmin, residence.admin]
  /resload: [residence.topadmin, residence.admin]
operators:
  - {nodes: residence.admin, overrule: denials, if: {key: Global.AdminOPs, default: true}}
