format: 1
plugin: Graves
checked: the jar of org.avarion, version 4.9.4, and Legoman99573/GravesX at 57b9b41, which keeps the package com.ranull
packages: {com.ranull.graves: {}, org.avarion.graves: {}}
commands:
  /graves: graves.gui
  /graves help: []
  /graves list|gui: graves.gui
  /graves list|gui <player>: graves.gui.other
  /graves <word:cleanup|debug|dump|givetoken|import|purge|reload>: graves.<word>
aliases:
  /graves: [/grave, /tombstones, /tombstone, /deathchests, /deathchest, /deaths, /death, /tombs, /tomb, /dc]
