# Everyone who has agreed to the rules.
permissions:
  homes.set: true
  homes.teleport: true
  warps.list: true
  warps.use.market: true
  myplugin.commands.teleport.execute: true
options:
  weight: 10
  prefix: "&7[Member] "
  max-homes: 3
