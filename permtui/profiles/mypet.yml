format: 1
plugin: MyPet
checked: MyPetORG/MyPet at 48a25a9, version 3.14, and the jar of version 2.3.5
packages: {de.Keyle.MyPet: {}}
commands:
  /mypet: []
  /mypetadmin|petadmin: mypet.admin
  /petbeacon|pbeacon: [{node: mypet.extended.beacon, if: MyPet.Permissions.Extended}]
  /petbehavior|petbehaviour|petb|pb: []
  /petbehavior|petbehaviour|petb|pb <mode:aggressive|duel|farm|friendly|raid>:
    [{node: mypet.extended.behavior.<mode>, if: MyPet.Permissions.Extended}]
  /petcall|petc|pc: []
  /petcapturehelper|pch: mypet.command.capturehelper
  /petinfo|pinfo: []
  /petinfo|pinfo <player>: mypet.command.info.other
  /petinventory|peti|pi: [{node: mypet.extended.inventory or mypet.admin, if: MyPet.Permissions.Extended}]
  /petinventory|peti|pi <player>: mypet.admin
  /petlist|plist: []
  /petlist|plist <player>: mypet.admin
  /petname: [mypet.command.name, {node: mypet.command.name.color, for: colors, sometimes: true}]
  /petpickup|petp|pp: [{node: mypet.extended.pickup, if: MyPet.Permissions.Extended}]
  /petrelease: mypet.command.release
  /petrespawn|petr|pr: mypet.command.respawn
  /petsendaway|petsa|psa: []
  /petsendaway|petsa|psa <player>: mypet.admin
  /petsettings|po|peto|petoption|petoptions|psettings: []
  /petshop|petsh|psh <shop>: mypet.shop.access.<shop> or mypet.admin
  /petskill|pskill: []
  /petskill|pskill <player>: mypet.admin
  /petstop|pets|ps: []
  /petswitch|pswitch|psw: mypet.command.switch
versions:
  "2": {commands: {/petstore|pstore|pst: mypet.command.switch}}
  "3": {commands: {/petstore|pstore|pst: mypet.command.store}}
switches:
  - {nodes: mypet.command.*, key: MyPet.Permissions.Enabled, default: true, when-off: MyPet does not ask for it, then: allowed}
