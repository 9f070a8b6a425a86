parents:
  - group:member
permissions:
  homes.*: true  # copied from the old Bukkit server
  myplugin.chat.colour: true
  myplugin.commands.teleport: true
  myplugin.commands.teleport.all: false
  warps.use: true
options:
  weight: 50
  prefix: "&6&l[Mod] "
  max-homes: 10
