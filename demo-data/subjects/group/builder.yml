parents:
  - group:member
permissions:
  worldedit.selection: true
  warps: false  # meant to keep builders from deleting warps
  warps.admin.create: true
options:
  weight: 20
  prefix: "&a[Builder] "
