format: 1
plugin: SetSpawn
checked: the jar of 4.3
packages: {me.ij0hny.setspawn: {}}
commands:
  /spawn: spawn.spawn
  /spawn <word:help|reload|set|setfirst>: [spawn.<word>, spawn.spawn]
  /spawn <who>: [spawn.others, spawn.spawn]
