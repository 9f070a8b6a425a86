format: 1
plugin: PerWorldInventory
checked: EbonJaeger/perworldinventory-kt at 45d40b0, version 2.3.2, and the jar of 2.1.0
packages: {me.ebonjaeger.perworldinventory: {}}
commands:
  /pwi <word:convert|reload|version>: perworldinventory.<word>
  /pwi migrate: perworldinventory.command.migrate
  /pwi group <word:info|list>: perworldinventory.command.groups.<word>
  /pwi group create: perworldinventory.command.groups.add
  /pwi group delete: perworldinventory.command.groups.remove
  /pwi group addworld|aw|removeworld|rw|setrespawn|sw: perworldinventory.command.groups.modify
aliases:
  /pwi: [/perworldinventory]
