# The block under the portal at spawn.
permissions:
  myplugin.commands.teleport.worlds.nether: true
