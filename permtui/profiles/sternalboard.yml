format: 1
plugin: SternalBoard
checked: ShieldCommunity/SternalBoard at 68331d1, version 2.3.3; the jars of versions 2.2.0 to 2.3.0
commands:
  /sternalboard: []
  /sternalboard help: []
  /sternalboard <word:reload|toggle>: sternalboard.<word>
aliases:
  /sternalboard: [/sb]
versions:
  "2": {aliases: {/sternalboard: [/sideboard, /scoreboard]}}
  "2.2.7": {aliases: {/sternalboard: [/sideboard, /board]}}
  "2.3.1": {}
