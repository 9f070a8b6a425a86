format: 1
plugin: BedWars1058
checked: andrei1058/BedWars1058 at f7aa8d3, version 25.2
commands:
  /bw: []
  /bw cmds|gui|join|lang|leave|stats|teleporter: []
  /bw start|forcestart: bw.forcestart
  /bw <word:build|level|npc|reload|tp>: bw.<word>
  /bw arenagroup: bw.groups
  /bw clonearena: bw.clone
  /bw delarena: bw.delete
  /bw disablearena: bw.disable
  /bw enablearena: bw.enablerotation
  /bw addgenerator|autocreateteams|createteam|removegenerator|removeteam|save|setbed|setkilldrops|setlobby|setmaxinteam: bw.setup
  /bw setshop|setspawn|setspectspawn|settype|setuparena|setupgrade|setwaitingspawn|waitingpos: bw.setup
  /rejoin: bw.rejoin
aliases:
  /bw: [/bedwars, /bedwars1058]
