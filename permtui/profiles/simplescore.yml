format: 1
plugin: SimpleScore
checked: r4g3baby/SimpleScore at 19c53c3, version 3.12.5
commands:
  /simplescore: []
  /simplescore help: []
  /simplescore <word:reload|toggle|version>: simplescore.cmd.<word>
  /simplescore toggle on|off: simplescore.cmd.toggle
  /simplescore toggle <player>: [simplescore.cmd.toggle.other, simplescore.cmd.toggle]
  /simplescore force <scoreboard>: simplescore.cmd.force
  /simplescore force <player> <scoreboard>: [simplescore.cmd.force.other, simplescore.cmd.force]
aliases:
  /simplescore: [/sb]
