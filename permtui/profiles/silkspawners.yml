format: 1
plugin: SilkSpawners
checked: the jars of versions 5.0.0 and 7.1.0
packages: {de.dustplanet.silkspawners: {}}
commands:
  /silkspawners: []
  /silkspawners list|all: []
  /silkspawners help: silkspawners.help
  /silkspawners reload|rl: silkspawners.reload
  /silkspawners view|info: silkspawners.viewtype
  /silkspawners change|set <mob>: {needs: silkspawners.changetype.<mob>, note: The node has the mob's name as the game spells it., sure: false}
  /silkspawners give|add <player> <mob>: {needs: silkspawners.freeitem.<mob>, note: An egg needs silkspawners.freeitemegg instead., sure: false}
aliases:
  /silkspawners: [/silkspawner, /ss, /spawner, /silk, /spawnersilk, /egg, /eg, /eggs]
