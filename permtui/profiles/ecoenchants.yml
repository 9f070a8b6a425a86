format: 1
plugin: EcoEnchants
checked: Auxilor/EcoEnchants at bae49a9, version 2026.32
commands:
  /ecoenchants: ecoenchants.command.ecoenchants
  /ecoenchants <word:giverandombook|gui|reload|toggledescriptions>: [ecoenchants.command.<word>, ecoenchants.command.ecoenchants]
  /enchantinfo: ecoenchants.command.enchantinfo
versions:
  "10": {}
  "10.15": {commands: {/enchant: ecoenchants.command.enchant}}
