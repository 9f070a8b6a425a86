format: 1
plugin: DeadChest
checked: apavarino/Deadchest at d773752, version 4.26.0
packages: {me.crylonz: {}}
commands:
  /dc: []
  /dc reload|repair|removeall|removeinfinite|ignore: deadchest.admin
  /dc remove: deadchest.remove.own
  /dc remove <player>: deadchest.remove.other
  /dc list:
    - {node: deadchest.list.own, if: permissions.require-list-own}
    - {node: deadchest.list.own, if: RequirePermissionToListOwn, unless: permissions.require-list-own}
  /dc list <player>: deadchest.list.other
  /dc giveback: deadchest.giveback
