format: 1
plugin: SternalBoard
checked: ShieldCommunity/SternalBoard at 68331d1, version 2.3.3; the jars of versions 2.2.7 and 2.3.0
commands:
  /sternalboard: []
  /sternalboard help: []
  /sternalboard <word:reload|toggle>: sternalboard.<word>
aliases:
  /sternalboard: [/sb]
versions:
  "2": {aliases: {/sternalboard: [/sideboard, /board]}}
  "2.3.1": {}
