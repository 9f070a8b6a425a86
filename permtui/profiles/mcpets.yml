format: 1
plugin: MCPets
checked: Nocsy-Workshop/mcpets at f1a927c, version 4.2, and the jar of version 3.1.1
packages: {fr.nocsy.mcpets: {}}
commands:
  /mcpets: mcpets.use
  /mcpets mount|name|revoke: mcpets.use
  /mcpets clearstats|debug|item|open|petfood|reload|signalstick|spawn: [mcpets.admin, mcpets.use]
aliases:
  /mcpets: [/pets]
versions:
  "3":
    commands:
      /mcpets category: [mcpets.admin, mcpets.use]
  "4":
    commands:
      /mcpets category <category>: mcpets.use
      /mcpets category <category> <player>: [mcpets.admin, mcpets.use]
      /mcmounts|mounts: mcpets.use
      /mcpets editor|inventory: [mcpets.admin, mcpets.use]
      /mcpets menu|mounts: mcpets.use
      /mcpets revoke <player>: [mcpets.admin, mcpets.use]
