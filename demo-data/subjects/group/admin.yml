parents:
  - group:moderator
permissions:
  homes: true
  myplugin: true
  warps: true
  worldedit: true
options:
  weight: 100
  prefix: "&c[Admin] "
