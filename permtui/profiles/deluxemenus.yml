format: 1
plugin: DeluxeMenus
checked: HelpChat/DeluxeMenus at beeaff2, version 1.14
commands:
  /deluxemenus <word:list|meta|refresh|reload>: deluxemenus.<word>
  /deluxemenus open <menu>: deluxemenus.open
  /deluxemenus open <menu> -p:<whose>: [deluxemenus.placeholdersfor, deluxemenus.open]
  /deluxemenus open <menu> <player> -p:<whose>: [deluxemenus.placeholdersfor, deluxemenus.open.others, deluxemenus.open]
  /deluxemenus open <menu> <player>: [deluxemenus.open.others, deluxemenus.open]
  /deluxemenus dump: deluxemenus.admin
  /deluxemenus execute: operators
  /deluxemenus help: []
  /deluxemenus: []
aliases:
  /deluxemenus: [/dm, /deluxemenu, /dmenu]
nodes:
  deluxemenus.openrequirement.bypass.<menu>: Open that menu without meeting its requirements
  deluxemenus.placeholdersfor: Open a menu with another player's placeholders
makes:
  - {form: deluxemenus, file: "**/*.yml"}
