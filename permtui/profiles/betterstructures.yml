format: 1
plugin: BetterStructures
checked: MagmaGuy/BetterStructures at 7999c64, version 2.6, and the jar of version 1.6.10
packages: {com.magmaguy.betterstructures: {}}
commands:
  /betterstructures lootify|place|reload: betterstructures.*
aliases:
  /betterstructures: [/bs]
versions:
  "1.6":
    commands:
      /betterstructures help: []
      /betterstructures silent|teleporttocoords: betterstructures.*
      /betterstructures version: betterstructures.version
  "1.7": {}
  "2":
    commands:
      /betterstructures: []
      /betterstructures silent: []
      /betterstructures <word:generatemodules|initialize|setup>: betterstructures.<word>
      /betterstructures cancelpregenerate|pregenerate|teleport|tp|version: betterstructures.*
