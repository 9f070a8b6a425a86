# The console may do anything that a plugin offers.
permissions:
  homes: true
  myplugin: true
  warps: true
