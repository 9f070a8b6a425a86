format: 1
plugin: EcoItems
checked: Auxilor/EcoItems at 99d47b2, version 2026.29
commands:
  /ecoitems: ecoitems.command.ecoitems
  /ecoitems <word:give|reload>: [ecoitems.command.<word>, ecoitems.command.ecoitems]
