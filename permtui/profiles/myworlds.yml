format: 1
plugin: My_Worlds
checked: bergerhealer/MyWorlds at 22be6b7, version 2.0.1
commands:
  /world list: myworlds.world.list
  /world info|i: myworlds.world.info
  /world portals|portal: myworlds.world.portals
  /world giveportal: myworlds.world.giveportal
  /world load: {needs: myworlds.world.load, sure: false}
  /world unload: myworlds.world.unload
  /world create: myworlds.world.create
  /world spawn <world>: {needs: myworlds.world.spawn.<world> or myworlds.world.spawnothers, sure: false}
  /world rejoin <world>: {needs: myworlds.world.rejoin.<world> or myworlds.world.rejoinothers, sure: false}
  /world evacuate|evac: myworlds.world.evacuate
  /world save: myworlds.world.save
  /world delete|del: myworlds.world.delete
  /world regenerate: myworlds.world.regenerate
  /world copy: myworlds.world.copy
  /world pvp|togglepvp|tpvp: myworlds.world.togglepvp
  /world weather|w: myworlds.world.weather
  /world time|t: myworlds.world.time
  /world allowspawn|spawnallow|allowspawning: myworlds.world.spawning
  /world denyspawn|spawndeny|denyspawning: myworlds.world.spawning
  /world netherportal|setnetherportal: myworlds.world.setportal
  /world endportal|setendportal|setenderportal|settheendportal: myworlds.world.setportal
  /world setspawn: myworlds.world.setspawn
  /world gamemode|setgamemode|gm|setgm: myworlds.world.gamemode
  /world listgenerators|generators|gen|listgen: myworlds.world.listgenerators
  /world keepspawnloaded|togglespawnloaded|spawnloaded: myworlds.world.togglespawnloaded
  /world difficulty|difficult|diff: myworlds.world.difficulty
  /world op: myworlds.world.opping
  /world deop: myworlds.world.opping
  /world autosave|setsave|setsaving|saving: myworlds.world.setsaving
  /world config|cfg: myworlds.world.config
  /world reloadwhennoplayers|reloadnoplayers|reloadempty|reloadwe|reloadwhenempty: myworlds.world.reloadwe
  /world formsnow: myworlds.world.forming
  /world formice: myworlds.world.forming
  /world inventory|inv: myworlds.world.inventory
  /world respawn|setrespawn: myworlds.world.setspawn
  /world bedrespawn|respawnbed|bedspawn: myworlds.world.setspawn
  /world rememberlastposition|rememberlastpos|setrememberlastpos|rememberlastplayerpos|setrememberlastplayerpos: myworlds.world.setrememberlastpos
  /world hunger|sethunger: myworlds.world.hunger
  /world healthregen|sethealthregen|naturalregeneration: myworlds.world.healthregen
  /world advancements|setadvancements: myworlds.world.advancements
  /world alias|setalias: myworlds.world.alias
  /world lastposition|lastpos: myworlds.world.lastposition
  /world playerlimit: myworlds.world.playerlimit
  /world setportaloption: myworlds.world.setportaloption
  /world setautoload: myworlds.world.autoload
  /world setautoregenerate: myworlds.world.autoregenerate
  /world debug: myworlds.command.debug
  /tpp: {needs: myworlds.tpp, sure: false}
aliases:
  /world: [/myworlds, /mw, /worlds]
