format: 1
plugin: BetterRTP
checked: SuperRonanCraft/BetterRTP at db14e68, version 3.1.0, and the jar of 3.6.13
packages: {me.SuperRonanCraft.BetterRTP: {}}
commands:
  /betterrtp: [betterrtp.use, {node: betterrtp.world.<own-world> or betterrtp.world.*, for: this world}]
  /betterrtp help: betterrtp.use
  /betterrtp <word:biome|edit|info|player|reload|version>: [betterrtp.<word>, betterrtp.use]
  /betterrtp location <name> <who>: [betterrtp.location, betterrtp.player, betterrtp.use]
  /betterrtp location <name>: [betterrtp.location, betterrtp.use]
  /betterrtp world: [betterrtp.world, betterrtp.use]
  /betterrtp world <world>: [betterrtp.world, betterrtp.use, {node: betterrtp.world.<world> or betterrtp.world.*, for: that world}]
aliases:
  /betterrtp: [/brtp, /rtp, /randomtp]
versions:
  "3.1":
    commands:
      /betterrtp settings: [betterrtp.settings, betterrtp.use]
  "3.6":
    commands:
      /betterrtp player_sudo: [betterrtp.player, betterrtp.use]
      /betterrtp logger|queue|test: [betterrtp.admin, betterrtp.use]
    aliases:
      /betterrtp: [/wild, /wildtp]
