format: 1
plugin: BanItem
checked: the jar of version 3.4
packages: {fr.andross.banitem: {}}
commands:
  /banitem: banitem.command.help
  /banitem help: banitem.command.help
  /banitem <word:add|check|info|load|log|remove>: [banitem.command.<word>, banitem.command.help]
  /banitem metaitem|mi: [banitem.command.metaitem, banitem.command.help]
  /banitem reload|rl: [banitem.command.reload, banitem.command.help]
aliases:
  /banitem: [/bi]
