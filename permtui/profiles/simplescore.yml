format: 1
plugin: SimpleScore
checked: r4g3baby/SimpleScore at 19c53c3, versions 3.8 to 3.12.5; the jars of versions 3.8.1 and 4.2.0
packages: {com.r4g3baby.simplescore: {}}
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
versions:
  "3":
    commands:
      /simplescore <word:reload|toggle|version>: simplescore.<word>
      /simplescore toggle on|off: {needs: simplescore.toggle, sure: false}
      /simplescore toggle <player>: [simplescore.toggle.other, simplescore.toggle]
  "3.9": {}
  "4":
    commands:
      /simplescore help: {needs: simplescore.cmd.help, sure: false}
      /simplescore info: simplescore.cmd.info
      /simplescore info <player>: [simplescore.cmd.info.other, simplescore.cmd.info]
