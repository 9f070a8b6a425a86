format: 1
plugin: GravesX
checked: Legoman99573/GravesX at 57b9b41, version 4.9.4.6
includes: Graves
commands:
  /graves teleport|tp <player>: {needs: [], own: graves.teleport.command, others: graves.teleport.command.others}
  /graves givetoken: {needs: graves.gui, note: Its help goes by graves.givetoken., sure: false}
aliases:
  /graves: [/gravesx, /d]
