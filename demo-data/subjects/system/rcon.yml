# The remote console may do what the console may, but not delete warps.
parents:
  - system:console
permissions:
  warps.admin.delete: false
