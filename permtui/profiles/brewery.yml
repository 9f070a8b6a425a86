format: 1
plugin: Brewery
checked: the jar of version 3.1.1
packages: {com.dre.brewery: {}}
commands:
  /brewery: []
  /brewery help: []
  /brewery <word:info|seal|static|unlabel|wakeup>: brewery.cmd.<word>
  /brewery copy|cp: brewery.cmd.copy
  /brewery create|give: brewery.cmd.create
  /brewery delete|rm|remove: brewery.cmd.delete
  /brewery info <player>: brewery.cmd.infoother
  /brewery reload|configname|iteminfo|itemname: brewery.cmd.reload
aliases:
  /brewery: [/brew]
