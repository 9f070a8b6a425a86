format: 1
plugin: Duels
checked: Realizedd/Duels at 2fc9348, version 3.5
commands:
  /duel|1v1 <who>: duels.duel
  /duel|1v1 accept|deny|version|v: duels.duel
  /duel|1v1 <word:toggle|top>: [duels.<word>, duels.duel]
  /duel|1v1 stats: [duels.stats, duels.duel]
  /duel|1v1 stats <who>: [duels.stats.others, duels.stats, duels.duel]
  /queue|q: duels.queue
  /spectate|spec: duels.spectate
  /duels|ds: duels.admin
