format: 1
plugin: CommandWhitelist
checked: YouHaveTrouble/CommandWhitelist at 7a70706, version 2.11
packages: {eu.endermite.commandwhitelist: {}}
commands:
  /commandwhitelist|cw: []
  /commandwhitelist|cw help: []
  /commandwhitelist|cw reload: commandwhitelist.reload
  /commandwhitelist|cw add|remove: commandwhitelist.admin
