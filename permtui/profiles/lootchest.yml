format: 1
plugin: LootChest
checked: the jars of versions 2.3.2 and 2.5.8
packages: {fr.black_eyes.lootchest: {}}
commands:
  /lootchest: []
  /lootchest <word:copy|create|despawn|despawnall|edit|getname|give|list|locate|maxfilledslots|randomspawn|reload>:
    &node lootchest.<word> or lootchest.admin or lootchest.*
  /lootchest <word:remove|removeallholo|respawn|respawnall|setholo|setpos|setprotection|settime|togglefall|tp>: *node
aliases:
  /lootchest: [/lc]
