format: 1
plugin: BetonQuest
checked: BetonQuest/BetonQuest at 09b6311, versions 1.12 to 3.3
commands:
  /betonquest|bq|bquest|bquests|betonquests|quest|quests: betonquest.admin
  /betonquestanswer: []
  /backpack|bb|bbackpack|betonbackpack|betonquestbackpack: betonquest.backpack
  /journal|bj|bjournal|betonjournal|betonquestjournal: betonquest.journal
  /questlang|ql: betonquest.language
aliases:
  /cancelquest: [/bcq, /bcancelquest, /betoncancelquest, /betonquestcancelquest]
  /compass: [/bc, /bcompass, /betoncompass, /betonquestcompass]
versions:
  "1":
    commands: {/cancelquest: betonquest.backpack, /compass: betonquest.backpack}
    aliases: {/backpack: [/b], /betonquest: [/q], /journal: [/j]}
  "2":
    commands: {/cancelquest: betonquest.cancelquest, /compass: betonquest.compass}
    aliases: {/backpack: [/b], /betonquest: [/q], /journal: [/j]}
  "3":
    commands: {/cancelquest: betonquest.cancelquest, /compass: betonquest.compass}
