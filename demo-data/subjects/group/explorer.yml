parents:
  - group:member
options:
  weight: 15
  prefix: "&b[Explorer] "
contexts:
  # Trips to the other worlds start from home.
  - when: {world: overworld}
    permissions:
      myplugin.commands.teleport.worlds: true
