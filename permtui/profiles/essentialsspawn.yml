format: 1
plugin: EssentialsSpawn
checked: EssentialsX/Essentials at c68b277, version 2.21
logic: essentials
each-command: essentials.<name>
commands:
  /spawn <player>: {needs: essentials.spawn, others: essentials.spawn.others}
