format: 1
plugin: ItemJoin
checked: RockinChaos/ItemJoin at 8fa6ce1, version 6.1.7; the jar of version 6.0.1
commands:
  /itemjoin: itemjoin.use or itemjoin.all
  /itemjoin help|info|world|worlds: itemjoin.use or itemjoin.all
  /itemjoin <word:disable|dump|enable|list|purge|query|upgrade>: itemjoin.<word> or itemjoin.all
  /itemjoin <word:disable|enable> <player>: itemjoin.<word>.others or itemjoin.all
  /itemjoin reload|rl: itemjoin.reload or itemjoin.all
  /itemjoin menu|creator: itemjoin.menu or itemjoin.all
  /itemjoin permissions|permission: itemjoin.permissions or itemjoin.all
  /itemjoin updates|update: itemjoin.updates or itemjoin.all
  /itemjoin get|give <item>: itemjoin.get or itemjoin.all
  /itemjoin get|give <item> <number>: itemjoin.get or itemjoin.all
  /itemjoin get|give <item> <player>: itemjoin.get.others or itemjoin.all
  /itemjoin getall|giveall: itemjoin.get or itemjoin.all
  /itemjoin getall|giveall|getonline|giveonline <argument>: itemjoin.get.others or itemjoin.all
  /itemjoin remove <item>: itemjoin.remove or itemjoin.all
  /itemjoin remove <item> <number>: itemjoin.remove or itemjoin.all
  /itemjoin remove <item> <player>: itemjoin.remove.others or itemjoin.all
  /itemjoin removeall: itemjoin.remove or itemjoin.all
  /itemjoin removeall|removeonline <argument>: itemjoin.remove.others or itemjoin.all
aliases:
  /itemjoin: [/ij]
