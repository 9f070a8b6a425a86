format: 1
plugin: SCore
checked: Ssomar-Developement/SCore at 3da343a, and the jars of versions 1.7 and 3.9
packages: {com.ssomar.score: {}}
commands:
  /score: []
  /score interact: []
  /score <word:clear|hardnesses|hardnesses-create|hardnesses-delete|inspect-loop>: &own score.cmd.<word> or score.cmds or score.*
  /score <word:particles|particles-info|particles-toggle|projectiles|projectiles-create|projectiles-delete|reload>: *own
  /score <word:no-translated|run-block-command|run-entity-command|run-player-command|webhook>: *own
  /score <word:variables|variables-create|variables-define|variables-delete>: *own
  /score cooldowns: {needs: score.cmd.cooldowns or score.cmds or score.*, sure: false}
