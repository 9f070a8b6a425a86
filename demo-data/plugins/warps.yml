name: Warps
version: "2.1"
descriptions:
  warps.use.<Warp>:
    description: Lets a player use the warp <Warp>.
    roles: {user: true}
  warps.list:
    description: Lists the warps.
    roles: {user: true}
  warps.admin.create:
    description: Creates a warp.
    roles: {staff: true}
  warps.admin.delete:
    description: Deletes a warp.
    roles: {admin: true}
