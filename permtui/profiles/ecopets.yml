format: 1
plugin: EcoPets
checked: Auxilor/EcoPets at 7a6bc62, version 2026.29
commands:
  /ecopets: ecopets.command.ecopets
  /ecopets <word:give|givecurrentxp|giveegg|givexp|reload|reset|take>: [ecopets.command.<word>, ecopets.command.ecopets]
  /ecopets <word:activate|deactivate>: [ecopets.command.<word>other, ecopets.command.ecopets]
  /pets|pet: ecopets.command.pets
  /pets|pet <word:activate|deactivate>: [ecopets.command.<word>, ecopets.command.pets]
