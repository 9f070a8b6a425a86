format: 1
plugin: EssentialsChat
checked: EssentialsX/Essentials at c68b277, version 2.21
logic: essentials
each-command: essentials.<name>
commands:
  /toggleshout <state:on|off>: essentials.toggleshout
  /toggleshout <player>: {needs: essentials.toggleshout, others: essentials.toggleshout.others}
