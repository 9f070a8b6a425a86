# The demo packs this into Warps.jar when it makes its copy.
name: Warps
version: "2.1"
main: example.warps.Main
permissions:
  warps.list:
    description: Lists the warps.
    default: true
  warps.admin.create:
    description: Creates a warp.
  warps.admin.delete:
    description: Deletes a warp.
