format: 1
plugin: MobArena
checked: garbagemule/MobArena at 53219f1, version 0.109
packages: {com.garbagemule.MobArena: {}}
commands:
  /ma|mobarena: []
  /ma|mobarena help|?: []
  /ma|mobarena join|j: mobarena.use.join
  /ma|mobarena leave|l: mobarena.use.leave
  /ma|mobarena spec|spectate|s: mobarena.use.spec
  /ma|mobarena ready|rdy: mobarena.use.ready
  /ma|mobarena notready: mobarena.use.notready
  /ma|mobarena class|pickclass: mobarena.use.class
  /ma|mobarena arenas|arenalist|listarenas: mobarena.use.arenalist
  /ma|mobarena players|playerlist|player-list: mobarena.use.playerlist
  /ma|mobarena enable|on|disable|off: mobarena.admin.enable
  /ma|mobarena <word:addreward|force|kick|restore>: mobarena.admin.<word>
  /ma|mobarena <word:autogenerate|checkdata|checkspawns|classchest|deleteitem|loaditem|saveitem|setting|setup>: mobarena.setup.<word>
  /ma|mobarena reload: mobarena.setup.load or mobarena.setup.config
  /ma|mobarena config reload: mobarena.setup.load or mobarena.setup.config
  /ma|mobarena addarena|newarena: mobarena.setup.addarena
  /ma|mobarena editarena|edit: mobarena.setup.editarena
  /ma|mobarena classes|listclasses: mobarena.setup.classes
  /ma|mobarena removearena|delarena|deletearena|rmarena: mobarena.setup.removearena
  /ma|mobarena removecontainer|delcontainer|removechest|delchest: mobarena.setup.containers
  /ma|mobarena removeleaderboard|delleaderboard: mobarena.setup.leaderboards
  /ma|mobarena removespawnpoint|delspawnpoint|removespawn|delspawn: mobarena.setup.spawnpoints
