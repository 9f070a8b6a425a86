format: 1
plugin: BedWars2023
checked: tomkeuper/BedWars2023 at 1bc7421, of October 2024
commands:
  /bw: []
  /bw arenalist|cmds|gui|join|lang|leave|stats|teleporter: []
  /bw start|forcestart: bw.forcestart or bw.*
  /bw <word:build|level|npc|reload|tp>: bw.<word> or bw.*
  /bw arenagroup: bw.groups or bw.*
  /bw clonearena: bw.clone or bw.*
  /bw delarena: bw.delete or bw.*
  /bw disablearena: bw.disable or bw.*
  /bw enablearena: bw.enablerotation or bw.*
  /bw addgenerator|autocreateteams|createteam|removegenerator|removeteam|save|setbed|setkilldrops|setlobby|setmaxinteam: bw.setup or bw.*
  /bw setshop|setspawn|setspectspawn|settype|setuparena|setupgrade|setwaitingspawn|waitingpos: bw.setup or bw.*
  /shout: bw.shout or bw.*
  /rejoin: bw.rejoin
aliases:
  /bw: [/bedwars, /bedwars2023]
